"""The parts of a typeset equation."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Letters:
    """A variable, in italics."""

    text: str


@dataclass(frozen=True, slots=True)
class Digits:
    text: str


@dataclass(frozen=True, slots=True)
class Words:
    """Upright text: a unit, a function's name, a Cyrillic index, punctuation."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator or a relation. A line may break at one that stands between two operands."""

    text: str
    infix: bool = True


@dataclass(frozen=True, slots=True)
class Fraction:
    numerator: Row
    denominator: Row


@dataclass(frozen=True, slots=True)
class Script:
    base: Row
    lower: Row = ()
    upper: Row = ()


@dataclass(frozen=True, slots=True)
class Radical:
    body: Row
    degree: Row = ()


@dataclass(frozen=True, slots=True)
class Fence:
    body: Row
    brackets: str = "()"


@dataclass(frozen=True, slots=True)
class Application:
    """A function applied to its argument: sin α, max(a; b)."""

    name: Row
    body: Row


@dataclass(frozen=True, slots=True)
class BigSum:
    body: Row
    lower: Row
    upper: Row
    sign: str = "∑"


@dataclass(frozen=True, slots=True)
class Stack:
    """Lines of one expression that was too long for the bracket, root or fraction that holds it."""

    lines: tuple[Row, ...]


Node = Letters | Digits | Words | Sign | Fraction | Script | Radical | Fence | Application | BigSum | Stack
Row = tuple[Node, ...]

EQUALS = Sign("=")
TIMES = Sign("·")
PLUS = Sign("+")
MINUS = Sign("−")
NEGATION = Sign("−", infix=False)
RELATIONS = frozenset("=<>≤≥≈")


def joined(rows: list[Row], separator: Node) -> Row:
    return tuple(node for index, row in enumerate(rows) for node in ((separator, *row) if index else row))
