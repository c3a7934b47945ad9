"""The solution's curves, sampled so that their corners and jumps are kept."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from notegen.calc import Solution
from notegen.figures.scales import Scale
from notegen.methods.valve_train.figures.captions import title
from notegen.methods.valve_train.motion import Array
from notegen.methods.valve_train.sides import SIDES, Side

_HAIR = 1e-3
"""In degrees: beyond the rounding of the cam's angles, and far too little to see."""


def joints(s: Solution, side: Side) -> list[float]:
    """The crank angles of A and B on the rise, then of B and A on the fall."""
    opens, closes, flank = (s[f"{side.key}.{key}"] for key in ("psi_open", "psi_close", "phi1"))
    return [opens, opens + 2 * flank, closes - 2 * flank, closes]


def crank_angles(s: Solution, side: Side) -> Array:
    """Over the opening, with a point on either side of each joint."""
    ends = joints(s, side)
    arcs = (np.linspace(a + _HAIR, b - _HAIR, n) for (a, b), n in zip(pairwise(ends), (12, 51, 12), strict=True))
    return np.concatenate([[ends[0] - _HAIR], *arcs, [ends[-1] + _HAIR]])


def trace(s: Solution, side: Side, law: str, angles: Array | None = None) -> Array:
    psi = crank_angles(s, side) if angles is None else angles
    return np.asarray(s.curve_of(f"{side.key}.{law}")(psi), dtype=np.float64)


def cam_scale(s: Solution, words: str, step: float) -> Scale:
    reach = 10 * (max(s[f"{side.key}.phi0"] for side in SIDES) // 10 + 1.5)
    return Scale(title(s, "intake.x", words), -reach, reach, step)
