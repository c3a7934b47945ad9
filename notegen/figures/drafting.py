"""Outlines, sections and centre lines as ЄСКД draws them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, Segments, Shape, bearing, inside, outside, polar, segments
from notegen.figures.lettering import FULL, SMALL, Align, Label

_HATCH_PITCH = 1.7
_LEADING = 4.2
_AXIS_OVERRUN, _AXIS_PERIOD = 2.5, 12
_MOST_STROKES = 300
"""Keeps hatching and dashes finite when a size is absurd."""


@dataclass(frozen=True)
class View:
    """One projection on a drawing, with its own origin. Its units are paper millimetres until it is enlarged."""

    drawing: Drawing = field(default_factory=Drawing)
    origin: Point = (0, 0)
    zoom: float = 1
    window: Shape = ()
    """If given, the part is broken off outside it."""

    def moved(self, x: float, y: float) -> View:
        """A new view whose origin is this point."""
        return replace(self, origin=self.paper((x, y)))

    def enlarged(self, zoom: float, point: Point, to: Point) -> View:
        """A detail view that shows `point` at this view's point `to`."""
        x, y = self.paper(to)
        return View(self.drawing, (x - zoom * point[0], y - zoom * point[1]), zoom)

    def within(self, window: Shape) -> View:
        return replace(self, window=window)

    def paper(self, point: Point) -> Point:
        return self.origin[0] + self.zoom * point[0], self.origin[1] + self.zoom * point[1]

    def mm(self, length: float) -> float:
        """A length on paper in this view's units."""
        return length / self.zoom

    def edge(self, *points: Point, behind: Sequence[Shape] = ()) -> None:
        """A visible edge, less what the shapes in front of it cover."""
        self._add(self.drawing.thick, outside(segments(points), *behind))

    def outline(self, *shapes: Shape, behind: Sequence[Shape] = ()) -> None:
        """The contour of the shapes merged into one."""
        for shape in shapes:
            others = [other for other in shapes if other is not shape]
            self.edge(*shape, shape[0], behind=[*others, *behind])

    def thin(self, *points: Point) -> None:
        self._add(self.drawing.thin, segments(points))

    def hidden(self, curve: Shape) -> None:
        """A dashed line along a closed curve of short equal sides, such as a circle."""
        sides = segments(curve, closed=True)
        self._add(self.drawing.thin, sides[np.arange(len(sides)) % 3 > 0])

    def section(self, shape: Shape, voids: Sequence[Shape] = (), *, slope: float = 45, pitch: float = 1) -> None:
        """A cut face with holes in it. Adjacent parts take different slopes (45 or 135) or relative pitches."""
        self.outline(shape)
        for void in voids:
            others = [other for other in voids if other is not void]
            self._add(self.drawing.thick, outside(inside(segments(void, closed=True), shape), *others))
        hatching = _parallels(shape, slope, self.mm(pitch * _HATCH_PITCH))
        self._add(self.drawing.breakable, outside(inside(hatching, shape), *voids))
        if self.window:
            tear = outside(inside(segments(self.window, closed=True), shape), *voids)
            self.drawing.thin.append(tear * self.zoom + self.origin)

    def axis(self, start: Point, end: Point) -> None:
        """A dash-dot line that runs a little past both points, and begins and ends with a dash."""
        direction = bearing(start, end)
        first = polar(self.paper(start), -_AXIS_OVERRUN, direction)
        length = math.dist(start, end) * self.zoom + 2 * _AXIS_OVERRUN
        # An odd number of dashes puts one in the middle, where the axes of a circle cross.
        dashes = min(2 * round(length / _AXIS_PERIOD / 2) + 1, _MOST_STROKES)
        period = (length + 3) / dashes
        strokes = [(n * period, (n + 1) * period - 3) for n in range(dashes)]
        strokes += [(n * period - 1.8, n * period - 1.2) for n in range(1, dashes)]
        self.drawing.breakable.append(np.array([[polar(first, at, direction) for at in ends] for ends in strokes]))

    def cross(self, centre: Point, diameter: float) -> None:
        """The two centre lines of a circle."""
        for angle in (0, 90):
            self.axis(polar(centre, -diameter / 2, angle), polar(centre, diameter / 2, angle))

    def text(self, text: str, at: Point, align: Align = "center", size: float = FULL) -> None:
        """Lettering with the middle of its baseline, or one end of it, at the point."""
        self.drawing.labels.append([Label(text, self.paper(at), size=size, align=align)])

    def note(self, text: str, at: Point, align: Align = "center") -> None:
        """Small lettering. Further lines go under the first."""
        for row, line in enumerate(text.splitlines()):
            self.text(line, (at[0], at[1] - row * self.mm(_LEADING)), align, SMALL)

    def _add(self, layer: list[Segments], pieces: Segments) -> None:
        shown = inside(pieces, self.window) if self.window else pieces
        layer.append(shown * self.zoom + self.origin)


def _parallels(shape: Shape, slope: float, pitch: float) -> Segments:
    """Lines that cover the shape, on a grid fixed to the origin so that the pieces of one part match."""
    frame = np.array([polar((0, 0), 1, slope), polar((0, 0), 1, slope + 90)])
    turned = np.array(shape) @ frame.T
    (start, low), (end, high) = turned.min(axis=0), turned.max(axis=0)
    pitch = max(pitch, (high - low) / _MOST_STROKES)
    levels = pitch * (np.arange(math.floor(low / pitch), math.ceil(high / pitch) + 1) + 0.5)
    lines: Segments = np.array([[(start - pitch, level), (end + pitch, level)] for level in levels]) @ frame
    return lines
