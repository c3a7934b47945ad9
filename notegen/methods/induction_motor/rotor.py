"""Chapter 2: the cast cage, in oval semi-closed slots between parallel-sided teeth."""

from __future__ import annotations

from notegen.calc import Range, Sheet, down, nearest
from notegen.methods.induction_motor.handbook import frame_of


def rotor(sheet: Sheet) -> None:
    s = sheet.section("rotor")
    _slots(s)
    _slot(s)
    s.choice("S_bar", "pi/2*(r_1**2 + r_2**2) + (r_1 + r_2)*h_c", "переріз стрижня", "мм²", "S_ст")
    s.choice("S_ring", "0.35*Q_r*S_bar/(2*p)", "переріз кільця", "мм²", "S_кл")
    s.choice("h_ring", "1.2*h_r", "висота кільця", "мм", "h_кл")
    s.choice("l_ring", "S_ring/h_ring", "довжина кільця", "мм", "l_кл")
    s.choice("d_ring", "d_r - h_ring", "середній діаметр кільця", "мм", "d_кл")
    s.require("d_ring < d_r", "the ring must lie within the rotor", or_stop=True)
    s.require("d_ring > 0", "the ring is higher than the rotor is wide", or_stop=True)


def _slots(s: Sheet) -> None:
    """Some differences between the two numbers of slots cause cogging, noise or dips of torque."""
    frame = frame_of(s)
    s.choice("Q_r", frame.read("Q_r"), "кількість пазів ротора", allowed=Range(16, 90, whole=True))
    s.choice("skew", frame.read("skew"), "скіс пазів у зубцевих кроках статора", symbol="β_ск", allowed=(0, 1.5))
    s.step("dQ", "abs(Q_s - Q_r)", "різниця кількостей пазів", symbol="ΔQ")
    s.step("dQ_poles", "abs(dQ - 2*p)", "відхилення різниці від кількості полюсів", symbol="ΔQ′")
    s.check("slots", "dQ > 1 and dQ_poles > 0", "сприятливого співвідношення пазів")


def _slot(s: Sheet) -> None:
    frame = frame_of(s)
    s.choice("b_ro", frame.read("b_ro"), "ширина шліца ротора", "мм", allowed=(0.8, 2))
    s.choice("h_ro", frame.read("h_ro"), "висота шліца ротора", "мм", allowed=(0.3, 1.5))
    s.choice("B_tr0", frame.read("B_tr0"), "прийнята індукція в зубці ротора", "Тл", "B′_tr", allowed=(1.4, 2))
    s.step("t_r", "pi*d_r/Q_r", "зубцевий крок ротора", "мм")
    s.choice("b_tr", "t_r*B_gap/(k_Fe*B_tr0)", "ширина зубця ротора", "мм", rounding=nearest(0.1))
    s.require("pi*d_r > Q_r*(b_tr + 2)", "the rotor's teeth leave no room for slots", or_stop=True)
    s.found("h_r0", frame.read("h_r"), "звичайна висота паза ротора", "мм", "h′_r")
    # No deeper than keeps the smaller radius at 1 mm.
    s.choice(
        "h_r", "min(h_r0, d_r/2 - (2*(Q_r - pi) + Q_r*b_tr)/(2*pi))", "висота паза ротора", "мм", rounding=down(0.5)
    )
    s.require("2*h_r < d_r - d_ri", "the rotor's slots reach the shaft", or_stop=True)
    s.require("pi*(d_r - 2*h_r) > Q_r*b_tr", "the rotor's teeth leave no room for slots", or_stop=True)
    s.step("r_1", "(pi*(d_r - 2*h_ro) - Q_r*b_tr)/(2*(Q_r + pi))", "більший радіус паза ротора", "мм")
    s.step("r_2", "(pi*(d_r - 2*h_r) - Q_r*b_tr)/(2*(Q_r - pi))", "менший радіус паза ротора", "мм")
    s.require("h_r > h_ro + r_1 + r_2", "the rotor's slot is too shallow for its arcs", or_stop=True)
    s.step("h_c", "h_r - h_ro - r_1 - r_2", "відстань між центрами дуг паза", "мм")
    # With few poles, part of the flux passes through the shaft.
    yoke = "(2 + p)/(3.2*p)*(d_r/2 - h_r)" if s["p"] <= 2 else "(d_r - d_ri)/2 - h_r"
    s.step("h_yr", yoke, "розрахункова висота ярма ротора", "мм")
