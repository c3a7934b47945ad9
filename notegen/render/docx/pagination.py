"""Placing parts on estimated pages.

The estimate gives the contents its stored page numbers, lets text fill the page that a figure or a table does not fit
on, and cuts a table that is too tall. Where an editor breaks a little differently, nothing is lost: it refreshes the
numbers, and keeps each figure and each part of a table whole.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from notegen.render.docx.flow import Cursor, Slice, Slicer
from notegen.render.docx.parts import EquationLine, Illustration, Line, Part, TablePart
from notegen.render.docx.setting import Typesetter

_SAFETY = 4
"""Millimetres that a figure or a table leaves free, against an error in the estimate."""
_FEWEST_ROWS = 3
_LARGE_GAP = 0.3
"""The share of a page that may not stay empty even to keep a figure or a table inside its own section."""
_HOLE = 0.5
"""The share of a page that may not stay empty even to keep a table in one piece."""


class Paginator:
    def __init__(self, typesetter: Typesetter, slicer: Slicer, start: Cursor) -> None:
        self._typesetter = typesetter
        self._slicer = slicer
        self._waiting: list[Illustration | TablePart] = []
        self.cursor = start
        self.placed: list[Part] = []
        self.pages: dict[str, int] = {}
        """The page of each heading."""

    def place(self, parts: Sequence[Part]) -> None:
        for passage in _passages(parts):
            first = passage[0]
            if isinstance(first, Illustration) or (isinstance(first, TablePart) and first.caption):
                self._waiting.append(first)
                continue
            while self._waiting and self._is_due(self._waiting[0], passage):
                self._put_float(self._waiting.pop(0))
            self._put(passage)
        while self._waiting:
            self._put_float(self._waiting.pop(0))

    def _is_due(self, waiting: Illustration | TablePart, passage: Sequence[Part]) -> bool:
        """Whether a figure or a table should stand before the passage, rather than let it pass."""
        if self._fits(waiting) or self._is_long(waiting):
            return True
        opening = _opening(self._slices(passage))
        if self.cursor.past(opening).page > self.cursor.page:
            return True
        first = passage[0]
        return (
            isinstance(first, Line) and bool(first.heading) and self.cursor.room < _LARGE_GAP * self.cursor.page_height
        )

    def _fits(self, part: Part, cursor: Cursor | None = None) -> bool:
        cursor = cursor or self.cursor
        end = cursor.past(self._slicer.slices(part))
        return end.page == cursor.page and end.room >= _SAFETY

    def _is_long(self, part: Part) -> bool:
        return isinstance(part, TablePart) and not self._fits(part, self.cursor.turned())

    def _would_leave_a_hole(self, table: TablePart) -> bool:
        return len(table.rows) >= 2 * _FEWEST_ROWS and self.cursor.room > _HOLE * self.cursor.page_height

    def _put_float(self, part: Illustration | TablePart) -> None:
        if isinstance(part, TablePart) and (self._is_long(part) or self._would_leave_a_hole(part)):
            self._put_long_table(part)
        else:
            self._put([part])

    def _put_long_table(self, rest: TablePart) -> None:
        cursor = self.cursor if self._fits(_rows(rest, 0, _FEWEST_ROWS)) else self.cursor.turned()
        while len(rest.rows) > 1 and not self._fits(rest, cursor):
            fitting = next(
                (n - 1 for n in range(1, len(rest.rows)) if not self._fits(_rows(rest, 0, n), cursor)),
                len(rest.rows) - 1,
            )
            count = max(1, min(fitting, len(rest.rows) - _FEWEST_ROWS))
            caption = self._typesetter.continuation(rest.table)
            self._put([_rows(rest, 0, count)])
            rest, cursor = replace(_rows(rest, count, None), caption=caption), self.cursor.turned()
        self._put([rest])

    def _put(self, passage: Sequence[Part]) -> None:
        slices = self._slices(passage)
        for part in passage:
            if isinstance(part, Line) and part.heading:
                self.pages[part.heading] = self.cursor.past(_opening(slices)).page
        self.cursor = self.cursor.past(slices)
        self.placed += passage

    def _slices(self, passage: Sequence[Part]) -> list[Slice]:
        return [piece for part in passage for piece in self._slicer.slices(part)]


def _passages(parts: Sequence[Part]) -> Iterator[list[Part]]:
    """Runs of parts that nothing may be put inside: a heading, lead-in, formula and legend; a whole list."""
    passage: list[Part] = []
    for part in parts:
        if passage and not _continues(passage[-1], part):
            yield passage
            passage = []
        passage.append(part)
    if passage:
        yield passage


def _continues(previous: Part, part: Part) -> bool:
    if isinstance(part, Illustration) or isinstance(previous, Illustration):
        return False
    if isinstance(previous, TablePart):
        return previous.keep_next
    if isinstance(part, TablePart):
        return part.caption is None
    held = previous.keep_next or (isinstance(previous, Line) and previous.style.keep_next)
    return held or isinstance(part, EquationLine) or part.attached


def _opening(slices: Sequence[Slice]) -> Sequence[Slice]:
    """The least of a passage that can stand at the foot of a page."""
    return slices[: next((index for index, piece in enumerate(slices, 1) if not piece.keep_next), len(slices))]


def _rows(part: TablePart, start: int, stop: int | None) -> TablePart:
    return replace(part, rows=part.rows[start:stop], row_heights=part.row_heights[start:stop])
