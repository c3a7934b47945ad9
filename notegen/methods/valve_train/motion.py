"""Each valve's lift, velocity and acceleration over the crank angle, and the time-area that it opens.

The crank angle is in degrees from the firing top dead centre. Lift counts from the base circle.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from notegen.calc import Sheet
from notegen.methods.valve_train.sides import INTAKE, both_sides
from notegen.methods.valve_train.valves import flow_area

Array = NDArray[np.float64]

_LAWS = {
    "y": ("підйом клапана", "мм", "(r1 - r0)*(1 - cos(t))", "h - a*(1 - cos(x))"),
    "v": ("швидкість клапана", "м/с", "wk*(r1 - r0)*sin(t)/1000", "-wk*a*sin(x)/1000"),
    "j": ("прискорення клапана", "м/с²", "j1*cos(t)", "-j2*cos(x)"),
}
"""The name and unit, then the formula on the rising flank and on the nose."""


def motion(sheet: Sheet) -> None:
    sheet.section("timing").variable("psi", "кут повороту колінчастого вала", "°")
    for s, side in both_sides(sheet):
        s.curve("x", "(timing.psi - psi_open)/2 - phi0", "кут повороту кулачка від осі вершини", "°")
        s.curve("t", "phi0 - abs(x)", "кут повороту кулачка від початку бічної дуги", "°")
        for key, (name, unit, on_flank, on_nose) in _LAWS.items():
            s.curve(f"{key}_flank", on_flank, name, unit, key)
            s.curve(f"{key}_nose", on_nose, name, unit, key)
            s.curve(key, _by_arc(s, key), name, unit, uses=(f"{key}_flank", f"{key}_nose", "phi1"))
        s.curve("F", flow_area("y"), side.valve("прохідний переріз"), "мм²", side.symbol("F"))


def _by_arc(s: Sheet, law: str) -> Callable[[Array], Array]:
    flank, nose, x, t = (s.curve_of(key) for key in (f"{law}_flank", f"{law}_nose", "x", "t"))
    flank_angle = s["phi1"]

    def piecewise(psi: Array) -> Array:
        direction = -np.sign(x(psi)) if law == "v" else 1
        return np.select([t(psi) <= 0, t(psi) < flank_angle], [0, direction * flank(psi)], nose(psi))

    return piecewise


def time_area(sheet: Sheet) -> None:
    sheet.section("valve").choice("w_allow", 150, "допустима середня швидкість газу", "м/с", "[w′]", allowed=(90, 180))
    for s, side in both_sides(sheet):
        stroke = "360, 540" if side is INTAKE else "180, 360"
        for key, limits, index, when in (
            ("full", "psi_open, psi_close", "п", "за відкриття"),
            ("stroke", stroke, "т", "за такт"),
        ):
            area, name = f"integral(F(psi), psi, {limits})", side.valve(f"кут-переріз {when}")
            s.step(f"I_{key}", area, name, "мм²·град", side.symbol(f"Ω_{index}"))
            s.step(f"A_{key}", f"I_{key}/(6*n)", side.valve(f"час-переріз {when}"), "мм²·с", side.symbol(f"A_{index}"))
        s.step(
            "F_mean_full",
            "6*n*A_full/duration",
            side.valve("середній переріз за відкриття"),
            "мм²",
            side.symbol("F_сп"),
        )
        s.step("F_mean", "A_stroke*n/30", side.valve("середній переріз за такт"), "мм²", side.symbol("F_ст"))
        s.step("fullness", "F_mean_full/F_max", side.valve("повнота діаграми"), symbol=side.symbol("k_п"))
        s.step(
            "w_mean", "v_p*F_p/(count*F_mean)", side.valve("середня швидкість газу в сідлі"), "м/с", side.symbol("w′")
        )
    sheet.section("intake").check("velocity", "w_mean <= w_allow", "допустимої швидкості газу на впуску")
