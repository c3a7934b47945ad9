"""How the plots name a solution's curves and values."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures import labels

TDC, BDC = "ВМТ", "НМТ"


def symbol_of(solution: Solution, key: str) -> str:
    return labels.symbol(solution.find(key).symbol)


def axis_title(solution: Solution, *keys: str) -> str:
    """The symbols and their common unit: `T, Z, МПа`."""
    return ", ".join([*(symbol_of(solution, key) for key in keys), solution.find(keys[0]).unit])


def statement(solution: Solution, key: str) -> str:
    """A value with the digits that the note prints: `T_max = 3,214 МПа`."""
    quantity = solution.quantity(key)
    return equation(quantity.symbol, quantity.number, quantity.unit)


def equation(notation: str, value: float, unit: str) -> str:
    space = "" if unit == "°" else " "
    return f"{labels.symbol(notation)} = {labels.number(value)}{space}{unit}"
