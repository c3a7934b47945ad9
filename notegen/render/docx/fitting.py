"""Fitting each chapter to its pages, as a compositor would, so that none is left nearly empty."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from notegen.render.docx.flow import Cursor, Slicer
from notegen.render.docx.pagination import Paginator
from notegen.render.docx.parts import EquationLine, Illustration, Line, Part
from notegen.render.docx.setting import Typesetter


class _Fit(NamedTuple):
    equation_space: float
    """Millimetres added to each line of an equation."""
    picture_scale: float
    contents_spacing: float = 1
    """A share of the usual line spacing."""


_FITS = (_Fit(0, 1), _Fit(-0.7, 0.96), _Fit(0.8, 1), _Fit(-1.4, 0.9), _Fit(1.6, 1), _Fit(2.4, 1), _Fit(0, 0.88))
_CONTENTS_FITS = (_Fit(0, 1), _Fit(0, 1, 0.9), _Fit(0, 1, 0.8))
_FULL_ENOUGH = 0.72
_LAST_PAGE_FULL_ENOUGH = 0.3
_COST_OF_A_FIT = 0.01


@dataclass
class Pages:
    """Parts in their final order, with the page of each heading."""

    end: Cursor
    parts: list[Part] = field(default_factory=list)
    headings: dict[str, int] = field(default_factory=dict)


def fit_to_pages(parts: Sequence[Part], typesetter: Typesetter, slicer: Slicer, start: Cursor) -> Pages:
    pages = Pages(start)
    for chapter in _chapters(parts):
        trials: list[tuple[float, Paginator]] = []
        for index, fit in enumerate(_fits_for(chapter)):
            paginator = Paginator(typesetter, slicer, replace(pages.end.turned(), fills=()))
            paginator.place([_adjusted(part, fit) for part in chapter])
            emptiness = _emptiness(paginator.cursor)
            trials.append((emptiness + _COST_OF_A_FIT * index, paginator))
            if not emptiness:
                break
        best = min(trials, key=lambda trial: trial[0])[1]
        pages.end = best.cursor
        pages.parts += best.placed
        pages.headings |= best.pages
    return pages


def _chapters(parts: Sequence[Part]) -> Iterator[Sequence[Part]]:
    starts = [index for index, part in enumerate(parts) if index and isinstance(part, Line) and part.style.new_page]
    for start, stop in zip([0, *starts], [*starts, len(parts)], strict=True):
        yield parts[start:stop]


def _fits_for(chapter: Sequence[Part]) -> Sequence[_Fit]:
    if any(isinstance(part, Line) and part.entry_for for part in chapter):
        return _CONTENTS_FITS
    return _FITS if any(isinstance(part, EquationLine | Illustration) for part in chapter) else _FITS[:1]


def _adjusted(part: Part, fit: _Fit) -> Part:
    if isinstance(part, EquationLine):
        return replace(part, height=part.height + fit.equation_space)
    if isinstance(part, Illustration):
        return replace(part, width=part.width * fit.picture_scale, height=part.height * fit.picture_scale)
    if isinstance(part, Line) and part.entry_for and fit.contents_spacing < 1:
        spacing = max(1, part.style.line * fit.contents_spacing)
        return replace(part, style=replace(part.style, line=spacing), own_spacing=True)
    return part


def _emptiness(end: Cursor) -> float:
    """How far the chapter's pages fall short of looking full."""
    holes = sum(max(0, _FULL_ENOUGH - fill) for fill in end.fills)
    return holes + max(0, _LAST_PAGE_FULL_ENOUGH - end.used / end.page_height)
