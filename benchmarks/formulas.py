"""The same chain of formulas written to DOCX by notegen, as a `custom` note, and by docal."""

from __future__ import annotations

import re
import sys
import zipfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from statistics import median

from benchmarks.measuring import cost_of, print_table

RUNS = {300: 31, 3000: 5}
# Each keeps its result near 1, so the chain neither overflows nor dies out.
_SHAPES = (
    "({a} + {k})/({b} + 2)",
    "sqrt({a}**2 + {b}**2)/{k}",
    "{a}**2/({b}**3 + {k}) + 1",
    "{k}*sin({a}/{k})**2 + cos({b})**2",
    "sqrt(({a} + {b})/{k}) + {a}/({a} + {k})",
)


def run(folder: Path) -> None:
    if find_spec("docal") is None:
        sys.exit('docal is missing: pip install -e ".[benchmark]"')
    headings = ("Formulas", "CPU time ÷ docal", "notegen, s", "docal, s", "Peak memory, MB")
    print_table(headings, (_row(count, runs, folder) for count, runs in RUNS.items()))


def chain(count: int) -> Iterator[tuple[str, str]]:
    """A sentence and a formula. Its constant makes each formula unlike all others, so no cache can shorten the work."""
    for step in range(2, count + 2):
        formula = _SHAPES[step % len(_SHAPES)].format(a=f"x_{step - 1}", b=f"x_{step - 2}", k=f"{2 + step / 1e4:g}")
        yield f"Визначаємо величину на кроці {step - 1} за двома попередніми", f"x_{step} = {formula}"


def write_notegen_source(count: int, folder: Path) -> Path:
    steps = "".join(f"{sentence}\n\n```calc\n{formula}\n```\n\n" for sentence, formula in chain(count))
    (folder / "chain.md").write_text(f"# Розрахунок\n\n```calc\nx_0 = 1.5\nx_1 = 2.5\n```\n\n{steps}", "utf-8")
    source = folder / "chain.toml"
    source.write_text('method = "custom"\nchapters = ["chain.md"]\n', "utf-8")
    return source


def _write_docal_source(count: int, folder: Path) -> Path:
    steps = "".join(f"# {sentence}\n{formula}\n" for sentence, formula in chain(count))
    source = folder / "chain.py"
    source.write_text(f"from math import cos, sin, sqrt\nx_0 = 1.5\nx_1 = 2.5\n{steps}", "utf-8")
    return source


def _row(count: int, runs: int, folder: Path) -> tuple[object, ...]:
    note = folder / "chain.docx"
    ours = ("-m", "notegen", "build", write_notegen_source(count, folder), "-o", note)
    theirs = ("-m", "docal", _write_docal_source(count, folder), "-o", note)

    def cold(command: tuple[object, ...]) -> tuple[float, float]:
        note.unlink(missing_ok=True)
        cost = cost_of(*command)
        with zipfile.ZipFile(note) as archive:
            if len(re.findall(b"<m:oMath[ >]", archive.read("word/document.xml"))) < count:
                sys.exit(f"{command[1]} did not write every formula")
        return cost.cpu, cost.megabytes

    pairs = [(*cold(ours), cold(theirs)[0]) for _ in range(runs)]
    own, memory, peer = zip(*pairs, strict=True)
    ratio = median(a / b for a, b in zip(own, peer, strict=True))
    return count, f"{ratio:.2f}", f"{median(own):.2f}", f"{median(peer):.2f}", f"{max(memory):.0f}"
