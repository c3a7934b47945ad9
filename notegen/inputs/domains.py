"""What an input may be: a number in a range, one of some options, several of them, or text."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Protocol

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.numbers import plain, read_number
from notegen.inputs.text import as_it_looks

Value = float | str | tuple[str, ...]


class Domain(Protocol):
    def read(self, raw: object, unit: str) -> Value:
        """The value that `raw` states. Raises ValueError with the reason if it is not allowed."""

    def describe(self, unit: str) -> str:
        """What is allowed, for a message."""


@dataclass(frozen=True)
class Range:
    """A number from `low` to `high`, both included."""

    low: float
    high: float
    whole: bool = False

    def read(self, raw: object, unit: str) -> float:
        number = read_number(raw, unit)
        if not self.low <= number <= self.high:
            would_fit = any(self.low <= number * scale <= self.high for scale in (1e3, 1e-3, 1e6, 1e-6))
            is_far = number > 50 * self.high or number < self.low / 50
            raise ValueError(_("out of range") + (unit_hint(unit) if would_fit and is_far else ""))
        if self.whole and not number.is_integer():
            raise ValueError(_("not a whole number"))
        return number

    def describe(self, unit: str) -> str:
        span = f"{between(self.low, self.high)} {unit}".rstrip()
        return _("a whole number from {span}", span=span) if self.whole else span


@dataclass(frozen=True)
class Positive:
    """Any number above zero."""

    def read(self, raw: object, unit: str) -> float:
        number = read_number(raw, unit)
        if number <= 0:
            raise ValueError(_("not positive"))
        return number

    def describe(self, unit: str) -> str:
        return _("any positive number of {unit}", unit=unit) if unit else _("any positive number")


@dataclass(frozen=True)
class AnyNumber:
    def read(self, raw: object, unit: str) -> float:
        return read_number(raw, unit)

    def describe(self, unit: str) -> str:
        return _("a number in {unit}", unit=unit) if unit else _("a number")


@dataclass(frozen=True)
class OneOf:
    """One of some listed numbers."""

    numbers: tuple[float, ...]

    def read(self, raw: object, unit: str) -> float:
        number = read_number(raw, unit)
        if not any(math.isclose(number, allowed) for allowed in self.numbers):
            raise ValueError(_("not in the list"))
        return number

    def describe(self, unit: str) -> str:
        return f"{', '.join(map(plain, self.numbers))} {unit}".rstrip()


@dataclass(frozen=True)
class Options:
    """One of some words. `labels` maps each to what the note calls it."""

    labels: Mapping[str, str]
    aliases: Mapping[str, str] = field(default_factory=dict)

    def read(self, raw: object, unit: str) -> str:
        spellings = {**{word: word for word in self.labels}, **self.aliases}
        for spelling, word in (*spellings.items(), *((label, word) for word, label in self.labels.items() if label)):
            if as_it_looks(spelling) == as_it_looks(str(raw)):
                return word
        raise ValueError(_("not an option") + suggestion(str(raw), spellings))

    def describe(self, unit: str) -> str:
        return ", ".join(self.labels)


@dataclass(frozen=True)
class Subset:
    """Any of some words, as a list or separated by spaces or commas; kept in the order of `labels`."""

    labels: Mapping[str, str]

    def read(self, raw: object, unit: str) -> tuple[str, ...]:
        words = re.findall(r"[^\s,;\[\]\"']+", raw) if isinstance(raw, str) else raw
        if not isinstance(words, list | tuple):
            raise ValueError(_("not a list"))
        chosen = {Options(self.labels).read(word, unit) for word in words}
        return tuple(word for word in self.labels if word in chosen)

    def describe(self, unit: str) -> str:
        return _("any of {words}", words=", ".join(self.labels))


@dataclass(frozen=True)
class Text:
    """Free text of a limited length; a bare number counts as its digits."""

    longest: int

    def read(self, raw: object, unit: str) -> str:
        if isinstance(raw, bool | list | dict):
            raise ValueError(_("not text"))
        text = " ".join(str(raw).split())
        if len(text) > self.longest:
            raise ValueError(_("too long ({length} characters)", length=len(text)))
        return text

    def describe(self, unit: str) -> str:
        return _("text of at most {longest} characters", longest=self.longest)


@dataclass(frozen=True)
class Notation:
    """Text in a form of its own. `normalise` gives its standard spelling, or raises ValueError with the reason."""

    normalise: Callable[[str], str]
    description: str

    def read(self, raw: object, unit: str) -> str:
        return self.normalise(str(raw))

    def describe(self, unit: str) -> str:
        return _(self.description)


@dataclass(frozen=True)
class Flag:
    """Yes or no."""

    def read(self, raw: object, unit: str) -> bool:
        return Options({"true": "", "false": ""}).read(raw, unit) == "true"

    def describe(self, unit: str) -> str:
        return "true, false"


def admit(key: str, raw: object, domain: Domain, unit: str = "") -> Value:
    """The value of an input. Raises InputError naming the key, what was given and what is allowed."""
    try:
        return domain.read(raw, unit)
    except ValueError as reason:
        problem = _(
            "got {value}: {reason}; allowed: {allowed}", value=shown(raw), reason=reason, allowed=domain.describe(unit)
        )
        raise InputError([Mistake(key, problem)]) from None


def between(low: float, high: float) -> str:
    return _("{low} to {high}", low=plain(low), high=plain(high))


def unit_hint(unit: str) -> str:
    """For a value that is about a thousand times off."""
    return _(" (the unit may be wrong: a bare number is in {unit})", unit=unit) if unit else ""


def unknown_key(key: str, raw: object, known: Iterable[str]) -> Mistake:
    """The mistake of a misspelt key, with the nearest known one."""
    known = list(known)
    hint = suggestion(key, known) or (_("; allowed: {allowed}", allowed=", ".join(known)) if len(known) <= 20 else "")
    return Mistake(key, _("got {value}, but there is no such key{hint}", value=shown(raw), hint=hint))


def suggestion(word: str, known: Iterable[str]) -> str:
    """' (did you mean …?)' with the nearest of `known`, or nothing if none is near."""
    by_spelling = {as_it_looks(candidate): candidate for candidate in known}
    typed = as_it_looks(word)
    same_ending = [spelling for spelling in by_spelling if spelling.endswith(f".{typed}")]
    nearest = [typed] if typed in by_spelling else same_ending or get_close_matches(typed, by_spelling, 1, 0.5)
    return _(" (did you mean {word}?)", word=by_spelling[nearest[0]]) if nearest else ""


def shown(raw: object) -> str:
    """What the user gave, short enough to quote."""
    text = repr(raw)
    with suppress(ValueError):
        if isinstance(raw, str):
            text = plain(float(raw))
    return text if len(text) <= 60 else f"{text[:57]}..."
