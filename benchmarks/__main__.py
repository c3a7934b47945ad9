"""Run `python -m benchmarks [formulas] [notes] [groups]` from the checkout; all three by default."""

import sys
import tempfile
from pathlib import Path

from benchmarks import formulas, groups, notes

PARTS = {"formulas": formulas.run, "notes": notes.run, "groups": groups.run}

if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"no such part: {', '.join(sorted(unknown))}; the parts: {', '.join(PARTS)}")
for name in sys.argv[1:] or PARTS:
    with tempfile.TemporaryDirectory() as folder:
        PARTS[name](Path(folder))
