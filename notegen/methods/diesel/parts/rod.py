"""The connecting rod."""

from __future__ import annotations

from notegen.calc import OneOf, Raise, Sheet
from notegen.methods.diesel.handbook import family_of
from notegen.methods.diesel.parts.sizes import Sizes


def rod(sheet: Sheet) -> None:
    s = sheet.section("rod")
    _sizes(s)
    _small_end(s)
    _shank(s)
    _bearing(s)


def _sizes(s: Sheet) -> None:
    size, k = Sizes(s), family_of(s)
    bolt = min(0.2, max(0.1, k["k_bolt"]))

    size("L", "R/lambda_rod", "довжина шатуна", "L_ш", (3.5, 5, "R"))
    s.choice("k_area", 0.1, "відносна площа найменшого перерізу стрижня", symbol="k_F", advised=(0.06, 0.12))
    s.choice("k_section", 1.5, "відношення висоти двотавра до його ширини", symbol="H/B", advised=(1.4, 1.8))
    size.same_as("d_in", "piston.d_pin", "внутрішній діаметр поршневої головки", "d_в", (0.35, 0.5, "D"))
    size("bush", 0.004, "товщина втулки поршневої головки", "δ_п", (0.001, 0.004))
    size("d_out", "1.5*d_in", "зовнішній діаметр поршневої головки", "d_г", (1.4, 1.5, "d_in"))
    size("l_small", "1.2*d_in", "довжина поршневої головки", "l_г", (0.9, 1.2, "d_in"))
    size.same_as("d_big", "crankshaft.d_pin", "внутрішній діаметр шатунного підшипника", "d_ш", (0.53, 0.86, "D"))
    size.same_as("l_big", "crankshaft.l_pin", "довжина кривошипної головки", "l_ш", (0.6, 0.9, "d_big"))
    size("shell", "0.05*d_big", "товщина вкладиша", "δ_ш", (0.03, 0.07, "d_big"))
    size("bolt_span", f"{k['k_bolt_span']}*d_big", "відстань між шатунними болтами", "c", (1.2, 1.3, "d_big"))
    size("d_bolt", f"{bolt}*D", "діаметр шатунного болта", "d_б", (0.1, 0.2, "D"))
    s.choice("n_bolts", 4, "кількість шатунних болтів", symbol="n_б", allowed=OneOf((2, 4)), advised=(2, 4))
    if s.text("layout") == "V":
        size("L_link", "2.5*R", "довжина причіпного шатуна", "L_пр", (2.5, 3, "R"), step=0.0005)
        size("d_link", "0.85*d_in", "діаметр пальця причіпного шатуна", "d_пр", (0.85, 0.9, "d_in"))

    s.require("d_in < d_out", "the small end's bore must be below its outer diameter")


def _small_end(s: Sheet) -> None:
    """Tension by the piston's inertia at top dead centre."""
    s.step("P_j", "m_piston*R*omega**2*(1 + lambda_rod)*1e-6", "найбільша сила інерції поршня", "МН", "P_п.max")
    s.step("sigma_t", "P_j/((d_out - d_in)*l_small)", "напруження розтягу в поршневій головці", "МПа", "σ_роз")
    s.choice("sigma_t_allow", 35, "допустиме напруження розтягу", "МПа", "[σ_роз]")
    thicker = Raise("d_out", by=0.002, up_to="1.7*d_in")
    s.check("small_end", "sigma_t <= sigma_t_allow", "міцності поршневої головки", remedies=[thicker])


def _shank(s: Sheet) -> None:
    """Compression; the factor 1.3 covers uneven stress and buckling."""
    s.step("F_min", "k_area*F_p", "площа найменшого перерізу стрижня", "м²")
    s.step("sigma_c", "1.3*P_z*F_p/F_min", "напруження стиску в стрижні", "МПа", "σ_ст")
    s.choice("sigma_c_allow", 180, "допустиме напруження стиску", "МПа", "[σ_ст]")
    heavier = Raise("k_area", by=0.005, up_to=0.12)
    s.check("shank", "sigma_c <= sigma_c_allow", "міцності стрижня шатуна", remedies=[heavier])


def _bearing(s: Sheet) -> None:
    s.step("q", "loads.K_max*F_p/(l_big*d_big)", "питомий тиск на шатунний підшипник", "МПа", "K_п")
    s.choice("q_allow", 30, "допустимий тиск на підшипник", "МПа", "[K_п]")
    longer = Raise("crankshaft.l_pin", by=0.005, up_to="0.9*crankshaft.d_pin", unless_pinned=("l_big",))
    s.check("bearing", "q <= q_allow", "працездатності шатунного підшипника", remedies=[longer])
