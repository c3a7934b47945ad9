"""Chapter 4: starting, with current displacement in the bars and saturation of the leakage paths.

One list of formulas gives both the keys, at standstill, and the curves over the slip. Saturation brings the variable
part of the reactance down to 0.0825 of itself plus E_sat/I, which is solved for the current without iteration.
"""

from __future__ import annotations

import numpy as np

from notegen.calc import Sheet

_OVER_SLIP = (
    ("xi", "0.0735*(h_r - h_ro)*sqrt(s*f/(50*k_Al))", "зведена висота стрижня", "", ""),
    ("k_h", "xi*(sinh(2*xi) + sin(2*xi))/(cosh(2*xi) - cos(2*xi))", "коефіцієнт витіснення струму", "", ""),
    ("k_x", "1.5/xi*(sinh(2*xi) - sin(2*xi))/(cosh(2*xi) - cos(2*xi))", "коефіцієнт зменшення провідності", "", ""),
    ("h_p", "(h_r - h_ro)/k_h", "глибина проникнення струму", "мм", ""),
    ("u", "min(max(h_p - r_1, 0), h_c)", "висота робочої частини між дугами паза", "мм", "h_u"),
    (
        "S_p",
        "pi*r_1**2/2 + (2*r_1 - (r_1 - r_2)*u/h_c)*u + pi*r_2/2*max(h_p - r_1 - h_c, 0)",
        "робочий переріз стрижня",
        "мм²",
        "",
    ),
    ("R_2s", "R_2*(R_bar*max(S_bar/S_p, 1) + R_ring)/(R_bar + R_ring)", "опір ротора з витісненням", "Ом", "R_2ξ"),
    ("X_ks", "X_k - X_2*lam_rb*(1 - k_x)/lam_r", "індуктивний опір із витісненням", "Ом", "X_kξ"),
    ("X_0", "X_ks - 0.9175*X_var", "стала частина індуктивного опору", "Ом", ""),
    ("R_ks", "R_s + R_2s/s", "активний опір кола", "Ом", "R_kξ"),
    ("Z_0", "hypot(R_ks, X_0)", "повний опір без змінної частини", "Ом", ""),
    ("I_lin", "U_ph/hypot(R_ks, X_ks)", "струм ротора без насичення", "А", "I_2ξ"),
    (
        "I_sat",
        "(sqrt(max((U_ph*Z_0)**2 - (R_ks*E_sat)**2, 0)) - X_0*E_sat)/Z_0**2",
        "струм ротора з насиченням",
        "А",
        "I_2нас",
    ),
    ("I_2s", "max(I_lin, I_sat)", "струм ротора під час пуску", "А", "I_2п"),
    ("X_sat", "min(X_ks, X_0 + E_sat/I_2s)", "індуктивний опір із насиченням", "Ом", "X_нас"),
    ("g", "atan(X_sat/R_ks) - 2*atan(rho)", "кут струму ротора під час пуску", "рад", "ψ_п"),
    ("I_st", "hypot(I_0a + I_2s*cos(g), I_0r + I_2s*sin(g))", "пусковий струм", "А", "I_п"),
    ("M_st", "28.65*I_2s**2*R_2s/(s*n_s)", "пусковий момент", "Н·м", "M_п"),
    ("k_st", "M_st/M_N", "кратність пускового моменту", "", "k_п"),
    ("k_I", "I_st/I_N", "кратність пускового струму", "", ""),
)
"""The key, formula, name, unit and symbol."""


def starting(sheet: Sheet) -> None:
    s, curves = sheet.section("start"), sheet.section("slip")
    variable = "X_1*(lam_so + lam_sd)/lam_s + X_2*(h_ro/b_ro + lam_rd)/lam_r"
    s.step("X_var", variable, "змінна частина індуктивного опору", "Ом", "X_зм")
    s.step("E_sat", "1240*delta*a*X_var/N", "ЕРС, за якої настає насичення", "В", "E_нас")
    s.constant("s", 1, "ковзання")
    curves.variable("s", "ковзання")
    for row in _OVER_SLIP:
        s.step(*row)
        curves.curve(*row)

    slips = np.arange(1, 101) / 100
    torques = curves.curve_of("M_st")(slips)
    s.found("M_max", float(torques.max()), "максимальний момент", "Н·м", uses=["slip.M_st"])
    s.found("s_cr", float(slips[torques.argmax()]), "критичне ковзання", symbol="s_кр", uses=["slip.M_st"])
    s.step("k_max", "M_max/M_N", "кратність максимального моменту")
    s.check("torque", "k_st >= 0.85*min(k_start0, 1.6)", "достатнього пускового моменту")
    s.check("current", "k_I <= 8", "допустимого пускового струму")
    s.check("breakdown", "k_max >= 0.9*k_max0", "перевантажувальної здатності")
