"""Chapter 1: the adopted parameters and the main indicators."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.diesel.handbook import prototype_of


def adopted_parameters(sheet: Sheet) -> None:
    prototype = prototype_of(sheet)
    lost_stroke = (0, 0) if sheet["strokes"] == 4 else (0.1, 0.3)

    sheet.section("flow").choice("H_u", 42500, "нижча теплота згоряння палива", "кДж/кг", allowed=(41000, 43500))
    s = sheet.section("cycle")
    s.choice("eps", prototype.read("eps"), "дійсний ступінь стиску", allowed=(11, 16))
    s.choice("psi", prototype.read("psi"), "втрачена частка ходу поршня", allowed=lost_stroke)
    s.choice("eta_m", prototype.read("eta_m"), "механічний ККД", symbol="η_м", allowed=(0.75, 0.92))


def main_indicators(sheet: Sheet) -> None:
    s = sheet.section("main")
    layout = s.text("layout")

    s.found("z", 2 if layout == "opposed" else 1, "кількість поршнів у циліндрі", uses=["layout"])
    s.step("i_row", "i/2" if layout == "V" else "i", "кількість циліндрів у ряду", symbol="i_р")
    s.step("R", "S/2", "радіус кривошипа", "м")
    s.step("F_p", "pi*D**2/4", "площа поршня", "м²", "F_п")
    s.step("V_h", "z*F_p*S", "робочий об’єм циліндра", "м³")
    s.step("omega", "pi*n/30", "кутова швидкість колінчастого вала", "рад/с")
    s.step("c_m", "S*n/30", "середня швидкість поршня", "м/с")
    s.step("p_e", "0.03*strokes*N_e/(V_h*i*n)", "середній ефективний тиск", "МПа")
    s.step("eta_e", "3600/(g_e*H_u)", "ефективний ККД")
    s.step("M_e", "N_e/omega", "ефективний крутний момент", "кН·м")

    boosted = "0.75 <= p_e <= 1.9" if s["strokes"] == 4 else "0.6 <= p_e <= 1.1"
    s.check("p_e_range", boosted, "допустимого рівня форсування")
    s.check("c_m_range", "6 <= c_m <= 11", "допустимої швидкості поршня")
