from functools import cache
from pathlib import Path

import pytest

import notegen
from tests.support.notes import Docx

SOURCE = Path(__file__).parents[2] / "reference" / "reducer" / "source.toml"
NOTES = {
    "helical": {"source": "reducer", "variant": 1},
    "tapered, herringbone": {"source": "reducer", "variant": 13},
    "steady, integral pinion": {"source": "reducer", "variant": 12, "overrides": {"pinion2.mount": "integral"}},
    "one spur stage": {"source": "reducer", "variant": 23},
    "failing": {"source": SOURCE},
}


@pytest.fixture(scope="module")
def note(tmp_path_factory):
    @cache
    def built(name):
        return Docx(notegen.build(output=tmp_path_factory.mktemp("notes") / "note.docx", **NOTES[name]).path)

    return built


@pytest.mark.parametrize("name", NOTES)
def test_every_line_holds_on_a_calculator(note, name):
    assert note(name).recalculated() >= 120
    note(name).assert_sound()


def test_the_second_stage_cites_the_formulas_of_the_first(note):
    second = note("helical").text.rsplit("\nТихохідний ступінь\n", 2)[1]
    assert "за формулами (2.1) і (2.2):" in second
    assert sum(equation.startswith("a_(0)=K·") for equation in note("helical").equations) == 1


def test_a_moved_size_is_explained(note):
    assert "але за нього не виконується умова" in note("helical").text


def test_one_stage_says_nothing_of_a_second(note):
    assert "тихохідн" not in note("one spur stage").text.lower()
    assert len(note("one spur stage").in_style("Caption")) == 4


def test_each_failure_is_told_in_its_chapter_and_in_the_conclusions(note):
    for part in note("failing").text.rsplit("\nВИСНОВКИ\n", 1):
        for check in ("допустимого модуля", "міцності зубців колеса на згин", "ступінчастої форми вала ІІІ"):
            assert f"Умова {check}" in part
        assert sum("не виконується:" in line for line in part.splitlines()) == 4
