"""The grid, ticks, numbers and titles of a plot. matplotlib's own axis spends five artists on every tick."""

from __future__ import annotations

from functools import partial

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.transforms import Transform

from notegen.figures.scales import Scale

GRID = "grid"
"""The id of the grid's lines, the only ones that a label may hide."""
_TICK, _TITLE_DROP = 1.06, 7
_NUMBERS_LEFT, _NUMBERS_DROP = 1.94, 2.65
"""The numbers below the frame stand further off, clear of the lowest number of the other scale."""


def draw_scales(axes: Axes, x: Scale, y: Scale, mm: Transform, title_at: float) -> None:
    """`mm` turns millimetres of the figure into pixels; the upright title ends `title_at` mm from its left edge."""
    axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high))
    axes.xaxis.set_visible(False)
    axes.yaxis.set_visible(False)
    axes.set_title("", y=1)  # a fixed place spares matplotlib from measuring the axes to find one

    frame = axes.bbox.transformed(mm.inverted())
    left, bottom, right, top = frame.extents
    columns = {left + frame.width * x.fraction(value): number for value, number in x.ticks.items()}
    rows = {bottom + frame.height * y.fraction(value): number for value, number in y.ticks.items()}

    grid = [[(at, bottom), (at, top)] for at in columns] + [[(left, at), (right, at)] for at in rows]
    ticks = [[(at, bottom), (at, bottom - _TICK)] for at in columns] + [[(left, at), (left - _TICK, at)] for at in rows]
    lines = partial(LineCollection, transform=mm, zorder=0.5, clip_on=False)
    axes.add_collection(lines(grid, colors="0.8", linewidths=0.4, gid=GRID), autolim=False)
    axes.add_collection(lines(ticks, colors="black", linewidths=0.8), autolim=False)

    write = partial(axes.text, transform=mm)
    for at, number in columns.items():
        write(at, bottom - _NUMBERS_DROP, number, ha="center", va="top")
    for at, number in rows.items():
        write(left - _NUMBERS_LEFT, at, number, ha="right", va="center_baseline")
    write((left + right) / 2, bottom - _TITLE_DROP, x.title, ha="center", va="top")
    write(title_at, (bottom + top) / 2, y.title, ha="center", va="bottom", rotation=90, rotation_mode="anchor")
