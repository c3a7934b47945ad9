"""The scale of one axis of a plot: its title, its limits and its round ticks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from notegen.notation.numbers import decimal_text

_SLACK = 1e-9


@dataclass(frozen=True)
class Scale:
    title: str
    low: float
    high: float
    step: float

    @classmethod
    def covering(
        cls, title: str, values: ArrayLike, *, below: float = 0, above: float = 0, divisions: int = 9
    ) -> Scale:
        """Limits, in half steps, that leave room `below` and `above` the values, in fractions of their range."""
        least, greatest = float(np.min(values)), float(np.max(values))
        span = greatest - least or abs(greatest) or 1
        low, high = least - below * span, least + (1 + above) * span
        step = _round_step((high - low) / divisions)
        half = step / 2
        return cls(title, math.floor(low / half + _SLACK) * half, math.ceil(high / half - _SLACK) * half, step)

    @property
    def ticks(self) -> dict[float, str]:
        """The multiples of the step, all but zero written with the same number of decimals."""
        first, last = math.ceil(self.low / self.step - _SLACK), math.floor(self.high / self.step + _SLACK)
        places = len(decimal_text(self.step).partition(",")[2])
        return {k * self.step: decimal_text(k * self.step, places if k else 0) for k in range(first, last + 1)}

    def at(self, fraction: float) -> float:
        """The value this far along the axis."""
        return self.low + fraction * (self.high - self.low)

    def fraction(self, value: float) -> float:
        """How far along the axis the value lies."""
        return (value - self.low) / (self.high - self.low)


def _round_step(at_least: float) -> float:
    decade = 10.0 ** math.floor(math.log10(at_least))
    return next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= at_least * (1 - _SLACK))
