"""A convex cam for a flat tappet: a flank of radius r1, a nose of radius r2, and the flank again.

The flank leaves the base circle at A and meets the nose at B.
"""

from __future__ import annotations

from notegen.calc import Range, Sheet, down, up
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.valve_train.sides import INTAKE, SIDES, both_sides

_GEOMETRY = 6
"""Digits: r1 is a quotient of small differences."""
_NOSE_RADII = (1.5, 45)


def timing(sheet: Sheet) -> None:
    sheet.section("cam").step("omega", "engine.omega/2", "кутова швидкість кулачка", "рад/с", "ω_к")
    sheet.section("timing").step("overlap", "intake_open + exhaust_close", "перекриття клапанів", "°", "φ_пер")
    for s, side in both_sides(sheet):
        opening, duration = f"{side.key}_open", side.valve("тривалість відкриття")
        start = f"{360 if side is INTAKE else 180} - {opening}"
        s.step("duration", f"{opening} + 180 + {side.key}_close", duration, "°", side.symbol("φ"), digits=_GEOMETRY)
        s.step("phi0", "duration/4", side.cam("половина кута дії"), "°", side.symbol("φ_0"), digits=_GEOMETRY)
        s.step("psi_open", start, side.valve("кут початку відкриття"), "°", side.symbol("ψ_п"), digits=_GEOMETRY)
        s.step(
            "psi_close", "psi_open + duration", side.valve("кут закриття"), "°", side.symbol("ψ_к"), digits=_GEOMETRY
        )


def profile(sheet: Sheet) -> None:
    s = sheet.section("cam", h="valve.h")
    _radii(s)
    for cam, side in both_sides(sheet):
        flank = "r0 + h*(2*a - h)/(2*(a*(1 - cos(phi0)) - h))"
        cam.step("r1", flank, side.cam("радіус бічної дуги"), "мм", side.symbol("r_1"), digits=_GEOMETRY)
        angle = "asin(a*sin(phi0)/(r1 - r2))"
        cam.step("phi1", angle, side.cam("кут бічної дуги"), "°", side.symbol("φ_1"), digits=_GEOMETRY)
        cam.step("phi2", "phi0 - phi1", side.cam("кут дуги вершини"), "°", side.symbol("φ_2"), digits=_GEOMETRY)
        cam.step("h_B", "(r1 - r0)*(1 - cos(phi1))", side.valve("підйом у точці B"), "мм", side.symbol("h_B"))
        cam.step("arm", "(r1 - r0)*sin(phi1)", side.cam("найбільше плече сили"), "мм", side.symbol("e"))
        cam.step("v_max", "wk*arm/1000", side.valve("найбільша швидкість"), "м/с", side.symbol("v_max"))
        cam.step("j1", "wk**2*(r1 - r0)/1000", side.valve("найбільше прискорення"), "м/с²", side.symbol("j_1"))
        cam.step("j1_B", "j1*cos(phi1)", side.valve("прискорення в точці B"), "м/с²", side.symbol("j_1B"))
        cam.step("j2_B", "j2*cos(phi2)", side.valve("сповільнення в точці B"), "м/с²", side.symbol("j_2B"))
    s.step("j_ratio", "max(intake.j1, exhaust.j1)/j2", "відношення прискорення до сповільнення", symbol="k_j")
    s.check("acceleration", "j_ratio <= 5", "плавності підйому клапана")


def _radii(s: Sheet) -> None:
    shorter = min((f"{side.key}.phi0" for side in SIDES), key=s.__getitem__)
    # At this distance the acceleration is about three times the deceleration.
    s.step("a_target", f"1.27*h/(1 - cos({shorter}))", "бажана відстань до центра вершини", "мм", "a′")
    nose = s.pinned("r2", Range(*_NOSE_RADII), "мм")
    s.step("r2_least", "max(2, 0.4*h)", "найменший бажаний радіус вершини", "мм", "r′_2")
    base = f"max(2*h, a_target - h + {nose or 'r2_least'})"
    s.choice("r0", base, "радіус початкового кола", "мм", "r_0", rounding=up(0.5), allowed=(4, 60))
    rounding = down(0.1).within(_NOSE_RADII[0])
    s.choice("r2", "r0 + h - a_target", "радіус вершини", "мм", "r_2", rounding=rounding, allowed=_NOSE_RADII)
    s.choice("clearance", 0.25, "тепловий зазор", "мм", "Δs", allowed=(0, 0.5))
    s.step("r_back", "r0 - clearance", "радіус тильної частини кулачка", "мм", "r_т")
    s.step("a", "r0 + h - r2", "відстань від осі кулачка до центра вершини", "мм", digits=_GEOMETRY)
    if s.evaluate(f"a*(1 - cos({shorter})) - h") < 0.02 * s["h"]:
        sizes = ", ".join(str(s.quantity(key)) for key in ("r0", "r2", "h"))
        raise InputError(
            [Mistake("cam.r2", _("no convex cam has {sizes}; take a smaller r2 or h, or a larger r0", sizes=sizes))]
        )
    s.step("j2", "omega**2*a/1000", "найбільше сповільнення клапана", "м/с²", "j_2")
