"""Which stages, shafts and gears a reducer has. Stage i joins shaft i to shaft i + 1."""

from __future__ import annotations

from dataclasses import dataclass

from notegen.calc import Scope


@dataclass(frozen=True)
class Gear:
    stage: int
    is_pinion: bool

    @property
    def key(self) -> str:
        return f"{'pinion' if self.is_pinion else 'wheel'}{self.stage}"

    @property
    def index(self) -> int:
        """In its stage's keys."""
        return 1 if self.is_pinion else 2

    @property
    def shaft(self) -> int:
        return self.stage + self.index - 1

    def is_integral(self, s: Scope) -> bool:
        """Whether it is cut on its shaft."""
        return self.is_pinion and s.text(f"{self.key}.mount") == "integral"

    def whose(self, s: Scope) -> str:
        """«колеса тихохідного ступеня»"""
        return f"{'шестерні' if self.is_pinion else 'колеса'} {of_stage(s, self.stage)}".rstrip()


@dataclass(frozen=True)
class Shaft:
    number: int
    gears: tuple[Gear, ...]
    """From support A to support B."""
    end: str
    """`input`, `output`, or nothing for the middle shaft, which has no coupling."""

    @property
    def key(self) -> str:
        return f"shaft{self.number}"

    @property
    def numeral(self) -> str:
        return numeral(self.number)


def numeral(number: int) -> str:
    """A shaft's Roman numeral, in the Cyrillic letter so that it stands upright in an index."""
    return "І" * number


def stage_count(s: Scope) -> int:
    return 1 if s.text("kind2") == "none" else 2


def stages_of(s: Scope) -> range:
    return range(1, stage_count(s) + 1)


def of_stage(s: Scope, stage: int) -> str:
    """Tells two stages apart in a name."""
    return "" if stage_count(s) == 1 else f"{'швидкохідного' if stage == 1 else 'тихохідного'} ступеня"


def gears_of(s: Scope) -> list[Gear]:
    return [Gear(stage, is_pinion) for stage in stages_of(s) for is_pinion in (True, False)]


def shafts_of(s: Scope) -> list[Shaft]:
    ends = ("input", "output") if stage_count(s) == 1 else ("input", "", "output")
    return [
        Shaft(number, tuple(gear for gear in gears_of(s) if gear.shaft == number), end)
        for number, end in enumerate(ends, start=1)
    ]
