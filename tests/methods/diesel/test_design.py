import math
import random

import pytest

import notegen
from notegen.methods.diesel.assignment import PARTS
from notegen.methods.diesel.handbook import PROTOTYPES

ALL_PARTS = {"parts": list(PARTS)}


def sound_assignment(seed):
    """Drawn about a prototype, within the ranges for which the method promises a passing design."""
    draw = random.Random(seed)
    while True:
        prototype = draw.choice(PROTOTYPES.rows)
        strokes, layout = prototype["strokes"], prototype.text("layout")
        D = round(prototype["D"] * draw.uniform(0.9, 1.1), 3)
        S = round(D * prototype["S"] / prototype["D"] * draw.uniform(0.93, 1.07), 3)
        n = round(prototype["n"] * draw.uniform(0.85, 1.12))
        i = draw.randint(4, 10) * (2 if layout == "V" else 1)
        low, high = (0.65, 1.05) if strokes == 2 else (0.8, 1.2) if layout == "inline" else (0.9, 1.7)
        swept = math.pi * D**2 / 4 * S * i * (2 if layout == "opposed" else 1)
        N_e = round(draw.uniform(low, high) * swept * n / (0.03 * strokes))
        g_e = round(draw.uniform(0.21, 0.24) if strokes == 2 else draw.uniform(0.195, 0.23), 3)
        if 6.2 <= S * n / 30 <= 10.5 and 400 <= N_e <= 4500 and 0.21 <= S <= 0.39 and D <= 0.35:
            name = prototype.text("prototype")
            return {"prototype": name, "N_e": N_e, "g_e": g_e, "D": D, "S": S, "n": n, "i": i} | {
                "strokes": strokes,
                "layout": layout,
            }


@pytest.mark.parametrize("seed", range(40))
def test_a_sound_assignment_passes(seed):
    assert [check.key for check in notegen.solve("diesel", overrides=sound_assignment(seed)).failed] == []


@pytest.mark.parametrize("number", range(1, 31))
def test_all_six_parts_of_a_numbered_variant_pass(number):
    assert notegen.solve("diesel", variant=number, overrides=ALL_PARTS).ok


def test_no_number_depends_on_the_parts_shown():
    whole = notegen.solve("diesel", variant=3, overrides=ALL_PARTS)
    rod = notegen.solve("diesel", variant=3)
    assert {key.split(".")[0] for key in (*rod.values, *rod.checks)} & PARTS.keys() == {"rod"}
    assert all(quantity.value == whole.values[key].value for key, quantity in rod.values.items() if key != "parts")


def test_a_pinned_load_leaves_the_diagrams_alone():
    free, pinned = (notegen.solve("diesel", variant=1, overrides=pins) for pins in ({}, {"loads.T_max": 5}))
    assert (pinned["loads.T_max"], pinned["dynamics.T_max"]) == (5, free["dynamics.T_max"])


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"strokes": 2}, "strokes: got 2; allowed for the prototype 1А-5Д49: 4"),
        ({"layout": "opposed", "i": 8}, "layout: got 'opposed'; allowed for the prototype 1А-5Д49: inline, V"),
        ({"i": 7}, "i: got 7; allowed for a V engine"),
        ({"layout": "inline"}, "i: got 16; allowed in one row: 3 to 10"),
        ({"cycle.psi": 0.2}, "cycle.psi: got 0.2: out of range"),
        ({"crankshaft.b": 0}, "crankshaft.b: got 0: not positive"),
        ({"crankshaft.bore_main": 0.3}, "crankshaft.bore_main: a bore must be smaller than its journal"),
        ({"cycle.xi_b": 0.7}, "cycle.xi_b: the heat used cannot fall"),
        ({"pump.d": 19}, "pump.d: got 19: not in the list"),
        ({"cycle.T_z": 1800}, "cycle.T_z: is calculated"),
        ({"N_e": 4500, "i": 6, "n": 600}, "main.p_e_range: this check had already failed"),
        ({"N_e": 400}, "N_e: too low for these cylinders at this speed"),
        ({"piston.t_ring": 0.0001}, "piston.h_land: comes to 0 м"),
        ({"liner.kind": "seated", "liner.D_f": 0.33}, "liner.D_f: the gasket groove must lie inside the centring belt"),
    ],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(notegen.InputError) as raised:
        notegen.solve("diesel", variant=1, overrides=overrides)
    assert message in str(raised.value)


def test_an_opposed_engine_has_no_head_to_clamp_a_seated_liner():
    with pytest.raises(notegen.InputError, match=r"liner\.kind: got 'seated'"):
        notegen.solve("diesel", variant=7, overrides={"liner.kind": "seated"})


def test_a_pin_with_no_part_in_the_design_is_a_warning():
    solution = notegen.solve("diesel", variant=4, overrides={"dynamics.gamma_v": 45})
    assert solution.warnings == ("dynamics.gamma_v has no part in this design and is ignored",)
