"""A formula bound to the quantities that it names."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sympy.core import Expr, Symbol

from notegen.calc.angles import DEGREE, mark_angles
from notegen.calc.evaluation import ArrayCalculator, Calculator
from notegen.calc.parsing import FormulaError, names_in, parse
from notegen.calc.quantity import Curve, Quantity
from notegen.errors import CalculationError
from notegen.i18n import _

Operand = Quantity | Curve


@dataclass(frozen=True)
class Formula:
    """One expression, from which the symbolic form, the substitution and the value all come."""

    key: str
    text: str
    expression: Expr
    operands: Mapping[str, Operand]
    to_degrees: bool

    @classmethod
    def bind(cls, key: str, text: str, find: Callable[[str], Operand], unit: str = "") -> Formula:
        """Parse `text` for the step `key`, whose result is in `unit`, and look its names up with `find`."""
        try:
            expression = parse(text)
            operands = {name: find(name) for name in names_in(expression)}
        except (FormulaError, LookupError) as error:
            raise CalculationError(key, str(error)) from None
        in_degrees = frozenset(name for name, operand in operands.items() if operand.unit == DEGREE)
        expression, to_degrees = mark_angles(expression, in_degrees, unit)
        return cls(key, text, expression, operands, to_degrees)

    @property
    def sole_operand(self) -> Operand | None:
        """The quantity named, if the formula is nothing but a name."""
        return self.operands[self.expression.name] if isinstance(self.expression, Symbol) else None

    @property
    def inputs(self) -> tuple[str, ...]:
        """The keys that the result depends on."""
        return tuple(dict.fromkeys(operand.key for operand in self.operands.values() if operand.key != self.key))

    @property
    def has_curves(self) -> bool:
        return any(isinstance(operand, Curve) for operand in self.operands.values())

    def value(self) -> float:
        """The unrounded result. Raises CalculationError, naming the step and its inputs, if there is none."""
        return float(self._evaluate(None))

    def values_at(self, points: Any) -> Any:
        """The result at each of an array of points, for a formula over curves."""
        return self._evaluate(points)

    def _evaluate(self, points: Any) -> Any:
        values: dict[str, Any] = {name: q.number for name, q in self.operands.items() if isinstance(q, Quantity)}
        curves = {name: curve for name, curve in self.operands.items() if isinstance(curve, Curve)}
        try:
            if curves:
                values |= {name: curve(points) for name, curve in curves.items() if points is not None}
                result = ArrayCalculator(values, curves).result(self.expression)
            elif not math.isfinite(result := Calculator(values).value(self.expression)):
                raise OverflowError
        except ZeroDivisionError:
            raise self._undefined(_("divides by zero")) from None
        except OverflowError:
            raise self._undefined(_("is too large to work out")) from None
        except (ArithmeticError, ValueError):
            raise self._undefined(_("has no real value")) from None
        except KeyError as error:
            raise self._undefined(_("uses {name} as what it is not", name=error.args[0])) from None
        return result * 180 / math.pi if self.to_degrees else result

    def _undefined(self, reason: str) -> CalculationError:
        inputs = ", ".join(str(operand) for operand in self.operands.values() if isinstance(operand, Quantity))
        return CalculationError(
            self.key, f"{self.text} {reason}" + (_(" for {inputs}", inputs=inputs) if inputs else "")
        )
