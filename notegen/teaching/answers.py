"""A group's answer key."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from notegen.i18n import _, current_language
from notegen.methods import find_teaching
from notegen.methods.method import Method
from notegen.teaching.batch import Task, note_names, run
from notegen.teaching.group import Group, Student, method_for
from notegen.teaching.results import Label, Result

Progress = Callable[[int, int], None]
"""Takes how many are done, and how many there are."""


@dataclass(frozen=True)
class Key:
    group: Group
    method: Method
    results: tuple[Result, ...]
    kept: tuple[Path, ...] = ()
    """A copy of the file that was in the key's way, if it held somebody's work."""

    @property
    def rows(self) -> Iterator[tuple[Student, Result]]:
        return zip(self.group.students, self.results, strict=True)

    @property
    def headlines(self) -> list[str]:
        """The keys of the main results that some student has."""
        met = {label.key for result in self.results for label in result.values}
        return [key for key in find_teaching(self.method.name).headlines_of(self.group.base) if key in met]

    @property
    def problems(self) -> list[str]:
        """The bad rows, with their numbers."""
        return [_about(student, "; ".join(result.mistakes)) for student, result in self.rows if result.mistakes]

    @property
    def warnings(self) -> list[str]:
        """Of the sheet, then of each row, with the checks that fail."""
        warnings = list(self.group.warnings)
        for student, result in self.rows:
            failures = (
                _("check {key} fails: {relation}", key=label.key, relation=result.checks[label].relation)
                for label in result.failed
            )
            warnings += [_about(student, text) for text in (*result.warnings, *failures)]
        return warnings

    @property
    def ok(self) -> bool:
        return not any(result.mistakes or result.failed for result in self.results)

    def xlsx(self) -> bytes:
        from notegen.teaching.key_workbook import key_workbook

        return key_workbook(self)

    def docx(self) -> bytes:
        from notegen.teaching.key_document import key_document

        return key_document(self)


def answer_group(
    group: Group, *, notes: Path | None = None, jobs: int | None = None, progress: Progress | None = None
) -> Key:
    """Solve every student's variant, and write their notes into the folder `notes`. A bad row stops no other."""
    named = zip(group.students, note_names(group.students), strict=True)
    tasks = [Task(student.variant, notes and notes / name, current_language()) for student, name in named]
    labels: dict[Label, Label] = {}
    results = []
    for result in run(tasks, jobs):
        results.append(result.sharing(labels))
        if progress:
            progress(len(results), len(tasks))
    return Key(group, method_for(group.base), tuple(results))


def _about(student: Student, text: str) -> str:
    return _("row {row} ({student}): {text}", row=student.row, student=student.label, text=text)
