"""The diagrams of the working cycle and of the forces in the crank mechanism."""

from __future__ import annotations

from collections.abc import Callable

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.methods.diesel.figures.plots import forces, indicator

PLOTS: dict[str, Callable[[Solution], Figure]] = {
    "indicator": indicator.indicator,
    "piston_forces": forces.piston_forces,
    "rod_forces": forces.rod_forces,
    "crank_forces": forces.crank_forces,
    "crankpin_force": forces.crankpin_force,
    "torque": forces.torque,
}
