"""A gear stage, after Dunaev and Lelikov: 20° profile, no profile shift. Index 1 is the pinion, 2 the wheel."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.reducer.gears import allowables, load_factors, mesh, sizing
from notegen.methods.reducer.gears.stage import MEMBERS, Stage
from notegen.methods.reducer.train import stages_of


def stages(sheet: Sheet) -> None:
    for number in stages_of(sheet):
        s = sheet.section(f"stage{number}")
        s.borrow("u", f"kin.u{number}", name="передавальне число")
        for j, member in MEMBERS.items():
            s.borrow(f"T{j}", f"kin.T{number + j - 1}", f"T_{j}", f"обертальний момент на валу {member}")
            s.borrow(f"n{j}", f"kin.n{number + j - 1}", f"n_{j}", f"частота обертання {member}")
        allowables.materials(s)
        stage = Stage.of(s, number)
        sizing.first_estimate(s, stage)
        allowables.contact(s, stage)
        allowables.bending(s, stage)
        load_factors.load_factors(s, stage)
        sizing.main_sizes(s, stage)
        mesh.mesh(s, stage)
