"""The plunger pair of the fuel pump: the sleeve in section and, under it, the plunger."""

from __future__ import annotations

import math

from notegen.calc import Solution
from notegen.figures.dimensions import FIRST, NEXT, horizontal, vertical
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import box, flip_y
from notegen.figures.scale import Scaled


def draw(solution: Solution) -> Drawing:
    size = Scaled(solution, "pump")
    length = max(size["l_plunger"], size["l_lapped"], size["L_sleeve"])
    size = size.fitted((length, 110), (max(size["D_sleeve"], size["D_lower"]) + size["d"], 48))

    sleeve = View()
    plunger = sleeve.moved(0, -(size["D_sleeve"] + size["d"]) / 2 - 2 * NEXT - 6)
    _sleeve(sleeve, size)
    _plunger(plunger, size)
    for view, letter in ((sleeve, "а)"), (plunger, "б)")):
        view.text(letter, (-FIRST - 13, -1))
    return sleeve.drawing


def _sleeve(view: View, size: Scaled) -> None:
    label, length, collar_end = size.label, size["L_sleeve"], size["l_collar"]
    collar, lower, bore = size["D_sleeve"] / 2, size["D_lower"] / 2, size["d"] / 2
    fill, spill = (collar_end - size["a_ports"]) / 2, (collar_end + size["a_ports"]) / 2
    ports = {"d_fill": (fill, 1), "d_spill": (spill, -1)}

    half = [(0, collar), (collar_end, collar), (collar_end, lower), (length, lower)]
    holes = [box(x - size[name] / 2, 0, x + size[name] / 2, side * (collar + 1)) for name, (x, side) in ports.items()]
    view.section(half + flip_y(half), [box(-1, -bore, length + 1, bore), *holes])
    view.axis((0, 0), (length, 0))
    for name, (x, side) in ports.items():
        start, end = x - size[name] / 2, x + size[name] / 2
        view.edge((start, side * bore), (end, side * bore))
        view.axis((x, side * bore), (x, side * collar))
        horizontal(view, label(name), (start, side * collar), (end, side * collar), side * (collar + NEXT))

    horizontal(view, label("a_ports"), (fill, bore), (spill, -bore), bore / 4)
    horizontal(view, label("l_collar"), (0, -collar), (collar_end, -collar), -collar - 2 * NEXT)
    horizontal(view, label("L_sleeve"), (0, collar), (length, lower), collar + 2 * NEXT)
    vertical(view, label("D_sleeve"), (0, -collar), (0, collar), -FIRST)
    vertical(view, label("d"), (length, -bore), (length, bore), length + FIRST + 1)
    vertical(view, label("D_lower"), (length, -lower), (length, lower), length + FIRST + 1 + NEXT)


def _plunger(view: View, size: Scaled) -> None:
    label, d, r = size.label, size["d"], size["d"] / 2
    head, lapped, length = size["H_head"], size["l_lapped"], size["l_plunger"]
    neck_end, foot = head + 0.3 * d, length - 0.25 * d

    for start, end in ((0, head), (neck_end, lapped), (foot, length)):
        view.outline(box(start, -r, end, r))
    for start, end in ((head, neck_end), (lapped, foot)):
        view.outline(box(start, -0.7 * r, end, 0.7 * r))
    _metering_edge(view, head, r)
    view.axis((0, 0), (length, 0))

    vertical(view, label("d"), (0, -r), (0, r), -FIRST)
    horizontal(view, label("H_head"), (0, -r), (head, -r), -r - FIRST)
    horizontal(view, label("l_lapped"), (0, -r), (lapped, -r), -r - FIRST - NEXT)
    horizontal(view, label("l_plunger"), (0, -r), (length, -r), -r - FIRST - 2 * NEXT)


def _metering_edge(view: View, head: float, r: float) -> None:
    """The slot along the head and the helix that starts from it."""
    near, far = 0.25 * r, 0.55 * r
    first, last = math.asin(near / r), -math.pi / 2
    helix = [(head * (0.3 + 0.7 * n / 12), r * math.sin(first + (last - first) * n / 12)) for n in range(13)]
    view.edge((0, far), (head, far))
    view.edge((0, near), *helix)
