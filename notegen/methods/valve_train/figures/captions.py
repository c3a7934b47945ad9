"""A solution's quantities as lettering."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures import labels

VIEWS = ("а", "б")
CAM_ANGLE, CRANK_ANGLE = "Кут повороту кулачка", "Кут повороту колінчастого вала"


def symbol(s: Solution, key: str) -> str:
    return labels.symbol(s.entries[key].symbol)


def amount(s: Solution, key: str) -> str:
    """«4,5 мм», without the spare digits that the geometry carries."""
    unit = s.quantity(key).unit
    number = labels.number(float(f"{s[key]:.5g}"))
    return number + (unit if unit == "°" else f" {unit}")


def equation(s: Solution, key: str) -> str:
    return f"{symbol(s, key)} = {amount(s, key)}"


def title(s: Solution, key: str, words: str = "") -> str:
    """Of a scale."""
    unit = s.entries[key].unit
    return f"{words} {symbol(s, key)}, {'град' if unit == '°' else unit}".strip()
