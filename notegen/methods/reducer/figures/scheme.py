"""The drive's kinematic scheme in plan: shaft I on top with the motor to its left, the output to the right."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import dimensions, kinematics
from notegen.figures.drafting import View
from notegen.figures.geometry import Point, Shape, box, outside, segments
from notegen.figures.kinematics import Teeth
from notegen.figures.lettering import text_width
from notegen.methods.reducer.figures.captions import equation
from notegen.methods.reducer.train import Gear, Shaft, gears_of, shafts_of, stage_count, stages_of

_TEETH = {"spur": Teeth.STRAIGHT, "helical": Teeth.SLANTED, "herringbone": Teeth.CHEVRON}
_MOST_SPAN, _MOST_LENGTH = 56, {1: 70, 2: 95}
_WALL_GAP, _STUB, _TO_COUPLING = 3.5, 3.5, 11


@dataclass(frozen=True)
class _Plan:
    """Places on paper, from support A of shaft I."""

    s: Solution
    scale: float
    levels: list[float]
    span: float

    def centre(self, gear: Gear) -> Point:
        return self.scale * self.s[f"shaft{gear.shaft}.x{gear.stage}"], self.levels[gear.shaft - 1]

    def size(self, gear: Gear) -> Point:
        """Width and pitch diameter."""
        width, diameter = (self.scale * self.s[f"stage{gear.stage}.{size}{gear.index}"] for size in "wd")
        return width, diameter

    def point(self, gear: Gear, along: float, up: float) -> Point:
        """In halves of the gear's sizes from its centre."""
        (x, y), (width, diameter) = self.centre(gear), self.size(gear)
        return x + along * width / 2, y + up * diameter / 2


def scheme(s: Solution) -> Figure:
    view, plan = View(), _plan(s)
    bearings = [kinematics.bearing(view, (x, y)) for y in plan.levels for x in (0, plan.span)]
    top = max(kinematics.BEARING_HEIGHT / 2, *(plan.point(gear, 0, 1)[1] for gear in gears_of(s))) + _WALL_GAP
    bottom = min(plan.point(gear, 0, -1)[1] for gear in gears_of(s)) - _WALL_GAP
    view.drawing.thin.append(outside(segments(box(0, bottom, plan.span, top), closed=True), *bearings))
    dimensions.leader(view, "3", (plan.span, top - 1), (plan.span + 7, top + 4))
    for shaft in shafts_of(s):
        _shaft(view, plan, shaft)
        _duty(view, plan, shaft)
    _tooth_numbers(view, plan, top)
    return view.drawing.figure()


def _plan(s: Solution) -> _Plan:
    distances = [(s[f"stage{i}.d1"] + s[f"stage{i}.d2"]) / 2 for i in stages_of(s)]
    depths = list(accumulate(distances, initial=0.0))
    length = s["stage1.d1"] / 2 + max(depths[i] + s[f"stage{i}.d2"] / 2 for i in stages_of(s))
    scale = min(_MOST_LENGTH[stage_count(s)] / length, _MOST_SPAN / s["layout.span"])
    return _Plan(s, scale, [-scale * depth for depth in depths], scale * s["layout.span"])


def _shaft(view: View, plan: _Plan, shaft: Shaft) -> None:
    y, start, end = plan.levels[shaft.number - 1], -_STUB, plan.span + _STUB
    breaks = [outline for gear in shaft.gears for outline in _gear(view, plan, gear)]
    if shaft.end == "input":
        start = -_TO_COUPLING - 7 - kinematics.MOTOR_LENGTH / 2
        breaks += [kinematics.motor(view, (start, y)), kinematics.coupling(view, (-_TO_COUPLING, y))]
        dimensions.position(view, 1, (start - 4, y + 5), (start - 9, y + 11))
        dimensions.leader(view, "2", breaks[-1][3], (-_TO_COUPLING - 4, y + 11))
    elif shaft.end == "output":
        end = plan.span + _TO_COUPLING + 10
        breaks.append(kinematics.coupling(view, (plan.span + _TO_COUPLING, y)))
        dimensions.leader(view, "4", breaks[-1][2], (plan.span + _TO_COUPLING + 6, y + 8))
    kinematics.shaft(view, y, start, end, behind=breaks)


def _gear(view: View, plan: _Plan, gear: Gear) -> list[Shape]:
    """Returns the outline of a pinion that is cut on its shaft, and so hides it."""
    (x, y), (width, diameter), is_cut = plan.centre(gear), plan.size(gear), gear.is_integral(plan.s)
    outline = kinematics.gear(view, (x, y), diameter, width, keyed=not is_cut)
    # One hand on each shaft: the axial forces of the middle one then oppose each other.
    hand = 1 if gear.shaft % 2 else -1
    marks_at = x, y if is_cut else y + diameter / 4 + 0.5
    kinematics.teeth(view, marks_at, width, _TEETH[plan.s.text(f"kind{gear.stage}")], hand)
    return [outline] if is_cut else []


def _duty(view: View, plan: _Plan, shaft: Shaft) -> None:
    """The numeral, speed and torque, past the end of the shaft that has no coupling."""
    side, x = (1, plan.span + _STUB) if shaft.end == "input" else (-1, -_STUB)
    end = view.moved(x, plan.levels[shaft.number - 1])
    end.text(shaft.numeral, (side * 3.5, -1.4))
    lines = [equation(plan.s, f"kin.{name}{shaft.number}", with_unit=True) for name in "nT"]
    middle = side * (6 + max(map(text_width, lines)) / 2)
    for line, y in zip(lines, (1.5, -4.2), strict=True):
        end.text(line, (middle, y))


def _tooth_numbers(view: View, plan: _Plan, top: float) -> None:
    last, right = stage_count(plan.s), plan.span + 5
    for gear in gears_of(plan.s):
        if gear.shaft == 1:
            start = plan.point(gear, -0.6, 1)
            knee = start[0] + 3, top + 4
        elif gear.stage < last:
            start, knee = plan.point(gear, -1, -0.5), (-5, (plan.levels[1] + plan.levels[2]) / 2 - 2)
        else:
            start = plan.point(gear, 1, -0.6)
            knee = right, start[1] - 5
        dimensions.leader(view, equation(plan.s, f"stage{gear.stage}.z{gear.index}"), start, knee)
