"""What a student is given."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from notegen.calc import OneOf, Options, Range, Row, Sheet
from notegen.errors import Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value
from notegen.methods.machine_drive.drive import Drive, drive_of, is_drill, is_mill, machine_of
from notegen.methods.machine_drive.handbook import MACHINES
from notegen.methods.method import Given

_SIZES = {"lathe": Range(100, 400), "turret": Range(12, 80), "vdrill": Range(12, 80), "rdrill": Range(12, 80)}
_MILL_SIZES = Range(160, 500)
_LIMITS = {
    "low": {Drive.MAIN: Range(8, 100), Drive.PER_TURN: Range(0.01, 0.5), Drive.PER_MINUTE: Range(5, 60)},
    "high": {Drive.MAIN: Range(500, 5000), Drive.PER_TURN: Range(1, 8), Drive.PER_MINUTE: Range(250, 3150)},
}
_MASSES = {"lathe": "2.5*size", "turret": "150 + 13*size"}

_TABLE_LENGTH = Given("table_length", Range(400, 2500), "довжина стола", "мм", "L_ст", optional=True)
_MASS = Given("mass", Range(20, 5000), "маса рухомих частин", "кг", "G", optional=True)
GIVENS = (
    Given("machine", Options({row.text("machine"): row.text("name_uk") for row in MACHINES}), "тип верстата"),
    Given("size", Range(12, 500), "основний розмір верстата", "мм"),
    Given("drive", Options({"main": "привод головного руху", "feed": "привод подач"}), "вид привода"),
    Given("low", Range(0.01, 100), "найменша частота обертання або подача"),
    Given("high", Range(1, 5000), "найбільша частота обертання або подача"),
    Given("phi", OneOf((1.26, 1.41, 1.58)), "знаменник ряду"),
    _TABLE_LENGTH,
    _MASS,
    Given("variant", Range(0, 999, whole=True), "номер варіанта для познаки документа", default=0.0),
    Given("year", Range(2000, 2099, whole=True), "рік для познаки документа", optional=True),
)


def specialise(given: Given, earlier: Mapping[str, Value]) -> Given:
    if "machine" not in earlier:
        return given
    machine = MACHINES.row(machine=str(earlier["machine"]))
    if given.key == "size":
        sizes = _SIZES.get(machine.text("machine"), _MILL_SIZES)
        return replace(given, allowed=sizes, name=machine.text("size_name_uk"), symbol=machine.text("size_symbol"))
    if given.key in _LIMITS and "drive" in earlier:
        drive = Drive.of(machine, str(earlier["drive"]))
        which, index = ("найменша", "min") if given.key == "low" else ("найбільша", "max")
        name = f"{which} {'частота обертання шпинделя' if drive is Drive.MAIN else 'подача'}"
        return replace(
            given, allowed=_LIMITS[given.key][drive], name=name, unit=drive.unit, symbol=f"{drive.letter}_{index}"
        )
    return given


def cross_check(givens: Mapping[str, Value]) -> Iterator[Mistake]:
    low, high, widest = givens.get("low"), givens.get("high"), 250 if givens.get("drive") == "main" else 500
    if isinstance(low, float) and isinstance(high, float) and not 4 <= round(high / low, 9) <= widest:
        yield Mistake(
            "high",
            _(
                "got {high:g}, which is {times:.4g} times low; allowed: 4 to {widest} times",
                high=high,
                times=high / low,
                widest=widest,
            ),
        )


def doubts(row: Row) -> dict[str, str]:
    """The table was read from a poor scan. Its remarks mark the readings that could be wrong."""
    found = {"machine": _("the source table is unreadable here")} if "DOUBTFUL" in row.text("machine_note") else {}
    if marked := re.match(r"(?P<key>\w+): (?P<reading>.*); DOUBTFUL", row.text("repairs")):
        if others := re.search(r"could be (.*)\)", marked["reading"]):
            doubt = _("it could be {others}", others=others[1].replace(" or ", _(" or ")))
        else:
            doubt = _("the source table seems to have lost its comma")
        found["low" if marked["key"] == "limits" else marked["key"]] = doubt
    return found


def defaults(s: Sheet) -> None:
    """What the assignment may leave out. A drill's quill is balanced, so its mass does not matter."""
    machine = machine_of(s)
    if is_mill(machine) and "table_length" not in s:
        _estimate(s, _TABLE_LENGTH, "4*size")
    if drive_of(s) is not Drive.MAIN and not is_drill(machine) and "mass" not in s:
        _estimate(s, _MASS, _MASSES.get(machine.text("machine"), "0.002*size*table_length"))


def _estimate(s: Sheet, given: Given, formula: str) -> None:
    s.step(given.key, formula, given.name, given.unit, given.symbol)
