from functools import cache

import numpy as np
import pytest

import notegen
from notegen.figures import labels, style
from notegen.methods.diesel.figures.plots import PLOTS
from tests.figures.legibility import faults

FOUR_STROKE_V, INLINE, TWO_STROKE_V, OPPOSED = 1, 4, 5, 7
SAMPLES = [
    (variant, name)
    for variant in (FOUR_STROKE_V, INLINE, TWO_STROKE_V, OPPOSED)
    for name in PLOTS
    if name != "crankpin_force" or variant in (FOUR_STROKE_V, TWO_STROKE_V)
]


@cache
def solved(variant):
    return notegen.solve("diesel", variant=variant)


@cache
def drawn(variant, name):
    """The main axes of a plot, and the plot's faults."""
    result = []

    def draw():
        figure = PLOTS[name](solved(variant))
        result.extend([figure.axes[0], faults(figure)])
        return figure

    style.develop(draw)
    return result


@pytest.mark.parametrize(("variant", "name"), SAMPLES)
def test_a_plot_is_legible(variant, name):
    assert drawn(variant, name)[1] == []


@pytest.mark.parametrize(
    ("name", "curve"),
    [
        ("piston_forces", "p_j"),
        ("piston_forces", "p_s"),
        ("rod_forces", "N"),
        ("rod_forces", "K"),
        ("crank_forces", "T"),
        ("crank_forces", "Z"),
        ("crankpin_force", "T_pin"),
        ("torque", "M"),
    ],
)
def test_a_line_is_the_curve_that_the_legend_names(name, curve):
    curve = solved(FOUR_STROKE_V).curve_of(f"dynamics.{curve}")
    axes, _ = drawn(FOUR_STROKE_V, name)
    (line,) = (line for line in axes.lines if line.get_label() == labels.symbol(curve.symbol))
    assert np.array_equal(line.get_xdata(), np.arange(-360, 361))
    assert np.allclose(line.get_ydata(), curve(line.get_xdata()))


@pytest.mark.parametrize(
    ("name", "key"),
    [("rod_forces", "N_max"), ("crank_forces", "T_min"), ("crankpin_force", "T_pin_max"), ("torque", "M_max")],
)
def test_an_extreme_has_the_digits_of_the_solution(name, key):
    value = solved(FOUR_STROKE_V).quantity(f"dynamics.{key}")
    axes, _ = drawn(FOUR_STROKE_V, name)
    expected = f"{labels.symbol(value.symbol)} = {labels.number(value.number)} {value.unit}"
    assert expected in [text.get_text() for text in axes.texts]


@pytest.mark.parametrize("variant", [FOUR_STROKE_V, TWO_STROKE_V])
def test_the_indicator_diagram_encloses_the_indicated_work(variant):
    axes, _ = drawn(variant, "indicator")
    volume, pressure = axes.lines[0].get_data()
    work = np.sum((pressure[1:] + pressure[:-1]) / 2 * np.diff(volume))
    assert work == pytest.approx(solved(variant)["diagram.L_i"], rel=1e-3)


@pytest.mark.parametrize("overrides", [{"N_e": 520}, {"cycle.P_z": 16}, {"cycle.P_z": 5}])
def test_an_unsound_design_is_still_drawn(overrides):
    solution = notegen.solve("diesel", variant=TWO_STROKE_V, overrides=overrides)
    assert style.develop(lambda: PLOTS["indicator"](solution)).png
