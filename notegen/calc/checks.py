"""Conditions that a design must meet."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from notegen.calc.expression import Literal, Negative
from notegen.calc.formula import Formula, Operand
from notegen.calc.quantity import Quantity
from notegen.calc.rounding import denoise, significant
from notegen.errors import CalculationError
from notegen.i18n import _
from notegen.inputs.numbers import plain

_RELATIONS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt}
_OPPOSITE = {"<=": ">", ">=": "<", "<": ">=", ">": "<="}


@dataclass(frozen=True)
class Side:
    """One side of an inequality, with the value that is both compared and printed."""

    formula: Formula
    value: float

    @classmethod
    def of(cls, formula: Formula) -> Side:
        expression = formula.expression.args[0] if isinstance(formula.expression, Negative) else formula.expression
        exact = formula.sole_operand is not None or isinstance(expression, Literal)
        return cls(formula, formula.value() if exact else significant(formula.value()))


@dataclass(frozen=True)
class Comparison:
    """A chain such as `sigma <= sigma_allow` or `6 <= c_m <= 11`."""

    sides: tuple[Side, ...]
    relations: tuple[str, ...]

    @classmethod
    def bind(cls, key: str, text: str, find: Callable[[str], Operand]) -> Comparison:
        pieces = re.split(r"\s*(<=|>=|<|>)\s*", text.strip())
        if len(pieces) < 3:
            raise CalculationError(key, _("{text!r} is not an inequality", text=text))
        return cls(tuple(Side.of(Formula.bind(key, side, find)) for side in pieces[::2]), tuple(pieces[1::2]))

    @property
    def subject(self) -> Side:
        """The side under test: the middle of a range, else the left."""
        return self.sides[(len(self.sides) - 1) // 2]

    @property
    def unit(self) -> str:
        """The unit of the first side that is a bare quantity."""
        named = (side.formula.sole_operand for side in (self.subject, *self.sides))
        return next((operand.unit for operand in named if operand), "")

    @property
    def broken_link(self) -> int | None:
        for index, relation in enumerate(self.relations):
            if not _RELATIONS[relation](denoise(self.sides[index].value), denoise(self.sides[index + 1].value)):
                return index
        return None

    @property
    def too_low(self) -> bool:
        """Whether the subject lies below the limit that it breaks."""
        truth = self.truth()
        return self.broken_link is not None and truth.relations[0].startswith("<")

    def truth(self) -> Comparison:
        """The chain itself if it holds; else the true relation of the pair that breaks it, the subject first."""
        index = self.broken_link
        if index is None:
            return self
        left, right = self.sides[index : index + 2]
        relation = _OPPOSITE[self.relations[index]]
        if right is self.subject:
            return Comparison((right, left), (relation.translate(str.maketrans("<>", "><")),))
        return Comparison((left, right), (relation,))

    def __str__(self) -> str:
        pieces = [plain(self.sides[0].value)]
        for relation, side in zip(self.relations, self.sides[1:], strict=True):
            pieces += [relation, plain(side.value)]
        return " ".join([*pieces, self.unit]).rstrip()


@dataclass(frozen=True)
class Check:
    """A named condition: one comparison, or several joined by `and`."""

    key: str
    name: str
    condition: str
    comparisons: tuple[Comparison, ...]

    @classmethod
    def bind(cls, key: str, condition: str, name: str, find: Callable[[str], Operand]) -> Check:
        subject, is_word, word = condition.partition(" is ")
        if is_word and isinstance(quantity := find(subject), Quantity):
            return WordCheck(key, name, condition, (), quantity, replace(quantity, value=word))
        return cls(key, name, condition, tuple(Comparison.bind(key, part, find) for part in condition.split(" and ")))

    @property
    def ok(self) -> bool:
        return all(comparison.broken_link is None for comparison in self.comparisons)

    @property
    def too_low(self) -> bool:
        return any(comparison.too_low for comparison in self.comparisons)

    @property
    def quantities(self) -> list[Quantity]:
        sides = (side for comparison in self.comparisons for side in comparison.sides)
        operands = {operand.key: operand for side in sides for operand in side.formula.operands.values()}
        return [operand for operand in operands.values() if isinstance(operand, Quantity)]

    @property
    def relation(self) -> str:
        """The true relation between the numbers, in plain text."""
        return "; ".join(str(comparison.truth()) for comparison in self.comparisons)


@dataclass(frozen=True)
class WordCheck(Check):
    """A condition such as `type is ball`."""

    actual: Quantity
    wanted: Quantity

    @property
    def ok(self) -> bool:
        return self.actual.value == self.wanted.value

    @property
    def quantities(self) -> list[Quantity]:
        return [self.actual]

    @property
    def relation(self) -> str:
        return f"{self.actual.value} {'=' if self.ok else '≠'} {self.wanted.value}"
