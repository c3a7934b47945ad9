"""A student's commands."""

from __future__ import annotations

import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from notegen import api
from notegen.cli.app import (
    DONE,
    JSON,
    METHOD,
    SETTINGS,
    SOURCE,
    VARIANT,
    finish,
    output_option,
    overrides_of,
    print_json,
    report,
    warn,
    warn_of_kept,
    warnings_of,
)
from notegen.cli.differences import detail, summarise
from notegen.cli.usage import Parameter, command
from notegen.errors import InputError, Mistake, NotegenError
from notegen.files import write_atomically
from notegen.i18n import _, translatable
from notegen.methods import CUSTOM, SUBJECTS, find_method

if TYPE_CHECKING:
    from notegen.calc.solution import Solution


@command(Parameter("method", metavar="METHOD", nargs="?", help=METHOD.help))
def methods(method: str | None) -> int:
    """List the methods, or one method's givens and choices."""
    from notegen.cli import reports

    if method is None:
        reports.print_methods({**SUBJECTS, CUSTOM: _("a note made of your own chapters")})
    else:
        reports.print_inputs(find_method(method))
    return DONE


@command(METHOD, VARIANT, output_option("FILE", translatable("Default: METHOD.toml.")))
def new(method: str, variant: int | None, output: Path | None) -> int:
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
    return DONE


@command(SOURCE, VARIANT, SETTINGS, JSON)
def solve(source: str, variant: int | None, settings: list[str] | None, as_json: bool) -> int:
    """Print the results and checks."""
    solution = api.solve(source, variant=variant, overrides=overrides_of(settings))
    if as_json:
        print_json(solution.to_json())
    else:
        from notegen.cli import reports

        reports.print_solution(solution)
    return finish(solution)


@command(
    SOURCE,
    VARIANT,
    SETTINGS,
    output_option("NOTE.docx", translatable("Default: a file in output/.")),
    Parameter("--pdf", action="store_true", help=translatable("Also write a PDF; needs LibreOffice.")),
    Parameter("--watch", action="store_true", help=translatable("Rebuild on each save of the file or its chapters.")),
)
def build(
    source: str, variant: int | None, settings: list[str] | None, output: Path | None, pdf: bool, watch: bool
) -> int:
    """Write the note. Over an earlier one, say what changed; a note edited by hand is kept under another name."""

    def rebuild() -> Solution:
        note = api.build(source, output, variant=variant, overrides=overrides_of(settings), pdf=pdf)
        print(*filter(None, (note.path, note.pdf)), sep="\n")
        if note.changes is not None:
            print(*summarise(note.changes), sep="\n")
        warn_of_kept(note.kept)
        return note.solution

    if watch:
        _keep_building(Path(source), rebuild)
        return DONE
    return finish(rebuild())


@command(
    Parameter("old", metavar="SOURCE", help=SOURCE.help),
    Parameter("new", metavar="SOURCE", help=translatable("What to compare it with.")),
    VARIANT,
    SETTINGS,
)
def diff(old: str, new: str, variant: int | None, settings: list[str] | None) -> int:
    """Show what differs: inputs, selections, checks, results. The options apply to the second SOURCE."""
    print(*detail(api.diff(old, new, variant=variant, overrides=overrides_of(settings))), sep="\n")
    return DONE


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
