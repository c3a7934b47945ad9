"""A black and white plot whose labels and legend find their own places."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, Rectangle
from matplotlib.transforms import Affine2D, Bbox
from numpy.typing import ArrayLike

from notegen.figures.graticule import draw_scales
from notegen.figures.placement import FreeSpace, Point
from notegen.figures.scales import Scale
from notegen.figures.style import MEDIUM, MM_PER_INCH, THICK, THIN, new_figure

# Room around the frame, in mm, for 12 pt lettering.
_DIGIT_WIDTH, _TITLE_ROOM, _BOTTOM_ROOM, _LANDMARK_ROOM = 2.2, 7.5, 12, 6.5
_DOT_RADIUS = 0.6
_WHITE_BACKING = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}


class Stroke(Enum):
    """A line's width and its pattern of dashes."""

    SOLID = (THICK, ())
    LIGHT = (MEDIUM, ())
    DASHED = (MEDIUM, (5, 2.5))
    DASH_DOT = (MEDIUM, (8, 2, 1, 2))
    FINE = (THIN, ())


def new_plot(width: float, height: float, x: Scale, y: Scale) -> Plot:
    """A plot that fills a new figure of this size in mm."""
    area = Bbox.from_bounds(0, 0, width - _LANDMARK_ROOM, height - _LANDMARK_ROOM)
    return Plot(new_figure(width, height), area, x, y)


class Plot:
    """Draw in the units of the scales, then call `finish`: labels are placed only when every line is known."""

    def __init__(self, figure: Figure, area: Bbox, x: Scale, y: Scale) -> None:
        """`area`, in mm, holds the frame with the scales to its left and below it."""
        self.x, self.y = x, y
        self._figure = figure
        self._mm = Affine2D().scale(figure.dpi / MM_PER_INCH)
        left_room = _TITLE_ROOM + _DIGIT_WIDTH * max(map(len, y.ticks.values()))
        self._frame = Bbox.from_extents(area.x0 + left_room, area.y0 + _BOTTOM_ROOM, area.x1, area.y1)
        self._axes = figure.add_axes(self._frame.transformed(self._mm - figure.transFigure).bounds)
        self._data_to_mm = self._axes.transData - self._mm
        self._space = FreeSpace(self._frame.padded(-0.3))
        self._labels: list[tuple[Point, str]] = []
        self._insets: list[Plot] = []
        draw_scales(self._axes, x, y, self._mm, title_at=area.x0 + _TITLE_ROOM - 2.3)

    def curve(self, x: ArrayLike, y: ArrayLike, stroke: Stroke = Stroke.SOLID, name: str = "") -> None:
        """A polyline. One that has a name gets a line in the legend."""
        width, dashes = stroke.value
        line = Line2D(x, y, linewidth=width, linestyle=(0, dashes) if dashes else "-", label=name)
        self._axes.add_line(line)
        self._space.block_line(self._data_to_mm.transform(np.column_stack([x, y])))

    def level(self, y: float, stroke: Stroke = Stroke.FINE, name: str = "") -> None:
        """A horizontal line across the plot."""
        self.curve([self.x.low, self.x.high], [y, y], stroke, name)

    def label(self, x: float, y: float, text: str) -> None:
        """Text beside a point, on a leader if there is no room nearby. Earlier labels get the better places."""
        self._labels.append((self._in_mm(x, y), text))

    def mark(self, x: float, y: float, text: str) -> None:
        """A dot with a label."""
        dot = Line2D([x], [y], marker="o", markersize=4, markerfacecolor="white", zorder=4, clip_on=False)
        self._axes.add_line(dot)
        centre = self._in_mm(x, y)
        self._space.block_box(Bbox([centre, centre]).padded(_DOT_RADIUS))
        self.label(x, y, text)

    def dimension(self, start: Point, end: Point, y: float, text: str) -> None:
        """The horizontal distance between two points, shown by an arrow at the height `y` above them."""
        overshoot = 1.5 * (self.y.high - self.y.low) / self._frame.height
        for x, foot in (start, end):
            self.curve([x, x], [foot, y + overshoot], Stroke.FINE)
        style = "<|-|>,head_length=6,head_width=1.2"
        arrow = FancyArrowPatch((start[0], y), (end[0], y), arrowstyle=style, shrinkA=0, shrinkB=0, zorder=2)
        arrow.set(color="black", linewidth=THIN)
        self._axes.add_patch(arrow)
        self._space.block_line([self._in_mm(start[0], y), self._in_mm(end[0], y)])

        lettering, size = self._lettering(text)
        middle, height = self._in_mm((start[0] + end[0]) / 2, y)
        lettering.set(position=self._space.take_near((middle, height + size[1] / 2), size).min)

    def landmarks(self, names: Mapping[float, str]) -> None:
        """Named ticks above the frame, such as the dead centres."""
        for x, name in names.items():
            along, top = self._in_mm(x, self.y.high)
            self._figure.add_artist(Line2D([along, along], [top, top + 1], linewidth=0.8, transform=self._mm))
            self._figure.text(along, top + 2, name, fontsize=11, ha="center", va="bottom", transform=self._mm)

    def inset(self, lower_left: Point, upper_right: Point, x: Scale, y: Scale) -> Plot:
        """A smaller plot on a white panel between two points of this one. It is finished together with it."""
        area = Bbox([self._in_mm(*lower_left), self._in_mm(*upper_right)])
        panel = Rectangle((area.x0, area.y0), area.width, area.height, transform=self._mm, zorder=3)
        panel.set(facecolor="white", edgecolor="black", linewidth=THIN)
        self._axes.add_artist(panel)
        self._space.block_box(area)
        self._insets.append(Plot(self._figure, Bbox(area.get_points() + np.array([[1], [-3.5]])), x, y))
        return self._insets[-1]

    def finish(self, legend_near: Point = (0, 1), legend_columns: int = 1) -> Figure:
        """Place the legend as near as it fits to a point given in fractions of the frame, then the labels."""
        if self._axes.get_legend_handles_labels()[0]:
            self._place_legend(legend_near, legend_columns)
        for point, text in self._labels:
            lettering, size = self._lettering(text)
            spot = self._space.take_beside(point, size)
            lettering.set(position=spot.box.min)
            if spot.leader_end:
                x, y = zip(point, spot.leader_end, strict=True)
                self._axes.add_artist(Line2D(x, y, linewidth=THIN, transform=self._mm))
        for inset in self._insets:
            inset.finish()
        return self._figure

    def _place_legend(self, near: Point, columns: int) -> None:
        look: dict[str, Any] = {"fancybox": False, "framealpha": 1, "edgecolor": "black", "labelspacing": 0.25}
        legend = self._axes.legend(loc="center", ncols=columns, handlelength=2.6, borderaxespad=0, **look)
        legend.get_frame().set_linewidth(THIN)
        width, height = self._size_of(legend)
        x, y = self._in_mm(self.x.at(near[0]), self.y.at(near[1]))
        legend.set_bbox_to_anchor(self._space.take_near((x, y), (width + 2, height + 2)), self._mm)

    def _lettering(self, text: str) -> tuple[Artist, Point]:
        lettering = self._axes.text(0, 0, text, va="bottom", transform=self._mm, bbox=_WHITE_BACKING, zorder=1.8)
        return lettering, self._size_of(lettering)

    def _size_of(self, artist: Artist) -> Point:
        box = artist.get_window_extent().transformed(self._mm.inverted())
        return box.width, box.height

    def _in_mm(self, x: float, y: float) -> Point:
        along, up = self._data_to_mm.transform((x, y))
        return float(along), float(up)
