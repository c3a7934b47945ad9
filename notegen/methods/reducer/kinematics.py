"""The power that the drive needs, its ratios, and the speed and torque of each shaft."""

from __future__ import annotations

from notegen.calc import Sheet, nearest
from notegen.calc.series import Rounding
from notegen.methods.common.series import RATIOS
from notegen.methods.reducer.assignment import equivalence
from notegen.methods.reducer.motor import motor
from notegen.methods.reducer.train import numeral, of_stage, shafts_of, stage_count, stages_of

_RATIO_RANGE = (1, 10)


def kinematics(sheet: Sheet) -> None:
    s = sheet.section("kin")
    _duty(s)
    _required_power(s)
    motor(s)
    _ratios(s)
    _shafts(s)


def _duty(s: Sheet) -> None:
    s.step("years", "L_h/(2000*shifts)", "строк служби в роках", "", "L_р")
    s.step("mu_H", equivalence(s, 3), "коефіцієнт еквівалентності для контактної витривалості")


def _required_power(s: Sheet) -> None:
    efficiency = {1: "eta_gear*eta_bearing**2*eta_coupling**2", 2: "eta_gear**2*eta_bearing**3*eta_coupling**2"}
    s.choice("eta_gear", 0.97, "ККД закритої циліндричної передачі", symbol="η_з", allowed=(0.9, 1))
    s.choice("eta_bearing", 0.99, "ККД пари підшипників кочення", symbol="η_п", allowed=(0.9, 1))
    s.choice("eta_coupling", 0.99, "ККД муфти", symbol="η_м", allowed=(0.9, 1))
    s.step("eta", efficiency[stage_count(s)], "загальний ККД привода")
    s.step("P_req", "P_out/eta", "потрібна потужність двигуна", "кВт", "P_потр")


def _ratios(s: Sheet) -> None:
    if stage_count(s) == 2:
        _ratio(s, 2, "0.88*sqrt(u_total)", nearest(RATIOS))
    _ratio(s, 1, "u_total/u2" if stage_count(s) == 2 else "u_total", Rounding(_standard_if_close))


def _ratio(s: Sheet, stage: int, formula: str, rounding: Rounding) -> None:
    name = f"передавальне число {of_stage(s, stage) or 'передачі'}"
    s.step(f"u{stage}_calc", formula, f"розрахункове {name}", symbol=f"u′_{stage}")
    s.choice(f"u{stage}", f"u{stage}_calc", name, symbol=f"u_{stage}", rounding=rounding, allowed=_RATIO_RANGE)


def _standard_if_close(ratio: float) -> float:
    """The first stage takes up what the second leaves, so it is standard only where that costs under 2 %."""
    standard = nearest(RATIOS).pick(ratio)
    return standard if abs(standard / ratio - 1) <= 0.02 + 1e-9 else nearest(0.01).pick(ratio)


def _shafts(s: Sheet) -> None:
    for stage in stages_of(s):
        driven = numeral(stage + 1)
        s.step(f"n{stage + 1}", f"n{stage}/u{stage}", f"частота обертання вала {driven}", "хв⁻¹", f"n_{driven}")
    for shaft in shafts_of(s):
        i, index = shaft.number, shaft.numeral
        power = "P_req*eta_coupling*eta_bearing" if i == 1 else f"P{i - 1}*eta_gear*eta_bearing"
        s.step(f"omega{i}", f"pi*n{i}/30", f"кутова швидкість вала {index}", "рад/с", f"ω_{index}")
        s.step(f"P{i}", power, f"потужність на валу {index}", "кВт", f"P_{index}")
        s.step(f"T{i}", f"1000*P{i}/omega{i}", f"обертальний момент на валу {index}", "Н·м", f"T_{index}")
