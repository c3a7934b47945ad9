"""A part's calculated sizes as a drawing needs them."""

from __future__ import annotations

from dataclasses import dataclass

from notegen.calc import Quantity, Solution
from notegen.figures import labels


@dataclass(frozen=True)
class Scaled:
    """`size["b"]` is the size `b` of one section of a solution in paper millimetres, `size.label("b")` its symbol."""

    solution: Solution
    section: str
    scale: float = 1

    def __getitem__(self, name: str) -> float:
        return self.scale * self._quantity(name).number

    def label(self, name: str) -> str:
        return labels.symbol(self._quantity(name).symbol)

    def fitted(self, *limits: tuple[float, float]) -> Scaled:
        """At the largest scale that keeps each extent, measured at the present one, within its room on paper."""
        return Scaled(self.solution, self.section, self.scale * min(room / extent for extent, room in limits))

    def _quantity(self, name: str) -> Quantity:
        key = f"{self.section}.{name}"
        return self.solution.quantity(key if key in self.solution.entries else name)
