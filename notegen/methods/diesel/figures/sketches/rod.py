"""The connecting rod lying on its side, a removed section of its shank, and a section through both heads."""

from __future__ import annotations

import math

from notegen.calc import Solution
from notegen.figures import labels
from notegen.figures.dimensions import FIRST, NEXT, diameter, horizontal, vertical
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, arc, bearing, box, circle, flip_x, flip_y, hull, leg, polar
from notegen.figures.scale import Scaled

_FLANGE, _WEB = 0.22, 0.35
"""The thicknesses of the I-section as shares of its height and of its width."""


class _Rod:
    """The sizes that follow from the calculated ones. The origin is the centre of the big end."""

    def __init__(self, size: Scaled) -> None:
        self.size = size
        self.small_end = -size["L"], 0.0
        ratio, filled = size.solution["rod.k_section"], 2 * _FLANGE + _WEB * (1 - 2 * _FLANGE)
        self.H = size.scale * math.sqrt(size.solution["rod.F_min"] * ratio / filled)
        self.B = self.H / ratio
        self.bush_seat = size["d_in"] / 2 + size["bush"]
        self.shell_seat = size["d_big"] / 2 + size["shell"]
        self.ring = self.shell_seat + 0.14 * size["d_big"]
        self.bolt = size["bolt_span"] / 2
        self.boss_top = max(self.bolt + 0.9 * size["d_bolt"], self.ring + 0.02 * size["d_big"])
        self.boss_end = max(leg(self.ring, self.bolt - 0.8 * size["d_bolt"]), 0.3 * size["d_big"])
        self.bolt_end = self.boss_end + 1.4 * size["d_bolt"]
        self.right = max(self.ring, self.bolt_end)
        self.has_link = size.solution.text("layout") == "V"
        self.top = self.boss_top
        if self.has_link:
            self.eye = polar((0, 0), self.shell_seat + 0.85 * size["d_link"], 125)
            self.top = max(self.top, self.eye[1] + 0.75 * size["d_link"])


def draw(solution: Solution) -> Drawing:
    rod = _Rod(Scaled(solution, "rod"))
    size = rod.size
    length = size["d_out"] / 2 + size["L"] + rod.right
    height = max(rod.top, 1.6 * rod.H + 0.2 * size["d_big"]) + rod.boss_top + max(size["l_small"], size["l_big"])
    rod = _Rod(size.fitted((length, 126), (height, 80)))

    view = View()
    _side_view(view, rod)
    _bolts(view, rod)
    _dimensions(view, rod)
    _shank_section(view, rod)
    _heads_section(view.moved(0, -rod.boss_top - 6 - max(rod.size["l_small"], rod.size["l_big"]) / 2), rod)
    return view.drawing


def _body(rod: _Rod) -> list[list[Point]]:
    """Overlapping shapes that merge into the rod's contour."""
    size, half = rod.size, rod.H / 2
    small, big = 0.5 * size["d_out"], 0.35 * size["d_big"]
    by_small = rod.small_end[0] + leg(size["d_out"] / 2 + small, half + small), half + small
    by_big = -leg(rod.ring + big, half + big), half + big
    upper = [
        rod.small_end,
        *arc(by_small, small, bearing(by_small, rod.small_end), -90),
        *arc(by_big, big, -90, bearing(by_big, (0, 0))),
    ]
    shapes = [
        upper + flip_y(upper),
        circle(rod.small_end, size["d_out"]),
        circle((0, 0), 2 * rod.ring),
        box(-rod.boss_end, -rod.boss_top, rod.boss_end, rod.boss_top),
    ]
    if rod.has_link:
        shapes.append(hull([*circle(rod.eye, 1.5 * size["d_link"]), (-1, rod.boss_top), (-rod.ring, 0)]))
    return shapes


def _side_view(view: View, rod: _Rod) -> None:
    size = rod.size
    view.outline(*_body(rod))
    for across in (size["d_in"], 2 * rod.bush_seat):
        view.outline(circle(rod.small_end, across))
    for across in (size["d_big"], 2 * rod.shell_seat):
        view.outline(circle((0, 0), across))
    for side in (1, -1):
        view.edge((0, side * size["d_big"] / 2), (0, side * rod.boss_top))

    recess = (0.5 - _FLANGE) * rod.H
    left, right = rod.small_end[0] + size["d_out"] / 2 + recess, -rod.ring - recess
    view.outline(arc((left, 0), recess, 90, 270) + arc((right, 0), recess, -90, 90))
    view.axis((rod.small_end[0] - size["d_out"] / 2, 0), (rod.ring, 0))
    view.axis(polar(rod.small_end, size["d_out"] / 2, 90), polar(rod.small_end, size["d_out"] / 2, -90))
    view.axis((0, -rod.boss_top), (0, rod.boss_top))
    if rod.has_link:
        view.outline(circle(rod.eye, size["d_link"]))
        view.cross(rod.eye, 1.2 * size["d_link"])
        diameter(view, size.label("d_link"), rod.eye, size["d_link"], 150, 0.75 * size["d_link"] + 4)


