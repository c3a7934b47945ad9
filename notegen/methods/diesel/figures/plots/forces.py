"""The forces in the crank mechanism and the total torque, over the crank angle."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.calc.rounding import significant
from notegen.figures.plotting import Plot, Stroke, new_plot
from notegen.figures.scales import Scale
from notegen.figures.style import TEXT_WIDTH
from notegen.methods.diesel.diagram import Array, crank_angles
from notegen.methods.diesel.figures.plots.lettering import BDC, TDC, axis_title, equation, statement, symbol_of

_HEIGHT = 88


def piston_forces(solution: Solution) -> Figure:
    angles = _whole_cycle(solution)
    gas = solution.curve_of("diagram.p")(angles) - solution["boost.P_0"]
    inertia, total = (solution.curve_of(key)(angles) for key in ("dynamics.p_j", "dynamics.p_s"))
    gas_name = f"{symbol_of(solution, 'diagram.p')} − {symbol_of(solution, 'boost.P_0')}"

    plot = _over_angle(solution, axis_title(solution, "diagram.p"), [gas, inertia, total])
    plot.curve(angles, gas, Stroke.DASHED, gas_name)
    plot.curve(angles, inertia, Stroke.DASH_DOT, symbol_of(solution, "dynamics.p_j"))
    plot.curve(angles, total, Stroke.SOLID, symbol_of(solution, "dynamics.p_s"))
    force = solution.find("dynamics.p_s")
    for extreme, at in (("max", total.argmax()), ("min", total.argmin())):
        plot.mark(angles[at], total[at], equation(f"{force.symbol}.{extreme}", significant(total[at]), force.unit))
    return plot.finish()


def rod_forces(solution: Solution) -> Figure:
    plot = _two_forces(solution, solid="dynamics.N", dashed="dynamics.K")
    _mark_extremes(plot, solution, "dynamics.K")

    angles = crank_angles(solution)
    side_force = solution.curve_of("dynamics.N")(angles)
    at, greatest = abs(side_force).argmax(), solution.quantity("dynamics.N_max")
    notation = greatest.symbol if side_force[at] > 0 else "|N|_max"
    plot.mark(angles[at], side_force[at], equation(notation, greatest.number, greatest.unit))
    return plot.finish()


def crank_forces(solution: Solution) -> Figure:
    plot = _two_forces(solution, solid="dynamics.T", dashed="dynamics.Z")
    _mark_extremes(plot, solution, "dynamics.T")
    _mark_extremes(plot, solution, "dynamics.Z")
    return plot.finish()


def crankpin_force(solution: Solution) -> Figure:
    """Only a V engine has two cylinders on one crankpin."""
    angles, force = _whole_cycle(solution), solution.curve_of("dynamics.T")
    first, second = force(angles), force(angles - solution["dynamics.theta_v"])
    total = solution.curve_of("dynamics.T_pin")(angles)
    T, phi, shift = (symbol_of(solution, f"dynamics.{name}") for name in ("T", "phi", "theta_v"))

    title = axis_title(solution, "dynamics.T", "dynamics.T_pin")
    plot = _over_angle(solution, title, [first, second, total], below=0.13, above=0.13)
    plot.curve(angles, first, Stroke.DASHED, f"{T}({phi})")
    plot.curve(angles, second, Stroke.DASH_DOT, f"{T}({phi} − {shift})")
    plot.curve(angles, total, Stroke.SOLID, symbol_of(solution, "dynamics.T_pin"))
    _mark_extremes(plot, solution, "dynamics.T_pin")
    return plot.finish(legend_near=(1, 1) if solution["strokes"] == 4 else (0, 1))


def torque(solution: Solution) -> Figure:
    angles, moment = _whole_cycle(solution), solution.curve_of("dynamics.M")
    values = moment(angles)

    plot = _over_angle(solution, axis_title(solution, "dynamics.M"), [values], below=0.27, above=0.24)
    plot.curve(angles, values, Stroke.SOLID, symbol_of(solution, "dynamics.M"))
    plot.level(solution["dynamics.M_mean"], Stroke.DASH_DOT, statement(solution, "dynamics.M_mean"))
    _mark_extremes(plot, solution, "dynamics.M", near=angles[0] / 2)

    interval = solution["dynamics.theta"]
    ends = min(0, angles[-1] - interval) + np.array([0, interval])
    start, end = zip(ends, moment(ends), strict=True)
    plot.dimension(start, end, values.max() + 0.07 * np.ptp(values), statement(solution, "dynamics.theta"))
    return plot.finish(legend_near=(1, 0), legend_columns=2)


def _whole_cycle(solution: Solution) -> Array:
    """The grid with the end of the cycle added, so that curves reach the frame."""
    angles = crank_angles(solution)
    return np.append(angles, -angles[0])


def _over_angle(solution: Solution, title: str, curves: list[Array], below: float = 0.11, above: float = 0.05) -> Plot:
    """An empty plot of one cycle that holds these curves, with room for labels below and above them."""
    half = int(_whole_cycle(solution)[-1])
    step = 90 if solution["strokes"] == 4 else 30
    x = Scale(axis_title(solution, "dynamics.phi"), -half, half, step)
    plot = new_plot(TEXT_WIDTH, _HEIGHT, x, Scale.covering(title, curves, below=below, above=above))
    if np.min(curves) < 0:
        plot.level(0)
    plot.landmarks({angle: BDC if angle % 360 else TDC for angle in range(-half, half + 1, 180)})
    return plot


def _two_forces(solution: Solution, solid: str, dashed: str) -> Plot:
    angles = _whole_cycle(solution)
    curves = {key: solution.curve_of(key)(angles) for key in (solid, dashed)}
    plot = _over_angle(solution, axis_title(solution, solid, dashed), list(curves.values()))
    for key, stroke in ((solid, Stroke.SOLID), (dashed, Stroke.DASHED)):
        plot.curve(angles, curves[key], stroke, symbol_of(solution, key))
    return plot


def _mark_extremes(plot: Plot, solution: Solution, key: str, near: float = 0) -> None:
    """Where an extreme repeats, the one nearest to the angle `near` is marked."""
    angles = crank_angles(solution)
    values = solution.curve_of(key)(angles)
    for name, extreme in (("max", values.max()), ("min", values.min())):
        repeats = angles[np.isclose(values, extreme)]
        plot.mark(repeats[abs(repeats - near).argmin()], extreme, statement(solution, f"{key}_{name}"))
