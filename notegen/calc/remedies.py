"""The moves that a failed check may make on unpinned choices."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, replace
from typing import ClassVar

from notegen.calc.checks import Check
from notegen.calc.quantity import Quantity
from notegen.calc.rounding import SLACK, denoise
from notegen.calc.series import Series
from notegen.inputs.domains import Value

Evaluate = Callable[[float | str], float]


@dataclass(frozen=True)
class Move:
    """A choice taken off its default for the sake of a check."""

    value: Value
    direction: int
    check: Check
    """As it stood when it failed."""
    cancels: tuple[str, ...] = ()
    steps: int = 0
    along: Series | None = None
    """If set, the move is `steps` terms from whatever the default has become."""

    @property
    def check_key(self) -> str:
        return self.check.key

    @property
    def check_name(self) -> str:
        return self.check.name

    def applied_to(self, default: Value) -> Value:
        if self.along is None or isinstance(default, str | tuple):
            return self.value
        return self.along.shifted(default, self.steps * self.direction)


@dataclass(frozen=True)
class Remedy(ABC):
    """One step of one choice. It is not taken if the choice, or any of `unless_pinned`, is pinned."""

    key: str
    _: KW_ONLY
    unless_pinned: tuple[str, ...] = ()
    cancels: tuple[str, ...] = ()
    """The full keys of choices whose earlier moves this one makes needless."""
    direction: ClassVar[int] = 0

    @abstractmethod
    def next_value(self, choice: Quantity, evaluate: Evaluate) -> Value | None:
        """The value one step on, or None at the bound. `evaluate` works out a bound given as a formula."""

    def move(self, choice: Quantity, earlier: Move | None, check: Check, evaluate: Evaluate) -> Move | None:
        value = self.next_value(choice, evaluate)
        return None if value is None else Move(value, self.direction, check, self.cancels)


@dataclass(frozen=True)
class Raise(Remedy):
    """Up by a step, or to the next term of a series."""

    by: float | Series
    up_to: float | str = float("inf")
    direction = 1

    def next_value(self, choice: Quantity, evaluate: Evaluate) -> Value | None:
        value = self.by.after(choice.number) if isinstance(self.by, Series) else denoise(choice.number + self.by)
        return value if value is not None and value <= evaluate(self.up_to) + SLACK else None


@dataclass(frozen=True)
class Lower(Remedy):
    """Down by a step, or to the previous term of a series."""

    by: float | Series
    down_to: float | str = 0
    direction = -1

    def next_value(self, choice: Quantity, evaluate: Evaluate) -> Value | None:
        value = self.by.before(choice.number) if isinstance(self.by, Series) else denoise(choice.number - self.by)
        return value if value is not None and value >= evaluate(self.down_to) - SLACK else None


@dataclass(frozen=True)
class StepUp(Remedy):
    """One more term above the default, for a choice whose default follows other choices that may yet move."""

    along: Series
    at_most: int
    direction = 1

    def next_value(self, choice: Quantity, evaluate: Evaluate) -> Value | None:
        value = self.along.shifted(choice.number, self.direction)
        return None if value == choice.number else value

    def move(self, choice: Quantity, earlier: Move | None, check: Check, evaluate: Evaluate) -> Move | None:
        steps = earlier.steps + 1 if earlier else 1
        move = super().move(choice, earlier, check, evaluate)
        return replace(move, steps=steps, along=self.along) if move and steps <= self.at_most else None


@dataclass(frozen=True)
class StepDown(StepUp):
    """One more term below the default."""

    direction = -1


@dataclass(frozen=True)
class Switch(Remedy):
    """To another option."""

    to: str

    def next_value(self, choice: Quantity, evaluate: Evaluate) -> Value | None:
        return None if choice.value == self.to else self.to
