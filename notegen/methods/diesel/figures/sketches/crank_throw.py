"""One throw of the crankshaft: a section along the axis, and one across the crankpin that shows the web."""

from __future__ import annotations

import math

from notegen.calc import Solution
from notegen.figures.dimensions import FIRST, NEXT, diameter, horizontal, radius, vertical
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, arc, box, circle, flip_x, hull, torn_box
from notegen.figures.scale import Scaled

_RIM = 1.2
"""How far the web stands out around a collar, in mm."""
_STUB = 2.5
"""How much of the next web is shown, in mm."""
_THROUGH = 0.001
"""A bore ends this far past the face it opens on, so that the two do not coincide."""


class _Throw:
    """The stations of the right half, from the middle of the crankpin and the axis of the shaft."""

    def __init__(self, size: Scaled) -> None:
        self.size = size
        # What the span leaves over goes to the collars on the four faces of the webs.
        collar = max(size["L"] - size["stack"], 0) / 4
        self.pin_end = size["l_pin"] / 2
        self.inner = self.pin_end + collar
        self.outer = self.inner + size["b"]
        self.main_start = self.outer + collar
        self.main_end = self.main_start + size["l_main"]
        self.main_collar = size["d_main"] / 2 + size["r_main"]
        self.pin_collar = size["d_pin"] / 2 + size["r_pin"]
        self.top, self.bottom = size["R"] + self.pin_collar + _RIM, -self.main_collar - _RIM
        # Each bore narrows inside the web, to come out clear of the other journal.
        main_bore, pin_bore = size["bore_main"] / 2, size["bore_pin"] / 2
        self.main_mouth = -main_bore, max(min(main_bore, size["R"] - self.pin_collar - _RIM), -main_bore / 2)
        pin_mouth = min(max(size["R"] - pin_bore, self.main_collar + _RIM), size["R"] + pin_bore / 2)
        self.pin_mouth = pin_mouth, size["R"] + pin_bore


def draw(solution: Solution) -> Drawing:
    size = Scaled(solution, "crankshaft")
    length = max(size["L"], size["stack"]) + size["l_main"]
    height = size["R"] + (size["d_main"] + size["d_pin"]) / 2 + size["r_main"] + size["r_pin"]
    throw = _Throw(size.fitted((length + max(size["a"], size["d_main"]), 114), (height, 70)))

    view = View()
    _along_the_axis(view, throw)
    _dimensions(view, throw)
    _across_the_pin(view.moved(throw.main_end + _STUB + 8 + throw.size["a"] / 2, 0), throw)
    return view.drawing


def _along_the_axis(view: View, throw: _Throw) -> None:
    size, R = throw.size, throw.size["R"]
    end, main_bore, pin_bore = throw.main_end + _STUB, size["bore_main"] / 2, size["bore_pin"] / 2
    half = _half_contour(throw)
    in_main = [
        (end + 3, main_bore),
        (throw.outer, main_bore),
        *((throw.inner - _THROUGH, y) for y in reversed(throw.main_mouth)),
        (end + 3, -main_bore),
    ]
    in_pin = [(throw.inner, R - pin_bore), *((throw.outer + _THROUGH, y) for y in throw.pin_mouth)]
    shown = torn_box(-end, throw.bottom - 2, end, throw.top + 2)
    view.within(shown).section(half + flip_x(half), [in_main, flip_x(in_main), in_pin + flip_x(in_pin)])
    view.within(box(-end - 1, -main_bore, end + 1, main_bore)).thin(*shown, shown[0])
    for side in (-1, 1):
        view.edge((side * throw.outer, -main_bore), (side * throw.outer, main_bore))
        view.edge((side * throw.inner, R - pin_bore), (side * throw.inner, R + pin_bore))

    view.axis((-end, 0), (end, 0))
    view.axis((-throw.outer, R), (throw.outer, R))
    for x in (-size["L"] / 2, size["L"] / 2):
        view.axis((x, -size["d_main"] / 2), (x, size["d_main"] / 2))


