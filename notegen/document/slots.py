"""How values cross from Jinja into Markdown without ever being read as Markdown.

Whatever a template prints is put aside in a slot, and only the slot's token goes into the text. So a formula arrives
as a typed object, and a student's name arrives as text, whatever characters it holds.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from notegen.calc.formula import Operand
from notegen.document.blocks import Contents, Equation
from notegen.document.inlines import Inline, Reference

_TOKEN = re.compile("\ue000([0-9]+)\ue001")


@dataclass(frozen=True)
class Mark:
    """Says something of the heading or paragraph that it stands in: its `kind`, `label`, `role` or `remark`."""

    attribute: str
    value: str


@dataclass(frozen=True)
class Derivation:
    """Formulas to be printed with their legend, which depends on what the chapter has explained by then."""

    entries: tuple[Operand, ...]
    ending: str
    has_legend: bool = True
    """False where the text or a table has just said what the symbols are."""


Item = Inline | Mark | Derivation | Equation | Contents


class Slots:
    def __init__(self) -> None:
        self._held: list[tuple[Item, ...]] = []

    def put(self, items: tuple[Item, ...]) -> str:
        self._held.append(items)
        return f"\ue000{len(self._held) - 1}\ue001"

    def references(self, text: str) -> list[str]:
        """The labels that a text refers to, in order."""
        return [item.label for item in self.split(text) if isinstance(item, Reference)]

    def split(self, text: str) -> Iterator[str | Item]:
        """The template's own text, and the items behind the tokens in it."""
        for index, piece in enumerate(_TOKEN.split(text)):
            if index % 2:
                yield from self._held[int(piece)]
            elif piece:
                yield piece
