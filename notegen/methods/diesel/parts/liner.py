"""The cylinder liner: seated on the block by its flange, or suspended from the head."""

from __future__ import annotations

from notegen.calc import Raise, Sheet, Switch, nearest
from notegen.i18n import _
from notegen.methods.diesel.handbook import prototype_of
from notegen.methods.diesel.parts.sizes import Sizes

_GASKET_STRESS = {"copper": 40, "iron": 80}


def liner(sheet: Sheet) -> None:
    s = sheet.section("liner")
    kind = s.option(
        "kind", prototype_of(s).text("liner_type"), "тип гільзи", {"seated": "несуча", "suspended": "підвісна"}
    )
    if kind == "seated" and s.text("layout") == "opposed":
        s.refuse(
            "liner.kind", _("got 'seated'; an opposed-piston engine has no cylinder head to clamp it: use suspended")
        )
    _sizes(s)
    if kind == "suspended":
        _suspended_wall(s)
    else:
        _flange_section(s)
        _flange_strength(s)
        _contact_faces(s)


def _sizes(s: Sheet) -> None:
    size = Sizes(s)
    length = "4*D" if s.text("layout") == "opposed" else "S + 1.2*D"

    size("delta", "0.08*D", "товщина стінки гільзи", "δ", (0.06, 0.1, "D"))
    size("D_1", "max(1.22*D, D + 2*delta + 0.004)", "діаметр центрувального пояса", "D_1", (1.15, 1.25, "D"))
    size("D_2", "D_1 + 0.12*D", "діаметр опорного бурта", "D_2", (1.25, 1.35, "D"))
    size("L", length, "довжина гільзи", "L_г", (1.7 * s["z"], 2.5 * s["z"], "D"))
    size("h_flange", "0.2*D", "висота фланця", "h_ф", (0.18, 0.2, "D"))
    size("gap", 0.012, "зазор для охолодної води", "h_з", (0.01, 0.015))

    s.require("D < D_1", "the centring belt must be wider than the bore")
    s.require("D_1 < D_2", "the shoulder must be wider than the centring belt")


def _suspended_wall(s: Sheet) -> None:
    Sizes(s)("b_flange", "0.15*D", "товщина фланця", "b_ф", (0.14, 0.18, "D"))
    s.step("sigma_hoop", "P_z*D/(2*delta)", "напруження розриву уздовж твірної", "МПа", "σ_р")
    s.choice("hoop_allow", 50, "допустиме напруження розриву", "МПа", "[σ_р]")
    thicker = Raise("delta", by=0.001, up_to="0.15*D")
    s.check("hoop", "sigma_hoop <= hoop_allow", "міцності стінки гільзи", remedies=[thicker])


def _flange_section(s: Sheet) -> None:
    """The weakest section runs from the gasket groove to the corner under the shoulder."""
    size = Sizes(s)

    size("D_f", "1.09*D", "середній діаметр канавки ущільнення", "D_f", (1.08, 1.1, "D"))
    size("b_groove", "min(0.025, D_f - D - 0.002)", "ширина канавки ущільнення", "b", (0.015, 0.025))
    size("a_groove", "0.3*b_groove", "глибина канавки ущільнення", "a", (0.25, 0.5, "b_groove"))
    s.require("D + 0.002 < D_f", "the gasket groove must lie outside the bore")
    s.require("D_f + b_groove/2 < D_1", "the gasket groove must lie inside the centring belt")
    s.require("a_groove < h_flange", "the groove must be shallower than the flange")

    s.step("across", "(D_1 - D_f - b_groove/2)/2", "радіальна проєкція небезпечного перерізу", "м", "h_рад")
    s.step("along", "h_flange - a_groove/2", "осьова проєкція небезпечного перерізу", "м", "h_ос")
    size("h_sec", "hypot(across, along)", "довжина небезпечного перерізу", "h")
    slope = "atan(across/along)"
    s.choice("angle", slope, "кут нахилу перерізу до осі гільзи", "°", "α", allowed=(1, 89), rounding=nearest(1))
    size("D_m", "(D_1 + D_f + b_groove/2)/2", "діаметр кола центрів ваги перерізу", "D_m")
    size("arm", "(D_1 + D_2)/4 - D_m/2", "плече згинального моменту", "t")


def _flange_strength(s: Sheet) -> None:
    s.choice("k_tight", 1.25, "коефіцієнт затягування шпильок", symbol="k", allowed=(1.2, 1.3))
    s.step("P_d", "1e3*k_tight*D_f**2*P_z", "сила затягування", "кН", "P_д")
    s.step("P_n", "P_d*sin(angle)", "нормальна складова сили затягування", "кН", "P_н")
    s.step("P_s", "P_d*cos(angle)", "дотична складова сили затягування", "кН")
    s.step("sigma_b", "6*P_d*arm/(pi*D_m*h_sec**2)*1e-3", "напруження згину", "МПа", "σ_зг")
    s.step("sigma_t", "P_n/(pi*D_m*h_sec)*1e-3", "напруження розтягу", "МПа", "σ_р")
    s.step("tau", "P_s/(pi*D_m*h_sec)*1e-3", "напруження зрізу", "МПа")
    s.step("sigma_eq", "sqrt((sigma_b + sigma_t)**2 + 4*tau**2)", "еквівалентне напруження", "МПа", "σ_екв")
    s.choice("eq_allow", 60, "допустиме еквівалентне напруження", "МПа", "[σ_екв]")
    taller = Raise("h_flange", by=0.002, up_to="0.3*D")
    s.check("flange", "sigma_eq <= eq_allow", "міцності фланця гільзи", remedies=[taller])


def _contact_faces(s: Sheet) -> None:
    s.step("sigma_seat", "4*P_d/(pi*(D_2**2 - D_1**2))*1e-3", "напруження стиску опорного бурта", "МПа", "σ_ст")
    s.choice("seat_allow", 80, "допустиме напруження стиску", "МПа", "[σ_ст]")
    wider = Raise("D_2", by=0.002, up_to="1.4*D")
    s.check("seat", "sigma_seat <= seat_allow", "міцності опорного бурта", remedies=[wider])

    gasket = s.option("gasket", "copper", "матеріал прокладки", {"copper": "мідь", "iron": "м’яке залізо"})
    s.step("sigma_gasket", "P_d/(pi*D_f*b_groove)*1e-3", "напруження зминання прокладки", "МПа", "σ_зм")
    s.choice("gasket_allow", _GASKET_STRESS[gasket], "допустиме напруження зминання", "МПа", "[σ_зм]")
    s.check("gasket_crush", "sigma_gasket <= gasket_allow", "міцності прокладки", remedies=[Switch("gasket", "iron")])
