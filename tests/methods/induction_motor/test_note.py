import pytest

from tests.methods.induction_motor.test_design import OVERHEATING, SOURCE

NOTES = {
    "2 poles": {"source": "induction-motor", "variant": 2},
    "8 poles": {"source": "induction-motor", "variant": 27},
    "overheating": {"source": "induction-motor", "overrides": OVERHEATING},
    "pinned": {"source": SOURCE},
}


@pytest.mark.parametrize("name", NOTES)
def test_every_line_holds_on_a_calculator(note, name):
    assert note(name).recalculated() >= 120
    assert len(note(name).in_style("Caption")) == 6
    note(name).assert_sound()


def test_pinned_results_are_marked_as_adopted(note):
    assert "За вихідними даними прийнято IN = 3,33 А." in note("pinned").text
    assert "За вихідними даними" not in note("2 poles").text


def test_the_design_is_compared_with_its_analogue_and_its_start_is_an_estimate(note):
    conclusions = note("2 poles").text.rsplit("\nВИСНОВКИ\n", 1)[1]
    assert "4А71А2" in conclusions
    assert "пускові показники є оцінками" in conclusions


def test_overheating_is_told_with_its_cure(note):
    assert note("overheating").text.count("Умова допустимого нагрівання обмотки не виконується") == 2
    assert "ізоляцію класу F" in note("overheating").text
