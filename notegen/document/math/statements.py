"""The lines of mathematics that a note states about a quantity or a check."""

from __future__ import annotations

from itertools import groupby

from notegen.calc.checks import Comparison, Side
from notegen.calc.formula import Formula, Operand
from notegen.calc.quantity import Quantity
from notegen.document.math.atoms import number_row, symbol_row, with_unit
from notegen.document.math.nodes import EQUALS, Row, Sign, joined
from notegen.document.math.printer import substituted, symbolic
from notegen.i18n import _

_RELATIONS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}


def value_of(quantity: Quantity) -> Row:
    """`0,26 м`"""
    return with_unit(number_row(quantity.number), quantity.unit)


def equality(quantity: Quantity) -> Row:
    """`D = 0,26 м`"""
    return (*symbol_row(quantity.symbol), EQUALS, *value_of(quantity))


def definition(entry: Operand) -> Row:
    """`R = S/2`"""
    return _chain([symbol_row(entry.symbol), symbolic(formula_of(entry))])


def calculation(quantity: Quantity, *, with_formula: bool) -> Row:
    """`R = S/2 = 0,26/2 = 0,13 м`, or the same without `S/2`."""
    formula = formula_of(quantity)
    assert quantity.calculated is not None
    links = [symbol_row(quantity.symbol)]
    links += [symbolic(formula)] if with_formula else []
    links += [] if formula.has_curves else [substituted(formula)]
    return _chain(links, quantity.calculated, quantity.unit)


def inequality(comparison: Comparison) -> Row:
    """`σ = 145,6 МПа ≤ [σ] = 210 МПа`, with the relation that truly holds."""
    truth = comparison.truth()
    row = _side(truth.sides[0], comparison.unit)
    for relation, side in zip(truth.relations, truth.sides[1:], strict=True):
        row += (Sign(_RELATIONS[relation]), *_side(side, comparison.unit))
    return row


def requirement(comparison: Comparison) -> Row:
    """`≤ 210 МПа` or `6…11 м/с`: what the subject must be, for a table."""
    first, *_, last = (number_row(side.value) for side in comparison.sides)
    if len(comparison.sides) == 2:
        return (Sign(_RELATIONS[comparison.relations[0]], infix=False), *with_unit(last, comparison.unit))
    return (*first, *symbol_row("…"), *with_unit(last, comparison.unit))


def formula_of(entry: Operand) -> Formula:
    if entry.formula is None:
        raise ValueError(_("{key} has no formula to print", key=entry.key))
    return entry.formula


def _side(side: Side, unit: str) -> Row:
    return _chain([symbolic(side.formula), substituted(side.formula)], side.value, unit)


def _chain(links: list[Row], result: float | None = None, unit: str = "") -> Row:
    """Joined by `=`, with no link said twice running."""
    if result is not None:
        links = [*links, number_row(result)]
    links = [link for link, _ in groupby(links)]
    return joined([*links[:-1], with_unit(links[-1], unit)], EQUALS)
