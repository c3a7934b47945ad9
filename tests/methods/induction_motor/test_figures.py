from functools import cache
from itertools import product
from pathlib import Path

import pytest

import notegen
from notegen.figures import style
from notegen.figures.drawing import Drawing
from notegen.methods.induction_motor.figures import FIGURES
from tests.figures.legibility import legible_picture

SOURCE = Path(__file__).parents[2] / "reference" / "induction-motor" / "source.toml"
DESIGNS = {
    "small 2-pole": ("induction-motor", 2, {}),
    "large 8-pole": ("induction-motor", 27, {}),
    "source": (SOURCE, None, {}),
    "overheating": ("induction-motor", None, {"P": 30, "U_ph": 220, "n_s": 3600, "f": 60, "insulation": "B"}),
}
CASES = [
    *product(["small 2-pole", "large 8-pole"], FIGURES),
    *product(["source"], ["slots", "section"]),
    *product(["overheating"], ["performance", "temperature"]),
]
ODD_PINS = [
    {"param.R_s20": 8},
    {"stator.b_s2": 2, "rotor.h_r": 6, "rotor.l_ring": 90},
    {"shaft.span": 400, "shaft.l_a": 90, "shaft.z": 200},
    {"heat.alpha_air": 1e-7, "perf.I_N": 50},
]


@cache
def solved(design):
    source, variant, overrides = DESIGNS[design]
    return notegen.solve(source, variant=variant, overrides=overrides)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("design", "name"), CASES)
def test_figures_are_legible_and_fit_the_page(design, name):
    picture = legible_picture(FIGURES[name], solved(design))
    assert picture.width < style.TEXT_WIDTH + 0.01
    assert picture.height < 130.01


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("pins", ODD_PINS, ids=str)
def test_odd_pins_are_drawn(pins):
    solution = notegen.solve("induction-motor", variant=5, overrides=pins)
    for draw in FIGURES.values():
        assert draw(solution).get_figheight() * style.MM_PER_INCH < 130.01


@pytest.mark.parametrize("name", ["slots", "shaft", "section"])
def test_dimensions_span_what_they_state(name, monkeypatch):
    monkeypatch.setattr(Drawing, "figure", lambda drawing, **_: drawing)
    measured = FIGURES[name](solved("large 8-pole")).measured
    assert measured
    for label, length in measured:
        assert float(label.partition(" = ")[2].replace(",", ".")) == pytest.approx(length, rel=0.005)


def test_the_section_numbers_every_part_of_its_key():
    texts = [text.get_text() for text in FIGURES["section"](solved("source")).axes[0].texts]
    assert sorted(map(int, filter(str.isdigit, texts))) == list(range(1, 12))
