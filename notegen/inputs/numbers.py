"""Reading a number that may be text: with a decimal comma, grouped digits, a power of ten and a unit."""

from __future__ import annotations

import math
import re

from notegen.i18n import _
from notegen.inputs.units import convert

_SIGNS = str.maketrans("−–—‑", "----")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER_AND_UNIT = re.compile(
    r"""(?P<digits> [+-]? \s? (?: (?: [0-9]{1,3} (?: [\s'’][0-9]{3} )+ | [0-9]+ ) (?: [.,][0-9]+ )? | [.,][0-9]+ ) )
        (?: [eEеЕ] (?P<e> [+-]?[0-9]{1,4} )
          | (?P<times> \s* [·⋅∙×xх*] \s* 10 )?
            (?: (?P<raised> [⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,4} ) | \s* (?:\^|\*\*) \s* \(? (?P<caret> [+-]?[0-9]{1,4} ) \)? ) )?
        \s* (?P<unit> (?: [^\W\d] | [%°/] | (?<=\s) 1/ ) .* )?""",
    re.VERBOSE,
)
_TWO_SEPARATORS = re.compile(r"[+-]?\d+(?:[.,]\d+){2,}.*")


def read_number(raw: object, unit: str = "") -> float:
    """The finite number that `raw` states, in `unit`. Raises ValueError with the reason."""
    number, typed_unit = split_number(raw)
    return _finite(convert(number, typed_unit or unit, unit))


def split_number(raw: object) -> tuple[float, str]:
    """The number and the unit as typed. Raises ValueError with the reason."""
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        return _finite(float(str(raw))), ""  # float() alone overflows on a huge integer
    text = raw.strip().translate(_SIGNS) if isinstance(raw, str) else ""
    if _TWO_SEPARATORS.fullmatch(text):
        raise ValueError(_("it is unclear which separator is the decimal one; group digits with spaces"))
    if text.lstrip("+-").lower() in ("nan", "inf", "infinity", "∞"):
        return _finite(math.nan), ""
    if not (found := _NUMBER_AND_UNIT.fullmatch(text)):
        raise ValueError(_("not a number"))
    digits = re.sub(r"[\s'’]", "", found["digits"]).replace(",", ".")
    power = found["caret"] or (found["raised"] or "").translate(_SUPERSCRIPTS)
    if power and not found["times"]:
        if digits.lstrip("+-") != "10":
            raise ValueError(_("not a number"))
        digits = digits[:-1]
    return _finite(float(f"{digits}e{found['e'] or power or 0}")), found["unit"] or ""


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise ValueError(_("not a finite number"))
    return number


def plain(number: float) -> str:
    """A number as a message or a variant file shows it."""
    return f"{number:.12g}"
