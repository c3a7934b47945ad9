import pytest

NOTES = {
    "lathe main": {"source": "machine-drive", "variant": 7, "overrides": {"title.year": "2026"}},
    "lathe feed": {"source": "machine-drive", "variant": 2},
    "drill main": {"source": "machine-drive", "variant": 37},
    "drill feed": {"source": "machine-drive", "variant": 48},
    "mill feed": {"source": "machine-drive", "variant": 78},
    "pinned": {
        "source": "machine-drive",
        "variant": 78,
        "overrides": {"cut.t": 3, "gear.k_over": 1.5, "stage0.z1": 25, "kin.drops": "2,3,4,4,3"},
    },
    "failing": {"source": "machine-drive", "variant": 99, "overrides": {"stage1.m": 1.5, "motor.type": "АИР90L4"}},
}


@pytest.mark.parametrize("name", NOTES)
def test_every_line_holds_on_a_calculator(note, name):
    assert note(name).recalculated() >= 90
    assert len(note(name).in_style("Caption")) == 5
    note(name).assert_sound()


def test_a_limit_that_is_no_term_is_declared_twice(note):
    assert note("lathe feed").text.count("межа 1,4 мм/об не є членом ряду, тому замість неї прийнято 1,6 мм/об") == 2
    assert "не є членом ряду" not in note("lathe main").text


def test_the_designation_follows_the_course_rule(note):
    assert "ПК 26.131.07.00.000 ПЗ" in note("lathe main").margin_text("footer")
    assert "ПК __.131.02.01.000 СК" in note("lathe feed").text


def test_the_prose_follows_the_drive(note):
    assert "не може бути прямозубою" in note("lathe main").text
    assert "За потужністю вистачило б двигуна" in note("drill main").text
    assert "Пасова передача" not in note("mill feed").in_style("Heading2")
    assert "лектродвигун" not in note("drill feed").text


def test_a_failure_is_told_in_its_chapter_and_in_the_conclusions(note):
    for part in note("failing").text.rsplit("\nВИСНОВКИ\n", 1):
        assert "Умова достатньої потужності двигуна не виконується" in part


def test_a_pin_is_called_assigned_and_not_justified(note):
    text = note("pinned").text
    for name in ("глибина різання", "коефіцієнт перевантаження", "число зубців ведучого колеса"):
        assert f"У вихідних даних задано: {name}." in text
    assert "Самих груп" not in text
    assert "У вихідних даних задано" not in note("mill feed").text


def test_dashed_rays_are_explained(note):
    # 3(1)x2(3)x2(6)x2(9) has 24 paths to 21 steps
    assert "невикористані промені показано штриховими лініями" in note("lathe main").text
