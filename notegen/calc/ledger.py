"""What one pass of a calculation has written down so far."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from notegen.calc.checks import Check
from notegen.calc.formula import Operand
from notegen.calc.quantity import Quantity
from notegen.calc.remedies import Move
from notegen.errors import CalculationError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value

Proposal = Callable[[], tuple[str, Move] | None]


class OutOfPatienceError(Exception):
    """A trial has failed too many checks to be worth finishing."""


@dataclass
class Ledger:
    pins: Mapping[str, object] = field(default_factory=dict)
    """The user's pins as typed; each is read when its choice is declared."""
    moves: Mapping[str, Move] = field(default_factory=dict)
    forced: Mapping[str, Value] = field(default_factory=dict)
    """A student's numbers, carried on in place of the results. Each result stays as its entry's `default`."""
    entries: dict[str, Operand] = field(default_factory=dict)
    keys_by_name: dict[str, tuple[str, ...]] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    proposals: list[Proposal] = field(default_factory=list)
    """The remedies of this pass's failed checks, in order. Each gives its move, if it still has one."""
    mistakes: list[Mistake] = field(default_factory=list)
    omitted: set[str] = field(default_factory=set)
    broke_off: bool = False
    patience: float = math.inf
    """How many more failed checks end a trial."""

    def count_failure(self) -> None:
        self.patience -= 1
        if self.patience <= 0:
            raise OutOfPatienceError

    def enter(self, entry: Operand) -> None:
        if (earlier := self.entries.get(entry.key)) is not None:
            old, new = (each.formula.text if each.formula else _("a value") for each in (earlier, entry))
            raise CalculationError(entry.key, _("is defined twice: as {old} and as {new}", old=old, new=new))
        if entry.key in self.forced and isinstance(entry, Quantity):
            entry = replace(entry, value=self.forced[entry.key], default=entry.value, pinned=True)
        self.entries[entry.key] = entry
        name = entry.key.rpartition(".")[2]
        self.keys_by_name[name] = (*self.keys_by_name.get(name, ()), entry.key)

    def continued(self, moves: Mapping[str, Move]) -> Ledger:
        """A copy to write the next chapters on, under these moves."""
        return replace(
            self,
            moves=moves,
            entries=dict(self.entries),
            keys_by_name=dict(self.keys_by_name),
            checks=dict(self.checks),
            proposals=[],
            mistakes=list(self.mistakes),
            omitted=set(self.omitted),
        )
