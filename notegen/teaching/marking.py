"""Marking a student's numbers, with errors carried forward."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import takewhile
from typing import Any

from notegen.calc.quantity import Kind, Quantity
from notegen.calc.results import calculated
from notegen.calc.rounding import DIGITS
from notegen.calc.solution import Solution
from notegen.design import Design
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value, unknown_key
from notegen.methods.solving import catalogue
from notegen.teaching.carrying import Carried, Estimate
from notegen.teaching.picks import with_picks
from notegen.teaching.slips import likely_slip
from notegen.teaching.submission import Answer, by_key
from notegen.teaching.substitution import substitution


class Mark(StrEnum):
    RIGHT = "right"
    FOLLOWS = "follows"
    """Wrong only because of the student's own earlier number."""
    WRONG = "wrong"


@dataclass(frozen=True)
class Marked:
    quantity: Quantity
    """As it should be."""
    answer: Value
    mark: Mark
    substitution: str = ""
    """The correct one, for a wrong step."""
    from_their_numbers: str = ""
    """The same with the student's earlier numbers, if some are off."""
    slip: str = ""


@dataclass(frozen=True)
class Marking:
    steps: Mapping[str, Marked]
    """In the order of calculation."""
    solution: Solution
    """With the student's own choices."""
    pins: Mapping[str, Value]
    warnings: tuple[str, ...] = ()

    @property
    def first_wrong(self) -> str | None:
        return next((key for key, step in self.steps.items() if step.mark is Mark.WRONG), None)

    @property
    def ok(self) -> bool:
        return self.first_wrong is None and self.solution.ok

    def to_json(self) -> dict[str, Any]:
        wrong = {key: step for key, step in self.steps.items() if step.mark is Mark.WRONG}
        return {
            "marks": {key: str(step.mark) for key, step in self.steps.items()},
            "first_wrong": self.first_wrong,
            "wrong": {
                key: {"answer": s.answer, "expected": s.quantity.value, "substitution": s.substitution, "slip": s.slip}
                for key, s in wrong.items()
            },
            "pins": dict(self.pins),
            "failed_checks": [check.key for check in self.solution.failed],
        }


def mark(design: Design, answers: Sequence[Answer], tolerance: float) -> Marking:
    """`tolerance` is a share: 0.01 is 1 %. Raises InputError for an unknown key or an unreadable number."""
    solution, pins = with_picks(design, answers)
    answered = by_key(answers, solution.values)
    values = _read(answered, solution, design)
    carried = Carried(design.method, solution, values, tolerance)
    # A search may work round a pin by moving what comes before it; the student need not have gone back.
    before_pins = set(takewhile(lambda key: key not in pins, solution.values))

    steps = {}
    for key, answer in values.items():
        quantity = solution.values[key]
        right = [quantity, *([design.solution.values.get(key, quantity)] if key in before_pins else [])]
        if any(_is_right(answer, each, tolerance) for each in right):
            steps[key] = Marked(quantity, answer, Mark.RIGHT)
        elif any(estimate.admits(answer, tolerance) for estimate in carried.estimates(key)):
            steps[key] = Marked(quantity, answer, Mark.FOLLOWS)
        else:
            steps[key] = _wrong(quantity, answer, carried.recalculated.get(key), tolerance)
    warnings = [_("{key} has no part in this design and is ignored", key=key) for key in answered if key not in values]
    return Marking(steps, solution, pins, tuple(warnings if answers else [_("the file has no answers to mark")]))


def _read(answered: Mapping[str, Answer], solution: Solution, design: Design) -> dict[str, Value]:
    values: dict[str, Value] = {}
    mistakes: list[Mistake] = []
    for key, answer in answered.items():
        if key in solution.values:
            try:
                values[key] = answer.read(solution.values[key])
            except InputError as error:
                mistakes += error.mistakes
        elif not _is_known(key, design):
            mistakes.append(unknown_key(key, answer.text, solution.values))
    if mistakes:
        raise InputError(mistakes)
    return {key: values[key] for key in solution.values if key in values}


def _is_known(key: str, design: Design) -> bool:
    return key in design.solution.entries or key in catalogue(design.method.base or design.method)


def _is_right(answer: Value, quantity: Quantity, tolerance: float) -> bool:
    if quantity.kind is Kind.GIVEN:
        return Estimate(quantity.value).admits(answer, 0)
    # A result may be written as it came out, before it was rounded to a size.
    unrounded = quantity.calculated if quantity.rounding and not (quantity.pinned or quantity.move) else None
    return any(Estimate(each).admits(answer, tolerance) for each in (quantity.value, unrounded) if each is not None)


def _wrong(quantity: Quantity, answer: Value, theirs: Estimate | None, tolerance: float) -> Marked:
    slip = likely_slip(answer, quantity.value, quantity.formula, tolerance)
    marked = Marked(quantity, answer, Mark.WRONG, substitution(quantity), slip=slip)
    if theirs is None or theirs.formula is None or Estimate(quantity.value).admits(theirs.value, tolerance):
        return marked
    step = replace(calculated(theirs.formula, DIGITS, quantity.rounding), unit=quantity.unit, symbol=quantity.symbol)
    slip = likely_slip(answer, theirs.value, theirs.formula, tolerance) or slip
    return replace(marked, from_their_numbers=substitution(step), slip=slip)
