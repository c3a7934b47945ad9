import numpy as np
import pytest

from notegen.figures import style
from notegen.figures.dimensions import horizontal
from notegen.figures.drafting import View
from notegen.figures.geometry import box, inside, outside, segments
from tests.figures.legibility import faults


def length(pieces):
    return np.linalg.norm(pieces[:, 1] - pieces[:, 0], axis=1).sum()


def faults_of(view):
    found = []

    def draw():
        figure = view.drawing.figure()
        found.extend(faults(figure))
        return figure

    style.develop(draw)
    return found


def test_a_polygon_divides_a_line_into_what_is_inside_and_what_is_outside():
    line, square = segments([(0, 1), (10, 1)]), box(2, 0, 5, 3)
    assert length(inside(line, square)) == pytest.approx(3)
    assert length(outside(line, square)) == pytest.approx(7)


def test_merged_shapes_have_one_contour():
    view = View()
    view.outline(box(0, 0, 4, 4), box(2, 2, 6, 6))
    assert length(np.concatenate(view.drawing.thick)) == pytest.approx(24)


def test_hatching_runs_at_45_degrees_and_leaves_holes_clear():
    view = View()
    view.section(box(0, 0, 30, 30), [box(10, 10, 20, 20)])
    hatching = np.concatenate(view.drawing.breakable)
    run = hatching[:, 1] - hatching[:, 0]
    assert run[:, 0] == pytest.approx(run[:, 1])
    assert len(inside(hatching, box(10.1, 10.1, 19.9, 19.9))) == 0


def test_a_detail_view_enlarges_about_the_chosen_point():
    detail = View().enlarged(4, (10, 10), to=(50, 0))
    assert detail.paper((11, 10)) == (54, 0)


def test_a_label_steps_aside_from_a_line():
    view = View()
    view.edge((20, -10), (20, 10))
    horizontal(view, "$D_1$", (0, 0), (40, 0))
    assert faults_of(view) == []


def test_hatching_is_interrupted_for_a_label():
    view = View()
    view.section(box(0, 0, 20, 20))
    view.text("А", (10, 10))
    assert faults_of(view) == []


def test_the_figure_is_as_large_as_what_is_drawn():
    view = View()
    view.outline(box(0, 0, 60, 20))
    assert view.drawing.figure().get_size_inches() * style.MM_PER_INCH == pytest.approx([60, 20], abs=2)
