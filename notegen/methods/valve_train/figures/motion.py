"""The velocity and acceleration of both valves over the cam angle."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.scales import Scale
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import CAM_ANGLE, equation, title
from notegen.methods.valve_train.figures.chart import Chart
from notegen.methods.valve_train.figures.traces import cam_scale, joints, trace
from notegen.methods.valve_train.sides import INTAKE, SIDES

_WIDTH, _HEIGHT, _BETWEEN, _LEADING = 138, 50, 5, 5.6


def motion(s: Solution) -> Figure:
    view = View()
    velocity = _panel(s, view.moved(0, _HEIGHT + _BETWEEN), "v", "Швидкість")
    acceleration = _panel(s, view, "j", "Прискорення")
    acceleration.x_scale()
    _values(s, velocity, 0.7, ["intake.v_max", "exhaust.v_max"])
    _values(s, acceleration, 0.36, ["intake.j1", "exhaust.j1", "cam.j2"])
    _joints(s, velocity)
    pen.valve_key(view, (_WIDTH / 2, -17.5))
    return view.drawing.figure(max_height=130)


def _panel(s: Solution, view: View, law: str, name: str) -> Chart:
    values = {side: trace(s, side, law) for side in SIDES}
    room = 0.1 if law == "v" else 0.03
    both = np.concatenate(list(values.values()))
    scale = Scale.covering(title(s, f"intake.{law}", name), both, below=room, above=room, divisions=8)
    chart = Chart(view, _WIDTH, _HEIGHT, cam_scale(s, CAM_ANGLE, 20), scale)
    chart.frame()
    chart.grid()
    chart.y_scale()
    view.thin(chart.at(chart.x.low, 0), chart.at(chart.x.high, 0))
    for side in SIDES:
        pen.valve_curve(view, side, chart.points(trace(s, side, "x"), values[side]))
    return chart


def _values(s: Solution, chart: Chart, along: float, keys: list[str]) -> None:
    for row, key in enumerate(keys, start=1):
        chart.view.text(equation(s, key), (along * _WIDTH, _HEIGHT - row * _LEADING), "left")


def _joints(s: Solution, chart: Chart) -> None:
    psi = np.array(joints(s, INTAKE))
    points = chart.points(trace(s, INTAKE, "x", psi), trace(s, INTAKE, "v", psi))
    for name, point, away in zip("ABBA", points, (270, 90, 270, 90), strict=True):
        chart.view.drawing.nodes.append(chart.view.paper(point))
        pen.beside(chart.view, f"${name}$", point, [away + turn for turn in (0, 45, -45, 90, -90, 180)])
