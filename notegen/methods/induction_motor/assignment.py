"""What a student is given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from notegen.calc import OneOf, Options, Range
from notegen.errors import Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value
from notegen.methods.method import Given

GIVENS = (
    Given("P", Range(0.55, 30), "номінальна потужність", "кВт", "P_N"),
    Given("U_ph", Range(220, 400), "номінальна фазна напруга", "В", "U_N"),
    Given("n_s", Range(750, 3600), "синхронна частота обертання", "хв⁻¹"),
    Given("f", OneOf((50, 60)), "частота мережі", "Гц"),
    Given("insulation", Options({"B": "B", "F": "F", "H": "H"}), "клас нагрівостійкості ізоляції"),
)


def cross_check(givens: Mapping[str, Value]) -> Iterator[Mistake]:
    speed, frequency = givens.get("n_s"), givens.get("f")
    if isinstance(speed, float) and isinstance(frequency, float):
        speeds = [60 * frequency / pole_pairs for pole_pairs in (1, 2, 3, 4)]
        if speed not in speeds:
            allowed = ", ".join(f"{each:g}" for each in speeds)
            yield Mistake(
                "n_s",
                _(
                    "got {speed:g}; allowed at {frequency:g} Гц: {allowed} хв⁻¹",
                    speed=speed,
                    frequency=frequency,
                    allowed=allowed,
                ),
            )
