"""Where a value in degrees is an angle, and where it is only a number.

In `sin(alpha)` it is an angle, and prints as sin 30°. In `1 - beta/100` it is the number of degrees. An inverse
function gives radians, unless the step's unit is the degree. A product that holds π has been converted by its author.
"""

from __future__ import annotations

from functools import lru_cache

from sympy.core import Add, Expr, Mul, Symbol
from sympy.core.numbers import pi

from notegen.calc.expression import Call, Degrees, Literal, Negative, Quotient, rebuild
from notegen.calc.functions import GIVES_ANGLE, TAKES_ANGLE

DEGREE = "°"


@lru_cache(maxsize=8192)
def mark_angles(expression: Expr, in_degrees: frozenset[str], unit: str) -> tuple[Expr, bool]:
    """The expression with its angles marked, and whether its value must be turned from radians into degrees."""
    marker = _Marker(in_degrees)
    if unit == DEGREE and _is_angle(expression, frozenset()):
        return marker.angle(expression, bare_numbers=True), True
    return marker.number(expression), False


class _Marker:
    def __init__(self, in_degrees: frozenset[str]) -> None:
        self._in_degrees = in_degrees

    def number(self, node: Expr) -> Expr:
        if isinstance(node, Call) and node.name in TAKES_ANGLE:
            (argument,) = node.arguments
            return Call.of(node.name, self.angle(argument, bare_numbers=False))
        return rebuild(node, [self.number(argument) for argument in node.args]) if node.args else node

    def angle(self, node: Expr, bare_numbers: bool) -> Expr:
        """`bare_numbers`: a literal here stands beside degrees, as the 90 of `90 - alpha` does."""
        if isinstance(node, Literal):
            return Degrees(node) if bare_numbers else node
        if isinstance(node, Symbol):
            return Degrees(node) if node.name in self._in_degrees else node
        if _is_additive(node):
            bare_numbers = bare_numbers or _is_angle(node, self._in_degrees, inverse=False)
            return rebuild(node, [self.angle(term, bare_numbers) for term in node.args])
        if isinstance(node, Mul | Quotient) and not _holds_pi(node):
            return rebuild(node, [self.angle(factor, bare_numbers=False) for factor in node.args])
        return self.number(node)


def _is_additive(node: Expr) -> bool:
    return isinstance(node, Add | Negative) or (isinstance(node, Call) and node.name in ("min", "max", "abs"))


def _holds_pi(node: Expr) -> bool:
    return node is pi or (isinstance(node, Mul | Quotient) and any(map(_holds_pi, node.args)))


def _is_angle(node: Expr, in_degrees: frozenset[str], inverse: bool = True) -> bool:
    """Whether the node is built on a degree sign, a name of `in_degrees` or, if asked, an inverse function."""
    if isinstance(node, Symbol):
        return node.name in in_degrees
    if _is_additive(node) or (isinstance(node, Mul | Quotient) and not _holds_pi(node)):
        return any(_is_angle(argument, in_degrees, inverse) for argument in node.args)
    return isinstance(node, Degrees) or (inverse and isinstance(node, Call) and node.name in GIVES_ANGLE)
