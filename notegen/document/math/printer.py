"""Prints a formula's expression with symbols, or with numbers in their place."""

from __future__ import annotations

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from sympy.core import Add, Expr, Mul, Pow, Symbol

from notegen.calc.angles import DEGREE
from notegen.calc.expression import Call, Degrees, Literal, Negative, Quotient, Summation
from notegen.calc.formula import Formula
from notegen.calc.functions import FUNCTIONS
from notegen.calc.quantity import Quantity
from notegen.document.math import nodes
from notegen.document.math.atoms import number_row, scientific_row, symbol_row, with_unit
from notegen.document.math.nodes import Row
from notegen.notation.numbers import NBSP, spell_digits


class Binding(IntEnum):
    """How tightly a piece holds together. A negative number binds like a sum."""

    SUM = 1
    PRODUCT = 2
    FRACTION = 3
    APPLICATION = 4
    POWER = 5
    ATOM = 6


class Piece(NamedTuple):
    row: Row
    binding: Binding


def symbolic(formula: Formula) -> Row:
    return _SymbolicPrinter(formula).row(formula.expression)


def substituted(formula: Formula) -> Row:
    return _SubstitutionPrinter(formula).row(formula.expression)


class _SymbolicPrinter:
    def __init__(self, formula: Formula) -> None:
        self._operands = formula.operands
        self._in_exponent = False

    def row(self, node: Expr, at_least: Binding = Binding.SUM) -> Row:
        """The node's row, in brackets if it binds more loosely than its place needs."""
        piece = self._print(node)
        return piece.row if piece.binding >= at_least else (nodes.Fence(piece.row),)

    def _print(self, node: Expr) -> Piece:
        piece: Piece = getattr(self, f"_print_{type(node).__name__}")(node)
        return piece

    def _print_Symbol(self, node: Symbol) -> Piece:
        notation = self._operands[node.name].symbol if node.name in self._operands else node.name
        compound = "/" in notation or " " in notation
        return Piece(symbol_row(notation), Binding.PRODUCT if compound else Binding.ATOM)

    def _print_Pi(self, node: Expr) -> Piece:
        return Piece((nodes.Letters("π"),), Binding.ATOM)

    def _print_Literal(self, node: Literal) -> Piece:
        return _literal(node.text)

    def _print_Degrees(self, node: Degrees) -> Piece:
        piece = self._print(node.args[0])
        if self._stays_symbol(node.args[0]):
            return piece
        if isinstance(piece.row[-1], nodes.Digits):
            return Piece(with_unit(piece.row, DEGREE), min(piece.binding, Binding.POWER))
        return Piece((nodes.Fence(piece.row), nodes.Words(DEGREE)), Binding.POWER)

    def _print_Negative(self, node: Negative) -> Piece:
        return Piece((nodes.NEGATION, *self.row(node.args[0], Binding.PRODUCT)), Binding.SUM)

    def _print_Add(self, node: Add) -> Piece:
        first, *others = node.args
        row = self.row(first, Binding.PRODUCT if isinstance(first, Add) else Binding.SUM)
        for term in others:
            sign, term = (nodes.MINUS, term.args[0]) if isinstance(term, Negative) else (nodes.PLUS, term)
            row += (sign, *self.row(term, Binding.PRODUCT))
        return Piece(row, Binding.SUM)

    def _print_Mul(self, node: Mul) -> Piece:
        # A sum sign reaches to the end of its product, so only the last factor may be one without brackets.
        rows = [
            (nodes.Fence(self.row(factor)),)
            if isinstance(factor, Summation) and index < len(node.args)
            else self.row(factor, Binding.PRODUCT)
            for index, factor in enumerate(node.args, start=1)
        ]
        return Piece(nodes.joined(rows, nodes.TIMES), Binding.PRODUCT)

    def _print_Quotient(self, node: Quotient) -> Piece:
        numerator, denominator = node.args
        if self._in_exponent:
            slashed = (*self.row(numerator, Binding.PRODUCT), nodes.Words("/"), *self.row(denominator, Binding.POWER))
            return Piece(slashed, Binding.PRODUCT)
        return Piece((nodes.Fraction(self.row(numerator), self.row(denominator)),), Binding.FRACTION)

    def _print_Pow(self, node: Pow) -> Piece:
        base, exponent = node.args
        if (degree := _root_degree(exponent)) is not None:
            shown = () if _is_literal(degree, "2") else self._exponent(degree)
            return Piece((nodes.Radical(self.row(base), shown),), Binding.POWER)
        upper = self._exponent(exponent)
        if isinstance(base, Call) and base.name in ("sin", "cos", "tan") and isinstance(exponent, Literal):
            return self._application(base, upper)
        row = self.row(base, Binding.ATOM)
        match row:
            case (nodes.Script(upper=()) as indexed,):
                return Piece((nodes.Script(indexed.base, indexed.lower, upper),), Binding.POWER)
            case (nodes.Script(),):
                row = (nodes.Fence(row),)
        return Piece((nodes.Script(row, upper=upper),), Binding.POWER)

    def _print_Call(self, node: Call) -> Piece:
        if node.name not in FUNCTIONS:
            curve = symbol_row(self._operands[node.name].symbol)
            return Piece((*curve, nodes.Fence(self.row(node.arguments[0]))), Binding.POWER)
        if not (brackets := FUNCTIONS[node.name].printed).isalpha():
            return Piece((nodes.Fence(self.row(node.arguments[0]), brackets),), Binding.ATOM)
        return self._application(node)

    def _print_Summation(self, node: Summation) -> Piece:
        term, index, first, last = node.args
        lower = (*self.row(index), nodes.EQUALS, *self.row(first))
        return Piece((nodes.BigSum(self.row(term, Binding.PRODUCT), lower, self.row(last)),), Binding.PRODUCT)

    def _print_Integral(self, node: Summation) -> Piece:
        term, variable, start, end = node.args
        body = (*self.row(term, Binding.PRODUCT), nodes.Words(f"{NBSP}d"), *self.row(variable))
        return Piece((nodes.BigSum(body, self.row(start), self.row(end), sign="∫"),), Binding.PRODUCT)

    def _stays_symbol(self, node: Expr) -> bool:
        return isinstance(node, Symbol)

    def _application(self, node: Call, power: Row = ()) -> Piece:
        name: Row = (nodes.Words(FUNCTIONS[node.name].printed),)
        if len(node.arguments) > 1:
            listed = nodes.joined([self.row(argument) for argument in node.arguments], nodes.Words(f";{NBSP}"))
            body: Row = (nodes.Fence(listed),)
        else:
            (argument,) = node.arguments
            bare = isinstance(argument, Degrees | Quotient) and not self._in_exponent
            body = self.row(argument, Binding.FRACTION if bare else Binding.ATOM)
        name = (nodes.Script(name, upper=power),) if power else name
        return Piece((nodes.Application(name, body),), Binding.APPLICATION)

    def _exponent(self, node: Expr) -> Row:
        outer, self._in_exponent = self._in_exponent, True
        row = self.row(node)
        self._in_exponent = outer
        return row


