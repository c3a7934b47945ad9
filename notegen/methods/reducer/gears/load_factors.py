"""Accuracy, relative width, and the factors by which the real load exceeds the nominal one."""

from __future__ import annotations

from notegen.calc import Range, Series, Sheet, Table, down
from notegen.methods.common.series import WIDTH_FACTORS
from notegen.methods.reducer.gears.stage import Stage
from notegen.methods.reducer.handbook import BENDING_DYNAMICS, CONTACT_DYNAMICS, FACE_LOAD, GRADES, RUNNING_IN
from notegen.methods.reducer.train import stage_count

ACCURACY_GRADES: Series = GRADES.series("grade")
_FASTEST_DIP_LUBRICATED = 12.5


def load_factors(s: Sheet, stage: Stage) -> None:
    _accuracy(s, stage)
    _relative_width(s, stage)
    _for_contact(s, stage)
    _for_bending(s, stage)


def _accuracy(s: Sheet, stage: Stage) -> None:
    speed, column = s.quantity("v_pre"), f"v_max_{stage.teeth}"
    coarsest = GRADES.first(lambda row: speed.number <= row[column], speed).read("grade")
    grade = s.choice("grade", coarsest, "ступінь точності", symbol="n_ст", allowed=ACCURACY_GRADES.domain)
    limit = min(_FASTEST_DIP_LUBRICATED, GRADES.row(grade=grade)[column])
    s.found("v_max", limit, "допустима колова швидкість", "м/с", "[v]", uses=["grade"])


def _relative_width(s: Sheet, stage: Stage) -> None:
    one_stage = stage_count(s) == 1
    usual = (0.5 if one_stage else 0.4) if stage.is_herringbone else (0.4 if one_stage else 0.315)
    s.choice("scheme", 6 if one_stage else 3, "схема розташування коліс відносно опор", allowed=Range(3, 7, whole=True))
    widest = _face_load(s, stage).rows[-1].read("psi_bd")
    s.found("psi_bd_max", widest, "найбільший коефіцієнт ширини за діаметром", symbol="[ψ_bd]")
    rule = f"min({usual}, 2*psi_bd_max/(u + 1))"
    s.choice("psi_ba", rule, "коефіцієнт ширини вінця", rounding=down(WIDTH_FACTORS), allowed=(0.15, 0.8))
    s.step("psi_bd", "0.5*psi_ba*(u + 1)", "коефіцієнт ширини за діаметром шестерні")
    s.check("width", "psi_bd <= psi_bd_max", "допустимої ширини вінця")


def _face_load(s: Sheet, stage: Stage) -> Table:
    return FACE_LOAD.where(scheme=s.quantity("scheme"), hardness=stage.hardness)


def _for_contact(s: Sheet, stage: Stage) -> None:
    speed = s.quantity("v_pre")
    dynamics = CONTACT_DYNAMICS.where(grade=s.quantity("grade"), hardness=stage.hardness, teeth=stage.teeth)
    face_load = _face_load(s, stage).interpolate("K_Hbeta0", psi_bd=s.quantity("psi_bd"))
    softer = min(stage.materials.values(), key=lambda row: row["HB"])
    running_in = RUNNING_IN.where(row=softer.text("K_Hw_row")).interpolate("K_Hw", v=speed)
    slope, most = (0.06, 1.25) if stage.is_spur else (0.15 if stage.hardness == "hard" else 0.25, 1.6)
    sharing = f"min(1 + {slope}*(grade - 5), {most})"

    s.found("K_Hv", dynamics.interpolate("K_Hv", v=speed), "коефіцієнт динамічного навантаження")
    s.found("K_Hbeta0", face_load, "початковий коефіцієнт нерівномірності навантаження за шириною", symbol="K^0_Hβ")
    s.found("K_Hw", running_in, "коефіцієнт припрацювання зубців", uses=["material1", "material2"])
    s.step("K_Hbeta", "1 + (K_Hbeta0 - 1)*K_Hw", "коефіцієнт нерівномірності навантаження за шириною", symbol="K_Hβ")
    s.step("K_Halpha0", sharing, "початковий коефіцієнт розподілу навантаження між зубцями", symbol="K^0_Hα")
    s.step("K_Halpha", "1 + (K_Halpha0 - 1)*K_Hw", "коефіцієнт розподілу навантаження між зубцями", symbol="K_Hα")
    s.step("K_H", "K_Hv*K_Hbeta*K_Halpha", "коефіцієнт навантаження для контактної міцності")


def _for_bending(s: Sheet, stage: Stage) -> None:
    dynamics = BENDING_DYNAMICS.where(grade=s.quantity("grade"), hardness=stage.hardness, teeth=stage.teeth)
    s.found("K_Fv", dynamics.interpolate("K_Fv", v=s.quantity("v_pre")), "коефіцієнт динамічного навантаження")
    s.step("K_Fbeta", "0.18 + 0.82*K_Hbeta0", "коефіцієнт нерівномірності напружень за шириною", symbol="K_Fβ")
    s.step("K_F", "K_Fv*K_Fbeta*K_Halpha0", "коефіцієнт навантаження для міцності на згин")
