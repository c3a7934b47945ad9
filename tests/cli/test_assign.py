import csv
import re
from pathlib import Path

import pytest

from notegen.methods import SUBJECTS


@pytest.mark.parametrize("method", SUBJECTS)
def test_assignments_are_distinct_and_round_and_pass(run, method):
    assert run("assign", method, "--count", 5, "--seed", 1, "-o", "group.csv") == (0, "group.csv\n", "")
    content = Path("group.csv").read_bytes()
    assert content.startswith("\ufeff№;ПІБ;".encode()) and not re.search(rb"\d\.\d", content)
    givens = [tuple(row[2:]) for row in csv.reader(content.decode().splitlines()[1:], delimiter=";")]
    assert len(set(givens)) == 5
    assert all(
        len(cell.replace(",", "").strip("0")) <= 3 for row in givens for cell in row if re.fullmatch(r"[\d,]+", cell)
    )
    assert run("answers", method, "group.csv", "-o", "key.xlsx") == (0, "key.xlsx\n", "")


def test_the_seed_decides_the_table(run):
    err = run("assign", "diesel", "--count", 2, "-o", "first.csv")[2]
    seed = int(re.search(r"--seed (\d+)", err)[1])
    run("assign", "diesel", "--count", 2, "--seed", seed, "-o", "same.csv")
    run("assign", "diesel", "--count", 2, "--seed", seed + 1, "-o", "other.csv")
    assert Path("first.csv").read_bytes() == Path("same.csv").read_bytes() != Path("other.csv").read_bytes()


def test_a_filled_in_table_is_kept(run):
    Path("group.csv").write_text("names")
    run("assign", "diesel", "--count", 1, "-o", "group.csv")
    assert Path("group.kept-1.csv").read_text() == "names"


@pytest.mark.parametrize(
    ("method", "count", "reason"),
    [("diesel", 0, "1 to 1000"), ("custom", 1, "no assignments"), ("induction-motor", 1000, "at most")],
)
def test_what_cannot_be_drawn_is_refused(run, method, count, reason):
    status, _out, err = run("assign", method, "--count", count, "-o", "group.csv")
    assert status == 2 and reason in err and not Path("group.csv").exists()
