"""The symbols of a kinematic scheme, after ГОСТ 2.770, for shafts that run along x. Sizes are in paper millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

from notegen.figures.drafting import View
from notegen.figures.geometry import Point, Shape, box, circle

BEARING_WIDTH, BEARING_HEIGHT = 3.6, 7.4
COUPLING_WIDTH, COUPLING_HEIGHT = 2.4, 9
MOTOR_LENGTH, MOTOR_HEIGHT = 22, 15
_CROSS = 1.2
_BALL = 2.0
_TOOTH_PITCH, _TOOTH_LENGTH, _TOOTH_SLOPE = 1.0, 7, 0.35


class Teeth(Enum):
    """The rise of a tooth's line at its left end, middle and right end."""

    STRAIGHT = (0, 0, 0)
    SLANTED = (-1, 0, 1)
    CHEVRON = (-0.8, 0.8, -0.8)


def shaft(view: View, y: float, start: float, end: float, behind: Sequence[Shape] = ()) -> None:
    """`behind` takes what `gear`, `coupling` and `motor` return for the parts that interrupt the shaft."""
    view.edge((start, y), (end, y), behind=behind)


def bearing(view: View, at: Point) -> Shape:
    """A rolling bearing. Returns its outline, at which a housing's wall stops."""
    local, half, top = view.moved(*at), BEARING_WIDTH / 2, BEARING_HEIGHT / 2
    for side in (1, -1):
        ball = circle((0, side * (top - 1.4)), _BALL)[::4]
        local.thin(*ball, ball[0])
        local.thin((-half, side * top), (-half, side * 0.9), (half, side * 0.9), (half, side * top))
        local.edge((-half, side * top), (half, side * top))
    return _about(at, BEARING_WIDTH, BEARING_HEIGHT)


def gear(view: View, at: Point, diameter: float, width: float, *, keyed: bool = True) -> Shape:
    """A cylindrical gear, with a cross if it is fixed to its shaft by a key or splines. Returns its outline."""
    outline = _about(at, width, diameter)
    view.outline(outline)
    if keyed:
        local = view.moved(*at)
        for side in (1, -1):
            local.edge((-_CROSS, -side * _CROSS), (_CROSS, side * _CROSS))
    return outline


def teeth(view: View, at: Point, width: float, kind: Teeth, hand: int = 1) -> None:
    """Three lines on a gear of this width. Mating gears take opposite hands, 1 and -1."""
    half = min(0.36 * width, _TOOTH_LENGTH / 2)
    rises = [hand * rise * half * _TOOTH_SLOPE for rise in kind.value]
    for shift in (-_TOOTH_PITCH, 0, _TOOTH_PITCH):
        view.moved(at[0], at[1] + shift).thin(*zip((-half, 0, half), rises, strict=True))


def coupling(view: View, at: Point) -> Shape:
    """The general symbol. Returns the gap between its halves."""
    gap = _about(at, COUPLING_WIDTH, COUPLING_HEIGHT)
    view.edge(gap[0], gap[3])
    view.edge(gap[1], gap[2])
    return gap


def motor(view: View, at: Point) -> Shape:
    """An electric motor about this centre. Returns its outline."""
    local, x, y = view.moved(*at), MOTOR_LENGTH / 2, MOTOR_HEIGHT / 2
    half = [(x - 3, y), (x, y - 3), (x, 3 - y), (x - 3, -y)]
    body = [*half, *((-along, -up) for along, up in half)]
    local.outline(body)
    for side in (1, -1):
        local.thin((side * (x - 3), -y), (side * (x - 3), y))
    local.text("М", (0, -1.4))
    return [(at[0] + along, at[1] + up) for along, up in body]


def _about(centre: Point, width: float, height: float) -> Shape:
    x, y = centre
    return box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
