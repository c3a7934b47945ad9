"""The functions that a formula may call."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import sympy

from notegen.calc.rounding import SLACK


@dataclass(frozen=True)
class Function:
    printed: str
    scalar: Callable[..., float]
    symbolic: Callable[..., sympy.Expr]
    numpy_name: str
    variadic: bool = False


def _tangent(angle: float) -> float:
    # In floats tan(90°) is merely huge, and sin(180°) merely tiny.
    return _exact_zero(math.sin(angle), angle) / _exact_zero(math.cos(angle), angle)


def _exact_zero(value: float, angle: float) -> float:
    return 0.0 if abs(value) < 1e-14 * abs(angle) else value


FUNCTIONS = {
    "sin": Function("sin", lambda angle: _exact_zero(math.sin(angle), angle), sympy.sin, "sin"),
    "cos": Function("cos", lambda angle: _exact_zero(math.cos(angle), angle), sympy.cos, "cos"),
    "tan": Function("tg", _tangent, sympy.tan, "tan"),
    "asin": Function("arcsin", math.asin, sympy.asin, "arcsin"),
    "acos": Function("arccos", math.acos, sympy.acos, "arccos"),
    "atan": Function("arctg", math.atan, sympy.atan, "arctan"),
    "sinh": Function("sh", math.sinh, sympy.sinh, "sinh"),
    "cosh": Function("ch", math.cosh, sympy.cosh, "cosh"),
    "exp": Function("exp", math.exp, sympy.exp, "exp"),
    "ln": Function("ln", math.log, sympy.log, "log"),
    "lg": Function("lg", math.log10, lambda x: sympy.log(x, 10), "log10"),
    "abs": Function("||", abs, sympy.Abs, "abs"),
    "ceil": Function("⌈⌉", lambda x: math.ceil(x - SLACK), sympy.ceiling, "ceil"),
    "floor": Function("⌊⌋", lambda x: math.floor(x + SLACK), sympy.floor, "floor"),
    "min": Function("min", min, sympy.Min, "minimum", variadic=True),
    "max": Function("max", max, sympy.Max, "maximum", variadic=True),
}
SYNONYMS = {"tg": "tan", "arcsin": "asin", "arccos": "acos", "arctg": "atan", "log": "ln", "log10": "lg"}
TAKES_ANGLE = frozenset({"sin", "cos", "tan"})
GIVES_ANGLE = frozenset({"asin", "acos", "atan"})
