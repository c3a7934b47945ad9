import re

import pytest

from notegen.methods.diesel.assignment import PARTS

NOTES = {
    "four-stroke V": {"source": "diesel", "variant": 2, "overrides": {"parts": list(PARTS)}},
    "two-stroke V": {"source": "diesel", "variant": 5, "overrides": {"parts": list(PARTS), "layout.profile": "dstu"}},
    "opposed": {"source": "diesel", "variant": 7, "overrides": {"parts": "injector"}},
    "no parts": {
        "source": "diesel",
        "variant": 4,
        "overrides": {"parts": "", "boost.k_drive": 0.1, "cycle.lambda_0": 1.4, "cycle.phi_r": 1},
    },
    "failing": {
        "source": "diesel",
        "variant": 1,
        "overrides": {"parts": "crankshaft", "crankshaft.b": 0.03, "crankshaft.r_pin": 0.002, "loads.T_max": 3.53},
    },
}


@pytest.mark.parametrize("name", NOTES)
def test_every_line_holds_on_a_calculator(note, name):
    assert note(name).recalculated() >= (100 if name.endswith("V") else 60)
    note(name).assert_sound()


def test_the_whole_note_has_its_chapters_and_figures(note):
    whole = note("four-stroke V")
    assert whole.in_style("HeadingFront") == ["ЗАВДАННЯ", "РЕФЕРАТ", "ЗМІСТ"]
    assert whole.in_style("HeadingUnnumbered") == ["ВСТУП", "ВИСНОВКИ", "ПЕРЕЛІК ДЖЕРЕЛ ПОСИЛАННЯ"]
    assert (len(whole.in_style("Heading1")), len(whole.in_style("Caption"))) == (8, 12)


def test_the_prose_follows_the_engine(note):
    assert re.search("впускн", note("four-stroke V").text)
    assert not re.search("впуск|чотиритактн", note("two-stroke V").text)
    assert not re.search("клапан|V-подібн", note("opposed").text)
    assert "випередженням нижнього вала нехтуємо" in note("opposed").text


def test_the_prose_follows_the_pins(note):
    free, pinned = note("four-stroke V").text, note("no parts").text
    for phrase in ("Орієнтуючись на прототип", "площа дещо менша за розрахункову"):
        assert phrase in free
        assert phrase not in pinned
    assert "агрегатів і нагнітача" in pinned
    assert "агрегатів і нагнітача" not in free


def test_only_assigned_parts_appear(note):
    assert len(note("no parts").in_style("Heading1")) == 6
    assert "Паливний насос" not in note("opposed").in_style("Heading2")
    assert "Вихідні дані від паливного насоса" in note("opposed").text


def test_a_failure_is_told_in_its_chapter_and_in_the_conclusions(note):
    chapters, conclusions = note("failing").text.rsplit("\nВИСНОВКИ\n", 1)
    assert "Умова міцності щоки не виконується" in chapters
    assert "Умова міцності щоки не виконується" in conclusions
    assert "Усі перевірені умови виконуються" not in note("failing").text
    assert "3,53 (задано)" in chapters
