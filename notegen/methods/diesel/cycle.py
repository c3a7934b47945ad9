"""Chapter 4: the working cycle by the Grinevetsky–Mazing method.

Mean molar heat capacities at constant volume, kJ/(kmol·K): air 19.26 + 0.0025·T, stoichiometric products
20.47 + 0.0036·T. 8.314 is the molar gas constant.
"""

from __future__ import annotations

from notegen.calc import Lower, Raise, Sheet, nearest
from notegen.methods.diesel.handbook import prototype_of

_SOFTER_COMBUSTION = Lower("lambda_0", by=0.05, down_to=1.25, unless_pinned=("P_z",))
_LESS_COMPRESSION = Lower("eps", by=0.5, down_to=11)
_MORE_POWER = (Raise("xi_z", by=0.01, up_to=0.88), Raise("eta_m", by=0.01, up_to=0.92))
_LESS_POWER = (Lower("xi_z", by=0.01, down_to=0.7), Lower("eta_m", by=0.01, down_to=0.75))


def compression(sheet: Sheet) -> None:
    s = sheet.section("cycle")

    exponent = "1 + 8.314/(19.26 + 0.0025*T_a*(1 + eps**(n_1 - 1)))"
    s.step("P_a", "k_a*P_k", "тиск на початку стиску", "МПа")
    s.root("n_1", exponent, "показник політропи стиску", start=1.37, digits=5)
    s.step("P_c", "P_a*eps**n_1", "тиск у кінці стиску", "МПа")
    s.step("T_c", "T_a*eps**(n_1 - 1)", "температура в кінці стиску", "К")


def peak_pressure(sheet: Sheet) -> None:
    s = sheet.section("cycle")
    rise, limit = prototype_of(s).read("lambda_0"), 14 if s["strokes"] == 4 else 12

    s.choice("lambda_0", rise, "попередній ступінь підвищення тиску", allowed=(1.2, 2.2))
    s.choice("P_z", "lambda_0*P_c", "максимальний тиск згоряння", "МПа", allowed=(5, 16), rounding=nearest(0.1))
    s.choice("P_z_allow", limit, "допустимий тиск згоряння", "МПа", "[P_z]", allowed=(6, 16))
    s.step("lambda_p", "P_z/P_c", "ступінь підвищення тиску під час згоряння")

    s.check(
        "P_z_limit", "P_z <= P_z_allow", "обмеження тиску згоряння", remedies=[_SOFTER_COMBUSTION, _LESS_COMPRESSION]
    )
    s.check(
        "lambda_range",
        "1.2 <= lambda_p <= 2.2",
        "допустимого підвищення тиску під час згоряння",
        if_low=[_LESS_COMPRESSION],
        if_high=[Raise("eps", by=0.5, up_to=16)],
    )


def combustion(sheet: Sheet) -> None:
    s = sheet.section("cycle")

    s.choice("xi_z", 0.8, "коефіцієнт використання теплоти в точці z", allowed=(0.7, 0.88))
    s.step("beta", "(M_2/M_1 + gamma_r)/(1 + gamma_r)", "дійсний коефіцієнт молекулярної зміни", digits=5)
    s.step("r_g", "(L_0 + flow.dM)/M_2", "частка чистих продуктів згоряння", symbol="r")
    s.step("a_v", "20.47*r_g + 19.26*(1 - r_g)", "сталий член теплоємності газів", "кДж/(кмоль·К)", "a_г")
    s.step("b_v", "0.0036*r_g + 0.0025*(1 - r_g)", "температурний коефіцієнт теплоємності", "кДж/(кмоль·К²)", "b_г")
    s.step("q", "H_u/(M_1*(1 + gamma_r))", "теплота згоряння робочої суміші", "кДж/кмоль")

    enthalpy = "(xi_z*q + (19.26 + 0.0025*T_c + 8.314*lambda_p)*T_c)/beta"
    temperature = "(sqrt((a_v + 8.314)**2 + 4*b_v*I_z) - (a_v + 8.314))/(2*b_v)"
    s.step("I_z", enthalpy, "ентальпія газів у точці z", "кДж/кмоль")
    s.step("T_z", temperature, "максимальна температура згоряння", "К")
    s.step("rho", "beta*T_z/(lambda_p*T_c)", "ступінь попереднього розширення", digits=5)

    s.check("rho_min", "rho >= 1.1", "змішаного підведення теплоти", remedies=[_SOFTER_COMBUSTION])
    s.check(
        "T_z_limit", "T_z <= 2000", "обмеження температури згоряння", remedies=[Raise("flow.alpha", by=0.1, up_to=2.8)]
    )


