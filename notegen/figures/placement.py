"""Finding room for a label among the lines and labels of a figure. Lengths are in mm from its lower left corner."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.transforms import Bbox
from numpy.typing import ArrayLike, NDArray

Point = tuple[float, float]
Array = NDArray[np.float64]

_CELL = 0.5
_LINE, _LABEL = 1, 40
"""How much it matters to cover a cell: a leader may cross a line, but not a label."""
_CLEARANCE = 0.5
_NEAREST = 1.2
_LEADER_FROM = 2.5
_SHORTEST_LEADER = 4.5
_SHORTLIST = 500


@dataclass(frozen=True)
class Spot:
    box: Bbox
    leader_end: Point | None
    """Where a leader from the labelled point meets the box; None if the box is near enough to need none."""


class FreeSpace:
    """A map of what is drawn within `bounds`. Where nothing is free, it offers the least crowded place."""

    def __init__(self, bounds: Bbox) -> None:
        self._origin = np.array(bounds.min)
        self._ink = np.zeros((int(bounds.width / _CELL), int(bounds.height / _CELL)), dtype=np.int32)

    def block_line(self, points: ArrayLike) -> None:
        """Keep labels off a polyline, given as rows of x and y."""
        x, y = np.asarray(points, dtype=np.float64).T
        travelled = np.concatenate([[0], np.hypot(np.diff(x), np.diff(y)).cumsum()])
        stops = np.linspace(0, travelled[-1], int(2 * travelled[-1] / _CELL) + 2)
        cells = self._cells(np.column_stack([np.interp(stops, travelled, x), np.interp(stops, travelled, y)]))
        inside = tuple(cells[((cells >= 0) & (cells < self._ink.shape)).all(axis=1)].T)
        self._ink[inside] = np.maximum(self._ink[inside], _LINE)

    def block_box(self, box: Bbox) -> None:
        (left, bottom), (right, top) = np.maximum(self._cells(box.get_points()), 0)
        self._ink[left : right + 1, bottom : top + 1] = _LABEL

    def take_near(self, target: Point, size: Point) -> Bbox:
        """Occupy the box of this size whose centre is nearest to `target`."""
        corners = self._emptiest_corners(size)
        return self._take(corners[np.hypot(*(corners + np.divide(size, 2) - target).T).argmin()], size)

    def take_beside(self, point: Point, size: Point) -> Spot:
        """Occupy a box right beside `point`, or else one that a short and clear leader reaches."""
        corners = self._emptiest_corners(size)
        ends = np.clip(point, corners, corners + size)
        gaps = np.hypot(*(ends - point).T)
        off_centre = np.hypot(*(corners + np.divide(size, 2) - point).T)
        # An upright or level leader would be taken for a line of the drawing.
        good_leader = (gaps >= _SHORTEST_LEADER) & (abs(ends - point).min(axis=1) > 0.4 * gaps)
        awkward = (gaps < _NEAREST) | ((gaps > _LEADER_FROM) & ~good_leader)
        costs = gaps + 0.03 * off_centre + 100 * awkward

        shortlist = np.argsort(costs, kind="stable")[:_SHORTLIST]
        crossed = self._ink_on_the_way(point, ends[shortlist])
        # Without a leader, a label beyond a line would seem to belong to that line.
        crossing_cost = np.where(gaps[shortlist] > _LEADER_FROM, 1, 10)
        best = shortlist[(costs[shortlist] + crossing_cost * crossed).argmin()]

        box = self._take(corners[best], size)
        if gaps[best] <= _LEADER_FROM:
            return Spot(box, None)
        self.block_line([point, ends[best]])
        return Spot(box, (ends[best][0], ends[best][1]))

    def _take(self, corner: Array, size: Point) -> Bbox:
        box = Bbox.from_bounds(corner[0], corner[1], *size)
        self.block_box(box)
        return box

    def _emptiest_corners(self, size: Point) -> Array:
        """The lower left corners of all the boxes that cover the least ink."""
        window = np.minimum(np.ceil(np.add(size, 2 * _CLEARANCE) / _CELL).astype(int), self._ink.shape)
        w, h = window
        sums = np.pad(self._ink.cumsum(0).cumsum(1), (1, 0))
        covered = sums[w:, h:] - sums[:-w, h:] - sums[w:, :-h] + sums[:-w, :-h]
        corners: Array = self._origin + (np.argwhere(covered == covered.min()) + window / 2) * _CELL
        return corners - np.divide(size, 2)

    def _ink_on_the_way(self, start: Point, ends: Array) -> Array:
        """The ink between `start` and each end, leaving out what surrounds the start itself."""
        lengths = np.hypot(*(ends - start).T)[:, None]
        stops = np.arange(_NEAREST, lengths.max(), _CELL)
        points = start + (ends - start)[:, None] * (stops / np.maximum(lengths, _CELL))[..., None]
        cells = np.clip(self._cells(points), 0, np.subtract(self._ink.shape, 1))
        ink: Array = (self._ink[cells[..., 0], cells[..., 1]] * (stops < lengths)).sum(axis=1)
        return ink

    def _cells(self, points: Array) -> NDArray[np.int_]:
        cells: NDArray[np.int_] = np.floor((points - self._origin) / _CELL).astype(int)
        return cells
