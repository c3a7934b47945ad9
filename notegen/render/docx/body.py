"""Placed parts as WordprocessingML."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import assert_never

from notegen.document.blocks import Document
from notegen.document.inlines import Content, Inline, LineBreak, Math, PageCount, Reference, Text
from notegen.document.runs import linear_runs, plain_text
from notegen.render.docx import drawings
from notegen.render.docx.fields import Bookmarks, field, run, sequence_number
from notegen.render.docx.flow import AFTER_TABLE
from notegen.render.docx.grids import Grid
from notegen.render.docx.lists import Lists
from notegen.render.docx.measuring import ROW_HEIGHT, least_row_height
from notegen.render.docx.omml import EquationWriter
from notegen.render.docx.parts import EquationLine, Illustration, Line, Number, Part, TablePart
from notegen.render.docx.setting import NUMBER_COLUMN
from notegen.render.docx.styles import Style, Styles
from notegen.render.docx.xml import Child, Xml, join, w

_EMPTY_CELL = (Text("—"),)


class BodyWriter:
    def __init__(
        self,
        document: Document,
        styles: Styles,
        lists: Lists,
        text_width: float,
        pages: Mapping[str, int],
        page_count: int,
        embed: Callable[[bytes], str],
    ) -> None:
        """`embed` stores a picture in the package and returns its relationship."""
        self._document = document
        self._styles = styles
        self._lists = lists
        self._pages = pages
        self._page_count = page_count
        self._embed = embed
        self._equation_grid = Grid([NUMBER_COLUMN, text_width - 2 * NUMBER_COLUMN, NUMBER_COLUMN])
        self._math = EquationWriter(document.layout.font)
        self._bookmarks = Bookmarks()
        self._pictures = 0

    def write(self, parts: Sequence[Part], section_end: Xml | None = None) -> Iterator[Xml]:
        """`section_end` goes into the last part, which must be a paragraph."""
        under_table = False
        for is_equation, group in groupby(parts, lambda part: isinstance(part, EquationLine)):
            if is_equation:  # Word joins adjacent tables anyway
                rows = [self._equation_row(line) for line in group if isinstance(line, EquationLine)]
                yield self._equation_grid.table(rows)
                under_table = False
                continue
            for part in group:
                if isinstance(part, Line):
                    yield self._line(part, under_table, section_end if part is parts[-1] else None)
                elif isinstance(part, Illustration):
                    yield self._illustration(part, under_table)
                elif isinstance(part, TablePart):
                    yield self._table(part, under_table)
                under_table = isinstance(part, TablePart)

    def closing(self, parts: Sequence[Part]) -> Xml | None:
        """A document cannot end in a table; the paragraph that an editor would add might start a blank page."""
        return None if isinstance(parts[-1], Line | Illustration) else self._hairline()

    def _line(self, line: Line, under_table: bool = False, section_end: Xml | None = None) -> Xml:
        content: Child = [self._inline(item) for item in line.content]
        if line.heading:
            content = self._bookmarks.around(_heading_mark(line.heading), content)
        if line.entry_for:
            target = self._bookmarks.name(_heading_mark(line.entry_for))
            page = field(f"PAGEREF {target} \\h", str(self._pages[line.entry_for]))
            content = w("hyperlink", content, w("r", w("tab")), page, anchor=target)
        properties = [
            [w("keepNext"), w("keepLines")] if line.keep_next else None,
            w("pageBreakBefore") if line.new_page else None,
            line.style.frame,
            self._lists.numbering_of(line.item.depth, line.item.ordinal) if line.item else None,
            _space_under_table(line.style) if under_table and not line.new_page else None,
            w("spacing", line=round(line.style.line * 240), lineRule="auto") if line.own_spacing else None,
            section_end,
        ]
        paragraph = _paragraph(line.style, content, properties)
        # A frame stands on the page of the paragraph after it, which must not be the next sheet's heading.
        return join(paragraph, self._hairline()) if line.style.frame else paragraph

    def _hairline(self) -> Xml:
        return _paragraph(self._styles.normal, None, w("spacing", line=20, lineRule="exact"))

    def _equation_row(self, line: EquationLine) -> Xml:
        """The equation is alone in its cell: beside any text, Word would set it small, as inline math."""
        grid, styles = self._equation_grid, self._styles
        keep = w("keepNext") if line.keep_next else None
        equation = _paragraph(styles.equation, self._math.display(line.row), keep)
        cells = [grid.cell(0, equation, span=3)]
        if line.label:
            number = [run("("), self._inline(Number(line.label, self._document.words["formula"])), run(")")]
            left, right = _paragraph(styles.equation, None, keep), _paragraph(styles.equation_number, number, keep)
            cells = [grid.cell(column, cell) for column, cell in enumerate((left, equation, right))]
        # One line cannot split anyway, and LibreOffice parts a lone `cantSplit` row from its legend.
        return grid.row(cells, line.height, whole=False)

    def _illustration(self, part: Illustration, under_table: bool) -> Xml:
        self._pictures += 1
        relationship, description = self._embed(part.figure.picture.png), plain_text(part.figure.caption)
        picture = drawings.picture(relationship, self._pictures, part.width, part.height, description)
        style = self._styles.picture
        return join(
            _paragraph(style, picture, _space_under_table(style) if under_table else None), map(self._line, part.lines)
        )

    def _table(self, part: TablePart, under_table: bool) -> Xml:
        grid = Grid(part.widths)

        def cells(row: Sequence[Content], style: Style, keep: bool) -> Iterator[Xml]:
            for column, (content, alignment) in enumerate(zip(row, part.table.alignments, strict=True)):
                aligned = w("jc", val=alignment) if style is self._styles.cell and alignment != style.align else None
                shown = content or (_EMPTY_CELL if part.caption else ())  # a form's empty cell is to be filled in
                text = map(self._inline, shown)
                yield grid.cell(column, _paragraph(style, text, [w("keepNext") if keep else None, aligned]))

        rows = [grid.row(cells(part.table.head, self._styles.head_cell, keep=True), ROW_HEIGHT, repeated=True)]
        for index, row in enumerate(part.rows, start=1):
            keep = index < len(part.rows) or part.keep_next
            rows.append(grid.row(cells(row, self._styles.cell, keep), least_row_height(row, self._styles.cell)))
        return join(self._line(part.caption, under_table) if part.caption else None, grid.table(rows, "TableGrid"))

    def _inline(self, item: Inline | Number) -> Xml:
        match item:
            case Text():
                return run(item.text, w("b") if item.bold else None, w("i") if item.italic else None)
            case Math():
                return self._inline_math(item)
            case Reference():
                return self._reference(item.label)
            case Number():
                number = self._document.numbers[item.label]
                return self._bookmarks.around(
                    item.label, sequence_number(item.sequence, number) if item.sequence else run(number)
                )
            case PageCount():
                return field("NUMPAGES", str(self._page_count))
            case LineBreak():
                return w("r", w("br"))
        assert_never(item)

    def _inline_math(self, math: Math) -> Xml:
        runs = linear_runs(math.row)
        if runs is None:
            return self._math.inline(math.row)
        return join(
            run(
                "".join(piece.text for piece in alike),
                w("i") if italic else None,
                None if position == "baseline" else w("vertAlign", val=position),
            )
            for (italic, position), alike in groupby(runs, lambda piece: (piece.italic, piece.position))
        )

    def _reference(self, label: str) -> Xml:
        number = self._document.numbers[label]
        if label in self._pages and number[0].isdigit():  # Word numbers this heading, so ask for its number
            return field(f"REF {self._bookmarks.name(_heading_mark(label))} \\r \\h", number)
        return field(f"REF {self._bookmarks.name(label)} \\h", number)


def _paragraph(style: Style, content: Child, properties: Child = None) -> Xml:
    return w("p", w("pPr", w("pStyle", val=style.id), properties), content)


def _space_under_table(style: Style) -> Xml | None:
    return None if style.new_page or style.before >= AFTER_TABLE else w("spacing", before=AFTER_TABLE * 20)


def _heading_mark(label: str) -> str:
    """A heading's whole text has a bookmark apart from the one round an appendix's letter."""
    return f"heading of {label}"
