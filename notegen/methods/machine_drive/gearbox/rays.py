"""A gearbox as its ray diagram shows it. Stage k joins shaft k to shaft k + 1; counts start at 1, slowest first."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product

from notegen.methods.machine_drive.gearbox.structure import Group


@dataclass(frozen=True)
class Gearbox:
    groups: tuple[Group, ...]
    """One a stage, constant pairs too."""
    drops: tuple[int, ...]
    phi: float

    @property
    def stages(self) -> range:
        return range(1, len(self.groups) + 1)

    @property
    def shafts(self) -> range:
        return range(1, len(self.groups) + 2)

    @property
    def steps(self) -> range:
        return range(1, 2 + sum(group.span for group in self.groups))

    def pairs(self, stage: int) -> range:
        return range(1, self.groups[stage - 1].pairs + 1)

    def climb(self, stage: int, pair: int) -> int:
        """The power of φ that is the pair's nominal ratio."""
        return (pair - 1) * self.groups[stage - 1].characteristic - self.drops[stage - 1]

    def ratios(self, stage: int) -> list[float]:
        return [self.phi ** self.climb(stage, pair) for pair in self.pairs(stage)]

    def path(self, step: int) -> tuple[int, ...]:
        """The pair of each stage. Of several ways to a step, the one that keeps the shafts fastest."""
        return self._paths[step]

    def base(self, shaft: int) -> int:
        """The intervals by which a shaft's lowest speed is above the output's."""
        return sum(self.drops[shaft - 1 :])

    def height(self, shaft: int, step: int) -> int:
        """The intervals by which a shaft runs above its lowest speed on a step."""
        return self._height(self.path(step)[: shaft - 1])

    def _height(self, path: tuple[int, ...]) -> int:
        return sum((pair - 1) * group.characteristic for pair, group in zip(path, self.groups, strict=False))

    @cached_property
    def _paths(self) -> dict[int, tuple[int, ...]]:
        best_last = sorted(product(*map(self.pairs, self.stages)), key=lambda path: path[::-1], reverse=True)
        return {1 + self._height(path): path for path in best_last}


@dataclass(frozen=True)
class Loading:
    """Where each shaft and pair meets its greatest torque, as a height at which it would carry full power."""

    box: Gearbox
    design_step: int
    is_main: bool

    def height(self, shaft: int, step: int) -> int:
        """Below the design step the output's torque is constant, so the power falls with each step."""
        return self.box.height(shaft, step) + max(0, self.design_step - step)

    def of_shaft(self, shaft: int) -> int:
        return 0 if self._is_early(shaft) else min(self.height(shaft, step) for step in self.box.steps)

    def of_pair(self, stage: int, pair: int) -> int:
        """A pair that no step uses is sized like its shaft."""
        using = [step for step in self.box.steps if self.box.path(step)[stage - 1] == pair]
        if self._is_early(stage) or not using:
            return self.of_shaft(stage)
        return min(self.height(stage, step) for step in using)

    def _is_early(self, shaft: int) -> bool:
        """A main drive's early shafts are sized for full power at their lowest speed."""
        return self.is_main and shaft < len(self.box.groups)
