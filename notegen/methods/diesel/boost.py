"""Chapter 3: the boost that puts the combustion air into the cylinders, and the turbine that pays for it."""

from __future__ import annotations

from notegen.calc import Lower, Raise, Sheet
from notegen.i18n import _
from notegen.methods.diesel.handbook import prototype_of

_HEAT_CAPACITY = "кДж/(кг·К)"


def charge(sheet: Sheet) -> None:
    s = sheet.section("boost")
    residual = prototype_of(s).read("gamma_r")

    s.choice("P_0", 0.1013, "атмосферний тиск", "МПа", allowed=(0.09, 0.105))
    s.choice("T_0", 293, "температура довкілля", "К", allowed=(273, 313))
    s.choice("T_k", 330, "температура повітря після охолоджувача", "К", "T_к", allowed=(310, 360))
    s.choice("dT", 10, "підігрів заряду від стінок", "К", "ΔT", allowed=(5, 20))
    s.choice("T_r", 750, "температура залишкових газів", "К", allowed=(600, 900))
    s.choice("gamma_r", residual, "коефіцієнт залишкових газів", allowed=(0.01, 0.12))
    s.choice("k_a", 0.96, "відношення тиску початку стиску до тиску наддування", allowed=(0.9, 1.05))
    s.constant("R_air", 287, "газова стала повітря", "Дж/(кг·К)", "R_п")

    filling = "eps/(eps - 1) * k_a*T_k/T_a * (1 - psi)/(1 + gamma_r)"
    s.step("T_a", "(T_k + dT + gamma_r*T_r)/(1 + gamma_r)", "температура на початку стиску", "К")
    s.step("eta_v", filling, "коефіцієнт наповнення")
    s.step("rho_k", "30*strokes*G_cyl/(eta_v*V_h*i*n)", "густина наддувного повітря", "кг/м³", "ρ_к")
    s.step("P_k", "R_air*rho_k*T_k*1e-6", "тиск наддування", "МПа", "P_к")


def compressor(sheet: Sheet) -> None:
    s = sheet.section("boost")

    s.choice("eta_k", 0.8, "адіабатний ККД компресора", symbol="η_к", allowed=(0.7, 0.85))
    s.constant("dP_cooler", 0.004, "втрата тиску в охолоджувачі повітря", "МПа", "ΔP_ох")
    s.constant("dP_intake", 0.003, "втрата тиску на вході в компресор", "МПа", "ΔP_вх")
    s.constant("c_air", 1.005, "ізобарна теплоємність повітря", _HEAT_CAPACITY, "c_p")

    s.step("pi_k", "(P_k + dP_cooler)/(P_0 - dP_intake)", "ступінь підвищення тиску в компресорі", symbol="π_к")
    if s["pi_k"] <= 1:
        s.refuse(
            "N_e",
            _(
                "too low for these cylinders at this speed: at p_e = {pressure:g} МПа they need no "
                "boost (pi_k = {ratio:g}); raise N_e, or lower D, S, i or n",
                pressure=s["p_e"],
                ratio=s["pi_k"],
            ),
        )
    s.step("L_k", "c_air*T_0*(pi_k**0.286 - 1)/eta_k", "питома робота стиску повітря", "кДж/кг", "L_к")
    s.step("T_comp", "T_0 + L_k/c_air", "температура повітря за компресором", "К", "T′_к")
    s.step("N_k", "G_air*L_k", "потужність компресора", "кВт", "N_к")
    cooling = "c_air*G_air*(T_comp - T_k)" if s["T_comp"] > s["T_k"] else "0"
    s.step("Q_cool", cooling, "тепловий потік в охолоджувачі повітря", "кВт", "Q_ох")

    s.check(
        "pi_k_range",
        "1.45 <= pi_k <= 3.5",
        "допустимого ступеня наддування",
        if_low=[Raise("flow.alpha", by=0.1, up_to=2.8)],
        if_high=[Lower("flow.alpha", by=0.1, down_to=1.7)],
    )


def turbine(sheet: Sheet) -> None:
    s = sheet.section("boost")
    two_stroke = s["strokes"] == 2

    s.choice("eta_t", 0.76, "ефективний ККД турбіни", symbol="η_т", allowed=(0.7, 0.82))
    s.choice("q_w", 0.14, "частка теплоти, відведена в систему охолодження", allowed=(0.1, 0.2))
    s.choice(
        "k_drive", 0.25 if two_stroke else 0, "частка роботи приводного нагнітача", symbol="k_пн", allowed=(0, 0.5)
    )
    s.constant("dP_exhaust", 0.003, "втрата тиску за турбіною", "МПа", "ΔP_вих")
    s.constant("c_gas", 1.09, "середня ізобарна теплоємність газів", _HEAT_CAPACITY, "c_pг")
    s.constant("c_turbine", 1.13, "ізобарна теплоємність газів у турбіні", _HEAT_CAPACITY, "c_pт")

    heat_balance = "T_k + B*H_u/(3600*c_gas*G_gas) * (1 - eta_e/eta_m - q_w)"
    power_balance = "(P_0 + dP_exhaust)*(1 - N_t/(c_turbine*G_gas*T_t*eta_t))**-3.94"
    s.step("N_t", "(1 - k_drive)*N_k", "потужність турбіни", "кВт", "N_т")
    s.step("T_t", heat_balance, "температура газів перед турбіною", "К", "T_т")
    s.step("P_t", power_balance, "тиск газів перед турбіною", "МПа", "P_т")

    blower = [Raise("k_drive", by=0.05, up_to=0.5)] if two_stroke else []
    s.check(
        "scavenging", "P_t <= 0.95*P_k", "продувки циліндра", remedies=[*blower, Raise("eta_t", by=0.01, up_to=0.82)]
    )
