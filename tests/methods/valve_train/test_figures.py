from functools import cache
from pathlib import Path

import numpy as np
import pytest

import notegen
from notegen.figures import style
from notegen.methods.valve_train.figures import FIGURES
from notegen.methods.valve_train.figures.outline import arcs, half_outline
from notegen.methods.valve_train.figures.traces import trace
from notegen.methods.valve_train.sides import SIDES
from tests.figures.legibility import legible_picture

REFERENCE = Path(__file__).parents[2] / "reference" / "valve-train"
ANGLES = ("intake_open", "intake_close", "exhaust_open", "exhaust_close")


def timed(variant, *angles):
    return {"source": "valve-train", "variant": variant, "overrides": dict(zip(ANGLES, angles, strict=True))}


DESIGNS = {
    "thesis": {"source": REFERENCE / "thesis.toml"},
    "drawn cam": {"source": REFERENCE / "thesis-drawn-cam.toml"},
    "shortest": timed(2, 0, 30, 30, 0),
    "longest": timed(26, 60, 90, 90, 60),
    "lopsided": timed(12, 60, 30, 90, 3),
}
DRAWN = [
    *(("thesis", name) for name in FIGURES),
    *((design, name) for design in ("shortest", "longest") for name in ("timing", "profile", "lift", "time_area")),
    *(("lopsided", name) for name in ("timing", "lift", "motion", "spring")),
]
"""Every figure once, then those that the timing reshapes."""
ODD_PINS = [
    {"spring.f0": 1, "spring.d_wire": 1, "mass.valve": 0.5},
    {"spring.f0": 60, "tappet.d_face": 8, "tappet.d": 40},
    {"cam.r0": 60, "cam.r2": 1.5, "valve.h": 2, "cam.clearance": 0},
    {"valve.h": 16, "gear.z1": 17, "gear.z2": 60, "camshaft.l1": 10, "valve.count": 2},
]


@cache
def solved(design):
    return notegen.solve(**DESIGNS[design])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("design", "name"), DRAWN)
def test_figures_are_legible_and_fit_the_page(design, name):
    picture = legible_picture(FIGURES[name], solved(design))
    assert picture.width < style.TEXT_WIDTH + 0.01
    assert picture.height < 130.01


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("pins", ODD_PINS, ids=str)
def test_unsound_designs_are_drawn(pins):
    solution = notegen.solve("valve-train", variant=12, overrides=pins)
    for name in ("profile", "spring", "loads"):
        assert FIGURES[name](solution).get_figheight() * style.MM_PER_INCH < 130.01


@pytest.mark.parametrize("design", DESIGNS)
@pytest.mark.parametrize("side", SIDES, ids=lambda side: side.key)
def test_the_drawn_arcs_meet_tangentially(design, side):
    s = solved(design)
    nose, flank = arcs(s, side)
    a, b = np.array(flank.at(1)), np.array(flank.at(0))
    assert nose.at(0) == pytest.approx((0, s["cam.r0"] + s["valve.h"]))
    assert nose.at(1) == pytest.approx(b, abs=1e-3)
    assert (b - nose.centre) / nose.radius == pytest.approx((b - flank.centre) / flank.radius, abs=1e-3)
    assert a / s["cam.r0"] == pytest.approx((a - flank.centre) / flank.radius)


@pytest.mark.parametrize("side", SIDES, ids=lambda side: side.key)
def test_the_drawn_cam_gives_a_flat_tappet_the_calculated_lift(side):
    s = solved("thesis")
    x = np.radians(np.abs(trace(s, side, "x")))
    reach = (np.array(half_outline(s, side)) @ [np.sin(x), np.cos(x)]).max(axis=0)
    assert reach - s["cam.r0"] == pytest.approx(trace(s, side, "y"), abs=0.005)


@pytest.mark.parametrize("design", DESIGNS)
@pytest.mark.parametrize("side", SIDES, ids=lambda side: side.key)
def test_the_acceleration_jumps_vertically_at_the_four_joints(design, side):
    s = solved(design)
    upright = np.diff(trace(s, side, "x")) < 0.01
    at_a, at_b = s[f"{side.key}.j1"], s[f"{side.key}.j1_B"] + s[f"{side.key}.j2_B"]
    assert np.diff(trace(s, side, "j"))[upright] == pytest.approx([at_a, -at_b, at_b, -at_a], rel=0.002)


def test_the_scheme_numbers_ten_parts():
    assert sorted(int(text.get_text()) for text in FIGURES["scheme"](solved("thesis")).axes[0].texts) == [*range(1, 11)]
