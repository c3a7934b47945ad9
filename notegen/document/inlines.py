"""What a line of text is made of."""

from __future__ import annotations

from dataclasses import dataclass

from notegen.document.math.nodes import Row


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    bold: bool = False
    italic: bool = False


@dataclass(frozen=True, slots=True)
class Math:
    row: Row
    explains: tuple[str, str] | None = None
    """The symbol and key of a quantity that the sentence names, so that no legend need repeat it."""


@dataclass(frozen=True, slots=True)
class Reference:
    """The number of a labelled heading, formula, figure, table or source."""

    label: str


@dataclass(frozen=True, slots=True)
class PageCount:
    """The number of pages in the whole note."""


@dataclass(frozen=True, slots=True)
class LineBreak:
    pass


Inline = Text | Math | Reference | PageCount | LineBreak
Content = tuple[Inline, ...]


def source_label(key: str) -> str:
    return f"source:{key}"
