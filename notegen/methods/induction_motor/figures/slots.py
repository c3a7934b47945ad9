"""The stator's and the rotor's slot, to one scale. The middle of each opening is its view's origin."""

from __future__ import annotations

import math

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions as dim
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, arc, flip_x, leg
from notegen.methods.induction_motor.figures.lettering import stated
from notegen.methods.induction_motor.figures.windings import cross_hatch

_DEEPEST, _WIDEST_PAIR = 62, 56
_BETWEEN = 60
"""Room for the dimensions between the two slots, in mm."""
_THINNEST_LINER = 0.9
"""On paper, so that its two faces do not merge."""


def draw(s: Solution) -> Figure:
    stator_half = max(s["stator.b_s1"], s["stator.b_s2"]) / 2
    rotor_half = max(s["rotor.r_1"], s["rotor.r_2"], s["rotor.b_ro"] / 2)
    depth = max(s["stator.h_s"], s["rotor.h_r"])
    zoom = min(_DEEPEST / depth, _WIDEST_PAIR / 2 / (stator_half + rotor_half))
    sheet, apart = View(), zoom * (stator_half + rotor_half) + _BETWEEN
    # The deeper rotor slot hangs down beside the dimensions under the stator's.
    top = zoom * max(s["stator.h_s"], s["rotor.h_r"] - 15 / zoom)
    _stator(sheet.enlarged(zoom, (0, 0), (0, 0)), s, stator_half)
    _rotor(sheet.enlarged(zoom, (0, 0), (apart, top)), s, rotor_half)
    sheet.text("а", (0, -25))
    sheet.text("б", (apart, -25))
    return sheet.drawing.figure()


def _stator(view: View, s: Solution, half: float) -> None:
    opening, narrow, wide = (s[f"stator.{name}"] / 2 for name in ("b_so", "b_s1", "b_s2"))
    lip, depth = s["stator.h_so"], s["stator.h_s"]
    shoulder = lip + s["stator.h_k"]
    side = [(opening, 0), (opening, lip), (narrow, shoulder), (wide, depth)]
    view.edge(*side, *flip_x(side))
    _surface(view, s["main.d_si"] / 2, opening, half + view.mm(3))
    liner = max(s["stator.b_ins"], view.mm(_THINNEST_LINER))
    _filling(view, (narrow - liner, shoulder), (wide - liner, depth - liner), liner, int(s["stator.layers"]))
    view.thin((-narrow, shoulder), (narrow, shoulder))
    view.axis((0, 0), (0, depth))

    near, far = half + view.mm(dim.FIRST + 1), half + view.mm(dim.FIRST + dim.NEXT + 1)
    dim.horizontal(view, stated(s, "stator.b_s2"), (-wide, depth), (wide, depth), depth + view.mm(dim.FIRST))
    dim.horizontal(view, stated(s, "stator.b_so"), (-opening, 0), (opening, 0), -view.mm(9))
    dim.horizontal(view, stated(s, "stator.b_s1"), (-narrow, shoulder), (narrow, shoulder), -view.mm(17))
    dim.vertical(view, stated(s, "stator.h_s"), (-opening, 0), (-wide, depth), -far)
    dim.vertical(view, stated(s, "stator.h_so"), (-opening, 0), (-opening, lip), -near)
    dim.vertical(view, stated(s, "stator.h_k"), (opening, lip), (narrow, shoulder), near)
    on_liner = (wide - 0.1 * (wide - narrow) - liner / 2, depth - 0.1 * (depth - shoulder))
    dim.leader(view, stated(s, "stator.b_ins"), on_liner, (half + view.mm(5), on_liner[1] + view.mm(4)))


def _filling(view: View, low: Point, high: Point, liner: float, layers: int) -> None:
    """The coil sides between two corners of the liner, with a spacer under each."""

    def at(y: float) -> Point:
        return low[0] + (high[0] - low[0]) * (y - low[1]) / (high[1] - low[1]), y

    if high[1] - low[1] <= 2 * layers * liner:
        return
    view.thin(low, high, *flip_x([low, high]))
    height = (high[1] - low[1]) / layers
    for layer in range(layers):
        side = [at(low[1] + layer * height + 1.5 * liner), at(low[1] + (layer + 1) * height)]
        cross_hatch(view, side + flip_x(side), pitch=1)


def _rotor(view: View, s: Solution, half: float) -> None:
    opening, lip, depth = s["rotor.b_ro"] / 2, s["rotor.h_ro"], s["rotor.h_r"]
    large, small = s["rotor.r_1"], s["rotor.r_2"]
    upper, lower = (0, -lip - large), (0, small - depth)
    lean = math.degrees(math.atan2(large - small, leg(s["rotor.h_c"], large - small)))
    mouth = math.degrees(math.atan2(leg(large, opening), opening))
    side = [(opening, 0), *arc(upper, large, mouth, -lean), *arc(lower, small, -lean, -90)]
    view.section(side + flip_x(side)[1:], pitch=1.3)
    _surface(view, s["main.d_r"] / 2, opening, half + view.mm(3))
    view.axis((0, 0), (0, -depth))

    near, far = half + view.mm(dim.FIRST + 1), half + view.mm(dim.FIRST + dim.NEXT + 1)
    dim.horizontal(view, stated(s, "rotor.b_ro"), (opening, 0), (-opening, 0), view.mm(dim.FIRST))
    dim.vertical(view, stated(s, "rotor.h_r"), (0, -depth), (-opening, 0), -far)
    dim.vertical(view, stated(s, "rotor.h_c"), upper, lower, -near)
    dim.vertical(view, stated(s, "rotor.h_ro"), (0, -lip), (opening, 0), near + view.mm(2))
    dim.radius(view, stated(s, "rotor.r_1"), upper, large, 145)
    dim.radius(view, stated(s, "rotor.r_2"), lower, small, 215)


def _surface(view: View, radius: float, opening: float, reach: float) -> None:
    """The core's face on both sides of an opening."""
    across = [opening + (reach - opening) * step / 6 for step in range(7)]
    face = [(x, leg(radius, x) - leg(radius, opening)) for x in across]
    view.edge(*face)
    view.edge(*flip_x(face))
