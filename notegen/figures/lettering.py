"""The labels of a drawing: how much room they take and where they go."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from notegen.figures.geometry import Point, Segments, Shape, inside, polar, segments

ASCENT, DESCENT = 3.2, 1.7
"""How far 12 pt lettering reaches above and below its baseline, in mm."""
_CLEARANCE = 0.3


@dataclass(frozen=True)
class Label:
    text: str
    at: Point
    """The middle of the baseline."""
    angle: float = 0
    shelf: Shape = ()
    """A thin line that is drawn with the label."""

    @property
    def frame(self) -> list[Point]:
        half = text_width(self.text) / 2 + _CLEARANCE
        corners = (-half, -DESCENT), (half, -DESCENT), (half, ASCENT + _CLEARANCE), (-half, ASCENT + _CLEARANCE)
        return [polar(polar(self.at, along, self.angle), up, self.angle + 90) for along, up in corners]


def text_width(text: str) -> float:
    """A slightly generous estimate in mm; measuring would typeset every label twice."""
    parts = [part.partition("_") for part in re.sub(r"\\[a-z]+|[{}^]", "", text).split("$")]
    base, index = "".join(part[0] for part in parts), "".join(part[2] for part in parts)
    return 0.4 + sum(map(_letter_width, base)) + 0.72 * sum(map(_letter_width, index))


def _letter_width(letter: str) -> float:
    if letter in " .()ilt":
        return 1.4
    return 3.3 if letter.isupper() or letter in "mwжмфшщю" else 2.3


def clearest(places: Sequence[Label], lines: Segments, breakable: Segments, placed: Sequence[Label]) -> Label:
    """The first place that is clear; failing that, one where only breakable lines are in the way."""
    lines = np.concatenate([lines, *(segments(label.frame, closed=True) for label in placed)])
    for obstacles in (np.concatenate([lines, breakable]), lines):
        for place in places:
            if not _crosses(obstacles, place.frame):
                return place
    return places[0]


def _crosses(lines: Segments, frame: Shape) -> bool:
    near = (np.maximum(lines[:, 0], lines[:, 1]) >= np.min(frame, axis=0)) & (
        np.minimum(lines[:, 0], lines[:, 1]) <= np.max(frame, axis=0)
    )
    return len(inside(lines[near.all(axis=1)], frame)) > 0
