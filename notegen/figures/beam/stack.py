"""The panels of a beam's figure, one under another."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from matplotlib.figure import Figure

from notegen.figures.beam import diagrams, schemes
from notegen.figures.beam.model import Beam, Diagram, Loading
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import segments
from notegen.figures.lettering import text_width

MAX_HEIGHT = 195
_LENGTH, _LEAST_STEP = 120, 21
_SKETCH_HEIGHT = 31
_ORDINATES = (6, 18)
_GAP, _LEADING = 2, 4.8


def beam_figure(beam: Beam, panels: Sequence[Loading | Diagram]) -> Figure:
    return beam_drawing(beam, panels).figure(MAX_HEIGHT)


def beam_drawing(beam: Beam, panels: Sequence[Loading | Diagram]) -> Drawing:
    """The sketch, and under it the panels in their order."""
    view = View()
    stations = _stations([*beam.places, *(x for panel in panels for x in panel.places)])
    ordinate = _ordinate(panels)
    schemes.sketch(view, beam, stations)
    y: float = -schemes.SKETCH_BELOW
    for panel in panels:
        top = y
        if isinstance(panel, Loading):
            level = top - _GAP - schemes.LOADING_ABOVE
            y = level - schemes.LOADING_BELOW
            schemes.loading(view.moved(0, level), panel, beam.span, stations)
        else:
            above, below = diagrams.room(panel)
            y = top - above - ordinate - below
            level = top - above + diagrams.draw(view.moved(0, top - above), panel, stations, ordinate)
        for x in stations.values():
            is_support = isinstance(panel, Loading) and x in (stations[0], stations[beam.span])
            view.drawing.breakable.append(segments([(x, top), (x, level if is_support else y)]))
        for row, line in enumerate(reversed(panel.title.splitlines())):
            view.text(line, (-5 - text_width(line) / 2, level - 1 + _LEADING * row))
    return view.drawing


def _stations(places: Sequence[float]) -> schemes.Stations:
    """To scale, except that a step too short for its lettering is stretched at the cost of the others."""
    ordered = sorted(set(places))
    lengths = np.diff(ordered)
    least, short = min(_LEAST_STEP, _LENGTH / len(lengths)), np.zeros(len(lengths), dtype=bool)
    while True:
        steps = np.where(short, least, lengths * (_LENGTH - least * short.sum()) / lengths[~short].sum())
        if steps.min() > least - 1e-6:
            return dict(zip(ordered, accumulate(steps.tolist(), initial=0.0), strict=True))
        short |= steps < least - 1e-6


def _ordinate(panels: Sequence[Loading | Diagram]) -> float:
    """The diagrams share the height that the rest leaves."""
    rooms = [sum(diagrams.room(panel)) for panel in panels if isinstance(panel, Diagram)]
    loadings = (len(panels) - len(rooms)) * (_GAP + schemes.LOADING_ABOVE + schemes.LOADING_BELOW)
    spare = MAX_HEIGHT - _SKETCH_HEIGHT - loadings - sum(rooms)
    return float(np.clip(spare / max(len(rooms), 1), *_ORDINATES))
