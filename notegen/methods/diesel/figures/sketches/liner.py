"""The cylinder liner in its block or jacket and, if it is seated, the loaded section of its flange."""

from __future__ import annotations

import math

from notegen.calc import Solution
from notegen.figures.dimensions import (
    FIRST,
    NEXT,
    aligned,
    angle,
    broken_diameter,
    dot,
    force,
    horizontal,
    mark_detail,
    position,
    vertical,
)
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, bearing, box, flip_x, torn_box
from notegen.figures.scale import Scaled

_BELT, _HOUSING = 0.2, 0.1
"""The length of a centring belt and the thickness of what surrounds the liner, as shares of the bore."""


class _Liner:
    """Radii, and levels from the top face down. A long liner is drawn shortened, with a break."""

    def __init__(self, size: Scaled) -> None:
        self.size = size
        self.seated = size.solution.text("liner.kind") == "seated"
        self.bore, self.belt, self.shoulder = size["D"] / 2, size["D_1"] / 2, size["D_2"] / 2
        self.wall = self.bore + size["delta"]
        self.water = self.wall + size["gap"]
        self.outside = max(self.water + _HOUSING * size["D"], self.shoulder + 0.04 * size["D"])
        self.seat = -size["h_flange"]
        self.belt_end = self.seat - _BELT * size["D"]
        self.bottom = -min(size["L"], size["h_flange"] + 1.5 * size["D"])
        self.shortened = -self.bottom < size["L"]


def draw(solution: Solution) -> Drawing:
    liner = _Liner(Scaled(solution, "liner"))
    liner = _Liner(liner.size.fitted((2 * liner.outside, 60 if liner.seated else 72), (-liner.bottom, 80)))
    view = View()
    _assembly(view, liner)
    _dimensions(view, liner)
    if liner.seated:
        _flange(view, liner)
    return view.drawing


def _wall(liner: _Liner) -> list[Point]:
    size, step = liner.size, abs(liner.belt - liner.wall)
    if liner.seated:
        inner, outer = ((size["D_f"] + side * size["b_groove"]) / 2 for side in (-1, 1))
        top = [(inner, 0), (inner, -size["a_groove"]), (outer, -size["a_groove"]), (outer, 0), (liner.shoulder, 0)]
    else:
        neck = liner.bore + size["b_flange"]
        top = [(neck, 0), (neck, liner.seat / 2), (liner.shoulder, liner.seat / 2)]
    return [
        (liner.bore, 0),
        *top,
        (liner.shoulder, liner.seat),
        (liner.belt, liner.seat),
        (liner.belt, liner.belt_end),
        (liner.wall, liner.belt_end - step),
        (liner.wall, liner.bottom),
        (liner.bore, liner.bottom),
    ]


def _housing(liner: _Liner) -> list[Point]:
    belt = _BELT * liner.size["D"]
    foot = liner.bottom + belt / 2
    return [
        (liner.belt, liner.seat),
        (liner.outside, liner.seat),
        (liner.outside, foot),
        (liner.wall, foot),
        (liner.wall, foot + belt),
        (liner.water, foot + belt),
        (liner.water, liner.belt_end),
        (liner.belt, liner.belt_end),
    ]


def _assembly(view: View, liner: _Liner) -> None:
    reach, tear = liner.outside + 1, 0.7 * liner.bottom
    pieces = [view]
    if liner.shortened:
        upper, lower = torn_box(-reach, tear + 1, reach, 2), torn_box(-reach, liner.bottom - 2, reach, tear - 1)
        pieces = [view.within(upper), view.within(lower)]
        for window in (upper, lower):
            view.within(box(-liner.water, tear - 2, liner.water, tear + 2)).thin(*window)
    for piece in pieces:
        for shape, slope, pitch in ((_wall(liner), 45, 0.8), (_housing(liner), 135, 1.3)):
            piece.section(shape, slope=slope, pitch=pitch)
            piece.section(flip_x(shape), slope=slope, pitch=pitch)
    for y in (0, liner.bottom):
        view.edge((-liner.bore, y), (liner.bore, y))
    view.axis((0, 0), (0, liner.bottom))


