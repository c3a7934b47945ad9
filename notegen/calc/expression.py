"""The sympy nodes that keep a formula as its author wrote it.

Sums, products and powers are sympy's own, unevaluated. sympy has no node for a number's spelling, a minus sign or
a fraction bar, and reorders the arguments of `Min` and `Max`, so those are defined here. `doit()` turns any of them
into an ordinary sympy expression.
"""

from __future__ import annotations

import operator
from importlib import import_module
from typing import Any

from sympy.core import Add, AtomicExpr, Expr, Function, Mul, Pow, Rational
from sympy.core.numbers import pi
from sympy.core.symbol import Str

from notegen.calc.functions import FUNCTIONS


class Literal(AtomicExpr):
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

    def doit(self, **hints: Any) -> Expr:
        return Rational(self.text)


class Negative(Expr):
    """A minus sign; in a sum, a subtracted term."""

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        return -self.args[0].doit()


class Quotient(Expr):
    """A numerator over a denominator."""

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        return self.args[0].doit() / self.args[1].doit()


class Degrees(Expr):
    """A number or symbol that is an angle in degrees."""

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        return self.args[0].doit() * pi / 180


class Call(Expr):
    """A function of `FUNCTIONS`, or a curve, applied to its arguments."""

    is_commutative = True

    @classmethod
    def of(cls, name: str, *arguments: Expr) -> Call:
        return cls(Str(name), *arguments)

    @property
    def name(self) -> str:
        return str(self.args[0].name)

    @property
    def arguments(self) -> tuple[Expr, ...]:
        return tuple(self.args[1:])

    def doit(self, **hints: Any) -> Expr:
        function = _from_sympy(FUNCTIONS[self.name].sympy_name) if self.name in FUNCTIONS else Function(self.name)
        base = (10,) if self.name == "lg" else ()
        return function(*(argument.doit() for argument in self.arguments), *base)


class Summation(Expr):
    """A term summed over an index: `sum(term, index, first, last)`."""

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        term, *limits = (argument.doit() for argument in self.args)
        return _from_sympy("Sum")(term, limits)


class Integral(Summation):
    """A definite integral, taken by trapezoids: `integral(term, variable, start, end)`."""

    def doit(self, **hints: Any) -> Expr:
        term, *limits = (argument.doit() for argument in self.args)
        return _from_sympy("Integral")(term, limits)


def rebuild(node: Expr, arguments: list[Expr]) -> Expr:
    """A node of the same kind over new arguments, still unevaluated."""
    if all(map(operator.is_, arguments, node.args)):
        return node
    if isinstance(node, Add | Mul | Pow):
        return node.func(*arguments, evaluate=False)
    return node.func(*arguments)


def _from_sympy(name: str) -> Any:
    """What lies outside sympy's core, and is slow to import."""
    return getattr(import_module("sympy"), name)
