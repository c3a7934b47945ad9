"""Chapter 3: the magnetic circuit, for one pole."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.induction_motor.handbook import STEEL


def magnetic_circuit(sheet: Sheet) -> None:
    s = sheet.section("magnet")
    s.step("k_cs", "1 + b_so/(t_s - b_so + 5*delta*t_s/b_so)", "коефіцієнт, що враховує пази статора")
    s.step("k_cr", "1 + b_ro/(t_r - b_ro + 5*delta*t_r/b_ro)", "коефіцієнт, що враховує пази ротора")
    s.step("k_c", "k_cs*k_cr", "коефіцієнт повітряного проміжку")
    s.step("F_gap", "800*delta*k_c*B_gap", "магнітна напруга проміжку", "А", "F_δ")

    rotor_path = "h_yr/1000" if s["p"] == 1 else "pi*(d_r - 2*h_r - h_yr)/(4000*p)"
    _part(s, "ts", "зубців статора", "в зубцях статора", "t_s*B_gap/(k_Fe*b_ts)", "h_s/1000")
    _part(s, "tr", "зубців ротора", "в зубцях ротора", "t_r*B_gap/(k_Fe*b_tr)", "(h_r - 0.2*r_2)/1000")
    _part(s, "ys", "ярма статора", "в ярмі статора", "1e6*Phi/(2*k_Fe*l*h_ys)", "pi*(d_se - h_ys)/(4000*p)")
    _part(s, "yr", "ярма ротора", "в ярмі ротора", "1e6*Phi/(2*k_Fe*l*h_yr)", rotor_path)
    s.check("induction", "max(B_ts, B_tr) <= 2 and max(B_ys, B_yr) <= 1.75", "допустимої індукції в сталі")

    s.step("F_sum", "F_gap + F_ts + F_tr + F_ys + F_yr", "магніторушійна сила на полюс", "А", "F_Σ")
    s.step("k_sat", "F_sum/F_gap", "коефіцієнт насичення", symbol="k_μ")
    s.check("saturation", "k_sat <= 1.8", "допустимого насичення магнітного кола")
    s.step("I_mu", "2.22*p*F_sum/(3*w*k_w)", "намагнічувальний струм", "А")
    s.step("X_m", "k_E*U_ph/I_mu", "головний індуктивний опір", "Ом")


def _part(s: Sheet, part: str, whose: str, where: str, induction: str, metres: str) -> None:
    found = s.step(f"B_{part}", induction, f"індукція {where}", "Тл")
    field = STEEL.interpolate("H_tooth" if part.startswith("t") else "H_yoke", B=found, extend=True)
    s.found(f"H_{part}", field, f"напруженість поля {where}", "А/м")
    s.step(f"F_{part}", f"H_{part}*{metres}", f"магнітна напруга {whose}", "А")
