"""A finished figure. Apart from the drawing code, so that a note with no figures never loads matplotlib."""

from __future__ import annotations

from dataclasses import dataclass

MM_PER_INCH = 25.4
TEXT_WIDTH = 165
"""The widest figure, in mm, that every page layout can hold."""


@dataclass(frozen=True)
class Picture:
    png: bytes
    width: float
    height: float
    """Sizes are in mm."""
