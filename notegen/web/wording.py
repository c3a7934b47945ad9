"""Values, symbols and checks as the page prints them."""

from __future__ import annotations

import re
from collections.abc import Callable

from markupsafe import Markup

from notegen.calc.checks import Check, WordCheck
from notegen.document.math.atoms import number_row, symbol_row, with_unit
from notegen.document.math.nodes import Row, Sign
from notegen.inputs.numbers import plain
from notegen.notation.numbers import plural
from notegen.notation.symbols import parse_symbol, spell_numerals
from notegen.render.html.mathml import inline_math

_RELATIONS = {"<=": "≤", ">=": "≥"}


def as_typed(value: object) -> str:
    """The text of a field that reads back as this value."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return plain(value).replace(".", ",")
    if isinstance(value, list | tuple):
        return " ".join(map(str, value)) or "[]"
    return "" if value is None else str(value)


def sentence(text: str) -> str:
    return spell_numerals(text[:1].upper() + text[1:])


def symbol(notation: str) -> Markup:
    """Nothing for a key that is only an English word."""
    return Markup() if re.fullmatch("[a-z]{4,}", parse_symbol(notation).base) else inline_math(symbol_row(notation))


def with_commas(message: str) -> str:
    """With decimal commas, like the rest of the page. What it quotes stays as it was typed."""
    return re.sub(r"('.*?'|«.*?»)|(?<=\d)\.(?=\d)", lambda found: found[1] or ",", message)


def relation(check: Check) -> str:
    """`145,6 ≤ 210 МПа`, with the relation that truly holds."""
    if isinstance(check, WordCheck):
        return check.actual.label
    chains = []
    for comparison in check.comparisons:
        truth = comparison.truth()
        row: Row = number_row(truth.sides[0].value)
        for sign, side in zip(truth.relations, truth.sides[1:], strict=True):
            row += (Sign(_RELATIONS.get(sign, sign)), *number_row(side.value))
        chains.append(inline_math(with_unit(row, comparison.unit)))
    return Markup("; ").join(chains)


FILTERS: dict[str, Callable[..., str]] = {
    "sentence": sentence,
    "symbol": symbol,
    "with_commas": with_commas,
    "relation": relation,
    "plural": plural,
}
