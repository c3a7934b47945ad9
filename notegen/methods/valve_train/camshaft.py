"""The forces on a cam, its contact stresses, and the camshaft's deflection and torsion."""

from __future__ import annotations

from notegen.calc import Reading, Sheet, nearest, up
from notegen.methods.valve_train.sides import SIDES, both_sides


def cam_loads(sheet: Sheet) -> None:
    """The torque is an upper estimate: it puts the greatest force on the greatest arm."""
    for s, side in both_sides(sheet):
        s.step("P_j1", "m*j1", side.valve("сила інерції на початку підйому"), "Н", side.symbol("P_j1"))
        s.step("M", "(P_max + P_j1)*arm/1000", side.cam("момент опору"), "Н·м", side.symbol("M"))
    sheet.section("cam").step("M", "max(intake.M, exhaust.M)", "найбільший момент на кулачку", "Н·м", "M_max")
    sheet.section("gas").choice("p_open", 0.6, "тиск у циліндрі на початку випуску", "МПа", "p", allowed=(0.3, 0.8))
    s = sheet.section("camshaft")
    s.step("P_gas", "pi*exhaust.d_head**2/4*(p_open - p_exhaust)", "сила тиску газів на випускний клапан", "Н", "P_газ")
    s.step("P", "P0 + max(exhaust.P_j1 + P_gas, intake.P_j1)", "найбільша сила на кулачку", "Н", "P_т")


def contact(sheet: Sheet) -> None:
    s, flank = sheet.section("cam"), min((f"{side.key}.r1" for side in SIDES), key=sheet.__getitem__)
    s.choice("width", "max(8, 0.19*D)", "ширина кулачка", "мм", "b", rounding=up(1), allowed=(6, 35))
    s.step(
        "P_nose", "P_max - P_j2" if s["P_max"] >= s["P_j2"] else "max(0, P_max - P_j2)", "сила на вершині", "Н", "P_в"
    )
    places = {
        "nose": ("P_nose", "r2", "на вершині", "σ_в"),
        "idle": ("P_max", "r2", "на вершині за малої частоти обертання", "σ_в0"),
        "flank": ("camshaft.P", flank, "на бічній дузі", "σ_б"),
    }
    for place, (force, radius, where, symbol) in places.items():
        s.step(
            f"sigma_{place}", f"0.418*sqrt({force}*E/(width*{radius}))", f"контактне напруження {where}", "МПа", symbol
        )
    s.choice("sigma_allow", 600, "допустиме контактне напруження", "МПа", "[σ]", allowed=(400, 1200))
    s.check("contact", " and ".join(f"sigma_{place} <= sigma_allow" for place in places), "контактної міцності кулачка")


def shaft(sheet: Sheet) -> None:
    s = sheet.section("camshaft")
    s.choice("d", "1.3*r0", "діаметр розподільного вала", "мм", "d_в", rounding=nearest(1), allowed=(5, 80))
    s.choice("span", "1.6*D", "відстань між опорами", "мм", "l", rounding=nearest(1), allowed=(40, 300))
    s.choice("l1", "0.39*span", "відстань від опори до кулачка", "мм", "l_1", rounding=nearest(1), allowed=(10, 200))
    s.require("l1 < span", "the cam must lie between the supports")
    s.check("size", "d <= 2*r_back - 1", "виступання кулачка над валом")

    s.step("f", "6.8*count*P*l1**2*(span - l1)**2/(E*span*d**4)", "прогин вала", "мм")
    s.choice("f_allow", 0.1, "допустимий прогин", "мм", "[f]", allowed=(0.02, 0.1))
    s.check("deflection", "f <= f_allow", "жорсткості розподільного вала")

    cylinders = s.quantity("cylinders")
    overlap = Reading(1 if cylinders.number <= 2 else 1.3 if cylinders.number <= 4 else 1.6, inputs=(cylinders.key,))
    s.choice("k_overlap", overlap, "коефіцієнт одночасної роботи кулачків", symbol="k_ц", allowed=(1, 3))
    s.step("M", "k_overlap*count*cam.M", "крутний момент на розподільному валу", "Н·м", "M_в")
    s.step("tau", "16000*M/(pi*d**3)", "напруження кручення", "МПа", "τ_в")
    s.choice("tau_allow", 120, "допустиме напруження кручення", "МПа", "[τ]_в", allowed=(50, 150))
    s.check("torsion", "tau <= tau_allow", "міцності розподільного вала")
