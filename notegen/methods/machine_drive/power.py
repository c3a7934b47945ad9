"""Efficiency, torques and diameters along the drive, and the main motor."""

from __future__ import annotations

from statistics import fmean

from notegen.calc import Sheet, up
from notegen.methods.machine_drive.drive import Drive, drive_of, is_mill, machine_of, numeral
from notegen.methods.machine_drive.handbook import DIAMETERS, MOTORS
from notegen.methods.machine_drive.kinematics import gearbox_of, loading_of
from notegen.methods.machine_drive.steps import last_step
from notegen.notation.symbols import roman_index

_MOTOR_NAMES = {row.text("name"): row.text("name") for row in MOTORS}


def torques(sheet: Sheet) -> None:
    box = gearbox_of(sheet)
    _efficiencies_and_speeds(sheet)
    sheet.section("shafts").choice("tau", 25, "допустиме напруження кручення", "МПа", "[τ]", allowed=(20, 30))
    if drive_of(sheet) is Drive.MAIN:
        _heaviest_real_cut(sheet.section("power"))
        _main_motor(sheet)
    else:
        _shafts(sheet)
        sheet.section("power").step("eta", f"shaft{box.shafts[-1]}.eta*eta_t", "ККД привода", symbol="η_пр")
    if drive_of(sheet) is Drive.PER_MINUTE:
        sheet.check("motor", "motor.power >= feed.N", "достатньої потужності двигуна")
    sheet.check(
        "torsion", " and ".join(f"shaft{k}.d >= shaft{k}.d_req" for k in box.shafts), "міцності валів на кручення"
    )


def adopt_motor(sheet: Sheet, default: str, needed: str) -> None:
    s = sheet.section("motor")
    s.option("type", default, "електродвигун", _MOTOR_NAMES, uses=[needed])
    row = MOTORS.row(name=s.quantity("type"))
    s.found("power", row.read("P_kW"), "потужність двигуна", "кВт", "N_дв")
    s.found("n", row.read("n_rpm"), "частота обертання двигуна", "хв⁻¹", "n_дв")


def _efficiencies_and_speeds(sheet: Sheet) -> None:
    loading, s = loading_of(sheet), sheet.section("power")
    s.constant("eta_belt", 0.97, "ККД клинопасової передачі", symbol="η_пас")
    s.constant("eta_spur", 0.99, "ККД прямозубої передачі", symbol="η_з")
    s.constant("eta_helical", 0.965, "ККД косозубої передачі з муфтою", symbol="η_кос")
    s.constant("eta_bearing", 0.997, "ККД підшипника кочення", symbol="η_під")
    for k in loading.box.stages:
        sheet.section(f"stage{k}").choice("beta", 0, "кут нахилу зубців", "°", allowed=(0, 30))

    link = "eta_belt" if loading.is_main else "eta_spur"
    for k in loading.box.shafts:
        s, index = sheet.section(f"shaft{k}"), roman_index(k)
        if k > 1:
            link = f"shaft{k - 1}.eta*{'eta_helical' if s[f'stage{k - 1}.beta'] else 'eta_spur'}"
        level = loading.box.base(k) + loading.of_shaft(k)
        s.step("eta", f"{link}*eta_bearing**2", f"ККД ланцюга до вала {numeral(k)}", symbol=f"η_{index}")
        s.found(
            "level",
            level,
            f"число інтервалів до розрахункової частоти вала {numeral(k)}",
            "",
            f"h_{index}",
            uses=["drops"],
        )
        s.step("n", "n_out*f**level", f"розрахункова частота обертання вала {numeral(k)}", "хв⁻¹", f"n_р{index}")


