"""The limit sizes, and the cuts that are the heaviest, the fastest and the slowest."""

from __future__ import annotations

from collections.abc import Mapping

from notegen.calc import Row, Sheet, nearest
from notegen.methods.machine_drive.drive import Drive, drive_of, is_drill, is_mill, machine_of
from notegen.methods.machine_drive.handbook import CUTTING_FORCE, CUTTING_SPEED
from notegen.methods.machine_drive.steps import top_step

_EXPONENTS = {"t": "x", "s": "y", "B": "u", "z": "p"}
"""The column that holds each factor's exponent."""
_FASTEST = {
    "turn": {"life": "30", "t": "0.5", "s": "0.1"},
    "drill": {"life": "15", "s": "0.015*D_min"},
    "mill": {"life": "60", "t": "1", "s": "0.1", "B": "0.75*D_min"},
}
_REAMING = {"life": "120", "t": "0.2", "s": "0.1*D_max**0.7"}


def cutting(sheet: Sheet) -> None:
    s, machine = sheet.section("cut"), machine_of(sheet)
    _sizes(s, machine)
    _heaviest_cut(s, machine)
    _speeds(s, machine)
    _forces(s, machine)
    power = "Mk*n/9740" if is_drill(machine) else "Pz*V/61200"
    s.step("power", power, "ефективна потужність різання", "кВт", "N_еф")
    s.choice("eta", 0.8, "попередній ККД привода головного руху", symbol="η′", allowed=(0.7, 0.85))
    s.step("N_motor", "power/eta", "попередня потужність двигуна головного руху", "кВт", "N′_дв")


def _sizes(s: Sheet, machine: Row) -> None:
    what = "фрези" if is_mill(machine) else "свердла" if is_drill(machine) else "заготовки"
    s.choice("D_max", _linear(0, machine["k_dmax"]), f"найбільший діаметр {what}", "мм", allowed=(5, 800))
    s.choice("D_min", _linear(0, machine["k_dmin"]), f"найменший діаметр {what}", "мм", allowed=(1, 400))
    s.require("D_min < D_max", "the least diameter must be below the greatest")
    journal = _linear(machine["dsp0"], machine["dsp1"])
    s.section("spindle").choice(
        "d", journal, "діаметр шийки шпинделя", "мм", "d_шп", rounding=nearest(5), allowed=(20, 200)
    )
    if drive_of(s) is Drive.MAIN:
        s.require("high*spindle.d <= 3.6e5", "the spindle is too fast for its diameter")


def _linear(constant: float, slope: float) -> str:
    return (f"{constant:g} + " if constant else "") + ("size" if slope == 1 else f"{slope:g}*size")


def _conditions(machine: Row) -> dict[str, tuple[str, str, str]]:
    """The name, unit and symbol of each condition of a cut."""
    return {
        "life": ("стійкість інструмента", "хв", "T"),
        "t": ("глибина різання", "мм", "t"),
        "s": ("подача на зуб", "мм/зуб", "s_z") if is_mill(machine) else ("подача", "мм/об", "s"),
        "B": ("ширина фрезерування", "мм", "B_ф"),
        "z": ("число зубців фрези", "", "z_ф"),
    }


def _heaviest_cut(s: Sheet, machine: Row) -> None:
    named = _conditions(machine)
    s.choice("t", _linear(machine["t0"], machine["t1"]), *named["t"], allowed=(0.1, 60))
    feed = "0.15" if is_mill(machine) else "0.035*D_max**0.7" if is_drill(machine) else "t/6"
    if drive_of(s) is Drive.PER_TURN and not s["step1.std"] <= s.evaluate(feed) <= s[top_step(s)]:
        feed = f"max({feed}, step1.std)" if s.evaluate(feed) < s["step1.std"] else f"min({feed}, {top_step(s)})"
    s.choice("s", feed, *named["s"], allowed=(0.01, 8))
    s.choice(
        "life",
        "180" if is_mill(machine) else "2*D_max" if is_drill(machine) else "60",
        *named["life"],
        allowed=(5, 600),
    )
    if is_mill(machine):
        s.choice("B", "0.75*D_max", *named["B"], allowed=(2, 600))
        s.choice("z", f"{machine['k_teeth']:g}*sqrt(D_max)", *named["z"], rounding=nearest(1), allowed=(2, 80))


