"""The named things that a calculation is made of."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from notegen.calc.rounding import significant
from notegen.errors import CalculationError
from notegen.i18n import _
from notegen.inputs.domains import Domain, Options, Subset, Value
from notegen.inputs.numbers import plain

if TYPE_CHECKING:
    from notegen.calc.formula import Formula
    from notegen.calc.remedies import Move
    from notegen.calc.series import Rounding


class Kind(StrEnum):
    GIVEN = "given"
    CONSTANT = "constant"
    CHOICE = "choice"
    STEP = "step"
    FOUND = "found"
    """Read from a table or a curve, or found by a search."""


@dataclass(frozen=True)
class Advice:
    """A recommended range: `low` to `high`, times `base` if there is one. It is printed, not enforced."""

    low: float
    high: float
    base: Formula | None = None
    scale: float = 1
    """Converts the limits when the quantity is shown in another unit."""

    @property
    def limits(self) -> tuple[float, float]:
        scale = self.scale * (self.base.value() if self.base else 1)
        return self.low * scale, self.high * scale


@dataclass(frozen=True, slots=True)
class Quantity:
    """A value with all that the note may say about it."""

    key: str
    value: Value
    kind: Kind
    name: str = ""
    unit: str = ""
    symbol: str = ""
    formula: Formula | None = None
    calculated: float | None = None
    """The printed result of `formula`. A choice may then adopt another value."""
    source: str = ""
    """The bibliography key of the table or series behind the value."""
    depends_on: tuple[str, ...] = ()
    allowed: Domain | None = None
    advice: Advice | None = None
    default: Value | None = None
    """What a choice's rule gives, before any pin or remedy."""
    pinned: bool = False
    move: Move | None = None
    rounding: Rounding | None = None

    @property
    def number(self) -> float:
        if isinstance(self.value, str | tuple):
            raise CalculationError(self.key, _("{value!r} is not a number", value=self.value))
        return self.value

    @property
    def label(self) -> str:
        """What the note calls a value that is a word, or several."""
        labels = self.allowed.labels if isinstance(self.allowed, Options | Subset) else {}
        words = self.value if isinstance(self.value, tuple) else (str(self.value),)
        return ", ".join(labels.get(word, word) for word in words)

    @property
    def is_rounded(self) -> bool:
        """Whether the value adopted is not the printed result of its formula."""
        return self.calculated is not None and self.value != self.calculated

    @property
    def off_advice(self) -> bool:
        if self.advice is None:
            return False
        low, high = self.advice.limits
        return not significant(low) <= self.number <= significant(high)

    def __str__(self) -> str:
        value = self.value if isinstance(self.value, str | tuple) else plain(self.value)
        return f"{self.key} = {value} {self.unit}".rstrip()


@dataclass(frozen=True, slots=True)
class Curve:
    """A function of the method's running variable, such as the crank angle. Call it with an array."""

    key: str
    function: Callable[[Any], Any]
    name: str = ""
    unit: str = ""
    symbol: str = ""
    formula: Formula | None = None
    depends_on: tuple[str, ...] = ()

    def __call__(self, points: Any) -> Any:
        return self.function(points)
