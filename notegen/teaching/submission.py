"""A student's answers, as typed in a file with the columns `key` and `value`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from notegen.calc.quantity import Quantity
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value, shown
from notegen.inputs.numbers import read_number
from notegen.inputs.text import as_it_looks
from notegen.teaching import limits
from notegen.teaching.columns import Column
from notegen.teaching.spreadsheets import Row, read_sheets

_KEY = {"key", "ключ"}
_VALUE = {"value", "answer", "значення", "відповідь"}
_UNIT = {"unit", "units", "одиниця", "одиниці", "розмірність"}


@dataclass(frozen=True)
class Answer:
    key: str
    text: str
    row: int
    unit: str = ""
    """From the column of units, for a bare number."""

    def read(self, quantity: Quantity) -> Value:
        """A number in the quantity's unit, or a word. Raises InputError rather than mark what it cannot read."""
        if isinstance(quantity.value, str | tuple):
            with suppress(ValueError):
                return quantity.allowed.read(self.text, "") if quantity.allowed else self.text
            return self.text
        try:
            return read_number(Column(self.key, self.unit).value(self.text), quantity.unit)
        except ValueError as reason:
            problem = _("row {row}: got {value}: {reason}", row=self.row, value=shown(self.text), reason=reason)
            raise InputError([Mistake(self.key, problem)]) from None


def read_answers(content: bytes, name: str) -> list[Answer]:
    """Without the steps left blank."""
    for rows in read_sheets(content, name).values():
        for place, header in enumerate(rows[: limits.ROWS_ABOVE_HEADER + 1]):
            key, value, unit = (_column(header, words) for words in (_KEY, _VALUE, _UNIT))
            if key is not None and value is not None and key != value:
                return list(_answers(rows[place + 1 :], header, key, value, unit))
    raise InputError([Mistake(name, _("has no header row with the columns key and value; --blank writes a form"))])


def by_key(answers: Iterable[Answer], keys: Iterable[str]) -> dict[str, Answer]:
    """Under the key that each means, whatever its case or alphabet. Raises InputError for two answers to one step."""
    alike: dict[str, list[str]] = {}
    for key in dict.fromkeys(keys):
        alike.setdefault(as_it_looks(key), []).append(key)
    found: dict[str, Answer] = {}
    for answer in answers:
        meant = alike.get(as_it_looks(answer.key), [])
        first = found.setdefault(meant[0] if len(meant) == 1 else answer.key, answer)
        if first.text != answer.text:
            problem = _("has two answers, in rows {first} and {second}", first=first.row, second=answer.row)
            raise InputError([Mistake(answer.key, problem)])
    return found


def _column(header: Row, words: set[str]) -> int | None:
    first_words = (re.split(r"[\s(:,]", heading.casefold())[0] for heading in header.cells)
    return next((index for index, word in enumerate(first_words) if word in words), None)


def _answers(rows: Iterable[Row], header: Row, key: int, value: int, unit: int | None) -> Iterator[Answer]:
    for row in rows:
        if problem := row.overflow(header) or (row.cell(value) and not row.cell(key) and _("has a value but no key")):
            raise InputError([Mistake(_("row {row}", row=row.number), problem)])
        if row.cell(value) and row.cell(key) != header.cell(key):
            yield Answer(row.cell(key), row.cell(value), row.number, "" if unit is None else row.cell(unit))
