"""What the diesel templates need besides the solution."""

from __future__ import annotations

import numpy as np

from notegen.calc import Solution
from notegen.methods.diesel.diagram import Array
from notegen.methods.diesel.figures import FIGURES
from notegen.methods.presentation import Presentation


def facts(solution: Solution) -> dict[str, object]:
    return {
        "four_stroke": solution["strokes"] == 4,
        "vee": solution.text("layout") == "V",
        "opposed": solution.text("layout") == "opposed",
        "cycle_angles": _cycle_angles(90 * solution["strokes"]),
        "interval_angles": _interval_angles(solution["dynamics.theta"]),
    }


def _cycle_angles(half: float) -> Array:
    """Every 15°, and every 5° where the pressure peaks."""
    return np.union1d(np.arange(-half, half + 1, 15.0), np.arange(-30, 31, 5.0))


def _interval_angles(interval: float) -> Array:
    """At most nine round angles across one firing interval."""
    step = next(step for step in (5.0, 10.0, 15.0, 20.0, 30.0) if interval / step <= 8)
    return np.arange(0, interval + 1e-6, step)


PRESENTATION = Presentation(FIGURES, facts)
