"""The rows of a spreadsheet as text, however it was saved."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.numbers import plain
from notegen.inputs.text import decode, within_size
from notegen.teaching import limits
from notegen.teaching.workbook_reading import is_workbook, read_workbook, too_large

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff]")
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?$', re.IGNORECASE | re.MULTILINE)
_DASHES = frozenset("-–—−")


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet program shows it."""
    cells: Sequence[str]

    def cell(self, index: int) -> str:
        """Empty past the end of the row, and for the dash that people put in an unused cell."""
        text = self.cells[index] if index < len(self.cells) else ""
        return "" if text in _DASHES else text

    def overflow(self, header: Row) -> str:
        """Why the row cannot be read, if it has more cells than its header."""
        if any(self.cells[len(header.cells) :]):
            return _("has more cells than the header; put a number with a decimal comma in quotes")
        return ""


def read_sheets(content: bytes, name: str) -> dict[str, list[Row]]:
    """The rows that are not empty, by the name of their sheet. The content tells the format, whatever the name says."""
    within_size(content, name, limits.FILE_BYTES)
    sheets = read_workbook(content, name) if is_workbook(content) else {"": _read_csv(decode(content, name), name)}
    return {title: _filled(rows, name) for title, rows in sheets.items()}


def _filled(rows: Iterable[Sequence[object]], name: str) -> list[Row]:
    filled = []
    for number, values in enumerate(rows, start=1):
        if any(cells := [_text(value) for value in values[: limits.COLUMNS]]):
            filled.append(Row(number, cells))
        if (any(cells) and number > limits.ROWS) or any(values[limits.COLUMNS :]):
            raise too_large(name)
    return filled


def _text(value: object) -> str:
    if isinstance(value, float):
        return plain(value)
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    return "" if value is None else " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", str(value))).split())


def _read_csv(text: str, name: str) -> list[list[str]]:
    text = text.rstrip("\n\t ;,")
    if text.count("\n") > 2 * limits.ROWS:
        raise too_large(name)
    separator = _separator(text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = list(reader)
    except csv.Error as error:
        problem = _("cannot be read at line {line}: {reason}", line=reader.line_num, reason=error)
        raise InputError([Mistake(name, problem)]) from None
    for number, row in enumerate(rows, start=1):
        if text.count('"') % 2 and any("\n" in cell and separator in cell for cell in row):
            raise InputError([Mistake(name, _("has a quote in row {row} that is never closed", row=number))])
    return rows


def _separator(text: str) -> str:
    """A comma comes last, because numbers and headings hold commas too."""
    if declared := _DECLARED_SEPARATOR.match(text):
        return declared[1]
    lines = [line for line in re.sub(r'"[^"]*"', "_", text).split("\n") if line.strip()]
    counts = {sign: sum(sign in line for line in lines) for sign in "\t;|,"}
    most = max(counts.values())
    return next((sign for sign, count in counts.items() if count and 2 * count > most), ";")
