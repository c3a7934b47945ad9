"""The injector's nozzle with its needle on the seat, and the seat and tip enlarged."""

from __future__ import annotations

import math

from notegen.calc import Solution
from notegen.figures.dimensions import FIRST, NEXT, aligned, horizontal, mark_detail, position, vertical
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, arc, band, box, flip_x, polar, torn_box
from notegen.figures.scale import Scaled

_SEAT_SLOPE = 1 / math.tan(math.radians(30))
_SPRAY_ANGLES = (-20, -160)


class _Nozzle:
    """Radii, and levels from the top face down. The method gives no lengths; they follow the needle's diameter."""

    def __init__(self, size: Scaled) -> None:
        self.size = size
        self.n = n = size["d_needle"]
        self.collar, self.body = size["D_collar"] / 2, size["D_tip"] / 2
        self.cone, self.channel, self.sac = size["d_1"] / 2, size["d_2"] / 2, size["d_3"] / 2
        self.tip = self.sac + 0.22 * n
        self.collar_end, self.guide_end, self.cone_base = -1.5 * n, -2.9 * n, -4.3 * n
        self.seat_end = self.cone_base - abs(self.cone - self.channel) * _SEAT_SLOPE
        self.body_end = self.seat_end - 0.65 * n
        self.sac_centre = 0.0, self.body_end - 0.55 * n
        self.bottom = self.sac_centre[1] - self.tip


def draw(solution: Solution) -> Drawing:
    nozzle = _Nozzle(Scaled(solution, "injector"))
    width = 2 * max(nozzle.collar, nozzle.body)
    nozzle = _Nozzle(nozzle.size.fitted((width, 48), (-nozzle.bottom, 76)))
    view = View()
    _body(view, nozzle)
    _needle(view, nozzle)
    _stop(view, nozzle)
    _dimensions(view, nozzle)
    _tip(view, nozzle)
    return view.drawing


def _symmetric(half: list[Point]) -> list[Point]:
    return half + flip_x(half)


def _feed(nozzle: _Nozzle) -> list[Point]:
    """The drilling that brings fuel to the chamber under the guide."""
    n = nozzle.n
    return band((-0.8 * nozzle.body, n), (-0.68 * n, nozzle.guide_end - 0.3 * n), 0.22 * n)


def _body(view: View, nozzle: _Nozzle) -> None:
    n, clearance = nozzle.n, 0.12 * nozzle.n
    contour = [
        (nozzle.collar, 0),
        (nozzle.collar, nozzle.collar_end),
        (nozzle.body, nozzle.collar_end),
        (nozzle.body, nozzle.body_end + 0.5 * n),
        (nozzle.body - 0.5 * n, nozzle.body_end),
        (nozzle.tip, nozzle.body_end),
        *arc(nozzle.sac_centre, nozzle.tip, 0, -90),
    ]
    cavity = [
        (n / 2, 1),
        (n / 2, nozzle.guide_end),
        *arc((0.6 * n, nozzle.guide_end - 0.3 * n), 0.3 * n, 90, -70),
        (nozzle.cone + clearance, nozzle.guide_end - 0.75 * n),
        (nozzle.cone + clearance, nozzle.cone_base + clearance * _SEAT_SLOPE),
        (nozzle.channel, nozzle.seat_end),
        (nozzle.channel, nozzle.body_end),
        (nozzle.sac, nozzle.body_end),
        *arc(nozzle.sac_centre, nozzle.sac, 0, -90),
    ]
    mouths = [polar(nozzle.sac_centre, nozzle.tip + 1, angle) for angle in _SPRAY_ANGLES]
    holes = [band(nozzle.sac_centre, mouth, nozzle.size["d_hole"]) for mouth in mouths]
    view.section(_symmetric(contour), [_symmetric(cavity), _feed(nozzle), *holes])
    view.edge(*arc(nozzle.sac_centre, nozzle.sac, 0, -180))
    view.edge((-nozzle.channel, nozzle.seat_end), (nozzle.channel, nozzle.seat_end))


