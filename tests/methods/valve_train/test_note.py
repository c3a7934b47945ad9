from pathlib import Path

import pytest

NOTES = {
    "small": {"source": "valve-train", "variant": 4},
    "car": {"source": "valve-train", "variant": 26},
    "failing": {"source": Path(__file__).parents[2] / "reference" / "valve-train" / "thesis.toml"},
    "poor soil": {
        "source": "valve-train",
        "variant": 4,
        "overrides": {"safety.earth.rho": 150, "safety.earth.R_allow": 2},
    },
}


@pytest.mark.parametrize("name", ["small", "car", "failing"])
def test_every_line_holds_on_a_calculator(note, name):
    assert note(name).recalculated() >= 90
    assert len(note(name).in_style("Caption")) == 8
    note(name).assert_sound()


def test_the_prose_follows_the_engine(note):
    assert ("мотоблок" in note("small").text, "мотоблок" in note("car").text) == (True, False)
    assert "чотирма клапанами" in note("car").text


def test_assumed_figures_are_called_so(note):
    assert "ціна палива і обсяг випуску також є припущеннями" in note("small").text


def test_a_failure_is_told_in_its_chapter_and_in_the_conclusions(note):
    for part in note("failing").text.rsplit("\nВИСНОВКИ\n", 1):
        assert "Умова безвідривної роботи штовхача не виконується" in part


def test_strips_that_do_not_suffice_are_not_called_enough(note):
    assert "Умова безпечного опору заземлення не виконується" in note("poor soil").text
    assert "за якої опір не перевищує допустимого" not in note("poor soil").text
