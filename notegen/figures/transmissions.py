"""More symbols of ГОСТ 2.770 for shafts that run along x: what shifts, clutches and drives. Sizes are in paper mm."""

from __future__ import annotations

from collections.abc import Sequence

from notegen.figures import kinematics
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, Shape, box, circle, segments

CLUTCH_HEIGHT, PULLEY_WIDTH = 9, 5
_HUB, _JAW = 1.3, 2.6


def sliding_block(view: View, y: float, wheels: Sequence[Point], width: float) -> None:
    """Wheels, each a place and a diameter, on one hub that slides along splines."""
    outlines = [kinematics.gear(view, (x, y), diameter, width, keyed=False) for x, diameter in wheels]
    left, right = min(x for x, _ in wheels) - width / 2 - 1.6, max(x for x, _ in wheels) + width / 2 + 1.6
    for side in (1, -1):
        view.edge((left, y + side * _HUB), (right, y + side * _HUB), behind=outlines if side < 0 else ())
        for end in (left, right):
            view.edge((end, y + side * _HUB), (end, y + side * (_HUB + 1)))


def free_gear(view: View, at: Point, diameter: float, width: float, jaws: int) -> None:
    """A wheel that turns freely on its shaft, with the teeth of a clutch on its right (1) or left (-1)."""
    kinematics.gear(view, at, diameter, width, keyed=False)
    local, face = view.moved(*at), jaws * width / 2
    for side in (1, -1):
        local.thin((-width / 2, side * 0.9), (width / 2, side * 0.9))
        local.edge((face, side * _JAW), (face + jaws * 1.2, side * _JAW))


def toothed_clutch(view: View, at: Point, sides: Sequence[int]) -> None:
    """The sliding sleeve, in neutral, with teeth towards the free wheels on these sides."""
    local = view.moved(*at)
    local.outline(box(-1.3, -_JAW - 1.2, 1.3, _JAW + 1.2))
    local.edge((-2.4, 0.9), (2.4, 0.9))
    for way in sides:
        for side in (1, -1):
            local.edge((1.3 * way, side * _JAW), (2.4 * way, side * _JAW))


def disc_clutch(view: View, at: Point) -> Shape:
    """A drum on the left shaft round the discs of the right one. Returns the gap between the shafts."""
    local, top = view.moved(*at), CLUTCH_HEIGHT / 2
    local.edge((3.5, top), (-3.5, top), (-3.5, -top), (3.5, -top))
    for x in (-1.6, 1.6):
        local.edge((x, 1.3 - top), (x, top - 1.3))
    for x in (0, 3.2):
        for side in (1, -1):
            local.edge((x, side * top), (x, side * 1.3))
    return box(at[0] - 3.5, at[1] - 1, at[0] - 1.6, at[1] + 1)


def safety_clutch(view: View, at: Point) -> Shape:
    """Two halves whose cams a spring holds together. Returns the gap between the shafts."""
    local, top = view.moved(*at), CLUTCH_HEIGHT / 2 - 1
    local.outline(box(-4.5, -top, 0.5, top))
    local.edge(*((-2 + 0.8 * (-1) ** n, top * (n / 3 - 1)) for n in range(7)))
    local.thin((0.5, 0), *((0.9 + 0.8 * n, 2 * (-1) ** n) for n in range(6)), (5.3, 0))
    local.edge((5.3, -2.6), (5.3, 2.6))
    return box(at[0] - 4.5, at[1] - 1, at[0] + 0.5, at[1] + 1)


def belt_drive(view: View, x: float, upper: Point, lower: Point) -> None:
    """A V-belt seen from its edge. Each pulley is a level and a diameter."""
    for y, diameter in (upper, lower):
        kinematics.gear(view, (x, y), diameter, PULLEY_WIDTH)
    start, end = upper[0] - upper[1] / 2, lower[0] + lower[1] / 2
    middle = (start + end) / 2
    view.edge((x, start), (x, middle + 1))
    view.edge((x, middle - 1), (x, end))
    view.moved(x, middle).outline([(-1.6, 1), (1.6, 1), (0.8, -1), (-0.8, -1)])


def worm_pair(view: View, at: Point, wheel_diameter: float) -> Point:
    """A worm about this centre, over its wheel. Returns the wheel's centre."""
    local = view.moved(*at)
    local.outline(box(-5, -2.5, 5, 2.5))
    for x in (-3, -1, 1, 3):
        local.thin((x - 0.8, -2.5), (x + 0.8, 2.5))
    centre = at[0], at[1] - 2.5 - wheel_diameter / 2
    _wheel_face(view, centre, wheel_diameter)
    return centre


def rack_pair(view: View, centre: Point, diameter: float, length: float) -> None:
    """A pinion about this centre, over its rack."""
    _wheel_face(view, centre, diameter)
    local, half = view.moved(centre[0], centre[1] - diameter / 2), length / 2
    local.outline(box(-half, -2.6, half, 0))
    count = round(length / 1.6)
    for x in (length * n / count - half for n in range(1, count)):
        local.thin((x, 0), (x, -1.3))


def lead_screw(view: View, y: float, start: float, end: float) -> None:
    """The thread over a shaft, and a nut in the middle of it."""
    count = 2 * round((end - start) / 2.4)
    thread = [(start + (end - start) * (n + 0.5) / count, y + 1.2 * (-1) ** n) for n in range(count)]
    view.drawing.medium.append(segments([view.paper(point) for point in [(start, y), *thread, (end, y)]]))
    nut = view.moved((start + end) / 2, y)
    for side in (1, -1):
        nut.outline(box(-3.5, side * 2, 3.5, side * 4))


def spindle_nose(view: View, at: Point) -> None:
    """A flange with a taper, to the right of the point."""
    local = view.moved(*at)
    local.outline(box(0, -6, 2.5, 6))
    local.edge((2.5, 4), (7, 3), (7, -3), (2.5, -4))


def _wheel_face(view: View, centre: Point, diameter: float) -> None:
    view.outline(circle(centre, diameter))
    view.drawing.nodes.append(view.paper(centre))
