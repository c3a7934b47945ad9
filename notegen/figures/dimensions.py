"""Dimension lines, leaders and force arrows, after ГОСТ 2.307. Points are in the view's units."""

from __future__ import annotations

import math

from notegen.figures.drafting import View
from notegen.figures.geometry import Point, arc, bearing, circle, polar, segments
from notegen.figures.lettering import DESCENT, Label, text_width

FIRST, NEXT = 8, 7
"""From the contour to the first dimension line, and from there to the next, in mm."""
_ARROW, _OVERRUN = 2.8, 1.5
_BASELINE = DESCENT + 0.2
_PLACES_ALONG = (0.5, 0.4, 0.6, 0.3, 0.7, 0.25, 0.75, 0.2, 0.8)
_PLACES_BEYOND = range(0, 24, 2)


def horizontal(view: View, label: str, start: Point, end: Point, y: float | None = None) -> None:
    """The width between two points, drawn at `y` or between them. A label that does not fit goes past `end`."""
    y = start[1] if y is None else y
    _linear(view, label, (start, end), ((start[0], y), (end[0], y)))


def vertical(view: View, label: str, start: Point, end: Point, x: float | None = None) -> None:
    """The height between two points, drawn at `x` or between them. A label that does not fit goes past `end`."""
    x = start[0] if x is None else x
    _linear(view, label, (start, end), ((x, start[1]), (x, end[1])))


def aligned(view: View, label: str, start: Point, end: Point, offset: float) -> None:
    """A slanting distance, drawn `offset` to the left of the way from `start` to `end` and labelled on a shelf."""
    direction = bearing(start, end)
    ends = polar(start, offset, direction + 90), polar(end, offset, direction + 90)
    if _measure(view, label, (start, end), ends):
        middle = polar(ends[0], math.dist(*ends) / 2, direction)
        leader(view, label, middle, polar(middle, view.mm(4), direction + 120))
    else:
        leader(view, label, ends[1], polar(ends[1], view.mm(7), direction))


def diameter(view: View, label: str, centre: Point, size: float, angle: float, reach: float) -> None:
    """Across a circle and on to a shelf, `reach` from the centre."""
    start, end = polar(centre, -size / 2, angle), polar(centre, size / 2, angle)
    _measure(view, label, (start, end), (start, end))
    leader(view, label, end, polar(centre, reach, angle))


def broken_diameter(view: View, label: str, tip: Point, length: float) -> None:
    """A diameter whose other end is off the view, to the left."""
    end = view.paper(tip)
    start = polar(end, -length * view.zoom, 0)
    _line(view, start, end)
    _arrowhead(view, end, 0)
    view.drawing.labels.append([_above(label, polar(start, text_width(label) / 2 + 1, 0), 0)])


def radius(view: View, label: str, centre: Point, size: float, angle: float) -> None:
    """Of a fillet, with the arrow through its centre to the point of the arc at `angle`."""
    tip = polar(centre, size, angle)
    view.drawing.measured.append((label, size))
    _arrowhead(view, view.paper(tip), angle)
    leader(view, label, tip, polar(tip, -size - view.mm(6.5), angle))


def angle(view: View, label: str, vertex: Point, start: float, end: float, reach: float) -> None:
    """An acute angle between two directions, with the arrows outside it and the label past `end`."""
    centre, size = view.paper(vertex), max(reach * view.zoom, _ARROW)
    turn = math.copysign(1, end - start)
    per_mm = turn * math.degrees(1 / size)
    tail = _ARROW + _OVERRUN
    _line(view, *arc(centre, size, start - tail * per_mm, end + (tail + 1) * per_mm))
    _arrowhead(view, polar(centre, size, start), start + 90 * turn - _ARROW / 2 * per_mm)
    _arrowhead(view, polar(centre, size, end), end - 90 * turn + _ARROW / 2 * per_mm)
    view.drawing.labels.append([Label(label, polar(centre, size + _BASELINE + 0.3, end + 3.5 * per_mm))])


