"""Chapter 4: losses and the motor under load. One list of formulas gives both the rated point and the curves."""

from __future__ import annotations

from notegen.calc import Sheet

_UNDER_LOAD = (
    ("P_m", "1000*P + P_mec + P_add", "повна механічна потужність", "Вт", ""),
    ("R_a", "1.5*U_ph**2/P_m - R_k", "допоміжний опір", "Ом", ""),
    ("R_L", "R_a + sqrt(R_a**2 - R_k**2 - X_k**2)", "опір, еквівалентний навантаженню", "Ом", "R_н"),
    ("s_N", "R_2/(R_2 + R_L)", "номінальне ковзання", "", ""),
    ("I_2", "U_ph/hypot(R_L + R_k, X_k)", "струм ротора", "А", ""),
    ("psi", "atan(X_k/(R_L + R_k)) - 2*atan(rho)", "кут струму ротора", "рад", ""),
    ("I_N", "hypot(I_0a + I_2*cos(psi), I_0r + I_2*sin(psi))", "номінальний фазний струм статора", "А", ""),
    ("P_els", "3*I_N**2*R_s", "електричні втрати в статорі", "Вт", "P_ел.s"),
    ("P_elr", "3*I_2**2*R_2", "електричні втрати в роторі", "Вт", "P_ел.r"),
    ("P_in", "1000*P + P_els + P_elr + P_Fe + P_mec + P_add", "споживана потужність", "Вт", "P_1"),
    ("eta", "1000*P/P_in", "ККД", "", ""),
    ("cos_phi", "P_in/(3*U_ph*I_N)", "коефіцієнт потужності", "", "cos φ"),
    ("n_N", "n_s*(1 - s_N)", "номінальна частота обертання", "хв⁻¹", ""),
    ("M_N", "9550*P/n_N", "номінальний момент", "Н·м", ""),
)
"""The key, formula, name, unit and symbol."""
_PINNABLE = ("I_N", "P_elr", "M_N")


def rated_load(sheet: Sheet) -> None:
    s = sheet.section("perf")
    _constant_losses(s)
    for key, *definition in _UNDER_LOAD:
        if key == "R_L":
            s.require("R_a > hypot(R_k, X_k)", "the motor cannot deliver its rated power", or_stop=True)
        if key in _PINNABLE:
            s.choice(key, *definition)
        else:
            s.step(key, *definition)
    s.require("3*U_ph*I_N >= P_in", "the current is too small to carry the input power")
    s.step("J_s", "I_N/(a*n_el*S_w)", "густина струму в обмотці статора", "А/мм²")
    s.step("A_s", "10*N*I_N/(a*t_s)", "лінійне навантаження", "А/см", "A")

    s.step("eta_min", "eta0 - 0.15*(1 - eta0)", "найменший допустимий ККД", symbol="[η]")
    s.step("cos_min", "cos0 - max(0.02, (1 - cos0)/6)", "найменший допустимий коефіцієнт потужності", symbol="[cos φ]")
    s.check("efficiency", "eta >= eta_min", "достатнього ККД")
    s.check("power_factor", "cos_phi >= cos_min", "достатнього коефіцієнта потужності")
    s.check("density", "J_s <= 9", "допустимої густини струму")


def _constant_losses(s: Sheet) -> None:
    frequency = "" if s["f"] == 50 else "*(f/50)**1.5"
    fan = "1.3*(1 - d_se/1000)*" if s["p"] == 1 else ""
    s.step("m_ts", "7.8e-6*Q_s*b_ts*h_s*l*k_Fe", "маса зубців статора", "кг")
    s.step("m_ys", "7.8e-6*pi*(d_se - h_ys)*h_ys*l*k_Fe", "маса ярма статора", "кг")
    s.step("k_puls", "1 + 2*(t_s/10)**(1/3)*(k_c - 1)**2", "коефіцієнт додаткових втрат у зубцях", symbol="k_д")
    s.choice("P_Fe", f"4.4{frequency}*(k_puls*B_ts**2*m_ts + B_ys**2*m_ys)", "магнітні втрати", "Вт")
    s.choice("P_mec", f"{fan}(n_s/1000)**2*(d_se/100)**4", "механічні втрати", "Вт", "P_мех")
    s.choice("P_add", "5*P/eta0", "додаткові втрати", "Вт", "P_дод")
    s.step("I_0r", "U_ph/((X_s + X_m)*(1 + rho**2))", "реактивна складова струму неробочого ходу", "А", "I_0р")
    s.step("I_0a", "rho*I_0r + P_Fe/(3*U_ph)", "активна складова струму неробочого ходу", "А", "I_0а")


def load_curves(sheet: Sheet) -> None:
    """Over the share `k` of the rated power, whatever is pinned at the rated point."""
    s = sheet.section("load")
    s.variable("k", "частка номінальної потужності")
    s.curve("P", "k*given.P", "корисна потужність", "кВт", "P_2")
    s.curve("P_add", "k**2*perf.P_add", "додаткові втрати", "Вт", "P_дод")
    for key, *definition in _UNDER_LOAD:
        s.curve(key, *definition)
