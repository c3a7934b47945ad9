"""The indicator diagram: pressure over volume, with its low pressures enlarged in an inset."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import labels
from notegen.figures.placement import Point
from notegen.figures.plotting import Plot, Stroke, new_plot
from notegen.figures.scales import Scale
from notegen.figures.style import TEXT_WIDTH
from notegen.methods.diesel.diagram import Array, crank_angles
from notegen.methods.diesel.figures.plots.lettering import BDC, TDC, axis_title, statement, symbol_of

_HEIGHT = 120
_DM3_PER_M3 = 1000


@dataclass(frozen=True)
class _Cycle:
    """Volumes are in dm³ and pressures in MPa; a line is its volumes and its pressures."""

    rounded: tuple[Array, Array]
    theoretical: tuple[Array, Array]
    corners: dict[str, Point]
    bottom_dead_centre: Point


def indicator(solution: Solution) -> Figure:
    cycle = _read_cycle(solution)
    volumes, pressures = np.hstack([cycle.rounded, cycle.theoretical])
    x = Scale.covering(f"{symbol_of(solution, 'diagram.V')}, дм³", [0, volumes.max()], above=0.07, divisions=10)
    y = Scale.covering(axis_title(solution, "diagram.p"), [0, pressures.max()], above=0.16, divisions=10)

    plot = new_plot(TEXT_WIDTH, _HEIGHT, x, y)
    plot.curve(*cycle.rounded, Stroke.SOLID, "дійсна діаграма")
    plot.curve(*cycle.theoretical, Stroke.DASHED, "розрахунковий цикл")
    plot.level(solution["boost.P_0"], Stroke.DASH_DOT, statement(solution, "boost.P_0"))
    for letter, corner in cycle.corners.items():
        plot.mark(*corner, labels.symbol(letter))
    _mark_volumes(plot, solution, cycle, height=pressures.max() * 1.08)
    _enlarge_gas_exchange(plot, solution, cycle, top=pressures.max() * 1.04)
    return plot.finish(legend_near=(0.52, 0.24))


def _read_cycle(solution: Solution) -> _Cycle:
    def volume_at(angles: Array) -> Array:
        return np.asarray(_DM3_PER_M3 * solution.curve_of("diagram.V")(angles))

    def line(key: str, angles: Array) -> Array:
        return np.array([volume_at(angles), solution.curve_of(key)(angles)])

    V_a, V_c, V_z = (_DM3_PER_M3 * solution[f"diagram.V_{point}"] for point in "acz")
    P_a, P_c, P_z, P_b = (solution[f"cycle.P_{point}"] for point in "aczb")
    a, c, z_prime, z, b = (V_a, P_a), (V_c, P_c), (V_c, P_z), (V_z, P_z), (V_a, P_b)

    angles = crank_angles(solution)
    stroke = np.arange(181.0)
    volumes = volume_at(stroke)
    compression = line("diagram.p_compression", -stroke[volumes < V_a][::-1])
    expansion = line("diagram.p_expansion", stroke[(volumes > V_z) & (volumes < V_a)])
    V_end, p_end = line("diagram.p", stroke)[:, -1]
    V_rounded, p_rounded = line("diagram.p", np.append(angles, angles[0]))
    V_theory, p_theory = np.column_stack([a, compression, c, z_prime, z, expansion, b, a])
    return _Cycle(
        rounded=(V_rounded, p_rounded),
        theoretical=(V_theory, p_theory),
        corners={"z′": z_prime, "z": z, "c": c, "a": a, "b": b},
        bottom_dead_centre=(V_end, p_end),
    )


def _mark_volumes(plot: Plot, solution: Solution, cycle: _Cycle, height: float) -> None:
    top, bottom = cycle.corners["z′"], cycle.bottom_dead_centre
    swept = symbol_of(solution, "main.V_h")
    plot.landmarks({top[0]: TDC, bottom[0]: BDC})
    plot.dimension((0, height), top, height, symbol_of(solution, "diagram.V_c"))
    plot.dimension(top, bottom, height, swept)
    if solution["cycle.psi"] > 0:
        ports_close = cycle.corners["b"]
        plot.dimension(ports_close, bottom, ports_close[1] + plot.y.at(0.09), symbol_of(solution, "cycle.psi") + swept)


def _enlarge_gas_exchange(plot: Plot, solution: Solution, cycle: _Cycle, top: float) -> None:
    atmosphere, full_volume = solution["boost.P_0"], cycle.bottom_dead_centre[0]
    shown = [0, atmosphere, cycle.corners["a"][1], cycle.corners["b"][1]]
    y = Scale.covering(plot.y.title, shown, above=0.12, divisions=5)
    x = replace(plot.x, step=Scale.covering("", [0, plot.x.high], divisions=8).step)

    inset = plot.inset((0.36 * full_volume, 0.4 * top), (0.98 * full_volume, top), x, y)
    inset.curve(*cycle.rounded, Stroke.LIGHT)  # thick lines of intake and exhaust would merge
    inset.curve(*cycle.theoretical, Stroke.DASHED)
    inset.level(atmosphere, Stroke.DASH_DOT)
    for letter in "ab":
        inset.mark(*cycle.corners[letter], labels.symbol(letter))
