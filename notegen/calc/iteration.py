"""Solving `x = f(x)` so that the printed root reproduces itself on a calculator."""

from __future__ import annotations

from collections.abc import Callable

from notegen.calc.formula import Formula
from notegen.calc.rounding import MOST_DIGITS, significant
from notegen.errors import CalculationError
from notegen.i18n import _

_TOLERANCE = 1e-9
_MOST_ITERATIONS = 200


def fixed_point(with_guess: Callable[[float], Formula], start: float, digits: int) -> tuple[Formula, float]:
    """The formula with the root substituted, and the root."""
    guess = start
    for _iteration in range(_MOST_ITERATIONS):
        formula = with_guess(guess)
        guess, previous = formula.value(), guess
        if abs(guess - previous) <= _TOLERANCE * abs(guess):
            break
    else:
        raise CalculationError(
            formula.key, _("{formula} does not converge from {start}", formula=formula.text, start=start)
        )
    # Rounding the root can tip the result's last digit; one more digit then settles it.
    for carried in range(digits, max(digits, MOST_DIGITS) + 1):
        root = significant(guess, carried)
        formula = with_guess(root)
        result = significant(formula.value(), carried)
        if result == root:
            break
    return formula, result
