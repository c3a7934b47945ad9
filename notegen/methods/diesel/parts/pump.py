"""The high-pressure fuel pump."""

from __future__ import annotations

from notegen.calc import Lower, OneOf, Raise, Sheet, nearest
from notegen.methods.diesel.handbook import PLUNGER_DIAMETERS, PLUNGER_STROKES, family_of
from notegen.methods.diesel.parts.sizes import Sizes


def pump(sheet: Sheet) -> None:
    s = sheet.section("pump")
    _delivery(s)
    _plunger(s)
    _sleeve(s)
    _production_pump(s)


def _delivery(s: Sheet) -> None:
    family = family_of(s)

    s.option("kind", "individual", "тип насоса", {"individual": "індивідуальний", "block": "блоковий"})
    s.choice("count", family.read("i_pumps"), "кількість насосів на циліндр", symbol="i_н", allowed=OneOf((1, 2)))
    s.choice("P_inj", family.read("P_inj"), "найбільший тиск впорскування", "МПа", "P_в", allowed=(55, 85))
    s.choice("dphi", 20, "геометрична тривалість подачі", "°", "Δφ_г", allowed=(14, 27))
    s.choice("k_1", 1.5, "коефіцієнт тривалості впорскування", allowed=(1.1, 1.5))
    s.choice("k_over", 1.1, "коефіцієнт запасу подачі", symbol="k_п", allowed=(1.1, 1.2))
    s.choice("rho_fuel", 870, "густина палива", "кг/м³", "ρ_п", allowed=(830, 870))
    s.choice("eta", 0.75, "коефіцієнт подачі насоса", symbol="η_н", allowed=(0.75, 0.9))

    s.step("dphi_real", "k_1*dphi", "дійсна тривалість впорскування", "°", "Δφ_д")
    s.step("b_cycle", "given.N_e*given.g_e*strokes/(120*n*i*count)", "циклова подача палива", "кг", "b_ц")
    s.step("b_max", "k_over*b_cycle", "найбільша циклова подача", "кг", "b_ц.max")
    s.step("V_max", "b_max/rho_fuel*1e9", "об’єм найбільшої циклової подачі", "мм³", "V_ц.max")
    s.step("V_p", "V_max/eta", "розрахункова подача плунжера", "мм³", "V_р")


def _plunger(s: Sheet) -> None:
    diameters, strokes = PLUNGER_DIAMETERS, PLUNGER_STROKES
    if s.text("kind") == "block":
        diameters, strokes = diameters.up_to(18), strokes.up_to(16)

    s.choice("m", 3.5, "відношення діаметра плунжера до геометричного ходу", allowed=(3, 4.5))
    s.choice("m_1", 3.5, "відношення повного ходу до геометричного", allowed=(2, 5.5))
    s.step("d_calc", "(4*m*V_p/pi)**(1/3)", "розрахунковий діаметр плунжера", "мм", "d′_п")
    s.step("h_g0", "d_calc/m", "попередній геометричний хід плунжера", "мм", "h′_г")
    s.step("h_calc", "m_1*h_g0", "попередній повний хід плунжера", "мм", "h′_п")
    s.choice("d", "d_calc", "діаметр плунжера", "мм", "d_п", allowed=diameters.domain, rounding=nearest(diameters))
    s.choice("h", "h_calc", "повний хід плунжера", "мм", "h_п", allowed=strokes.domain, rounding=nearest(strokes))
    s.step("f_p", "pi*d**2/4", "площа плунжера", "мм²", "f_п")
    s.step("h_g", "V_p/f_p", "геометричний хід плунжера", "мм", "h_г")
    s.step("m_2", "d/h", "відношення діаметра плунжера до повного ходу")
    s.step("m_h", "h/h_g", "дійсне відношення повного ходу до геометричного", symbol="m′_1")
    s.step("c_m", "6*n*h_g/dphi*1e-3", "середня швидкість плунжера", "м/с", "c_пл")

    longer, shorter = [Raise("h", by=strokes)], [Lower("h", by=strokes)]
    s.check(
        "speed",
        "1.5 <= c_m <= 2.6",
        "допустимої швидкості плунжера",
        if_low=[Lower("dphi", by=1, down_to=15), Lower("d", by=diameters)],
        if_high=[Raise("dphi", by=1, up_to=25), Raise("d", by=diameters), Raise("eta", by=0.05, up_to=0.9)],
    )
    s.check("stroke", "2 <= m_h <= 5.5", "запасу ходу плунжера", if_low=longer, if_high=shorter)
    s.check("proportion", "0.7 <= m_2 <= 1.5", "пропорційності плунжерної пари", if_low=shorter, if_high=longer)


def _sleeve(s: Sheet) -> None:
    size = Sizes(s, unit="мм", step=0.1)

    size("D_sleeve", "2.4*d", "зовнішній діаметр втулки плунжера", "D_г", (1.8, 3.1, "d"))
    size("l_collar", "1.7*d", "висота бурта втулки", "l", (1.5, 1.7, "d"))
    size("L_sleeve", "2.6*D_sleeve", "довжина втулки", "L", (1.8, 3, "D_sleeve"))
    size("D_lower", "0.73*D_sleeve", "діаметр нижньої частини втулки", "D_1", (0.65, 0.75, "D_sleeve"))
    size("l_lapped", "6.1*d", "довжина притертої поверхні плунжера", "l_пр", (4.5, 6.5, "d"))
    size("l_plunger", "7.5*d", "довжина плунжера", "l_пл", (6.5, 9, "d"))
    size("d_fill", "0.31*d", "діаметр наповнювального отвору", "d_н", (0.2, 0.35, "d"), step=0.5)
    size("d_spill", "0.31*d", "діаметр відсічного отвору", "d_о", (0.2, 0.35, "d"), step=0.5)
    size("a_ports", 6, "відстань між отворами втулки", "a", (4, 6))
    s.step("H_head", "h_g + (d_fill + d_spill)/2 + a_ports", "висота головки плунжера", "мм", "H_г")

    s.require("d < D_sleeve", "the sleeve must be wider than the plunger")
    s.require("d < D_lower", "the sleeve must be wider than the plunger")


def _production_pump(s: Sheet) -> None:
    """The family's own pump, printed for comparison."""
    family = family_of(s)

    s.found("ref_b_cycle", family.read("ref_b_cycle_g"), "циклова подача серійного насоса", "г")
    s.found("ref_d", family.read("ref_d_plunger_mm"), "діаметр плунжера серійного насоса", "мм")
    s.found("ref_h", family.read("ref_h_plunger_mm"), "хід плунжера серійного насоса", "мм")
    s.found("ref_dphi", family.read("ref_dphi_deg"), "тривалість подачі серійного насоса", "°")
    s.found("ref_c_m", family.read("ref_c_m"), "швидкість плунжера серійного насоса", "м/с")
