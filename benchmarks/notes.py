"""What a cold build of each method's example note costs, beside the floor. Needs a POSIX system.

Run `python benchmarks/notes.py [METHOD…]`.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from statistics import median
from typing import NamedTuple

from notegen.methods import SUBJECTS
from notegen.resources import VARIANTS

RUNS = 5
_BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def cost_of(*arguments: object) -> Cost:
    """Of one whole Python process."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {arguments}")
    megabytes = usage.ru_maxrss * _BYTES_PER_RSS_UNIT / 1e6
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def row(method: str, note: Path) -> str:
    build = ("-m", "notegen", "build", VARIANTS / f"{method}.toml", "-o", note)
    cost_of(*build)  # fills the disk cache, and tells how many figures the floor must draw
    with zipfile.ZipFile(note) as archive:
        figures = sum(name.endswith(".png") for name in archive.namelist())
    pairs = [(cost_of(*build), cost_of(Path(__file__).with_name("floor.py"), figures)) for _ in range(RUNS)]
    ratio = median(own.cpu / floor.cpu for own, floor in pairs)
    wall, floor_wall = (median(pair[side].wall for pair in pairs) for side in (0, 1))
    memory = max(own.megabytes for own, _ in pairs)
    return f"| `{method}` | {figures} | {ratio:.2f} | {wall:.1f} | {floor_wall:.1f} | {memory:.0f} |"


if __name__ == "__main__":
    print("| Method | Figures | CPU time ÷ floor | Wall time, s | Floor, s | Peak memory, MB |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or SUBJECTS:
            print(row(name, Path(folder, "note.docx")), flush=True)
