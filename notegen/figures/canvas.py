"""A canvas that sets symbols as runs of plain text: matplotlib's math parser would take a sixth of a build."""

from __future__ import annotations

from functools import lru_cache
from typing import Literal, NamedTuple, cast

from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg, get_hinting_flag
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.text import Text

from notegen.figures.geometry import polar
from notegen.figures.runs import Run, runs_of

_INDEX_SIZE, _INDEX_DROP, _AFTER_INDEX, _POWER_RISE = 0.7, 0.17, 0.045, 0.36
"""In ems, as mathtext has them, so that the labels left to it look alike."""

IsMath = bool | Literal["TeX"]


class Canvas(FigureCanvasAgg):
    _size: tuple[int, int, float] | None = None

    def get_renderer(self) -> RendererAgg:
        size = (*self.get_width_height(physical=True), self.figure.dpi)
        if size != self._size:
            self._size, self.renderer = size, _Renderer(*size)  # type: ignore[no-untyped-call]
        return cast(RendererAgg, self.renderer)


class _Renderer(RendererAgg):
    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: IsMath) -> tuple[float, float, float]:
        if ismath is True and (line := _typeset(s, prop.copy(), self.dpi)):
            return line.width, line.ascent + line.descent, line.descent
        return super().get_text_width_height_descent(s, prop, ismath)  # type: ignore[no-untyped-call, no-any-return]

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: IsMath = False,
        mtext: Text | None = None,
    ) -> None:
        if ismath is True and (line := _typeset(s, prop.copy(), self.dpi)):
            for text, font, along, drop in line.pieces:
                start = polar(polar((x, y), along, -angle), drop, 90 - angle)  # y runs down the canvas
                super().draw_text(gc, *start, text, font, angle)  # type: ignore[no-untyped-call]
        else:
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)  # type: ignore[no-untyped-call]


class _Piece(NamedTuple):
    text: str
    font: FontProperties
    along: float
    drop: float


class _Line(NamedTuple):
    """Lengths are in pixels."""

    pieces: list[_Piece]
    width: float
    ascent: float
    descent: float


@lru_cache(maxsize=1024)
def _typeset(label: str, font: FontProperties, dpi: float) -> _Line | None:
    runs = runs_of(label)
    if not runs or not _has_letters(font, label):
        return None
    em = font.get_size_in_points() * dpi / 72
    pieces, width, ascent, descent = [], 0.0, 0.0, 0.0
    for run, following in zip(runs, [*runs[1:], Run("")], strict=True):
        face, drop = _face(font, run), em * (_INDEX_DROP * run.lowered - _POWER_RISE * run.raised)
        advance, reach, above, below = _measure(run.text, face, dpi)
        pieces.append(_Piece(run.text, face, width, drop))
        # An index tucks in under a slanted letter; anything else must clear its overhang.
        width += advance if following.lowered else max(advance, reach)
        width += _AFTER_INDEX * em * (run.lowered and not following.lowered)
        ascent, descent = max(ascent, above - drop), max(descent, below + drop)
    return _Line(pieces, width, ascent, descent)


def _has_letters(face: FontProperties, text: str) -> bool:
    """Mathtext can borrow a rare sign from another font."""
    font = get_font(findfont(face))
    return all(font.get_char_index(ord(letter)) for letter in text)


def _face(font: FontProperties, run: Run) -> FontProperties:
    face = font.copy()
    face.set_style("italic" if run.italic else "normal")
    face.set_size(font.get_size_in_points() * (_INDEX_SIZE if run.lowered or run.raised else 1))
    return face


def _measure(text: str, face: FontProperties, dpi: float) -> tuple[float, float, float, float]:
    """How far the text moves the pen, and how far its ink reaches to the right, up and down."""
    font = get_font(findfont(face))
    font.clear()
    font.set_size(face.get_size_in_points(), dpi)
    font.set_text(text, flags=get_hinting_flag())  # type: ignore[no-untyped-call]
    (advance, height), below = font.get_width_height(), font.get_descent()
    last = font.load_char(ord(text[-1]))
    reach = advance + last.bbox[2] - last.linearHoriAdvance / 1024
    return advance / 64, reach / 64, (height - below) / 64, below / 64  # FreeType counts in 64ths of a pixel
