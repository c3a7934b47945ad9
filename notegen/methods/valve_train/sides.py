"""The intake and the exhaust, which share every formula."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from notegen.calc import Sheet


class Side(NamedTuple):
    key: str
    suffix: str
    genitive: str

    def symbol(self, base: str) -> str:
        return f"{base}{'.' if '_' in base else '_'}{self.suffix}"

    def valve(self, name: str) -> str:
        return f"{name} {self.genitive} клапана"

    def cam(self, name: str) -> str:
        return f"{name} {self.genitive} кулачка"


INTAKE, EXHAUST = SIDES = Side("intake", "вп", "впускного"), Side("exhaust", "вип", "випускного")


def both_sides(sheet: Sheet) -> Iterator[tuple[Sheet, Side]]:
    aliases = {"h": "valve.h", "wk": "cam.omega", "a": "cam.a", "count": "valve.count", "m": "mass.total"}
    return ((sheet.section(side.key, **aliases), side) for side in SIDES)
