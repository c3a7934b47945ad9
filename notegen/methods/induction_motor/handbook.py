"""The induction-motor method's tables."""

from __future__ import annotations

from pathlib import Path

from notegen.calc import Row, Scope, Table

_DATA = Path(__file__).parent / "data"

ANALOGUES = Table.load(_DATA / "motors.csv", "kravchik")
FRAMES = Table.load(_DATA / "frames.csv", "goldberg")
STEEL = Table.load(_DATA / "steel2013.csv", "goldberg")
WIRES = Table.load(_DATA / "wires.csv", "goldberg")
SHAFT_ENDS = Table.load(_DATA / "shaft_ends.csv")
BEARINGS = Table.load(_DATA / "bearings.csv", "gost-7242")

TEMPERATURES = {"B": (75, 120), "F": (115, 140), "H": (115, 165)}
"""In °C, by insulation class: that at which resistances are taken, and the winding's limit."""


def analogue_of(s: Scope) -> Row:
    """The least catalogue motor with these poles that has the power."""
    power = s.quantity("given.P")
    return ANALOGUES.where(poles=2 * s["main.p"]).first(lambda row: row["P"] >= power.number, power)


def frames_of(s: Scope) -> Table:
    return FRAMES.where(poles=2 * s["main.p"])


def frame_of(s: Scope) -> Row:
    return frames_of(s).row(h=s.quantity("main.h"))
