"""A formula, its legend and its calculation, laid out as blocks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from notegen.calc.angles import DEGREE
from notegen.calc.formula import Operand
from notegen.calc.quantity import Quantity
from notegen.document import phrases
from notegen.document.blocks import Equation, Paragraph, Role
from notegen.document.inlines import Content, Text
from notegen.document.math import statements
from notegen.document.slots import Derivation
from notegen.document.vocabulary import listed
from notegen.notation.numbers import NBSP


class Explainer:
    """Explains a symbol once a chapter, and again only if it has meant something else in between."""

    def __init__(self, is_numbered: Callable[[str], bool], words: Mapping[str, str]) -> None:
        self._is_numbered = is_numbered
        self._words = words
        self._meanings: dict[str, str] = {}
        self._labelled: set[str] = set()

    def start_chapter(self) -> None:
        self._meanings.clear()

    def note(self, symbol: str, key: str) -> None:
        self._meanings[symbol] = key

    def blocks(self, derivation: Derivation) -> list[Equation | Paragraph]:
        entries = derivation.entries
        unexplained = list(self._unexplained(entries))
        labels = [self._label(entry) for entry in entries]
        quantities = [entry for entry in entries if isinstance(entry, Quantity)]
        if not unexplained and not any(labels) and len(quantities) == len(entries):
            return list(listed([statements.calculation(q, with_formula=True) for q in quantities], derivation.ending))

        goes_on = bool(unexplained or quantities)
        formulas = listed([statements.definition(entry) for entry in entries], "," if goes_on else derivation.ending)
        blocks: list[Equation | Paragraph] = [
            replace(formula, label=label, keep_with_next=goes_on or formula is not formulas[-1])
            for formula, label in zip(formulas, labels, strict=True)
        ]
        blocks += self._legend(unexplained)
        if quantities:
            blocks += listed([statements.calculation(q, with_formula=False) for q in quantities], derivation.ending)
        return blocks

    def _label(self, entry: Operand) -> str:
        if entry.key in self._labelled or not self._is_numbered(entry.key):
            return ""
        self._labelled.add(entry.key)
        return entry.key

    def _unexplained(self, entries: tuple[Operand, ...]) -> Iterator[Operand]:
        for entry in entries:
            self.note(entry.symbol, entry.key)  # the lead-in names the result
            for operand in statements.formula_of(entry).operands.values():
                if operand.name and self._meanings.get(operand.symbol) != operand.key:
                    self.note(operand.symbol, operand.key)
                    yield operand

    def _legend(self, operands: list[Operand]) -> Iterator[Paragraph]:
        for index, operand in enumerate(operands):
            amount = () if operand.unit == DEGREE else phrases.unit(operand)
            if isinstance(operand, Quantity):
                amount = (Text(", "), *phrases.equality(operand))
            ending = "." if index == len(operands) - 1 else ";"
            line: Content = (*phrases.symbol(operand), Text(f"{NBSP}— "), *phrases.name(operand), *amount, Text(ending))
            if index == 0:
                yield Paragraph((Text(self._words["where"] + NBSP), *line), Role.LEGEND)
            else:
                yield Paragraph(line, Role.LEGEND_MORE)