def leader(view: View, label: str, start: Point, knee: Point) -> None:
    """A line from a point to a shelf that carries the label."""
    bend, away = view.paper(knee), 0 if knee[0] >= start[0] else 180
    _line(view, view.paper(start), bend)
    view.drawing.labels.append([_past(label, bend, away, 0.5 + shift) for shift in _PLACES_BEYOND])


def position(view: View, number: int, on: Point, knee: Point) -> None:
    """A part's number, with a dot on the part."""
    dot(view, on)
    leader(view, str(number), on, knee)


def dot(view: View, at: Point) -> None:
    view.drawing.thick.append(segments(circle(view.paper(at), 0.6)[::9], closed=True))


def mark_detail(view: View, letter: str, centre: Point, size: float, angle: float) -> None:
    """Ring the place that a detail view enlarges."""
    view.thin(*arc(centre, size / 2, 0, 360))
    leader(view, letter, polar(centre, size / 2, angle), polar(centre, size / 2 + view.mm(6), angle))


def force(view: View, label: str, tip: Point, direction: float, length: float) -> None:
    """A heavy arrow that ends at `tip`, labelled beside its tail."""
    end = view.paper(tip)
    tail = polar(end, -length * view.zoom, direction)
    view.drawing.thick.append(segments([tail, polar(end, -_ARROW, direction)]))
    _arrowhead(view, end, direction, 1.6 * _ARROW)
    x, y = polar(tail, 2, direction)
    aside = text_width(label) / 2 + 1.2
    view.drawing.labels.append([Label(label, (x + dx, y + dy)) for dx, dy in ((aside, -1), (-aside, -1), (0, 2))])


def _linear(view: View, label: str, features: tuple[Point, Point], ends: tuple[Point, Point]) -> None:
    arrows_inside = _measure(view, label, features, ends)
    start, end = view.paper(ends[0]), view.paper(ends[1])
    length, direction = math.dist(start, end), bearing(start, end)
    places = [_past(label, end, direction, (1.5 if arrows_inside else 3) + shift) for shift in _PLACES_BEYOND]
    spare = length - text_width(label) - 1
    along = [share * length for share in _PLACES_ALONG if abs(share - 0.5) * length < spare / 2]
    view.drawing.labels.append([_above(label, polar(start, at, direction), direction) for at in along] + places)


def _measure(view: View, label: str, features: tuple[Point, Point], ends: tuple[Point, Point]) -> bool:
    """Draw a dimension line with its extension lines, and tell whether the arrows found room inside it."""
    view.drawing.measured.append((label, math.dist(*ends)))
    start, end = view.paper(ends[0]), view.paper(ends[1])
    for feature, tip in zip(map(view.paper, features), (start, end), strict=True):
        if math.dist(feature, tip) > 1e-6:
            _line(view, feature, polar(tip, _OVERRUN, bearing(feature, tip)))

    direction = bearing(start, end)
    roomy = math.dist(start, end) > 2 * _ARROW + 0.5
    tail = 0 if roomy else _ARROW + _OVERRUN
    _line(view, polar(start, -tail, direction), polar(end, tail, direction))
    _arrowhead(view, start, direction + 180 if roomy else direction)
    _arrowhead(view, end, direction if roomy else direction + 180)
    return roomy


def _past(text: str, end: Point, direction: float, gap: float) -> Label:
    """A label on the continuation of a line."""
    width = text_width(text)
    label = _above(text, polar(end, gap + width / 2, direction), direction)
    return Label(text, label.at, label.angle, shelf=(end, polar(end, gap + width + 0.3, direction)))


def _above(text: str, on_line: Point, direction: float) -> Label:
    """A label over a line, read from the bottom or from the right of the page."""
    reading = 90 - round(90 - direction, 6) % 180
    return Label(text, polar(on_line, _BASELINE, reading + 90), reading)


def _line(view: View, *on_paper: Point) -> None:
    view.drawing.thin.append(segments(on_paper))


def _arrowhead(view: View, tip: Point, direction: float, length: float = _ARROW) -> None:
    view.drawing.arrowheads.append([tip, polar(tip, -length, direction - 9), polar(tip, -length, direction + 9)])
