"""The valve spring: it must seal the valve, keep the tappet on the cam, and neither tire nor surge."""

from __future__ import annotations

from itertools import product

from notegen.calc import Range, Reading, Series, Sheet, nearest, up
from notegen.methods.valve_train.sides import SIDES

CHECKS = ("margin", "suction", "stress", "fatigue", "resonance", "shape")

_WIRES = Series.of("1.2 1.4 1.6 1.8 2 2.2 2.5 2.8 3 3.2 3.5 3.8 4 4.2 4.5 4.8 5 5.5 6")
_MASSES = {
    "valve": (100, "клапана", "кл"),
    "retainer": (25, "тарілки пружини", "тар"),
    "tappet": (65, "штовхача", "ш"),
    "spring": (75, "пружини", "пр"),
}
"""In kg per m² of the intake throat."""
_SIZES = {
    "D_mean": ("середній діаметр пружини", "мм", "D_пр", Range(6, 60)),
    "d_wire": ("діаметр дроту", "мм", "d", Range(1, 7)),
    "coils": ("кількість робочих витків", "", "i_р", Range(3, 12)),
}


def loads(sheet: Sheet) -> None:
    s = sheet.section("mass")
    s.step("F_throat", "pi*intake.d_throat**2/4e6", "площа впускної горловини", "м²", "F_г.вп")
    for part, (density, whose, index) in _MASSES.items():
        s.choice(
            part, f"{density}*F_throat", f"маса {whose}", "кг", f"m_{index}", rounding=up(0.001), allowed=(0.001, 0.5)
        )
    s.step("spring_reduced", "spring/3", "зведена маса пружини", "кг", "m′_пр")
    s.step("total", "valve + retainer + tappet + spring_reduced", "зведена маса механізму", "кг", "m")

    s = sheet.section("steel")
    s.choice("E", 200_000, "модуль пружності сталі", "МПа", allowed=(190_000, 220_000))
    s.choice("G", 80_000, "модуль зсуву сталі", "МПа", allowed=(78_000, 83_000))
    s = sheet.section("gas")
    s.choice("p_exhaust", 0.105, "тиск у випускній трубі", "МПа", "p_тр", allowed=(0.1, 0.13))
    s.choice("p_intake", 0.03, "тиск у циліндрі під час впуску на холостому ході", "МПа", "p_a", allowed=(0.01, 0.09))

    s = _section(sheet)
    s.choice("k", 1.4, "коефіцієнт запасу сили пружини", allowed=(1.2, 2))
    s.step("P_j2", "m*j2", "сила інерції на вершині кулачка", "Н")
    s.step("P_max_req", "k*P_j2", "потрібна найбільша сила пружини", "Н", "P′_max")
    s.step("c_req", "k*m*cam.omega**2/1000", "теоретична жорсткість", "Н/мм", "c′")
    s.step("f0_req", "r0 - r2", "теоретична попередня деформація", "мм", "f′_0")
    s.step("P0_req", "c_req*f0_req", "теоретична сила затягування", "Н", "P′_0")
    suction = "pi*exhaust.d_throat**2/4*(p_exhaust - p_intake)"
    s.step("P_suction", suction, "сила, що намагається відкрити випускний клапан", "Н", "P_р")
    s.choice("tau_allow", 650, "допустиме напруження в дроті", "МПа", "[τ]", allowed=(450, 950))
    s.choice("tau_endurance", 350, "границя витривалості дроту", "МПа", "τ_−1", allowed=(300, 500))
    s.choice("ratio_min", 10, "найменше допустиме відношення частот", symbol="[k_р]", allowed=(8, 14))
    s.choice("gap", 0.5, "зазор між витками за відкритого клапана", "мм", "Δ", allowed=(0.3, 2))


def spring(sheet: Sheet) -> None:
    """For the likeliest diameter first: the thinnest wire, with as many coils as will pass."""
    s = _section(sheet)
    tried = {
        "D_mean": [nearest(0.5).pick(share * s["intake.d_throat"]) for share in (0.9, 0.8, 1, 0.7)],
        "d_wire": _WIRES.values,
        "coils": [halves / 2 for halves in range(20, 7, -1)],
    }
    loops = [values[:1] if s.pinned(key, _SIZES[key][-1], _SIZES[key][1]) else values for key, values in tried.items()]
    _design(s, s.best_of(_design, list(product(*loops))))


def _section(sheet: Sheet) -> Sheet:
    return sheet.section("spring", m="mass.total", h="valve.h")


