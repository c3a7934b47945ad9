"""The injector."""

from __future__ import annotations

from notegen.calc import Lower, OneOf, Raise, Range, Sheet, nearest
from notegen.methods.diesel.handbook import family_of
from notegen.methods.diesel.parts.sizes import Sizes


def injector(sheet: Sheet) -> None:
    s = sheet.section("injector")
    _spray_holes(s)
    _nozzle(s)


def _spray_holes(s: Sheet) -> None:
    family = family_of(s)

    s.choice("count", "pump.count", "кількість форсунок на циліндр", symbol="i_ф", allowed=OneOf((1, 2)))
    s.choice(
        "holes", family.read("holes"), "кількість соплових отворів", symbol="i_с", allowed=Range(3, 10, whole=True)
    )
    s.choice("P_open", family.read("P_open"), "тиск початку впорскування", "МПа", "P_ф", allowed=(20, 35))
    s.choice("mu", 0.75, "коефіцієнт витрати соплових отворів", allowed=(0.6, 0.75))
    s.choice("A", 2.2, "дослідний коефіцієнт", allowed=(1.8, 2.2))
    s.choice("c_m", "pump.c_m", "середня швидкість плунжера", "м/с", "c_пл", allowed=(1, 3))
    s.require("P_open > loads.P_c", "the injector must open above the compression pressure")

    # Continuity would divide by μ; the empirical A was fitted with μ as a multiplier, so it stays one.
    area = "pump.count*mu*f_p*c_m/A*sqrt(rho_fuel/((P_open - loads.P_c)*1e6))"
    s.step("f_c", area, "площа соплових отворів на один циліндр", "мм²", "f_с")
    s.step("d_calc", "sqrt(4*f_c/(pi*holes*count))", "розрахунковий діаметр соплового отвору", "мм", "d′_с")
    s.choice("d_hole", "d_calc", "діаметр соплового отвору", "мм", "d_с", allowed=(0.2, 0.8), rounding=nearest(0.05))
    s.check(
        "hole",
        "0.35 <= d_hole <= 0.55",
        "допустимого діаметра соплових отворів",
        if_low=[Lower("holes", by=1, down_to=3)],
        if_high=[Raise("holes", by=1, up_to=10)],
    )


def _nozzle(s: Sheet) -> None:
    size, family = Sizes(s, unit="мм", step=0.1), family_of(s)

    s.step("d_eq", "sqrt(4*f_c/(pi*count))", "діаметр отвору, рівновеликого всім сопловим", "мм", "d_екв")
    size("d_3", "1.95*d_eq", "діаметр каналу в наконечнику", "d_3", (1.95, 2.11, "d_eq"))
    size.same_as("d_2", "d_3", "діаметр каналу в корпусі розпилювача", "d_2", (1, 1.8, "d_3"))
    size("d_1", "1.9*d_2", "діаметр основи запірного конуса", "d_1", (1.5, 3.3, "d_2"))
    size("d_needle", "1.65*d_1", "діаметр голки", "d_г", (1.2, 1.7, "d_1"), step=0.5)
    size("z_max", family.read("z_lift"), "найбільший хід голки", "z_max", (0.45, 0.75))
    size("D_tip", "3.1*d_needle", "діаметр корпусу розпилювача", "D_н", (1.2, 3.1, "d_needle"), step=1)
    size("D_collar", "1.2*D_tip", "діаметр бурта розпилювача", "D_р", (1, 2.6, "D_tip"), step=1)
    s.require("d_needle < D_tip", "the nozzle body must be wider than its needle")

    s.found("ref_d_needle", family.read("ref_d_needle_mm"), "діаметр голки серійної форсунки", "мм")
    s.found("ref_d_hole", family.read("ref_d_hole_mm"), "діаметр отвору серійної форсунки", "мм")
