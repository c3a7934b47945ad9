"""What the valve-train templates need besides the solution."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from notegen.calc import Solution
from notegen.methods.presentation import Presentation
from notegen.methods.valve_train.figures import FIGURES
from notegen.methods.valve_train.sides import SIDES

_LARGEST_SMALL_ENGINE = 20
_TABLE_STEP = 5


class Position(NamedTuple):
    """A row of a valve's table of motion. `point` names A, B or C, the tip."""

    point: str
    x: float
    psi: float
    y: float
    v: float
    j: float
    F: float


def facts(solution: Solution) -> dict[str, object]:
    return {
        "small_engine": solution["Ne"] <= _LARGEST_SMALL_ENGINE,
        "rises": {side.key: _rise(solution, side.key) for side in SIDES},
    }


def _rise(s: Solution, side: str) -> list[Position]:
    """Every 5° of the cam, with B on both of its arcs."""
    flank_end, tip = s[f"{side}.phi1"], s[f"{side}.phi0"]
    angles = np.arange(_TABLE_STEP, tip - 0.01, _TABLE_STEP)
    places = [
        ("A", 0, "flank"),
        *(("", t, "flank") for t in angles if t < flank_end),
        ("B", flank_end, "flank"),
        ("B", flank_end, "nose"),
        *(("", t, "nose") for t in angles if t > flank_end),
        ("C", tip, "nose"),
    ]

    def position(point: str, t: float, arc: str) -> Position:
        psi = s[f"{side}.psi_open"] + 2 * t
        x, y, v, j, area = (
            float(s.curve_of(f"{side}.{key}")(psi)) for key in ("x", f"y_{arc}", f"v_{arc}", f"j_{arc}", "F")
        )
        return Position(point, x, float(psi), y, v, j, area)

    return [position(*place) for place in places]


PRESENTATION = Presentation(FIGURES, facts)
