"""The whole design, tried at falling loadings and then in the next frame until every check passes."""

from __future__ import annotations

from itertools import product

from notegen.calc import Sheet
from notegen.methods.induction_motor import (
    heat,
    magnet,
    mass,
    parameters,
    performance,
    rotor,
    shaft,
    sizes,
    starting,
    stator,
    ventilation,
)
from notegen.methods.induction_motor.handbook import analogue_of, frames_of

_INDUCTIONS = (1, 0.95, 0.9, 0.85)
_CURRENT_LOADINGS = (1, 0.95, 0.9, 0.85, 0.8)
_CHAPTERS = (
    stator.stator,
    rotor.rotor,
    magnet.magnetic_circuit,
    parameters.parameters,
    performance.rated_load,
    starting.starting,
    heat.heat,
    ventilation.ventilation,
    mass.mass,
    shaft.shaft,
)


def design(sheet: Sheet) -> None:
    """Lower loadings lengthen the core and cool it."""
    sizes.analogue(sheet)
    usual, heights = analogue_of(sheet)["h"], frames_of(sheet).series("h")
    tried = (
        [usual] if sheet.pinned("main.h", heights.domain, "мм") else heights.between(usual, heights.shifted(usual, 1))
    )
    candidates = [sizes.Candidate(*each) for each in product(tried, _INDUCTIONS, _CURRENT_LOADINGS)]
    _with_candidate(sheet, sheet.best_of(_with_candidate, candidates))


def _with_candidate(sheet: Sheet, candidate: sizes.Candidate) -> None:
    sizes.main_sizes(sheet, candidate)
    for chapter in _CHAPTERS:
        chapter(sheet)
