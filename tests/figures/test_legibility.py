import pytest
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle

from notegen.figures.style import new_figure
from tests.figures.legibility import faults

NAN = float("nan")


def faults_after(draw):
    figure = new_figure(100, 100)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 10), ylim=(0, 10))
    axes.set_axis_off()
    axes.text(5, 5, "напис", ha="center", va="center")
    draw(axes)
    return faults(figure)


@pytest.mark.parametrize(
    ("draw", "fault"),
    [
        (lambda axes: axes.text(5, 5, "інший"), "overlaps"),
        (lambda axes: axes.text(9.9, 1, "інший"), "leaves"),
        (lambda axes: axes.plot([0, 10], [5, 5]), "crossed"),
        (lambda axes: axes.add_collection(LineCollection([[(5, 0), (5, 10)]])), "crossed"),
        (lambda axes: axes.add_patch(Rectangle((5, 1), 3, 8, fill=False)), "crossed"),
        (lambda axes: axes.add_patch(Rectangle((1, 1), 8, 8, fill=False, hatch="/")), "crossed"),
        (lambda axes: axes.legend(axes.plot([0, 10], [9.5, 9.5]), ["лінія"], loc="upper left"), "hides"),
    ],
)
def test_a_fault_is_reported(draw, fault):
    assert any(fault in sentence for sentence in faults_after(draw))


@pytest.mark.parametrize(
    "draw",
    [
        lambda axes: axes.add_patch(Rectangle((1, 1), 8, 8, fill=False)),
        lambda axes: axes.plot([0, 3, NAN, 7, 10], [5, 5, NAN, 5, 5]),
        lambda axes: axes.plot([0, 10], [5, 5], visible=False),
    ],
)
def test_a_clear_label_passes(draw):
    assert faults_after(draw) == []