def expansion(sheet: Sheet) -> None:
    s = sheet.section("cycle")

    s.choice("xi_b", "xi_z + 0.08", "коефіцієнт використання теплоти в точці b", allowed=(0.7, 0.98))
    s.require("xi_b >= xi_z", "the heat used cannot fall during expansion")

    # The heat balance of expansion, with T_b written out as T_z·δ^(1 − n_2).
    exponent = "1 + 8.314/((xi_b - xi_z)*q/(beta*T_z*(1 - delta**(1 - n_2))) + a_v + b_v*T_z*(1 + delta**(1 - n_2)))"
    s.step("delta", "eps/rho", "ступінь подальшого розширення")
    s.root("n_2", exponent, "показник політропи розширення", start=1.25, digits=5)
    s.step("P_b", "P_z/delta**n_2", "тиск у кінці розширення", "МПа")
    s.step("T_b", "T_z/delta**(n_2 - 1)", "температура в кінці розширення", "К")


def indicated_performance(sheet: Sheet) -> None:
    s = sheet.section("cycle")
    fullness = 0.98 if s["strokes"] == 4 else 1

    s.choice("phi_r", fullness, "коефіцієнт повноти діаграми", symbol="φ_п", allowed=(0.94, 1))
    s.step(
        "p_it",
        "P_c/(eps - 1) * (lambda_p*(rho - 1) + lambda_p*rho/(n_2 - 1)*(1 - delta**(1 - n_2))"
        " - (1 - eps**(1 - n_1))/(n_1 - 1))",
        "середній індикаторний тиск розрахункового циклу",
        "МПа",
        "p′_i",
    )
    s.step("p_i", "phi_r*(1 - psi)*p_it", "середній індикаторний тиск", "МПа")
    s.step("eta_i", "8.314*M_1*p_i*T_k/(H_u*eta_v*P_k)", "індикаторний ККД")
    s.step("g_i", "3600/(H_u*eta_i)", "питома індикаторна витрата палива", "кг/(кВт·год)")
    s.step("N_i", "p_i*V_h*i*n/(0.03*strokes)", "індикаторна потужність", "кВт")


def closure(sheet: Sheet) -> None:
    """Fuel per cycle is fixed by the givens, so the two deviations mirror each other."""
    s = sheet.section("cycle")

    s.step("N_e", "eta_m*N_i", "розрахункова ефективна потужність", "кВт", "N_e.р")
    s.step("g_e", "3600/(H_u*eta_i*eta_m)", "розрахункова питома витрата палива", "кг/(кВт·год)", "g_e.р")
    s.step("dN", "(N_e - given.N_e)/given.N_e*100", "відхилення потужності від заданої", "%", "ΔN")
    s.step("dg", "(g_e - given.g_e)/given.g_e*100", "відхилення витрати палива від заданої", "%", "Δg")

    s.check("power", "-1 <= dN <= 1", "відповідності заданій потужності", if_low=_MORE_POWER, if_high=_LESS_POWER)
    s.check("fuel", "-1 <= dg <= 1", "відповідності заданій витраті палива", if_low=_LESS_POWER, if_high=_MORE_POWER)