def _half_contour(throw: _Throw) -> list[Point]:
    size, R = throw.size, throw.size["R"]
    r_pin, r_main, bevel = size["r_pin"], size["r_main"], size["b"] / 2
    over_pin, under_pin = R + throw.pin_collar, R - throw.pin_collar
    over_main = [
        (throw.outer, throw.main_collar),
        *arc((throw.main_start + r_main, throw.main_collar), r_main, 180, 270),
        *arc((throw.main_end - r_main, throw.main_collar), r_main, 270, 360),
        (throw.main_end, throw.main_collar + _RIM),
        (throw.main_end + 2 * _STUB, throw.main_collar + _RIM),
    ]
    return [
        *arc((throw.pin_end - r_pin, over_pin), r_pin, 270, 360),
        (throw.inner, over_pin),
        (throw.inner, throw.top),
        (throw.outer - bevel, throw.top),
        (throw.outer, (throw.top + throw.pin_mouth[1]) / 2),
        *over_main,
        *((x, -y) for x, y in reversed(over_main)),
        (throw.outer, throw.bottom),
        (throw.inner + bevel, throw.bottom),
        (throw.inner, (throw.bottom + throw.main_mouth[0]) / 2),
        (throw.inner, under_pin),
        *arc((throw.pin_end - r_pin, under_pin), r_pin, 0, 90),
    ]


def _dimensions(view: View, throw: _Throw) -> None:
    size, label, R = throw.size, throw.size.label, throw.size["R"]
    above, below, left = throw.top + FIRST, throw.bottom - FIRST, -throw.main_end - _STUB
    over_pin = R + throw.pin_collar
    main, bore, span = size["d_main"] / 2, size["bore_main"] / 2, size["L"] / 2

    horizontal(view, label("l_pin"), (-throw.pin_end, over_pin), (throw.pin_end, over_pin), above)
    horizontal(view, label("b"), (throw.inner, throw.top), (throw.outer, throw.pin_mouth[1]), above)
    horizontal(view, label("l_main"), (throw.main_start, main), (throw.main_end, main), throw.main_collar + FIRST + 1)
    horizontal(view, label("L"), (-span, -main), (span, -main), below)
    vertical(view, label("bore_main"), (left, -bore), (left, bore), left - 6)
    vertical(view, label("d_main"), (-span, -main), (-span, main), left - 6 - NEXT)
    radius(view, label("r_pin"), (size["r_pin"] - throw.pin_end, R - throw.pin_collar), size["r_pin"], 120)
    radius(view, label("r_main"), (-throw.main_start - size["r_main"], throw.main_collar), size["r_main"], -60)


def _across_the_pin(view: View, throw: _Throw) -> None:
    size, label = throw.size, throw.size.label
    pin, half_width = (0, size["R"]), size["a"] / 2
    middle, half_height = (throw.top + throw.bottom) / 2, (throw.top - throw.bottom) / 2
    oval = [(half_width * x, middle + half_height * y) for x, y in circle((0, 0), 2)]
    rims = circle(pin, 2 * (throw.pin_collar + _RIM)) + circle((0, 0), 2 * (throw.main_collar + _RIM))

    view.outline(hull(oval + rims))
    view.section(circle(pin, size["d_pin"]), [circle(pin, size["bore_pin"])])
    low, high = throw.main_mouth
    view.outline(circle((0, (low + high) / 2), high - low))
    view.hidden(circle((0, 0), size["d_main"]))
    view.axis((0, throw.bottom), (0, throw.top))
    for y in (0, size["R"]):
        view.axis((-half_width, y), (half_width, y))

    right = half_width + FIRST - 1
    lowest_of_pin, highest_of_main = (0, size["R"] - size["d_pin"] / 2), (0, size["d_main"] / 2)
    horizontal(view, label("a"), (-half_width, middle), (half_width, middle), throw.bottom - FIRST)
    vertical(view, label("overlap"), lowest_of_pin, highest_of_main, right)
    vertical(view, label("R"), (half_width, 0), (half_width, size["R"]), right + NEXT)
    reach = (throw.top - size["R"] + 3) / math.sin(math.radians(55))
    diameter(view, label("d_pin"), pin, size["d_pin"], 55, reach)
    diameter(view, label("bore_pin"), pin, size["bore_pin"], 125, reach)
