"""A student's own choices: telling them from wrong numbers, and designing again with them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from notegen.calc.quantity import Kind, Quantity
from notegen.calc.rounding import significant
from notegen.calc.solution import Solution
from notegen.design import Design
from notegen.errors import InputError
from notegen.inputs.domains import OneOf, Positive, Value
from notegen.inputs.text import as_it_looks
from notegen.methods import find_teaching
from notegen.methods.solving import solve_variant
from notegen.methods.teaching import Teaching
from notegen.teaching.submission import Answer, by_key

_FARTHEST = 2
"""A size or a limit this many times off the method's own is a slip, and no longer a preference."""
_PINNED_SINGLY = 6
"""One pin often explains the other differences. After a few, the rest are tried together, to save time."""


def is_same(one: Value, other: Value) -> bool:
    if isinstance(one, str | tuple) or isinstance(other, str | tuple):
        return as_it_looks(str(one)) == as_it_looks(str(other))
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-15)


def is_free(quantity: Quantity, teaching: Teaching) -> bool:
    """Whether the designer picks it, rather than works it out."""
    return quantity.kind is Kind.CHOICE and not teaching.is_determined(quantity.key)


def with_picks(design: Design, answers: Sequence[Answer]) -> tuple[Solution, dict[str, Value]]:
    """The design with the student's legitimate choices pinned, and those pins."""
    teaching, solution = find_teaching(design.method.name), design.solution
    pins: dict[str, Value] = {}
    tried: set[str] = set()
    while picks := {key: value for key, value in _picks(solution, answers, teaching) if key not in tried}:
        first = dict([next(iter(picks.items()))])
        tried.update(first)
        for added in (picks, first) if len(pins) >= _PINNED_SINGLY else (first,):
            with suppress(InputError):  # a choice that leaves no design is not a legitimate one
                solution = solve_variant(design.method, design.variant.changed(pins | added))
                pins |= added
                break
    return solution, pins


def _picks(solution: Solution, answers: Sequence[Answer], teaching: Teaching) -> Iterator[tuple[str, Value]]:
    answered = by_key(answers, solution.values)
    for key, quantity in solution.values.items():
        if key in answered and is_free(quantity, teaching) and not quantity.pinned:
            with suppress(InputError, ValueError):
                assert quantity.allowed is not None
                value = quantity.allowed.read(answered[key].read(quantity), quantity.unit)
                if not is_same(value, quantity.value) and _is_reasonable(value, quantity):
                    yield key, value


def _is_reasonable(value: Value, choice: Quantity) -> bool:
    """Of a value that the choice's domain allows."""
    if isinstance(value, str | tuple) or isinstance(choice.allowed, OneOf):
        return True
    if choice.advice and significant(choice.advice.limits[0]) <= value <= significant(choice.advice.limits[1]):
        return True
    is_near = choice.number != 0 and 1 / _FARTHEST <= value / choice.number <= _FARTHEST
    if choice.formula is None:
        return is_near or not isinstance(choice.allowed, Positive)
    if value == choice.calculated:
        return True
    is_standard = is_same(choice.rounding.pick(value), value) if choice.rounding else significant(value, 3) == value
    return is_near and (is_standard or significant(value, 2) == value or float(value).is_integer())
