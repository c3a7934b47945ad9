"""A formula's result, as it is printed and as it is carried on."""

from __future__ import annotations

from notegen.calc.formula import Formula
from notegen.calc.quantity import Kind, Quantity
from notegen.calc.rounding import MOST_DIGITS, significant
from notegen.calc.series import Rounding


def calculated(formula: Formula, digits: int, rounding: Rounding | None) -> Quantity:
    """A nameless step. With `rounding`, its value is the size adopted for the printed result."""
    exact = formula.value()
    # A formula that only renames a value keeps all its digits.
    value = printed = exact if formula.sole_operand else significant(exact, digits)
    if rounding:
        value = rounding.pick(exact)
        # 0.12549 goes to 0.125, so it must not be printed as 0.1255.
        while rounding.pick(printed) != value and digits < MOST_DIGITS:
            digits += 1
            printed = significant(exact, digits)
    source = rounding.source if rounding else ""
    return Quantity(
        formula.key,
        value,
        Kind.STEP,
        formula=formula,
        calculated=printed,
        source=source,
        depends_on=formula.inputs,
        rounding=rounding,
    )
