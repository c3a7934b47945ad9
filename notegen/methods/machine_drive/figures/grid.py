"""The structural grid: the groups' rays, drawn symmetrically. Constant pairs have no part in it."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.geometry import segments
from notegen.methods.machine_drive.drive import numeral
from notegen.methods.machine_drive.figures.captions import MAX_HEIGHT, symbol
from notegen.methods.machine_drive.kinematics import gearbox_of


def grid(s: Solution) -> Figure:
    box, view = gearbox_of(s), View()
    groups, drawing, last = [group for group in box.groups if group.pairs > 1], view.drawing, len(box.steps) - 1
    field, pitch = min(30, 140 / len(groups)), min(8, max(4.3, 90 / last))
    right, top = field * len(groups), pitch * last

    for j in box.steps:
        drawing.ruling.append(segments([(0, pitch * (j - 1)), (right, pitch * (j - 1))]))
        view.note(symbol(s, f"step{j}.std"), (right + 2.5, pitch * (j - 1) - 0.8), "left")
    for column in range(len(groups) + 1):
        view.thin((field * column, -2), (field * column, top + 2))
        view.text(numeral(column + 1), (field * column, top + 4))

    levels = {last / 2}
    drawing.nodes.append((0, top / 2))
    for column, group in enumerate(groups):
        x, rises = field * column, [i * group.characteristic - group.span / 2 for i in range(group.pairs)]
        rays = [(level, level + rise) for level in sorted(levels) for rise in rises]
        drawing.medium += [segments([(x, pitch * start), (x + field, pitch * end)]) for start, end in rays]
        levels = {end for _, end in rays}
        drawing.nodes += [(x + field, pitch * level) for level in sorted(levels)]
        view.text(f"{group.pairs}({group.characteristic})", (x + field / 2, -6))
    return drawing.figure(MAX_HEIGHT)
