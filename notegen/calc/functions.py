"""The functions that a formula may call."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from notegen.calc.rounding import SLACK


@dataclass(frozen=True)
class Function:
    printed: str
    scalar: Callable[..., float]
    sympy_name: str
    numpy_name: str
    variadic: bool = False


def _tangent(angle: float) -> float:
    # In floats tan(90°) is merely huge, and sin(180°) merely tiny.
    return _exact_zero(math.sin(angle), angle) / _exact_zero(math.cos(angle), angle)


def _exact_zero(value: float, angle: float) -> float:
    return 0.0 if abs(value) < 1e-14 * abs(angle) else value


FUNCTIONS = {
    "sin": Function("sin", lambda angle: _exact_zero(math.sin(angle), angle), "sin", "sin"),
    "cos": Function("cos", lambda angle: _exact_zero(math.cos(angle), angle), "cos", "cos"),
    "tan": Function("tg", _tangent, "tan", "tan"),
    "asin": Function("arcsin", math.asin, "asin", "arcsin"),
    "acos": Function("arccos", math.acos, "acos", "arccos"),
    "atan": Function("arctg", math.atan, "atan", "arctan"),
    "sinh": Function("sh", math.sinh, "sinh", "sinh"),
    "cosh": Function("ch", math.cosh, "cosh", "cosh"),
    "exp": Function("exp", math.exp, "exp", "exp"),
    "ln": Function("ln", math.log, "log", "log"),
    "lg": Function("lg", math.log10, "log", "log10"),
    "abs": Function("||", abs, "Abs", "abs"),
    "ceil": Function("⌈⌉", lambda x: math.ceil(x - SLACK), "ceiling", "ceil"),
    "floor": Function("⌊⌋", lambda x: math.floor(x + SLACK), "floor", "floor"),
    "min": Function("min", min, "Min", "minimum", variadic=True),
    "max": Function("max", max, "Max", "maximum", variadic=True),
}
SYNONYMS = {"tg": "tan", "arcsin": "asin", "arccos": "acos", "arctg": "atan", "log": "ln", "log10": "lg"}
TAKES_ANGLE = frozenset({"sin", "cos", "tan"})
GIVES_ANGLE = frozenset({"asin", "acos", "atan"})
