"""What a group's answer key costs: its time, the gain from a second core, and its memory."""

from __future__ import annotations

import tempfile
from pathlib import Path

from benchmarks.measuring import Cost, cost_of, print_table

METHOD, VARIANTS = "machine-drive", 100


def cost_of_key(parent: Path, students: int, jobs: int, with_notes: bool) -> Cost:
    with tempfile.TemporaryDirectory(dir=parent) as folder:
        group = Path(folder, "group.csv")
        rows = (f"Студент {place + 1};{place % VARIANTS + 1}\n" for place in range(students))
        group.write_text("ПІБ;Варіант\n" + "".join(rows), encoding="utf-8")
        notes = ("--notes", Path(folder, "notes")) if with_notes else ()
        key = Path(folder, "key.xlsx")
        return cost_of("-m", "notegen", "answers", METHOD, group, "-o", key, "--jobs", jobs, *notes)


def run(folder: Path) -> None:
    whole, group, many = VARIANTS, 30, 300
    key = cost_of_key(folder, whole, jobs=2, with_notes=False)
    one, two = (cost_of_key(folder, group, jobs, with_notes=True) for jobs in (1, 2))
    large = cost_of_key(folder, many, jobs=2, with_notes=True)
    figures = (
        (f"The key for {whole} variants on two cores, s", f"{key.wall:.1f}"),
        (f"With {group} notes on one core and on two, s", f"{one.wall:.1f}, {two.wall:.1f}"),
        ("The gain from the second core", f"{one.wall / two.wall:.2f}"),
        (f"The largest process with {group} notes and with {many}, MB", f"{two.megabytes:.0f}, {large.megabytes:.0f}"),
    )
    print_table((f"`{METHOD}`", "Measured"), figures)
