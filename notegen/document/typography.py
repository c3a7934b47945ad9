"""The no-break spaces of Ukrainian typesetting, so that a template's author need not type them."""

from __future__ import annotations

import re

from notegen.notation.numbers import NBSP

_GLUED = re.compile(
    r"""[ ](?=—)                                    # a dash never starts a line
      | (?<=[№§])[ ]
      | (?<=\d)[ ](?=[%°]|(?:[кМм]?(?:Вт|Па|Н)|[мдс]?м|кг|год|К|с|рис|табл|дод)\b)
      | (?<=\b[А-ЯІЇЄҐ]\.)[ ](?=[А-ЯІЇЄҐЭ]\.)       # initials
      | (?<=ГОСТ)[ ] | (?<=ДСТУ)[ ]""",
    re.VERBOSE,
)


def glue(text: str) -> str:
    return _GLUED.sub(NBSP, text)


def glue_end(text: str) -> str:
    """For the text before a number that it introduces: «таблиці 2.1», «формулою (3.2)», «… [4]»."""
    return re.sub(r" (?=[(\[]?$)", NBSP, text)
