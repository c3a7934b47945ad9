"""Where a pair's ratio may be written among the rays of a chart."""

from __future__ import annotations

import math
from collections.abc import Sequence

from notegen.figures.geometry import Point, bearing, circle, polar
from notegen.figures.lettering import FULL, SMALL, Label, text_width

Ray = tuple[Point, Point]

_OVER, _UNDER = 1.35, -3.45
_REACHES = range(6, 42, 3)
_MIDDLE_FIRST = (0.5, 0.6, 0.4, 0.68, 0.3, 0.75)
_END_FIRST = (0.72, 0.66, 0.6, 0.5, 0.4, 0.3)


def along(text: str, ray: Ray, *, over: bool, leave_room: bool = False) -> list[Label]:
    """Outside the fan, along its highest or lowest ray. `leave_room` keeps the ray's start free for a leader."""
    shares = _END_FIRST if leave_room else _MIDDLE_FIRST
    beside = [_along(text, ray, share, _OVER if over else _UNDER) for share in shares]
    return beside + [_on_leader(text, ray, 0.2, reach if over else -reach) for reach in _REACHES]


def on_leader(text: str, parallels: Sequence[Ray], characteristic: int) -> list[Label]:
    """A triple's middle ray lies between others, so its ratio is led out of the fan before the first crossing."""
    first = min(0.36, 0.6 / characteristic)
    return [
        _on_leader(text, ray, share, way * reach)
        for share in (first, first / 2)
        for reach in _REACHES
        for ray, way in ((parallels[-1], 1), (parallels[0], -1))
    ]


def _along(text: str, ray: Ray, share: float, offset: float) -> Label:
    angle = bearing(*ray)
    return Label(text, polar(polar(ray[0], share * math.dist(*ray), angle), offset, angle + 90), angle, size=SMALL)


def _on_leader(text: str, ray: Ray, share: float, rise: float) -> Label:
    start = polar(ray[0], share * math.dist(*ray), bearing(*ray))
    x, y = start[0] + 1, start[1] + rise
    dot = [point for size in (0.8, 0.4) for point in circle(start, size)[::8]]
    # Under the fan the shelf must not lead through the lettering, so that starts a little further on.
    shelf = [*dot, start, (x, y), (x + text_width(text) * SMALL / FULL + 0.6, y)]
    return Label(text, (x + 0.7, y + 1), shelf=shelf, size=SMALL, align="left")
