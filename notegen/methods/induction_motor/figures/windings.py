"""How a cut winding is shown."""

from __future__ import annotations

from notegen.figures.drafting import View
from notegen.figures.geometry import Shape


def cross_hatch(view: View, shape: Shape, pitch: float = 0.7) -> None:
    for slope in (45, 135):
        view.section(shape, slope=slope, pitch=pitch)
