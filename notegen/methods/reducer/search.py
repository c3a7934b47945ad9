"""Which size gives way to which failed check, in order.

Each move is a count of steps from the default, because a larger centre distance changes the defaults of all that
follows it.
"""

from __future__ import annotations

from notegen.calc import Sheet, StepDown, StepUp
from notegen.methods.common.series import BEARING_BORES, CENTRE_DISTANCES
from notegen.methods.reducer.gears.load_factors import ACCURACY_GRADES
from notegen.methods.reducer.gears.mesh import MESH_CHECKS
from notegen.methods.reducer.shafts import END_DIAMETERS
from notegen.methods.reducer.train import gears_of, shafts_of, stage_count, stages_of


def remedies(s: Sheet) -> None:
    wider = {i: StepUp(f"stage{i}.a_w", CENTRE_DISTANCES, at_most=6) for i in stages_of(s)}

    for i in stages_of(s):
        s.remedy(StepDown(f"stage{i}.grade", ACCURACY_GRADES, at_most=3), f"stage{i}.accuracy")
        s.remedy(wider[i], *(f"stage{i}.{check}" for check in MESH_CHECKS))
    s.remedy(wider[stage_count(s)], "kin.speed")

    for shaft in shafts_of(s):
        thicker_end = StepUp(f"{shaft.key}.d_end", END_DIAMETERS, at_most=3)
        s.remedy(thicker_end, f"joint.{shaft.end}.crush", f"joint.{shaft.end}.shear")

    for i in stages_of(s):
        s.remedy(wider[i], f"pinion{i}.body", f"wheel{i}.body")
    for gear in gears_of(s):
        if gear.is_integral(s):
            s.remedy(wider[gear.stage], f"fatigue.{gear.key}.safety")

    for shaft in shafts_of(s):
        bearing, seats = f"bearing{shaft.number}", [gear.key for gear in shaft.gears if not gear.is_integral(s)]
        thicker = StepUp(f"{shaft.key}.d_b", BEARING_BORES, at_most=4, unless_pinned=(f"{bearing}.name",))
        s.remedy(thicker, f"{bearing}.life", f"{bearing}.load")
        s.remedy(thicker, *(f"fatigue.{section}.safety" for section in (*seats, shaft.end)))
        s.remedy(thicker, *(f"joint.{seat}.crush" for seat in seats))

    s.remedy(wider[1], "layout.bores1", "layout.pinion_clear", "bearing1.life")
    if 2 in wider:
        s.remedy(wider[2], "layout.bores2", "layout.wheel_clear")
