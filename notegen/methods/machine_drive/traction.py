"""What the gearbox drives: the spindle itself, or the rack or screw that pulls the slide."""

from __future__ import annotations

from notegen.calc import Reading, Row, Sheet, down, up
from notegen.calc.rounding import MOST_DIGITS
from notegen.methods.machine_drive.drive import Drive, drive_of, is_drill, is_mill, machine_of
from notegen.methods.machine_drive.handbook import MODULES_FROM_2, MOTORS, SCREWS, WORM_RATIOS
from notegen.methods.machine_drive.power import adopt_motor
from notegen.methods.machine_drive.steps import top_step


def traction(sheet: Sheet) -> None:
    s, drive = sheet.section("feed"), drive_of(sheet)
    output_speed = "step1.std"
    if drive is not Drive.MAIN:
        _force_and_power(s, machine_of(s), drive)
        s.constant("rho", 5.5, "кут тертя", "°")
    if drive is Drive.PER_TURN:
        _rack(sheet)
        s.choice("n_spindle", 500, "умовна частота обертання шпинделя", "хв⁻¹", "n_шп", allowed=(100, 1500))
        output_speed = "step1.std*n_spindle/lead"
    elif drive is Drive.PER_MINUTE:
        adopt_motor(sheet, MOTORS.first(lambda row: row["P_kW"] >= s["N"]).text("name"), "feed.N")
        _screw(sheet)
        output_speed = "step1.std/lead"
    name = "найменша частота обертання вихідного вала"
    s.section("kin").step("n_out", output_speed, name, "хв⁻¹", "n_вих", digits=6)


def _force_and_power(s: Sheet, machine: Row, drive: Drive) -> None:
    s.found("f_q", machine.read("f_q"), "зведений коефіцієнт тертя в напрямних", symbol="f")
    if is_drill(machine):
        force = "(1 + 0.5*f_q)*Px + f_q*2000*Mk/spindle.d"
    else:
        s.found("k_q", machine.read("k_q"), "коефіцієнт, що враховує перекидний момент", symbol="k")
        side = {0: "", 1: " + Py"}.get(int(machine["c_side"]), f" + {machine['c_side']:g}*Py")
        force = f"k_q*Px + f_q*({'Pn' if is_mill(machine) else 'Pz'}{side} + 9.81*mass)"
    speed = "cut.s*cut.n" if drive is Drive.PER_TURN else f"step{s['j_design']:g}.std"
    s.step("Q", force, "тягова сила", "Н")
    s.step("v", speed, "швидкість подачі", "мм/хв", "V_s")
    s.choice("eta", 0.175, "попередній ККД ланцюга подач", symbol="η_п", allowed=(0.15, 0.2))
    s.step("N", "Q*v/(6e7*eta)", "потужність, потрібна для подачі", "кВт", "N_п")


def _rack(sheet: Sheet) -> None:
    """The rack's pinion has a profile shift of +0.25 and is 12 modules wide. A worm pair slows it down."""
    s = sheet.section("rack")
    s.constant("z", 16, "число зубців рейкової шестерні", symbol="z_р")
    s.constant("y", 0.46, "коефіцієнт форми зубця")
    s.constant("psi", 12, "коефіцієнт ширини вінця", symbol="ψ_m")
    s.step("sigma", "1.2*gear.sigma_bend*k_grind*k_life", "допустиме напруження згину", "МПа", "[σ]_з")
    s.step("m_req", "sqrt(Q*k_over/(y*psi*sigma))", "потрібний модуль рейки", "мм", "m′_р")
    s.choice("m", "m_req", "модуль рейки", "мм", "m_р", rounding=up(MODULES_FROM_2), allowed=MODULES_FROM_2.domain)
    s.step("travel", "pi*m*z", "хід за оберт рейкової шестерні", "мм", "t_р", digits=MOST_DIGITS)
    sheet.check("traction", "rack.m >= rack.m_req", "міцності рейкової передачі")

    s, name = sheet.section("worm"), "передавальне число черв’ячної пари"
    ratio = s.choice(
        "i", f"travel/{top_step(s)}", name, "", "i_ч", rounding=down(WORM_RATIOS), allowed=WORM_RATIOS.domain
    )
    s.found(
        "z1",
        4 if ratio.number <= 12.5 else 2 if ratio.number <= 25 else 1,
        "число заходів черв’яка",
        "",
        "z_ч",
        uses=["i"],
    )
    s.step("z2", "z1*i", "число зубців черв’ячного колеса", symbol="z_к")
    _lead(sheet, "travel/worm.i", lead_angle="atan(worm.z1/10)", rack_efficiency="0.99*")


def _screw(sheet: Sheet) -> None:
    """A trapezoidal thread, in a nut two diameters long."""
    s = sheet.section("screw")
    s.constant("psi_h", 0.5, "коефіцієнт висоти різі")
    s.constant("psi_H", 2, "відносна довжина гайки")
    s.constant("p", 8, "допустимий тиск у різі", "МПа", "[p]")
    needed = s.step("d2_req", "sqrt(Q/(pi*psi_h*psi_H*p))", "потрібний середній діаметр різі", "мм", "d′_2")
    least = next((d for d in SCREWS.values if d - _pitch(d) / 2 >= needed.number), SCREWS.values[-1])
    screw = s.choice("d", Reading(least, inputs=(needed.key,)), "діаметр гвинта", "мм", "d_г", allowed=SCREWS.domain)
    s.found("P", _pitch(screw.number), "крок різі", "мм", uses=["d"])
    s.step("d2", "d - P/2", "середній діаметр різі", "мм", "d_2")
    sheet.check("traction", "screw.d2 >= screw.d2_req", "зносостійкості ходового гвинта")
    _lead(sheet, "screw.P", lead_angle="atan(screw.P/(pi*screw.d2))")


def _pitch(diameter: float) -> float:
    return 6 if diameter <= 40 else 8


def _lead(sheet: Sheet, lead: str, lead_angle: str, rack_efficiency: str = "") -> None:
    s = sheet.section("feed")
    s.step("lead", lead, "хід за оберт вихідного вала коробки", "мм", "t_х", digits=MOST_DIGITS)
    s.step("gamma", lead_angle, "кут підйому витка", "°")
    s.step("eta_t", f"{rack_efficiency}tan(gamma)/tan(gamma + rho)", "ККД тягового пристрою", symbol="η_т")
