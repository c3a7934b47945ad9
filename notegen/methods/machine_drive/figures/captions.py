"""A solution's quantities as lettering."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures import labels
from notegen.notation.symbols import spell_numerals

MAX_HEIGHT = 200
PER_MINUTE = "хв$^{-1}$"
"""The figures' font has no superscript minus."""


def symbol(s: Solution, key: str) -> str:
    return labels.symbol(spell_numerals(s.quantity(key).symbol))


def value(s: Solution, key: str) -> str:
    return labels.number(s[key])


def equation(s: Solution, key: str) -> str:
    return f"{symbol(s, key)} = {value(s, key)}"
