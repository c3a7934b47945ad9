"""What drives the gearbox of the kinematic scheme, and what it drives."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.figures import kinematics, transmissions
from notegen.figures.drafting import View
from notegen.methods.machine_drive.drive import Drive, drive_of
from notegen.methods.machine_drive.figures.captions import PER_MINUTE, equation, value

STUB = 3
CLUTCH_ROOM, CLUTCH_HEADROOM = 18, 15
_BELT, _LARGER_PULLEY = -13, 22
_WORM, _WORM_WHEEL, _PINION = 29, 15, 9


def source(view: View, s: Solution, wall: float, top: float) -> None:
    """The first shaft, at y = 0, with what turns it."""
    drive = drive_of(s)
    if drive is Drive.MAIN:
        _belt(view, s, top)
        gap = transmissions.disc_clutch(view, (11.5, 0))
        view.note("Фрикційна\nмуфта", (11.5, 10.6))
        kinematics.shaft(view, 0, _BELT - 4, wall + STUB, behind=[gap])
    elif drive is Drive.PER_MINUTE:
        gaps = [kinematics.coupling(view, (wall + 7, 0)), kinematics.motor(view, (wall + 33, 0))]
        kinematics.shaft(view, 0, -STUB, wall + 33, behind=gaps)
        view.note(_rating(s), (wall + 33, 18))
    else:
        kinematics.shaft(view, 0, -STUB, wall + 12)
        view.drawing.arrowheads.append([(wall + 6, 0), (wall + 9.5, 1), (wall + 9.5, -1)])
        view.note("Від шпинделя (1:1)", (wall + 14, -1), "left")


def output(view: View, s: Solution, wall: float) -> None:
    """The last shaft. The view's origin is its right bearing."""
    drive = drive_of(s)
    if drive is Drive.MAIN:
        kinematics.shaft(view, 0, -wall - STUB, 8)
        transmissions.spindle_nose(view, (8, 0))
        view.note("Шпиндель", (3, -10.5), "left")
        return
    gap, end = transmissions.safety_clutch(view, (10.5, 0)), _WORM + 9 if drive is Drive.PER_TURN else 48
    view.note("Запобіжна\nмуфта", (10.5, -8))
    kinematics.shaft(view, 0, -wall - STUB, end + STUB, behind=[gap])
    kinematics.bearing(view, (end, 0))
    if drive is Drive.PER_TURN:
        _worm_and_rack(view, s)
    else:
        transmissions.lead_screw(view, 0, 21, end - 4)
        view.note(f"Ходовий гвинт\nTr {value(s, 'screw.d')}×{value(s, 'screw.P')}", (34, -8.5))


def _belt(view: View, s: Solution, top: float) -> None:
    scale = _LARGER_PULLEY / max(s["belt.D1"], s["belt.D2"])
    driver, driven = scale * s["belt.D1"], scale * s["belt.D2"]
    y = max(top + kinematics.MOTOR_HEIGHT / 2 + 3, (driver + driven) / 2 + 7)
    transmissions.belt_drive(view, _BELT, (y, driver), (0, driven))
    kinematics.shaft(view, y, _BELT - 4, 10, behind=[kinematics.motor(view, (10, y))])
    view.note(_rating(s), (24, y + 3.2), "left")
    for key, level in (("belt.D1", y), ("belt.D2", 0)):
        view.note(f"Ø{value(s, key)}", (_BELT - 5, level - 1), "right")


def _rating(s: Solution) -> str:
    return f"{s.text('motor.type')}\n$N$ = {value(s, 'motor.power')} кВт\n$n$ = {value(s, 'motor.n')} {PER_MINUTE}"


def _worm_and_rack(view: View, s: Solution) -> None:
    """The shaft of the worm wheel and the pinion is turned into the plane of the sheet."""
    wheel = transmissions.worm_pair(view, (_WORM, 0), _WORM_WHEEL)
    pinion = _WORM, wheel[1] - (_WORM_WHEEL + _PINION) / 2 - 3
    view.edge(wheel, pinion)
    transmissions.rack_pair(view, pinion, _PINION, 32)
    view.note(equation(s, "worm.z1"), (_WORM + 13.5, -1), "left")
    view.note(equation(s, "worm.z2"), (_WORM + 9.5, wheel[1] - 1), "left")
    view.note(equation(s, "rack.z"), (_WORM + 6.5, pinion[1] - 0.5), "left")
    view.note(f"Рейка, {equation(s, 'rack.m')} мм", (_WORM, pinion[1] - _PINION / 2 - 6.8))
