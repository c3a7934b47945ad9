"""Lines and marks that the figures share. Sizes are in paper mm."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from notegen.figures.drafting import View
from notegen.figures.geometry import Point, Segments, Shape, arc, inside, polar, segments
from notegen.figures.lettering import Label, text_width
from notegen.methods.valve_train.sides import INTAKE, SIDES, Side

_DASH, _GAP, _HATCH_PITCH, _ARROW = 2.4, 1.3, 1.5, 2.8
_KEY_LINE = 10


def dashes(view: View, line: Shape) -> Segments:
    """The pattern runs on along the whole line, and each dash keeps the corners that fall in it."""
    x, y = np.transpose(line)
    travelled = np.concatenate([[0], np.hypot(np.diff(x), np.diff(y)).cumsum()])
    starts = np.arange(0, travelled[-1], _DASH + _GAP)
    stops = np.unique(np.concatenate([travelled, starts, np.minimum(starts + _DASH, travelled[-1])]))
    points = np.column_stack([np.interp(stops, travelled, x), np.interp(stops, travelled, y)]) + view.origin
    inked = (stops[:-1] + stops[1:]) / 2 % (_DASH + _GAP) < _DASH
    pieces: Segments = np.stack([points[:-1], points[1:]], axis=1)[inked]
    return pieces


def valve_curve(view: View, side: Side, line: Shape) -> None:
    """The intake is solid and the exhaust dashed wherever they share a chart."""
    if side is INTAKE:
        view.edge(*line)
    else:
        view.drawing.thick.append(dashes(view, line))


def valve_key(view: View, middle: Point) -> None:
    for side, name, left in zip(SIDES, ("впускний клапан", "випускний клапан"), (-48, 4), strict=True):
        row = view.moved(middle[0] + left, middle[1])
        valve_curve(row, side, [(0, 1), (_KEY_LINE, 1)])
        row.text(name, (_KEY_LINE + 2, 0), "left")


def hatch(view: View, area: Shape, pitch: float = _HATCH_PITCH) -> None:
    """Without a contour."""
    (left, bottom), (right, top) = np.min(area, axis=0) - 1, np.max(area, axis=0) + 1
    rise = top - bottom
    lines = np.array([[(x, bottom), (x + rise, top)] for x in np.arange(left - rise, right, pitch * math.sqrt(2))])
    view.drawing.breakable.append(inside(lines, area) + view.origin)


def guide(view: View, *points: Point) -> None:
    """A thin line that gives way to labels."""
    view.drawing.breakable.append(segments(points) + view.origin)


def arrow(view: View, tip: Point, direction: float, length: float = _ARROW) -> None:
    view.thin(polar(tip, -length, direction), tip)
    end, head = view.paper(tip), min(length, _ARROW)
    view.drawing.arrowheads.append([end, polar(end, -head, direction - 10), polar(end, -head, direction + 10)])


def span(view: View, left: float, right: float, level: float) -> None:
    """A dimension from y = 0 whose label the caller places."""
    for x in (left, right):
        guide(view, (x, 0), (x, level + math.copysign(1.5, level)))
    inwards = right - left < 2.2 * _ARROW
    view.thin((left, level), (right, level))
    arrow(view, (left, level), 0 if inwards else 180)
    arrow(view, (right, level), 180 if inwards else 0)


def angle_arc(view: View, radius: float, start: float, end: float) -> None:
    """About the origin, anticlockwise. The arrows go outside an angle too narrow for them."""
    head = math.degrees(_ARROW / radius)
    way, tail = (1, 0.0) if end - start > 2.2 * head else (-1, 1.6 * head)
    view.thin(*arc((0, 0), radius, start - tail, end + tail))
    arrow(view, polar((0, 0), radius, start), start - way * (90 - head / 2))
    arrow(view, polar((0, 0), radius, end), end + way * (90 - head / 2))


def beside(view: View, text: str, point: Point, directions: Sequence[float]) -> None:
    """A label as near to the point as there is room, in one of these directions."""
    x, y = view.paper(point)
    half = text_width(text) / 2
    steps = [(gap, *polar((0, 0), 1, direction)) for gap in (1, 1.8, 2.6, 3.5, 5, 7, 9) for direction in directions]
    places = [Label(text, (x + dx * (half + gap), y - 1 + dy * (2.6 + gap))) for gap, dx, dy in steps]
    view.drawing.labels.append(places)