class _SubstitutionPrinter(_SymbolicPrinter):
    def _print_Symbol(self, node: Symbol) -> Piece:
        operand = self._operands.get(node.name)
        return _number(number_row(operand.number)) if isinstance(operand, Quantity) else super()._print_Symbol(node)

    def _stays_symbol(self, node: Expr) -> bool:
        return isinstance(node, Symbol) and not isinstance(self._operands.get(node.name), Quantity)


@lru_cache(maxsize=1024)
def _literal(text: str) -> Piece:
    mantissa, _, power = text.lower().partition("e")
    digits = spell_digits(mantissa)
    return _number(scientific_row(digits, int(power)) if power else (nodes.Digits(digits),))


def _number(row: Row) -> Piece:
    if row[0] == nodes.NEGATION:
        return Piece(row, Binding.SUM)
    if len(row) > 1:
        return Piece(row, Binding.PRODUCT)
    return Piece(row, Binding.POWER if isinstance(row[0], nodes.Script) else Binding.ATOM)


def _is_literal(node: Expr, text: str) -> bool:
    return isinstance(node, Literal) and node.text == text


def _root_degree(exponent: Expr) -> Expr | None:
    """`x**(1/3)` prints as a root."""
    if isinstance(exponent, Quotient) and _is_literal(exponent.args[0], "1"):
        degree = exponent.args[1]
        if isinstance(degree, Symbol) or (isinstance(degree, Literal) and degree.text.isdigit()):
            return degree
    return None
