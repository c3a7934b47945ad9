"""Numbers and symbols as a figure prints them."""

from __future__ import annotations

import re

from notegen.notation.numbers import decimal_text
from notegen.notation.symbols import parse_symbol


def number(value: float) -> str:
    """With a decimal comma and a true minus."""
    return decimal_text(value)


def symbol(notation: str) -> str:
    """A symbol as the sheet writes it, such as `d_к.min` or `[σ]_H`, in matplotlib's mathtext."""
    parsed = parse_symbol(notation)
    base = _letters(parsed.base)
    index = f"_{{{_letters(parsed.index, words_upright=True)}}}" if parsed.index else ""
    return f"${base}{index}$"


def _letters(text: str, words_upright: bool = False) -> str:
    upright = r"[А-Яа-яІіЇїЄєҐґ.]+" + (r"|[a-z]{3,}" if words_upright else "")
    return re.sub(upright, lambda found: rf"\mathrm{{{found[0]}}}", text).replace("′", "'")
