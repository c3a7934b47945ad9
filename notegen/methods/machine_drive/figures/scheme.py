"""The kinematic scheme as a development: the shafts one under another, from the source down to the output."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import kinematics, transmissions
from notegen.figures.drafting import View
from notegen.figures.geometry import box, outside, segments
from notegen.figures.kinematics import Teeth
from notegen.methods.machine_drive.drive import Drive, drive_of, numeral
from notegen.methods.machine_drive.figures import ends
from notegen.methods.machine_drive.figures.captions import MAX_HEIGHT, value
from notegen.methods.machine_drive.figures.layout import BLOCK_PITCH, FACE, Stage, lay_out, right_wall

_HEIGHTS = {Drive.MAIN: 165, Drive.PER_TURN: 170, Drive.PER_MINUTE: 180}


def scheme(s: Solution) -> Figure:
    view, drive = View(), drive_of(s)
    stages = lay_out(s, _HEIGHTS[drive], ends.CLUTCH_ROOM if drive is Drive.MAIN else 0)
    levels = {stage.number: stage.y for stage in stages} | {stages[-1].number + 1: stages[-1].driven_level}
    wall, bottom = right_wall(stages), min(stage.bottom for stage in stages) - 1
    top = max(ends.CLUTCH_HEADROOM if drive is Drive.MAIN else 0, *(stage.top + 1 for stage in stages))

    bearings = [kinematics.bearing(view, (x, y)) for y in levels.values() for x in (0, wall)]
    view.drawing.thin.append(outside(segments(box(0, bottom, wall, top), closed=True), *bearings))
    for shaft, y in levels.items():
        if shaft:
            view.text(numeral(shaft), (-4.5, y + (1.9 if y == 0 else -1.4)), "right")
    for stage in stages:
        _stage(view, s, stage)
        slant = f"\n$β$ = {value(s, f'stage{stage.number}.beta')}°" if stage.is_helical else ""
        module = f"$m$ = {value(s, f'stage{stage.number}.m')} мм{slant}"
        view.note(module, (wall + 2.5, stage.y - stage.distance / 2 + (1.6 if slant else -1)), "left")
    for stage in stages[1:]:
        kinematics.shaft(view, stage.y, -ends.STUB, wall + ends.STUB)
    ends.source(view, s, wall, top)
    ends.output(view.moved(wall, stages[-1].driven_level), s, wall)
    return view.drawing.figure(MAX_HEIGHT)


def _stage(view: View, s: Solution, stage: Stage) -> None:
    y, places = stage.driven_level, _driven_places(stage)
    for mesh, x in zip(stage.meshes, places, strict=True):
        driver = stage.x + mesh.offset
        kinematics.gear(view, (driver, stage.y), 2 * mesh.driver, FACE)
        view.note(value(s, f"stage{stage.number}.z{mesh.pair}"), (driver, stage.y + mesh.driver + 1.2))
        view.note(value(s, f"stage{stage.number}.w{mesh.pair}"), (x, y - mesh.driven - 3.4))
        if stage.is_helical:
            kinematics.teeth(view, (x, y + mesh.driven / 2 + 1), FACE + 1.4, Teeth.SLANTED)

    wheels = [(x, 2 * mesh.driven) for mesh, x in zip(stage.meshes, places, strict=True)]
    if len(wheels) == 1:
        kinematics.gear(view, (places[0], y), wheels[0][1], FACE)
    elif stage.is_helical:
        for n, (x, diameter) in enumerate(wheels):
            transmissions.free_gear(view, (x, y), diameter, FACE, jaws=-1 if n else 1)
            if n:
                transmissions.toothed_clutch(view, ((places[n - 1] + x) / 2, y), (1, -1) if n == 1 else (1,))
    else:
        transmissions.sliding_block(view, y, wheels, FACE)


def _driven_places(stage: Stage) -> list[float]:
    """A sliding block is shown with its slowest pair in mesh."""
    if stage.is_helical:
        return [stage.x + mesh.offset for mesh in stage.meshes]
    engaged = [mesh.pair for mesh in stage.meshes].index(1)
    return [stage.x + stage.meshes[engaged].offset + BLOCK_PITCH * (n - engaged) for n in range(len(stage.meshes))]
