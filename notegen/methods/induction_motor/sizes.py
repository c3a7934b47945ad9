"""Chapter 1: the analogue and the main dimensions."""

from __future__ import annotations

from typing import NamedTuple

from notegen.calc import Reading, Sheet, nearest
from notegen.methods.induction_motor.handbook import TEMPERATURES, analogue_of, frame_of, frames_of

_PROTECTIONS = {code: code for code in ("IP44", "IP54", "IP55")}


class Candidate(NamedTuple):
    """A frame, and the shares of its usual loadings."""

    height: float
    induction: float
    current_loading: float


def analogue(sheet: Sheet) -> None:
    s = sheet.section("main")
    s.option("protection", "IP54", "ступінь захисту", _PROTECTIONS)
    s.step("p", "60*f/n_s", "кількість пар полюсів")
    row = analogue_of(s)
    s.found("analog", row.text("type"), "двигун-аналог", uses=("P", "p"))
    s.choice("eta0", row.read("eta"), "попередній ККД", symbol="η′", allowed=(0.5, 0.96))
    s.choice("cos0", row.read("cos_phi"), "попередній коефіцієнт потужності", symbol="cos φ′", allowed=(0.5, 0.95))
    s.found("k_start0", row.read("k_start"), "кратність пускового моменту аналога", symbol="k′_п")
    s.found("k_max0", row.read("k_max"), "кратність максимального моменту аналога", symbol="k′_max")
    working, limit = TEMPERATURES[s.text("insulation")]
    s.found("theta_ref", working, "розрахункова робоча температура", "°C", "θ_р", uses=["insulation"])
    s.found("theta_lim", limit, "допустима температура обмотки", "°C", "[θ]", uses=["insulation"])


def main_sizes(sheet: Sheet, candidate: Candidate) -> None:
    s = sheet.section("main")
    height = Reading(candidate.height, inputs=("main.analog",))
    s.choice("h", height, "висота осі обертання", "мм", allowed=frames_of(s).series("h").domain)
    frame = frame_of(s)
    s.choice("d_se", frame.read("d_se"), "зовнішній діаметр статора", "мм", allowed=(90, 410))
    s.choice("d_si", frame.read("d_si"), "внутрішній діаметр статора", "мм", allowed=(50, 300))
    s.require("d_si < d_se", "the bore must be inside the stator", or_stop=True)
    s.choice("delta", frame.read("delta"), "повітряний проміжок", "мм", allowed=(0.2, 1.2))
    s.choice("d_ri", "0.23*d_se", "внутрішній діаметр ротора", "мм", rounding=nearest(1), allowed=(18, 100))
    s.choice("k_E", frame.read("k_E"), "відношення ЕРС до напруги", allowed=(0.85, 0.99))
    s.choice("k_w0", frame.read("k_w0"), "попередній обмотковий коефіцієнт", symbol="k′_w", allowed=(0.8, 0.97))
    _loadings(s, candidate)
    s.choice("k_Fe", 0.97, "коефіцієнт заповнення осердя сталлю", allowed=(0.93, 0.98))

    s.step("S_i", "1000*k_E*P/(eta0*cos0)", "розрахункова потужність", "В·А")
    s.step("l_calc", "8.62e7*S_i/(d_si**2*n_s*A0*B0*k_w0)", "розрахункова довжина осердя", "мм", "l′")
    s.choice("l", "l_calc", "довжина осердь", "мм", rounding=nearest(5), allowed=(30, 400))
    s.step("ratio", "l/d_si", "відносна довжина осердя", symbol="λ")
    s.check("proportion", "0.5 <= ratio <= 1.6", "раціональних пропорцій осердя")
    s.step("tau", "pi*d_si/(2*p)", "полюсний крок", "мм")
    s.step("d_r", "d_si - 2*delta", "зовнішній діаметр ротора", "мм", digits=5)


def _loadings(s: Sheet, candidate: Candidate) -> None:
    frame = frame_of(s)
    s.found("A_usual", frame.read("A0"), "звичайне лінійне навантаження", "А/см", "A_0")
    s.found("B_usual", frame.read("B0"), "звичайна індукція в проміжку", "Тл", "B_0")
    s.constant("k_A", candidate.current_loading, "коефіцієнт зниження лінійного навантаження")
    s.constant("k_B", candidate.induction, "коефіцієнт зниження індукції")
    s.choice(
        "A0", "k_A*A_usual", "попереднє лінійне навантаження", "А/см", "A′", rounding=nearest(1), allowed=(120, 450)
    )
    s.choice(
        "B0", "k_B*B_usual", "попередня індукція в проміжку", "Тл", "B′_δ", rounding=nearest(0.01), allowed=(0.5, 1)
    )
