"""The engine's indicators, and the throats and lift that its gas flow needs. Seats are at 45°."""

from __future__ import annotations

import math

from notegen.calc import Range, Reading, Sheet, nearest, up
from notegen.methods.valve_train.sides import EXHAUST, INTAKE, both_sides

_USUAL_PRESSURE = 0.9


def engine(sheet: Sheet) -> None:
    s = sheet.section("engine")
    s.step("F_p", "pi*D**2/4", "площа поршня", "мм²", "F_п")
    s.step("V_h", "F_p*S/1e6", "робочий об’єм циліндра", "л")
    s.step("v_p", "S*n/30000", "середня швидкість поршня", "м/с", "v_п")
    s.step("omega", "pi*n/30", "кутова швидкість колінчастого вала", "рад/с")
    needed = s.evaluate(f"120*Ne/({_USUAL_PRESSURE}*V_h*n)")
    count = min((1, 2, 3, 4, 6, 8), key=lambda count: abs(math.log(count / needed)))
    rule = Reading(count, inputs=("Ne", "engine.V_h", "n"))
    s.choice("cylinders", rule, "кількість циліндрів", symbol="i", allowed=Range(1, 12, whole=True))
    s.step("p_e", "120*Ne/(V_h*cylinders*n)", "середній ефективний тиск", "МПа")
    s.check("load", "0.4 <= p_e <= 1.4", "відповідності потужності розмірам двигуна")


def throats(sheet: Sheet) -> None:
    s, name = sheet.section("valve"), "швидкість газу за повного підйому"
    s.choice("count", 1, "кількість однойменних клапанів у циліндрі", symbol="i_кл", allowed=Range(1, 2, whole=True))
    s.choice("w", "40 + 4*v_p", name, "м/с", rounding=nearest(5).within(65, 100), allowed=(50, 130))
    s.step("F_req", "v_p*F_p/(count*w)", "потрібний прохідний переріз", "мм²", "F_кл")
    s.choice("k_throat", 1.2, "коефіцієнт, що враховує стрижень клапана", symbol="k_г", allowed=(1.1, 1.3))
    s.step("F_throat_req", "k_throat*F_req", "потрібна площа горловини", "мм²", "F_г")
    s.step("d_calc", "sqrt(4*F_throat_req/pi)", "розрахунковий діаметр горловини", "мм", "d′_г")

    least = "0.35*D" if s["count"] == 1 else "0.35*D/sqrt(count)"
    rules = {INTAKE: (f"max(d_calc, {least})", (9, 60)), EXHAUST: ("0.85*intake.d_throat", (8, 55))}
    for valve, side in both_sides(sheet):
        rule, allowed = rules[side]
        throat, head = side.valve("діаметр горловини"), side.valve("діаметр тарілки")
        valve.choice("d_throat", rule, throat, "мм", side.symbol("d_г"), rounding=up(0.5), allowed=allowed)
        valve.choice("d_head", "1.1*d_throat", head, "мм", side.symbol("d_т"), rounding=up(0.5), allowed=(9, 66))
        valve.require("d_head > d_throat", "a valve's head must cover its throat")
    s.step("fit_ratio", "(intake.d_head + exhaust.d_head)/D", "відносний розмір тарілок", symbol="k_D")
    s.check("fit", f"fit_ratio <= {0.92 if s['count'] == 1 else 0.78}", "розміщення клапанів у головці")


def flow_area(lift: str) -> str:
    return f"2.22*{lift}*d_throat + 1.11*{lift}**2"


def lift(sheet: Sheet) -> None:
    s = sheet.section("valve", d_in="intake.d_throat")
    s.step("h_calc", "sqrt(4.93*d_in**2 + 4.44*F_req)/2.22 - d_in", "потрібний підйом клапана", "мм", "h′")
    s.choice("h", "max(h_calc, 0.2*d_in)", "найбільший підйом клапана", "мм", rounding=up(0.1), allowed=(2, 16))
    for valve, side in both_sides(sheet):
        valve.step("F_max", flow_area("h"), side.valve("найбільший прохідний переріз"), "мм²", side.symbol("F_max"))
    s.step("area_ratio", "intake.F_max/F_req", "запас прохідного перерізу", symbol="k_F")
    s.step("lift_ratio", "h/d_in", "відносний підйом клапана", symbol="k_h")
    s.check("area", "area_ratio >= 0.97", "достатнього прохідного перерізу")
    s.check("lift", "lift_ratio <= 0.3", "допустимого підйому клапана")
