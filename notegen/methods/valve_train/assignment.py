"""What a student is given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from notegen.calc import Range
from notegen.errors import Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value
from notegen.methods.method import Given

GIVENS = (
    Given("D", Range(40, 110), "діаметр циліндра", "мм"),
    Given("S", Range(30, 110), "хід поршня", "мм"),
    Given("n", Range(2500, 7000), "номінальна частота обертання", "хв⁻¹"),
    Given("Ne", Range(0.5, 300), "номінальна потужність", "кВт", "N_e"),
    Given("intake_open", Range(0, 60), "кут відкриття впускного клапана до ВМТ", "°", "α_1"),
    Given("intake_close", Range(30, 90), "кут закриття впускного клапана після НМТ", "°", "α_2"),
    Given("exhaust_open", Range(30, 90), "кут відкриття випускного клапана до НМТ", "°", "α_3"),
    Given("exhaust_close", Range(0, 60), "кут закриття випускного клапана після ВМТ", "°", "α_4"),
)


def cross_check(givens: Mapping[str, Value]) -> Iterator[Mistake]:
    bore, stroke, speed = givens.get("D"), givens.get("S"), givens.get("n")
    if not isinstance(stroke, float):
        return
    if isinstance(bore, float) and not 0.6 <= round(stroke / bore, 9) <= 1.3:
        yield Mistake(
            "S",
            _(
                "got {stroke:g}, which is {ratio:.3g} of D; allowed: 0.6 to 1.3 of D",
                stroke=stroke,
                ratio=stroke / bore,
            ),
        )
    if isinstance(speed, float) and not 3 <= (piston := stroke * speed / 30_000) <= 19:
        yield Mistake(
            "n",
            _(
                "got {speed:g}, a mean piston speed of {piston:.4g} м/с; allowed: 3 to 19 м/с",
                speed=speed,
                piston=piston,
            ),
        )
