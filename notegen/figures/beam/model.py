"""What a beam's figure shows. Support A is at x = 0, support B at the span; an overhang lies beyond them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from notegen.figures.geometry import Point


@dataclass(frozen=True)
class Length:
    start: float
    end: float
    label: str


@dataclass(frozen=True)
class Beam:
    span: float
    lengths: Sequence[Length]
    """One chain of dimensions."""
    gears: Sequence[float] = ()
    couplings: Sequence[float] = ()
    sections: Mapping[float, str] = field(default_factory=dict)
    """The names of the checked sections, by their places."""

    @property
    def places(self) -> list[float]:
        ends = [x for length in self.lengths for x in (length.start, length.end)]
        return [0, self.span, *ends, *self.gears, *self.couplings, *self.sections]


@dataclass(frozen=True)
class Force:
    at: float
    value: float
    """Positive upwards. Only the sign is drawn, and a zero force is left out."""
    label: str


@dataclass(frozen=True)
class Couple:
    at: float
    value: float
    """Positive anticlockwise. Only the sign is drawn, and a zero couple is left out."""
    label: str


@dataclass(frozen=True)
class Loading:
    """The loads and reactions in one plane."""

    title: str
    forces: Sequence[Force]
    couples: Sequence[Couple] = ()

    @property
    def places(self) -> list[float]:
        return [force.at for force in self.forces] + [couple.at for couple in self.couples]


@dataclass(frozen=True)
class Diagram:
    title: str
    corners: Sequence[Point]
    """Places and values from left to right. Two corners at one place make a jump; outside them the value is zero."""

    @property
    def places(self) -> list[float]:
        return [x for x, _ in self.corners]
