"""How a name in a formula finds its quantity."""

from __future__ import annotations

import math
from collections.abc import Mapping

from notegen.calc.formula import Formula, Operand
from notegen.calc.ledger import Ledger
from notegen.calc.quantity import Curve, Quantity
from notegen.i18n import _
from notegen.inputs.domains import suggestion


class Scope:
    """Reads a ledger from within one section.

    A name is, in this order: an alias, a key of this section, a full key (a given has no prefix, and `given.` reaches
    one that the section shadows), or the last part of exactly one key.
    """

    def __init__(self, ledger: Ledger, prefix: str = "", aliases: Mapping[str, str] | None = None) -> None:
        self._ledger = ledger
        self._prefix = prefix
        self._aliases = aliases or {}

    def __getitem__(self, name: str) -> float:
        return self.quantity(name).number

    def __contains__(self, name: str) -> bool:
        """Whether this section has the key."""
        return self._prefix + name in self._ledger.entries

    def is_pinned(self, name: str) -> bool:
        return self._prefix + name in self._ledger.pins

    def sections(self) -> set[str]:
        """The first parts of all dotted keys."""
        return {key.partition(".")[0] for key in self._ledger.entries if "." in key}

    def text(self, name: str) -> str:
        return str(self.quantity(name).value)

    def quantity(self, name: str) -> Quantity:
        entry = self.find(name)
        if not isinstance(entry, Quantity):
            raise LookupError(_("{name} is a curve, not a value", name=name))
        return entry

    def curve_of(self, name: str) -> Curve:
        entry = self.find(name)
        if not isinstance(entry, Curve):
            raise LookupError(_("{name} is a value, not a curve", name=name))
        return entry

    def find(self, name: str) -> Operand:
        entries = self._ledger.entries
        for key in (self._aliases.get(name), self._prefix + name, name.removeprefix("given.")):
            if key in entries:
                return entries[key]
        keys = self._ledger.keys_by_name.get(name, ())
        if len(keys) > 1:
            raise LookupError(_("{name} could be {keys}", name=name, keys=_(" or ").join(keys)))
        if not keys:
            raise LookupError(_("{name} is not defined", name=name) + suggestion(name, entries))
        return entries[keys[0]]

    def evaluate(self, formula: float | str) -> float:
        """The value of a formula that the note does not print."""
        return Formula.bind(formula, formula, self.find).value() if isinstance(formula, str) else formula


class Trial(Scope):
    """What came of trying a candidate: its values, and whether it passes the checks that it declared."""

    @property
    def failures(self) -> float:
        """A candidate that makes no sense is worse than any that does."""
        return math.inf if self._ledger.mistakes else sum(not check.ok for check in self._ledger.checks.values())

    def passes(self, key: str) -> bool:
        """Whether one check was reached and passed, whatever became of the others."""
        return key in self._ledger.checks and self._ledger.checks[key].ok

    @property
    def ok(self) -> bool:
        return not self.failures
