"""The likely cause of a wrong number."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from notegen.calc.evaluation import Calculator
from notegen.calc.formula import Formula
from notegen.calc.functions import GIVES_ANGLE, TAKES_ANGLE
from notegen.calc.quantity import Quantity
from notegen.i18n import _
from notegen.inputs.domains import Value

_RADIAN = 180 / math.pi


def likely_slip(answer: Value, expected: Value, formula: Formula | None, tolerance: float) -> str:
    """Nothing if no usual slip gives this answer."""
    if isinstance(answer, str | tuple) or isinstance(expected, str | tuple) or not (answer and expected):
        return ""

    def gives(number: float) -> bool:
        return math.isclose(answer, number, rel_tol=max(tolerance, 0.002))

    power = round(math.log10(abs(answer)) - math.log10(abs(expected)))
    if gives(-expected):
        return _("the sign is wrong")
    if 0 < abs(power) < 30 and gives(expected * 10.0**power):
        return _("a power of ten: the answer is 10^{power} times the right one; check the units", power=power)
    if any(map(gives, (expected * _RADIAN, expected / _RADIAN, *_in_the_wrong_mode(formula)))):
        return _("degrees and radians are mixed up; check the calculator's mode")
    return ""


def _in_the_wrong_mode(formula: Formula | None) -> list[float]:
    if formula is None or formula.has_curves:
        return []
    values = {name: each.number for name, each in formula.operands.items() if isinstance(each, Quantity)}
    results = []
    for factor in (_RADIAN, 1 / _RADIAN):
        with suppress(ArithmeticError, ValueError):
            results.append(
                _WrongMode(values, factor).value(formula.expression) * (_RADIAN if formula.to_degrees else 1)
            )
    return results


class _WrongMode(Calculator):
    def __init__(self, values: Mapping[str, Any], factor: float) -> None:
        super().__init__(values)
        self._factor = factor

    def _call(self, name: str, arguments: Sequence[Any]) -> Any:
        if name in TAKES_ANGLE:
            return super()._call(name, [arguments[0] * self._factor])
        return super()._call(name, arguments) / (self._factor if name in GIVES_ANGLE else 1)
