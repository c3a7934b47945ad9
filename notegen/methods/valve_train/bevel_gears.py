"""The two straight bevel pairs. The second is the first reversed, so both carry the same stresses."""

from __future__ import annotations

from notegen.calc import Raise, Range, Reading, Series, Sheet, nearest, up
from notegen.calc.rounding import denoise

_MODULES = Series.of("1.5 1.75 2 2.25 2.5 2.75 3 3.5 4 4.5 5")
_GEOMETRY = 6
_LOAD_FACTOR = (1, 2.5)


def ratio(sheet: Sheet) -> None:
    """The torque at crankshaft speed is half the camshaft's, times 1.5 for shocks."""
    name = "розрахунковий момент на шестерні"
    sheet.section("drive").choice("M", "1.5*camshaft.M/2", name, "Н·м", "M_1", rounding=up(0.1), allowed=(0.1, 200))
    s = sheet.section("gear")
    s.choice("z1", 21, "кількість зубців шестерні", symbol="z_1", allowed=Range(17, 30, whole=True))
    s.choice("z2", 33, "кількість зубців колеса", symbol="z_2", allowed=Range(17, 60, whole=True))
    s.require("z2 >= z1", "the wheel cannot be smaller than the pinion")
    s.step("u", "z2/z1", "передавальне число", digits=_GEOMETRY)


def strength(sheet: Sheet) -> None:
    s = sheet.section("gear", M1="drive.M")
    _geometry(s)
    _contact(s)
    _bending(s)
    larger = Raise("d_e1", by=Series(tuple(denoise(s["z1"] * module) for module in _MODULES.values)))
    s.remedy(larger, "contact", "bending")


def _geometry(s: Sheet) -> None:
    s.choice("d_e1", "1.5*z1", "зовнішній ділильний діаметр шестерні", "мм", allowed=(20, 150))
    s.choice("psi", 0.25, "коефіцієнт ширини вінця", symbol="K_be", allowed=(0.2, 0.3))
    s.step("m_e", "d_e1/z1", "зовнішній модуль", "мм", digits=_GEOMETRY)
    s.step("d_e2", "m_e*z2", "зовнішній ділильний діаметр колеса", "мм", digits=_GEOMETRY)
    s.step("delta1", "atan(1/u)", "кут ділильного конуса шестерні", "°", "δ_1", digits=_GEOMETRY)
    s.step("R_e", "0.5*d_e1*sqrt(1 + u**2)", "зовнішня конусна відстань", "мм", digits=_GEOMETRY)
    s.step("b", "psi*R_e", "ширина вінця", "мм", "b_к")
    s.step("d_m1", "d_e1*(1 - 0.5*psi)", "середній діаметр шестерні", "мм")
    s.step("v", "pi*d_m1*n/60000", "колова швидкість", "м/с", "v_к")
    s.step("z_v1", "z1/cos(delta1)", "еквівалентне число зубців шестерні")
    s.step("z_v2", "z2/sin(delta1)", "еквівалентне число зубців колеса")
    overlap = "1.88 - 3.2*(1/z_v1 + 1/z_v2)"
    s.choice("eps", overlap, "коефіцієнт перекриття", symbol="ε_α", rounding=nearest(0.01), allowed=(1.2, 1.9))


def _contact(s: Sheet) -> None:
    s.section("steel").choice("poisson", 0.27, "коефіцієнт Пуассона", symbol="μ", allowed=(0.25, 0.33))
    s.step("Z_M", "sqrt(E/(pi*(1 - poisson**2)))", "коефіцієнт пружних властивостей матеріалу", "√МПа")
    s.step("Z_eps", "sqrt((4 - eps)/3)", "коефіцієнт довжини контактних ліній")
    s.choice("K_Ha", 1, "коефіцієнт розподілу навантаження між зубцями", symbol="K_Hα", allowed=_LOAD_FACTOR)
    s.choice("K_Hb", 1.18, "коефіцієнт нерівномірності навантаження за шириною", symbol="K_Hβ", allowed=_LOAD_FACTOR)
    dynamic = Reading(1.08 if s["n"] <= 3000 else 1.3, inputs=("n",))
    s.choice("K_Hv", dynamic, "коефіцієнт динамічного навантаження", allowed=_LOAD_FACTOR)
    stress = "1.76*Z_M*Z_eps*sqrt(4500*M1*K_Ha*K_Hb*K_Hv/((1 - psi)*psi*d_e1**3*u))"
    s.step("sigma_H", stress, "контактне напруження", "МПа")
    s.choice("sigma_H_allow", 850, "допустиме контактне напруження", "МПа", "[σ]_H", allowed=(400, 1400))
    s.check("contact", "sigma_H <= sigma_H_allow", "контактної міцності конічних коліс")


def _bending(s: Sheet) -> None:
    s.step("F_t", "2000*M1/d_m1", "колова сила", "Н")
    s.step("Y_F", "3.47 + 13.2/z_v1", "коефіцієнт форми зубця")
    s.choice("K_F", 1.7, "коефіцієнт навантаження для згину", allowed=_LOAD_FACTOR)
    s.step("sigma_F", "Y_F*F_t*K_F*z1/(0.85*b*d_m1)", "напруження згину", "МПа")
    s.choice("sigma_F_allow", 300, "допустиме напруження згину", "МПа", "[σ]_F", allowed=(150, 500))
    s.check("bending", "sigma_F <= sigma_F_allow", "міцності конічних коліс на згин")
