"""Which kind of drive is being designed."""

from __future__ import annotations

from enum import Enum

from notegen.calc import Row, Scope
from notegen.methods.machine_drive.handbook import MACHINES
from notegen.notation.symbols import roman_index, spell_numerals


class Drive(Enum):
    """A kind of drive, with the letter and the unit of its steps."""

    MAIN = ("n", "хв⁻¹")
    """Motor, V-belt, gearbox, spindle."""
    PER_TURN = ("S", "мм/об")
    """Feeds of lathes and drills: spindle, input pair, gearbox, worm pair, rack."""
    PER_MINUTE = ("S", "мм/хв")
    """Feeds of mills: a motor of their own, input pair, gearbox, lead screw."""

    def __init__(self, letter: str, unit: str) -> None:
        self.letter, self.unit = letter, unit

    @classmethod
    def of(cls, machine: Row, drive: str) -> Drive:
        return cls.MAIN if drive == "main" else cls.PER_MINUTE if is_mill(machine) else cls.PER_TURN


def drive_of(s: Scope) -> Drive:
    return Drive.of(machine_of(s), s.text("drive"))


def machine_of(s: Scope) -> Row:
    return MACHINES.row(machine=s.quantity("machine"))


def is_mill(machine: Row) -> bool:
    return machine.text("family") in ("cyl", "face")


def is_drill(machine: Row) -> bool:
    return machine.text("family") == "drill"


def source_speed(s: Scope) -> str:
    """The key of the speed that the input link is driven at."""
    return "feed.n_spindle" if drive_of(s) is Drive.PER_TURN else "motor.n"


def first_pinned(s: Scope, *keys: str) -> str:
    """The key to lay a mistake on: the first that is pinned, else the first."""
    return next((key for key in keys if s.quantity(key).pinned), keys[0])


def numeral(shaft: int) -> str:
    return spell_numerals(roman_index(shaft))
