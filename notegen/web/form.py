"""The form for a draft: its givens, its settings, and its choices by chapter."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import fields
from typing import Any

from notegen.calc.quantity import Kind, Quantity
from notegen.calc.rounding import significant
from notegen.calc.solution import Solution
from notegen.errors import InputError, Mistake
from notegen.inputs.domains import Value
from notegen.inputs.settings import Layout, Title
from notegen.methods import find_method
from notegen.methods.method import Method
from notegen.methods.solving import catalogue
from notegen.own.chapters import own_chapters
from notegen.own.method import method_of
from notegen.web.draft import Draft
from notegen.web.fields import Field
from notegen.web.outline import by_chapter


class Form:
    def __init__(self, draft: Draft, solution: Solution | None, mistakes: Sequence[Mistake]) -> None:
        """With mistakes, `solution` is the last one before them, if any: it keeps the choices from jumping about."""
        self.draft, self.method = draft, _method(draft)
        self._mistakes = mistakes
        self._row: Mapping[str, object] = {}
        self._doubts: Mapping[str, str] = {}
        with suppress(InputError):  # a number that the table lacks is among the mistakes
            self._row = self.method.assignment(draft.number)
            self._doubts = self.method.doubts_of(draft.number)

        self.givens = list(self._givens())
        self.title, self.layout = self._settings(Title), self._settings(Layout)
        choices = list(self._choices(solution))
        self.chapters = by_chapter(draft.method, choices)
        declared = {field.key for field in (*self.givens, *self.title, *self.layout, *choices)}
        # Pins that this design has no place for. They are shown so that they can be taken away.
        self.strays = [self._field(key, key) for key in draft.values if key not in declared]
        self.other_mistakes = [each for each in mistakes if each.key not in declared and each.key not in draft.values]

        # A doubt stands beside its field, without the advice that suits the command line.
        doubts = self.method.warnings(draft.number) if self._doubts else ()
        self.warnings = [each for each in solution.warnings if each not in doubts] if solution and not mistakes else []

    def _givens(self) -> Iterator[Field]:
        typed = self.draft.variant.inputs
        inputs = {**self._row, **typed}
        earlier: dict[str, Value] = {}
        for declared in self.method.givens:
            given = self.method.specialise(declared, earlier)
            with suppress(KeyError, ValueError):
                earlier[given.key] = given.allowed.read(inputs[given.key], given.unit)
            yield self._field(
                given.key,
                given.name or given.key,
                allowed=given.allowed,
                symbol=given.symbol or given.key,
                unit=given.unit,
                automatic=None if given.instead_of in typed else self._row.get(given.key, given.default),
                is_given=True,
                is_optional=given.optional,
                alternative=given.instead_of,
                doubt="" if given.key in typed else self._doubts.get(given.key, ""),
            )

    def _settings(self, kind: type[Title | Layout]) -> list[Field]:
        table = kind.__name__.lower()
        return [
            self._field(f"{table}.{setting.name}", automatic=setting.default or None, **setting.metadata)
            for setting in fields(kind)
        ]

    def _choices(self, solution: Solution | None) -> Iterator[Field]:
        met = (
            solution.values.values()
            if solution
            else (each[0] for each in catalogue(find_method(self.draft.method)).values())
        )
        for choice in met:
            if choice.kind is Kind.CHOICE:
                yield self._field(
                    choice.key,
                    choice.name,
                    allowed=choice.allowed,
                    symbol=choice.symbol,
                    unit=choice.unit,
                    automatic=self._row.get(choice.key, _automatic(choice) if solution else None),
                    advised=_advised(choice) if solution else None,
                )

    def _field(self, key: str, name: str, **declared: Any) -> Field:
        mistakes = tuple(mistake.problem for mistake in self._mistakes if mistake.key == key)
        return Field(key=key, name=name, typed=self.draft.values.get(key), mistakes=mistakes, **declared)


def _method(draft: Draft) -> Method:
    """With the givens of the own chapters, if those can be read."""
    try:
        return method_of(draft.variant, own_chapters(draft.variant))
    except InputError:
        return find_method(draft.method)


def _automatic(choice: Quantity) -> Value | None:
    return choice.default if choice.pinned else choice.value


def _advised(choice: Quantity) -> tuple[float, float] | None:
    if choice.advice is None:
        return None
    low, high = choice.advice.limits
    return significant(low), significant(high)
