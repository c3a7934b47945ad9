"""`answers`, `check` and `assign`. Each imports the heavy libraries only when it needs them."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from notegen.api import Overrides, load
from notegen.errors import InputError, Mistake
from notegen.files import write_keeping
from notegen.i18n import _
from notegen.inputs.domains import Range, admit
from notegen.inputs.text import read_file
from notegen.methods import find_method
from notegen.sources import Source
from notegen.teaching import limits

if TYPE_CHECKING:
    from notegen.methods.teaching import Assignment
    from notegen.teaching.answers import Key, Progress
    from notegen.teaching.marking import Marking

File = str | os.PathLike[str]


@dataclass(frozen=True)
class Handout:
    """What `assign` drew."""

    assignments: list[Assignment]
    kept: tuple[Path, ...] = ()


def answers(
    source: Source,
    group: File | None = None,
    output: File | None = None,
    *,
    overrides: Overrides = None,
    notes: File | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Key:
    """The key for a group sheet, or for the method's whole table. `output` is an .xlsx or a .docx."""
    path = None if output is None else _output(output, (".xlsx", ".docx"), (source, group))
    folder = None if notes is None else Path(notes)
    if folder and any(each.is_file() for each in (folder, *folder.parents)):
        raise InputError([Mistake(str(folder), _("is a file, and the notes need a folder"))])
    if jobs is not None:
        admit("jobs", jobs, Range(1, 256, whole=True))
    content = None if group is None else read_file(Path(group), limits.FILE_BYTES)

    from notegen.teaching.answers import answer_group
    from notegen.teaching.group import read_group, refuse_bad_overrides, whole_table

    base = load(source, overrides=overrides)
    refuse_bad_overrides(base, overrides or {})
    students = whole_table(base) if content is None else read_group(content, str(group), base)
    key = answer_group(students.changed(overrides or {}), notes=folder, jobs=jobs, progress=progress)
    if path is None:
        return key
    return replace(key, kept=_write(path, key.xlsx() if path.suffix.lower() == ".xlsx" else key.docx()))


def check(
    source: Source, answers: File, *, variant: int | None = None, overrides: Overrides = None, tolerance: float = 1
) -> Marking:
    """Mark the numbers in the file `answers`. `tolerance` is in per cent."""
    from notegen.design import Design
    from notegen.teaching.marking import mark
    from notegen.teaching.submission import read_answers

    admit("tolerance", tolerance, Range(0, 50), "%")
    typed = read_answers(read_file(Path(answers), limits.FILE_BYTES), str(answers))
    return mark(Design.of(load(source, variant=variant, overrides=overrides)), typed, tolerance / 100)


def blank(source: Source, output: File, *, variant: int | None = None, overrides: Overrides = None) -> tuple[Path, ...]:
    """Write the form for a student's answers. Returns the copy made of somebody's file in its way, if any."""
    from notegen.design import Design
    from notegen.teaching.form import blank_form

    path = _output(output, (".xlsx",), (source,))
    return _write(path, blank_form(Design.of(load(source, variant=variant, overrides=overrides))))


def assign(
    method: str, count: int, output: File | None = None, *, seed: int = 0, progress: Progress | None = None
) -> Handout:
    """Distinct assignments that solve and pass; written to `output`, a .csv, if given."""
    from notegen.teaching.assigning import draw_assignments, group_sheet

    path = None if output is None else _output(output, (".csv",), ())
    admit("count", count, Range(1, limits.STUDENTS, whole=True))
    assignments = draw_assignments(find_method(method), count, seed, progress)
    return Handout(assignments, _write(path, group_sheet(assignments)) if path else ())


def _output(name: File, suffixes: tuple[str, ...], inputs: Iterable[object]) -> Path:
    """Refused before the long work, not after it."""
    path = Path(name)
    files = [each for each in inputs if isinstance(each, str | os.PathLike) and os.path.isfile(each)]  # noqa: PTH113
    if os.path.exists(path) and any(map(path.samefile, files)):  # noqa: PTH110 (Path raises on a very long name)
        raise InputError([Mistake(str(path), _("is one of the inputs; name another file for the result"))])
    if path.suffix.lower() not in suffixes:
        raise InputError([Mistake(str(path), _("the name must end in {endings}", endings=_(" or ").join(suffixes)))])
    if os.path.isdir(path):  # noqa: PTH112
        raise InputError([Mistake(str(path), _("is a folder; name a file for the result"))])
    return path


def _write(path: Path, content: bytes) -> tuple[Path, ...]:
    return (copy,) if (copy := write_keeping(path, content)) else ()
