from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[2] / "reference" / "reducer" / "source.toml"
NOTES = {
    "helical": {"source": "reducer", "variant": 1},
    "tapered, herringbone": {"source": "reducer", "variant": 13},
    "steady, integral pinion": {"source": "reducer", "variant": 12, "overrides": {"pinion2.mount": "integral"}},
    "one spur stage": {"source": "reducer", "variant": 23},
    "failing": {"source": SOURCE},
    "thick shaft": {"source": "reducer", "variant": 15, "overrides": {"shaft2.d_g": 102, "oil.name": "І-20А"}},
    "cramped": {"source": "reducer", "variant": 1, "overrides": {"layout.l1": 15}},
}


@pytest.mark.parametrize("name", NOTES)
def test_every_line_holds_on_a_calculator(note, name):
    assert note(name).recalculated() >= 120
    note(name).assert_sound()


def test_the_second_stage_cites_the_formulas_of_the_first(note):
    second = note("helical").text.split("Розраховуємо її так само")[1]
    assert "за формулами (2.1) і (2.2):" in second
    assert sum(equation.startswith("a_(0)=K·") for equation in note("helical").equations) == 1


def test_a_moved_size_is_explained(note):
    assert "але з огляду на умову" in note("helical").text


def test_a_pinned_size_is_called_assigned(note):
    assert "(задано). Умова міцності вала ІІ на кручення" in note("thick shaft").text


def test_a_pinion_too_small_for_its_bore_gets_no_negative_wall(note):
    assert "металу над пазом не залишилося б зовсім" in note("thick shaft").text


def test_too_thin_an_oil_is_pointed_out(note):
    assert "менша за рекомендовану" in note("thick shaft").text
    assert "менша за рекомендовану" not in note("helical").text


def test_the_conclusions_name_the_stage_that_fails(note):
    assert "Перевірка тихохідного ступеня. Умова допустимого модуля" in note("failing").text


def test_a_gear_that_meets_a_support_is_told_in_the_layout(note):
    assert "Умова розміщення передачі біля опори" in note("cramped").text.rsplit("\nВИСНОВКИ\n", 1)[0]


def test_one_stage_says_nothing_of_a_second(note):
    assert "тихохідн" not in note("one spur stage").text.lower()
    assert len(note("one spur stage").in_style("Caption")) == 4


def test_each_failure_is_told_in_its_chapter_and_in_the_conclusions(note):
    for part in note("failing").text.rsplit("\nВИСНОВКИ\n", 1):
        for check in ("допустимого модуля", "міцності зубців колеса на згин", "ступінчастої форми вала ІІІ"):
            assert f"Умова {check}" in part
        assert sum("не виконується:" in line for line in part.splitlines()) == 4
