"""What a key keeps of one student's design: plain data, small enough to pass between processes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from notegen.calc.quantity import Kind, Quantity
from notegen.notation.symbols import parse_symbol, spell_numerals

if TYPE_CHECKING:
    from notegen.calc.checks import Check
    from notegen.calc.solution import Solution

Cell = float | str


class Label(NamedTuple):
    key: str
    name: str
    symbol: str = ""
    unit: str = ""

    @classmethod
    def of(cls, quantity: Quantity) -> Label:
        is_word = isinstance(quantity.value, str | tuple)
        return cls(quantity.key, quantity.name, "" if is_word else plain_symbol(quantity.symbol), quantity.unit)


class Verdict(NamedTuple):
    ok: bool
    relation: str


@dataclass(frozen=True)
class Result:
    values: Mapping[Label, Cell]
    checks: Mapping[Label, Verdict]
    givens: tuple[str, ...] = ()
    """The keys of the givens, and of the pinned choices."""
    warnings: tuple[str, ...] = ()
    mistakes: tuple[str, ...] = ()
    """Why the row has no design, or no note."""
    note: Path | None = None

    @classmethod
    def of(cls, solution: Solution) -> Result:
        quantities = solution.values.values()
        return cls(
            {Label.of(quantity): cell_of(quantity) for quantity in quantities},
            {_label(check): Verdict(check.ok, _relation(check)) for check in solution.checks.values()},
            tuple(quantity.key for quantity in quantities if quantity.kind is Kind.GIVEN or quantity.pinned),
            solution.warnings,
        )

    def sharing(self, labels: dict[Label, Label]) -> Result:
        """With the labels that earlier results already hold, which are most of a result's size."""
        values = {labels.setdefault(label, label): value for label, value in self.values.items()}
        checks = {labels.setdefault(label, label): verdict for label, verdict in self.checks.items()}
        return replace(self, values=values, checks=checks)

    def by_key(self) -> dict[str, tuple[Label, Cell]]:
        return {label.key: (label, value) for label, value in self.values.items()}

    @property
    def failed(self) -> list[Label]:
        return [label for label, verdict in self.checks.items() if not verdict.ok]

    @property
    def verdict(self) -> str:
        if self.mistakes and not self.values:
            return "помилка в даних"
        if self.failed:
            return f"не виконано умов: {len(self.failed)}"
        return "усі умови виконано" if self.checks else "розраховано"


def cell_of(quantity: Quantity) -> Cell:
    return quantity.label if isinstance(quantity.value, str | tuple) else quantity.value


def plain_symbol(notation: str) -> str:
    """`sigma_H` as `σ_H`."""
    symbol = parse_symbol(notation)
    upper, lower = symbol.upper_index and f"^{symbol.upper_index}", symbol.index and f"_{symbol.index}"
    return spell_numerals(symbol.base + upper + lower)


def _label(check: Check) -> Label:
    return Label(check.key, f"умова {check.name}".strip())


def _relation(check: Check) -> str:
    relation = check.relation.replace("<=", "≤").replace(">=", "≥")
    return relation.replace(".", ",") if check.comparisons else relation
