"""Formulas that a note uses more than once.

A formula is known by how it looks, not by whose it is. So the second stage of a drive cites the first stage's formula
wherever the two agree, and gets a formula of its own where they do not.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile

from notegen.calc.formula import Operand
from notegen.calc.quantity import Curve
from notegen.document.math import statements

_INSTANCE_INDEX = re.compile(r"[_.]?(\d+|І+|[Ⅰ-Ⅻ])$|[_.][а-я]+$")


@dataclass(frozen=True)
class Pattern:
    """A formula in symbols, and the results that are worked from it."""

    general: Operand
    results: tuple[Operand, ...]

    @classmethod
    def of(cls, entry: Operand) -> Pattern:
        return cls(entry, (entry,))

    @cached_property
    def label(self) -> str:
        look = repr(statements.definition(self.general))
        return f"{self.title} ({zlib.crc32(look.encode()):08x})"

    @property
    def title(self) -> str:
        return f"the formula of {self.general.symbol}"


class CitedPatterns:
    """Knows most patterns to be uncited by their symbol alone, which spares printing each to find its label."""

    def __init__(self, labels: Collection[str]) -> None:
        self._labels = labels
        self._titles = {label.rpartition(" (")[0] for label in labels}

    def __contains__(self, pattern: Pattern) -> bool:
        return pattern.title in self._titles and pattern.label in self._labels


def patterns(entries: Sequence[Operand]) -> list[Pattern]:
    """Neighbours that differ only in their index, such as a pinion's and a wheel's, share a formula without it."""
    found: list[Pattern] = []
    for entry in entries:
        if found and (general := _general((*found[-1].results, entry))):
            found[-1] = Pattern(general, (*found[-1].results, entry))
        else:
            found.append(Pattern.of(entry))
    return found


def _general(entries: Sequence[Operand]) -> Operand | None:
    formulas = [statements.formula_of(entry) for entry in entries]
    if len({len(formula.operands) for formula in formulas}) > 1:
        return None
    columns = [entries, *zip(*(formula.operands.values() for formula in formulas), strict=True)]
    result, *operands = shared = [_shared(column) for column in columns]
    if result is None or len({each.symbol for each in shared if each}) < len(shared):
        return None
    known = [operand for operand in operands if operand]
    versions = [
        replace(result, formula=replace(f, operands=dict(zip(f.operands, known, strict=True)))) for f in formulas
    ]
    return versions[0] if len(set(map(statements.definition, versions))) == 1 else None


def _shared(instances: Sequence[Operand]) -> Operand | None:
    """What stands for them all: it has no value, so it is a curve over the instances."""
    first = instances[0]
    if all(instance is first for instance in instances):
        return first
    symbols = {_INSTANCE_INDEX.sub("", instance.symbol) for instance in instances}
    if len(symbols) > 1:
        return None
    words = zip(*(instance.name.split() for instance in instances), strict=False)
    name = " ".join(word for word, *_ in takewhile(lambda column: len(set(column)) == 1, words))
    return Curve(_INSTANCE_INDEX.sub("", first.key), lambda index: instances[index], name, first.unit, symbols.pop())
