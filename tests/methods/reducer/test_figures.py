from functools import cache
from pathlib import Path

import pytest

import notegen
from notegen.figures import style
from notegen.figures.beam import Diagram, Loading
from notegen.methods.reducer.figures import FIGURES
from notegen.methods.reducer.figures.shafts import beam_of, panels_of
from notegen.methods.reducer.train import shafts_of
from tests.figures.legibility import legible_picture

SOURCE = Path(__file__).parents[2] / "reference" / "reducer" / "source.toml"
TWO_HELICAL, HERRINGBONE_AND_SPUR, ONE_HELICAL = 1, 4, 21
DESIGNS = [TWO_HELICAL, HERRINGBONE_AND_SPUR, ONE_HELICAL, "source"]
HEIGHTS = {"scheme": 115, "spectrum": 72, "shaft1": 195, "shaft2": 195, "shaft3": 195}


@cache
def solved(design):
    return notegen.solve(SOURCE) if design == "source" else notegen.solve("reducer", variant=design)


def names(solution):
    return ["scheme", "spectrum", *(shaft.key for shaft in shafts_of(solution))]


def lettering(solution, name):
    return [text.get_text() for text in FIGURES[name](solution).axes[0].texts]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("design", DESIGNS)
def test_figures_are_legible_and_fit_the_page(design, caplog):
    for name in names(solved(design)):
        picture = legible_picture(FIGURES[name], solved(design))
        # A figure that reaches its limit has been shrunk.
        assert picture.width < style.TEXT_WIDTH - 0.01
        assert picture.height < HEIGHTS[name] - 0.01
    assert "glyph" not in caplog.text


@pytest.mark.parametrize("design", DESIGNS)
def test_each_diagram_follows_from_the_loads_drawn_above_it(design):
    for shaft in shafts_of(solved(design)):
        *planes, _ = panels_of(solved(design), shaft)
        for loads, diagram in zip(planes[::2], planes[1::2], strict=True):
            assert (type(loads), type(diagram)) == (Loading, Diagram)
            error = 0.01 * max(abs(value) for _, value in diagram.corners)
            # The last corner at a place is the one to the right of a couple.
            for x, value in dict(diagram.corners).items():
                moment = sum(force.value * (x - force.at) for force in loads.forces if force.at < x)
                moment -= sum(couple.value for couple in loads.couples if couple.at <= x)
                assert moment / 1000 == pytest.approx(value, abs=error)


def test_sections_are_numbered_from_the_gears_to_the_bearing_beside_the_coupling():
    s = solved(TWO_HELICAL)
    first, second, span = s["shaft2.x1"], s["shaft2.x2"], s["layout.span"]
    assert [beam_of(s, shaft).sections for shaft in shafts_of(s)] == [
        {first: "1", 0: "2"},
        {first: "1", second: "2"},
        {second: "1", span: "2"},
    ]


def test_a_coupling_without_a_force_has_no_diagram():
    assert "Від муфти" in lettering(solved(TWO_HELICAL), "shaft1")
    assert "Від муфти" not in lettering(solved("source"), "shaft1")


def test_the_scheme_has_its_positions_and_tooth_numbers():
    teeth = {"$z_{1}$ = 25", "$z_{2}$ = 97", "$z_{1}$ = 39", "$z_{2}$ = 106"}
    assert {"1", "2", "3", "4", *teeth} <= set(lettering(solved("source"), "scheme"))


def test_the_load_graph_leaves_out_empty_steps():
    shares = [text for text in lettering(solved(TWO_HELICAL), "spectrum") if text.startswith("$τ")]
    assert sorted(text.partition(" = ")[2] for text in shares) == ["0,003", "0,5", "0,5"]


@pytest.mark.parametrize(
    "pins",
    [
        {"layout.l1": 15, "layout.l2": 600, "layout.l3": 15, "shaft1.l_c": 10, "shaft3.F_c": 50_000},
        {"layout.l1": 15, "layout.l2": 15, "layout.l3": 15, "shaft3.l_c": 500, "stage1.z1": 8, "k2": 0},
    ],
)
def test_unsound_designs_are_still_drawn(pins):
    solution = notegen.solve("reducer", variant=TWO_HELICAL, overrides=pins)
    for name in names(solution):
        assert style.develop(lambda name=name: FIGURES[name](solution)).height <= HEIGHTS[name] + 0.01
