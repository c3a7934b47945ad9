"""A solution's quantities as lettering."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures import labels


def symbol(solution: Solution, key: str) -> str:
    return labels.symbol(solution.quantity(key).symbol)


def equation(solution: Solution, key: str, *, with_unit: bool = False) -> str:
    """«z₁ = 26»"""
    # The figures' font has no superscript minus.
    unit = solution.quantity(key).unit.replace("⁻¹", "$^{-1}$") if with_unit else ""
    return f"{symbol(solution, key)} = {labels.number(solution[key])} {unit}".rstrip()