def _bolts(view: View, rod: _Rod) -> None:
    d, body = rod.size["d_bolt"], _body(rod)
    nut_end = rod.boss_end + 0.8 * d
    for y in (rod.bolt, -rod.bolt):
        view.outline(box(rod.boss_end, y - 0.8 * d, nut_end, y + 0.8 * d))
        view.outline(box(rod.boss_end, y - 0.4 * d, nut_end, y + 0.4 * d))
        view.outline(box(nut_end, y - d / 2, rod.bolt_end, y + d / 2))
        # Under the link rod's eye there is no room for a head: that bolt is screwed into the rod.
        start = 0.0 if rod.has_link and y > 0 else -rod.boss_end - 0.6 * d
        if start:
            view.outline(box(start, y - 0.75 * d, -rod.boss_end, y + 0.75 * d), behind=body)
        view.axis((start, y), (rod.bolt_end, y))


def _dimensions(view: View, rod: _Rod) -> None:
    size, label = rod.size, rod.size.label
    x, left = rod.small_end[0], rod.small_end[0] - size["d_out"] / 2 - FIRST + 2
    for name, at in (("d_in", left), ("d_out", left - NEXT)):
        vertical(view, label(name), (x, -size[name] / 2), (x, size[name] / 2), at)
    end, half = rod.bolt_end, size["d_bolt"] / 2
    vertical(view, label("d_bolt"), (end, rod.bolt - half), (end, rod.bolt + half), rod.right + NEXT)
    vertical(view, label("bolt_span"), (end, -rod.bolt), (end, rod.bolt), rod.right + 2 * NEXT)


def _shank_section(view: View, rod: _Rod) -> None:
    """On the continuation of its cutting plane, so it needs no letters."""
    x, H, B = rod.small_end[0] + rod.size["d_out"] / 2 + 0.22 * rod.size["L"], rod.H, rod.B
    view.axis((x, -H / 2), (x, 1.5 * H + 4))
    section = view.moved(x, H + 4)
    inner = (0.5 - _FLANGE) * H
    quarter = [(B / 2, H / 2), (B / 2, inner + 0.03 * H), (_WEB * B / 2, inner - 0.03 * H)]
    half = quarter + flip_y(quarter)
    section.section(half + flip_x(half))
    height, width = map(labels.symbol, rod.size.solution.quantity("rod.k_section").symbol.split("/"))
    vertical(section, height, (-B / 2, -H / 2), (-B / 2, H / 2), -B / 2 - FIRST + 2)
    horizontal(section, width, (-B / 2, H / 2), (B / 2, H / 2), H / 2 + 5)


def _heads_section(view: View, rod: _Rod) -> None:
    size, label, x = rod.size, rod.size.label, rod.small_end[0]
    small, big = size["l_small"] / 2, size["l_big"] / 2
    outer, bore, pin = size["d_out"] / 2, size["d_in"] / 2, size["d_big"] / 2

    for side in (-1, 1):
        view.section(box(x + side * rod.bush_seat, -small, x + side * outer, small))
        view.section(box(side * rod.shell_seat, -big, side * rod.ring, big), slope=90 + 45 * side)
        view.section(box(side * pin, -big, side * rod.shell_seat, big), slope=90 - 45 * side, pitch=0.5)
    view.outline(box(x - bore, -small, x + bore, small))
    view.outline(box(x - outer, -small, x + outer, small))
    view.outline(box(-pin, -big, 0, big))
    view.outline(box(0, -big, pin, big))
    # The web is cut along its length, so like a rib it is not hatched.
    for y in (rod.B / 2, -rod.B / 2, _WEB * rod.B / 2, -_WEB * rod.B / 2):
        view.edge((x + outer, y), (-rod.ring, y))
    view.axis((x - outer, 0), (rod.ring, 0))
    view.axis((x, -small), (x, small))

    vertical(view, label("l_small"), (x - outer, -small), (x - outer, small), x - outer - FIRST + 2)
    vertical(view, label("l_big"), (rod.ring, -big), (rod.ring, big), rod.right + NEXT + 1)
    horizontal(view, label("L"), (x, -small), (0, -big), -max(small, big) - NEXT)
    horizontal(view, label("bush"), (x + bore, small), (x + rod.bush_seat, small), small + 5)
    horizontal(view, label("shell"), (-rod.shell_seat, big / 4), (-pin, big / 4))
    horizontal(view, label("d_big"), (-pin, -0.75 * big), (pin, -0.75 * big))
