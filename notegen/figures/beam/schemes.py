"""The shaft's sketch and its loading schemes, each about y = 0 of its view."""

from __future__ import annotations

from collections.abc import Mapping

from notegen.figures import dimensions, kinematics
from notegen.figures.beam.model import Beam, Couple, Force, Loading
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, arc, bearing, circle, polar
from notegen.figures.lettering import text_width

Stations = Mapping[float, float]
"""Where each place of the beam is on paper."""

SKETCH_BELOW = 17
LOADING_ABOVE, LOADING_BELOW = 10.5, 6
_GEAR_WIDTH, _GEAR_HEIGHT = 7, 11
_ARROW, _HEAD, _COUPLE_RADIUS = 9.5, 3.4, 4.5


def sketch(view: View, beam: Beam, stations: Stations) -> None:
    gaps = [kinematics.coupling(view, (stations[x], 0)) for x in beam.couplings]
    gears = [kinematics.gear(view, (stations[x], 0), _GEAR_HEIGHT, _GEAR_WIDTH, keyed=False) for x in beam.gears]
    kinematics.shaft(view, 0, min(stations.values()) - 4, max(stations.values()) + 4, behind=[*gaps, *gears])
    for x, name, side in ((0, "$A$", -1), (beam.span, "$B$", 1)):
        kinematics.bearing(view, (stations[x], 0))
        view.text(name, (stations[x] + 4.8 * side, 2.2))
    for x, name in beam.sections.items():
        for side in (1, -1):
            view.edge((stations[x], 6.8 * side), (stations[x], 10 * side))
        view.text(name, (stations[x] + 2.4, 7.8))
    for length in beam.lengths:
        start, end = ((stations[x], -_GEAR_HEIGHT / 2 - 1.3) for x in (length.start, length.end))
        dimensions.horizontal(view, length.label, start, end, 1.5 - SKETCH_BELOW)


def loading(view: View, loads: Loading, span: float, stations: Stations) -> None:
    """Forces stand above the beam, supports and couples below it, so that they never meet."""
    view.edge((min(stations.values()), 0), (max(stations.values()), 0))
    _support(view.moved(stations[0], 0), movable=False)
    _support(view.moved(stations[span], 0), movable=True)
    for force in loads.forces:
        if force.value:
            _force(view.moved(stations[force.at], 0), force)
    for couple in loads.couples:
        if couple.value:
            _couple(view.moved(stations[couple.at], 0), couple)


def _support(view: View, *, movable: bool) -> None:
    hinge, base = circle((0, -0.8), 1.6)[::6], -3.6 if movable else -4.4
    view.thin(*hinge, hinge[0])
    view.thin((-0.45, -1.45), (-2, base), (2, base), (0.45, -1.45))
    view.edge((-3, -4.4), (3, -4.4))
    for step in range(6):
        view.thin((1.1 * step - 2.5, -4.4), (1.1 * step - 3.5, -5.6))


def _force(view: View, force: Force) -> None:
    tail, tip = ((0, 0), (0, _ARROW)) if force.value > 0 else ((0, _ARROW), (0, 0))
    _arrow(view, [tail, polar(tip, -_HEAD, bearing(tail, tip))], tip)
    view.text(force.label, (text_width(force.label) / 2 + 1.2, _ARROW - 3.4))


def _couple(view: View, couple: Couple) -> None:
    turn = 1 if couple.value > 0 else -1
    path = arc((0, 0), _COUPLE_RADIUS, 270 - 78 * turn, 270 + 42 * turn)
    _arrow(view, path, polar((0, 0), _COUPLE_RADIUS, 270 + 86 * turn))
    view.text(couple.label, (_COUPLE_RADIUS + 1 + text_width(couple.label) / 2, -4.6))


def _arrow(view: View, shank: list[Point], tip: Point) -> None:
    view.edge(*shank)
    end, direction = view.paper(tip), bearing(shank[-1], tip)
    view.drawing.arrowheads.append([end, *(polar(end, -_HEAD - 0.2, direction + flare) for flare in (-13, 13))])
