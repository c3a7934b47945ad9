"""The right half of a cam whose nose points up, from the tip to the bottom."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from notegen.calc import Solution
from notegen.figures.geometry import Point, polar
from notegen.methods.valve_train.sides import Side

_RAMP = 20
"""The degrees over which the clearance is taken up."""


class Arc(NamedTuple):
    centre: Point
    radius: float
    start: float
    end: float

    def at(self, share: float) -> Point:
        return polar(self.centre, self.radius, self.normal(share))

    def normal(self, share: float) -> float:
        return self.start + share * (self.end - self.start)

    def points(self) -> list[Point]:
        return [self.at(step / 24) for step in range(25)]


def arcs(s: Solution, side: Side, scale: float = 1) -> tuple[Arc, Arc]:
    """The nose, from the tip to B, and the flank, from B to A."""
    at_a, at_b, flank = 90 - s[f"{side.key}.phi0"], 90 - s[f"{side.key}.phi2"], s[f"{side.key}.r1"]
    return (
        Arc((0, scale * s["cam.a"]), scale * s["cam.r2"], 90, at_b),
        Arc(polar((0, 0), scale * (s["cam.r0"] - flank), at_a), scale * flank, at_b, at_a),
    )


def half_outline(s: Solution, side: Side, scale: float = 1) -> list[Point]:
    nose, flank = arcs(s, side, scale)
    angles = np.linspace(flank.end, -90, 50)
    eased = (1 - np.cos(np.pi * np.minimum((flank.end - angles) / _RAMP, 1))) / 2
    radii = scale * (s["cam.r0"] - eased * s["cam.clearance"])
    back = [polar((0, 0), radius, angle) for radius, angle in zip(radii.tolist(), angles.tolist(), strict=True)]
    return [*nose.points(), *flank.points()[1:], *back[1:]]
