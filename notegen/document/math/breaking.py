"""Breaking a long equation at its signs. Neither Word's tables nor LibreOffice would do it, and both cut it off."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from itertools import accumulate

from notegen.document.math import nodes
from notegen.document.math.metrics import measure, side_by_side
from notegen.document.math.nodes import Node, Row

_SIGN_WIDTH = 1.3
_NARROWEST = 8
_LINE_COST = 100
_OVERFLOW_COST = 1000


def break_lines(row: Row, width: float) -> list[Row]:
    """Lines at most `width` ems wide; the sign at a break ends one line and starts the next.

    A break falls at `=` rather than at `+` or `−`, and there rather than at a product, which breaks as `×`.
    """
    return [line for line, _height in measured_lines(row, width)]


def measured_lines(row: Row, width: float) -> list[tuple[Row, float]]:
    """The same lines, each with its height."""
    boxes = [measure((node,)) for node in row]
    if (whole := side_by_side(boxes)).width <= width:
        return [(row, whole.height)]
    if max(box.width for box in boxes) > (room := width - 2 * _SIGN_WIDTH - 0.5):
        row = tuple(node if box.width <= room else _folded(node, room) for node, box in zip(row, boxes, strict=True))
        boxes = [measure((node,)) for node in row]
    ends = [0.0, *accumulate(box.width for box in boxes)]
    breaks = [index for index, node in enumerate(row) if isinstance(node, nodes.Sign) and node.infix]

    @cache
    def best(start: int) -> tuple[float, tuple[int, ...]]:
        options: list[tuple[float, tuple[int, ...]]] = []
        for stop in [*(index for index in breaks if index > start), len(row)]:
            used = ends[stop] - ends[start] + (_SIGN_WIDTH if stop < len(row) else 0) + (0.5 if start else 0)
            if used > width and options:
                break
            cost = _LINE_COST + _OVERFLOW_COST * max(used - width, 0) + 20 * (1 - used / width) ** 2
            rest_cost, rest = best(stop) if stop < len(row) else (0, ())
            options.append((cost + rest_cost + (_break_cost(row[stop]) if stop < len(row) else 0), (stop, *rest)))
        return min(options)

    for start in reversed(breaks):  # from the end, so that the recursion stays shallow
        best(start)
    stops = best(0)[1]
    marked = [nodes.Sign("×") if index in stops and node == nodes.TIMES else node for index, node in enumerate(row)]
    spans = (slice(start, stop + 1) for start, stop in zip((0, *stops), stops, strict=False))
    return [(tuple(marked[span]), side_by_side(boxes[span]).height) for span in spans]


def _break_cost(sign: Node) -> float:
    assert isinstance(sign, nodes.Sign)
    return 0 if sign.text in nodes.RELATIONS else 60 if sign == nodes.TIMES else 30


def _folded(node: Node, room: float) -> Node:
    """A node that no line could hold, with its inside set in several lines."""
    match node:
        case nodes.Fraction():
            return nodes.Fraction(_stacked(node.numerator, room - 0.2), _stacked(node.denominator, room - 0.2))
        case nodes.Script():
            return replace(node, base=_stacked(node.base, room - measure((replace(node, base=()),)).width))
        case nodes.Fence() | nodes.Radical() | nodes.Application() | nodes.BigSum():
            return replace(node, body=_stacked(node.body, room - measure((replace(node, body=()),)).width - 0.3))
    return node


def _stacked(row: Row, width: float) -> Row:
    width = max(width, _NARROWEST)
    if len(row) == 1 and measure(row).width > width:
        return (_folded(row[0], width),)
    lines = break_lines(row, width)
    return lines[0] if len(lines) == 1 else (nodes.Stack(tuple(lines)),)
