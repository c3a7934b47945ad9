"""Ukrainian engineering explanatory notes, calculated and typeset from a student's variant.

variant = notegen.load("diesel", variant=7, overrides={"n": 800})
notegen.solve(variant)["cycle.P_z"]
notegen.build(variant, "note.docx")
"""

from notegen.api import Note, build, diff, load, solve
from notegen.changes import Changes
from notegen.errors import CalculationError, InputError, Mistake, NotegenError, OutputError
from notegen.inputs.variant import Variant

__all__ = [
    "CalculationError",
    "Changes",
    "InputError",
    "Mistake",
    "Note",
    "NotegenError",
    "OutputError",
    "Variant",
    "build",
    "diff",
    "load",
    "solve",
]
