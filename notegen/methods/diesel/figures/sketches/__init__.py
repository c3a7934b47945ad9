"""Sketches of the six parts, drawn to their calculated sizes and dimensioned with the note's symbols."""

from __future__ import annotations

from collections.abc import Callable

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drawing import Drawing
from notegen.methods.diesel.figures.sketches import crank_throw, liner, nozzle, piston, plunger, rod

DRAWINGS: dict[str, Callable[[Solution], Drawing]] = {
    "crank_throw": crank_throw.draw,
    "piston": piston.draw,
    "rod": rod.draw,
    "liner": liner.draw,
    "plunger": plunger.draw,
    "nozzle": nozzle.draw,
}


def _as_figure(draw: Callable[[Solution], Drawing]) -> Callable[[Solution], Figure]:
    return lambda solution: draw(solution).figure()


SKETCHES = {name: _as_figure(draw) for name, draw in DRAWINGS.items()}
