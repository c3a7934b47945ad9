"""The reducer note's figures, by the name that a template gives them. A one-stage reducer has no `shaft3`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.methods.reducer.figures.scheme import scheme
from notegen.methods.reducer.figures.shafts import shaft_figure
from notegen.methods.reducer.figures.spectrum import spectrum

FIGURES: dict[str, Callable[[Solution], Figure]] = {
    "scheme": scheme,
    "spectrum": spectrum,
    **{f"shaft{number}": partial(shaft_figure, number=number) for number in (1, 2, 3)},
}
