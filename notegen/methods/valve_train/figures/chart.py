"""A chart on a drawing, where it can carry hatching and dimensions. Its view is in mm from the lower left corner."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from notegen.figures.drafting import View
from notegen.figures.geometry import Point, box, segments
from notegen.figures.lettering import Label, text_width
from notegen.figures.scales import Scale


@dataclass(frozen=True)
class Chart:
    view: View
    width: float
    height: float
    x: Scale
    y: Scale

    def at(self, x: float, y: float) -> Point:
        return self.width * self.x.fraction(x), self.height * self.y.fraction(y)

    def points(self, x: ArrayLike, y: ArrayLike) -> list[Point]:
        return [self.at(along, up) for along, up in np.column_stack([x, y]).tolist()]

    def frame(self, drop: float = 0) -> None:
        """`drop` leaves room under the curves, inside the frame."""
        self._medium(*box(0, -drop, self.width, self.height), (0, -drop))

    def grid(self) -> None:
        columns = [(self.at(x, self.y.low), self.at(x, self.y.high)) for x in self.x.ticks]
        rows = [(self.at(self.x.low, y), self.at(self.x.high, y)) for y in self.y.ticks]
        self.view.drawing.ruling.append(np.array(columns + rows) + self.view.origin)

    def x_scale(self, drop: float = 0) -> None:
        for value, number in self.x.ticks.items():
            x, _ = self.at(value, 0)
            self._medium((x, -drop), (x, -drop - 1))
            self.view.text(number, (x, -drop - 5.6))
        self.view.text(self.x.title, (self.width / 2, -drop - 11))

    def y_scale(self) -> None:
        for value, number in self.y.ticks.items():
            _, y = self.at(0, value)
            self._medium((0, y), (-1, y))
            self.view.text(number, (-1.9, y - 1.3), "right")
        left = -4.2 - max(map(text_width, self.y.ticks.values()))
        self.view.drawing.labels.append([Label(self.y.title, self.view.paper((left, self.height / 2)), 90)])

    def _medium(self, *points: Point) -> None:
        self.view.drawing.medium.append(segments(points) + self.view.origin)
