"""The yearly effect of an engine with lower mechanical losses. It needs only the engine's power."""

from __future__ import annotations

from notegen.calc import Range, Sheet

_LOSSES = {
    "piston": ("тертя поршня", 40, 1),
    "rings": ("тертя поршневих кілець", 4, 1),
    "bearings": ("тертя в підшипниках", 22, 1),
    "gas": ("газообмін", 20, 0.85),
    "aux": ("привод допоміжних механізмів", 14, 0.9),
}
"""Each loss's share in per cent, and the factor by which the new design is assumed to change it."""
_SMALL_DIFFERENCE = 6


def economy(sheet: Sheet, power: float | str) -> None:
    """`power`, in kW, is the default of `economy.power`: a number, or a formula over the host method's keys."""
    s = sheet.section("economy")
    _losses(s)
    _consumption(s)
    s.choice("power", power, "потужність двигуна", "кВт", "N_e", allowed=(0.5, 500))
    s.choice("load", 0.7, "середній коефіцієнт завантаження", symbol="k_N", allowed=(0.1, 1))
    s.choice("hours", 1000, "річне напрацювання", "год", "T", allowed=(10, 8760))
    s.step("fuel_saved", "delta_g*power*load*hours/1000", "річна економія палива", "кг", "ΔG")
    s.choice("price", 57, "ціна палива", "грн/кг", "Ц", allowed=(1, 500))
    s.choice("engines", 10, "річна програма випуску", symbol="z", allowed=Range(1, 1_000_000, whole=True))
    s.step("effect_unit", "fuel_saved*price", "річний ефект від одного двигуна", "грн", "Е_1")
    s.step("effect", "effect_unit*engines", "річний ефект від усієї програми", "грн", "Е")
    s.check("positive", "effect > 0", "економічної доцільності")


def _losses(s: Sheet) -> None:
    shares, factors, after = (s.section(f"economy.{part}") for part in ("share", "factor", "after"))
    for i, (key, (what, share, factor)) in enumerate(_LOSSES.items(), start=1):
        old = shares.choice(key, share, f"частка втрат на {what}", "%", f"s_{i}", allowed=(0, 100))
        change = factors.choice(key, factor, f"коефіцієнт зміни втрат на {what}", symbol=f"k_{i}", allowed=(0, 3))
        after.step(key, f"{old.key}*{change.key}", what, "%", f"s′_{i}")
    new, old_total = (" + ".join(f"economy.{part}.{key}" for key in _LOSSES) for part in ("after", "share"))
    s.require(old_total + " > 0", "the base engine must have some losses", or_stop=True)
    s.step("loss_ratio", f"({new})/({old_total})", "відносні механічні втрати", symbol="k_м")


def _consumption(s: Sheet) -> None:
    unit = "г/(кВт·год)"
    s.choice("eta_base", 0.82, "механічний ККД базового двигуна", symbol="η_м.б", allowed=(0.6, 0.92))
    s.choice("g_base", 326, "питома витрата палива базового двигуна", unit, "g_e.б", allowed=(180, 500))
    s.choice("k_pi", 1, "коефіцієнт зміни індикаторного тиску", symbol="k_p", allowed=(0.9, 1.2))
    efficiency = "1 - (1 - eta_base)*loss_ratio/k_pi"
    s.step("eta_calc", efficiency, "розрахунковий механічний ККД", symbol="η′_м", digits=_SMALL_DIFFERENCE)
    s.choice("eta_new", "eta_calc", "механічний ККД нового двигуна", symbol="η_м", allowed=(0.6, 0.95))
    s.require("eta_new > 0", "the losses would exceed the engine's whole work")
    s.step(
        "g_new",
        "g_base*eta_base/eta_new",
        "питома витрата палива нового двигуна",
        unit,
        "g_e",
        digits=_SMALL_DIFFERENCE,
    )
    s.step("delta_g", "g_base - g_new", "зниження питомої витрати палива", unit, "Δg_e")
