"""Tooth numbers. All pairs of a stage share one module, and so one sum of teeth."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from notegen.methods.machine_drive.gearbox.rays import Gearbox

FEWEST_TEETH, LARGEST_SUM = 18, 120
BLOCK_CLEARANCE = 4
"""Neighbouring wheels of a triple must differ by so many teeth, or the block cannot slide."""
_SUMS = range(40, LARGEST_SUM + 1)
_SPREADS = (2.0, 1.5, 1.2, 1.0, 0.8, 0.6, 0.4, 0.2)
_INPUT_ERROR = 0.003

Limits = tuple[float, float]


class Pair(NamedTuple):
    driver: int
    driven: int

    @property
    def ratio(self) -> float:
        return self.driver / self.driven


def pairs_with_sum(ratios: Sequence[float], total: int) -> list[Pair]:
    drivers = (min(max(1, math.floor(total * ratio / (1 + ratio) + 0.5)), total - 1) for ratio in ratios)
    return [Pair(driver, total - driver) for driver in drivers]


def is_admissible(pairs: Sequence[Pair], limits: Limits) -> bool:
    slides = len(pairs) < 3 or all(fast.driver - slow.driver >= BLOCK_CLEARANCE for slow, fast in pairwise(pairs))
    return slides and all(min(pair) >= FEWEST_TEETH and limits[0] <= pair.ratio <= limits[1] for pair in pairs)


def spread(pairs: Sequence[Pair], ratios: Sequence[float]) -> float:
    """In per cent. An error common to all the pairs does not count, because the input link cancels it."""
    errors = [100 * (pair.ratio / ratio - 1) for pair, ratio in zip(pairs, ratios, strict=True)]
    return max(errors) - min(errors)


def least_sum(ratios: Sequence[float], limits: Limits, widest_spread: float) -> int:
    """The least admissible sum within the spread; else the one that comes nearest; else the largest."""
    candidates = ((total, pairs_with_sum(ratios, total)) for total in _SUMS)
    spreads = {total: spread(pairs, ratios) for total, pairs in candidates if is_admissible(pairs, limits)}
    nearest = min(spreads, key=lambda total: round(spreads[total], 6), default=LARGEST_SUM)
    return next((total for total, found in spreads.items() if found <= widest_spread), nearest)


def tooth_sums(
    box: Gearbox, speeds: Sequence[float], limits: Limits, tolerance: float, pinned: Mapping[int, int]
) -> list[int]:
    """Small sums, made more exact until every step can come within `tolerance` per cent of its speed."""
    for widest in _SPREADS:
        sums = [pinned.get(stage) or least_sum(box.ratios(stage), limits, widest) for stage in box.stages]
        slowest, fastest = needed_input_speeds(box, sums, speeds)
        if 100 * (fastest - slowest) / (fastest + slowest) <= tolerance:
            break
    return sums


def needed_input_speeds(box: Gearbox, sums: Sequence[int], speeds: Sequence[float]) -> tuple[float, float]:
    """The least and the greatest of the speeds of shaft 1 that would each make one step exact."""
    stages = [pairs_with_sum(box.ratios(stage), total) for stage, total in zip(box.stages, sums, strict=True)]
    needed = [
        speed / math.prod(pairs[pair - 1].ratio for pairs, pair in zip(stages, box.path(step), strict=True))
        for step, speed in zip(box.steps, speeds, strict=True)
    ]
    return min(needed), max(needed)


def input_pair(ratio: float) -> Pair:
    """The smallest pair within 0.3 % of the ratio; else the nearest."""

    def error(pair: Pair) -> float:
        return abs(pair.ratio / ratio - 1)

    candidates = (Pair(driver, math.floor(driver / ratio + 0.5)) for driver in range(20, 81))
    kept = [pair for pair in candidates if FEWEST_TEETH <= pair.driven <= 120]
    return next((pair for pair in kept if error(pair) <= _INPUT_ERROR), min(kept, key=error, default=Pair(20, 120)))
