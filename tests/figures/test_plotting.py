import numpy as np
import pytest
from matplotlib.transforms import Bbox

from notegen.figures import style
from notegen.figures.placement import FreeSpace
from notegen.figures.plotting import new_plot
from notegen.figures.scales import Scale
from tests.figures.legibility import faults


def test_ticks_have_commas_a_true_minus_and_equal_decimals():
    assert list(Scale("", -1, 1, 0.5).ticks.values()) == ["−1,0", "−0,5", "0", "0,5", "1,0"]


@pytest.mark.parametrize("values", [[0, 11.9], [-2.1, 9.7], [27.66, 33.83], [1e-4, 3e-4], [5, 5], [0, 0]])
def test_a_scale_covers_its_values_with_a_few_ticks(values):
    scale = Scale.covering("", values, below=0.1, above=0.1)
    assert scale.low < min(values) <= max(values) < scale.high
    assert 3 <= len(scale.ticks) <= 11


def test_a_label_with_room_needs_no_leader():
    assert FreeSpace(Bbox.from_bounds(0, 0, 100, 60)).take_beside((50, 30), (20, 5)).leader_end is None


def test_a_label_between_close_lines_goes_out_on_a_leader():
    space = FreeSpace(Bbox.from_bounds(0, 0, 100, 60))
    for y in (27, 30, 33):
        space.block_line([(0, y), (100, y)])
    spot = space.take_beside((50, 30), (20, 5))
    assert spot.leader_end is not None
    assert spot.box.y0 > 33 or spot.box.y1 < 27


def test_a_label_is_placed_even_where_nothing_is_free():
    bounds = Bbox.from_bounds(0, 0, 30, 10)
    space = FreeSpace(bounds)
    space.block_box(bounds)
    assert bounds.count_contains(space.take_beside((15, 5), (20, 5)).box.corners()) == 4


def test_crowded_labels_stay_legible():
    def draw():
        x = np.linspace(0, 10, 200)
        plot = new_plot(165, 80, Scale("x", 0, 10, 1), Scale("y", -2, 2, 1))
        for at in (4.8, 5, 5.2):
            plot.mark(at, np.sin(at), f"точка {at}")
        plot.curve(x, np.sin(x), name="синус")
        figure = plot.finish()
        assert faults(figure) == []
        return figure

    style.develop(draw)


@pytest.mark.parametrize(("at", "fault"), [((5, -0.6), "overlaps"), ((5, -0.08), "is crossed"), ((5, 5), "is crossed")])
def test_the_numbers_ticks_and_grid_count_in_legibility(at, fault):
    def draw():
        figure = new_plot(100, 100, Scale("x", 0, 10, 5), Scale("y", 0, 10, 5)).finish()
        figure.axes[0].text(*at, "о", fontsize=2, ha="center", va="center")
        assert any(fault in sentence for sentence in faults(figure))
        return figure

    style.develop(draw)
