"""Writing a workbook that prints well, keeps text as text, and has the same bytes each time."""

from __future__ import annotations

import io
import math
import textwrap
import zipfile
from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from notegen.files import sealed

_FIXED_DATE = datetime(2000, 1, 1)
_LINE_HEIGHT = 12.5
_TALLEST_ROW = 400
_PAGE_WIDTH = 150
"""Of a landscape A4 sheet, in characters."""
_STYLES = {  # alignment, bold, colour of the ground
    "heading": ("center", True, "DDE5F0"),
    "text": ("left", False, ""),
    "value": ("center", False, ""),
    "given": ("center", False, "F3F3F3"),
    "failed": ("center", True, "F8D7D7"),
    "blank": ("center", False, "FFFBE6"),
}


class Styled(NamedTuple):
    value: float | str | None
    style: str = "value"
    unit: str = ""
    """Shown after a number, which stays a number."""


class Book:
    def __init__(self, title: str) -> None:
        self._title = ILLEGAL_CHARACTERS_RE.sub("", title)[:120]
        self._book = Workbook(write_only=True)
        line = Side("thin", color="999999")
        for name, (horizontal, bold, ground) in _STYLES.items():
            style = NamedStyle(name, Font("Arial", 9, bold=bold), border=Border(line, line, line, line))
            style.alignment = Alignment(horizontal, "center", wrap_text=True)
            if ground:
                style.fill = PatternFill("solid", ground)
            self._book.add_named_style(style)

    def sheet(self, name: str, columns: Sequence[tuple[str, float]], *, frozen: int, portrait: bool = False) -> Table:
        """`columns` are headings and widths. The header and `frozen` columns stay in view, in print too."""
        sheet: Any = self._book.create_sheet(name)
        widths = [width for _heading, width in columns]
        for index, width in enumerate(widths, start=1):
            sheet.column_dimensions[get_column_letter(index)].width = width
        sheet.freeze_panes = f"{get_column_letter(frozen + 1)}2"
        sheet.print_title_rows = "1:1"
        sheet.page_setup.paperSize, sheet.page_setup.orientation = 9, "portrait" if portrait else "landscape"
        if sum(widths) <= 1.25 * _PAGE_WIDTH:
            sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
        else:
            sheet.page_setup.scale, sheet.print_title_cols = 80, f"A:{get_column_letter(frozen)}"
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        sheet.page_margins.top = sheet.page_margins.bottom = 0.75
        sheet.page_margins.header = sheet.page_margins.footer = 0.4
        sheet.oddHeader.left.text, sheet.oddHeader.right.text = self._title.replace("&", "&&"), name
        sheet.oddFooter.center.text = "Сторінка &P з &N"
        table = Table(sheet, widths)
        table.add([Styled(heading, "heading") for heading, _width in columns])
        return table

    def save(self) -> bytes:
        properties = self._book.properties
        properties.title, properties.creator, properties.language = self._title, "notegen", "uk-UA"
        properties.created = properties.modified = _FIXED_DATE
        saved = io.BytesIO()
        ExcelWriter(self._book, zipfile.ZipFile(saved, "w")).save()  # `Workbook.save` would stamp the time
        return sealed(_without_clock(saved))


def _without_clock(saved: io.BytesIO) -> bytes:
    repacked = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(repacked, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _FIXED_DATE.timetuple()[:6])
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return repacked.getvalue()


class Table:
    def __init__(self, sheet: Any, widths: Sequence[float]) -> None:
        self._sheet, self._widths, self._count = sheet, widths, 0

    def add(self, row: Sequence[Styled]) -> None:
        """Excel fits a row to its text only when it is edited, so its height is estimated here."""
        self._count += 1
        lines = max(_lines(cell.value, width) for cell, width in zip(row, self._widths, strict=True))
        self._sheet.row_dimensions[self._count].height = min(_LINE_HEIGHT * lines + 4, _TALLEST_ROW)
        self._sheet.append([self._cell(*cell) for cell in row])

    def _cell(self, value: float | str | None, style: str, unit: str) -> Any:
        text = ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else None
        cell = WriteOnlyCell(self._sheet, value if text is None else text or None)
        cell.style = style
        if text:
            cell.data_type = "s"  # openpyxl takes `=…` for a formula and `#N/A` for an error
            if text[0] in "=+-@":
                cell.quotePrefix = True
        elif unit:
            cell.number_format = f'General" {unit.replace(chr(34), "")}"'
        return cell


def _lines(value: object, width: float) -> int:
    if not isinstance(value, str) or (len(value) <= width and "\n" not in value):
        return 1
    return sum(len(textwrap.wrap(line, math.floor(width))) or 1 for line in value.split("\n"))
