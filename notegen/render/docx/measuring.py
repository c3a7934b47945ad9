"""Estimated sizes of text and tables, in mm."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from notegen.document.blocks import Table
from notegen.document.inlines import Content, Inline, LineBreak, Math, Reference, Text
from notegen.document.math.metrics import measure
from notegen.document.runs import linear_runs
from notegen.notation.widths import text_width
from notegen.render.docx.styles import CELL_PADDING, Style
from notegen.render.docx.xml import POINTS_PER_MM

ROW_HEIGHT = 8
_BORDER = 0.18
_AROUND_MATH = 2
_BOLD, _SCRIPT = 1.06, 0.62
_LEAST_COLUMN = 10


def line_count(words: Sequence[float], space: float, first_width: float, width: float) -> int:
    """How many lines words of these widths fill."""
    lines, room = 1, first_width + space
    for word in words:
        if word and word + space > room:
            lines, room = lines + 1, width + space
        room -= word + space
    return lines


def least_row_height(row: Sequence[Content], style: Style) -> float:
    """A row with a fraction in it is given more height than any editor needs, so that all of them agree."""
    tall = (item.row for cell in row for item in cell if isinstance(item, Math) and linear_runs(item.row) is None)
    return max([ROW_HEIGHT, *(measure(math).height * style.em + _AROUND_MATH for math in tall)])


class Ruler:
    def __init__(self, numbers: Mapping[str, str]) -> None:
        self._numbers = numbers

    def lines(self, content: Content, style: Style, width: float) -> int:
        room, space = width - style.left, text_width(" ") * style.em
        return sum(
            line_count(words, space, room - (style.first if index == 0 else 0), room)
            for index, words in enumerate(self._words(content, style))
        )

    def wrapped(self, content: Content, style: Style, width: float) -> Content:
        """The content with a forced break wherever a line would pass `width`."""
        wrapped: Content = ()
        for item in content:
            words = (
                [replace(item, text=word) for word in re.split("(?= )", item.text)]
                if isinstance(item, Text)
                else [item]
            )
            for word in words:
                if isinstance(word, Text) and self.lines((*wrapped, word), style, width) > self.lines(
                    wrapped, style, width
                ):
                    wrapped += (Text(" "), LineBreak(), replace(word, text=word.text.lstrip()))
                else:
                    wrapped += (word,)
        return wrapped

    def column_widths(self, table: Table, style: Style, width: float) -> list[float]:
        """Narrow columns keep their text on one line; wide ones share what is left, and wrap."""
        least, natural = [], []
        for head, *cells in zip(table.head, *table.rows, strict=True):
            lines = [line for cell in cells for line in self._words(cell, style)]
            head_words = [word for line in self._words(head, style) for word in line]
            longest_word = max([*head_words, *(word for line in lines for word in line)])
            longest_line = max((sum(line) + (len(line) - 1) * text_width(" ") * style.em for line in lines), default=0)
            least.append(max(longest_word + 2 * CELL_PADDING + 1, _LEAST_COLUMN))
            natural.append(max(longest_line + 2 * CELL_PADDING + 1, least[-1]))
        if sum(natural) <= width:
            return [each + (width - sum(natural)) / len(natural) for each in natural]
        if sum(least) >= width:
            return [each * width / sum(least) for each in least]
        low, high = 0.0, width
        for _ in range(20):  # the cap on a column's width at which the table just fits
            cap = (low + high) / 2
            widths = [max(smallest, min(whole, cap)) for smallest, whole in zip(least, natural, strict=True)]
            low, high = (cap, high) if sum(widths) < width else (low, cap)
        return widths

    def row_height(self, row: Sequence[Content], widths: Sequence[float], style: Style) -> float:
        lines = max(self.lines(cell, style, width - 2 * CELL_PADDING) for cell, width in zip(row, widths, strict=True))
        text = lines * style.line_height + (style.before + style.after) / POINTS_PER_MM
        return max(least_row_height(row, style), text + _BORDER)

    def _words(self, content: Content, style: Style) -> list[list[float]]:
        """The widths of the unbreakable pieces, for each line that a forced break makes."""
        lines = [[0.0]]
        em = style.em * (_BOLD if style.bold else 1)
        for item in content:
            if isinstance(item, LineBreak):
                lines.append([0.0])
                continue
            first, *others = self._ems(item)
            lines[-1][-1] += first * em
            lines[-1] += [width * em for width in others]
        return lines

    def _ems(self, item: Inline) -> Iterator[float]:
        if isinstance(item, Text):
            # A line may also break after a hyphen, where no space is then to be paid for.
            *pieces, last = re.split(r" |(?<=\w-)(?=[^\W\d])", item.text)
            yield from (text_width(piece) - (text_width(" ") if piece.endswith("-") else 0) for piece in pieces)
            yield text_width(last)
        elif not isinstance(item, Math):
            yield text_width(self._numbers[item.label] if isinstance(item, Reference) else "00")
        elif (runs := linear_runs(item.row)) is None:
            yield measure(item.row).width
        else:
            yield sum(text_width(run.text) * (1 if run.position == "baseline" else _SCRIPT) for run in runs)
