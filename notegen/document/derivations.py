"""A formula, its legend and its calculation, laid out as blocks."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from notegen.calc.angles import DEGREE
from notegen.calc.formula import Operand
from notegen.calc.quantity import Quantity
from notegen.document import phrases
from notegen.document.blocks import Equation, Paragraph, Role
from notegen.document.inlines import Content, Text
from notegen.document.math import statements
from notegen.document.patterns import CitedPatterns, Pattern, patterns
from notegen.document.slots import Derivation
from notegen.document.vocabulary import listed
from notegen.notation.numbers import NBSP


class Explainer:
    """Explains a symbol once a chapter, and again only if it has meant something else in between."""

    def __init__(self, cited: Collection[str], number_all: bool, words: Mapping[str, str]) -> None:
        """`cited` holds the labels that the note refers to."""
        self._cited = CitedPatterns(cited)
        self._number_all = number_all
        self._words = words
        self._meanings: dict[str, str] = {}
        self._printed: set[str] = set()

    def start_chapter(self) -> None:
        self._meanings.clear()

    def note(self, symbol: str, key: str) -> None:
        self._meanings[symbol] = key

    def blocks(self, derivation: Derivation) -> list[Equation | Paragraph]:
        """A cited formula that the note has already given is not given again: only its numbers are."""
        fresh = [pattern for pattern in self._patterns(derivation.entries) if not self._is_given(pattern)]
        labels = [self._label(pattern) for pattern in fresh]
        unexplained = list(self._unexplained([pattern.general for pattern in fresh])) if derivation.has_legend else []
        for entry in derivation.entries:
            self.note(entry.symbol, entry.key)
        quantities = [entry for entry in derivation.entries if isinstance(entry, Quantity)]
        if not unexplained and not any(labels) and len(quantities) == len(derivation.entries):
            in_full = {pattern.general.key for pattern in fresh}
            rows = [statements.calculation(q, with_formula=q.key in in_full) for q in quantities]
            return list(listed(rows, derivation.ending))

        goes_on = bool(unexplained or quantities)
        formulas = listed(
            [statements.definition(each.general) for each in fresh], "," if goes_on else derivation.ending
        )
        blocks: list[Equation | Paragraph] = [
            replace(formula, label=label, keep_with_next=goes_on or formula is not formulas[-1])
            for formula, label in zip(formulas, labels, strict=True)
        ]
        blocks += self._legend(unexplained)
        if quantities:
            blocks += listed([statements.calculation(q, with_formula=False) for q in quantities], derivation.ending)
        return blocks

    def _patterns(self, entries: Sequence[Operand]) -> Iterator[Pattern]:
        """A general formula earns its line only if it is cited."""
        for pattern in patterns(entries):
            yield from (pattern,) if pattern in self._cited else map(Pattern.of, pattern.results)

    def _is_given(self, pattern: Pattern) -> bool:
        return pattern in self._cited and pattern.label in self._printed

    def _label(self, pattern: Pattern) -> str:
        if not (self._number_all or pattern in self._cited) or pattern.label in self._printed:
            return ""
        self._printed.add(pattern.label)
        return pattern.label

    def _unexplained(self, entries: Sequence[Operand]) -> Iterator[Operand]:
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
