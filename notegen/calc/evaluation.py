"""The value of an expression, found by walking its tree."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from operator import mul
from typing import Any

from sympy.core import Add, Expr, Mul, Pow, Symbol
from sympy.core.numbers import pi

from notegen.calc.expression import Call, Degrees, Integral, Literal, Negative, Quotient, Summation
from notegen.calc.functions import FUNCTIONS

TRAPEZOIDS = 720


class Calculator:
    """Works out an expression over numbers. Raises ArithmeticError or ValueError where it has no value."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = values

    def value(self, node: Expr) -> Any:
        match node:
            case Symbol():
                return self._values[node.name]
            case Literal():
                return float(node.text)
            case Mul():
                return reduce(mul, map(self.value, node.args))
            case Add():
                return self._add([self.value(term) for term in node.args])
            case Quotient():
                return self.value(node.args[0]) / self.value(node.args[1])
            case Pow():
                return self._power(self.value(node.base), self.value(node.exp))
            case Negative():
                return -self.value(node.args[0])
            case Degrees():
                return self.value(node.args[0]) * math.pi / 180
            case Call():
                return self._call(node.name, [self.value(argument) for argument in node.arguments])
            case Summation():
                return self._summation(node)
        assert node is pi
        return math.pi

    def _add(self, terms: Sequence[Any]) -> Any:
        # Digits below the terms' own precision are noise: 0.1 + 0.2 - 0.3 is 0 on a calculator.
        largest = max(map(abs, terms))
        return round(math.fsum(terms), 14 - math.ceil(math.log10(largest))) if largest else 0.0

    def _power(self, base: Any, exponent: Any) -> Any:
        return math.pow(base, exponent)

    def _call(self, name: str, arguments: Sequence[Any]) -> Any:
        return FUNCTIONS[name].scalar(*arguments)

    def _summation(self, node: Summation) -> Any:
        raise ValueError("a sum or an integral needs a curve")


class ArrayCalculator(Calculator):
    """Works out an expression over arrays, in which `curves` may be called. numpy loads only when it is used."""

    def __init__(self, values: Mapping[str, Any], curves: Mapping[str, Callable[[Any], Any]]) -> None:
        import numpy

        super().__init__(values)
        self._curves = curves
        self._numpy = numpy

    def result(self, node: Expr) -> Any:
        with self._numpy.errstate(divide="raise", over="raise", invalid="raise"):
            return self.value(node)

    def _add(self, terms: Sequence[Any]) -> Any:
        return sum(terms)

    def _power(self, base: Any, exponent: Any) -> Any:
        return self._numpy.power(base, exponent)

    def _call(self, name: str, arguments: Sequence[Any]) -> Any:
        if name not in FUNCTIONS:
            return self._curves[name](*arguments)
        function = getattr(self._numpy, FUNCTIONS[name].numpy_name)
        return reduce(function, arguments) if FUNCTIONS[name].variadic else function(*arguments)

    def _summation(self, node: Summation) -> Any:
        term, index, first, last = node.args
        start, end, is_integral = self.value(first), self.value(last), isinstance(node, Integral)
        points = self._numpy.linspace(start, end, TRAPEZOIDS + 1) if is_integral else self._numpy.arange(start, end + 1)
        # The index runs along a new first axis, so the whole sum is one array operation.
        other_axes = max(map(self._numpy.ndim, self._values.values()), default=0)
        terms = ArrayCalculator(
            {**self._values, index.name: points.reshape(-1, *[1] * other_axes)}, self._curves
        ).value(term)
        total = terms.sum(axis=0)
        return (total - (terms[0] + terms[-1]) / 2) * (end - start) / TRAPEZOIDS if is_integral else total
