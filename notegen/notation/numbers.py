"""Numbers with a decimal comma, grouped digits and powers of ten."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Decimal

NBSP = "\u00a0"
MINUS = "−"
_PLAIN_FROM, _PLAIN_BELOW = 1e-3, 1e6


def decimal_text(value: float, places: int | None = None) -> str:
    """All the digits of `value`, or exactly `places` decimals; never a power of ten."""
    number = Decimal(f"{value:.12g}")
    if places is not None:
        number = (number * 10**places).to_integral_value(ROUND_HALF_UP).scaleb(-places)
    digits = f"{abs(number):f}" if places is None else f"{abs(number):.{places}f}"
    return (MINUS if number < 0 else "") + spell_digits(digits)


def spell_digits(digits: str) -> str:
    """`12500.5` as `12 500,5`: groups of three begin at five digits."""
    whole, _, fraction = digits.partition(".")
    whole = f"{int(whole):,}".replace(",", NBSP) if len(whole) >= 5 else whole or "0"
    return f"{whole},{fraction}" if fraction else whole


def mantissa_and_power(value: float) -> tuple[str, int]:
    """The text of a number, and the power of ten that it is to be multiplied by (0 for none)."""
    if value == 0 or _PLAIN_FROM <= abs(value) < _PLAIN_BELOW:
        return decimal_text(value), 0
    mantissa, power = f"{value:.11e}".split("e")
    return decimal_text(float(mantissa)), int(power)


def plural(count: int, one: str, few: str, many: str) -> str:
    """The form of a noun after `count`: 1 джерело, 2 джерела, 5 джерел."""
    if count % 100 in range(11, 15):
        return many
    return one if count % 10 == 1 else few if count % 10 in (2, 3, 4) else many
