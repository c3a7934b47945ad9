"""What each method's example note costs: cold, beside the floor; and again after one changed input, beside cold."""

from __future__ import annotations

import zipfile
from pathlib import Path
from statistics import median

from benchmarks.measuring import cost_of, print_table
from notegen.methods import SUBJECTS
from notegen.resources import VARIANTS

RUNS = 5
_REBUILDS = 3
# For each method, a given that reaches the most figures.
_CHANGED = {"diesel": "n", "reducer": "P_out", "machine-drive": "low", "valve-train": "D", "induction-motor": "P"}


def run(folder: Path) -> None:
    headings = ("Method", "Figures", "Cold ÷ floor", "Rebuild ÷ cold", "Cold, s", "Peak memory, MB")
    print_table(headings, (_row(method, folder / "note.docx") for method in SUBJECTS))


def _row(method: str, note: Path) -> tuple[object, ...]:
    source = VARIANTS / f"{method}.toml"
    build = ("-m", "notegen", "build", source, "-o", note)
    cost_of(*build)  # compiles the bytecode, and tells how many figures the floor must draw
    with zipfile.ZipFile(note) as archive:
        figures = sum(name.endswith(".png") for name in archive.namelist())
    to_floor, to_cold, colds = [], [], []
    for _ in range(RUNS):
        note.unlink()
        cold = cost_of(*build)
        floor = cost_of("-m", "benchmarks.floor", figures)
        longer = cost_of("-m", "benchmarks.rebuilding", source, note, _CHANGED[method], _REBUILDS)
        colds.append(cold)
        to_floor.append(cold.cpu / floor.cpu)
        to_cold.append((longer.cpu - cold.cpu) / _REBUILDS / cold.cpu)
    seconds, memory = median(cold.cpu for cold in colds), max(cold.megabytes for cold in colds)
    return f"`{method}`", figures, f"{median(to_floor):.2f}", f"{median(to_cold):.2f}", f"{seconds:.1f}", round(memory)
