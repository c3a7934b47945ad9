"""Drawing fresh assignments, and the table that hands them out."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from notegen.errors import InputError, Mistake
from notegen.i18n import _, current_language
from notegen.inputs.numbers import plain
from notegen.inputs.variant import Variant
from notegen.methods import find_teaching
from notegen.methods.method import Method
from notegen.methods.teaching import Assignment
from notegen.teaching.answers import Progress
from notegen.teaching.batch import Task, run

_MOST_REPEATS = 5000
"""So many draws in a row that bring nothing new mean that nothing new is left."""


def draw_assignments(method: Method, count: int, seed: int, progress: Progress | None = None) -> list[Assignment]:
    """The first `count` that solve and pass, so a longer table with the same seed begins with the shorter one."""
    candidates = _fresh(method, Random(f"{method.name} {seed}"))
    passed: list[Assignment] = []
    while missing := count - len(passed):
        drawn = list(islice(candidates, missing))
        if len(drawn) < missing:
            most = len(passed) + len(drawn)
            problem = _("{method} has at most {most} fresh assignments", method=method.name, most=most)
            raise InputError([Mistake("count", problem)])
        tasks = [Task(Variant(method=method.name, inputs=each), None, current_language()) for each in drawn]
        for assignment, result in zip(drawn, run(tasks, None), strict=True):
            if not (result.mistakes or result.failed or result.warnings):
                passed.append(assignment)
            if progress:
                progress(len(passed), count)
    return passed


def group_sheet(assignments: Sequence[Assignment]) -> bytes:
    """A Ukrainian Excel needs the byte-order mark and semicolons, and reads 1.26 as a date but 1,26 as a number."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(["№", "ПІБ", *assignments[0]])
    for number, assignment in enumerate(assignments, start=1):
        cells = (each if isinstance(each, str) else plain(each).replace(".", ",") for each in assignment.values())
        writer.writerow([number, "", *cells])
    return text.getvalue().encode("utf-8-sig")


def _fresh(method: Method, random: Random) -> Iterator[Assignment]:
    """None twice, and none from the method's own table, whose answers students may already have."""
    draw = find_teaching(method.name).draw
    if draw is None:
        raise InputError([Mistake("method", _("{method} has no assignments to draw", method=method.name))])
    keys = list(draw(Random(0)))
    table = (method.assignment(number) for number in range(1, method.variant_count + 1))
    seen = {tuple(_spelt(row.get(key, "")) for key in keys) for row in table}
    repeats = 0
    while repeats < _MOST_REPEATS:
        assignment = draw(random)
        identity = tuple(map(_spelt, assignment.values()))
        repeats = repeats + 1 if identity in seen else 0
        if not repeats:
            seen.add(identity)
            yield assignment


def _spelt(value: object) -> str:
    try:
        return plain(float(str(value)))
    except ValueError:
        return str(value)
