"""Plane shapes for drawings. Angles are in degrees, anticlockwise from the x axis."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.path import Path
from numpy.typing import NDArray

Point = tuple[float, float]
Shape = Sequence[Point]
"""The vertices of a line, or of a polygon whose last side is implied."""
Segments = NDArray[np.float64]
"""Straight pieces, indexed by piece, end and coordinate."""


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(angle)), centre[1] + radius * math.sin(math.radians(angle))


def bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def leg(hypotenuse: float, other: float) -> float:
    """The second leg of a right triangle, or zero if there is no such triangle."""
    return math.sqrt(max(hypotenuse**2 - other**2, 0))


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    steps = max(4, math.ceil(abs(end - start) / 5))
    return [polar(centre, radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def circle(centre: Point, diameter: float) -> list[Point]:
    return arc(centre, diameter / 2, 0, 360)[:-1]


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def band(start: Point, end: Point, width: float) -> list[Point]:
    """A rectangle about an axis: a drilled hole in section."""
    across = bearing(start, end) + 90
    return [polar(point, side * width / 2, across) for point, side in ((start, 1), (end, 1), (end, -1), (start, -1))]


def torn_box(left: float, bottom: float, right: float, top: float, ripple: float = 0.4) -> list[Point]:
    """A box of break lines."""
    corners = box(left, bottom, right, top)
    torn = []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        length, direction = math.dist(start, end), bearing(start, end)
        half_waves = min(max(round(length / ripple / 12), 1), 12)
        for share in np.linspace(0, 1, 5 * half_waves, endpoint=False).tolist():
            swing = ripple * math.sin(math.pi * half_waves * share)
            torn.append(polar(polar(start, share * length, direction), swing, direction + 90))
    return torn


def flip_x(shape: Shape) -> list[Point]:
    """The mirror image, in reverse order so that it continues the original."""
    return [(-x, y) for x, y in reversed(shape)]


def flip_y(shape: Shape) -> list[Point]:
    """The mirror image, in reverse order so that it continues the original."""
    return [(x, -y) for x, y in reversed(shape)]


def hull(points: Shape) -> list[Point]:
    """The convex outline of the points."""
    directions = np.array([polar((0, 0), 1, angle) for angle in range(0, 360, 2)])
    outermost = np.argmax(np.array(points) @ directions.T, axis=0)
    return [points[index] for index in dict.fromkeys(outermost.tolist())]


def segments(shape: Shape, *, closed: bool = False) -> Segments:
    points = np.array([*shape, shape[0]] if closed else shape, dtype=float)
    return np.stack([points[:-1], points[1:]], axis=1)


def inside(pieces: Segments, polygon: Shape) -> Segments:
    """The parts of the pieces that lie in the polygon."""
    parts, within = _split(pieces, polygon)
    return parts[within]


def outside(pieces: Segments, *polygons: Shape) -> Segments:
    """The parts of the pieces that lie in none of the polygons."""
    for polygon in polygons:
        parts, within = _split(pieces, polygon)
        pieces = parts[~within]
    return pieces


def _split(pieces: Segments, polygon: Shape) -> tuple[Segments, NDArray[np.bool_]]:
    """Cut the pieces wherever they cross the polygon, and tell which parts are in it."""
    sides = segments(polygon, closed=True)
    start, run = pieces[:, 0], pieces[:, 1] - pieces[:, 0]
    side_run, gap = sides[:, 1] - sides[:, 0], sides[:, 0] - start[:, None]
    with np.errstate(divide="ignore", invalid="ignore"):
        skew = _cross(run[:, None], side_run)
        along_piece, along_side = _cross(gap, side_run) / skew, _cross(gap, run[:, None]) / skew
    crossing = (along_piece > 0) & (along_piece < 1) & (along_side >= 0) & (along_side <= 1)
    cuts = np.sort(np.pad(np.where(crossing, along_piece, 1), ((0, 0), (1, 1)), constant_values=(0, 1)), axis=1)
    piece, cut = np.nonzero(np.diff(cuts, axis=1) > 1e-9)
    ends = np.stack([cuts[piece, cut], cuts[piece, cut + 1]], axis=1)
    parts = start[piece, None] + ends[..., None] * run[piece, None]
    return parts, Path(np.array([*polygon, polygon[0]])).contains_points(parts.mean(axis=1))


def _cross(first: NDArray[np.float64], second: NDArray[np.float64]) -> NDArray[np.float64]:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
