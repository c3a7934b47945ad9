"""The flow area of each valve over the crank angle, both to one scale."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.scales import Scale
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import equation, symbol, title
from notegen.methods.valve_train.figures.chart import Chart
from notegen.methods.valve_train.figures.traces import crank_angles, trace
from notegen.methods.valve_train.sides import INTAKE, SIDES, Side

_WIDTH, _HEIGHT, _BETWEEN = 66, 58, 10


def time_area(s: Solution) -> Figure:
    view, peaks = View(), [s[f"{side.key}.F_max"] for side in SIDES]
    areas = Scale.covering("Прохідний переріз $F$, мм²", [0, *peaks], above=0.15)
    for n, side in enumerate(SIDES):
        start = 360 if side is INTAKE else 180
        angles = Scale(title(s, "timing.psi"), start - 90, start + 270, 90)
        chart = Chart(view.moved(n * (_WIDTH + _BETWEEN), 0), _WIDTH, _HEIGHT, angles, areas)
        chart.frame()
        chart.grid()
        chart.x_scale()
        if side is INTAKE:
            chart.y_scale()
        _valve(s, chart, side, start)
    return view.drawing.figure()


def _valve(s: Solution, chart: Chart, side: Side, start: int) -> None:
    view, psi = chart.view, np.linspace(start, start + 180, 61)
    view.edge(*chart.points(crank_angles(s, side), trace(s, side, "F")))
    pen.hatch(view, [chart.at(start, 0), *chart.points(psi, trace(s, side, "F", psi)), chart.at(start + 180, 0)])
    for angle in (start, start + 180):
        x, _ = chart.at(angle, 0)
        pen.guide(view, (x, 0), (x, _HEIGHT + 1))
        view.text("НМТ" if angle % 360 else "ВМТ", (x, _HEIGHT + 2.8))

    _, mean = chart.at(0, s[f"{side.key}.F_mean"])
    view.drawing.medium.append(pen.dashes(view, [(0, mean), (_WIDTH, mean)]))
    left = side is INTAKE
    view.text(symbol(s, f"{side.key}.F_mean"), (2 if left else _WIDTH - 2, mean + 2.2), "left" if left else "right")
    view.text(symbol(s, f"{side.key}.I_stroke"), (_WIDTH / 2, mean / 2))
    _, peak = chart.at(0, s[f"{side.key}.F_max"])
    view.text(equation(s, f"{side.key}.F_max"), (_WIDTH / 2, peak + 2.4))
    name = "Впускний" if side is INTAKE else "Випускний"
    view.text(f"{name}, {equation(s, f'{side.key}.F_mean')}", (_WIDTH / 2, _HEIGHT + 9))
    view.text("а" if side is INTAKE else "б", (_WIDTH / 2, -17))
