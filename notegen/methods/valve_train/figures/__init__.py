"""The valve-train note's figures, by the name that a template gives them."""

from __future__ import annotations

from collections.abc import Callable

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.methods.valve_train.figures import lift, loads, motion, profile, scheme, spring, time_area, timing

FIGURES: dict[str, Callable[[Solution], Figure]] = {
    "scheme": scheme.scheme,
    "timing": timing.timing,
    "profile": profile.profile,
    "lift": lift.lift,
    "motion": motion.motion,
    "time_area": time_area.time_area,
    "spring": spring.spring,
    "loads": loads.loads,
}
