"""What kind of stage is being designed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from notegen.calc import Row, Scope
from notegen.methods.reducer.handbook import MATERIALS
from notegen.methods.reducer.train import stage_count

MEMBERS = {1: "шестерні", 2: "колеса"}


def is_hard(material: Row) -> bool:
    return material["HB"] > 350


@dataclass(frozen=True)
class Stage:
    number: int
    kind: str
    is_last: bool
    materials: Mapping[int, Row]

    @classmethod
    def of(cls, s: Scope, number: int) -> Stage:
        materials = {j: MATERIALS.row(id=s.quantity(f"stage{number}.material{j}")) for j in MEMBERS}
        return cls(number, s.text(f"kind{number}"), number == stage_count(s), materials)

    @property
    def is_spur(self) -> bool:
        return self.kind == "spur"

    @property
    def is_herringbone(self) -> bool:
        return self.kind == "herringbone"

    @property
    def hard_gears(self) -> int:
        return sum(map(is_hard, self.materials.values()))

    @property
    def hardness(self) -> str:
        """The class in the tables of load factors."""
        return "hard" if self.hard_gears == 2 else "soft"

    @property
    def teeth(self) -> str:
        """The tables treat herringbone teeth as helical."""
        return "spur" if self.is_spur else "helical"
