"""A teacher's commands."""

from __future__ import annotations

import json
import secrets
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from notegen.cli.app import CHECK_FAILED, Number, Settings, Source, app, overrides_of, warn, warnings_of
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import AnyNumber, admit
from notegen.teaching import api


@app.command(help=_("Write a group's answer key, and if asked each student's note."))
def answers(
    method: Annotated[
        str, typer.Argument(metavar="METHOD", help=_("A method's name, or a variant file to start from."))
    ],
    group: Annotated[
        Path | None,
        typer.Argument(
            metavar="[GROUP]", help=_("An .xlsx, .xls, .ods or .csv file. Default: every numbered variant.")
        ),
    ] = None,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="KEY.xlsx", help=_("A workbook, or a .docx with a page a student.")),
    ] = Path("output", "key.xlsx"),
    notes: Annotated[Path | None, typer.Option(metavar="DIR", help=_("Also write the notes into this folder."))] = None,
    settings: Settings = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", help=_("How many processes. Default: one a core."))] = None,
) -> None:
    with _progress_bar() as progress:
        overrides = overrides_of(settings)
        key = api.answers(method, group, output, overrides=overrides, notes=notes, jobs=jobs, progress=progress)
    print(output, *(result.note for result in key.results if result.note), sep="\n")
    warn([*key.warnings, *_kept(key.kept)])
    for problem in key.problems:
        print(_("error: {message}", message=problem), file=sys.stderr)
    if not key.ok:
        raise typer.Exit(CHECK_FAILED)


@app.command(help=_("Mark a student's numbers as right, following from an earlier error, or wrong."))
def check(
    source: Source,
    answers: Annotated[
        Path | None, typer.Argument(metavar="[ANSWERS]", help=_("A spreadsheet with the columns key and value."))
    ] = None,
    variant: Number = None,
    settings: Settings = None,
    tolerance: Annotated[
        str, typer.Option(metavar="PERCENT", help=_("How far off a right answer may be, in %."))
    ] = "1",
    blank: Annotated[Path | None, typer.Option(metavar="FILE.xlsx", help=_("Write the form to fill in."))] = None,
    as_json: Annotated[bool, typer.Option("--json", help=_("Print JSON instead of tables."))] = False,
) -> None:
    if blank and not answers:
        warn(_kept(api.blank(source, blank, variant=variant, overrides=overrides_of(settings))))
        print(blank)
        return
    if blank or not answers:
        raise InputError([Mistake("ANSWERS", _("give either a file of answers to mark, or --blank FILE.xlsx"))])
    percent = admit("--tolerance", tolerance, AnyNumber(), "%")
    assert isinstance(percent, float)
    marking = api.check(source, answers, variant=variant, overrides=overrides_of(settings), tolerance=percent)
    if as_json:
        print(json.dumps(marking.to_json(), ensure_ascii=(sys.stdout.encoding or "").lower() != "utf-8", indent=1))
    else:
        from notegen.cli.marks import print_marking

        print_marking(marking)
    warn([*marking.warnings, *warnings_of(marking.solution)])
    if not marking.ok:
        raise typer.Exit(CHECK_FAILED)


@app.command(help=_("Draw fresh, distinct assignments, each solved and passing."))
def assign(
    method: Annotated[str, typer.Argument(metavar="METHOD")],
    count: Annotated[int, typer.Option(metavar="N", help=_("How many assignments."))],
    seed: Annotated[
        int | None, typer.Option(metavar="S", help=_("The same seed gives the same table. Default: a new one."))
    ] = None,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="GROUP.csv", help=_("A group sheet for `answers`."))
    ] = Path("output", "group.csv"),
) -> None:
    used = secrets.randbelow(1_000_000) if seed is None else seed
    with _progress_bar() as progress:
        handout = api.assign(method, count, output, seed=used, progress=progress)
    print(output)
    warn(_kept(handout.kept))
    if seed is None:
        print(_("--seed {seed} gives this table again", seed=used), file=sys.stderr)


def _kept(copies: Iterable[Path]) -> list[str]:
    return [_("the file that was there held other work; it is kept as {copy}", copy=copy) for copy in copies]


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True)
    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
