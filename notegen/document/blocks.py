"""A note as a flat list of typed blocks: all that a renderer needs, and nothing of any file format."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from notegen.document.inlines import Content
from notegen.document.math.nodes import Row
from notegen.figures.picture import Picture
from notegen.inputs.settings import Layout, Title

Alignment = Literal["left", "center", "right"]


class Role(StrEnum):
    """What a paragraph is for. A template picks one with `role("…")`."""

    BODY = "body"
    LEGEND = "legend"
    LEGEND_MORE = "legend-more"
    SOURCE = "source"
    FORM = "form"
    FORM_CENTRE = "form-centre"
    SIGNATURE = "signature"
    COVER = "cover"
    COVER_TITLE = "cover-title"
    COVER_SIGNATURES = "cover-signatures"
    COVER_FOOT = "cover-foot"


class HeadingKind(StrEnum):
    NUMBERED = "numbered"
    UNNUMBERED = "unnumbered"
    APPENDIX = "appendix"
    FRONT = "front"
    """Heads a front sheet, and stays out of the contents."""


@dataclass(frozen=True)
class Heading:
    level: int
    content: Content
    kind: HeadingKind
    label: str
    remark: str = ""
    """An appendix's status, printed in brackets under its letter."""


@dataclass(frozen=True)
class Paragraph:
    content: Content
    role: Role = Role.BODY
    keep_with_next: bool = False
    label: str = ""
    """Set on a source, which is numbered."""


@dataclass(frozen=True)
class ListItem:
    content: Content
    depth: int = 0
    ordinal: int | None = None
    """None in a list with dashes."""


@dataclass(frozen=True)
class Equation:
    row: Row
    label: str = ""
    """Set if the equation is numbered."""
    keep_with_next: bool = False


@dataclass(frozen=True)
class Figure:
    picture: Picture
    caption: Content
    label: str
    key: Content = ()
    """What its numbered positions or lettered views are."""


@dataclass(frozen=True)
class Table:
    head: tuple[Content, ...]
    rows: tuple[tuple[Content, ...], ...]
    alignments: tuple[Alignment, ...]
    caption: Content = ()
    label: str = ""
    """Empty for a form's table, which has no number."""


@dataclass(frozen=True)
class Contents:
    """Lists the headings that follow it."""


Block = Heading | Paragraph | ListItem | Equation | Figure | Table | Contents


@dataclass(frozen=True)
class Document:
    front: Sequence[Block]
    """The title sheet, the assignment and the abstract: counted, but shown with no page number."""
    body: Sequence[Block]
    numbers: Mapping[str, str]
    """The number of each label."""
    topic: str
    title: Title
    layout: Layout
    words: Mapping[str, str]
    """The fixed words that a renderer prints itself, from `templates/common/words.toml`."""
