"""The commands and their options."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from notegen import api
from notegen.errors import InputError, Mistake
from notegen.files import write_atomically
from notegen.methods import SUBJECTS, find_method

if TYPE_CHECKING:
    from notegen.calc.solution import Solution

CHECK_FAILED = 1
BAD_INPUT = 2

app = typer.Typer(
    help="Ukrainian engineering explanatory notes from a student's variant.",
    epilog="Exit status: 0 done; 1 done, but a check fails; 2 bad input, nothing written.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

Source = Annotated[str, typer.Argument(metavar="SOURCE", help="A variant file, or a method's name with --variant.")]
Number = Annotated[int | None, typer.Option("--variant", metavar="N", help="Take the givens of this numbered variant.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Set an input, title.… or layout.… key. May be repeated."),
]


@app.command()
def methods(method: Annotated[str | None, typer.Argument(metavar="[METHOD]")] = None) -> None:
    """List the methods, or one method's givens and choices."""
    from notegen.cli import reports

    if method is None:
        reports.print_methods(SUBJECTS)
    else:
        reports.print_inputs(find_method(method))


@app.command()
def new(
    method: Annotated[str, typer.Argument(metavar="METHOD")],
    variant: Number = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Default: METHOD.toml.")] = None,
) -> None:
    """Write a variant file, commented in Ukrainian."""
    from notegen.methods.starter import starter_file

    found = find_method(method)
    text = starter_file(found, variant)
    path = output or Path(f"{found.name}.toml" if variant is None else f"{found.name}-{variant:02d}.toml")
    if path.exists():
        raise InputError([Mistake(str(path), "already exists; name another file with -o")])
    write_atomically(path, text.encode())
    print(path)
    _warn(found.warnings(variant) if variant else ())


@app.command()
def solve(
    source: Source,
    variant: Number = None,
    settings: Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of tables.")] = False,
) -> None:
    """Print the results and checks."""
    solution = api.solve(source, variant=variant, overrides=_overrides(settings))
    if as_json:
        readable = (sys.stdout.encoding or "").lower() == "utf-8"
        print(json.dumps(solution.to_json(), ensure_ascii=not readable, indent=1))
    else:
        from notegen.cli import reports

        reports.print_solution(solution)
    _finish(solution)


@app.command()
def build(
    source: Source,
    variant: Number = None,
    settings: Settings = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="NOTE.docx", help="Default: a file in output/.")
    ] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help="Also write a PDF; needs LibreOffice.")] = False,
) -> None:
    """Write the note."""
    note = api.build(source, output, variant=variant, overrides=_overrides(settings), pdf=pdf)
    for path in filter(None, (note.path, note.pdf)):
        print(path)
    _finish(note.solution)


def _overrides(settings: list[str] | None) -> dict[str, str]:
    pairs = [setting.partition("=") for setting in settings or ()]
    if malformed := ["".join(pair) for pair in pairs if not (pair[0].strip() and pair[1])]:
        raise InputError(Mistake("--set", f"got {text!r}; allowed: KEY=VALUE") for text in malformed)
    return {key.strip(): value for key, _, value in pairs}


def _warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)


def _finish(solution: Solution) -> None:
    _warn([*solution.warnings, *(f"check {check.key} fails: {check.relation}" for check in solution.failed)])
    if not solution.ok:
        raise typer.Exit(CHECK_FAILED)
