"""The spring's characteristic, and its force against the inertia force on the cam's nose, to one scale."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions
from notegen.figures.drafting import View
from notegen.figures.lettering import text_width
from notegen.figures.scales import Scale
from notegen.methods.valve_train.figures import pen
from notegen.methods.valve_train.figures.captions import CAM_ANGLE, VIEWS, equation, symbol
from notegen.methods.valve_train.figures.chart import Chart
from notegen.methods.valve_train.figures.traces import cam_scale, trace
from notegen.methods.valve_train.sides import SIDES

_LEFT, _RIGHT, _HEIGHT, _BETWEEN = 66, 76, 60, 5
_CAPTIONS = -22.5


def spring(s: Solution) -> Figure:
    view = View()
    forces = Scale.covering("Сила $P$, Н", [0, s["spring.P_max"], s["spring.P_j2"]], above=0.14)
    _characteristic(s, Chart(view, _LEFT, _HEIGHT, Scale("", 0, 1.08 * s["spring.f_max"], 1), forces))
    _margin(s, Chart(view.moved(_LEFT + _BETWEEN, 0), _RIGHT, _HEIGHT, cam_scale(s, CAM_ANGLE, 30), forces))
    for letter, x in zip(VIEWS, (_LEFT / 2, _LEFT + _BETWEEN + _RIGHT / 2), strict=True):
        view.text(letter, (x, _CAPTIONS))
    pen.valve_key(view, ((_LEFT + _BETWEEN + _RIGHT) / 2, _CAPTIONS - 6.5))
    return view.drawing.figure()


def _characteristic(s: Solution, chart: Chart) -> None:
    view = chart.view
    chart.frame()
    chart.y_scale()
    shut, opened = (chart.at(s[f"spring.{f}"], s[f"spring.{p}"]) for f, p in (("f0", "P0"), ("f_max", "P_max")))
    view.edge((0, 0), opened)
    pen.hatch(view, [(shut[0], 0), shut, opened, (opened[0], 0)])
    for key, (x, y) in (("spring.P0", shut), ("spring.P_max", opened)):
        pen.guide(view, (0, y), (x, y), (x, 0))
        view.drawing.nodes.append(view.paper((x, y)))
        view.text(equation(s, key) if x > 30 else symbol(s, key), (2, y + 2.2), "left")
    dimensions.horizontal(view, _fitting(s, "spring.f0", shut[0]), (0, 0), (shut[0], 0), -8)
    dimensions.horizontal(view, equation(s, "spring.f_max"), (0, 0), (opened[0], 0), -16)
    dimensions.horizontal(view, _fitting(s, "valve.h", opened[0] - shut[0]), (shut[0], 0), (opened[0], 0), -8)


def _fitting(s: Solution, key: str, room: float) -> str:
    return equation(s, key) if text_width(equation(s, key)) + 2 < room else symbol(s, key)


def _margin(s: Solution, chart: Chart) -> None:
    view = chart.view
    chart.frame()
    chart.grid()
    chart.x_scale()
    for side in SIDES:
        x, deceleration = trace(s, side, "x"), -trace(s, side, "j")
        force = np.interp(trace(s, side, "y"), (0, s["valve.h"]), (s["spring.P0"], s["spring.P_max"]))
        pen.valve_curve(view, side, chart.points(x, force))
        nose = deceleration > 0
        inertia = chart.points(x[nose], s["mass.total"] * deceleration[nose])
        pen.valve_curve(view, side, [(inertia[0][0], 0), *inertia, (inertia[-1][0], 0)])
    # A spring too weak for its cam lies under the inertia force, and the names change sides with the curves.
    above, below = (90, 270) if s["spring.P_max"] >= s["spring.P_j2"] else (270, 90)
    pen.beside(view, "сила пружини", chart.at(0, s["spring.P_max"]), [above])
    pen.beside(view, "сила інерції", chart.at(0, s["spring.P_j2"]), [below])
