"""The timing circle: the top dead centre is up and the crank turns clockwise."""

from __future__ import annotations

import math

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.geometry import Shape, arc, box, outside, polar, segments
from notegen.figures.lettering import Label
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import equation
from notegen.methods.valve_train.sides import EXHAUST, INTAKE, Side

_CENTRE = (0, 0)
_RADII = {INTAKE: 32.0, EXHAUST: 23.2}
_HALF_BAND, _POINT = 3.6, 4
_ANGLES, _RAYS = 40, 42.5
_EVENTS = (
    ("intake_open", 90, 1, "Початок впуску", "до ВМТ"),
    ("exhaust_close", 90, -1, "Кінець випуску", "після ВМТ"),
    ("exhaust_open", 270, 1, "Початок випуску", "до НМТ"),
    ("intake_close", 270, -1, "Кінець впуску", "після НМТ"),
)
"""The angle, the direction of the dead centre it counts from, its way from there on paper, and its words."""


def timing(s: Solution) -> Figure:
    view = View()
    bands = [_band(s, view, side) for side in _RADII]
    for key, centre, way, event, when in _EVENTS:
        direction = centre + way * s[key]
        view.drawing.thin.append(outside(segments([_CENTRE, polar(_CENTRE, _RAYS, direction)]), *bands))
        if s[key]:
            pen.angle_arc(view, _ANGLES, *sorted((centre, direction)))
        x, y = polar(_CENTRE, _RAYS + 1.5, direction)
        right, top = (way < 0) == (centre == 90), y + 7 if centre == 90 else y - 3
        x = max(abs(x) + 0.5, 8) * (1 if right else -1)
        for row, line in enumerate((event, f"{equation(s, key)} {when}")):
            view.text(line, (x, top - 5 * row), "left" if right else "right")
    view.axis((0, -_RAYS), (0, _RAYS))
    view.text("ВМТ", (0, _RAYS + 4.2))
    view.text("НМТ", (0, -_RAYS - 6.6))
    view.drawing.nodes.append(_CENTRE)
    _overlap(s, view)
    return view.drawing.figure()


def _band(s: Solution, view: View, side: Side) -> Shape:
    """Its end is pointed, to show the way the crank turns."""
    radius, start, end = _RADII[side], 90 - s[f"{side.key}.psi_open"], 90 - s[f"{side.key}.psi_close"]
    neck = end + math.degrees(_POINT / radius)
    outer, inner = arc(_CENTRE, radius + _HALF_BAND, start, neck), arc(_CENTRE, radius - _HALF_BAND, neck, start)
    band = [*outer, polar(_CENTRE, radius, end), *inner]
    view.outline(band)
    # Each name stands in the middle of its own stroke.
    name, at = ("Впуск", radius + 1) if side is INTAKE else ("Випуск", 0.7 - radius)
    view.drawing.labels.append([Label(name, (at, 0), 90)])
    return band


def _overlap(s: Solution, view: View) -> None:
    sector = arc(_CENTRE, _RADII[EXHAUST] - _HALF_BAND, 90 - s["exhaust_close"], 90 + s["intake_open"])
    key = view.moved(-34, -_RAYS - 16)
    if s["timing.overlap"]:
        pen.hatch(view, [_CENTRE, *sector], 1.1)
        swatch = box(0, -1, 8, 3.5)
        pen.hatch(key, swatch, 1.1)
        key.thin(*swatch, swatch[0])
    key.text(f"перекриття клапанів {equation(s, 'timing.overlap')}", (10, 0), "left")
