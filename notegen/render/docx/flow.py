"""A model of how an editor fills pages. Lengths are in mm."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from notegen.document.inlines import Reference, Text
from notegen.render.docx.measuring import Ruler
from notegen.render.docx.parts import EquationLine, Illustration, Line, Number, Part
from notegen.render.docx.styles import Styles
from notegen.render.docx.xml import POINTS_PER_MM

AFTER_TABLE = 12
"""Points of space between a table and the paragraph under it."""


class Slice(NamedTuple):
    """A line or a row: what a page break cannot cut."""

    height: float
    before: float = 0
    after: float = 0
    keep_next: bool = False
    new_page: bool = False
    slack: float = 0
    """The leading under a line of text, which may hang below the last line of a page."""


@dataclass(frozen=True)
class Cursor:
    page: int
    page_height: float
    later_height: float
    used: float = 0
    after: float = 0
    fills: tuple[float, ...] = ()
    """How full each page was when it was turned."""

    @property
    def room(self) -> float:
        return self.page_height - self.used

    def turned(self) -> Cursor:
        if not self.used:
            return self
        fills = (*self.fills, self.used / self.page_height)
        return Cursor(self.page + 1, self.later_height, self.later_height, fills=fills)

    def past(self, slices: Sequence[Slice]) -> Cursor:
        """Where the text goes on after these slices. Those kept together move to a new page together."""
        cursor, start = self, 0
        for stop, piece in enumerate(slices, start=1):
            if not piece.keep_next or stop == len(slices):
                cursor, start = cursor._past_kept(slices[start:stop]), stop
        return cursor

    def _past_kept(self, slices: Sequence[Slice]) -> Cursor:
        here = (self.turned() if slices[0].new_page else self)._below(slices)
        if here.room + slices[-1].slack >= 0 or slices[0].new_page:
            return here
        return self.turned()._below([slices[0]._replace(before=0), *slices[1:]])

    def _below(self, slices: Sequence[Slice]) -> Cursor:
        used, after = self.used, self.after
        for piece in slices:
            used, after = used + max(after, piece.before) + piece.height, piece.after
        return replace(self, used=used, after=after)


class Slicer:
    def __init__(self, ruler: Ruler, styles: Styles, text_width: float) -> None:
        self._ruler = ruler
        self._styles = styles
        self._width = text_width

    def slices(self, part: Part) -> list[Slice]:
        if isinstance(part, Line):
            return list(self._lines(part))
        if isinstance(part, EquationLine):
            return [Slice(part.height, keep_next=part.keep_next)]
        if isinstance(part, Illustration):
            picture = Slice(part.height, self._styles.picture.before / POINTS_PER_MM, keep_next=True)
            return [picture, *(piece for line in part.lines for piece in self._lines(line))]
        rows = Slice(
            part.head_height + sum(part.row_heights), after=AFTER_TABLE / POINTS_PER_MM, keep_next=part.keep_next
        )
        return [*(self._lines(part.caption) if part.caption else ()), rows]

    def _lines(self, line: Line) -> Iterator[Slice]:
        style = line.style
        content = [Reference(item.label) if isinstance(item, Number) else item for item in line.content]
        count = self._ruler.lines((Text(f"{line.prefix} " if line.prefix else ""), *content), style, self._width)
        for index in range(count):
            first, last = index == 0, index == count - 1
            yield Slice(
                style.line_height,
                before=style.before / POINTS_PER_MM if first else 0,
                after=style.after / POINTS_PER_MM if last else 0,
                # No editor leaves a paragraph's first or last line alone on a page.
                keep_next=style.keep_next or line.keep_next or (not last and index in (0, count - 2)),
                new_page=first and (style.new_page or line.new_page),
                slack=style.line_height * (1 - 1 / style.line),
            )
