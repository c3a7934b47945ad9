"""The chart of speeds or feeds. A level counts the intervals of φ above the output's lowest speed."""

from __future__ import annotations

import math
from dataclasses import dataclass

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures import labels
from notegen.figures.drafting import View
from notegen.figures.drawing import Drawing
from notegen.figures.geometry import Point, segments
from notegen.figures.lettering import SMALL, Label
from notegen.methods.machine_drive.drive import Drive, drive_of, numeral, source_speed
from notegen.methods.machine_drive.figures.captions import MAX_HEIGHT, PER_MINUTE, equation, value
from notegen.methods.machine_drive.figures.ray_labels import Ray, along, on_leader
from notegen.methods.machine_drive.gearbox.rays import Gearbox
from notegen.methods.machine_drive.kinematics import gearbox_of

_WIDEST_FIELD, _ALL_FIELDS = 30, 122
_LINE = 3.9
"""The least distance between the numbers of a scale."""


@dataclass(frozen=True)
class _Chart:
    """The source is shaft 0."""

    box: Gearbox
    source: float
    rows: range
    field: float
    pitch: float

    def point(self, shaft: int, level: float) -> Point:
        return self.field * shaft, self.pitch * level

    def node(self, shaft: int, height: int) -> Point:
        return self.point(shaft, self.box.base(shaft) + height)

    @property
    def stride(self) -> int:
        """Absurd drops leave no room for a number on every row."""
        return math.ceil(_LINE / self.pitch)


def rays(s: Solution) -> Figure:
    view, chart = View(), _chart(s)
    _frame(view, chart, s)
    _steps(view, chart, s)
    _source(view, chart, s)
    heights = [0]
    for stage in chart.box.stages:
        heights = _stage(view.drawing, chart, s, stage, heights)
    return view.drawing.figure(MAX_HEIGHT)


def _chart(s: Solution) -> _Chart:
    box = gearbox_of(s)
    source = math.log(s[source_speed(s)] / s["kin.n_out"], box.phi)
    highest = max(box.base(k) + sum(group.span for group in box.groups[: k - 1]) for k in box.shafts)
    rows = range(min(0, math.floor(source)), max(highest, math.ceil(source - 0.01)) + 1)
    pitch = min(8, max(5.5, 120 / len(rows)), 180 / len(rows))
    return _Chart(box, source, rows, min(_WIDEST_FIELD, _ALL_FIELDS / len(box.shafts)), pitch)


def _frame(view: View, chart: _Chart, s: Solution) -> None:
    drive, last = drive_of(s), chart.box.shafts[-1]
    view.drawing.ruling += [segments([chart.point(0, row), chart.point(last, row)]) for row in chart.rows]
    for shaft in range(last + 1):
        (x, bottom), (_, top) = chart.point(shaft, chart.rows[0]), chart.point(shaft, chart.rows[-1])
        view.thin((x, bottom - 2), (x, top + 3))
        view.text(numeral(shaft) if shaft else "Шп." if drive is Drive.PER_TURN else "Дв.", (x, top + 5))
    view.note(f"${drive.letter}$, {PER_MINUTE if drive is Drive.MAIN else drive.unit}", (x + 7, top + 5), "left")


def _steps(view: View, chart: _Chart, s: Solution) -> None:
    for j in chart.box.steps[:: chart.stride]:
        x, y = chart.node(chart.box.shafts[-1], j - 1)
        view.note(equation(s, f"step{j}.std"), (x + 2.5, y - 1), "left")


def _source(view: View, chart: _Chart, s: Solution) -> None:
    drive, ray = drive_of(s), (chart.point(0, chart.source), chart.node(1, 0))
    view.drawing.bold.append(segments(ray))
    view.drawing.nodes += ray
    if drive is Drive.MAIN:
        ratio = f"Ø{value(s, 'belt.D1')}/Ø{value(s, 'belt.D2')}"
    else:
        ratio = f"{value(s, 'stage0.z1')}/{value(s, 'stage0.w1')}"
        _shaft_speeds(view, chart, s)
    view.drawing.labels.append(along(ratio, ray, over=True))
    view.note("1" if drive is Drive.PER_TURN else value(s, "motor.n"), (-2.5, ray[0][1] - 1), "right")


def _shaft_speeds(view: View, chart: _Chart, s: Solution) -> None:
    """Feeds are read on the right, so the shafts' speeds need a scale of their own."""
    per_turn = drive_of(s) is Drive.PER_TURN
    lowest = s["kin.n_out"] / (s["feed.n_spindle"] if per_turn else 1)
    numbers = []
    for row in chart.rows[:: chart.stride]:
        if abs(row - chart.source) * chart.pitch >= _LINE:
            numbers.append(labels.number(float(f"{lowest * chart.box.phi**row:.3g}")))
            view.note(numbers[-1], (-2.5, chart.pitch * row - 1), "right")
    title = "Оберти на 1 об. шпинделя" if per_turn else f"Частота обертання, {PER_MINUTE}"
    at = -5 - 1.7 * max(4, *map(len, numbers)), chart.pitch * (chart.rows[0] + chart.rows[-1]) / 2
    view.drawing.labels.append([Label(title, at, 90, size=SMALL)])


def _stage(drawing: Drawing, chart: _Chart, s: Solution, stage: int, heights: list[int]) -> list[int]:
    """Draw a fan from each height of the driving shaft, and return the heights of the driven one."""
    box, group, reached = chart.box, chart.box.groups[stage - 1], set()
    ways = {step: (box.height(stage, step), box.path(step)[stage - 1]) for step in box.steps}
    for pair in box.pairs(stage):
        rise = (pair - 1) * group.characteristic
        parallels: list[Ray] = []
        for height in heights:
            parallels.append((chart.node(stage, height), chart.node(stage + 1, height + rise)))
            used = drawing.medium if (height, pair) in ways.values() else drawing.dashed
            (drawing.bold if (height, pair) == ways[int(s["power.j_design"])] else used).append(segments(parallels[-1]))
            reached.add(height + rise)
        teeth = f"{value(s, f'stage{stage}.z{pair}')}/{value(s, f'stage{stage}.w{pair}')}"
        if 1 < pair < group.pairs:
            drawing.labels.append(on_leader(teeth, parallels, group.characteristic))
        else:
            outermost = parallels[-1 if pair > 1 else 0]
            drawing.labels.append(along(teeth, outermost, over=pair > 1, leave_room=group.pairs == 3))
    drawing.nodes += [chart.node(stage + 1, height) for height in sorted(reached)]
    return sorted(reached)
