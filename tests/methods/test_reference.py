"""Every method against its reference cases and its table of variants."""

import json
from pathlib import Path

import pytest

import notegen
from notegen.calc import Kind
from notegen.methods import SUBJECTS, find_method
from notegen.methods.solving import catalogue

CASES = sorted((Path(__file__).parents[1] / "reference").glob("*/*.toml"))
VARIANTS = [(name, number) for name in SUBJECTS for number in range(1, find_method(name).variant_count + 1)]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.parent.name}/{case.stem}")
def test_reference_case(case):
    solution = notegen.solve(case)
    if not case.with_suffix(".expected.json").exists():
        assert solution.checks
        assert solution.ok
        return
    expected = json.loads(case.with_suffix(".expected.json").read_text(encoding="utf-8"))
    assert {key: solution.values[key].value for key in expected["values"]} == {
        key: entry["value"] if isinstance(entry["value"], str) else pytest.approx(entry["value"], rel=entry["rel"])
        for key, entry in expected["values"].items()
    }
    assert {key: solution.checks[key].ok for key in expected["checks"]} == expected["checks"]


@pytest.mark.parametrize(("method", "number"), VARIANTS)
def test_numbered_variant_passes_and_its_choices_are_listed(method, number):
    solution = notegen.solve(method, variant=number)
    assert [check.key for check in solution.failed] == []
    choices = {key for key, quantity in solution.values.items() if quantity.kind is Kind.CHOICE}
    assert choices <= catalogue(find_method(method)).keys()


def results(solution):
    """Without the two factors by which the motor's search lowers its default loadings: a pinned loading has none."""
    return {key: quantity.value for key, quantity in solution.values.items() if key not in ("main.k_A", "main.k_B")}


@pytest.mark.parametrize("method", SUBJECTS)
def test_pinning_every_choice_where_it_stands_changes_nothing(method):
    for number in find_method(method).samples:
        free = notegen.solve(method, variant=number)
        pins = {key: q.value for key, q in free.entries.items() if getattr(q, "kind", None) is Kind.CHOICE}
        pinned = notegen.solve(method, variant=number, overrides=pins)
        assert results(pinned) == results(free)
