"""Reading a number that may be text, with a decimal comma and a unit."""

from __future__ import annotations

import math
import re

from notegen.inputs.units import convert

_NUMBER_AND_UNIT = re.compile(
    r"""(?P<number> [+-]? (?: (?: \d{1,3} (?: \s\d{3} )+ | \d+ ) (?: [.,]\d+ )? | [.,]\d+ ) (?: [eE][+-]?\d+ )? )
        \s* (?P<unit> (?: [^\d\s.,] | (?<=\s) 1/ ) .* )?""",
    re.VERBOSE,
)


def read_number(raw: object, unit: str = "") -> float:
    """The finite number that `raw` states, in `unit`. Raises ValueError with the reason."""
    if isinstance(raw, str) and (found := _NUMBER_AND_UNIT.fullmatch(raw.strip().replace("−", "-"))):
        number = float(re.sub(r"\s", "", found["number"]).replace(",", "."))
        number = convert(number, found["unit"] or unit, unit)
    elif isinstance(raw, int | float) and not isinstance(raw, bool):
        number = float(str(raw))  # float() alone overflows on a huge integer
    else:
        raise ValueError("not a number")
    if not math.isfinite(number):
        raise ValueError("not a finite number")
    return number


def plain(number: float) -> str:
    """A number as a message or a variant file shows it."""
    return f"{number:.12g}"
