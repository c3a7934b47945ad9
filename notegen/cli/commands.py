"""A student's commands."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from notegen import api
from notegen.cli.app import Number, Settings, Source, command, finish, overrides_of, report, warn, warnings_of
from notegen.cli.differences import detail, summarise
from notegen.errors import InputError, Mistake, NotegenError
from notegen.files import write_atomically
from notegen.i18n import _, translatable
from notegen.methods import CUSTOM, SUBJECTS, find_method

if TYPE_CHECKING:
    from notegen.calc.solution import Solution


@command
def methods(method: Annotated[str | None, typer.Argument(metavar="[METHOD]")] = None) -> None:
    """List the methods, or one method's givens and choices."""
    from notegen.cli import reports

    if method is None:
        reports.print_methods({**SUBJECTS, CUSTOM: _("a note made of your own chapters")})
    else:
        reports.print_inputs(find_method(method))


@command
def new(
    method: Annotated[str, typer.Argument(metavar="METHOD")],
    variant: Number = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help=translatable("Default: METHOD.toml."))
    ] = None,
) -> None:
    """Write a variant file, commented in Ukrainian."""
    from notegen.methods.starter import starter_files

    found = find_method(method)
    path = output or Path(f"{found.name}.toml" if variant is None else f"{found.name}-{variant:02d}.toml")
    files = starter_files(found, variant, path)
    if taken := [file for file in files if file.exists()]:
        raise InputError(Mistake(str(file), _("already exists; name another file with -o")) for file in taken)
    for file, content in files.items():
        write_atomically(file, content)
        print(file)
    warn(found.warnings(variant) if variant else ())


@command
def solve(
    source: Source,
    variant: Number = None,
    settings: Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help=translatable("Print JSON instead of tables."))] = False,
) -> None:
    """Print the results and checks."""
    solution = api.solve(source, variant=variant, overrides=overrides_of(settings))
    if as_json:
        readable = (sys.stdout.encoding or "").lower() == "utf-8"
        print(json.dumps(solution.to_json(), ensure_ascii=not readable, indent=1))
    else:
        from notegen.cli import reports

        reports.print_solution(solution)
    finish(solution)


@command
def build(
    source: Source,
    variant: Number = None,
    settings: Settings = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="NOTE.docx", help=translatable("Default: a file in output/.")),
    ] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help=translatable("Also write a PDF; needs LibreOffice."))] = False,
    watch: Annotated[
        bool, typer.Option("--watch", help=translatable("Rebuild on each save of the file or its chapters."))
    ] = False,
) -> None:
    """Write the note. Over an earlier one, say what changed; a note edited by hand is kept under another name."""

    def rebuild() -> Solution:
        note = api.build(source, output, variant=variant, overrides=overrides_of(settings), pdf=pdf)
        print(*filter(None, (note.path, note.pdf)), sep="\n")
        if note.changes is not None:
            print(*summarise(note.changes), sep="\n")
        warn(_("the file that was there held other work; it is kept as {copy}", copy=copy) for copy in note.kept)
        return note.solution

    if watch:
        _keep_building(Path(source), rebuild)
    else:
        finish(rebuild())


@command
def diff(
    old: Annotated[str, typer.Argument(metavar="SOURCE")],
    new: Annotated[str, typer.Argument(metavar="SOURCE")],
    variant: Number = None,
    settings: Settings = None,
) -> None:
    """Show what differs: inputs, selections, checks, results. The options apply to the second SOURCE."""
    print(*detail(api.diff(old, new, variant=variant, overrides=overrides_of(settings))), sep="\n")


def _keep_building(source: Path, rebuild: Callable[[], Solution]) -> None:
    from notegen.cli.watching import watch

    def attempt() -> None:
        try:
            warn(warnings_of(rebuild()))
        except NotegenError as error:
            report(error)
        sys.stdout.flush()
        print(_("watching {path}; Ctrl+C stops", path=source), file=sys.stderr, flush=True)

    if not source.is_file() or source.suffix.lower() == ".docx":
        raise InputError([Mistake("--watch", _("needs a variant file to watch; `notegen new` writes one"))])
    with suppress(KeyboardInterrupt):
        watch(source, attempt)
