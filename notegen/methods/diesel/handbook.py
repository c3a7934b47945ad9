"""The diesel method's tables and standard series."""

from __future__ import annotations

from pathlib import Path

from notegen.calc import Row, Series, Sheet, Table

_DATA = Path(__file__).parent / "data"

PROTOTYPES = Table.load(_DATA / "prototypes.csv")
FAMILIES = Table.load(_DATA / "families.csv")
CYLINDER_FACTOR = Table.load(_DATA / "crank_phi.csv")
WEB_CONCENTRATION = Table.load(_DATA / "crank_psi.csv")

PLUNGER_DIAMETERS = Series((10, 11, 12, 13, 14, 15, 16, 17, 18, 20, 22), source="gost-10578")
PLUNGER_STROKES = Series((8, 10, 12, 16, 22), source="gost-10578")


def prototype_of(s: Sheet) -> Row:
    return PROTOTYPES.row(prototype=s.quantity("prototype"))


def family_of(s: Sheet) -> Row:
    """The proportions and fuel equipment of the prototype's family."""
    prototype = prototype_of(s)
    return Row(FAMILIES.row(family=prototype.text("family")).cells, inputs=prototype.inputs)
