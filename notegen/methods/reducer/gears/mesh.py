"""The module and the teeth: the least module at which the whole mesh passes its checks."""

from __future__ import annotations

import math

from notegen.calc import Range, Reading, Sheet, down, nearest, up
from notegen.calc.rounding import MOST_DIGITS
from notegen.i18n import _
from notegen.methods.common.series import MODULES
from notegen.methods.reducer.gears import geometry, strength
from notegen.methods.reducer.gears.stage import Stage
from notegen.methods.reducer.train import stage_count, stages_of

MESH_CHECKS = ("module", "centre", "undercut", "ratio", "helix", "contact", "bending1", "bending2")
_FEWEST_TEETH = 3


def mesh(s: Sheet, stage: Stage) -> None:
    def with_module(s: Sheet, module: float) -> None:
        rule = Reading(module, inputs=tuple(s.quantity(key).key for key in ("m_low", "m_max")))
        s.choice("m", rule, "модуль", "мм", allowed=MODULES.domain)
        s.check("module", "m_min <= m <= m_max", "допустимого модуля")
        _tooth_sum(s, stage)
        _teeth(s, _pinion_teeth(s, stage))
        _refuse_too_few_teeth(s)
        geometry.diameters(s, stage)
        strength.strength(s, stage)
        if stage.is_last:
            _actual_speed(s)

    passing = (module for module in MODULES.between(s["m_low"], s["m_max"]) if s.trial(with_module, module).ok)
    with_module(s, next(passing, up(MODULES).pick(s["m_low"])))
    geometry.widths(s, stage)
    s.step("v", "pi*d1*n1/6e4", "колова швидкість", "м/с")
    s.check("accuracy", "v <= v_max", "допустимої колової швидкості")


def _tooth_sum(s: Sheet, stage: Stage) -> None:
    if stage.is_spur:
        s.constant("beta0", 0, "попередній кут нахилу зубців", "°", "β′")
    else:
        sine = f"{7 if stage.is_herringbone else 3.5}*m/b2"
        overlap = f"asin({sine})" if s.evaluate(sine) <= 1 else f"asin(min(1, {sine}))"
        rounding = up(1).within(25, 38) if stage.is_herringbone else up(1).within(11, 18)
        s.choice("beta0", overlap, "попередній кут нахилу зубців", "°", "β′", rounding=rounding, allowed=(5, 45))
    total = "2*a_w/m" if stage.is_spur else "2*a_w*cos(beta0)/m"
    s.step("z_sum_calc", total, "розрахункове сумарне число зубців", symbol="z′_Σ", digits=MOST_DIGITS)
    s.step("z_sum", "z_sum_calc", "сумарне число зубців", symbol="z_Σ", rounding=down(1))

    if stage.is_spur:
        s.constant("beta", 0, "кут нахилу зубців", "°")
        s.constant("z1_min", 17, "найменше число зубців без підрізання", symbol="z_min")
    else:
        s.step("beta", "acos(z_sum*m/(2*a_w))", "кут нахилу зубців", "°", digits=MOST_DIGITS)
        s.step("z1_min", "17*cos(beta)**3", "найменше число зубців без підрізання", symbol="z_min")
    s.step("z1_calc", "z_sum/(u + 1)", "розрахункове число зубців шестерні", symbol="z′_1")


def _pinion_teeth(s: Sheet, stage: Stage) -> float:
    """Of the two nearest numbers, the sound one that brings the whole drive closer to its ratio."""
    aim = s["kin.u1_calc"] if stage.number == 1 else s["kin.u_total"] / s["stage1.u_f"]
    below = max(1, math.floor(s["z1_calc"]))
    trials = {teeth: s.trial(_teeth, teeth) for teeth in (below, below + 1)}
    sound = [teeth for teeth, trial in trials.items() if trial.ok]
    closest = nearest(1).within(1).pick(s["z1_calc"])
    return min(sound, key=lambda teeth: abs(trials[teeth]["u_f"] - aim), default=closest)


def _teeth(s: Sheet, pinion: float) -> None:
    rule = Reading(pinion, inputs=(s.quantity("z1_calc").key,))
    s.choice("z1", rule, "число зубців шестерні", symbol="z_1", allowed=Range(8, 300, whole=True))
    s.require("z1 < z_sum", "the pinion must leave some teeth for the wheel")
    s.step("z2", "z_sum - z1", "число зубців колеса", symbol="z_2")
    s.step("u_f", "z2/z1", "фактичне передавальне число", symbol="u_ф", digits=MOST_DIGITS)
    s.step("du", "abs(u_f - u)/u*100", "відхилення передавального числа", "%", "Δu")
    s.check("undercut", "z1 >= z1_min", "відсутності підрізання зубців")
    s.check("ratio", f"du <= {_tolerance(s)}", "точності передавального числа")


def _refuse_too_few_teeth(s: Sheet) -> None:
    """The root circle of such a gear would have no diameter."""
    if 0 < (fewest := min(s["z1"], s["z2"])) < _FEWEST_TEETH:
        sizes = [s.quantity(key) for key in ("z1", "m", "a_w")]
        culprit = next((size for size in sizes if size.pinned), sizes[-1])
        problem = _(
            "{distance} and {module} give {total:g} teeth in all, and only {fewest:g} on one gear",
            distance=sizes[2],
            module=sizes[1],
            total=s["z_sum"],
            fewest=fewest,
        )
        s.refuse(culprit.key, _("{problem}; allowed: at least {least}", problem=problem, least=_FEWEST_TEETH))


def _actual_speed(sheet: Sheet) -> None:
    """Two ratios within their tolerance can still miss the speed together."""
    s = sheet.section("kin")
    for stage in stages_of(s):
        s.borrow(f"u_f{stage}", f"stage{stage}.u_f", f"u_ф{stage}", f"фактичне передавальне число ступеня {stage}")
    ratio = "*".join(f"u_f{stage}" for stage in stages_of(s))
    s.step("u_actual", ratio, "фактичне передавальне число редуктора", symbol="u_р", digits=MOST_DIGITS)
    s.step("n_actual", "n1/u_actual", "фактична частота обертання вихідного вала", "хв⁻¹", "n_ф")
    s.step("du", "abs(u_actual - u_total)/u_total*100", "відхилення загального передавального числа", "%", "Δu_заг")
    s.check("speed", f"du <= {_tolerance(s)}", "точності загального передавального числа")


def _tolerance(s: Sheet) -> int:
    return 3 if stage_count(s) == 1 else 4