def _needle(view: View, nozzle: _Nozzle) -> None:
    n, shoulder = nozzle.n, -nozzle.size["z_max"]
    half = [
        (0.25 * n, 0.9 * n),
        (0.25 * n, shoulder),
        (n / 2, shoulder),
        (n / 2, nozzle.guide_end - 0.2 * n),
        (nozzle.cone, nozzle.guide_end - 0.5 * n),
        (nozzle.cone, nozzle.cone_base),
        (nozzle.channel, nozzle.seat_end),
    ]
    view.outline(_symmetric(half))
    for x, y in half[2:]:
        view.edge((-x, y), (x, y))


def _stop(view: View, nozzle: _Nozzle) -> None:
    """The face that the needle's shoulder meets at full lift."""
    n, collar = nozzle.n, nozzle.collar
    shown = view.within(torn_box(-collar - 1, -2, collar + 1, 0.55 * n))
    shown.section(box(-collar, 0, -0.33 * n, n), [_feed(nozzle)], slope=135)
    shown.section(box(0.33 * n, 0, collar, n), slope=135)
    view.axis((0, 0.9 * n), (0, nozzle.bottom))


def _dimensions(view: View, nozzle: _Nozzle) -> None:
    label, n, collar, body = nozzle.size.label, nozzle.n, nozzle.collar, nozzle.body
    on_guide, above_chamfer = -2.2 * n, nozzle.body_end + 0.5 * n

    horizontal(view, label("D_collar"), (-collar, 0), (collar, 0), 0.9 * n + 5)
    horizontal(view, label("D_tip"), (-body, above_chamfer), (body, above_chamfer), nozzle.bottom - FIRST - 2)
    horizontal(view, label("d_needle"), (-n / 2, on_guide), (n / 2, on_guide))
    vertical(view, label("z_max"), (-collar, 0), (-n / 2, -nozzle.size["z_max"]), -collar - FIRST + 2)
    position(view, 1, (0.7 * body, -3.9 * n), (collar + 3, -3.5 * n))
    position(view, 2, (n / 4, -1.2 * n), (collar + 3, -0.7 * n))
    position(view, 3, (0.75 * collar, 0.25 * n), (collar + 3, 0.5 * n))


def _tip(view: View, nozzle: _Nozzle) -> None:
    label, n = nozzle.size.label, nozzle.n
    top, reach = nozzle.cone_base + 0.3 * n, max(nozzle.cone, nozzle.tip) + 0.25 * n
    height = top - nozzle.bottom
    mark_detail(view, "А", (0, top - height / 2), 1.12 * height, -40)

    x = nozzle.collar + 48
    view.text("А (збільшено)", (x, 0.9 * n + 5))
    detail = view.enlarged(min(72 / height, 24 / reach), (0, top), to=(x, -3))
    mm = detail.mm
    window = torn_box(-reach, nozzle.bottom - 1, reach, top, mm(0.4))
    shown = detail.within(window)
    _body(shown, nozzle)
    _needle(shown, nozzle)
    detail.within(box(-nozzle.cone, top - 1, nozzle.cone, top + 1)).thin(*window)
    detail.axis((0, top), (0, nozzle.bottom))

    horizontal(detail, label("d_1"), (-nozzle.cone, top), (nozzle.cone, top), top + mm(NEXT))
    for name, y in (("d_2", nozzle.seat_end - 0.4 * n), ("d_3", nozzle.body_end - 0.3 * n)):
        horizontal(detail, label(name), (-nozzle.size[name] / 2, y), (nozzle.size[name] / 2, y))
    for angle in _SPRAY_ANGLES:
        detail.axis(polar(nozzle.sac_centre, mm(2.5), angle), polar(nozzle.sac_centre, nozzle.tip, angle))
    mouth = polar(nozzle.sac_centre, nozzle.tip, _SPRAY_ANGLES[0])
    _, upper, lower, _ = band(nozzle.sac_centre, mouth, nozzle.size["d_hole"])
    aligned(detail, label("d_hole"), upper, lower, mm(FIRST + 1))
