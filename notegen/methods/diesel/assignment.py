"""What a student is given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from notegen.calc import OneOf, Options, Range, Sheet, Subset
from notegen.errors import Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value
from notegen.methods.diesel.handbook import PROTOTYPES
from notegen.methods.method import Given

PARTS = {
    "crankshaft": "колінчастий вал",
    "piston": "поршень",
    "rod": "шатун",
    "liner": "гільза циліндра",
    "pump": "паливний насос",
    "injector": "форсунка",
}
_ENGINES = Options(
    labels={row.text("prototype"): row.text("prototype") for row in PROTOTYPES},
    aliases={row.text("alias"): row.text("prototype") for row in PROTOTYPES},
)
_LAYOUTS = Options({"inline": "рядне", "V": "V-подібне", "opposed": "рядне, із зустрічним рухом поршнів"})

GIVENS = (
    Given("prototype", _ENGINES, "двигун-прототип"),
    Given("N_e", Range(400, 4500), "ефективна потужність", "кВт"),
    Given("g_e", Range(0.195, 0.24), "питома ефективна витрата палива", "кг/(кВт·год)"),
    Given("D", Range(0.18, 0.35), "діаметр циліндра", "м"),
    Given("S", Range(0.21, 0.39), "хід поршня", "м"),
    Given("n", Range(600, 1150), "частота обертання колінчастого вала", "хв⁻¹"),
    Given("i", Range(3, 20, whole=True), "кількість циліндрів"),
    Given("strokes", OneOf((2, 4)), "тактність", symbol="τ"),
    Given("layout", _LAYOUTS, "розташування циліндрів"),
    Given("parts", Subset(PARTS), "вузли для перевірного розрахунку", default=tuple(PARTS)),
)


def cross_check(givens: Mapping[str, Value]) -> Iterator[Mistake]:
    layout, cylinders, strokes = givens.get("layout"), givens.get("i"), givens.get("strokes")
    if isinstance(cylinders, float) and layout:
        if layout == "V" and (cylinders % 2 or cylinders < 6):
            yield Mistake(
                "i", _("got {cylinders:g}; allowed for a V engine: an even number from 6 to 20", cylinders=cylinders)
            )
        elif layout != "V" and cylinders > 10:
            yield Mistake("i", _("got {cylinders:g}; allowed in one row: 3 to 10", cylinders=cylinders))
    if name := givens.get("prototype"):
        prototype = PROTOTYPES.row(prototype=str(name))
        if strokes and strokes != prototype["strokes"]:
            yield Mistake(
                "strokes",
                _(
                    "got {strokes:g}; allowed for the prototype {name}: {allowed:g}",
                    strokes=strokes,
                    name=name,
                    allowed=prototype["strokes"],
                ),
            )
        allowed = ("opposed",) if prototype.text("layout") == "opposed" else ("inline", "V")
        if layout and layout not in allowed:
            yield Mistake(
                "layout",
                _(
                    "got {layout!r}; allowed for the prototype {name}: {allowed}",
                    layout=layout,
                    name=name,
                    allowed=", ".join(allowed),
                ),
            )


def omit_unassigned_parts(s: Sheet) -> None:
    """All six parts are designed, so that no number depends on which of them the note shows."""
    assigned = s.quantity("parts").value
    assert isinstance(assigned, tuple)
    for part in PARTS.keys() - assigned:
        s.omit(part)
