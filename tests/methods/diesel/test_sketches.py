from functools import cache

import pytest

import notegen
from notegen.figures import labels, style
from notegen.methods.diesel.figures.sketches import DRAWINGS, SKETCHES
from tests.figures.legibility import faults

V_SUSPENDED, INLINE_SEATED, OPPOSED = 1, 4, 7
SIZES = {
    "crank_throw": ("crankshaft", "d_main d_pin bore_main bore_pin l_main l_pin b a r_pin r_main L overlap main.R"),
    "piston": ("piston", "given.D D_in H H_1 H_2 delta h_top s_wall s_skirt d_pin bore_pin l_pin t_ring a_comp a_oil"),
    "rod": ("rod", "L d_in d_out bush l_small d_big l_big shell bolt_span d_bolt"),
    "liner": ("liner", "given.D D_1 D_2 delta gap h_flange"),
    "plunger": ("pump", "d D_sleeve D_lower L_sleeve l_collar l_lapped l_plunger d_fill d_spill a_ports H_head"),
    "nozzle": ("injector", "d_1 d_2 d_3 d_needle d_hole z_max D_tip D_collar"),
}


@cache
def solved(variant):
    return notegen.solve("diesel", variant=variant)


def scales(solution, name, sizes):
    """Drawn length over calculated size, for each of the sizes."""
    drawn = dict(DRAWINGS[name](solution).measured)
    quantities = [solution.quantity(size if "." in size else f"{SIZES[name][0]}.{size}") for size in sizes.split()]
    return [drawn[labels.symbol(quantity.symbol)] / quantity.number for quantity in quantities]


@pytest.mark.parametrize("variant", [V_SUSPENDED, INLINE_SEATED, OPPOSED])
@pytest.mark.parametrize("name", SKETCHES)
def test_sizes_are_drawn_to_one_scale(name, variant):
    found = scales(solved(variant), name, SIZES[name][1])
    assert found == pytest.approx([found[0]] * len(found), rel=0.002)


@pytest.mark.parametrize(
    ("name", "variant", "sizes"),
    [
        ("rod", V_SUSPENDED, "L d_link"),
        ("liner", V_SUSPENDED, "D_1 b_flange"),
        ("liner", INLINE_SEATED, "D_1 D_f b_groove a_groove h_sec arm"),
    ],
)
def test_sizes_of_one_design_only_are_drawn_to_scale_too(name, variant, sizes):
    found = scales(solved(variant), name, sizes)
    # The note rounds the flange's section and arm to a millimetre.
    assert found == pytest.approx([found[0]] * len(found), rel=0.04)


@pytest.mark.parametrize(("name", "variant"), [*((name, V_SUSPENDED) for name in SKETCHES), ("liner", INLINE_SEATED)])
def test_a_sketch_is_legible_and_fits_the_page(name, variant):
    def draw():
        figure = SKETCHES[name](solved(variant))
        assert faults(figure) == []
        return figure

    picture = style.develop(draw)
    assert picture.width <= 165
    assert picture.height <= 115


@pytest.mark.parametrize(
    ("name", "pins"),
    [
        ("crank_throw", {"crankshaft.r_pin": 0.5, "crankshaft.L": 0.01}),
        ("piston", {"piston.delta": 2, "piston.t_ring": 0.3}),
        ("rod", {"rod.L": 0.01, "rod.d_bolt": 1}),
        ("liner", {"liner.L": 0.004, "liner.delta": 1}),
        ("plunger", {"pump.l_plunger": 1, "pump.d_fill": 900}),
        ("nozzle", {"injector.d_1": 300, "injector.z_max": 90}),
    ],
)
def test_absurd_proportions_still_fit_the_page(name, pins):
    solution = notegen.solve(notegen.load("diesel", variant=V_SUSPENDED, overrides=pins))
    width, height = SKETCHES[name](solution).get_size_inches() * style.MM_PER_INCH
    assert width < 165.01
    assert height < 115.01
