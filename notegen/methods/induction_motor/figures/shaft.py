"""The shaft on its supports, and the section of its end."""

from __future__ import annotations

from itertools import pairwise

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions as dim
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, arc, bearing, box, circle, leg
from notegen.methods.induction_motor.figures.lettering import lettered, named, stated

_LENGTH, _END_DIAMETER = 106, 24
_SUPPORT, _FORCE = 6, 13


def draw(s: Solution) -> Figure:
    sheet = View()
    zoom = min(_LENGTH / (_shoulder(s) + s["shaft.l_end"] + s["shaft.y_1"]), 30 / s["main.d_ri"])
    lowest = _scheme(sheet.enlarged(zoom, (0, 0), (0, 0)), s) * zoom
    aside = _LENGTH + 11 + _END_DIAMETER / 2
    _end(sheet.enlarged(_END_DIAMETER / s["shaft.d_end"], (0, 0), (aside, -6)), s)
    sheet.text("а", (_LENGTH / 2, lowest - 8))
    sheet.text("б", (aside, lowest - 8))
    return sheet.drawing.figure()


def steps(view: View, s: Solution, start: float) -> None:
    """The shaft from `start` to its driving end. The origin is the middle of bearing A."""
    journal, end = s["bearing.bore"] / 2, s["shaft.d_end"] / 2
    shoulder, length = _shoulder(s), s["shaft.l_end"]
    stops = (start, s["shaft.y_1"], s["shaft.span"] - s["shaft.y_1"], shoulder, shoulder + length)
    for (left, right), radius in zip(pairwise(stops), (journal, s["main.d_ri"] / 2, journal, end), strict=True):
        view.outline(box(left, -radius, right, radius))
    half = s["shaft.b_key"] / 2
    near, far = (shoulder + 0.12 * length + half, 0), (shoulder + 0.88 * length - half, 0)
    view.outline(arc(near, half, 90, 270) + arc(far, half, -90, 90))


def _shoulder(s: Solution) -> float:
    return s["shaft.span"] + s["shaft.l_c"] - s["shaft.z"]


def _scheme(view: View, s: Solution) -> float:
    """Returns the level of the lowest dimension."""
    journal, seat, end = s["bearing.bore"] / 2, s["main.d_ri"] / 2, s["shaft.d_end"] / 2
    core, span, step = s["shaft.l_a"], s["shaft.span"], s["shaft.y_1"]
    load, shoulder = span + s["shaft.l_c"], _shoulder(s)
    steps(view, s, -step)
    view.axis((-step, 0), (shoulder + s["shaft.l_end"], 0))
    for x, letter in ((0, "A"), (span, "B")):
        _support(View(view.drawing, view.paper((x, -journal))), movable=letter == "A")
        view.text(lettered(letter), (x - view.mm(6.5), -max(journal, seat) - view.mm(5)))
    for x, radius, one, other in ((core, seat, "G_r", "T_0"), (load, end, "F_dr", "G_dr")):
        _load(view, f"{named(s, f'shaft.{one}')} + {named(s, f'shaft.{other}')}", (x, radius), seat)

    dim.vertical(view, stated(s, "bearing.bore"), (-step, -journal), (-step, journal), -step - view.mm(6))
    dim.vertical(view, stated(s, "main.d_ri"), (0.4 * core, -seat), (0.4 * core, seat))
    dim.horizontal(view, stated(s, "shaft.y_1"), (span, journal), (span - step, seat), seat + view.mm(5))

    foot = -journal - view.mm(_SUPPORT)
    first, second, third = (min(foot, -seat) - view.mm(5 + 7.5 * row) for row in range(3))
    dim.horizontal(view, stated(s, "shaft.z"), (shoulder, -journal), (load, -end), first)
    dim.horizontal(view, stated(s, "shaft.l_a"), (0, foot), (core, -seat), second)
    dim.horizontal(view, stated(s, "shaft.l_b"), (core, -seat), (span, foot), second)
    dim.horizontal(view, stated(s, "shaft.l_c"), (span, foot), (load, -end), second)
    dim.horizontal(view, stated(s, "shaft.span"), (0, foot), (span, foot), third)
    return third


def _load(view: View, label: str, tip: Point, seat: float) -> None:
    """The tails of both forces are level, with the label over each."""
    tail = seat + view.mm(_FORCE)
    dim.force(view, "", tip, -90, tail - tip[1])
    view.text(label, (tip[0], tail + view.mm(2.5)))


def _support(view: View, *, movable: bool) -> None:
    base = -_SUPPORT + (1.2 if movable else 0)
    view.outline(circle((0, -0.9), 1.8)[::4])
    view.edge((-0.5, -1.7), (-2.4, base), (2.4, base), (0.5, -1.7))
    view.edge((-3.5, -_SUPPORT), (3.5, -_SUPPORT))
    for stroke in range(6):
        view.thin((1.3 * stroke - 3, -_SUPPORT), (1.3 * stroke - 4.2, -_SUPPORT - 1.3))


def _end(view: View, s: Solution) -> None:
    radius, half = s["shaft.d_end"] / 2, s["shaft.b_key"] / 2
    lip, floor = leg(radius, half), radius - s["shaft.t_key"]
    mouth = bearing((0, 0), (half, lip))
    view.section([*arc((0, 0), radius, 180 - mouth, 360 + mouth), (half, floor), (-half, floor)])
    view.cross((0, 0), 2 * radius)
    dim.horizontal(view, stated(s, "shaft.d_end"), (-radius, 0), (radius, 0), -radius - view.mm(dim.FIRST))
    dim.horizontal(view, stated(s, "shaft.b_key"), (half, lip), (-half, lip), radius + view.mm(6))
    dim.vertical(view, stated(s, "shaft.t_key"), (half, floor), (0, radius), radius + view.mm(5))
