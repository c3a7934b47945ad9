"""Ukrainian engineering explanatory notes, calculated and typeset from a student's variant.

variant = notegen.load("diesel", variant=7, overrides={"n": 800})
notegen.solve(variant)["cycle.P_z"]
notegen.build(variant, "note.docx")
"""

from notegen.api import Note, build, diff, load, solve
from notegen.changes import Changes
from notegen.errors import CalculationError, InputError, Mistake, NotegenError, OutputError
from notegen.inputs.variant import Variant
from notegen.teaching.api import answers, assign, check

__all__ = [
    "CalculationError",
    "Changes",
    "InputError",
    "Mistake",
    "Note",
    "NotegenError",
    "OutputError",
    "Variant",
    "answers",
    "assign",
    "build",
    "check",
    "diff",
    "load",
    "solve",
]
