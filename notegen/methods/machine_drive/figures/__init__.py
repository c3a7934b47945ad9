"""The machine-drive note's figures, by the name that a template gives them."""

from __future__ import annotations

from collections.abc import Callable

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.methods.machine_drive.figures.chain import chain
from notegen.methods.machine_drive.figures.grid import grid
from notegen.methods.machine_drive.figures.rays import rays
from notegen.methods.machine_drive.figures.scheme import scheme
from notegen.methods.machine_drive.figures.shaft import shaft

FIGURES: dict[str, Callable[[Solution], Figure]] = {
    "chain": chain,
    "grid": grid,
    "rays": rays,
    "scheme": scheme,
    "shaft": shaft,
}
