"""The rod between the two bevel pairs, and its splines."""

from __future__ import annotations

from pathlib import Path

from notegen.calc import Raise, Range, Row, Sheet, Table, nearest, up
from notegen.i18n import _

_SPLINES = Table.load(Path(__file__).parent / "data" / "splines.csv", "gost-1139")
_THICKER = Raise("d", by=1, up_to=32)


def rod(sheet: Sheet) -> None:
    s = sheet.section("rod")
    s.step("M", "gear.u*drive.M", "момент на штанзі", "Н·м", "M_2")
    s.choice("l", "2.4*S", "довжина штанги", "мм", "l_шт", rounding=nearest(5), allowed=(40, 500))
    s.choice("d", 8, "діаметр штанги", "мм", "d_шт", allowed=(6, 32))
    s.step("J", "pi*d**4/32", "полярний момент інерції перерізу", "мм⁴", "J_p")
    s.step("twist", "1000*M*l/(G*J)*180/pi", "кут закручування штанги", "°", "θ")
    s.step("shift", "gear.u*twist", "зсув фаз газорозподілу", "°", "Δφ")
    s.step("tau", "16000*M/(pi*d**3)", "напруження кручення", "МПа", "τ_шт")
    s.choice("shift_allow", 2, "допустимий зсув фаз", "°", "[Δφ]", allowed=(0.5, 5))
    s.choice("tau_allow", 120, "допустиме напруження кручення", "МПа", "[τ]_шт", allowed=(50, 200))
    s.check("timing", "shift <= shift_allow", "жорсткості штанги", remedies=[_THICKER])
    s.check("torsion", "tau <= tau_allow", "міцності штанги", remedies=[_THICKER])


def splines(sheet: Sheet) -> None:
    s = sheet.section("spline")
    s.choice("psi", 0.75, "коефіцієнт нерівномірності навантаження шліців", symbol="ψ_шл", allowed=(0.7, 0.8))
    s.choice("sigma_allow", 45, "допустиме напруження зминання", "МПа", "[σ]_зм", allowed=(30, 60))
    fitting = (row for row in _SPLINES if row["d_inner_mm"] >= s["rod.d"] and s.trial(_joint, row).ok)
    _joint(s, next(fitting, _SPLINES.rows[-1]))


def _joint(s: Sheet, row: Row) -> None:
    s.choice("z", row.read("z"), "кількість шліців", allowed=Range(4, 10, whole=True))
    inner = s.choice("d_inner", row.read("d_inner_mm"), "внутрішній діаметр шліців", "мм", "d_шл", allowed=(8, 50))
    outer = s.choice("D_outer", row.read("D_outer_mm"), "зовнішній діаметр шліців", "мм", "D_шл", allowed=(10, 60))
    if inner.pinned != outer.pinned:
        s.refuse((inner if inner.pinned else outer).key, _("pin both spline.d_inner and spline.D_outer, or neither"))
    s.choice("chamfer", row.read("chamfer_mm"), "фаска шліца", "мм", "c_шл", allowed=(0, 0.5))
    s.choice("l", "1.2*D_outer", "довжина шліців", "мм", "l_шл", rounding=up(1), allowed=(8, 80))
    s.require("D_outer - d_inner > 4*chamfer", "the splines have no working height")
    s.step("d_mean", "(D_outer + d_inner)/2", "середній діаметр шліців", "мм", "d_с")
    s.step("h", "(D_outer - d_inner)/2 - 2*chamfer", "робоча висота шліца", "мм", "h_шл")
    s.step("sigma", "2000*rod.M/(d_mean*z*h*l*psi)", "напруження зминання", "МПа", "σ_зм")
    s.check("crushing", "sigma <= sigma_allow", "міцності шліців")
