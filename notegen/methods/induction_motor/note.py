"""What the induction-motor templates need besides the solution."""

from __future__ import annotations

import math

import numpy as np

from notegen.calc import Solution
from notegen.methods.induction_motor.figures import FIGURES
from notegen.methods.induction_motor.handbook import analogue_of
from notegen.methods.presentation import Presentation


def facts(solution: Solution) -> dict[str, object]:
    shares = np.arange(0, 1.26, 0.25)
    deliverable = solution.curve_of("load.R_a")(shares) > math.hypot(solution["param.R_k"], solution["param.X_k"])
    return {
        "analogue": analogue_of(solution),
        "shares": shares[deliverable],
        "slips": np.unique([0.1, 0.2, 0.5, 0.8, 1, solution["start.s_cr"]])[::-1],
    }


PRESENTATION = Presentation(FIGURES, facts)
