"""Chapter 9: the shaft's end, stiffness and strength.

Along it lie bearing A, `l_a`, the middle of the core, `l_b`, bearing B, `l_c` and the middle of the free end. It has
the bearings' bore for `y_1` from each of their centres, and the core's between.
"""

from __future__ import annotations

from typing import NamedTuple

from notegen.calc import Reading, Sheet, nearest, up
from notegen.methods.induction_motor import bearings
from notegen.methods.induction_motor.handbook import SHAFT_ENDS, frame_of


class _Drive(NamedTuple):
    name: str
    force_factor: float
    radius: float
    """In diameters of the shaft's end."""
    mass: str


_DRIVES = {
    "gear": _Drive("зубчаста передача", 1.09, 2.5, "1.6e-4"),
    "belt": _Drive("клинопасова передача", 1.8, 3, "1.6e-4"),
    "coupling": _Drive("пружна муфта", 0.3, 1.6, "0.8e-4"),
}


def shaft(sheet: Sheet) -> None:
    """The bearings set the span, so each is worked through with the whole shaft."""

    def with_bearing(sheet: Sheet, name: str) -> None:
        bearings.adopt(sheet, name)
        s = sheet.section("shaft")
        _lengths(s)
        _deflection(s)
        _critical_speed(s)
        _strength(s)
        bearings.loads(sheet)

    _end(sheet.section("shaft"))
    _drive(sheet.section("shaft"))
    names = bearings.fitting(sheet)
    with_bearing(
        sheet, next((name for name in names if sheet.trial(with_bearing, name).passes("bearing.capacity")), names[-1])
    )


def _end(s: Sheet) -> None:
    usual, torque = frame_of(s)["d_end"], s.quantity("perf.M_N")
    strong = SHAFT_ENDS.first(lambda row: row["d"] >= usual and row["M_max"] >= torque.number, torque).read("d")
    end = SHAFT_ENDS.row(
        d=s.choice("d_end", strong, "діаметр кінця вала", "мм", "d_в", allowed=SHAFT_ENDS.series("d").domain)
    )
    s.found("l_end", end.read("l"), "довжина кінця вала", "мм", "l_кв")
    s.found("b_key", end.read("b_key"), "ширина шпонки", "мм", "b_шп")
    s.found("h_key", end.read("h_key"), "висота шпонки", "мм", "h_шп")
    s.found("t_key", end.read("t_key"), "глибина шпонкового паза", "мм", "t_шп")


def _drive(s: Sheet) -> None:
    drive = _DRIVES[s.option("drive", "gear", "з’єднання з механізмом", {key: d.name for key, d in _DRIVES.items()})]
    factor = Reading(drive.force_factor, inputs=("shaft.drive",))
    s.choice("k_dr", factor, "коефіцієнт поперечної сили передачі", symbol="k_пер", allowed=(0.2, 3))
    s.choice("r_dr", f"{drive.radius}*d_end", "радіус, на якому прикладено силу", "мм", "r_пер", rounding=nearest(1))
    s.choice("m_dr", f"{drive.mass}*d_end**3", "маса деталі на кінці вала", "кг", "m_пер")
    s.choice("k_ov", 2, "коефіцієнт перевантаження", symbol="k_пв", allowed=(1.5, 3))
    s.choice("sigma_y", 350, "границя текучості сталі 45", "МПа", "σ_т", allowed=(200, 900))
    s.constant("E", 2.06e5, "модуль пружності сталі", "МПа")


