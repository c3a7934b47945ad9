import pytest

import notegen


def solved(variant, **overrides):
    return notegen.solve("machine-drive", variant=variant, overrides=overrides)


def test_a_doubtful_row_warns_until_its_givens_are_set():
    assert [warning.split()[2] for warning in solved(86).warnings] == ["machine", "high"]
    corrected = solved(86, machine="hmill", high="3000 мм/хв")
    assert (corrected.warnings, corrected["high"]) == ((), 3000)
    assert solved(7).warnings == ()


def test_a_fast_stage_turns_helical_and_remembers_why():
    beta = solved(7).values["stage4.beta"]
    assert (beta.value, beta.move.check.ok) == (20, False)


def test_a_pinned_spur_stage_stays_too_fast():
    assert [check.key for check in solved(7, **{"stage4.beta": 0}).failed] == ["stage4.speed"]


@pytest.mark.parametrize("variant", [21, 35, 37])
def test_efficiency_alone_may_force_a_larger_motor(variant):
    assert "motor.rejected" in solved(variant).values


@pytest.mark.parametrize("typed", ["2(1)·3(2)·2(6)·2(9)", "2(1) Х 3(2) х 2(6) * 2(9)"])
def test_a_structure_may_be_pinned_as_people_write_it(typed):
    assert solved(7, **{"kin.structure": typed}).text("kin.structure") == "2(1)x3(2)x2(6)x2(9)"


def test_a_pinned_sum_stays():
    solution = solved(7, **{"stage1.sum": 72})
    assert [solution[f"stage1.z{i}"] for i in "123"] == [28, 32, 36]  # 72·u/(1 + u) for u = 0.631, 0.794, 1


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"size": 20}, "size: got 20: out of range; allowed: 100 to 400 мм"),
        ({"drive": "feed"}, "allowed: 0.01 to 0.5 мм/об"),
        ({"low": 8}, "high: got 3000, which is 375 times low; allowed: 4 to 250 times"),
        ({"high": 5000}, "the spindle is too fast for its diameter"),
        ({"kin.structure": "3(1)x2(3)"}, "does not give exactly the steps 1 to 21"),
        ({"kin.structure": "three by two"}, "kin.structure: got 'three by two': not a structural formula"),
        ({"kin.drops": "2,2"}, "needs 4 drops or more"),
        ({"bearing.type": "202"}, "bearing.type: 202 has a bore of 15 мм"),
        ({"belt.L": 630}, "belt.L: the belt is too short"),
        ({"kin.drops": "9,9,9,9"}, "kin.drops: shaft 1 must turn at"),
        ({"belt.D1": 1000}, "belt.D1: shaft 1 must turn at"),
        ({"belt.section": "C", "belt.D1": 63}, "belt.D1: a belt of section C"),  # 6·19^1.57/63 = 9.7 > 5.55
        ({"kin.drops": "2,2,5,9", "stage4.sum": 36}, "stage4.sum: stage 4 would have a wheel of 4 teeth"),  # 36/8.94
        ({"motor.type": "АИР71A4", "spindle.d": 120, "power.j_design": 21}, "cannot even turn the idle drive"),
    ],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(notegen.InputError) as raised:
        solved(7, **overrides)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("variant", "drops", "key"), [(78, "6,6,6,6,6,6,6", "step1.real"), (48, "0,0,0,0", "kin.n_best")]
)
def test_a_tiny_speed_has_at_most_six_decimals(variant, drops, key):
    speed = solved(variant, **{"kin.drops": drops})[key]
    assert 0 < speed == round(speed, 6)
