"""The title blocks of ДСТУ ГОСТ 2.104, forms 2 and 2а. Lengths are in mm from a block's top left corner."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from notegen.document.blocks import Document
from notegen.notation.widths import text_width
from notegen.render.docx.fields import field, run
from notegen.render.docx.grids import Grid
from notegen.render.docx.measuring import line_count
from notegen.render.docx.styles import Style, font_size
from notegen.render.docx.xml import POINTS_PER_MM, Xml, w

_PATRONYMIC = re.compile(r"(ович|[ії]вна|Ілліч)$")
_THICK, _THIN = 12, 4
_CHANGE_COLUMNS = (0, 7, 17, 40, 55, 65)
_SMALLEST_FONT = 4


@dataclass(frozen=True)
class Cell:
    x: float
    y: float
    width: float
    height: float
    text: str = ""
    """Lines are separated by a newline."""
    size: float = 9
    align: str = "center"
    field: str = ""
    thin_top: bool = False


def form_2(document: Document, page: int, page_count: int) -> list[Cell]:
    """185 × 40, on the first sheet of the contents."""
    words, title = document.words, document.title
    people = [
        (words["developed"], title.student),
        (words["checked"], title.supervisor),
        ("", ""),
        (words["inspected"], title.inspector),
        (words["approved"], title.approver),
    ]
    cells = [*_changes(document), Cell(65, 0, 120, 15, title.designation, 18)]
    for index, (role, person) in enumerate(people):
        for x, width, text in ((0, 17, role), (17, 23, surname(person)), (40, 15, ""), (55, 10, "")):
            cells.append(Cell(x, 15 + 5 * index, width, 5, text, align="left", thin_top=index > 0))
    return [
        *cells,
        Cell(65, 15, 70, 25, f"{document.topic}\n{words['document']}", 12),
        Cell(135, 15, 15, 5, words["letter"]),
        Cell(150, 15, 15, 5, words["sheet"]),
        Cell(165, 15, 20, 5, words["sheets"]),
        *(Cell(135 + 5 * index, 20, 5, 5, text) for index, text in enumerate(("", words["study_letter"], ""))),
        Cell(150, 20, 15, 5, str(page), field="PAGE"),
        Cell(165, 20, 20, 5, str(page_count), field="NUMPAGES"),
        Cell(135, 25, 50, 15, "\n".join(filter(None, (title.university, title.group))), 12),
    ]


def form_2a(document: Document, page: int) -> list[Cell]:
    """185 × 15, on every later sheet."""
    return [
        *_changes(document),
        Cell(65, 0, 110, 15, document.title.designation, 18),
        Cell(175, 0, 10, 7, document.words["sheet_short"]),
        Cell(175, 7, 10, 8, str(page), 12, field="PAGE"),
    ]


def surname(person: str) -> str:
    """A block has room for the surname alone: the word beside initials, or beside a name and a patronymic."""
    words: list[str] = re.findall(r"(?<![\w’'-])[A-ZА-ЯІЇЄҐ][\w’'-]+(?![\w.])", person)
    if len(words) == 3 and (patronymics := [n for n in (1, 2) if _PATRONYMIC.search(words[n])]):
        return words[0] if patronymics[0] == 2 else words[2]
    has_initials = re.search(r"\b[A-ZА-ЯІЇЄҐ]\.", person)
    return words[0] if has_initials and len(words) == 1 else person


def title_block(cells: Sequence[Cell], style: Style, indent: float) -> Xml:
    xs = sorted({edge for cell in cells for edge in (cell.x, cell.x + cell.width)})
    ys = sorted({edge for cell in cells for edge in (cell.y, cell.y + cell.height)})
    grid = Grid([right - left for left, right in pairwise(xs)])
    thin_lines = {(cell.x, cell.y) for cell in cells if cell.thin_top}

    def written(cell: Cell, top: float) -> Xml:
        right, bottom = cell.x + cell.width, cell.y + cell.height
        lines = {  # the frame draws the outer ones
            "top": _THIN if cell.thin_top else _THICK,
            "left": _THICK if cell.x > xs[0] else None,
            "bottom": None if bottom == ys[-1] else _THIN if (cell.x, bottom) in thin_lines else _THICK,
            "right": _THICK if right < xs[-1] else None,
        }
        borders = [w(side, val="single", sz=size, space=0, color="000000") for side, size in lines.items() if size]
        merged = ys.index(bottom) - ys.index(cell.y) > 1
        merge = w("vMerge", val="restart" if top == cell.y else None) if merged else None
        content = _paragraphs(cell, style) if top == cell.y else w("p", w("pPr", w("pStyle", val=style.id)))
        return grid.cell(
            xs.index(cell.x), content, xs.index(right) - xs.index(cell.x), [merge, w("tcBorders", borders)]
        )

    ordered = sorted(cells, key=lambda cell: cell.x)
    rows = [
        grid.row(
            [written(cell, top) for cell in ordered if cell.y <= top < cell.y + cell.height], bottom - top, exact=True
        )
        for top, bottom in pairwise(ys)
    ]
    return grid.table(rows, indent=indent)


def _changes(document: Document) -> Iterator[Cell]:
    captions = [document.words[key] for key in ("change", "sheet_short", "document_number", "signature", "date")]
    for (left, right), caption in zip(pairwise(_CHANGE_COLUMNS), captions, strict=True):
        for y, text in ((0, ""), (5, ""), (10, caption)):
            yield Cell(left, y, right - left, 5, text, thin_top=y == 5)


def _paragraphs(cell: Cell, style: Style) -> Iterator[Xml]:
    size = _fitting_size(cell)
    left = [w("ind", left=45), w("jc", val="left")] if cell.align == "left" else None
    for line in cell.text.split("\n"):
        content = field(cell.field, line, font_size(size)) if cell.field else run(line, font_size(size))
        yield w("p", w("pPr", w("pStyle", val=style.id), left), content if line else None)


def _fitting_size(cell: Cell) -> float:
    """A row of exact height clips its text, so long text shrinks."""
    size = cell.size
    while size > _SMALLEST_FONT:
        em, room = size / POINTS_PER_MM, cell.width - (1.5 if cell.height <= 8 else 4)
        paragraphs = [[text_width(word) * em * 1.04 for word in line.split(" ")] for line in cell.text.split("\n")]
        lines = sum(line_count(words, text_width(" ") * em, room, room) for words in paragraphs)
        if lines * em * 1.15 <= cell.height - 0.6 and max(map(max, paragraphs)) <= room:
            break
        size -= 0.5
    return size
