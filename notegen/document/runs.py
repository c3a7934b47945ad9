"""Simple math as styled text.

A symbol in a sentence is set as text with an index, not as an equation: it then has the size and the baseline of its
line in every editor.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from notegen.document.inlines import Content, Math, Text
from notegen.document.math import nodes
from notegen.document.math.nodes import Row
from notegen.notation.numbers import NBSP

Position = Literal["baseline", "subscript", "superscript"]


class Run(NamedTuple):
    text: str
    italic: bool = False
    position: Position = "baseline"


class _NotLinearError(Exception):
    pass


def linear_runs(row: Row) -> list[Run] | None:
    """None if the row needs two dimensions: a fraction, a root, an index on an index."""
    try:
        return list(_runs(row, "baseline"))
    except _NotLinearError:
        return None


def plain_text(content: Content) -> str:
    """The words and simple math of some content, for places that take no formatting."""
    return "".join(
        item.text if isinstance(item, Text) else "".join(run.text for run in linear_runs(item.row) or ())
        for item in content
        if isinstance(item, Text | Math)
    )


def _runs(row: Row, position: Position) -> Iterator[Run]:
    for node in row:
        match node:
            case nodes.Letters() | nodes.Digits() | nodes.Words():
                yield Run(node.text, isinstance(node, nodes.Letters), position)
            case nodes.Sign():
                spaced = position == "baseline" and node.text != "·" and (node.infix or node.text in nodes.RELATIONS)
                before = NBSP if node.infix else ""
                yield Run(f"{before}{node.text}{NBSP}" if spaced else node.text, False, position)
            case nodes.Fence():
                yield Run(node.brackets[0], False, position)
                yield from _runs(node.body, position)
                yield Run(node.brackets[1], False, position)
            case nodes.Script() if position == "baseline":
                yield from _runs(node.base, position)
                yield from _runs(node.lower, "subscript")
                yield from _runs(node.upper, "superscript")
            case _:
                raise _NotLinearError