def _speeds(s: Sheet, machine: Row) -> None:
    s.step("V", _speed(s, machine, "heavy", "D_max"), "швидкість найважчого режиму", "м/хв")
    fast = _regime(s, machine, "fast", _FASTEST["mill" if is_mill(machine) else machine.text("family")])
    if is_mill(machine):
        fast.step("z", f"{machine['k_teeth']:g}*sqrt(D_min)", *_conditions(machine)["z"], rounding=nearest(1))
    s.step("V_max", _speed(fast, machine, "fast", "D_min"), "найбільша швидкість різання", "м/хв")
    slowest = _speed(_regime(s, machine, "slow", _REAMING), machine, "slow", "D_max") if is_drill(machine) else "V"
    s.step("V_min", slowest, "найменша швидкість різання", "м/хв")

    s.step("n_max", "1000*V_max/(pi*D_min)", "найбільша потрібна частота обертання", "хв⁻¹", "n′_max")
    s.step("n_min", "1000*V_min/(pi*D_max)", "найменша потрібна частота обертання", "хв⁻¹", "n′_min")
    s.step("n", "1000*V/(pi*D_max)", "частота обертання найважчого режиму", "хв⁻¹")


def _regime(sheet: Sheet, machine: Row, regime: str, conditions: Mapping[str, str]) -> Sheet:
    s = sheet.section(f"cut.{regime}")
    for key, formula in conditions.items():
        s.step(key, formula, *_conditions(machine)[key])
    return s


def _speed(s: Sheet, machine: Row, regime: str, diameter: str) -> str:
    """Declares the handbook's constants on the regime's sheet, and returns its formula."""
    row = CUTTING_SPEED.row(family=machine.text("family"), regime=regime)
    constant = s.found("Cv", row.read("Cv"), "стала швидкості різання", symbol="C_v")
    correction = s.found("Kv", row.read("Kv"), "поправка на матеріал заготовки та інструмента", symbol="K_v")
    below = {"life": "m", **_EXPONENTS}
    return f"{constant.key}{_powers(s, row, {diameter: 'q'})}*{correction.key}/({_powers(s, row, below)[1:]})"


def _powers(s: Sheet, row: Row, columns: Mapping[str, str]) -> str:
    """`*t**0.9*s**0.75`, less the factors with a zero exponent."""
    powers = ((s.quantity(name).key, row[column]) for name, column in columns.items() if row[column])
    return "".join(f"*{key}" if exponent == 1 else f"*{key}**{exponent:g}" for key, exponent in powers)


def _forces(s: Sheet, machine: Row) -> None:
    names = {
        "Pz": ("головна складова сили різання", "Н", "P_z"),
        "Px": ("осьова сила різання" if is_drill(machine) else "складова сили різання в напрямку подачі", "Н", "P_x"),
        "Py": ("бічна складова сили різання", "Н", "P_y"),
        "Pn": ("складова, що притискає вузол до напрямних", "Н", "P_n"),
        "Mk": ("крутний момент на свердлі", "Н·м", "M_св"),
    }
    for row in CUTTING_FORCE.where(family=machine.text("family")):
        key = row.text("quantity")
        s.found(f"C_{key}", row.read("C"), "довідкова стала", symbol="C_M" if key == "Mk" else f"C_{key[1]}")
        s.step(key, f"10*C_{key}{_powers(s, row, {**_EXPONENTS, 'D_max': 'q'})}", *names[key])
    if is_mill(machine):
        for key, share in (("Px", "r_feed"), ("Py", "r_side"), ("Pn", "r_press")):
            s.step(key, f"{machine[share]:g}*Pz", *names[key])
    elif not is_drill(machine):
        s.step("Pn", "Pz", *names["Pn"])
