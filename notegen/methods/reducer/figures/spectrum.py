"""The load graph: the levels of torque against their shares of the service life."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions, labels
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, box, polar
from notegen.figures.lettering import text_width
from notegen.methods.reducer.figures.captions import equation, symbol

_WIDTH, _HEIGHT = 112, 38
_PEAK_WIDTH, _LEAST_WIDTH = 4, 22
"""A start lasts too little to be seen at scale, and a step must hold its lettering."""
_SHARES_AT, _LIFE_AT = -8, -16


def spectrum(s: Solution) -> Figure:
    view, steps = View(), _steps(s)
    has_peak = s["t_peak"] > 0
    unit = _HEIGHT / (s["k_peak"] if has_peak else 1)
    x: float = 0
    if has_peak:
        x = _PEAK_WIDTH
        view.outline(box(0, 0, x, _HEIGHT))
        dimensions.leader(view, equation(s, "k_peak"), (x, _HEIGHT), (x + 4, _HEIGHT + 6))
        dimensions.horizontal(view, equation(s, "t_peak"), (x, 0), (0, 0), _SHARES_AT)
    for (level, label, share), width in zip(steps, _widths([s[share] for *_, share in steps]), strict=True):
        view.section(box(x, 0, x + width, unit * level), pitch=1.6)
        view.text(label, (x + width / 2, unit * level + 2.1))
        dimensions.horizontal(view, equation(s, share), (x, 0), (x + width, 0), _SHARES_AT)
        x += width
    dimensions.horizontal(view, equation(s, "L_h", with_unit=True), (0, 0), (x, 0), _LIFE_AT)

    time, torque = f"$t$/{symbol(s, 'L_h')}", f"$T$/{labels.symbol('T_ном')}"
    _axis(view, (x + 14, 0), 0)
    view.text(time, (x + 10, -5.2))
    _axis(view, (0, _HEIGHT + 12), 90)
    view.text(torque, (-2 - text_width(torque) / 2, _HEIGHT + 8))
    view.thin((-1.2, unit), (0, unit))
    view.text("1", (-3.2, unit - 1.4))
    view.text("0", (-3.2, -0.6))
    return view.drawing.figure()


def _steps(s: Solution) -> list[tuple[float, str, str]]:
    """Each step's level, its label and the key of its share, the highest first."""
    partial = [(s[f"k{i}"], equation(s, f"k{i}"), f"t{i}") for i in (2, 3) if s[f"t{i}"]]
    return [(1, labels.symbol("T_ном"), "t1"), *sorted(partial, key=lambda step: -step[0])]


def _widths(shares: list[float]) -> list[float]:
    widths = [max(_WIDTH * share, _LEAST_WIDTH) for share in shares]
    widths[widths.index(max(widths))] -= sum(widths) - _WIDTH
    return widths


def _axis(view: View, tip: Point, direction: float) -> None:
    view.edge((0, 0), polar(tip, -3, direction))
    view.drawing.arrowheads.append([tip, *(polar(tip, -3.6, direction + flare) for flare in (-12, 12))])
