"""What the machine-drive templates need besides the solution."""

from __future__ import annotations

from notegen.calc import Solution
from notegen.methods.machine_drive.drive import Drive, drive_of, is_drill, is_mill, machine_of, numeral
from notegen.methods.machine_drive.figures import FIGURES
from notegen.methods.machine_drive.gearbox.rays import Gearbox
from notegen.methods.machine_drive.gearbox.structure import spell
from notegen.methods.machine_drive.gears import geared_stages, of_stage, pairs_of
from notegen.methods.machine_drive.handbook import CUTTING_SPEED, GEAR_STEELS
from notegen.methods.machine_drive.kinematics import gearbox_of, ratio_limits
from notegen.methods.presentation import Presentation


def facts(solution: Solution) -> dict[str, object]:
    box, drive, machine = gearbox_of(solution), drive_of(solution), machine_of(solution)
    groups = [group for group in box.groups if group.pairs > 1]
    return {
        "main": drive is Drive.MAIN,
        "per_turn": drive is Drive.PER_TURN,
        "per_minute": drive is Drive.PER_MINUTE,
        "drill": is_drill(machine),
        "mill": is_mill(machine),
        "analogues": machine.text("analogues").split("; "),
        "regimes": {row.text("regime"): row for row in CUTTING_SPEED.where(family=machine.text("family"))},
        "steel": GEAR_STEELS.row(id=solution.quantity("gear.steel")),
        "box": box,
        "shaft_keys": [f"shaft{k}" for k in box.shafts],
        "stage_keys": [f"stage{k}" for k in geared_stages(solution)],
        "groups": groups,
        "structure": spell(groups, times="·"),
        "ratio_limits": ratio_limits(solution),
        "pairs": {stage: pairs_of(solution, stage) for stage in geared_stages(solution)},
        "helical": [stage for stage in box.stages if solution[f"stage{stage}.beta"]],
        "has_idle_rays": _has_idle_rays(box),
        "cut_on_shaft": _cut_on_shaft(solution),
        "numeral": numeral,
        "of_stage": of_stage,
    }


def _has_idle_rays(box: Gearbox) -> bool:
    """Whether some pair is never engaged at some speed of its driving shaft."""
    for stage in box.stages:
        used = {(box.height(stage, step), box.path(step)[stage - 1]) for step in box.steps}
        if len(used) < len({height for height, _ in used}) * len(box.pairs(stage)):
            return True
    return False


def _cut_on_shaft(s: Solution) -> set[tuple[int, int]]:
    """The stage and pair of each driver that is too small to keep a wall of 2·m over the splines."""
    return {
        (stage, pair)
        for stage in gearbox_of(s).stages
        for pair in pairs_of(s, stage)
        if s[f"stage{stage}.wheel_z{pair}.d_f"] < 1.12 * s[f"shaft{stage}.d"] + 4 * s[f"stage{stage}.m"]
    }


PRESENTATION = Presentation(FIGURES, facts)
