import math
import random

import pytest

import notegen

KINDS = ("spur", "helical", "herringbone")


def random_assignment(seed):
    draw = random.Random(seed)
    two_stage = draw.random() < 0.65
    speed = draw.randint(25, 200) if two_stage else draw.randint(120, 700)
    kilowatts_per_torque = math.pi * speed / 30_000
    least, most = max(1, (100 if two_stage else 40) * kilowatts_per_torque), min(30, 4000 * kilowatts_per_torque)
    first = draw.randint(1, 10)
    second = draw.randint(0, 10 - first)
    return {
        "P_out": least * (most / least) ** draw.random(),
        "n_out": speed,
        "L_h": draw.randint(5, 36) * 1000,
        "shifts": draw.randint(1, 3),
        "kind1": draw.choice(KINDS),
        "kind2": draw.choice(KINDS) if two_stage else "none",
        "t1": first / 10,
        "t2": second / 10,
        "t3": (10 - first - second) / 10,
        "k2": draw.randint(0, 10) / 10,
        "k3": draw.randint(0, 10) / 10,
        "k_peak": draw.randint(10, 18) / 10,
        "t_peak": draw.randint(0, 5) / 1000,
    }


@pytest.mark.parametrize("seed", range(60))
def test_any_assignment_in_range_gives_a_sound_reducer(seed):
    s = notegen.solve("reducer", overrides=random_assignment(seed))
    assert [check.key for check in s.failed] == []
    assert s["kin.n_actual"] == pytest.approx(s["n_out"], rel=0.042)
    assert s["stage1.d1"] + s["stage1.d2"] == pytest.approx(2 * s["stage1.a_w"], abs=0.001)
    assert s["shaft1.Rt_A"] + s["shaft1.Rt_B"] == pytest.approx(s["stage1.Ft"], rel=0.002)
    assert s["shaft1.Rr_A"] + s["shaft1.Rr_B"] == pytest.approx(s["stage1.Fr"], rel=0.002)


def test_a_pinned_size_stays_and_its_check_fails():
    solution = notegen.solve("reducer", variant=21, overrides={"stage1.a_w": 71})
    assert solution["stage1.a_w"] == 71
    assert not solution.checks["stage1.contact"].ok


@pytest.mark.parametrize(("distance", "check"), [("l1", "room_A"), ("l2", "room_between"), ("l3", "room_B")])
def test_too_short_a_distance_leaves_no_room_for_the_gears(distance, check):
    assert not notegen.solve("reducer", variant=1, overrides={f"layout.{distance}": 15}).checks[f"layout.{check}"].ok


def test_the_other_speed_replaces_a_variants_own():
    solution = notegen.solve("reducer", variant=1, overrides={"omega_out": "5 рад/с"})
    assert solution["n_out"] == 47.75  # 30·5/π


@pytest.mark.parametrize("typed", ["4A112M4", "4а112м4", " 4А112M4"])
def test_a_designation_may_be_typed_in_either_alphabet(typed):
    assert notegen.solve("reducer", variant=1, overrides={"kin.motor": typed})["kin.n1"] == 1445


def test_a_tapered_bearing_does_not_let_a_shaft_float():
    pins = {"shaft1.d_b": 35, "bearing1.name": "7207A"}
    assert [check.key for check in notegen.solve("reducer", variant=22, overrides=pins).failed] == ["bearing1.floating"]


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"t1": 0.8}, "t1: the shares of time t1 + t2 + t3 make 1.3"),
        ({"n_out": 300}, "n_out: got 300; allowed for two stages: 25 to 200 хв⁻¹"),
        ({"omega_out": 9, "n_out": 86}, "omega_out: is given together with n_out"),
        ({"P_out": 25}, "5305 Н·м is outside 100 to 4000; allowed at this speed: 1 to 18.84 кВт"),
        ({"P_out": 30, "n_out": 100, "kin.eta_gear": 0.9, "kin.eta_bearing": 0.9}, "the largest has 45"),
        ({"bearing1.name": "310"}, "bearing1.name: 310 has a bore of 50 мм"),
        ({"stage1.z1": 290}, "stage1.z1: the pinion must leave some teeth"),
        ({"joint.output.l": 10}, "joint.output.l: a key with round ends must be longer"),
        ({"joint.wheel2.type": "straight", "shaft3.d_g": 70}, "no straight spline has the diameter shaft3.d_g = 70"),
        ({"stage2.a_w": 40, "stage2.m": 10}, "give 7 teeth in all"),  # 2·40·cos 18°/10 = 7.6
        ({"stage1.a_w": 40, "stage1.m": 10, "kin.u1": 10}, "only 1 on one gear"),
        ({"pinion2.mount": "mounted", "shaft2.d_g": 150, "stage2.a_w": 160}, "pinion2.mount: the keyway"),
        ({"wheel1.rim": 60, "stage1.a_w": 63}, "wheel1.rim: the rim must leave room"),
        ({"wheel1.disc": 300}, "wheel1.disc: the disc cannot be wider"),
        ({"shaft3.d_g": 20}, "no key holds the torque, and no involute spline"),
        ({"stage1.m": 2.1}, "stage1.m: got 2.1: not in the list"),
    ],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(notegen.InputError) as raised:
        notegen.solve("reducer", variant=1, overrides=overrides)
    assert message in str(raised.value)


def test_a_missing_speed_is_one_mistake():
    givens = {"P_out": 5, "L_h": 10_000, "shifts": 2, "kind1": "spur"}
    with pytest.raises(notegen.InputError) as raised:
        notegen.solve("reducer", overrides=givens)
    assert [str(mistake).endswith("or give omega_out") for mistake in raised.value.mistakes] == [True]
