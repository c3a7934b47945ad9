"""The reducer method's tables."""

from __future__ import annotations

from pathlib import Path

from notegen.calc import Table
from notegen.methods.common.catalogues import BALL_BEARINGS

_DATA = Path(__file__).parent / "data"


def _table(name: str, source: str = "") -> Table:
    return Table.load(_DATA / f"{name}.csv", source)


MATERIALS = _table("materials", "dunaev")
GRADES = _table("grades", "dunaev")
CONTACT_DYNAMICS = _table("K_Hv", "dunaev")
BENDING_DYNAMICS = _table("K_Fv", "dunaev")
FACE_LOAD = _table("K_Hbeta0", "dunaev")
RUNNING_IN = _table("K_Hw", "dunaev")
TOOTH_FORM = _table("Y_FS", "dunaev")

SHAFT_ENDS = _table("shaft_ends", "chernavsky")
KEYS = _table("keys", "gost-23360")
SPLINES = {"involute": _table("splines_involute", "gost-6033"), "straight": _table("splines_straight")}

BEARINGS = {"ball": BALL_BEARINGS, "tapered": _table("bearings_tapered", "gost-27365")}
AXIAL_LOAD_FACTORS = _table("bearing_eXY", "chernavsky")

STRESS_CONCENTRATION = _table("stress_concentration", "chernavsky")
SIZE_FACTORS = _table("size_factors", "chernavsky")
PRESS_FIT = _table("press_fit", "chernavsky")

OIL_VISCOSITY = _table("oil_viscosity", "chernavsky")
OILS = _table("oils", "chernavsky")
