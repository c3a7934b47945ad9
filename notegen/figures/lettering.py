"""The labels of a drawing: how much room they take and where they go."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from notegen.figures.geometry import Point, Segments, Shape, box, inside, polar, segments

ASCENT, DESCENT = 3.2, 1.7
"""How far 12 pt lettering reaches above and below its baseline, in mm."""
FULL, SMALL = 12, 10
"""Sizes of lettering in pt. The small one is for dense charts and schemes."""
_CLEARANCE = 0.3
_PLAIN_DESCENT = 1.1

Align = Literal["left", "center", "right"]


@dataclass(frozen=True)
class Label:
    text: str
    at: Point
    """The middle of the baseline, or the end of it that `align` names."""
    angle: float = 0
    shelf: Shape = ()
    """A thin line that is drawn with the label."""
    size: float = FULL
    align: Align = "center"

    @property
    def has_leader(self) -> bool:
        """The shelf bends and runs on to what is labelled."""
        return len(self.shelf) > 2

    @property
    def frame(self) -> list[Point]:
        scale = self.size / FULL
        width = scale * text_width(self.text)
        left = {"left": 0, "center": -width / 2, "right": -width}[self.align]
        below = _PLAIN_DESCENT if self.size < FULL and "_" not in self.text else DESCENT
        corners = box(left - _CLEARANCE, -scale * below, left + width + _CLEARANCE, scale * (ASCENT + _CLEARANCE))
        return [polar(polar(self.at, along, self.angle), up, self.angle + 90) for along, up in corners]


def text_width(text: str) -> float:
    """A slightly generous estimate in mm; measuring would typeset every label twice."""
    parts = [part.partition("_") for part in re.sub(r"\\[a-z]+|[{}^]", "", text).split("$")]
    base, index = "".join(part[0] for part in parts), "".join(part[2] for part in parts)
    return 0.4 + sum(map(_letter_width, base)) + 0.72 * sum(map(_letter_width, index))


def _letter_width(letter: str) -> float:
    if letter in " .()/ilt":
        return 1.4
    return 3.3 if letter.isupper() or letter in "mwжмфшщю" else 2.3


def clearest(places: Sequence[Label], lines: Segments, breakable: Segments, placed: Sequence[Label]) -> Label:
    """The first place that is clear; failing that, one where only breakable lines are in the way."""
    lines = np.concatenate([lines, *(segments(label.frame, closed=True) for label in placed)])
    lines = np.concatenate([lines, *(segments(label.shelf) for label in placed if label.has_leader)])
    for obstacles in (np.concatenate([lines, breakable]), lines):
        for place in places:
            if not _crosses(obstacles, place.frame) and not _leads_through(place, placed):
                return place
    return places[0]


def _leads_through(place: Label, placed: Sequence[Label]) -> bool:
    return place.has_leader and any(_crosses(segments(place.shelf), label.frame) for label in placed)


def _crosses(lines: Segments, frame: Shape) -> bool:
    near = (np.maximum(lines[:, 0], lines[:, 1]) >= np.min(frame, axis=0)) & (
        np.minimum(lines[:, 0], lines[:, 1]) <= np.max(frame, axis=0)
    )
    return len(inside(lines[near.all(axis=1)], frame)) > 0
