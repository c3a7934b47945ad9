"""The geometric series of speeds or feeds, and how near the real drive comes to it."""

from __future__ import annotations

import math

from notegen.calc import Range, Reading, Scope, Sheet, nearest
from notegen.calc.rounding import MOST_DIGITS, denoise
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.machine_drive.drive import Drive, drive_of, is_drill, machine_of
from notegen.methods.machine_drive.handbook import R40
from notegen.methods.machine_drive.kinematics import gearbox_of

_PLACES = {1.26: 4, 1.41: 6, 1.58: 8}
_COUNTS = Range(4, 36, whole=True)


def preferred_number(place: int) -> float:
    """The term of R40 so many places above 1."""
    decade, within = divmod(place, 40)
    return denoise(R40.values[within] * 10.0**decade)


def series(sheet: Sheet) -> None:
    """Two limits and φ over-determine it: it keeps φ and the lower limit, and ends on the term nearest the upper."""
    s, drive = sheet.section("series"), drive_of(sheet)
    s.found("places", _PLACES[s["phi"]], "крок у ряду R40", symbol="Δk", uses=["phi"])
    s.step("f", "10**(places/40)", "точне значення знаменника ряду", symbol="φ_0", digits=MOST_DIGITS)
    s.step("range", "high/low", "діапазон регулювання", symbol="R")
    s.step("Z_calc", "1 + lg(range)/lg(f)", "розрахункове число ступенів", symbol="Z′")
    s.step("k1", "40*lg(low)", "номер нижньої межі в ряду R40", symbol="k_н", rounding=nearest(1))
    s.step("k2", "40*lg(high)", "номер верхньої межі в ряду R40", symbol="k_в", rounding=nearest(1))
    count = s.choice("Z", "1 + (k2 - k1)/places", "число ступенів", rounding=nearest(1), allowed=_COUNTS).number
    if not _COUNTS.low <= count <= _COUNTS.high:
        raise InputError([Mistake("phi", _("the series would have {count:g} steps; allowed: 4 to 36", count=count))])
    s.step("miss", "abs(k1 + places*(Z - 1) - k2)", "відстань останнього ступеня від верхньої межі", symbol="δk")
    sheet.check("range", "series.miss <= series.places/2", "охоплення заданого діапазону")

    for j in steps_of(s):
        term = Reading(preferred_number(int(s["k1"] + s["places"] * (j - 1))), inputs=("series.k1", "series.places"))
        s.section(f"step{j}").found("std", term, f"стандартне значення ступеня {j}", drive.unit, f"{drive.letter}_{j}")
    s.step("dev_low", "(step1.std - low)/low*100", "відхилення нижньої межі", "%", "δ_н")
    s.step("dev_high", f"({top_step(s)} - high)/high*100", "відхилення верхньої межі", "%", "δ_в")
    s.step("tol", "10*(phi - 1)", "допустима похибка", "%", "[Δ]")


def steps_of(s: Scope) -> range:
    return range(1, int(s["series.Z"]) + 1)


def top_step(s: Scope) -> str:
    return f"step{steps_of(s)[-1]}.std"


def last_step(s: Scope, limit: float) -> int:
    """The highest step that is not above a limit, or the first."""
    return max((j for j in steps_of(s) if s[f"step{j}.std"] <= limit), default=1)


def design_step(sheet: Sheet) -> None:
    """The drive carries constant torque below this step, and constant power above it."""
    s, drive, name = sheet.section("power"), drive_of(sheet), "розрахунковий ступінь"
    any_step = Range(1, s["series.Z"], whole=True)
    if drive is Drive.PER_TURN:
        s.borrow("j_design", "series.Z", "j_р", name)
    elif drive is Drive.MAIN:
        share = f"series.Z/{4 if is_drill(machine_of(s)) else 3}"
        s.choice("j_design", share, name, symbol="j_р", rounding=nearest(1), allowed=any_step)
    else:
        fastest = s.step("S_full", "2.5*size", "найбільша подача з повним навантаженням", drive.unit, "S_п")
        s.choice(
            "j_design", Reading(last_step(s, fastest.number), inputs=(fastest.key,)), name, "", "j_р", allowed=any_step
        )


def real_steps(sheet: Sheet) -> None:
    """The balance equation of each step, from the source of motion to the spindle or the slide."""
    drive, box = drive_of(sheet), gearbox_of(sheet)
    start, end = {
        Drive.MAIN: ("motor.n*0.985*(belt.D1/belt.D2)", ""),
        Drive.PER_TURN: ("1*(stage0.z1/stage0.w1)", "*(worm.z1/worm.z2)*pi*rack.m*rack.z"),
        Drive.PER_MINUTE: ("motor.n*(stage0.z1/stage0.w1)", "*screw.P"),
    }[drive]
    for j in steps_of(sheet):
        s = sheet.section(f"step{j}")
        pairs = "".join(f"*(stage{k}.z{i}/stage{k}.w{i})" for k, i in enumerate(box.path(j), start=1))
        balance = start + pairs + end
        digits = min(5, max(3, 7 + math.floor(math.log10(s.evaluate(balance)))))  # six decimals at most
        s.step("real", balance, f"дійсне значення ступеня {j}", drive.unit, f"{drive.letter}_д{j}", digits=digits)
        # From the equation itself: a small error would drown in the rounding of the real value.
        s.step("err", f"({balance}*(1/std) - 1)*100", f"похибка ступеня {j}", "%", f"Δ_{j}")
    errors = [f"step{j}.err" for j in steps_of(sheet)]
    worst = max(abs(sheet[error]) for error in errors)
    sheet.section("kin").found("err_max", worst, "найбільша похибка", "%", "Δ_max", uses=errors)
    sheet.check("steps", "kin.err_max <= series.tol", "точності ступенів")
