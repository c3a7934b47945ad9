"""What a student is given."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from notegen.calc import Options, Range, Scope, Sheet
from notegen.errors import Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value, between
from notegen.methods.method import Given

_KINDS = {"spur": "прямозуба", "helical": "косозуба", "herringbone": "шевронна"}
_SHARE = Range(0, 1)
_SPEEDS = {1: (120, 700), 2: (25, 200)}
_TORQUES = {1: (40, 4000), 2: (100, 4000)}

_ROTATION = Given("n_out", Range(25, 700), "частота обертання вихідного вала", "хв⁻¹", "n_вих", instead_of="omega_out")
_ANGULAR = Given("omega_out", Range(2.6, 73.4), "кутова швидкість вихідного вала", "рад/с", "ω_вих", instead_of="n_out")
GIVENS = (
    Given("P_out", Range(1, 30), "потужність на вихідному валу", "кВт", "P_вих"),
    _ROTATION,
    _ANGULAR,
    Given("L_h", Range(5000, 36000), "строк служби", "год", "t_Σ"),
    Given("shifts", Range(1, 3, whole=True), "кількість змін роботи на добу", symbol="K_зм"),
    Given("kind1", Options(_KINDS), "вид передачі першого ступеня"),
    Given("kind2", Options({**_KINDS, "none": "немає"}), "вид передачі другого ступеня", default="none"),
    Given("t1", Range(0.1, 1), "частка часу роботи з номінальним моментом", symbol="τ_1", default=1.0),
    Given("k2", _SHARE, "відносний момент другого рівня навантаження", symbol="k_2", default=0.0),
    Given("t2", _SHARE, "частка часу другого рівня навантаження", symbol="τ_2", default=0.0),
    Given("k3", _SHARE, "відносний момент третього рівня навантаження", symbol="k_3", default=0.0),
    Given("t3", _SHARE, "частка часу третього рівня навантаження", symbol="τ_3", default=0.0),
    Given("k_peak", Range(1, 1.8), "коефіцієнт пускового перевантаження", symbol="k_п", default=1.0),
    Given("t_peak", Range(0, 0.005), "частка часу пускового перевантаження", symbol="τ_п", default=0.0),
)


def cross_check(givens: Mapping[str, Value]) -> Iterator[Mistake]:
    numbers = {key: value for key, value in givens.items() if isinstance(value, float)}
    if {"t1", "t2", "t3"} <= numbers.keys() and abs((total := sum(numbers[f"t{i}"] for i in "123")) - 1) > 0.011 + 1e-9:
        yield Mistake("t1", _("the shares of time t1 + t2 + t3 make {total:g}; allowed: 1", total=total))
    speeds = [given for given in (_ROTATION, _ANGULAR) if given.key in numbers]
    if len(speeds) == 1 and "kind2" in givens:
        yield from _speed_and_torque(speeds[0], numbers, 1 if givens["kind2"] == "none" else 2)


def _speed_and_torque(speed: Given, numbers: Mapping[str, float], stages: int) -> Iterator[Mistake]:
    rpm_per_unit = 1 if speed is _ROTATION else 30 / math.pi
    rpm, (slowest, fastest) = numbers[speed.key] * rpm_per_unit, _SPEEDS[stages]
    if not slowest <= rpm <= fastest:
        allowed = _inside(slowest / rpm_per_unit, fastest / rpm_per_unit)
        drive = _("one stage") if stages == 1 else _("two stages")
        yield Mistake(
            speed.key,
            _(
                "got {speed:g}; allowed for {drive}: {allowed} {unit}",
                speed=numbers[speed.key],
                drive=drive,
                allowed=allowed,
                unit=speed.unit,
            ),
        )
    elif "P_out" in numbers:
        kilowatts_per_torque, (least, most) = math.pi * rpm / 30_000, _TORQUES[stages]
        if not least <= (torque := numbers["P_out"] / kilowatts_per_torque) <= most:
            allowed = _inside(max(1, least * kilowatts_per_torque), min(30, most * kilowatts_per_torque))
            problem = _(
                "the output torque of {torque:.0f} Н·м is outside {least} to {most}",
                torque=torque,
                least=least,
                most=most,
            )
            yield Mistake(
                "P_out",
                _(
                    "got {power:g}: {problem}; allowed at this speed: {allowed} кВт",
                    power=numbers["P_out"],
                    problem=problem,
                    allowed=allowed,
                ),
            )


def _inside(low: float, high: float) -> str:
    """Rounded inwards, so that both ends would be accepted."""
    return between(math.ceil(low * 100) / 100, math.floor(high * 100) / 100)


def output_speed(s: Sheet) -> None:
    """The speed in the terms that the assignment does not use."""
    given, formula = (_ANGULAR, "pi*n_out/30") if "n_out" in s else (_ROTATION, "30*omega_out/pi")
    s.step(given.key, formula, given.name, given.unit, given.symbol)


def equivalence(s: Scope, exponent: float) -> str:
    """The formula of the load spectrum's share of cycles at full torque. It leaves out empty levels."""
    levels = {"t_peak": "k_peak", "t1": "", "t2": "k2", "t3": "k3"}
    terms = (f"{k}**{exponent:g}*{t}" if k else t for t, k in levels.items() if s[f"given.{t}"])
    return " + ".join(terms)
