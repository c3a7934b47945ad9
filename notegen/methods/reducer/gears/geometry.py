"""The sizes of a stage's gears."""

from __future__ import annotations

from notegen.calc import Sheet, up
from notegen.calc.rounding import MOST_DIGITS
from notegen.methods.reducer.gears.stage import MEMBERS, Stage


def diameters(s: Sheet, stage: Stage) -> None:
    for j, member in MEMBERS.items():
        pitch = f"m*z{j}" if stage.is_spur else f"m*z{j}/cos(beta)"
        s.step(f"d{j}", pitch, f"ділильний діаметр {member}", "мм", f"d_{j}", digits=MOST_DIGITS)
        s.step(f"da{j}", f"d{j} + 2*m", f"діаметр вершин зубців {member}", "мм", f"d_a{j}", digits=MOST_DIGITS)
        s.step(f"df{j}", f"d{j} - 2.5*m", f"діаметр западин зубців {member}", "мм", f"d_f{j}", digits=MOST_DIGITS)
    s.step("a", "(d1 + d2)/2", "ділильна міжосьова відстань", "мм", digits=6)
    s.step("da_w", "abs(a - a_w)", "відхилення міжосьової відстані", "мм", "Δa")
    s.check("centre", "da_w <= 0.01", "збереження міжосьової відстані")

    if not stage.is_spur:
        overlap = "b2*sin(beta)/(2*pi*m)" if stage.is_herringbone else "b2*sin(beta)/(pi*m)"
        angles = "25 <= beta <= 40" if stage.is_herringbone else "8 <= beta <= 20"
        s.step("eps_beta", overlap, "коефіцієнт осьового перекриття")
        s.check("helix", f"{angles} and eps_beta >= 1", "допустимого нахилу зубців")


def widths(s: Sheet, stage: Stage) -> None:
    if stage.is_herringbone:
        s.step("groove", "12 + 10*m", "ширина канавки між півшевронами", "мм", "a_к", rounding=up(1))
    else:
        s.constant("groove", 0, "ширина канавки між півшевронами", "мм", "a_к")
    s.step("w2", "b2 + groove" if stage.is_herringbone else "b2", "повна ширина вінця колеса", "мм", "B_2")
    s.step("w1", "w2 + 5", "повна ширина вінця шестерні", "мм", "B_1")
    s.step("chamfer", "0.5*m", "фаска на торцях зубців", "мм", "f")
