"""A hatched diagram with its values at the corners. Positive values are drawn upwards."""

from __future__ import annotations

import math
from itertools import groupby, pairwise

import numpy as np

from notegen.figures import labels
from notegen.figures.beam.model import Diagram
from notegen.figures.beam.schemes import Stations
from notegen.figures.drafting import View
from notegen.figures.geometry import Point
from notegen.figures.lettering import ASCENT, DESCENT, Label, text_width

_HATCH_PITCH = 1.8
_LABEL_ROOM, _PLAIN_ROOM = 6.5, 2.5


def room(diagram: Diagram) -> Point:
    """What the lettering needs above and below the ordinates."""
    values = [value for _, value in diagram.corners]
    return (_LABEL_ROOM if max(values) > 0 else _PLAIN_ROOM, _LABEL_ROOM if min(values) < 0 else _PLAIN_ROOM)


def draw(top: View, diagram: Diagram, stations: Stations, height: float) -> float:
    """Fill `height` below the view's origin, and return the level of the zero line."""
    values = [0, *(value for _, value in diagram.corners)]
    scale = height / ((max(values) - min(values)) or 1)
    zero = -scale * max(values)
    view = top.moved(0, zero)
    corners = list(dict.fromkeys((stations[x], value) for x, value in diagram.corners))
    line = [(x, scale * value) for x, value in corners]

    view.thin((min(stations.values()), 0), (max(stations.values()), 0))
    view.edge((line[0][0], 0), *line, (line[-1][0], 0), (line[0][0], 0))
    _hatch(view, line, sorted(stations.values()))
    for value, run in groupby(corners, key=lambda corner: corner[1]):
        if value:
            places = [x for x, _ in run]
            x = (places[0] + places[-1]) / 2
            _value(view, value, (x, scale * value), _sides(value, [other for at, other in corners if at == x]))
    return zero


def _hatch(view: View, line: list[Point], stations: list[float]) -> None:
    """Along the ordinates, as diagrams are hatched; evenly between stations, so that no stroke grazes their lines."""
    along, up = np.transpose(line)
    for start, end in pairwise(x for x in stations if along[0] <= x <= along[-1]):
        places = np.linspace(start, end, round((end - start) / _HATCH_PITCH), endpoint=False)[1:]
        strokes = np.zeros((len(places), 2, 2))
        strokes[:, :, 0] = places[:, None]
        strokes[:, 1, 1] = np.interp(places, along, up)
        view.drawing.thin.append(strokes + view.origin)


def _sides(value: float, values_there: list[float]) -> list[int]:
    """Where a value may stand: over the middle of a level stretch, on its own side of a jump, or beside a corner."""
    if len(values_there) < 2:
        return [1, -1] if values_there else [0, 1, -1]
    own = -1 if value == values_there[0] else 1
    return [own] if values_there[0] * values_there[-1] > 0 else [own, -own]


def _value(view: View, value: float, corner: Point, sides: list[int]) -> None:
    text, (x, y) = labels.number(value), view.paper(corner)
    away, aside = math.copysign(1, value), text_width(text) / 2 + 0.7
    baseline = y + (DESCENT + 0.3 if value > 0 else -ASCENT - 0.7)
    places = [(x + way * aside, baseline + away * lift) for lift in range(12) for way in sides]
    view.drawing.labels.append([Label(text, place) for place in places])
