"""The lines of a `calc` block.

F_t = 2000*T/d_1  [Н]      # a step
x = a/3           [мм; 6]  # to six digits
T                 [Н·м]    # a given, which [inputs] supplies
σ <= σ_доп                 # a check
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto
from itertools import accumulate

from notegen.calc.functions import FUNCTIONS
from notegen.calc.rounding import DIGITS, MOST_DIGITS
from notegen.i18n import _
from notegen.own import limits

NAME = re.compile(r"[^\W\d_]\w*")
_NUMBER = re.compile(r"-? ?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,2})?")
_UNIT = re.compile(r"\[(?P<unit>[^\[\];]*)(?:;\s*(?P<digits>[0-9]{1,3})\s*)?\]$")
_SPELLINGS = str.maketrans({"·": "*", "⋅": "*", "×": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "\u00a0": " "})
_POWER = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(\d+),(?=\d)")
_SEVERAL_ARGUMENTS = re.compile(r"\b(?:min|max|hypot)\s*\(")
_RESERVED = {"pi", "π", "sqrt", "hypot", "sum", "integral", "and", "is", *FUNCTIONS}


class Kind(Enum):
    STEP = auto()
    GIVEN = auto()
    CHECK = auto()


@dataclass(frozen=True)
class CalcLine:
    kind: Kind
    key: str
    formula: str
    name: str
    unit: str
    digits: int
    where: str
    """The file and the line."""

    @property
    def is_constant(self) -> bool:
        return self.kind is Kind.STEP and _NUMBER.fullmatch(self.formula) is not None


def read_line(text: str, where: str) -> CalcLine | None:
    """None for a line with nothing to calculate. Raises ValueError with the cause."""
    body, _hash, comment = (part.strip() for part in text.partition("#"))
    if not body:
        return None
    if len(body) > limits.FORMULA_LENGTH:
        raise ValueError(_("the formula is over the limit of {limit} characters", limit=limits.FORMULA_LENGTH))
    unit, digits = "", DIGITS
    if found := _UNIT.search(body):
        body, unit, digits = body[: found.start()].strip(), found["unit"].strip(), int(found["digits"] or DIGITS)
        unit = "°" if unit.rstrip(".") in ("град", "deg") else unit
    if not 1 <= digits <= MOST_DIGITS:
        raise ValueError(_("got {digits} digits; allowed: 1 to {most}", digits=digits, most=MOST_DIGITS))

    body = _as_formula(body)
    if re.search("[<>]", body):
        return CalcLine(Kind.CHECK, body, body, re.sub(r"^[Уу]мова\b\s*", "", comment), unit, digits, where)
    key, equals, formula = (part.strip() for part in body.partition("="))
    if not NAME.fullmatch(key):
        raise ValueError(_("{text!r} is none of: name = formula, an inequality, a given's name", text=body))
    if key in _RESERVED:
        raise ValueError(_("{name} is the name of a function or a constant", name=key))
    return CalcLine(Kind.STEP if equals else Kind.GIVEN, key, formula, comment, unit, digits, where)


def _as_formula(text: str) -> str:
    """From the way that a formula is written by hand."""
    text = _POWER.sub(lambda power: f"**({power[0].translate(_SUPERSCRIPTS)})", text.translate(_SPELLINGS))
    if max(accumulate({"(": 1, ")": -1}.get(sign, 0) for sign in text), default=0) > limits.FORMULA_DEPTH:
        raise ValueError(_("the brackets are nested over the limit of {limit}", limit=limits.FORMULA_DEPTH))
    if ";" not in text and _DECIMAL_COMMA.search(text) and _SEVERAL_ARGUMENTS.search(text):
        raise ValueError(_("a comma between digits may be a decimal one or part two arguments; part them with ;"))
    return " ".join(_DECIMAL_COMMA.sub(r"\1.", text).replace(";", ",").split())
