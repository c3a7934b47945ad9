"""Declaring a part's sizes and allowable stresses."""

from __future__ import annotations

from dataclasses import dataclass

from notegen.calc import Advised, Quantity, Range, Reading, Sheet, nearest
from notegen.i18n import _


@dataclass(frozen=True)
class Sizes:
    """Declares sizes in one unit, rounding their rules to `step`.

    An advised range is printed and not enforced: the prototypes themselves lie outside several.
    """

    sheet: Sheet
    unit: str = "м"
    step: float = 0.001

    def __call__(
        self,
        key: str,
        rule: str | float | Reading,
        name: str,
        symbol: str,
        advised: Advised | None = None,
        *,
        step: float | None = None,
    ) -> Quantity:
        rounding = nearest(step or self.step)
        size = self.sheet.choice(key, rule, name, self.unit, symbol, rounding=rounding, advised=advised)
        if size.number <= 0:
            problem = _(
                "comes to {size:g} {unit} by its rule {rule}; check the sizes that it follows from",
                size=size.number,
                unit=self.unit,
                rule=rule,
            )
            self.sheet.refuse(size.key, problem)
        return size

    def same_as(self, key: str, other: str, name: str, symbol: str, advised: Advised) -> Quantity:
        return self.sheet.choice(key, other, name, self.unit, symbol, advised=advised)

    def count(self, key: str, default: float, name: str, symbol: str, advised: Advised) -> Quantity:
        return self.sheet.choice(key, default, name, "", symbol, allowed=Range(1, 12, whole=True), advised=advised)
