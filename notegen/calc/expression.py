"""The sympy nodes that keep a formula as its author wrote it.

Sums, products and powers are sympy's own, unevaluated. sympy has no node for a number's spelling, a minus sign or
a fraction bar, and reorders the arguments of `Min` and `Max`, so those are defined here. `doit()` turns any of them
into an ordinary sympy expression.
"""

from __future__ import annotations

from typing import Any

import sympy
from sympy.core.symbol import Str

from notegen.calc.functions import FUNCTIONS


class Literal(sympy.AtomicExpr):
    """A non-negative number, spelt as in the formula."""

    is_commutative = True
    __slots__ = ("text",)
    text: str

    def __new__(cls, text: str) -> Any:
        literal = super().__new__(cls)
        literal.text = text
        return literal

    def __getnewargs__(self) -> tuple[str]:
        return (self.text,)

    def _hashable_content(self) -> tuple[str]:
        return (self.text,)

    def _sympystr(self, printer: object) -> str:
        return self.text

    def doit(self, **hints: Any) -> sympy.Expr:
        return sympy.Rational(self.text)


class Negative(sympy.Expr):
    """A minus sign; in a sum, a subtracted term."""

    is_commutative = True

    def doit(self, **hints: Any) -> sympy.Expr:
        return -self.args[0].doit()


class Quotient(sympy.Expr):
    """A numerator over a denominator."""

    is_commutative = True

    def doit(self, **hints: Any) -> sympy.Expr:
        return self.args[0].doit() / self.args[1].doit()


class Degrees(sympy.Expr):
    """A number or symbol that is an angle in degrees."""

    is_commutative = True

    def doit(self, **hints: Any) -> sympy.Expr:
        return self.args[0].doit() * sympy.pi / 180


class Call(sympy.Expr):
    """A function of `FUNCTIONS`, or a curve, applied to its arguments."""

    is_commutative = True

    @classmethod
    def of(cls, name: str, *arguments: sympy.Expr) -> Call:
        return cls(Str(name), *arguments)

    @property
    def name(self) -> str:
        return str(self.args[0].name)

    @property
    def arguments(self) -> tuple[sympy.Expr, ...]:
        return tuple(self.args[1:])

    def doit(self, **hints: Any) -> sympy.Expr:
        function = FUNCTIONS[self.name].symbolic if self.name in FUNCTIONS else sympy.Function(self.name)
        return function(*(argument.doit() for argument in self.arguments))


class Summation(sympy.Expr):
    """A term summed over an index: `sum(term, index, first, last)`."""

    is_commutative = True

    def doit(self, **hints: Any) -> sympy.Expr:
        term, *limits = (argument.doit() for argument in self.args)
        return sympy.Sum(term, limits)


class Integral(Summation):
    """A definite integral, taken by trapezoids: `integral(term, variable, start, end)`."""

    def doit(self, **hints: Any) -> sympy.Expr:
        term, *limits = (argument.doit() for argument in self.args)
        return sympy.Integral(term, limits)


def rebuild(node: sympy.Expr, arguments: list[sympy.Expr]) -> sympy.Expr:
    """A node of the same kind over new arguments, still unevaluated."""
    if isinstance(node, sympy.Add | sympy.Mul | sympy.Pow):
        return node.func(*arguments, evaluate=False)
    return node.func(*arguments)
