"""One look for every figure: black on white, a serif face, drawn at the size at which it is printed."""

from __future__ import annotations

import io
from collections.abc import Callable
from threading import Lock
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from PIL import Image

from notegen.figures.canvas import Canvas
from notegen.figures.picture import MM_PER_INCH as MM_PER_INCH
from notegen.figures.picture import TEXT_WIDTH as TEXT_WIDTH
from notegen.figures.picture import Picture

DPI = 220
THICK, MEDIUM, THIN = 1.5, 1.0, 0.5

# STIX ships with matplotlib, has Cyrillic and matches Times, so figures look the same on every machine.
_STYLE: dict[Any, Any] = {
    "font.family": "STIXGeneral",
    "font.size": 12,
    "mathtext.fontset": "stix",
    "axes.linewidth": 0.8,
    "lines.linewidth": THICK,
    "lines.color": "black",
    "axes.prop_cycle": "cycler(color=['black'])",
    "hatch.linewidth": THIN,
}
_GREYS = [level for level in range(256) for _ in "RGB"]
# matplotlib's settings and its math parser are shared by all threads.
_LOCK = Lock()


def new_figure(width: float, height: float) -> Figure:
    """An empty figure of this size in mm."""
    figure = Figure(figsize=(width / MM_PER_INCH, height / MM_PER_INCH), dpi=DPI, facecolor="white")
    Canvas(figure)
    return figure


def develop(draw: Callable[[], Figure]) -> Picture:
    """Draw a figure in the project's style, whatever the user's own matplotlib settings, as a reproducible PNG."""
    with _LOCK, matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        figure = draw()
        canvas = figure.canvas if isinstance(figure.canvas, Canvas) else Canvas(figure)
        canvas.draw()  # type: ignore[no-untyped-call]
        pixels = Image.frombuffer("RGBA", canvas.get_width_height(), canvas.buffer_rgba())  # type: ignore[no-untyped-call]
    grey, png = pixels.convert("L"), io.BytesIO()
    grey.putpalette(_GREYS)  # with a palette Pillow tries no filters on the rows, which halves the time
    grey.save(png, "PNG", dpi=(DPI, DPI), compress_level=4)
    width, height = figure.get_size_inches() * MM_PER_INCH
    return Picture(png.getvalue(), float(width), float(height))
