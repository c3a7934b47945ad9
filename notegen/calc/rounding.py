"""Rounding as a person does it: halves go up, and binary noise is not a digit."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal

DIGITS = 4
MOST_DIGITS = 7
SLACK = 1e-9


def denoise(number: float) -> float:
    """0.30000000000000004 is 0.3."""
    return float(f"{number:.12g}")


def significant(number: float, digits: int = DIGITS) -> float:
    """`number` to so many significant digits."""
    return float(Context(prec=digits, rounding=ROUND_HALF_UP).plus(Decimal(f"{number:.12g}"))) + 0.0
