"""Blocks as they stand on the page: styled paragraphs, lines of equations, parts of tables.

Pagination measures and orders these, and the writer only spells them in XML.
"""

from __future__ import annotations

from dataclasses import dataclass

from notegen.document.blocks import Figure, ListItem, Table
from notegen.document.inlines import Content, Inline
from notegen.document.math.nodes import Row
from notegen.render.docx.styles import Style


@dataclass(frozen=True)
class Number:
    """Where a label's number is defined: a counter of `sequence`, or plain text if that is empty."""

    label: str
    sequence: str = ""


@dataclass(frozen=True)
class Line:
    """A paragraph."""

    content: tuple[Inline | Number, ...]
    style: Style
    keep_next: bool = False
    new_page: bool = False
    heading: str = ""
    """The label of the heading that this is."""
    entry_for: str = ""
    """The label of the heading that this line of the contents points to."""
    item: ListItem | None = None
    attached: bool = False
    """No figure or table may come between it and what precedes it."""
    own_spacing: bool = False
    """Its line spacing is not that of the stored style."""
    prefix: str = ""
    """What Word's own numbering puts before the text."""


@dataclass(frozen=True)
class EquationLine:
    row: Row
    height: float
    label: str
    keep_next: bool


@dataclass(frozen=True)
class Illustration:
    figure: Figure
    width: float
    height: float
    lines: tuple[Line, ...]
    """The key, if there is one, and the caption."""


@dataclass(frozen=True)
class TablePart:
    table: Table
    caption: Line | None
    rows: tuple[tuple[Content, ...], ...]
    widths: tuple[float, ...]
    head_height: float
    row_heights: tuple[float, ...]

    @property
    def keep_next(self) -> bool:
        """A form's table stays with the signatures under it."""
        return self.caption is None


Part = Line | EquationLine | Illustration | TablePart