def _dimensions(view: View, liner: _Liner) -> None:
    size, label = liner.size, liner.size.label
    left, on_belt = -liner.outside - FIRST + 2, (liner.seat + liner.belt_end) / 2
    on_wall = 0.48 * liner.bottom

    if liner.seated:
        horizontal(view, label("D_f"), (-size["D_f"] / 2, 0), (size["D_f"] / 2, 0), NEXT)
    else:
        horizontal(view, label("b_flange"), (liner.bore + size["b_flange"], 0), (liner.bore, 0), NEXT - 1)
    horizontal(view, label("D_2"), (-liner.shoulder, liner.seat), (liner.shoulder, liner.seat), 2 * NEXT)
    horizontal(view, label("D_1"), (-liner.belt, on_belt), (liner.belt, on_belt))
    horizontal(view, label("D"), (-liner.bore, liner.bottom), (liner.bore, liner.bottom), liner.bottom - FIRST - 1)
    horizontal(view, label("delta"), (-liner.wall, on_wall), (-liner.bore, on_wall))
    horizontal(view, label("gap"), (liner.water, on_wall), (liner.wall, on_wall))
    vertical(view, label("h_flange"), (-liner.outside, liner.seat), (-liner.bore, 0), left)
    vertical(view, label("L"), (-liner.wall, liner.bottom), (-liner.bore, 0), left - NEXT)

    y = 0.58 * liner.bottom
    position(view, 1, ((liner.bore + liner.wall) / 2, y), (liner.outside + 4, y + 6))
    position(view, 2, ((liner.water + liner.outside) / 2, y - 4), (liner.outside + 4, y - 1.5))


def _flange(view: View, liner: _Liner) -> None:
    size, label = liner.size, liner.size.label
    width, shown_to = liner.shoulder - liner.bore, liner.seat - 0.75 * _BELT * size["D"]
    mark_detail(view, "А", (liner.bore + width / 2, liner.seat / 2), 1.25 * math.hypot(width, liner.seat), 25)

    x = liner.outside + 30
    view.text("А (збільшено)", (x + 15, 2 * NEXT))
    detail = view.enlarged(min(30 / width, 64 / -shown_to), (liner.bore, 0), to=(x, -11))
    mm = detail.mm
    detail.within(torn_box(liner.bore - 1, shown_to, liner.shoulder + 1, 2, mm(0.4))).section(_wall(liner), pitch=1.4)

    groove, half, floor = size["D_f"] / 2, size["b_groove"] / 2, -size["a_groove"]
    horizontal(detail, label("b_groove"), (groove - half, 0), (groove + half, 0), mm(6))
    vertical(detail, label("a_groove"), (groove - half, floor), (liner.bore, 0), liner.bore - mm(6))

    corner = liner.belt, liner.seat
    start = corner[0] - size["across"], corner[1] + size["along"]
    centroid = size["D_m"] / 2, (start[1] + corner[1]) / 2
    detail.thin(start, corner)
    detail.edge(start, corner, behind=[box(groove - half, floor, groove + half, 0)])
    dot(detail, centroid)
    aligned(detail, label("h_sec"), start, corner, liner.shoulder - start[0] + mm(FIRST))
    broken_diameter(detail, label("D_m"), centroid, centroid[0] - liner.bore + mm(11))
    detail.thin(corner, (corner[0], 0.2 * liner.seat))
    angle(detail, label("angle"), corner, bearing(corner, start), 90, -0.7 * liner.seat)

    support = (liner.belt + liner.shoulder) / 2, liner.seat
    force(detail, label("P_d"), (groove, floor), -90, mm(17) - floor)
    force(detail, label("P_d"), support, 90, mm(22))
    level = liner.seat - mm(11)
    horizontal(detail, label("arm"), centroid, (support[0], level), level)
