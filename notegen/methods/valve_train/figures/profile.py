"""Both cams to one scale, with their sizes listed under them."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions
from notegen.figures.drafting import View
from notegen.figures.geometry import arc, flip_x, polar
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import VIEWS, equation, symbol
from notegen.methods.valve_train.figures.outline import Arc, arcs, half_outline
from notegen.methods.valve_train.sides import SIDES, Side

_CENTRE = (0, 0)
_MOST_RADIUS, _MOST_REACH, _PITCH = 27, 46, 82


def profile(s: Solution) -> Figure:
    view, scale = View(), min(_MOST_RADIUS / s["cam.r0"], _MOST_REACH / (s["cam.r0"] + s["valve.h"]))
    for n, (side, letter) in enumerate(zip(SIDES, VIEWS, strict=True)):
        local = view.moved(n * _PITCH, 0)
        _cam(s, local, side, scale)
        rows = (("cam.r0", "cam.r_back"), (f"{side.key}.r1", "cam.r2"), (f"{side.key}.phi0", "valve.h"))
        lines = ["; ".join(equation(s, key) for key in keys) for keys in rows]
        for row, line in enumerate([*lines, letter]):
            local.text(line, (0, -scale * s["cam.r0"] - 8.5 - 5.6 * row))
    return view.drawing.figure()


def _cam(s: Solution, view: View, side: Side, scale: float) -> None:
    (nose, flank), half, base = arcs(s, side, scale), half_outline(s, side, scale), scale * s["cam.r0"]
    tip, a, b = nose.at(0), flank.at(1), flank.at(0)
    view.edge(*half, *flip_x(half)[1:])
    view.drawing.thin.append(pen.dashes(view, arc(_CENTRE, base, flank.end, 180 - flank.end)))
    view.axis((0, -base), tip)
    view.axis((-base, 0), (base, 0))
    view.thin(_CENTRE, a)
    view.thin(nose.centre, b)
    dimensions.dot(view, nose.centre)
    dimensions.vertical(view, symbol(s, "valve.h"), (0, base), tip, base + 6)

    pen.angle_arc(view, 0.42 * base, flank.end, 90)
    middle = (flank.end + 90) / 2
    pen.beside(view, symbol(s, f"{side.key}.phi0"), polar(_CENTRE, 0.42 * base, middle), [middle, middle + 10])
    for key, direction in (("cam.r0", 180 - middle), ("cam.r_back", 220)):
        pen.arrow(view, polar(_CENTRE, scale * s[key], direction), direction, scale * s[key])
        pen.beside(view, symbol(s, key), polar(_CENTRE, 0.6 * base, direction), [direction + 90, direction - 90])
    _radius(view, symbol(s, "cam.r2"), nose, 0.55)
    _radius(view, symbol(s, f"{side.key}.r1"), flank, 0.55)
    for name, point, normal in (("$A$", a, flank.end), ("$B$", b, flank.start)):
        view.drawing.nodes += [view.paper(point), view.paper((-point[0], point[1]))]
        pen.beside(view, name, point, [normal, normal - 25, normal + 25, normal - 45])


def _radius(view: View, label: str, of: Arc, share: float) -> None:
    """From outside, on the left half: the flank's centre is usually off the sheet."""
    (x, y), outwards = of.at(share), 180 - of.normal(share)
    pen.arrow(view, (-x, y), outwards + 180)
    dimensions.leader(view, label, (-x, y), polar((-x, y), 7.5, outwards))
