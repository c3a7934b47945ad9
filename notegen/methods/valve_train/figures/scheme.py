"""The kinematic scheme from the crankshaft to the valves of one cylinder. Places are in paper mm."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions, kinematics
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, Shape, box, flip_y, segments
from notegen.methods.valve_train.figures import pen

_INTERMEDIATE, _CAMSHAFT, _SPUR = 70, 91, 33
_CYLINDER, _HALF_BORE, _HEAD = 82, 17, 49
_WHEEL, _SMALL_END = 12, 0.66
_POSITIONS: tuple[tuple[Point, Point], ...] = (
    ((45, 0), (50, 8)),
    ((-9.5, 7), (-17, 14)),
    ((0, 35), (-12, 41)),
    ((-9.5, _INTERMEDIATE - 7), (-17, _INTERMEDIATE + 1)),
    ((17, _INTERMEDIATE), (21, _INTERMEDIATE - 14)),
    ((_SPUR - 1, _CAMSHAFT + 9), (_SPUR - 10, _CAMSHAFT + 13)),
    ((91, _CAMSHAFT + 3), (98, _CAMSHAFT + 10)),
    ((95, _CAMSHAFT - 4), (108, 79)),
    ((94, 63.6), (108, 66)),
    ((91, 52), (108, 55)),
)
"""The part and the knee of each leader, from position 1 on."""


def scheme(s: Solution) -> Figure:
    view = View()
    pinion = max(_WHEEL / s["gear.u"], 7)
    _bevel_pair(view, pinion, 1)
    _bevel_pair(view.moved(0, _INTERMEDIATE), pinion, -1)
    _rod(view, pinion)
    _crank_train(view)
    _upper_shafts(view)
    for offset, lift in ((-9, 3), (9, 0)):
        _valve(view.moved(_CYLINDER + offset, 0), lift)
    for number, (on, knee) in enumerate(_POSITIONS, start=1):
        dimensions.position(view, number, on, knee)
    return view.drawing.figure()


def _bevel_pair(view: View, pinion: float, up: int) -> None:
    """About the common apex: the pinion is to the right, the wheel on the rod."""
    x, y, small = _WHEEL, up * pinion, _SMALL_END
    view.outline([(x, y), (x, -y), (small * x, -small * y), (small * x, small * y)])
    view.outline([(x, y), (-x, y), (-small * x, small * y), (small * x, small * y)])


def _rod(view: View, pinion: float) -> None:
    """Each wheel's stub runs in a bearing and ends in a splined sleeve, between which the rod floats."""
    for level, way in ((0, 1), (_INTERMEDIATE, -1)):
        end = view.moved(0, level)
        end.edge((0, way * pinion), (0, way * 21))
        _bearing(end, (0, way * 16.5), upright=True)
        end.edge((-2.2, way * 28), (-2.2, way * 21), (2.2, way * 21), (2.2, way * 28))
        for x in (-1, 1):
            end.thin((x, way * 22.5), (x, way * 29.5))
    view.edge((0, 22.5), (0, _INTERMEDIATE - 22.5))


def _crank_train(view: View) -> None:
    local, throw, pin = view.moved(_CYLINDER, 0), 10, 33
    local.edge((_WHEEL - _CYLINDER, 0), (-7, 0), (-7, throw), (7, throw), (7, 0), (26, 0))
    for x in (24 - _CYLINDER, -16, 16):
        _bearing(local, (x, 0))
    for level, way in ((throw, 1), (pin, -1)):
        for side in (1, -1):
            local.edge((-2.5, level + side * 1.3), (2.5, level + side * 1.3))
        local.edge((0, level + way * 1.3), (0, (throw + pin) / 2))
    skirt = _HALF_BORE - 1.3
    local.edge((-skirt, 27), (-skirt, 39), (skirt, 39), (skirt, 27))
    local.edge((-skirt, pin), (skirt, pin))
    local.edge((-4.5, _HEAD), (4.5, _HEAD))
    for side in (1, -1):
        local.edge((side * _HALF_BORE, 21), (side * _HALF_BORE, _HEAD), (side * 13.5, _HEAD))


def _upper_shafts(view: View) -> None:
    third = (_CAMSHAFT - _INTERMEDIATE) / 3
    kinematics.gear(view, (_SPUR, _INTERMEDIATE), 2 * third, 5)
    kinematics.gear(view, (_SPUR, _CAMSHAFT), 4 * third, 5)
    kinematics.shaft(view, _INTERMEDIATE, _WHEEL, 47)
    kinematics.shaft(view, _CAMSHAFT, 19, 112)
    for at in ((24, _INTERMEDIATE), (42, _INTERMEDIATE), (24, _CAMSHAFT), (59, _CAMSHAFT), (107, _CAMSHAFT)):
        _bearing(view, at)


def _valve(view: View, lift: float) -> None:
    """From the cam down. The cam of a shut valve has its nose up."""
    face = _CAMSHAFT - 4 - lift
    view.outline(box(-2, face, 2, face + 11))
    view.edge((-5.5, face), (5.5, face))
    view.edge((0, face), (0, face - 15))
    _bearing(view, (0, 79), upright=True)
    view.edge((-1.5, face - 15), (1.5, face - 15))

    retainer, seat, head = face - 18, 57, _HEAD - lift
    view.edge((0, face - 16), (0, head + 1.5))
    view.edge((-4.5, retainer), (4.5, retainer))
    coils = [(3.2 * (-1) ** n, seat + (retainer - seat) * n / 9) for n in range(1, 10)]
    view.drawing.medium.append(segments([(3.2, seat), *coils]) + view.origin)
    for side in (1, -1):
        view.edge((side * 1.2, seat), (side * 5.5, seat))
        pen.hatch(view, box(side * 1.2, seat - 1.6, side * 5.5, seat), 0.8)
    view.outline([(-4.5, head - 0.8), (4.5, head - 0.8), (2.7, head + 1.5), (-2.7, head + 1.5)])


def _bearing(view: View, at: Point, *, upright: bool = False) -> None:
    """A plain bearing in the fixed housing."""
    local, half = view.moved(*at), box(-2.6, 1.2, 2.6, 2.8)
    halves: list[Shape] = [half, flip_y(half)[::-1]]
    for shape in halves:
        turned = [(y, x) for x, y in shape] if upright else shape
        local.edge(*turned[:2])
        pen.hatch(local, turned, 0.8)
