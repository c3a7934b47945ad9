"""What the reducer templates need besides the solution."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.methods.presentation import Presentation
from notegen.methods.reducer import train
from notegen.methods.reducer.bearings import floats
from notegen.methods.reducer.figures import FIGURES
from notegen.methods.reducer.gears.stage import Stage
from notegen.methods.reducer.joints import is_lengthened
from notegen.methods.reducer.motor import BEST_RATIO, candidates


def facts(solution: Solution) -> dict[str, object]:
    shafts, gears = train.shafts_of(solution), train.gears_of(solution)
    return {
        "two_stage": train.stage_count(solution) == 2,
        "stages": [Stage.of(solution, number) for number in train.stages_of(solution)],
        "shafts": shafts,
        "floating": [shaft for shaft in shafts if floats(solution, shaft)],
        "mounted": [gear for gear in gears if not gear.is_integral(solution)],
        "whose": {gear.key: gear.whose(solution) for gear in gears},
        "motors": candidates(solution),
        "best_ratio": BEST_RATIO[train.stage_count(solution)],
        "lengthened": [gear.key for gear in gears if is_lengthened(solution, gear)],
    }


PRESENTATION = Presentation(FIGURES, facts)