def _design(s: Sheet, sizes: tuple[float, ...]) -> None:
    """Resonance comes first because it rules most candidates out at once."""
    for (key, (name, unit, symbol, allowed)), size in zip(_SIZES.items(), sizes, strict=True):
        s.choice(key, Reading(size, inputs=("intake.d_throat", "spring.P_j2")), name, unit, symbol, allowed=allowed)
    s.step("n_natural", "2.17e7*d_wire/(coils*D_mean**2)", "власна частота коливань пружини", "хв⁻¹", "n_в")
    s.step("ratio", "2*n_natural/n", "відношення власної частоти до частоти обертання кулачка", symbol="k_р")
    s.check("resonance", "ratio >= ratio_min", "відсутності резонансу пружини")
    s.step("index", "D_mean/d_wire", "індекс пружини", symbol="C")
    s.require("D_mean >= 2*d_wire", "a spring cannot be wound so tightly")
    _forces(s)
    _stresses(s)
    _lengths(s)
    _margins(s)


def _forces(s: Sheet) -> None:
    s.step("c", "G*d_wire**4/(8*D_mean**3*coils)", "жорсткість пружини", "Н/мм")
    s.step("P0_nose", "k*P_j2 - c*h", "сила затягування, потрібна для вершини", "Н", "P_0в")
    for side in SIDES:
        name = side.cam("сила затягування, потрібна для точки B")
        s.step(f"P0_{side.key}", f"k*m*{side.key}.j2_B - c*{side.key}.h_B", name, "Н", side.symbol("P_0B"))
    needs = "max(P0_nose, P0_intake, P0_exhaust, 1.5*P_suction, 0.5*c*h)"
    s.step("P0_need", needs, "потрібна сила затягування", "Н", "P″_0")
    s.choice("f0", "1.01*P0_need/c", "попередня деформація", "мм", "f_0", rounding=up(0.1), allowed=(1, 60))
    s.step("f_max", "f0 + h", "повна деформація", "мм")
    s.step("P0", "c*f0", "сила пружини за закритого клапана", "Н", "P_0")
    s.step("P_max", "c*f_max", "сила пружини за відкритого клапана", "Н")


def _stresses(s: Sheet) -> None:
    s.step("M", "P_max*D_mean/2000", "крутний момент у витку", "Н·м", "M_пр")
    s.step("nu", "(index + 0.5)/(index - 0.75)", "коефіцієнт кривини витка")
    s.step("tau_max", "16000*nu*M/(pi*d_wire**3)", "найбільше напруження", "МПа")
    s.check("stress", "tau_max <= tau_allow", "міцності пружини")
    s.step("tau_min", "tau_max*P0/P_max", "найменше напруження", "МПа")
    s.step("tau_a", "(tau_max - tau_min)/2", "амплітуда напружень", "МПа")
    s.step("tau_m", "(tau_max + tau_min)/2", "середнє напруження", "МПа")
    s.step("n_fatigue", "tau_endurance/(tau_a + 0.2*tau_m)", "запас витривалості", symbol="n_τ")
    s.check("fatigue", "n_fatigue >= 1.2", "витривалості пружини")


def _lengths(s: Sheet) -> None:
    s.step("coils_total", "coils + 2", "повна кількість витків", symbol="i_п")
    s.step("L_open", "coils_total*d_wire + coils*gap", "довжина за відкритого клапана", "мм", "L_2")
    s.step("L_closed", "L_open + h", "довжина за закритого клапана", "мм", "L_1")
    s.step("L_free", "L_open + f_max", "довжина у вільному стані", "мм", "L_0")
    s.check("shape", "4 <= index <= 12 and L_free <= 3*D_mean", "технологічності та стійкості пружини")
    s.step("pitch", "d_wire + gap + f_max/coils", "крок витків", "мм", "t_пр")


def _margins(s: Sheet) -> None:
    s.step("k_nose", "P_max/P_j2", "запас сили на вершині", symbol="k_в")
    for side in SIDES:
        at_b = f"(P0 + c*{side.key}.h_B)/(m*{side.key}.j2_B)"
        s.step(f"k_{side.key}", at_b, side.cam("запас сили в точці B"), symbol=side.symbol("k_B"))
    s.step("k_min", "min(k_nose, k_intake, k_exhaust)", "найменший запас сили")
    s.check("margin", "k_min >= k", "безвідривної роботи штовхача")
    s.check("suction", "P0 > P_suction", "щільного закриття випускного клапана")
