"""Setting blocks in type: each gets its style, its caption or number, and its size."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from notegen.document import blocks
from notegen.document.blocks import Block, Document, HeadingKind, Role
from notegen.document.inlines import Content, Inline, LineBreak, Reference, Text
from notegen.document.math.breaking import measured_lines
from notegen.notation.numbers import NBSP
from notegen.render.docx.geometry import Page
from notegen.render.docx.lists import NESTING_INDENT
from notegen.render.docx.measuring import Ruler
from notegen.render.docx.parts import EquationLine, Illustration, Line, Number, Part, TablePart
from notegen.render.docx.styles import Styles

NUMBER_COLUMN = 17
_PAGE_NUMBER_COLUMN = 12
_LONGEST_LEAD_IN = 3
"""In lines. Holding a longer paragraph to its formula would leave a hole at the foot of the page."""
_EQUATION_LEADING = 0.95
"""In ems. With it a line is taller than any editor needs, so all of them break the pages alike."""


class Typesetter:
    def __init__(self, document: Document, page: Page, styles: Styles) -> None:
        self._document = document
        self._page = page
        self._styles = styles
        self._ruler = Ruler(document.numbers)

    def parts(self, sequence: Sequence[Block]) -> list[Part]:
        return [part for block in sequence for part in self._parts(block)]

    def continuation(self, table: blocks.Table) -> Line:
        words = self._document.words["table_continued"]
        return Line((Text(words + NBSP), Reference(table.label)), self._styles.table_caption, new_page=True)

    def _parts(self, block: Block) -> Iterator[Part]:
        styles = self._styles
        match block:
            case blocks.Heading():
                yield self._heading(block)
            case blocks.Paragraph():
                number = (Number(block.label, self._document.words["source"]), Text(f".{NBSP}")) if block.label else ()
                style = styles.roles[block.role]
                short = self._ruler.lines(block.content, style, self._page.text_width) <= _LONGEST_LEAD_IN
                legend = block.role in (Role.LEGEND, Role.LEGEND_MORE)
                yield Line((*number, *block.content), style, block.keep_with_next and short, attached=legend)
            case blocks.ListItem():
                style, marker = (styles.dashed, "–") if block.ordinal is None else (styles.counted, f"{block.ordinal})")
                yield Line(
                    block.content,
                    replace(style, left=NESTING_INDENT * block.depth),
                    item=block,
                    attached=True,
                    prefix=marker,
                )
            case blocks.Equation():
                yield from self._equation(block)
            case blocks.Figure():
                yield self._illustration(block)
            case blocks.Table():
                yield self._table(block)
            case blocks.Contents():
                yield from self._contents()
            case _:
                assert_never(block)

    def _heading(self, heading: blocks.Heading) -> Line:
        number = self._document.numbers.get(heading.label, "")
        style = self._styles.of_heading(heading, number)
        content: tuple[Inline | Number, ...] = _heading_text(heading)
        if heading.kind is HeadingKind.APPENDIX:
            remark = (Text(f"({heading.remark})"), LineBreak()) if heading.remark else ()
            word = Text(self._document.words["appendix"] + NBSP)
            content = (word, Number(heading.label), LineBreak(), *remark, *content)
        elif number and not number[0].isdigit():
            content = (Number(heading.label), Text(" "), *content)
        return Line(content, style, heading=heading.label, prefix=number if number[:1].isdigit() else "")

    def _contents(self) -> Iterator[Line]:
        for heading in self._document.body:
            if isinstance(heading, blocks.Heading) and heading.level <= 2 and heading.kind is not HeadingKind.FRONT:
                number = self._document.numbers[heading.label]
                if heading.kind is HeadingKind.APPENDIX:
                    number = f"{self._document.words['appendix']}{NBSP}{number}"
                content = (Text(f"{number} " if number else ""), *_heading_text(heading))
                style = self._styles.contents[heading.level - 1]
                # A right indent would keep the text off the page numbers, but LibreOffice then loses them.
                content = self._ruler.wrapped(content, style, self._page.text_width - _PAGE_NUMBER_COLUMN)
                yield Line(content, style, entry_for=heading.label)

    def _equation(self, equation: blocks.Equation) -> Iterator[EquationLine]:
        em = self._styles.equation.em
        room = self._page.text_width - (2 * NUMBER_COLUMN if equation.label else 0)
        *upper, (last, height) = measured_lines(equation.row, room / em)
        for row, row_height in upper:
            yield EquationLine(row, (row_height + _EQUATION_LEADING) * em, "", keep_next=True)
        yield EquationLine(last, (height + _EQUATION_LEADING) * em, equation.label, equation.keep_with_next)

    def _illustration(self, figure: blocks.Figure) -> Illustration:
        scale = min(1, self._page.text_width / figure.picture.width)
        key = (Line(figure.key, self._styles.figure_key),) if figure.key else ()
        caption = Line(self._caption(self._document.layout.figure_caption, figure), self._styles.figure_caption)
        return Illustration(figure, figure.picture.width * scale, figure.picture.height * scale, (*key, caption))

    def _table(self, table: blocks.Table) -> TablePart:
        style = self._styles.cell
        widths = self._ruler.column_widths(table, style, self._page.text_width)
        head, *rows = (self._ruler.row_height(row, widths, style) for row in (table.head, *table.rows))
        caption = Line(self._caption(self._document.layout.table_caption, table), self._styles.table_caption)
        return TablePart(table, caption if table.label else None, table.rows, tuple(widths), head, tuple(rows))

    def _caption(self, word: str, block: blocks.Figure | blocks.Table) -> tuple[Inline | Number, ...]:
        sequence = self._document.words["figure" if isinstance(block, blocks.Figure) else "table"]
        dash = Text(f" {self._document.layout.caption_dash} ")
        return (Text(f"{word} "), Number(block.label, sequence), dash, *block.caption)


def _heading_text(heading: blocks.Heading) -> Content:
    if heading.level > 1 or heading.kind is HeadingKind.APPENDIX:
        return heading.content
    return tuple(replace(item, text=item.text.upper()) if isinstance(item, Text) else item for item in heading.content)
