"""Where the scheme's shafts and wheels lie on paper. x runs from the left wall, y up from the first shaft."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from notegen.calc import Solution
from notegen.methods.machine_drive.gears import geared_stages, pairs_of

FACE, BLOCK_PITCH, NUMBER_ROOM = 3.6, 5.6, 5.5
_SHIFT, _CLUTCH_PITCH = 7.4, 14
_WALL, _MARGIN = 2.5, 4.6
_LEAST_DISTANCE, _GREATEST_DISTANCE = 19, 40


@dataclass(frozen=True)
class Mesh:
    """One pair: its number, the driver's place in the stage, and the radii."""

    pair: int
    offset: float
    driver: float
    driven: float


@dataclass(frozen=True)
class Stage:
    number: int
    meshes: tuple[Mesh, ...]
    """From left to right."""
    is_helical: bool
    x: float = 0
    y: float = 0
    """The level of the driving shaft."""

    @property
    def distance(self) -> float:
        return self.meshes[0].driver + self.meshes[0].driven

    @property
    def driven_level(self) -> float:
        return self.y - self.distance

    @property
    def top(self) -> float:
        return self.y + max(mesh.driver for mesh in self.meshes) + NUMBER_ROOM

    @property
    def bottom(self) -> float:
        return self.driven_level - max(mesh.driven for mesh in self.meshes) - NUMBER_ROOM

    @property
    def right(self) -> float:
        return self.x + self.meshes[-1].offset + _MARGIN


def lay_out(s: Solution, height: float, indent: float) -> list[Stage]:
    """The stages at the largest scale that fits `height`. The first leaves `indent` free on its driving shaft."""
    scale = _GREATEST_DISTANCE / max(s[f"stage{k}.a"] for k in geared_stages(s))
    for _ in range(20):
        stages = _stacked(s, _distances(s, scale))
        if stages[0].top - stages[-1].bottom <= height:
            break
        scale *= 0.93
    placed: list[Stage] = []
    for stage in stages:
        placed.append(_leftmost(stage, placed, _WALL + (0 if placed else indent)))
    return placed


def right_wall(stages: list[Stage]) -> float:
    return max(stage.right for stage in stages) + _WALL


def _distances(s: Solution, scale: float) -> dict[int, float]:
    """To one scale, but a stage is enlarged if it is too small to read or a neighbour's wheel would cross its shaft."""
    distances = {k: max(_LEAST_DISTANCE, scale * s[f"stage{k}.a"]) for k in geared_stages(s)}
    for _ in range(4):
        for upper, lower in pairwise(geared_stages(s)):
            driven = distances[upper] * (1 - min(_shares(s, upper).values()))
            distances[lower] = max(distances[lower], driven + NUMBER_ROOM)
            distances[upper] = max(distances[upper], distances[lower] * max(_shares(s, lower).values()) + NUMBER_ROOM)
    return distances


def _shares(s: Solution, stage: int) -> dict[int, float]:
    """The part of the centre distance that each pair's driver takes."""
    return {i: s[f"stage{stage}.z{i}"] / s[f"stage{stage}.sum"] for i in pairs_of(s, stage)}


def _stacked(s: Solution, distances: dict[int, float]) -> list[Stage]:
    stages, y = [], 0.0
    for k, distance in distances.items():
        shares, is_helical = _shares(s, k), bool(s[f"stage{k}.beta"])
        # The largest wheel of a triple block is in the middle, so that the others pass only the smallest driver.
        order = [2, 1, 3] if len(shares) == 3 and not is_helical else list(shares)
        pitch = _CLUTCH_PITCH if is_helical else BLOCK_PITCH + _SHIFT
        meshes = (Mesh(i, n * pitch, distance * shares[i], distance * (1 - shares[i])) for n, i in enumerate(order))
        stages.append(Stage(k, tuple(meshes), is_helical, y=y))
        y -= distance
    return stages


def _leftmost(stage: Stage, placed: list[Stage], start: float) -> Stage:
    in_the_way = [other for other in placed if other.bottom < stage.top]
    starts = sorted([start, *(other.right for other in in_the_way)])
    tries = [replace(stage, x=x + _MARGIN) for x in starts]
    for moved in tries:
        if all(
            moved.x - _MARGIN > other.right - 1e-6 or moved.right < other.x - _MARGIN + 1e-6 for other in in_the_way
        ):
            return moved
    return tries[-1]
