"""The cells of an XLSX, XLS or ODS file, refused before it can fill the memory."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Sequence
from itertools import islice
from typing import TYPE_CHECKING
from xml.etree import ElementTree

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.teaching import limits

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

Grid = Sequence[Sequence[object]]
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_LAST_ROW_OF_EXCEL = 2**20


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _XLS))


def read_workbook(content: bytes, name: str) -> dict[str, Grid]:
    """The visible sheets, each from its cell A1."""
    try:
        if content.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
                    problem = _("unpacks to over the limit of {size:g} MB", size=limits.UNPACKED_BYTES / 1e6)
                    raise InputError([Mistake(name, problem)])
                if "content.xml" not in archive.namelist():
                    return _read_xlsx(content, name)
                _refuse_vast_ods(archive, name)
        return _read_with_calamine(content)
    except InputError:
        raise
    except Exception:  # the readers raise a dozen kinds of error for a damaged file
        problem = _("is not a spreadsheet, is damaged or has a password; save it again as .xlsx or .csv")
        raise InputError([Mistake(name, problem)]) from None


def too_large(name: str) -> InputError:
    problem = _("is over the limit of {rows} rows and {columns} columns", rows=limits.ROWS, columns=limits.COLUMNS)
    return InputError([Mistake(name, problem)])


def _read_xlsx(content: bytes, name: str) -> dict[str, Grid]:
    """calamine would read `#DIV/0!`, and a formula that was never calculated, as an empty cell: as "not set"."""
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
        results, formulas = (load_workbook(io.BytesIO(content), True, data_only=only) for only in (True, False))
        visible = [sheet for sheet in results.worksheets if sheet.sheet_state == "visible"]
        return {sheet.title: _grid(sheet, formulas[sheet.title], name) for sheet in visible[: limits.SHEETS]}


def _grid(results: Worksheet, formulas: Worksheet, name: str) -> Grid:
    for sheet in (results, formulas):
        sheet.reset_dimensions()  # type: ignore[attr-defined]  # some programs state them wrongly
    rows: dict[int, list[object]] = {}
    for index, (cells, typed) in enumerate(islice(zip(results.rows, formulas.values, strict=True), _LAST_ROW_OF_EXCEL)):
        if filled := [column for column, value in enumerate(typed) if value is not None]:
            if index >= limits.ROWS or filled[-1] >= limits.COLUMNS:
                raise too_large(name)
            # A formula whose result is empty text has the type "str"; one with no result has none.
            pairs = zip(cells[: filled[-1] + 1], typed, strict=False)
            rows[index] = [text if cell.value is None and cell.data_type == "n" else cell.value for cell, text in pairs]
    width = max(map(len, rows.values()), default=0)
    return [[*rows.get(index, ()), *[None] * width][:width] for index in range(max(rows, default=-1) + 1)]


def _refuse_vast_ods(archive: zipfile.ZipFile, name: str) -> None:
    """A few bytes of ODS can repeat a cell a billion times."""
    rows = columns = 0
    is_filled = False
    for _event, element in ElementTree.iterparse(archive.open("content.xml")):
        if element.tag.endswith("table-cell"):
            columns += int(element.get(f"{_ODS}number-columns-repeated", 1))
            if len(element) or any(attribute.endswith("value-type") for attribute in element.attrib):
                is_filled = True
                if columns > limits.COLUMNS:
                    raise too_large(name)
        elif element.tag == f"{_ODS}table-row":
            rows += int(element.get(f"{_ODS}number-rows-repeated", 1))
            if is_filled and rows > limits.ROWS:
                raise too_large(name)
            columns, is_filled = 0, False
            element.clear()
        elif element.tag == f"{_ODS}table":
            rows = 0


def _read_with_calamine(content: bytes) -> dict[str, Grid]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    titles = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
    return {title: book.get_sheet_by_name(title).to_python(skip_empty_area=False) for title in titles[: limits.SHEETS]}
