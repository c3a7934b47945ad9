"""A finished calculation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from notegen.calc.checks import Check
from notegen.calc.formula import Operand
from notegen.calc.ledger import Ledger
from notegen.calc.quantity import Kind, Quantity
from notegen.calc.scope import Scope


class Solution(Scope):
    """The values and checks of a design, by key and in the order of calculation.

    `solution["main.p_e"]` is a number, `solution.text("liner.kind")` a word, `solution.values[key]` the whole quantity.
    """

    def __init__(self, ledger: Ledger, warnings: tuple[str, ...] = ()) -> None:
        super().__init__(ledger)
        omitted = tuple(f"{section}." for section in ledger.omitted)
        self.warnings = warnings
        self.entries: Mapping[str, Operand] = ledger.entries
        """Every quantity and curve, those of omitted sections too."""
        self.values: Mapping[str, Quantity] = {
            key: entry
            for key, entry in ledger.entries.items()
            if isinstance(entry, Quantity) and not key.startswith(omitted)
        }
        self.checks: Mapping[str, Check] = {key: c for key, c in ledger.checks.items() if not key.startswith(omitted)}

    @property
    def failed(self) -> list[Check]:
        return [check for check in self.checks.values() if not check.ok]

    @property
    def ok(self) -> bool:
        return not self.failed

    def to_json(self) -> dict[str, Any]:
        """Plain data for `json.dumps`."""
        return {
            "ok": self.ok,
            "values": {key: _describe(quantity) for key, quantity in self.values.items()},
            "checks": {
                key: {"ok": check.ok, "name": check.name, "condition": check.condition, "relation": check.relation}
                for key, check in self.checks.items()
            },
        }


def _describe(quantity: Quantity) -> dict[str, Any]:
    value = quantity.value
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    described: dict[str, Any] = {
        "value": list(value) if isinstance(value, tuple) else value,
        "unit": quantity.unit,
        "name": quantity.name,
        "symbol": quantity.symbol,
        "kind": str(quantity.kind),
        "depends_on": list(quantity.depends_on),
    }
    if quantity.formula:
        described["formula"] = quantity.formula.text
    if quantity.source:
        described["source"] = quantity.source
    if quantity.kind is Kind.CHOICE:
        described |= {"pinned": quantity.pinned, "moved_for": quantity.move.check_key if quantity.move else None}
    return described
