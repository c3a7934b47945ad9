"""The estimated size of math, in ems of Cambria Math as Word sets it. LibreOffice sets it smaller."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, assert_never

from notegen.document.math import nodes
from notegen.document.math.nodes import Node, Row
from notegen.notation.widths import text_width

_SCRIPT = 0.73
_AXIS = 0.28
_ASCENT, _DESCENT = 0.78, 0.24


class Box(NamedTuple):
    width: float
    ascent: float = _ASCENT
    descent: float = _DESCENT

    @property
    def height(self) -> float:
        return self.ascent + self.descent


_NOTHING, _INFIX, _PREFIX = Box(0, 0, 0), Box(1.2), Box(0.75)
_SIGNS = {"·": Box(0.73), **dict.fromkeys(nodes.RELATIONS, Box(1.3))}


def measure(row: Row) -> Box:
    if len(row) < 2:
        return _measure(row[0]) if row else _NOTHING
    return side_by_side(map(_measure, row))


def side_by_side(boxes: Iterable[Box]) -> Box:
    widths, ascents, descents = zip(*boxes, strict=True)
    return Box(sum(widths), max(ascents), max(descents))


@lru_cache(maxsize=1024)
def _letters(text: str) -> Box:
    return Box(sum(0.75 if letter.isupper() or letter in "mwω" else 0.58 for letter in text))


@lru_cache(maxsize=1024)
def _digits(text: str) -> Box:
    return Box(sum(0.555 if character.isdigit() else 0.23 for character in text))


def _measure(node: Node) -> Box:
    match node:
        case nodes.Digits():
            return _digits(node.text)
        case nodes.Letters():
            return _letters(node.text)
        case nodes.Words():
            return Box(text_width(node.text))
        case nodes.Sign():
            return _SIGNS.get(node.text) or (_INFIX if node.infix else _PREFIX)
        case nodes.Fraction():
            above, below = measure(node.numerator), measure(node.denominator)
            return Box(max(above.width, below.width) + 0.2, above.height + _AXIS + 0.12, below.height - _AXIS + 0.12)
        case nodes.Script():
            base, lower, upper = measure(node.base), measure(node.lower), measure(node.upper)
            width = base.width + _SCRIPT * max(lower.width, upper.width) + 0.05
            return Box(width, base.ascent + 0.25 * upper.height, base.descent + 0.12 * lower.height)
        case nodes.Radical():
            body = measure(node.body)
            return Box(body.width + 0.85 + 0.3 * measure(node.degree).width, body.ascent + 0.3, body.descent + 0.05)
        case nodes.Fence():
            body = measure(node.body)
            reach = max(body.ascent - _AXIS, body.descent + _AXIS) + 0.03
            return Box(body.width + (1.1 if body.height > 2 else 0.85), reach + _AXIS, reach - _AXIS)
        case nodes.Application():
            whole = measure(node.name + node.body)
            return whole._replace(width=whole.width + 0.3)
        case nodes.BigSum():
            body, limits = measure(node.body), _SCRIPT * max(measure(node.lower).width, measure(node.upper).width)
            return Box(max(limits, 1.4) + 0.2 + body.width, max(body.ascent, 2), max(body.descent, 1.4))
        case nodes.Stack():
            lines = [measure(line) for line in node.lines]
            half = sum(line.height + 0.2 for line in lines) / 2
            return Box(max(line.width for line in lines), half + _AXIS, half - _AXIS)
    assert_never(node)
