"""The lift of both valves over the whole cycle."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions
from notegen.figures.drafting import View
from notegen.figures.lettering import text_width
from notegen.figures.scales import Scale
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import CRANK_ANGLE, amount, equation, title
from notegen.methods.valve_train.figures.chart import Chart
from notegen.methods.valve_train.figures.traces import crank_angles, trace
from notegen.methods.valve_train.sides import EXHAUST, INTAKE, SIDES, Side

_STROKES = ("Робочий хід", "Випуск", "Впуск", "Стиск")
_WIDTH, _HEIGHT, _BAND, _DROP = 144, 60, 7, 18


def lift(s: Solution) -> Figure:
    angles = Scale(title(s, "timing.psi", CRANK_ANGLE), 0, 720, 90)
    height = 1.28 * s["valve.h"]
    step = Scale.covering("", [0, height], divisions=8).step
    chart = Chart(View(), _WIDTH, _HEIGHT, angles, Scale(title(s, "intake.y", "Підйом клапана"), 0, height, step))
    chart.frame(_DROP)
    chart.x_scale(_DROP)
    chart.y_scale()
    _strokes(chart)
    _, peak = chart.at(0, s["valve.h"])
    pen.guide(chart.view, (0, peak), (_WIDTH, peak))
    chart.view.text(equation(s, "valve.h"), (_WIDTH - 3, peak + 2), "right")
    for side in SIDES:
        _valve(s, chart, side)
        _duration(s, chart, side)
    _overlap(s, chart, peak + 4.5)
    return chart.view.drawing.figure()


def _strokes(chart: Chart) -> None:
    view, stroke, top = chart.view, _WIDTH / 4, _HEIGHT + _BAND
    view.thin((0, 0), (_WIDTH, 0))
    view.thin((0, top), (_WIDTH, top))
    for n in range(5):
        pen.guide(view, (n * stroke, -_DROP), (n * stroke, top + 1))
        view.text("НМТ" if n % 2 else "ВМТ", (n * stroke, top + 2.8))
    for n, name in enumerate(_STROKES):
        view.text(name, ((n + 0.5) * stroke, _HEIGHT + 2.3))


def _valve(s: Solution, chart: Chart, side: Side) -> None:
    line = chart.points(crank_angles(s, side), trace(s, side, "y"))
    chart.view.edge(*line)
    # The names stand in the two strokes in which both valves are mostly shut.
    way, name = (1, "Впускний") if side is INTAKE else (-1, "Випускний")
    level = chart.at(0, 0.6 * s["valve.h"])[1]
    x, y = next(point for point in line[::-way] if point[1] > level)
    knee = max(x + 3, 0.75 * _WIDTH + 2) if side is INTAKE else min(x - 3, 0.25 * _WIDTH - 2), y + 5
    dimensions.leader(chart.view, name, (x, y), knee)
    chart.view.text("клапан", (knee[0] + way * (0.5 + text_width(name) / 2), knee[1] - 3.9))


def _duration(s: Solution, chart: Chart, side: Side) -> None:
    start, end = (chart.at(s[f"{side.key}.psi_{event}"], 0) for event in ("open", "close"))
    level = -7.5 if side is EXHAUST else -15
    pen.span(chart.view, start[0], end[0], level)
    middle = chart.at(270 if side is EXHAUST else 450, 0)[0]
    if side is EXHAUST:  # clear of the intake's extension line, which passes this row
        middle = min(middle, chart.at(s["intake.psi_open"], 0)[0] - 13)
    chart.view.text(equation(s, f"{side.key}.duration"), (middle, level + 2))
    chart.view.text(amount(s, f"{side.key}.psi_open"), (start[0] - 1.3, level - 1.3), "right")
    chart.view.text(amount(s, f"{side.key}.psi_close"), (end[0] + 1.3, level - 1.3), "left")


def _overlap(s: Solution, chart: Chart, level: float) -> None:
    opens, closes = s["intake.psi_open"], s["exhaust.psi_close"]
    (left, _), (right, _) = chart.at(opens, 0), chart.at(closes, 0)
    chart.view.text(f"Перекриття {equation(s, 'timing.overlap')}", ((left + right) / 2, level + 3.5))
    if closes > opens:
        psi = np.linspace(opens, closes, 41)
        pen.hatch(chart.view, chart.points(psi, np.minimum(*(trace(s, side, "y", psi) for side in SIDES))), 0.7)
        pen.span(chart.view, left, right, level)
