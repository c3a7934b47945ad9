"""The centre distance, the face width and the limits of the module."""

from __future__ import annotations

from notegen.calc import Sheet, nearest
from notegen.methods.common.series import CENTRE_DISTANCES, RA40
from notegen.methods.reducer.gears.stage import Stage


def first_estimate(s: Sheet, stage: Stage) -> None:
    """The tables are entered with a speed, which needs a size before any is known."""
    s.choice(
        "K_pre", 10 - 2 * stage.hard_gears, "коефіцієнт, що залежить від твердості зубців", "", "K", allowed=(6, 10)
    )
    s.step("a_pre", "K_pre*(u + 1)*(T1/u)**(1/3)", "попередня міжосьова відстань", "мм", "a_0")
    s.step("v_pre", "2*pi*a_pre*n1/(6e4*(u + 1))", "попередня колова швидкість", "м/с", "v_0")


def main_sizes(s: Sheet, stage: Stage) -> None:
    distance = "K_a*(u + 1)*(1000*K_H*T2/(psi_ba*u**2*sigma_HP**2))**(1/3)"
    s.constant("K_a", 45 if stage.is_spur else 43, "коефіцієнт, що залежить від виду зубців")
    s.step("a_calc", distance, "розрахункова міжосьова відстань", "мм", "a′_w")
    s.choice("a_w", "a_calc", "міжосьова відстань", "мм", rounding=nearest(CENTRE_DISTANCES), allowed=(40, 630))
    s.step("d2_pre", "2*a_w*u/(u + 1)", "попередній ділильний діаметр колеса", "мм", "d′_2")
    s.step("b2_calc", "psi_ba*a_w", "розрахункова ширина вінця колеса", "мм", "b′_2")
    s.choice("b2", "b2_calc", "робоча ширина вінця колеса", "мм", "b_2", rounding=nearest(RA40), allowed=(8, 320))

    least = f"max(m_min, 0.0125*a_w, {1.5 if stage.hard_gears else 1})"
    s.constant("K_m", 3400 if stage.is_spur else 2800, "коефіцієнт, що залежить від виду зубців")
    s.step("m_max", "2*a_w/(17*(u + 1))", "найбільший модуль", "мм")
    s.step("m_min", "K_m*K_F*T1*(u + 1)/(a_w*b2*sigma_FP)", "найменший модуль", "мм")
    s.step("m_low", least, "нижня межа для вибору модуля", "мм", "m_н")
