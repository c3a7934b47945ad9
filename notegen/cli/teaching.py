"""A teacher's commands."""

from __future__ import annotations

import secrets
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from notegen.cli.app import (
    CHECK_FAILED,
    DONE,
    JSON,
    METHOD,
    SETTINGS,
    SOURCE,
    VARIANT,
    output_option,
    overrides_of,
    print_json,
    warn,
    warn_of_kept,
    warnings_of,
)
from notegen.cli.usage import Parameter, command
from notegen.errors import InputError, Mistake
from notegen.i18n import _, translatable
from notegen.inputs.domains import AnyNumber, admit
from notegen.teaching import api


@command(
    Parameter("method", metavar="METHOD", help=translatable("A method's name, or a variant file to start from.")),
    Parameter(
        "group",
        metavar="GROUP",
        nargs="?",
        type=Path,
        help=translatable("An .xlsx, .xls, .ods or .csv file. Default: every numbered variant."),
    ),
    output_option(
        "KEY.xlsx", translatable("A workbook, or a .docx with a page a student."), Path("output", "key.xlsx")
    ),
    Parameter("--notes", metavar="DIR", type=Path, help=translatable("Also write the notes into this folder.")),
    SETTINGS,
    Parameter("--jobs", metavar="N", type=int, help=translatable("How many processes. Default: one a core.")),
)
def answers(
    method: str, group: Path | None, output: Path, notes: Path | None, settings: list[str] | None, jobs: int | None
) -> int:
    """Write a group's answer key, and if asked each student's note."""
    with _progress_bar() as progress:
        overrides = overrides_of(settings)
        key = api.answers(method, group, output, overrides=overrides, notes=notes, jobs=jobs, progress=progress)
    print(output, *(result.note for result in key.results if result.note), sep="\n")
    warn(key.warnings)
    warn_of_kept(key.kept)
    for problem in key.problems:
        print(_("error: {message}", message=problem), file=sys.stderr)
    return DONE if key.ok else CHECK_FAILED


@command(
    SOURCE,
    Parameter(
        "answers",
        metavar="ANSWERS",
        nargs="?",
        type=Path,
        help=translatable("A spreadsheet with the columns key and value."),
    ),
    VARIANT,
    SETTINGS,
    Parameter(
        "--tolerance", metavar="PERCENT", default="1", help=translatable("How far off a right answer may be, in %.")
    ),
    Parameter("--blank", metavar="FILE.xlsx", type=Path, help=translatable("Write the form to fill in.")),
    JSON,
)
def check(
    source: str,
    answers: Path | None,
    variant: int | None,
    settings: list[str] | None,
    tolerance: str,
    blank: Path | None,
    as_json: bool,
) -> int:
    """Mark a student's numbers as right, following from an earlier error, or wrong."""
    if blank and not answers:
        warn_of_kept(api.blank(source, blank, variant=variant, overrides=overrides_of(settings)))
        print(blank)
        return DONE
    if blank or not answers:
        raise InputError([Mistake("ANSWERS", _("give either a file of answers to mark, or --blank FILE.xlsx"))])
    percent = admit("--tolerance", tolerance, AnyNumber(), "%")
    assert isinstance(percent, float)
    marking = api.check(source, answers, variant=variant, overrides=overrides_of(settings), tolerance=percent)
    if as_json:
        print_json(marking.to_json())
    else:
        from notegen.cli.marks import print_marking

        print_marking(marking)
    warn([*marking.warnings, *warnings_of(marking.solution)])
    return DONE if marking.ok else CHECK_FAILED


@command(
    METHOD,
    Parameter("--count", metavar="N", type=int, required=True, help=translatable("How many assignments.")),
    Parameter(
        "--seed", metavar="S", type=int, help=translatable("The same seed gives the same table. Default: a new one.")
    ),
    output_option("GROUP.csv", translatable("A group sheet for `answers`."), Path("output", "group.csv")),
)
def assign(method: str, count: int, seed: int | None, output: Path) -> int:
    """Draw fresh, distinct assignments, each solved and passing."""
    used = secrets.randbelow(1_000_000) if seed is None else seed
    with _progress_bar() as progress:
        handout = api.assign(method, count, output, seed=used, progress=progress)
    print(output)
    warn_of_kept(handout.kept)
    if seed is None:
        print(_("--seed {seed} gives this table again", seed=used), file=sys.stderr)
    return DONE


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True)
    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
