"""Symbols, numbers and units as rows of math."""

from __future__ import annotations

import re
from functools import lru_cache

from notegen.calc.angles import DEGREE
from notegen.document.math.nodes import NEGATION, TIMES, Digits, Fence, Letters, Node, Row, Script, Sign, Words
from notegen.notation.numbers import MINUS, NBSP, mantissa_and_power
from notegen.notation.symbols import parse_symbol, spell_numerals

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, f"0123456789{MINUS}")

_PIECE = re.compile(
    r"\[(?P<bracketed>[^\]]+)\]|(?P<digits>\d+(?:,\d+)?)|(?P<letters>[A-Za-zΑ-ω]+′*)|[^\dA-Za-zΑ-ω\[]+|\["
)
# Latin words stay upright. LibreOffice would also read the short ones listed here as operators.
_WORD = re.compile(r"[a-z]{3,}|tg|l[gnelt]|i[nm]|or|to|g[egt]|ni|re|wp|HB", re.IGNORECASE)
_SIGNS = {"-": MINUS, "*": "·", "<=": "≤", ">=": "≥"} | {sign: sign for sign in "+−·×=<>≤≥≈"}


@lru_cache(maxsize=4096)
def symbol_row(notation: str) -> Row:
    """A symbol such as `σ_доп` or `[σ]_H`; or several with signs between them, set off by spaces: `p - P_0`."""
    if " " in notation.strip():
        words = notation.split()
        row: list[Node] = []
        for previous, word in zip(["", *words], words, strict=False):
            if word in _SIGNS:
                row.append(Sign(_SIGNS[word], infix=bool(previous) and previous not in _SIGNS))
            else:
                row += [Words(NBSP)] if previous and previous not in _SIGNS else []
                row += symbol_row(word)
        return tuple(row)
    if notation.startswith("[") and notation.endswith("]"):
        return (Fence(symbol_row(notation[1:-1]), "[]"),)
    symbol = parse_symbol(notation)
    base = _pieces(symbol.base)
    if not symbol.index and not symbol.upper_index:
        return base
    return (Script(base, _pieces(symbol.index), _pieces(symbol.upper_index)),)


@lru_cache(maxsize=1024)
def number_row(value: float) -> Row:
    mantissa, power = mantissa_and_power(abs(value))
    row = scientific_row(mantissa, power) if power else (Digits(mantissa),)
    return (NEGATION, *row) if value < 0 else row


def scientific_row(mantissa: str, power: int) -> Row:
    exponent: Row = (NEGATION, Digits(str(-power))) if power < 0 else (Digits(str(power)),)
    ten = Script((Digits("10"),), upper=exponent)
    return (ten,) if mantissa == "1" else (Digits(mantissa), Sign(TIMES.text, infix=False), ten)


def with_unit(number: Row, unit: str) -> Row:
    """A number and its unit. A degree sign is one upright piece with the digits, or LibreOffice leaves a gap."""
    if unit == DEGREE and isinstance(last := number[-1], Digits):
        return (*number[:-1], Words(last.text + DEGREE))
    return (*number, *unit_row(NBSP + unit)) if unit else number


@lru_cache(maxsize=512)
def unit_row(unit: str) -> Row:
    """Upright, with true exponents: not every font has a superscript minus."""
    row: list[Node] = []
    for text, exponent in re.findall(f"([^{SUPERSCRIPTS}]+)([{SUPERSCRIPTS}]*)", unit):
        power = exponent.translate(FROM_SUPERSCRIPT)
        upper: Row = (NEGATION, Digits(power[1:])) if power.startswith(MINUS) else (Digits(power),)
        row.append(Script((Words(text),), upper=upper) if power else Words(text))
    return tuple(row)


def _pieces(text: str) -> Row:
    row: list[Node] = []
    for piece in _PIECE.finditer(text):
        if piece["bracketed"]:
            row.append(Fence(symbol_row(piece["bracketed"]), "[]"))
        elif piece["digits"]:
            row.append(Digits(piece[0]))
        elif piece["letters"] and not _WORD.fullmatch(piece[0]):
            row.append(Letters(piece[0]))
        else:
            row.append(Words(spell_numerals(piece[0])))
    return tuple(row)
