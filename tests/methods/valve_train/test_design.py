import math
import random

import numpy as np
import pytest

import notegen


def random_assignment(seed):
    draw = random.Random(seed)
    while True:
        bore, speed = draw.randint(40, 110), draw.randrange(2500, 7001, 100)
        stroke = round(bore * draw.uniform(0.62, 1.28))
        if 30 <= stroke <= 110 and 3 <= stroke * speed / 30_000 <= 19 and bore * speed <= 600_000:
            litres = draw.choice((1, 2, 3, 4, 6, 8)) * math.pi * bore**2 / 4 * stroke / 1e6
            if 0.5 <= (power := round(draw.uniform(0.7, 1.1) * litres * speed / 120, 1)) <= 300:
                early = {key: draw.randint(0, 60) for key in ("intake_open", "exhaust_close")}
                late = {key: draw.randint(30, 90) for key in ("intake_close", "exhaust_open")}
                return {"D": bore, "S": stroke, "n": speed, "Ne": power, **early, **late}


@pytest.mark.parametrize("seed", range(40))
def test_any_assignment_in_range_gives_a_sound_design(seed):
    assert [check.key for check in notegen.solve("valve-train", overrides=random_assignment(seed)).failed] == []


@pytest.mark.parametrize("side", ["intake", "exhaust"])
@pytest.mark.parametrize("variant", [1, 12, 26])
def test_the_motion_is_smooth_and_each_law_is_the_derivative_of_the_one_before(variant, side):
    s = notegen.solve("valve-train", variant=variant)
    angles = np.linspace(0, 720, 72_001)
    seconds = np.radians(angles) / (2 * s["cam.omega"])
    lift, velocity, acceleration = (s.curve_of(f"{side}.{law}")(angles) for law in "yvj")
    tick, fastest, hardest = seconds[1], s[f"{side}.v_max"], s[f"{side}.j1"]

    assert np.abs(np.diff(lift)).max() <= 1.1 * 1000 * fastest * tick
    assert np.abs(np.diff(velocity)).max() <= 1.1 * hardest * tick
    assert np.gradient(lift / 1000, seconds) == pytest.approx(velocity, abs=0.002 * fastest)
    assert np.cumsum(acceleration) * tick == pytest.approx(velocity, abs=0.005 * fastest)
    assert (lift.min(), lift.max()) == (0, pytest.approx(s["valve.h"]))
    assert angles[lift > 0][[0, -1]] == pytest.approx([s[f"{side}.psi_open"], s[f"{side}.psi_close"]], abs=0.011)


def test_an_engine_too_fast_for_any_spring_says_so():
    fast = {"D": 105, "S": 75, "n": 7000, "Ne": 140}
    solution = notegen.solve("valve-train", variant=26, overrides=fast)
    assert solution["valve.count"] == 2
    assert "spring.resonance" in [check.key for check in solution.failed]


def test_a_pinned_spring_keeps_two_valves():
    solution = notegen.solve("valve-train", variant=13, overrides={"spring.d_wire": 1.2})
    assert (solution["valve.count"], solution.ok) == (1, False)


def test_poor_soil_takes_more_strips():
    solution = notegen.solve("valve-train", variant=1, overrides={"safety.earth.rho": 100})
    assert solution["safety.earth.n"] > 2
    assert solution.ok


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"S": 80}, "S: got 80, which is 1.78 of D"),
        ({"S": 30, "n": 2500}, "n: got 2500, a mean piston speed of 2.5"),
        ({"cam.r0": 8, "cam.r2": 7}, "cam.r2: no convex cam"),
        ({"camshaft.l1": 100}, "camshaft.l1: the cam must lie between"),
        ({"spline.d_inner": 12}, "pin both spline.d_inner and spline.D_outer"),
        ({"spline.d_inner": 14, "spline.D_outer": 15}, "no working height"),
        ({"gear.z1": 30, "gear.z2": 20}, "the wheel cannot be smaller"),
        (
            {f"economy.share.{loss}": 0 for loss in ("piston", "rings", "bearings", "gas", "aux")},
            "economy.share.piston: the base engine must have some losses",
        ),
    ],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(notegen.InputError) as raised:
        notegen.solve("valve-train", variant=1, overrides=overrides)
    assert message in str(raised.value)
