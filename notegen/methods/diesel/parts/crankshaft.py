"""The crankshaft."""

from __future__ import annotations

from notegen.calc import Advised, Raise, Sheet, up
from notegen.methods.diesel.handbook import CYLINDER_FACTOR, WEB_CONCENTRATION, family_of, prototype_of
from notegen.methods.diesel.parts.sizes import Sizes

_MATERIALS = {"steel": "сталь 38Х2МЮА", "iron": "високоміцний чавун із кулястим графітом"}
_ADVISED: dict[str, dict[str, Advised]] = {
    "steel": {
        "d_main": (0.6, 0.8, "D"),
        "d_pin": (0.56, 0.72, "D"),
        "bore_main": (0.45, 0.6, "d_main"),
        "bore_pin": (0.45, 0.6, "d_pin"),
        "l_main": (0.5, 0.7, "d_main"),
        "l_pin": (0.6, 0.8, "d_pin"),
        "b": (0.16, 0.3, "D"),
        "a": (1.16, 1.3, "D"),
        "r_pin": (0.05, 0.08, "d_pin"),
        "r_main": (0.05, 0.08, "d_main"),
        "L": (1.1, 1.4, "D"),
    },
    "iron": {
        "d_main": (0.85, 1.1, "D"),
        "d_pin": (0.7, 0.85, "D"),
        "bore_main": (0.45, 0.5, "d_main"),
        "bore_pin": (0.25, 0.35, "d_pin"),
        "l_main": (0.4, 0.5, "d_main"),
        "l_pin": (0.4, 0.6, "d_pin"),
        "b": (0.2, 0.26, "D"),
        "a": (1.21, 1.26, "D"),
        "r_pin": (0.008, 0.01),
        "r_main": (0.008, 0.01),
        "L": (1.35, 1.5, "D"),
    },
}
_THICKER_JOURNAL = Raise("d_main", by=0.005, up_to="1.15*D")
_LARGER_FILLET = Raise("r_pin", by=0.001, up_to="0.08*d_pin")


def crankshaft(sheet: Sheet) -> None:
    s = sheet.section("crankshaft")
    _sizes(s)
    _journal(s)
    _web(s)
    s.check("fit", "stack <= L", "розміщення коліна між опорами")


def _sizes(s: Sheet) -> None:
    material = s.option("material", prototype_of(s).text("shaft_material"), "матеріал вала", _MATERIALS)
    size, k, advised = Sizes(s), family_of(s), _ADVISED[material]
    pin_bore = 0.5 if material == "steel" else 0.3

    size("d_main", f"{k['k_d_main']}*D", "діаметр корінної шийки", "d_к", advised["d_main"], step=0.005)
    size("d_pin", f"{k['k_d_pin']}*D", "діаметр шатунної шийки", "d_ш", advised["d_pin"], step=0.005)
    size("bore_main", "0.5*d_main", "діаметр отвору в корінній шийці", "d_ск", advised["bore_main"])
    size("bore_pin", f"{pin_bore}*d_pin", "діаметр отвору в шатунній шийці", "d_сш", advised["bore_pin"])
    size("l_main", f"{k['k_l_main']}*d_main", "довжина корінної шийки", "l_к", advised["l_main"])
    size("l_pin", f"{k['k_l_pin']}*d_pin", "довжина шатунної шийки", "l_ш", advised["l_pin"])
    size("b", f"{k['k_web_b']}*D", "товщина щоки", "b", advised["b"])
    size("a", f"{k['k_web_a']}*D", "ширина щоки", "a", advised["a"])
    fillet = "max(0.05*d_pin, 0.1*b)"
    s.choice("r_pin", fillet, "радіус галтелі шатунної шийки", "м", "r_ш", rounding=up(0.001), advised=advised["r_pin"])
    size.same_as("r_main", "r_pin", "радіус галтелі корінної шийки", "r_к", advised["r_main"])
    s.step("stack", "l_main + l_pin + 2*b", "довжина коліна", "м", "l_Σ")
    span = f"max({k['k_span']}*D, stack)"
    s.choice("L", span, "відстань між серединами корінних опор", "м", rounding=up(0.005), advised=advised["L"])

    s.found("ref_d_main", k.read("ref_d_main_mm"), "діаметр корінної шийки серійного вала", "мм")
    s.found("ref_d_pin", k.read("ref_d_pin_mm"), "діаметр шатунної шийки серійного вала", "мм")

    s.require("bore_main < d_main", "a bore must be smaller than its journal")
    s.require("bore_pin < d_pin", "a bore must be smaller than its crankpin")


def _journal(s: Sheet) -> None:
    """Torsion and bending of the main journal."""
    factor = CYLINDER_FACTOR.row(i_row=s.quantity("i_row")).read(f"strokes_{s['strokes']:g}")
    diameter = "(1.62*D**2/(alpha*tau_allow)*sqrt((phi*S*t)**2 + (P_z*L)**2))**(1/3)"

    s.step("t", "(abs(loads.T_max) + abs(loads.T_min))/2", "амплітуда питомої тангенційної сили", "МПа")
    s.step("alpha", "1 - (bore_main/d_main)**4", "коефіцієнт ослаблення шийки отвором")
    s.choice("phi", factor, "коефіцієнт, що враховує кількість циліндрів у ряду і тактність", allowed=(4, 7.1))
    s.choice("tau_allow", 160, "допустима амплітуда дотичних напружень", "МПа", "[τ]")
    s.step("d_req", diameter, "найменший допустимий діаметр корінної шийки", "м", "d_к.min")
    s.check("journal", "d_req <= d_main", "міцності корінної шийки", remedies=[_THICKER_JOURNAL])


def _web(s: Sheet) -> None:
    """Bending of the crank web under peak gas pressure."""
    s.step("c", "(l_main + b)/2", "плече згину щоки", "м")
    s.step("overlap", "(d_main + d_pin - S)/2", "перекриття шийок", "м", "ε")
    e_b = s.step("e_b", "overlap/b", "відносне перекриття шийок", symbol="k_ε")
    r_b = s.step("r_b", "r_pin/b", "відносний радіус галтелі", symbol="k_r")
    s.choice("psi", WEB_CONCENTRATION.cell_below(r_b, e_b), "коефіцієнт концентрації напружень", allowed=(1.4, 4.5))
    s.step("sigma", "(6*c + b)*psi*D**2*P_z/(5*b**2*a)", "амплітуда напружень згину в щоці", "МПа")
    s.choice("sigma_allow", 210, "допустима амплітуда напружень згину", "МПа", "[σ]")

    thicker_pin, thicker_web = Raise("d_pin", by=0.005, up_to="0.85*D"), Raise("b", by=0.002, up_to="0.4*D")
    s.check("overlap_min", "e_b >= 0.2", "достатнього перекриття шийок", remedies=[thicker_pin, _THICKER_JOURNAL])
    s.check("fillet", "r_b >= 0.1", "достатнього радіуса галтелі", remedies=[_LARGER_FILLET])
    s.check("web", "sigma <= sigma_allow", "міцності щоки", remedies=[_LARGER_FILLET, thicker_web])
