"""The checked shaft's radial ball bearings, by ISO 281."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.common.catalogues import BALL_BEARINGS
from notegen.methods.machine_drive.checked_shaft import thicker_shaft
from notegen.methods.machine_drive.drive import numeral
from notegen.methods.machine_drive.kinematics import gearbox_of

_LARGEST_BORE = 100
_LIGHT_AND_MEDIUM = {
    row.text("name"): row for row in BALL_BEARINGS if row["series"] in (2, 3) and row["d_mm"] <= _LARGEST_BORE
}
_NAMES = {name: name for name in _LIGHT_AND_MEDIUM}


def bearings(sheet: Sheet) -> None:
    s, box = sheet.section("bearing"), gearbox_of(sheet)
    for support in "AB":
        total = f"hypot(beam.R{support}_h, beam.R{support}_v)"
        s.step(f"R{support}", total, f"сумарна реакція опори {support}", "Н", f"R_{support}")
    s.step("R", "max(RA, RB)", "реакція більш навантаженої опори", "Н")
    s.step("R_other", "min(RA, RB)", "реакція другої опори", "Н", "R′")
    s.step("Fa", "abs(beam.Fa1 - beam.Fa2)", "осьова сила на валу", "Н", "F_a")
    s.constant("k_safety", 1.2, "коефіцієнт безпеки", symbol="K_б")
    s.choice("k_duty", 0.63, "коефіцієнт режиму навантаження", symbol="K_E", allowed=(0.4, 1))

    names = _fitting(s[f"shaft{box.stages[-1]}.d"])
    _with_bearing(sheet, next((name for name in names if sheet.trial(_with_bearing, name).ok), names[-1]))
    sheet.remedy(thicker_shaft(sheet), "bearing_life", "bearing_static")
    for k in box.shafts:
        name = s.text("type") if k == box.stages[-1] else _fitting(s[f"shaft{k}.d"])[0]
        sheet.section(f"shaft{k}").found("bearing", name, f"підшипник вала {numeral(k)}", uses=["d"])


def _fitting(diameter: float) -> list[str]:
    """The light series first."""
    return [name for name, row in _LIGHT_AND_MEDIUM.items() if row["d_mm"] == min(diameter, _LARGEST_BORE)]


def _with_bearing(sheet: Sheet, default: str) -> None:
    s = sheet.section("bearing")
    seat = s.quantity(f"shaft{gearbox_of(s).stages[-1]}.d")
    name = s.option("type", default, "підшипник", _NAMES, uses=(seat.key, "R", "Fa"))
    row = BALL_BEARINGS.row(name=s.quantity("type"))
    if name not in _fitting(seat.number):
        problem = _(
            "{name} has a bore of {bore:g} мм, but {seat}; pin {key} to that bore too",
            name=name,
            bore=row["d_mm"],
            seat=seat,
            key=seat.key,
        )
        raise InputError([Mistake("bearing.type", problem)])
    s.found("C", 1000 * row["C_kN"], "динамічна вантажопідйомність", "Н", uses=["type"])
    s.found("C0", 1000 * row["C0_kN"], "статична вантажопідйомність", "Н", "C_0", uses=["type"])

    load, static = "R", "R"
    if s["Fa"]:
        s.step("e", "0.518*(Fa/C0)**0.24", "параметр осьового навантаження")
        s.step("Y", "0.44/e", "коефіцієнт осьового навантаження")
        load, static = "max(R, 0.56*R + Y*Fa)", "max(R, 0.6*R + 0.5*Fa)"
    s.step("P", f"{load}*k_safety*k_duty", "еквівалентне навантаження", "Н")
    s.step("P_other", "R_other*k_safety*k_duty", "еквівалентне навантаження другої опори", "Н", "P′")
    s.step("life", "1e6/(60*beam.n)*(C/P)**3", "довговічність підшипника", "год", "L_h")
    s.step("life_other", "1e6/(60*beam.n)*(C/P_other)**3", "довговічність другого підшипника", "год", "L′_h")
    s.step("life_set", "(life**(-10/9) + life_other**(-10/9))**-0.9", "довговічність пари опор", "год", "L_гр")
    s.step("P0", static, "статичне навантаження", "Н", "P_0")
    sheet.check("bearing_life", "bearing.life >= 10000", "довговічності підшипників")
    sheet.check("bearing_static", "bearing.P0 <= bearing.C0", "статичної вантажопідйомності підшипників")
