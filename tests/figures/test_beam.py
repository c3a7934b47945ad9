from dataclasses import replace

import numpy as np
import pytest

from notegen.figures import style
from notegen.figures.beam import MAX_HEIGHT, Beam, Couple, Diagram, Force, Length, Loading, beam_drawing, beam_figure
from tests.figures.legibility import faults

BEAM = Beam(200, [Length(0, 80, "80"), Length(80, 200, "120"), Length(200, 300, "100")], [80], [300], {80: "1"})
LOADS = Loading("Площина", [Force(0, 1, "$R_{A}$"), Force(80, -2, "$F$"), Force(200, 1, "$R_{B}$")])


def heads(*panels):
    """The tip and the direction of each arrow that the panels add to the sketch."""
    added = np.array(beam_drawing(BEAM, panels).arrowheads[len(beam_drawing(BEAM, []).arrowheads) :])
    return [(tip, tip - (left + right) / 2) for tip, left, right in added]


def test_forces_stand_to_scale_and_point_as_their_signs_say():
    arrows = heads(LOADS)
    assert [tip[0] for tip, _ in arrows] == pytest.approx([0, 32, 80])
    assert [np.sign(direction[1]) for _, direction in arrows] == [1, -1, 1]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_positive_couple_turns_anticlockwise(sign):
    [(tip, direction)] = heads(Loading("", [], [Couple(80, sign, "$M$")]))
    assert np.sign((tip[0] - 32) * direction[1]) == sign


def test_zero_loads_are_left_out():
    assert heads(Loading("", [Force(80, 0, "$F$")], [Couple(80, 0, "$M$")])) == []


def test_a_jump_has_each_value_on_its_own_side_and_a_level_stretch_has_one():
    panels = [Diagram("M", [(0, 0), (80, 30.5), (80, 12), (200, 0)]), Diagram("T", [(80, 77), (300, 77)])]
    lettering = [places[0] for places in beam_drawing(BEAM, panels).labels]
    x = {label.text: label.at[0] for label in lettering}
    assert x["30,5"] < 32 < x["12"]
    assert [label.text for label in lettering].count("77") == 1


@pytest.mark.parametrize(("left", "right"), [(90, 60), (5, 90), (90, -5), (-5, -90), (0, 40), (0, 0)])
def test_any_jump_is_legible(left, right):
    loads = replace(LOADS, couples=[Couple(80, left - right, "$M_{a}$")])
    assert_printable(BEAM, [loads, Diagram("$M$, Н·м", [(0, 0), (80, left), (80, right), (200, 0)])])


def test_a_short_step_is_stretched_for_its_lettering():
    beam = Beam(900, [Length(0, 5, "$l_{1}$ = 5"), Length(5, 900, "$l_{2}$ = 895")], [5])
    loads = Loading("Площина", [Force(0, 1, "$R_{A}$"), Force(5, -1, "$F$")])
    assert_printable(beam, [loads, Diagram("$M$", [(0, 0), (5, 1234), (900, 0)])] * 3)


def assert_printable(beam, panels):
    def draw():
        figure = beam_figure(beam, panels)
        assert faults(figure) == []
        return figure

    picture = style.develop(draw)
    assert picture.width < style.TEXT_WIDTH
    assert picture.height < MAX_HEIGHT