def _lengths(s: Sheet) -> None:
    s.check("steps", "d_end < bore < d_ri", "ступінчастої форми вала")
    s.choice("span", "l + 2*l_oh + width + 0.2*h", "відстань між опорами", "мм", "L", rounding=up(1))
    s.choice("l_a", "span/2", "відстань від опори A до середини осердя", "мм", "a")
    s.step("l_b", "span - l_a", "відстань від середини осердя до опори B", "мм", "b")
    s.choice("z", "l_end/2", "відстань від сили передачі до уступу", "мм")
    s.step("neck", "0.22*h", "відстань від уступу до підшипника", "мм", "l_у", rounding=nearest(1))
    s.choice("l_c", "z + width/2 + neck", "відстань від сили передачі до опори B", "мм", "c")
    s.require("l_c >= z + width/2", "the shoulder must lie outside the bearing")
    s.step("y_1", "width/2", "довжина шийки від середини підшипника", "мм")
    s.require("l_a > l/2 + y_1 and span - l_a > l/2 + y_1", "the core does not fit between the bearings", or_stop=True)

    s.step("J_1", "pi*bore**4/64", "момент інерції перерізу шийки", "мм⁴")
    s.step("J_2", "pi*d_ri**4/64", "момент інерції перерізу під осердям", "мм⁴")
    s.step("S_a", "y_1**3/J_1 + (l_a**3 - y_1**3)/J_2", "податливість частини вала з боку опори A", "мм⁻¹")
    s.step("S_b", "y_1**3/J_1 + (l_b**3 - y_1**3)/J_2", "податливість частини вала з боку опори B", "мм⁻¹")
    s.step("S_0", "y_1**2/J_1 + (l_b**2 - y_1**2)/J_2", "податливість від навантаження консолі", "мм⁻²")


def _deflection(s: Sheet) -> None:
    """An eccentric rotor is pulled towards the stator, which bends the shaft further."""
    from_drive = "F_dr*l_c*((1.5*span*S_0 - S_b)*l_a + S_a*l_b)/(3*E*span**2)"
    s.step("G_r", "64e-6*d_r**2*l", "вага ротора з обмоткою і частиною вала", "Н")
    s.step("f_g", "G_r*(S_b*l_a**2 + S_a*l_b**2)/(3*E*span**2)", "прогин від ваги ротора", "мм")
    s.step("F_dr", "1000*k_dr*M_N/r_dr", "поперечна сила передачі", "Н", "F_пер")
    s.step("f_F", from_drive, "прогин від сили передачі", "мм")
    s.step("e_0", f"{0.15 if s['delta'] < 0.5 else 0.1}*delta + f_g + f_F", "початковий ексцентриситет", "мм")
    s.step("T_0", f"{0.1 if s['p'] == 1 else 0.15}*d_r*l*e_0/delta", "сила однобічного магнітного тяжіння", "Н")
    s.step("f_m0", "f_g*T_0/G_r", "прогин від сили магнітного тяжіння", "мм")
    s.step("k_m", "f_m0/e_0", "відношення цього прогину до ексцентриситету")
    s.require("k_m < 1", "the magnetic pull would draw the rotor onto the stator", or_stop=True)
    s.step("f_m", "f_m0/(1 - k_m)", "усталений прогин від магнітного тяжіння", "мм")
    s.step("f_sum", "f_g + f_F + f_m", "сумарний прогин", "мм", "f_Σ")
    s.check("deflection", "f_sum <= 0.1*delta", "жорсткості вала")


def _critical_speed(s: Sheet) -> None:
    s.step("G_dr", "9.81*m_dr", "вага деталі на кінці вала", "Н", "G_пер")
    s.step("f_w", "f_F*G_dr/F_dr", "прогин від ваги деталі на кінці вала", "мм", "f_пер")
    s.step("n_cr", "950*sqrt((1 - k_m)/(f_g + f_w))", "критична частота обертання", "хв⁻¹", "n_кр")
    s.check("critical", "n_cr >= 1.3*n_s", "віддаленості від резонансу")


def _strength(s: Sheet) -> None:
    s.step("M_b", "k_ov*(F_dr + G_dr)*z/1000", "згинальний момент біля уступу", "Н·м", "M_зг")
    s.step("M_t", "k_ov*M_N", "крутний момент", "Н·м", "M_к")
    s.step("W", "0.1*(d_end - t_key)**3", "момент опору перерізу зі шпонковим пазом", "мм³")
    s.step("sigma", "1000*hypot(M_b, M_t)/W", "зведене напруження", "МПа")
    s.check("strength", "sigma <= 0.7*sigma_y", "міцності вала")
