"""One field of the form, made from what a method or a setting declares."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from notegen.inputs.domains import Domain, Flag, Notation, OneOf, Options, Range, Subset, Text
from notegen.web.wording import as_typed


@dataclass(frozen=True, kw_only=True)
class Field:
    key: str
    name: str
    allowed: Domain | None = None
    symbol: str = ""
    unit: str = ""
    typed: str | None = None
    """None until the user touches the field."""
    automatic: object = None
    """What holds while nothing is typed: the variant's value, a default, or the design's own choice."""
    is_given: bool = False
    is_optional: bool = True
    alternative: str = ""
    advised: tuple[float, float] | None = None
    doubt: str = ""
    mistakes: tuple[str, ...] = ()

    @property
    def control(self) -> Literal["number", "text", "list", "boxes"]:
        if isinstance(self.allowed, Subset):
            return "boxes"
        if isinstance(self.allowed, Options | OneOf | Flag):
            return "list"
        return "text" if isinstance(self.allowed, Text | Notation | None) else "number"

    @property
    def is_set(self) -> bool:
        return bool(self.typed and self.typed.strip())

    @property
    def placeholder(self) -> str:
        return self._normalised(self.automatic)

    @property
    def text(self) -> str:
        """A variant's givens are there to be edited; any other automatic value only shows through."""
        if self.control in ("number", "text"):
            return self.typed if self.typed is not None else self.placeholder if self.is_given else ""
        return self._normalised(self.typed) if self.is_set else self.placeholder if self.is_given else ""

    @property
    def is_awaited(self) -> bool:
        """Not filled in yet, which is no reason to show red."""
        return self.is_given and bool(self.mistakes) and not self.is_set and not self.placeholder

    @property
    def options(self) -> dict[str, str]:
        """Their labels by their values. A value from a file stays in the list even if it is not allowed."""
        options = {}
        if isinstance(self.allowed, Options | Subset):
            options = {word: label or word for word, label in self.allowed.labels.items()}
        elif isinstance(self.allowed, OneOf):
            options = {text: text for text in (as_typed(float(number)) for number in self.allowed.numbers)}
        elif isinstance(self.allowed, Flag):
            options = {"true": "так", "false": "ні"}
        is_stray = self.control == "list" and self.text and self.text not in options
        return {**options, self.text: self.text} if is_stray else options

    @property
    def limits(self) -> str:
        return _span(self.allowed.low, self.allowed.high) if isinstance(self.allowed, Range) else ""

    @property
    def advice(self) -> str:
        return _span(*self.advised) if self.advised else ""

    def _normalised(self, raw: object) -> str:
        if self.allowed and raw is not None:
            with suppress(ValueError):
                return as_typed(self.allowed.read(raw, self.unit))
        return as_typed(raw)


def _span(low: float, high: float) -> str:
    return f"{as_typed(float(low))}…{as_typed(float(high))}"
