from functools import cache
from itertools import pairwise

import pytest

import notegen
from notegen.figures import style
from notegen.figures.beam import Diagram, Loading
from notegen.methods.machine_drive.figures import FIGURES
from notegen.methods.machine_drive.figures.layout import lay_out
from notegen.methods.machine_drive.figures.shaft import panels_of
from notegen.methods.machine_drive.gears import geared_stages, pairs_of
from tests.figures.legibility import legible_picture

DESIGNS = {
    "helical main": (7, {}),
    "rack": (6, {}),
    "screw": (78, {}),
    "4 steps": (6, {"low": 0.5, "high": 2, "phi": 1.58}),
    "36 steps": (7, {"series.Z": 36, "low": 12}),
}
ODD_PINS = [
    {"kin.drops": "0,3,6,6"},
    {"kin.drops": "2,2,2,2,2,2,1,1,1"},
    {"kin.structure": "2(9)x2(6)x2(3)x3(1)"},
    {"stage1.sum": 200, "stage2.sum": 60, "stage1.beta": 20},
]


@cache
def solved(design):
    variant, overrides = DESIGNS[design]
    return notegen.solve("machine-drive", variant=variant, overrides=overrides)


def lettering(solution, name):
    return [text.get_text() for text in FIGURES[name](solution).axes[0].texts]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("design", DESIGNS)
@pytest.mark.parametrize("name", FIGURES)
def test_figures_are_legible_and_fit_the_page(design, name):
    picture = legible_picture(FIGURES[name], solved(design))
    assert picture.width < style.TEXT_WIDTH + 0.01
    assert picture.height < 200.01


@pytest.mark.parametrize("pins", ODD_PINS, ids=str)
def test_odd_pins_are_drawn(pins):
    solution = notegen.solve("machine-drive", variant=7, overrides=pins)
    for draw in FIGURES.values():
        assert draw(solution).get_figheight() * style.MM_PER_INCH < 200.01


@pytest.mark.parametrize("design", ["helical main", "rack", "screw"])
def test_every_pair_and_step_is_lettered(design):
    s = solved(design)
    pairs = [(f"{s[f'stage{k}.z{i}']:g}", f"{s[f'stage{k}.w{i}']:g}") for k in geared_stages(s) for i in pairs_of(s, k)]
    chart = lettering(s, "rays")
    assert sorted(text for text in chart if text[0].isdigit() and "/" in text) == sorted(map("/".join, pairs))
    assert sum(" = " in text for text in chart) == s["series.Z"]
    assert sorted(filter(str.isdigit, lettering(s, "scheme"))) == sorted(z for pair in pairs for z in pair)


@pytest.mark.parametrize("design", DESIGNS)
def test_no_wheel_reaches_a_third_shaft(design):
    stages = lay_out(solved(design), 165, 0)
    for upper, lower in pairwise(stages):
        assert upper.bottom > lower.driven_level - 1
        assert lower.top < upper.y + 1


@pytest.mark.parametrize("design", ["helical main", "rack"])
def test_drawn_loads_give_the_drawn_moments(design):
    panels = panels_of(solved(design))
    for loading, diagram in (panels[0:2], panels[2:4]):
        assert isinstance(loading, Loading)
        assert isinstance(diagram, Diagram)
        for x, moment in dict(reversed(diagram.corners)).items():
            forces = sum(force.value * (x - force.at) for force in loading.forces if force.at < x)
            couples = sum(couple.value for couple in loading.couples if couple.at < x)
            assert (forces - couples) / 1000 == pytest.approx(moment, abs=0.5)
