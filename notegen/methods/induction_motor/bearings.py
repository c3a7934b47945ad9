"""Chapter 9: two equal shielded ball bearings."""

from __future__ import annotations

from notegen.calc import Options, Sheet
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.induction_motor.handbook import BEARINGS

_NAMES = {row.text("type"): row.text("type") for row in BEARINGS}


def fitting(s: Sheet) -> list[str]:
    """Those that pass over the shaft's end and stop at the core's seat, lightest first; or the pinned one."""
    if pinned := s.pinned("bearing.type", Options(_NAMES)):
        return [str(pinned)]
    end, seat = s.quantity("shaft.d_end"), s.quantity("main.d_ri")
    if names := [row.text("type") for row in BEARINGS if end.number < row["bore"] < seat.number]:
        return names
    raise InputError(
        [
            Mistake(
                (end if end.pinned else seat).key,
                _("no bearing has a bore between {end} and {seat}", end=end, seat=seat),
            )
        ]
    )


def adopt(sheet: Sheet, default: str) -> None:
    s = sheet.section("bearing")
    s.option("type", default, "підшипник", _NAMES, uses=("d_end", "d_ri"))
    row = BEARINGS.row(type=s.quantity("type"))
    s.found("bore", row.read("bore"), "внутрішній діаметр підшипника", "мм", "d_п")
    s.found("outer", row.read("outer"), "зовнішній діаметр підшипника", "мм", "D_п")
    s.found("width", row.read("width"), "ширина підшипника", "мм", "B_п")
    s.found("C_dyn", row.read("C_dyn"), "динамічна вантажопідйомність", "Н", "C")
    s.found("C_stat", row.read("C_stat"), "статична вантажопідйомність", "Н", "C_0")
    s.found("n_lim", row.read("n_lim"), "гранична частота обертання підшипника", "хв⁻¹", "n_гр")


def loads(sheet: Sheet) -> None:
    """An axial load of a tenth of the radial one does not raise the equivalent load."""
    s = sheet.section("bearing")
    s.choice("k_load", 1.5, "коефіцієнт, що враховує характер навантаження", symbol="k_н", allowed=(1, 3))
    s.choice("life", 15_000, "строк служби підшипників", "год", "T", allowed=(5000, 40_000))
    s.step("F_A", "((G_r + T_0)*l_b + F_dr*l_c)/span", "радіальна реакція опори A", "Н")
    s.step("F_B", "((G_r + T_0)*l_a + F_dr*(span + l_c))/span", "радіальна реакція опори B", "Н")
    heavier = "F_A" if s["F_A"] > s["F_B"] else "F_B"
    s.step("F_ax", f"0.1*{heavier}", "осьове навантаження", "Н", "F_ос")
    s.step("F_eq", f"k_load*{heavier}", "еквівалентне навантаження", "Н", "F_екв")
    s.step("C_req", "F_eq/25.6*(life*n_s)**(1/3)", "потрібна динамічна вантажопідйомність", "Н", "C′")
    s.check("capacity", "C_req <= C_dyn", "довговічності підшипників")
    s.check("speed", "n_s <= n_lim", "швидкохідності підшипників")
