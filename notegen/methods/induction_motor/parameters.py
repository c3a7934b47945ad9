"""Chapter 3: the windings' resistances and leakage reactances, and the exact Г-shaped equivalent circuit.

At 20 °C copper conducts 57 and cast aluminium 27 МСм/м.
"""

from __future__ import annotations

from notegen.calc import Sheet


def parameters(sheet: Sheet) -> None:
    s = sheet.section("param")
    _stator(s)
    _cage_resistance(s)
    _cage_reactance(s)
    _circuit(s)


def _permeance(s: Sheet, part: str, formula: str, whose: str) -> None:
    s.step(f"lam_{part}", formula, f"коефіцієнт провідності {whose}", symbol=f"λ_{part}")


def _stator(s: Sheet) -> None:
    s.step("k_Cu", "1 + 0.004*(theta_ref - 20)", "температурний коефіцієнт міді")
    s.choice("k_Al", "1 + 0.0043*(theta_ref - 20)", "температурний коефіцієнт алюмінію", allowed=(1, 1.7))
    s.choice("R_s20", "w*l_turn/(57000*a*n_el*S_w)", "опір фази статора за 20 °C", "Ом")
    s.step("R_s", "k_Cu*R_s20", "активний опір нагрітої фази статора", "Ом")

    shortening = s.step("dy", "3*q - y", "укорочення кроку в пазах", symbol="Δy").number
    harmonics = "5*q**2 + 1" + (" + (dy**3 - dy)/(4*q) - 1.5*dy**2" if shortening else "")
    s.step("k_b", "(1 + 3*beta)/4", "коефіцієнт, що враховує укорочення кроку", symbol="k_β")
    _permeance(s, "so", "(3*h_k/(b_s1 + 2*b_so) + h_so/b_so)*k_b", "шліца і клина статора")
    _permeance(s, "ss", "h_w/(3*b_s1)*(1 + 3*k_b)/4 + lam_so", "пазового розсіяння статора")
    s.step("sigma_d", f"pi**2*({harmonics})/(54*q**2*k_w**2) - 1", "коефіцієнт вищих гармонік")
    s.step("k_open", "1 - 0.033*b_so**2/(t_s*delta)", "коефіцієнт, що враховує відкриття пазів", symbol="k_ш")
    _permeance(s, "sd", "0.72*t_s*(q*k_w)**2*sigma_d*k_open/(delta*k_c)", "диференційного розсіяння статора")
    s.require("l_fh > 0.64*beta*tau", "the end windings are too short for their pitch", or_stop=True)
    _permeance(s, "se", "0.34*q*(l_fh - 0.64*beta*tau)/l", "лобового розсіяння статора")
    _permeance(s, "s", "lam_ss + lam_sd + lam_se", "розсіяння статора")
    s.step("X_s", "1.58e-8*f*l*w**2*lam_s/(p*q)", "індуктивний опір розсіяння статора", "Ом")
    s.require("X_s > 0", "the end windings are too short for their pitch", or_stop=True)


def _cage_resistance(s: Sheet) -> None:
    s.step("k_ring", "2*sin(pi*p/Q_r)", "коефіцієнт зведення струму кільця", symbol="k_кл")
    s.step("k_sk", "sin(pi*p*skew/Q_s)/(pi*p*skew/Q_s)" if s["skew"] else "1", "коефіцієнт скосу", symbol="k_ск")
    s.step("k_red", "12*(w*k_w/k_sk)**2/Q_r", "коефіцієнт зведення опорів до статора", symbol="k_зв")
    s.step("R_bar", "l/(27000*S_bar)", "опір стрижня", "Ом", "R_ст")
    s.step("R_ring", "2*pi*d_ring/(27000*Q_r*S_ring*k_ring**2)", "опір кілець, зведений до стрижня", "Ом", "R_кл")
    s.step("R_r", "k_Al*k_red*(R_bar + R_ring)", "зведений активний опір ротора", "Ом", "R′_r")


def _cage_reactance(s: Sheet) -> None:
    bar = "(h_c + 0.8*r_2)/(6*r_1)*(1 - pi*r_1**2/(2*S_bar))**2 + 0.66 - b_ro/(4*r_1)"
    _permeance(s, "rb", bar, "розсіяння стрижня")
    _permeance(s, "rd", "t_r/(12*delta*k_c)", "диференційного розсіяння ротора")
    s.require("h_ring + l_ring < 2.35*d_ring", "the ring is too thick for its diameter", or_stop=True)
    _permeance(s, "re", "2.9*d_ring/(Q_r*l*k_ring**2)*lg(2.35*d_ring/(h_ring + l_ring))", "розсіяння кілець")
    _permeance(s, "sk", "(skew*t_s)**2/(9.5*t_r*delta*k_c*k_sat)", "розсіяння скосу")
    _permeance(s, "r", "lam_rb + h_ro/b_ro + lam_rd + lam_re + lam_sk", "розсіяння ротора")
    s.step("X_r", "7.9e-9*f*l*lam_r*k_red", "зведений індуктивний опір розсіяння ротора", "Ом", "X′_r")


def _circuit(s: Sheet) -> None:
    s.step("rho", "R_s/(X_s + X_m)", "коефіцієнт опору статора")
    s.step("c_1", "(1 + X_s/X_m)*sqrt(1 + rho**2)", "коефіцієнт Г-подібної схеми")
    s.step("k_E1", "1/c_1", "уточнене відношення ЕРС до напруги", symbol="k_E0")
    s.step("dk_E", "abs(k_E1 - k_E)/k_E*100", "розбіжність відношень ЕРС", "%", "Δk_E")
    s.check("emf", "dk_E <= 3", "відповідності ЕРС прийнятому значенню")
    s.step("X_1", "X_s*(1 + X_s/X_m) + R_s**2/X_m", "перетворений індуктивний опір статора", "Ом")
    s.step("R_2", "c_1**2*R_r", "перетворений активний опір ротора", "Ом")
    s.step("X_2", "c_1**2*X_r", "перетворений індуктивний опір ротора", "Ом")
    s.step("R_k", "R_s + R_2", "активний опір короткого замикання", "Ом")
    s.step("X_k", "X_1 + X_2", "індуктивний опір короткого замикання", "Ом")