def _shafts(sheet: Sheet) -> None:
    """A diameter is that of the bearing seat, and the least inner diameter of the splines."""
    drive, last = drive_of(sheet), gearbox_of(sheet).shafts[-1]
    for k in reversed(range(1, last + 1)) if drive is Drive.PER_TURN else range(1, last + 1):
        s, index, torque = sheet.section(f"shaft{k}"), roman_index(k), "9550*motor.power*eta/n"
        if drive is Drive.PER_TURN:  # with no motor of its own, it is loaded from the slide
            torque = "Q*lead/(2000*pi*eta_t)" if k == last else f"shaft{last}.T*shaft{last}.n*eta/(n*shaft{last}.eta)"
        least = "15" if drive is not Drive.MAIN else "0.8*spindle.d" if k == last else "20"
        s.step("T", torque, f"крутний момент на валу {numeral(k)}", "Н·м", f"M_{index}")
        s.step("d_req", "(1000*T/(0.2*tau))**(1/3)", f"розрахунковий діаметр вала {numeral(k)}", "мм", f"d′_{index}")
        rule, name = f"max(d_req, {least})", f"діаметр вала {numeral(k)}"
        s.choice("d", rule, name, "мм", f"d_{index}", rounding=up(DIAMETERS), allowed=DIAMETERS.domain)


def _heaviest_real_cut(s: Sheet) -> None:
    """The heaviest cut on a step that the drive has and that may take full power."""
    box = gearbox_of(s)
    step = int(max(s["j_design"], last_step(s, s["cut.n"])))
    s.found("j_cut", step, "ступінь найважчого режиму", symbol="j", uses=("j_design", "cut.n"))
    s.borrow("n_cut", f"step{step}.std", "n_j", "частота обертання шпинделя")
    s.step("D_cut", "min(D_max, 1000*cut.V/(pi*n_cut))", "діаметр оброблення", "мм", "D_о")
    s.step("V_cut", "pi*D_cut*n_cut/1000", "фактична швидкість різання", "м/хв", "V_ф")
    s.step("N_cut", "cut.power*V_cut/cut.V", "фактична потужність різання", "кВт", "N_р")
    take_off = "" if is_mill(machine_of(s)) else "0.96*"
    s.step("eta_calc", f"{take_off}shaft{box.shafts[-1]}.eta", "розрахунковий ККД", symbol="η_р")
    speeds = " + ".join(f"f**{box.base(k) + box.height(k, step)}" for k in box.stages)
    s.step("n_sum", f"n_out*({speeds})", "сума частот обертання проміжних валів", "хв⁻¹", "Σn")
    s.choice("k_load", 0.9, "коефіцієнт, що враховує допустиме перевантаження двигуна", "", "k_дв", allowed=(0.8, 1))


def _main_motor(sheet: Sheet) -> None:
    """A larger motor needs thicker shafts, which lose more when idling; so each is worked through."""
    weaker = ""
    for name in _MOTOR_NAMES:
        if (trial := sheet.trial(_with_motor, name)).ok:
            break
        weaker = name if trial["motor.power"] >= trial["power.N_req"] else ""
    _with_motor(sheet, name)
    sheet.require("motor.power > power.N_idle", "the motor cannot even turn the idle drive")
    if weaker and weaker != name and not sheet.quantity("motor.type").pinned:
        sheet.section("motor").found("rejected", weaker, "двигун, відхилений за умовою ККД", uses=["power.eta"])


def _with_motor(sheet: Sheet, name: str) -> None:
    adopt_motor(sheet, name, "power.N_cut")
    _shafts(sheet)
    s = sheet.section("power")
    shafts = [s.quantity(f"shaft{k}.d") for k in gearbox_of(s).stages]
    mean = fmean(shaft.default for shaft in shafts if isinstance(shaft.default, int | float))
    needs = [f"shaft{k}.d_req" for k in gearbox_of(s).stages]
    s.found("d_mean", mean, "середній діаметр шийок проміжних валів", "мм", "d_сер", uses=needs)
    s.step("N_idle", "4e-6*d_mean*(n_sum + 1.5*spindle.d/d_mean*n_cut)", "потужність холостого ходу", "кВт", "N_х")
    s.step("N_req", "k_load*(N_cut/eta_calc + N_idle)", "потрібна потужність двигуна", "кВт", "N_потр")
    s.step("eta", "eta_calc*(1 - N_idle/motor.power)", "ККД верстата", symbol="η_в")
    sheet.check("motor", "motor.power >= power.N_req", "достатньої потужності двигуна")
    sheet.check("efficiency", "power.eta >= 0.7", "економічності привода")
