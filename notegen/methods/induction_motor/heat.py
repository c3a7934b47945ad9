"""Chapter 5: the stator winding's temperature, with the losses taken at its limit."""

from __future__ import annotations

from notegen.calc import Range, Reading, Sheet, nearest

_SHARE_HEATING_THE_AIR = {1: 0.22, 2: 0.2, 3: 0.19, 4: 0.18}
_FLUX, _TRANSFER, _CONDUCTION = "Вт/мм²", "Вт/(мм²·°C)", "Вт/(мм·°C)"


def heat(sheet: Sheet) -> None:
    s = sheet.section("heat")
    _losses(s)
    _surfaces(s)
    _fluxes(s)
    _rises(s)
    s.step("theta_w", "dt_w + theta_a", "температура обмотки статора", "°C")
    s.check("winding", "theta_w <= theta_lim", "допустимого нагрівання обмотки")


def _losses(s: Sheet) -> None:
    share = Reading(_SHARE_HEATING_THE_AIR[int(s["p"])], inputs=("main.p",))
    s.choice("theta_a", 40, "температура довкілля", "°C", allowed=(0, 60))
    s.step("k_Cum", "1 + 0.004*(theta_lim - 20)", "температурний коефіцієнт міді", symbol="k′_Cu")
    name = "температурний коефіцієнт алюмінію"
    s.choice("k_Alm", "1 + 0.0043*(theta_lim - 20)", name, symbol="k′_Al", allowed=(1, 1.8))
    s.step("P_sm", "3*I_N**2*R_s20*k_Cum", "втрати в обмотці статора", "Вт", "P′_s")
    s.step("P_rm", "P_elr*k_Alm/k_Al", "втрати в обмотці ротора", "Вт", "P′_r")
    s.step("P_slots", "P_sm*2*l/l_turn", "втрати в пазовій частині обмотки", "Вт", "P_п")
    s.step("P_ends", "P_sm*2*l_fh/l_turn", "втрати в лобових частинах", "Вт", "P_л")
    s.choice(
        "k_air",
        share,
        "частка втрат в осерді й пазах, що нагріває внутрішнє повітря",
        symbol="k_пов",
        allowed=(0.1, 0.4),
    )


def _surfaces(s: Sheet) -> None:
    s.step("S_bore", "pi*d_si*l", "площа поверхні розточки статора", "мм²", "S_р")
    s.step("perim", "2*h_s + b_s1 + b_s2", "периметр паза", "мм", "Π")
    s.step("S_walls", "Q_s*perim*l", "площа стінок пазів", "мм²", "S_сп")
    s.step("S_fh", "4*pi*d_si*l_oh", "площа поверхні лобових частин", "мм²", "S_л")
    s.choice("h_rib", "0.6*h**0.75", "висота ребра", "мм", "h_реб")
    ribs = Range(4, 16, whole=True)
    s.choice(
        "n_rib", "1.6*h**(1/3)", "кількість ребер на чверть кола", symbol="n_реб", rounding=nearest(1), allowed=ribs
    )
    s.step("S_ext", "(pi*d_se + 8*n_rib*h_rib)*(l + 2*l_oh)", "площа зовнішньої поверхні двигуна", "мм²", "S_дв")


def _fluxes(s: Sheet) -> None:
    s.step("q_bore", "k_air*(P_slots + P_Fe)/S_bore", "питомий тепловий потік крізь розточку", _FLUX, "q_р")
    s.step("q_slot", "P_slots/S_walls", "питомий тепловий потік крізь стінки пазів", _FLUX, "q_сп")
    s.step("q_fh", "P_ends/S_fh", "питомий тепловий потік із лобових частин", _FLUX, "q_л")
    s.step("v_r", "pi*d_r*n_s/60000", "колова швидкість ротора", "м/с")
    s.choice("alpha_s", "2.9e-5*sqrt(v_r)", "коефіцієнт тепловіддачі поверхонь статора", _TRANSFER)
    s.choice("alpha_air", "0.96e-5*v_r**(1/3)", "коефіцієнт підігріву повітря", _TRANSFER, "α_пов")
    s.choice("lam_ins", 1.6e-4, "теплопровідність ізоляції паза", _CONDUCTION, "λ_із")
    s.choice("lam_coil", 1.2e-3, "еквівалентна теплопровідність котушки", _CONDUCTION, "λ_к")
    s.choice("b_fh", 0.2, "товщина ізоляції лобових частин", "мм", "b_л", allowed=(0, 0.6))


def _rises(s: Sheet) -> None:
    def rise(key: str, formula: str, where: str, index: str) -> None:
        s.step(f"dt_{key}", formula, f"перевищення температури {where}", "°C", f"Δθ_{index}")

    rise("bore", "q_bore/alpha_s", "поверхні розточки", "р")
    rise("slot", "q_slot*(b_ins/lam_ins + (b_s1 + b_s2)/(16*lam_coil))", "в ізоляції паза", "із")
    rise("fh", "q_fh/alpha_s", "поверхні лобових частин", "л")
    rise("fhi", "q_fh*(b_fh/lam_ins + h_s/(12*lam_coil))", "в ізоляції лобових частин", "із.л")
    rise("in", "((dt_bore + dt_slot)*2*l + (dt_fh + dt_fhi)*2*l_fh)/l_turn", "обмотки над внутрішнім повітрям", "вн")
    into_air = "k_air*(P_slots + P_Fe) + P_ends + P_rm + 0.1*P_mec + P_add"
    s.step("P_air", into_air, "втрати, віддані внутрішньому повітрю", "Вт", "P_пов")
    rise("air", "P_air/(S_ext*alpha_air)", "внутрішнього повітря над довкіллям", "пов")
    rise("w", "dt_in + dt_air", "обмотки над довкіллям", "w")
