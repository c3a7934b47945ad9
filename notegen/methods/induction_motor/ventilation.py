"""Chapter 6: the outer fan."""

from __future__ import annotations

import math

from notegen.calc import Range, Sheet, nearest
from notegen.calc.series import Rounding
from notegen.methods.induction_motor.handbook import frame_of

_NEXT_ODD = Rounding(lambda count: 2 * math.ceil((count - 1) / 2) + 1)


def ventilation(sheet: Sheet) -> None:
    s, clearance = sheet.section("vent"), frame_of(sheet).read("h_clear")
    s.choice("h_clear", clearance, "відстань від корпусу до опорної площини", "мм", "h_о", allowed=(3, 12))
    s.step("d_fr", "2*(h - h_clear) + h_rib", "середній діаметр корпусу", "мм", "d_кор")
    s.step("d_fan", "0.85*d_fr", "діаметр вентилятора", "мм", "d_вен", rounding=nearest(1))
    s.step("b_fan", "0.2*d_fr", "ширина лопатки вентилятора", "мм", "b_вен", rounding=nearest(1))
    blades = Range(4, 15, whole=True)
    s.choice(
        "n_fan", "d_fr**(1/3)", "кількість лопаток вентилятора", symbol="n_вен", rounding=_NEXT_ODD, allowed=blades
    )

    s.step("k_v", "2.2*(n_s/1000)**0.75*sqrt(d_fr/100)", "коефіцієнт зміни тепловіддачі вздовж корпусу")
    s.step("V_req", "k_v*P_air/(1100*dt_air)", "потрібна витрата повітря", "м³/с", "V_пов")
    s.step("V_fan", "0.006*(n_s/1000)*(d_fr/100)**3", "витрата повітря, яку дає вентилятор", "м³/с", "V_вен")
    s.step("H_fan", "12.3*(n_s/1000)**2*(d_fr/100)**2", "напір вентилятора", "Па", "H_вен")
    s.check("flow", "V_fan > V_req", "достатньої вентиляції")
