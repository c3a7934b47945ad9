"""Standard series, and the rules that round a calculated size to one."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from notegen.calc.rounding import SLACK, denoise
from notegen.inputs.domains import OneOf


@dataclass(frozen=True)
class Series:
    """Ascending standard values, and the bibliography key of their standard."""

    values: tuple[float, ...]
    source: str = ""

    @classmethod
    def of(cls, terms: str, source: str = "") -> Series:
        """From terms set off by spaces, as a handbook prints them."""
        return cls(tuple(map(float, terms.split())), source)

    @property
    def domain(self) -> OneOf:
        return OneOf(self.values)

    def up_to(self, largest: float) -> Series:
        return Series(tuple(value for value in self.values if value <= largest), self.source)

    def after(self, value: float) -> float | None:
        return next((term for term in self.values if term > value + SLACK), None)

    def before(self, value: float) -> float | None:
        return next((term for term in reversed(self.values) if term < value - SLACK), None)

    def shifted(self, value: float, terms: int) -> float:
        """So many terms up, or down if negative, but not past the end."""
        for _ in range(abs(terms)):
            value = (self.after(value) if terms > 0 else self.before(value)) or value
        return value

    def between(self, low: float, high: float) -> list[float]:
        return [term for term in self.values if low - SLACK <= term <= high + SLACK]


@dataclass(frozen=True)
class Rounding:
    """Picks the adopted size for a calculated one. Past the end of a series it picks the end."""

    pick: Callable[[float], float]
    source: str = ""

    def within(self, low: float, high: float = math.inf) -> Rounding:
        """The same rule, held between two limits."""
        return Rounding(lambda x: min(max(self.pick(x), low), high), self.source)


def nearest(to: float | Series) -> Rounding:
    """To the nearest multiple of a step, or term of a series; a tie goes up."""
    if isinstance(to, Series):
        return Rounding(lambda x: min(reversed(to.values), key=lambda term: round(abs(term - x), 9)), to.source)
    return Rounding(lambda x: denoise(math.floor(x / to + 0.5 + SLACK) * to))


def up(to: float | Series) -> Rounding:
    """To the least multiple or term that is not below."""
    if isinstance(to, Series):
        return Rounding(lambda x: next((t for t in to.values if t >= x - SLACK), to.values[-1]), to.source)
    return Rounding(lambda x: denoise(math.ceil(x / to - SLACK) * to))


def down(to: float | Series) -> Rounding:
    """To the greatest multiple or term that is not above."""
    if isinstance(to, Series):
        return Rounding(lambda x: next((t for t in to.values[::-1] if t <= x + SLACK), to.values[0]), to.source)
    return Rounding(lambda x: denoise(math.floor(x / to + SLACK) * to))
