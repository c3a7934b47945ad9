"""A sheet that collects lines and labels in paper millimetres and becomes a figure just large enough for them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from notegen.figures.geometry import Point, Segments, Shape, circle, outside, segments
from notegen.figures.lettering import Label, clearest
from notegen.figures.style import TEXT_WIDTH, THIN, new_figure

MAX_HEIGHT = 115
OUTLINE = 1.25
_MEDIUM, _BOLD, _RULING = 0.85, 2.4, 0.35
_NODE = 1.5
_MARGIN = 0.8


@dataclass
class Drawing:
    thick: list[Segments] = field(default_factory=list)
    thin: list[Segments] = field(default_factory=list)
    breakable: list[Segments] = field(default_factory=list)
    """Hatching and centre lines, which ГОСТ 2.307 interrupts for a label."""
    arrowheads: list[Shape] = field(default_factory=list)
    labels: list[list[Label]] = field(default_factory=list)
    """For each label, the places it may take, best first."""
    measured: list[tuple[str, float]] = field(default_factory=list)
    """Each dimension's label and the length it spans, before any enlargement."""
    medium: list[Segments] = field(default_factory=list)
    bold: list[Segments] = field(default_factory=list)
    dashed: list[Segments] = field(default_factory=list)
    ruling: list[Segments] = field(default_factory=list)
    """The pale lines of a chart, which give way to any label."""
    nodes: list[Point] = field(default_factory=list)
    """Small open circles over the lines."""

    def figure(self, max_height: float = MAX_HEIGHT) -> Figure:
        """The drawing at full size; one too large for a page is shrunk, all but its lettering."""
        labels = self._place_labels()
        frames = [label.frame for label in labels]
        thick = _joined(self.thick)
        shelves = [segments(label.shelf) for label in labels if label.shelf]
        thin = _joined([*self.thin, *shelves, outside(_joined(self.breakable), *frames)])

        medium, bold, dashed = _joined(self.medium), _joined(self.bold), _joined(self.dashed)
        ruling = outside(_joined(self.ruling), *frames) if self.ruling else _joined([])

        parts = (thick, thin, medium, bold, dashed, ruling, frames, self.arrowheads)
        points = np.concatenate([np.reshape(part, (-1, 2)) for part in parts])
        low, high = points.min(axis=0) - _MARGIN, points.max(axis=0) + _MARGIN
        width, height = high - low
        shrink = min(1, TEXT_WIDTH / width, max_height / height)

        figure = new_figure(max(width * shrink, 1), max(height * shrink, 1))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        axes.set_axis_off()
        if len(ruling):
            axes.add_collection(LineCollection(list(ruling), colors="0.45", linewidths=_RULING), autolim=False)
        if len(dashed):
            dashes = LineCollection(list(dashed), colors="black", linewidths=_MEDIUM, linestyles=[(0, (4, 3))])
            axes.add_collection(dashes, autolim=False)
        for lines, weight in ((thin, THIN), (medium, _MEDIUM), (thick, OUTLINE), (bold, _BOLD)):
            strokes = LineCollection(list(lines), colors="black", linewidths=weight, capstyle="round", snap=False)
            axes.add_collection(strokes, autolim=False)
        axes.add_collection(PolyCollection(self.arrowheads, facecolors="black", linewidths=0), autolim=False)
        if self.nodes:
            rings = [circle(node, _NODE)[::4] for node in self.nodes]
            nodes = PolyCollection(rings, facecolors="white", edgecolors="black", linewidths=_MEDIUM, zorder=2.5)
            axes.add_collection(nodes, autolim=False)
        write = partial(axes.text, rotation_mode="anchor", va="baseline")
        for label in labels:
            write(*label.at, label.text, rotation=label.angle, ha=label.align, size=label.size)
        return figure

    def _place_labels(self) -> list[Label]:
        lines = _joined([*self.thick, *self.thin, *self.medium, *self.bold, *self.dashed])
        breakable = _joined(self.breakable)
        placed: list[Label] = []
        for places in sorted(self.labels, key=len):
            placed.append(clearest(places, lines, breakable, placed) if len(places) > 1 else places[0])
        return placed


def _joined(batches: list[Segments]) -> Segments:
    return np.concatenate([np.empty((0, 2, 2)), *batches])
