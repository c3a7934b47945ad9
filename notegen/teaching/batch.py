"""Solving a group's variants, and writing their notes, on every core."""

from __future__ import annotations

import gc
import multiprocessing
import os
import re
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, replace
from pathlib import Path

from notegen.design import Design
from notegen.errors import InputError, NotegenError
from notegen.files import kept_warning, write_keeping
from notegen.i18n import _, language
from notegen.inputs.variant import Variant
from notegen.teaching.group import Student
from notegen.teaching.results import Result

_SOLVES_WORTH_A_PROCESS = 8
_NOTES_WORTH_A_PROCESS = 2
_MOST_PROCESSES = 61  # Windows can wait for no more
_LONGEST_NAME = 80
_UNSAFE = re.compile(r'[<>:"/\\|?*\x00-\x1f]')


@dataclass(frozen=True)
class Task:
    variant: Variant
    note: Path | None
    language: str


def note_names(students: Sequence[Student]) -> list[str]:
    """The number in front keeps the list's order, parts namesakes, and makes a name such as CON harmless."""
    width = max(2, len(str(len(students))))
    names = (" ".join(_UNSAFE.sub(" ", student.label).split())[:_LONGEST_NAME].strip(". ") for student in students)
    return [f"{place:0{width}} {name}".rstrip() + ".docx" for place, name in enumerate(names, start=1)]


def run(tasks: Sequence[Task], jobs: int | None) -> Iterator[Result]:
    """The results, in order. Unless `jobs` says otherwise, a few tasks are not worth starting a process for."""
    share = _NOTES_WORTH_A_PROCESS if any(task.note for task in tasks) else _SOLVES_WORTH_A_PROCESS
    workers = min(jobs or min(_cores(), len(tasks) // share), len(tasks), _MOST_PROCESSES)
    if workers <= 1:
        yield from map(_work, tasks)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield from pool.map(_work, tasks)
    except BrokenProcessPool:
        raise NotegenError(_("a worker process stopped, perhaps for want of memory; try --jobs 1")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    gc.set_threshold(200_000)


def _work(task: Task) -> Result:
    with language(task.language):
        try:
            design = Design.of(task.variant)
        except InputError as error:
            return Result({}, {}, mistakes=tuple(map(str, error.mistakes)))
        result = Result.of(design.solution)
        if task.note:
            result = _with_note(result, design, task.note)
    # Figures and passes of the remedy loop hold cycles, and the raised threshold would let them pile up.
    gc.collect(2 if task.note else 0)
    return result


def _with_note(result: Result, design: Design, path: Path) -> Result:
    try:
        kept = write_keeping(path, design.docx())
    except NotegenError as error:
        return replace(result, mistakes=(str(error),))
    warnings = [kept_warning(kept)] if kept else []
    return replace(result, note=path, warnings=(*result.warnings, *warnings))
