"""Choosing the motor."""

from __future__ import annotations

import math

from notegen.calc import Row, Scope, Sheet
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import between
from notegen.methods.common.catalogues import MOTORS
from notegen.methods.reducer.train import stage_count

_RATIO_LIMITS = {1: (1.6, 6.3), 2: (7.1, 31.5)}
BEST_RATIO = {1: 4, 2: 14}
_NAMES = {row.text("name"): row.text("name") for row in MOTORS}


def motor(s: Sheet) -> None:
    s.option("motor_series", "АИР", "серія двигуна", {"АИР": "АИР", "4А": "4А"})
    (low, high), aim = _RATIO_LIMITS[stage_count(s)], BEST_RATIO[stage_count(s)]
    fitting = [row for row in candidates(s) if low <= row["n_rpm"] / s["n_out"] <= high]
    best = min(fitting or MOTORS, key=lambda row: abs(math.log(row["n_rpm"] / s["n_out"] / aim)))
    s.option("motor", best.text("name"), "електродвигун", _NAMES, uses=("P_req", "n_out", "k_peak", "motor_series"))
    if not fitting and not s.quantity("motor").pinned:
        raise InputError([_no_motor(s, low, high)])

    row = MOTORS.row(name=s.quantity("motor"))
    s.found("P_motor", row.read("P_kW"), "номінальна потужність двигуна", "кВт", "P_дв")
    s.found("n_sync", row.read("n_sync_rpm"), "синхронна частота обертання", "хв⁻¹", "n_с")
    s.found("n1", row.read("n_rpm"), "частота обертання вала І", "хв⁻¹", "n_І")
    s.found("Tmax_ratio", row.read("Tmax_ratio"), "кратність максимального моменту двигуна", symbol="λ")
    s.found("d_motor", row.read("d_shaft_mm"), "діаметр вала двигуна", "мм", "d_дв")
    s.step("P_peak", "k_peak*P_req", "потужність під час пуску", "кВт", "P_п")
    s.step("u_total", "n1/n_out", "загальне передавальне число", symbol="u_заг")

    s.check("power", "P_req <= P_motor", "достатньої потужності двигуна")
    s.check("peak", "P_peak <= Tmax_ratio*P_motor", "пуску двигуна")
    s.check("range", f"{low} <= u_total <= {high}", "допустимого передавального числа редуктора")


def candidates(s: Scope) -> list[Row]:
    """For each synchronous speed, the least powerful motor that will do; of equals, one of the preferred series."""
    power, series = s["kin.P_req"], s.text("kin.motor_series")
    strong = [row for row in MOTORS if row["P_kW"] * min(1, row["Tmax_ratio"] / s["k_peak"]) >= power]
    least: dict[float, Row] = {}
    for row in sorted(strong, key=lambda row: (-row["n_sync_rpm"], row["P_kW"], row.text("series") != series)):
        least.setdefault(row["n_sync_rpm"], row)
    return list(least.values())


def _no_motor(s: Scope, low: float, high: float) -> Mistake:
    speeds = [row["n_rpm"] for row in candidates(s)]
    if not speeds:
        strongest = max(row["P_kW"] for row in MOTORS)
        problem = _(
            "needs a motor of {power:g} кВт, and the largest has {strongest:g}", power=s["P_req"], strongest=strongest
        )
        return Mistake(
            "P_out",
            _(
                "{problem}; allowed at this efficiency: up to {most} кВт",
                problem=problem,
                most=math.floor(strongest * s["eta"]),
            ),
        )
    allowed = f"{between(math.ceil(min(speeds) / high), math.floor(max(speeds) / low))} хв⁻¹"
    return Mistake(
        "n_out",
        _(
            "no motor gives a total ratio from {low} to {high}; allowed for this power: {allowed}",
            low=low,
            high=high,
            allowed=allowed,
        ),
    )
