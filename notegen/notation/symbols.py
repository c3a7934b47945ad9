"""The notation of a symbol: `σ_доп`, `sigma_H`, `d′_п`, `[σ]_H`, `K^0_Hβ`."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon"
_GREEK = dict(zip(f"{_NAMES} phi chi psi omega".split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True)) | {"eps": "ε"}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}


@dataclass(frozen=True)
class Symbol:
    base: str
    index: str = ""
    upper_index: str = ""


def parse_symbol(notation: str) -> Symbol:
    """The index is all that follows the first `_`. A whole word that names a Greek letter becomes that letter."""
    head, _, index = _greek(notation).replace("'", "′").partition("_")
    base, _, upper_index = head.partition("^")
    if not base:
        return Symbol(notation)
    return Symbol(base, index.replace("_", "."), upper_index)


def _greek(text: str) -> str:
    return re.sub(r"[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), text)


def roman_index(number: int) -> str:
    """A Roman numeral up to XII as one character, which a symbol's index prints upright and not as variables."""
    return chr(ord("Ⅰ") + number - 1)


def spell_numerals(text: str) -> str:
    """Few text fonts have those characters."""
    return re.sub("[Ⅰ-Ⅻ]", lambda numeral: unicodedata.normalize("NFKC", numeral[0]), text)
