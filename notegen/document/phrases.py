"""Quantities as they read in a sentence or a table cell."""

from __future__ import annotations

import re
from dataclasses import replace

from notegen.calc.formula import Operand
from notegen.calc.quantity import Curve, Quantity
from notegen.calc.rounding import significant
from notegen.document.inlines import Content, Math, Text
from notegen.document.math import statements
from notegen.document.math.atoms import number_row, symbol_row, unit_row
from notegen.document.math.nodes import Fence, Words
from notegen.document.math.printer import symbolic
from notegen.inputs.domains import Range
from notegen.inputs.units import convert
from notegen.notation.numbers import decimal_text


def value(quantity: Quantity) -> Content:
    """`0,26 м`, or an option's Ukrainian name."""
    if isinstance(quantity.value, str | tuple):
        return (Text(quantity.label),)
    return (Math(statements.value_of(quantity)),)


def number(quantity: Quantity | float, places: int | None = None) -> Content:
    """The number alone; in a table's column, to a fixed number of decimals."""
    amount = quantity.number if isinstance(quantity, Quantity) else quantity
    return (Math(number_row(amount)) if places is None else Text(decimal_text(amount, places)),)


def symbol(entry: Operand) -> Content:
    """The symbol, in a sentence that says what it is."""
    return (Math(symbol_row(entry.symbol), explains=(entry.symbol, entry.key)),)


def equality(quantity: Quantity) -> Content:
    """`D = 0,26 м`, in a sentence that says what it is."""
    return (Math(statements.equality(quantity), explains=(quantity.symbol, quantity.key)),)


def name(entry: Operand, capital: bool = False) -> Content:
    """The Ukrainian name. A lone Latin letter in it is a symbol, unless it is a Roman numeral."""
    text = entry.name[:1].upper() + entry.name[1:] if capital else entry.name
    pieces = re.split(r"(?<= )([A-HJ-UWYZa-z])(?= |$)", text)
    return tuple(Math(symbol_row(piece)) if index % 2 else Text(piece) for index, piece in enumerate(pieces) if piece)


def unit(entry: Operand) -> Content:
    """`, мм` to follow a name or a symbol; nothing if there is no unit."""
    return (Text(", "), Math(unit_row(entry.unit))) if entry.unit else ()


def in_unit(entry: Operand, to: str) -> Operand:
    """The same quantity or curve in another unit, for showing. One with no unit stays as it is."""
    if not entry.unit:
        return entry
    if isinstance(entry, Curve):
        scale = convert(1, entry.unit, to)
        return replace(entry, unit=to, function=lambda points: scale * entry(points))
    default = convert(entry.default, entry.unit, to) if isinstance(entry.default, int | float) else None
    advice = entry.advice and replace(entry.advice, scale=entry.advice.scale * convert(1, entry.unit, to))
    return replace(entry, unit=to, value=convert(entry.number, entry.unit, to), default=default, advice=advice)


def by_default(choice: Quantity) -> Quantity:
    """The choice as its rule alone would have it."""
    return choice if choice.default is None else replace(choice, value=choice.default)


def limits(choice: Quantity) -> Content:
    """`156–208`: the advised range, else the allowed one; nothing if it has neither."""
    if choice.advice:
        low, high = (significant(limit) for limit in choice.advice.limits)
    elif isinstance(choice.allowed, Range):
        low, high = choice.allowed.low, choice.allowed.high
    else:
        return ()
    return (Text(f"{decimal_text(low)}–{decimal_text(high)}"),)


def proportion(choice: Quantity) -> Content:
    """`(0,6…0,8)D`: the advised range as a share of another size; nothing if it is not one."""
    advice = choice.advice
    if advice is None or advice.base is None:
        return ()
    return (Math((Fence((*number_row(advice.low), Words("…"), *number_row(advice.high))), *symbolic(advice.base))),)
