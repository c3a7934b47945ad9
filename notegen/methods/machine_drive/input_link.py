"""The V-belt or the pair of gears that brings shaft 1 to the speed at which the steps' errors are centred."""

from __future__ import annotations

from notegen.calc import Range, Reading, Sheet, nearest, up
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.machine_drive.drive import Drive, drive_of, first_pinned, is_mill, machine_of, source_speed
from notegen.methods.machine_drive.gearbox.teeth import input_pair
from notegen.methods.machine_drive.handbook import BELT_LENGTHS, BELTS
from notegen.methods.machine_drive.kinematics import ratio_limits

_SECTIONS = {row.text("section"): row.text("section") for row in BELTS}
_PULLEYS = (63, 1000)


def input_link(sheet: Sheet) -> None:
    if drive_of(sheet) is Drive.MAIN:
        _pulleys(sheet.section("belt"))
        _belts(sheet.section("belt"))
        condition = "0 < z_req <= belt.z and belt.z <= 6 and belt.alpha >= 120 and belt.v <= 25 and runs <= 20"
        sheet.check("belt", condition, "працездатності пасової передачі")
        ratio = "0.985*belt.D1/belt.D2"
    else:
        _gears(sheet.section("stage0"))
        ratio = "stage0.z1/stage0.w1"
    sheet.section("kin").step("u_in", ratio, "передавальне відношення вхідної передачі", symbol="u_0")
    sheet.check(
        "input_ratio", "{} <= u_in <= {}".format(*ratio_limits(sheet)), "допустимого відношення вхідної передачі"
    )


def _gears(s: Sheet) -> None:
    pair, inputs = input_pair(s["n_best"] / s[source_speed(s)]), ("kin.n_best", source_speed(s))
    teeth = Range(18, 120, whole=True)
    s.choice("z1", Reading(pair.driver, inputs=inputs), "число зубців ведучого колеса", symbol="z_1", allowed=teeth)
    s.choice("w1", Reading(pair.driven, inputs=inputs), "число зубців веденого колеса", symbol="z_2", allowed=teeth)
    s.step("sum", "z1 + w1", "сума зубців вхідної передачі", symbol="Σz_0")
    s.constant("beta", 0, "кут нахилу зубців", "°")


def _pulleys(s: Sheet) -> None:
    """The belt slips by 1.5 %. The driven pulley is turned to a whole millimetre, not to a standard size."""
    strong_enough = BELTS.first(lambda row: row["N_max_kW"] >= s["motor.power"])
    s.option("section", strong_enough.text("section"), "переріз паса", _SECTIONS, uses=["motor.power"])
    row = BELTS.row(section=s.quantity("section"))
    s.found("D0", row.read("D0"), "рекомендований діаметр меншого шківа", "мм", "D_0")
    s.found("b_p", row.read("b_p"), "розрахункова ширина паса", "мм", "b_р")
    s.found("A", row.read("area"), "площа перерізу паса", "мм²", "A_п")
    driver = "D0" if s["n_best"] <= 0.985 * s["motor.n"] else "D0*n_best/(0.985*motor.n)"
    s.choice("D1", driver, "діаметр ведучого шківа", "мм", "D_1", rounding=up(1), allowed=_PULLEYS)
    s.choice(
        "D2", "0.985*D1*motor.n/n_best", "діаметр веденого шківа", "мм", "D_2", rounding=nearest(1), allowed=_PULLEYS
    )
    if (largest := max(s["D1"], s["D2"])) > _PULLEYS[1]:
        speeds = _(
            "shaft 1 must turn at {shaft:.0f} rpm and the motor at {motor:g}", shaft=s["n_best"], motor=s["motor.n"]
        )
        problem = _(
            "{speeds}, which takes a pulley of {largest:.0f} мм; allowed: up to {most} мм",
            speeds=speeds,
            largest=largest,
            most=_PULLEYS[1],
        )
        raise InputError([Mistake(first_pinned(s, "belt.D1", "kin.drops", "series.Z", "belt.D2"), problem)])


def _belts(s: Sheet) -> None:
    smaller = "D1" if s["D1"] <= s["D2"] else "D2"
    s.step("a0", "1.2*(D1 + D2)", "попередня міжосьова відстань", "мм", "a_0")
    s.step("L_calc", "2*a0 + pi*(D1 + D2)/2 + (D2 - D1)**2/(4*a0)", "розрахункова довжина паса", "мм", "L′")
    s.choice("L", "L_calc", "довжина паса", "мм", rounding=up(BELT_LENGTHS), allowed=BELT_LENGTHS.domain)
    s.step("w", "L - pi*(D1 + D2)/2", "довжина паса без дуг обхвату", "мм")
    s.require("L >= (pi/2 + 1)*(D1 + D2) + (D2 - D1)**2/(2*(D1 + D2))", "the belt is too short for its pulleys")
    s.step("a", "(w + sqrt(w**2 - 2*(D2 - D1)**2))/4", "міжосьова відстань", "мм")
    s.step("alpha", "180 - 57.3*abs(D2 - D1)/a", "кут обхвату меншого шківа", "°")
    s.step("v", "pi*D1*motor.n/60000", "швидкість паса", "м/с")
    s.step("runs", "1000*v/L", "частота пробігів паса", "с⁻¹", "ν")

    stress = f"5.55/runs**0.09 - 6*b_p**1.57/{smaller} - 0.001*v**2"
    s.step("sigma", stress, "допустиме корисне напруження", "МПа", "[σ_t]")
    if s["sigma"] <= 0:
        belt = _(
            "a belt of section {section} at {speed:g} м/с round a pulley of {pulley:g} мм",
            section=s.text("section"),
            speed=s["v"],
            pulley=s[smaller],
        )
        culprit = first_pinned(s, f"belt.{smaller}", "belt.section", "belt.D1", "kin.drops", "series.Z", "belt.D2")
        raise InputError([Mistake(culprit, _("{belt} can carry no load", belt=belt))])
    s.step("N1", "sigma*A*v/1000*(1 - 0.003*(180 - alpha))", "потужність, яку передає один пас", "кВт", "N_1")
    s.constant("k_duty", 1.25 if is_mill(machine_of(s)) else 1.1, "коефіцієнт режиму роботи", symbol="C_р")
    s.constant("k_share", 0.9, "коефіцієнт нерівномірності навантаження пасів", symbol="C_z")
    s.step("z_req", "motor.power*k_duty/(k_share*N1)", "потрібне число пасів", symbol="z′")
    s.choice("z", "z_req", "число пасів", rounding=up(1).within(2), allowed=Range(1, 12, whole=True))
    s.constant("sigma0", 1.5, "напруження від попереднього натягу", "МПа", "σ_0")
    s.step("F", "2*sigma0*A*z*sin(alpha/2)", "сила, що діє на вал", "Н")
