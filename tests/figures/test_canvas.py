import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

from notegen.figures import style
from notegen.figures.canvas import Canvas
from notegen.figures.labels import symbol
from notegen.figures.runs import Run, runs_of


def ink(label, canvas_type, angle=0):
    """The pixels of a label."""
    pixels = []

    def draw():
        figure = style.new_figure(90, 90)
        figure.text(0.1, 0.1, label, rotation=angle, rotation_mode="anchor")
        canvas = canvas_type(figure)
        canvas.draw()
        pixels.append(np.argwhere(np.asarray(canvas.buffer_rgba())[..., 0] < 128))
        return figure

    style.develop(draw)
    return pixels[0]


def test_latin_and_small_greek_letters_slant():
    assert runs_of(f"{symbol('σ_Hш.max')} = 5") == [
        Run("σ", italic=True),
        Run("H", italic=True, lowered=True),
        Run("ш.max", lowered=True),
        Run(" = 5"),
    ]


@pytest.mark.parametrize("angle", [0, 30, 90])
@pytest.mark.parametrize("notation", ["D", "d_сш", "[σ]_H", "p_Σ", "F_t1"])
def test_a_symbol_lies_where_mathtext_would_put_it(notation, angle):
    label = f"{symbol(notation)} = 4,166 МПа, {symbol('φ')}"
    assert runs_of(label)
    own, theirs = ink(label, Canvas, angle), ink(label, FigureCanvasAgg, angle)
    for measure in (np.min, np.max):
        assert measure(own, axis=0) == pytest.approx(measure(theirs, axis=0), abs=0.4 * style.DPI / style.MM_PER_INCH)


@pytest.mark.parametrize("label", ["$x^2$", r"$\frac{a}{b}$", "$a + b$", r"\$5 за $m$", "$a$ ⌠"])
def test_anything_else_is_left_to_mathtext(label):
    assert np.array_equal(ink(label, Canvas), ink(label, FigureCanvasAgg))
