"""The solution's quantities as the figures letter them."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures import labels


def named(s: Solution, key: str) -> str:
    return lettered(s.quantity(key).symbol)


def lettered(symbol: str) -> str:
    """The name of a function, as in `cos φ`, stays upright."""
    *function, argument = symbol.split()
    return " ".join([*function, labels.symbol(argument)])


def figures_of(value: float) -> str:
    """Three significant digits, but never coarser than tenths, so that the parts of a length add up to it."""
    return labels.number(round(value, 1) if abs(value) >= 100 else float(f"{value:.3g}"))


def stated(s: Solution, key: str, unit: str = "", factor: float = 1) -> str:
    return f"{named(s, key)} = {figures_of(factor * s[key])} {unit}".rstrip()
