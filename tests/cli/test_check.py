import json
from pathlib import Path

import openpyxl
import pytest

REFERENCE = Path(__file__).parents[1] / "reference"
DIESEL = ("diesel", "--variant", 1)
MOTOR = ("induction-motor", "--variant", 5)
REDUCER = ("reducer", "--variant", 3)
CHAPTER = """# Зачеплення

```calc
T [Н·м]
alpha [°]
d = 80 [мм]
F_t = 2000*T/d [Н]
F_r = F_t*tan(alpha) [Н]
M = F_r*d/1000 [Н·м]
rest = F_t - 5400 [Н]
```
"""


@pytest.fixture
def course(run):
    """F_t = 5000, F_r = 1820, M = 145.6, rest = −400."""
    Path("mesh.md").write_text(CHAPTER, encoding="utf-8")
    Path("course.toml").write_text('method = "custom"\nchapters = ["mesh.md"]\n[inputs]\nT = 200\nalpha = 20\n')
    return ("course.toml",)


def write(answers):
    Path("a.csv").write_text("key;value\n" + "".join(f"{k};{v}\n" for k, v in answers.items()), encoding="utf-8")
    return "a.csv"


def marked(run, source, answers, *options):
    return json.loads(run("check", *source, write(answers), "--json", *options)[1])


@pytest.mark.parametrize(
    "case",
    ["diesel/cycle_5d49", "reducer/source", "machine-drive/lathe-main", "valve-train/thesis", "induction-motor/source"],
)
def test_numbers_calculated_apart_from_this_code_have_no_wrong_mark(run, case):
    expected = json.loads((REFERENCE / f"{case}.expected.json").read_text(encoding="utf-8"))["values"]
    answers = {key: each["value"] for key, each in expected.items() if not isinstance(each["value"], list)}
    result = marked(run, [REFERENCE / f"{case}.toml"], answers)
    assert result["wrong"] == {} and len(result["marks"]) > 30


@pytest.mark.parametrize(
    ("answers", "marks"),
    [
        ({"F_t": "5 кН", "f_r": "1,83·10³", "M": ""}, ["right", "right"]),
        ({"F_t": 5500, "F_r": 2002, "M": 160.2}, ["wrong", "follows", "follows"]),
        ({"F_t": 5500, "M": 160.2}, ["wrong", "follows"]),
        ({"F_t": 5500, "F_r": 2200, "M": 176}, ["wrong", "wrong", "follows"]),
        ({"F_t": 5500, "F_r": 1820}, ["wrong", "right"]),
        ({"F_t": 5412, "rest": 12.4}, ["wrong", "follows"]),
        ({"F_t": 5412, "rest": 14}, ["wrong", "wrong"]),
        ({"T": 201}, ["wrong"]),
        ({"T": 220, "F_t": 5500}, ["wrong", "follows"]),
    ],
)
def test_an_error_is_carried_forward(run, course, answers, marks):
    assert list(marked(run, course, answers)["marks"].values()) == marks


def test_the_first_wrong_step_is_by_order_of_calculation_and_is_explained(run, course):
    status, out, _err = run("check", *course, write({"M": 1, "F_t": 50000}))
    assert status == 1
    assert "first wrong step: F_t" in out and "(2000·200)/80 = 5000 Н" in out and "power of ten" in out


def test_a_calculator_left_in_radians_is_noticed(run, course):
    assert "radians" in marked(run, course, {"F_r": 11186})["wrong"]["F_r"]["slip"]  # tan 20 = 2.2372


def test_the_tolerance_can_be_set(run, course):
    assert run("check", *course, write({"F_t": 5100}))[0] == 1
    assert run("check", *course, "a.csv", "--tolerance", "2,5 %")[0] == 0


def test_another_standard_module_is_a_pin(run):
    result = marked(run, REDUCER, {"stage1.m": 2.5, "stage1.a_w": 140})
    assert result["first_wrong"] is None and result["pins"] == {"stage1.m": 2.5}
    assert marked(run, REDUCER, {"stage1.m": 2.37})["first_wrong"] == "stage1.m"


def test_later_steps_are_marked_by_the_students_choice(run):
    result = marked(run, MOTOR, {"stator.Q_s": 48, "stator.q": 4})  # 48/(6·2)
    assert result["marks"] == {"stator.Q_s": "right", "stator.q": "right"}


@pytest.mark.parametrize(
    ("source", "key", "value"),
    [
        (MOTOR, "perf.M_N", 18),  # 9550·2.2/1434 = 14.65
        (MOTOR, "stator.S_w", 0.9),  # π·1²/4
        (REDUCER, "bearing1.C", 40),
        (DIESEL, "crankshaft.sigma_allow", 2100),
        ((*REDUCER, "--set", "stage1.m=2"), "stage1.m", 2.5),
    ],
)
def test_what_is_not_the_students_to_choose_is_not_waved_through(run, source, key, value):
    assert marked(run, source, {key: value})["first_wrong"] == key


def test_a_table_reading_follows_too(run):
    # The curve of steel 2013 has 586 А/м in a tooth at 1.4 Тл.
    assert marked(run, MOTOR, {"magnet.B_ts": 1.4, "magnet.H_ts": 586})["marks"]["magnet.H_ts"] == "follows"
    assert marked(run, MOTOR, {"magnet.H_ts": 586})["marks"]["magnet.H_ts"] == "wrong"


def test_absurd_numbers_are_only_wrong(run):
    answers = {"main.p": 0, "stator.q": -1, "stator.w0": 1e300, "perf.s_N": 7}
    assert set(marked(run, MOTOR, answers)["marks"].values()) == {"wrong"}


@pytest.mark.parametrize(("answers", "reason"), [({"F_x": 1}, "no such key"), ({"F_t": "5 мм"}, "row 2")])
def test_what_cannot_be_read_is_not_marked(run, course, answers, reason):
    status, out, err = run("check", *course, write(answers))
    assert (status, out) == (2, "") and reason in err


def test_the_blank_form_has_no_answers_and_can_be_marked(run, course):
    assert run("check", *course, "--blank", "form.xlsx")[0] == 0
    book = openpyxl.load_workbook("form.xlsx")
    assert [(row[0], row[3]) for row in book.active.values][1:] == [(key, None) for key in ("F_t", "F_r", "M", "rest")]
    book.active["D2"], book.active["D3"], book.active["E3"] = 5000, 1.82, "кН"
    book.save("form.xlsx")
    assert json.loads(run("check", *course, "form.xlsx", "--json")[1])["marks"] == {"F_t": "right", "F_r": "right"}
