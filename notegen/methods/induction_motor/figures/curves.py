"""The performance curves, and torque and current against the slip."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from notegen.calc import Solution
from notegen.figures.plotting import Plot, Stroke, new_plot
from notegen.figures.scales import Scale
from notegen.figures.style import TEXT_WIDTH, new_figure
from notegen.methods.induction_motor.figures.lettering import lettered, named, stated

_PANEL_WIDTH, _PANEL_HEIGHT, _GUTTER = TEXT_WIDTH / 2, 62, 4.5
_DIGIT_WIDTH = 2.2
_OVERLOAD = 1.25


def performance(s: Solution) -> Figure:
    shares = _OVERLOAD * np.linspace(0, 1, 80) ** 2  # closer together where the efficiency climbs
    shares = shares[s.curve_of("load.R_a")(shares) > math.hypot(s["param.R_k"], s["param.X_k"])]
    power, rated = s.curve_of("load.P")(shares), s["P"]
    x = Scale.covering(f"{lettered(s.curve_of('load.P').symbol)}, кВт", [0, _OVERLOAD * rated], divisions=6)
    figure = new_figure(2 * _PANEL_WIDTH, 2 * _PANEL_HEIGHT)

    def panel(column: int, row: int, y: Scale) -> Plot:
        # Shorter numbers on the scale would move the frame out of line with the one above.
        indent = _DIGIT_WIDTH * max(3 - max(map(len, y.ticks.values())), 0)
        corner = column * _PANEL_WIDTH + indent, row * _PANEL_HEIGHT
        return Plot(figure, Bbox.from_bounds(*corner, _PANEL_WIDTH - _GUTTER - indent, _PANEL_HEIGHT - 3), x, y)

    # Away from the rated point the current and the slip lose their index.
    for column, row, name, title, unit, factor in (
        (0, 1, "I_N", lettered("I"), "А", 1),
        (1, 1, "P_in", named(s, "perf.P_in"), "кВт", 1e-3),
        (1, 0, "s_N", lettered("s"), "%", 100),
    ):
        values, at_rated = factor * s.curve_of(f"load.{name}")(shares), factor * s[f"perf.{name}"]
        plot = panel(column, row, Scale.covering(f"{title}, {unit}", [0, at_rated, *values], above=0.03, divisions=6))
        plot.curve(power, values)
        plot.curve([rated, rated], [0, at_rated], Stroke.FINE)
        plot.mark(rated, at_rated, stated(s, f"perf.{name}", unit, factor))
        plot.finish()

    plot = panel(0, 0, Scale(f"{named(s, 'perf.eta')}, {named(s, 'perf.cos_phi')}", 0, 1.15, 0.2))
    lower, higher = sorted((s["perf.eta"], s["perf.cos_phi"]))
    for name, stroke in (("eta", Stroke.SOLID), ("cos_phi", Stroke.DASHED)):
        plot.curve(power, s.curve_of(f"load.{name}")(shares), stroke, named(s, f"perf.{name}"))
    # The two points may all but coincide, so they share one label.
    plot.mark(rated, higher, f"{stated(s, 'perf.eta')}; {stated(s, 'perf.cos_phi')}")
    plot.mark(rated, lower, "")
    return plot.finish(legend_near=(1, 0))


def torque_slip(s: Solution) -> Figure:
    slips = np.linspace(0.01, 1, 150) ** 2  # closer together where the curves are steep
    torque, current = s.curve_of("slip.k_st")(slips), s.curve_of("slip.k_I")(slips)
    torque_name = f"{lettered('M')}/{named(s, 'perf.M_N')}"
    current_name = f"{lettered('I')}/{named(s, 'perf.I_N')}"
    y = Scale.covering(f"{torque_name}, {current_name}", [0, 1, *torque, *current], above=0.12)
    plot = new_plot(150, 95, Scale(f"Ковзання {named(s, 'start.s')}", 0, 1, 0.1), y)
    plot.curve(slips, torque, Stroke.SOLID, torque_name)
    plot.curve(slips, current, Stroke.DASHED, current_name)

    rated, critical = s["perf.s_N"], s["start.s_cr"]
    plot.curve([rated, rated], [0, 1], Stroke.FINE)
    plot.curve([critical, critical], [0, s["start.k_max"]], Stroke.FINE)
    plot.mark(rated, 1, stated(s, "perf.s_N"))
    plot.mark(critical, s["start.k_max"], f"{stated(s, 'start.s_cr')}; {stated(s, 'start.k_max')}")
    plot.mark(1, s["start.k_st"], stated(s, "start.k_st"))
    plot.mark(1, s["start.k_I"], stated(s, "start.k_I"))
    plot.landmarks({1: "пуск"})
    return plot.finish()
