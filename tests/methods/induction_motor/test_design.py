import random
from pathlib import Path

import numpy as np
import pytest

import notegen

SOURCE = Path(__file__).parents[2] / "reference" / "induction-motor" / "source.toml"
OVERHEATING = {"P": 30, "U_ph": 220, "n_s": 3600, "f": 60, "insulation": "B"}


def random_assignment(seed):
    draw = random.Random(seed)
    frequency = draw.choice((50, 60))
    return {
        "P": round(0.55 * (30 / 0.55) ** draw.random(), 2),
        "U_ph": draw.randint(220, 400),
        "n_s": 60 * frequency / draw.randint(1, 4),
        "f": frequency,
        "insulation": draw.choice("BFH"),
    }


@pytest.mark.parametrize("seed", range(80))
def test_any_assignment_in_range_gives_a_sound_motor(seed):
    assert [check.key for check in notegen.solve("induction-motor", overrides=random_assignment(seed)).failed] == []


@pytest.mark.parametrize("variant", [1, 4, 14, 27])
def test_the_input_power_is_the_output_plus_the_losses(variant):
    s = notegen.solve("induction-motor", variant=variant)
    losses = sum(s[f"perf.{key}"] for key in ("P_els", "P_elr", "P_Fe", "P_mec", "P_add"))
    assert s["perf.P_in"] == pytest.approx(1000 * s["P"] + losses, rel=5e-4)
    # Apart from that sum: the power that the circuit draws from the mains, by the active part of its current.
    shares = np.array([0.25, 0.5, 1, 1.25])
    active = s["perf.I_0a"] + s.curve_of("load.I_2")(shares) * np.cos(s.curve_of("load.psi")(shares))
    assert s.curve_of("load.P_in")(shares) == pytest.approx(3 * s["U_ph"] * active, rel=0.01)


def test_the_curves_pass_through_the_printed_points():
    s = notegen.solve("induction-motor", variant=9)
    assert s.curve_of("load.eta")(1.0) == pytest.approx(s["perf.eta"], rel=1e-3)
    assert s.curve_of("slip.M_st")(1.0) == pytest.approx(s["start.M_st"], rel=2e-3)


def test_the_one_hot_corner_fails_only_its_heating_and_class_f_cures_it():
    assert [check.key for check in notegen.solve("induction-motor", overrides=OVERHEATING).failed] == ["heat.winding"]
    assert notegen.solve("induction-motor", overrides={**OVERHEATING, "insulation": "F"}).ok


def test_later_chapters_follow_pinned_results_of_earlier_ones():
    solution = notegen.solve(SOURCE, overrides={"perf.I_N": 3, "param.R_s20": 5})
    assert solution["heat.P_sm"] == 199.8  # 3·3²·5·1.48


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"n_s": 1450}, "n_s: got 1450; allowed at 50 Гц: 3000, 1500, 1000, 750"),
        ({"main.h": 63}, "main.h: got 63: not in the list"),
        ({"stator.Q_s": 30}, "stator.Q_s: got 30: not in the list"),
        ({"stator.y": 7}, "stator.y: got 7: out of range"),
        ({"stator.layers": 2, "stator.N": 41}, "stator.N: got 41; allowed in two layers: an even number"),
        ({"stator.h_s": 60}, "stator.h_s: the slots leave no yoke"),
        ({"stator.N": 300}, "the motor cannot deliver its rated power"),
        ({"stator.l_fh": 20}, "stator.l_fh: the end windings are too short"),
        ({"stator.l_turn": 100}, "stator.l_turn: a turn must pass through the core twice"),
        ({"rotor.b_tr": 20}, "rotor.b_tr: the rotor's teeth leave no room"),
        ({"rotor.d_ring": 400}, "rotor.d_ring: the ring must lie within the rotor"),
        ({"rotor.d_ring": 5}, "rotor.d_ring: the ring is too thick"),
        ({"perf.I_N": 3}, "perf.I_N: the current is too small"),  # 3·220·3 W is less than the 2.2 kW of output
        ({"shaft.l_c": 10}, "shaft.l_c: the shoulder must lie outside the bearing"),
        ({"shaft.span": 60}, "the core does not fit between the bearings"),
        ({"shaft.d_end": 60}, "shaft.d_end: no bearing has a bore between"),
    ],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(notegen.InputError) as raised:
        notegen.solve("induction-motor", variant=5, overrides=overrides)
    assert message in str(raised.value)
