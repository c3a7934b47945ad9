"""What the heading of a column in a group sheet means."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, fields
from difflib import get_close_matches
from functools import cached_property

from notegen.calc.quantity import Kind
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.numbers import split_number
from notegen.inputs.settings import Layout, Title, keys_of
from notegen.inputs.text import as_it_looks
from notegen.methods.method import Method
from notegen.methods.solving import catalogue
from notegen.own.files import COMMON_CHAPTERS

STUDENT, VARIANT, SERIAL = "title.student", "variant", "№"
NAME_PARTS = ("surname", "first name", "patronymic")
_USUAL_HEADINGS = {
    STUDENT: "ПІБ; ПІП; ФИО; студент; студентка; здобувач; здобувач освіти; ПІБ студента; ПІБ здобувача; "
    "прізвище та ініціали; прізвище, ініціали; прізвище та ім'я; прізвище, ім'я; прізвище, ім'я, по батькові; "
    "прізвище, ім'я та по батькові; прізвище І. Б.; name; full name",
    "surname": "прізвище; прізвище студента; surname; last name",
    "first name": "ім'я; ініціали; first name",
    "patronymic": "по батькові",
    VARIANT: "variant; варіант; вариант; вар.; № вар.; № варіанта; № варіанту; "
    "номер варіанта; номер варіанту; варіант №",
    SERIAL: "№; № з/п; № п/п; #; номер; No",
    "title.group": "академічна група; шифр групи; № групи; группа",
    "title.gender": "стать",
    "title.topic": "тема",
    "title.department": "кафедра",
    "title.university": "університет",
}
_WITH_UNIT = re.compile(r"(?P<name>.+),\s*(?P<unit>[^,]+)|(?P<named>.+?)\s*[(\[](?P<bracketed>.+)[)\]]")
_NEAR = 0.8
Names = dict[str, list[str]]
"""The keys that each spelling may mean."""


@dataclass(frozen=True)
class Column:
    key: str
    unit: str = ""
    """Of the bare numbers under a heading such as «D, мм»."""

    def value(self, cell: str) -> str:
        with suppress(ValueError):
            if self.unit and not split_number(cell)[1]:
                return f"{cell} {self.unit}"
        return cell


class Headings:
    """The columns that a method's group sheet may have."""

    def __init__(self, method: Method) -> None:
        self._method = method
        self._givens = {given.key for given in method.givens}
        usual = [(name, key) for key, names in _USUAL_HEADINGS.items() for name in names.split("; ")]
        title = [(name, f"title.{each.name}") for each in fields(Title) for name in (each.name, each.metadata["name"])]
        settings = [(key, key) for key in (*keys_of(Title), *keys_of(Layout))]
        keys = [(key, key) for key in sorted(self._givens)]
        names = [(name, given.key) for given in method.givens for name in _names(given.key, given.name, given.symbol)]
        self._plain = _index([*title, *settings]) | _index(usual) | _index(names) | _index(keys)

    def plain(self, heading: str) -> str | None:
        """The key of anything but a pin. It is quick, since only knowing the pins takes solving."""
        with suppress(InputError):
            return column.key if (column := _look_up(heading, self._plain)) else None
        return None

    def column(self, heading: str) -> Column | None:
        """None for a column that has nothing to do with the method. Raises InputError for one that nearly has."""
        if column := _look_up(heading, self._plain) or _look_up(heading, self._pins):
            return column
        if self._method.base and heading.partition(".")[0] in COMMON_CHAPTERS and "." in heading:
            return Column(heading)
        if heading in self._kinds:
            raise InputError([Mistake(heading, _("is calculated, so it cannot be set; rename or remove the column"))])
        if meant := self._nearest(heading):
            problem = _("there is no such key (did you mean {key}?); correct or rename the column", key=meant)
            raise InputError([Mistake(heading, problem)])
        return None

    @cached_property
    def _kinds(self) -> dict[str, list[str]]:
        """Every key of the method, with its names if it is a choice."""
        met = catalogue(self._method.base or self._method)
        return {key: [each.name for each in met[key] if each.kind is Kind.CHOICE] for key in met}

    @cached_property
    def _pins(self) -> Names:
        choices = {key: names for key, names in self._kinds.items() if names}
        named = (
            (spelt, key) for key, names in choices.items() for name in names for spelt in (key, *_names(key, name))
        )
        return _index(named)

    def _nearest(self, heading: str) -> str | None:
        known = self._pins | self._plain
        for name, _unit in _readings(heading):
            typed = _spelling(name)
            ending = [keys[0] for keys in known.values() if "_" in name and keys[0].endswith(f".{name}")]
            close = [known[each][0] for each in get_close_matches(typed, known, 1, _NEAR)]
            swapped = [key for key in self._givens if len(key) > 2 and sorted(_spelling(key)) == sorted(typed)]
            if found := [key for key in (*ending, *close, *swapped) if key != SERIAL]:
                return found[0]
        return None


def _names(key: str, name: str, symbol: str = "") -> set[str]:
    return {name, symbol, f"{name} {key}", f"{name} {symbol}", f"{name} ({key})"} - {""}


def _spelling(heading: str) -> str:
    """A dot counts only in a key, where it stands between Latin letters or digits."""
    return as_it_looks(re.sub(r"[,:*'’ʼ`]|(?<![A-Za-z\d])\.|\.$", "", heading))


def _index(pairs: Iterable[tuple[str, str]]) -> Names:
    index: Names = {}
    for name, key in pairs:
        if (spelling := _spelling(name)) and key not in index.setdefault(spelling, []):
            index[spelling].append(key)
    return index


def _readings(heading: str) -> Iterator[tuple[str, str]]:
    yield heading, ""
    if found := _WITH_UNIT.fullmatch(heading):
        yield found["name"] or found["named"], found["unit"] or found["bracketed"]


def _look_up(heading: str, names: Names) -> Column | None:
    for name, unit in _readings(heading):
        keys = names.get(_spelling(name), [])
        if len(keys) > 1 and name not in keys:
            raise InputError([Mistake(heading, _("may mean {keys}; head the column by its key", keys=", ".join(keys)))])
        if keys:
            key = name if name in keys else keys[0]
            return Column(key, "" if key in _USUAL_HEADINGS or key.startswith("title.") else unit)
    return None
