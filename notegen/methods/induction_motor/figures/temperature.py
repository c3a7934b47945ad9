"""What the temperature rise of the winding's slot part and end part is made of."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.geometry import Shape, box, segments
from notegen.figures.scales import Scale
from notegen.methods.induction_motor.figures.lettering import figures_of, lettered, named, stated
from notegen.methods.induction_motor.figures.windings import cross_hatch

_LENGTH, _HEIGHT, _BAR = 130, 33, 10
_PARTS = (("Пазова", 19, ("air", "bore", "slot")), ("Лобова", 4, ("air", "fh", "fhi")))
"""The name, the level of the bar and its rises."""
_KEY = {
    "air": "внутрішнього повітря над довкіллям",
    "bore": "поверхні розточки над внутрішнім повітрям",
    "slot": "в ізоляції паза",
    "fh": "поверхні лобових частин над внутрішнім повітрям",
    "fhi": "в ізоляції лобових частин",
}


def draw(s: Solution) -> Figure:
    view, mean, limit = View(), s["heat.dt_w"], s["main.theta_lim"] - s["heat.theta_a"]
    totals = [sum(s[f"heat.dt_{rise}"] for rise in rises) for *_, rises in _PARTS]
    scale = Scale.covering(f"Перевищення температури {lettered('Δθ')}, °C", [0, limit, mean, *totals], above=0.03)
    _axis(view, scale)
    for name, level, rises in _PARTS:
        view.text(name, (-2, level + 6), "right")
        view.text("частина", (-2, level + 1.4), "right")
        start = 0.0
        for rise in rises:
            end = start + _LENGTH * scale.fraction(s[f"heat.dt_{rise}"])
            _fill(view, rise, box(start, level, end, level + _BAR))
            start = end

    allowed = f"{named(s, 'main.theta_lim')} − {named(s, 'heat.theta_a')} = {figures_of(limit)} °C"
    lines = [
        (mean, f"середнє {stated(s, 'heat.dt_w', '°C')}", view.drawing.dashed),
        (limit, f"допустиме {allowed}", view.drawing.thick),
    ]
    # The further line is the taller, so that its label passes over the other.
    for tier, (value, label, layer) in enumerate(sorted(lines, key=lambda line: line[0])):
        x, top = _LENGTH * scale.fraction(value), _HEIGHT + 6.5 * (tier + 1)
        layer.append(segments([(x, 0), (x, top)]))
        view.text(label, (x - 1.5, top - 3.8), "right")

    for row, (rise, where) in enumerate(_KEY.items()):
        y = -21 - 6 * row
        _fill(view, rise, box(-15, y - 0.7, -6, y + 3.3))
        view.text(stated(s, f"heat.dt_{rise}", "°C"), (-3, y), "left")
        view.text(f"— {where}", (28, y), "left")
    return view.drawing.figure()


def _axis(view: View, scale: Scale) -> None:
    view.drawing.medium.append(segments([(0, _HEIGHT), (0, 0), (_LENGTH, 0)]))
    for value, number in scale.ticks.items():
        x = _LENGTH * scale.fraction(value)
        view.thin((x, 0), (x, -1.2))
        view.text(number, (x, -5.5))
    view.text(scale.title, (_LENGTH / 2, -11.5))


def _fill(view: View, rise: str, shape: Shape) -> None:
    view.outline(shape)
    if rise == "slot":  # a degree or two is too narrow for hatching
        view.drawing.arrowheads.append(shape)
    elif rise == "fhi":
        cross_hatch(view, shape)
    elif rise != "air":
        view.section(shape, slope=45 if rise == "bore" else 135, pitch=0.6 if rise == "bore" else 1.2)
