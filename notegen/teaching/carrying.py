"""What each step comes to when it is worked from a student's own earlier numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from notegen.calc.formula import Formula
from notegen.calc.iteration import fixed_point
from notegen.calc.ledger import Ledger
from notegen.calc.quantity import Kind, Quantity
from notegen.calc.rounding import MOST_DIGITS, significant
from notegen.calc.solution import Solution
from notegen.calc.solver import settle
from notegen.errors import InputError
from notegen.inputs.domains import Value
from notegen.methods import find_teaching
from notegen.methods.method import Method
from notegen.teaching.picks import is_free, is_same


@dataclass(frozen=True)
class Estimate:
    value: Value
    spread: float = 0
    """How far the digits that the student dropped can move it."""
    formula: Formula | None = None
    """With the student's numbers in it."""

    def admits(self, answer: Value, tolerance: float) -> bool:
        if isinstance(answer, str | tuple) or isinstance(self.value, str | tuple):
            return is_same(answer, self.value)
        return abs(answer - self.value) <= (tolerance + 1e-9) * abs(self.value) + self.spread + 1e-15


class Carried:
    """Formulas are recalculated one by one, which never fails. Tables, curves and searches take solving again."""

    def __init__(self, method: Method, solution: Solution, answers: Mapping[str, Value], tolerance: float) -> None:
        self._method, self._solution, self._answers, self._tolerance = method, solution, answers, tolerance
        self._teaching = find_teaching(method.name)
        self._differing = {key for key, answer in answers.items() if not is_same(answer, solution.values[key].value)}
        self._carried: dict[str, Estimate] = {}
        self._after_a_difference: set[str] = set()
        self.recalculated: dict[str, Estimate] = {}
        """Only the steps that some number of the student's reaches."""
        for key, entry in solution.entries.items():
            if self._carried:
                self._after_a_difference.add(key)
            if isinstance(entry, Quantity):
                self._carry(entry)

    def estimates(self, key: str) -> Iterator[Estimate]:
        """Every value that the student could rightly have come to, the cheapest first."""
        quantity = self._solution.values[key]
        if estimate := self.recalculated.get(key):
            yield estimate
            if quantity.rounding and estimate.formula:
                yield Estimate(estimate.formula.value(), estimate.spread)
        if key in self._after_a_difference and quantity.kind is not Kind.GIVEN and not quantity.pinned:
            yield from _worked_out(self._with_choices_kept, key)
            yield from _worked_out(self._with_choices_made_again, key)

    def _carry(self, quantity: Quantity) -> None:
        key = quantity.key
        if quantity.formula and not quantity.pinned and not quantity.formula.has_curves:
            with suppress(InputError):  # the student's numbers give it no value
                if any(operand in self._carried for operand in quantity.formula.inputs):
                    self.recalculated[key] = self._recalculated(quantity, quantity.formula)
        if key in self._differing:
            answer = self._answers[key]
            is_right = Estimate(quantity.value).admits(answer, self._tolerance)
            self._carried[key] = Estimate(answer, 0 if is_right else self._dropped_digits(answer))
        elif key in self.recalculated and key not in self._answers and not is_free(quantity, self._teaching):
            self._carried[key] = self.recalculated[key]

    def _recalculated(self, quantity: Quantity, formula: Formula) -> Estimate:
        carried = {key: self._carried[key] for key in formula.inputs if key in self._carried}
        values = {key: estimate.value for key, estimate in carried.items()}
        theirs = _with_values(formula, values)
        exact, spread = theirs.value(), 0.0
        for key, estimate in carried.items():
            if estimate.spread and isinstance(estimate.value, float):
                with suppress(InputError):
                    spread += abs(
                        _with_values(formula, values | {key: estimate.value + estimate.spread}).value() - exact
                    )
        if quantity.rounding:
            return Estimate(quantity.rounding.pick(exact), 0, theirs)
        return Estimate(significant(exact, MOST_DIGITS), spread, theirs)

    def _dropped_digits(self, answer: Value) -> float:
        """Half a unit of the last digit written; but a round 200 is not anything from 150 to 250."""
        if isinstance(answer, str | tuple):
            return 0
        last_digit = int(Decimal(f"{answer:.12g}").as_tuple().exponent)
        return min(math.pow(10, last_digit) / 2, self._tolerance * abs(answer))

    @cached_property
    def _with_choices_kept(self) -> Ledger:
        free = {key: each.value for key, each in self._solution.values.items() if is_free(each, self._teaching)}
        return self._solved(free | dict(self._answers))

    @cached_property
    def _with_choices_made_again(self) -> Ledger:
        return self._solved(self._answers)

    def _solved(self, forced: Mapping[str, Value]) -> Ledger:
        """As far as the student's numbers let the method get."""
        quantities = [entry for entry in self._solution.entries.values() if isinstance(entry, Quantity)]
        ledger = Ledger(pins={each.key: each.value for each in quantities if each.pinned}, forced=forced)
        for given in quantities:
            if given.kind is Kind.GIVEN:
                ledger.enter(given)
        # A method's own Python trusts its earlier steps, and these numbers are anybody's.
        with suppress(ArithmeticError, LookupError, ValueError, TypeError, AssertionError, StopIteration):
            for stage in self._method.stages:
                if (ledger := settle(stage, ledger)).broke_off:
                    break
        return ledger


def _worked_out(ledger: Ledger, key: str) -> Iterator[Estimate]:
    if isinstance(entry := ledger.entries.get(key), Quantity) and entry.default is not None:
        yield Estimate(entry.default)


def _with_values(formula: Formula, values: Mapping[str, Value]) -> Formula:
    """With these operands changed. A formula that names its own step gets its new root."""

    def bound(changed: Mapping[str, Value]) -> Formula:
        operands = {
            name: replace(each, value=changed[each.key]) if isinstance(each, Quantity) and each.key in changed else each
            for name, each in formula.operands.items()
        }
        return replace(formula, operands=operands)

    if any(operand.key == formula.key for operand in formula.operands.values()):
        return fixed_point(lambda guess: bound({**values, formula.key: guess}), formula.value(), MOST_DIGITS)[0]
    return bound(values)
