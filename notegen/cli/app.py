"""The application, and the options and reporting that its commands share."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated

import typer

from notegen.cli.usage import Command, Group
from notegen.errors import InputError, Mistake, NotegenError
from notegen.i18n import _, translatable

if TYPE_CHECKING:
    from notegen.calc.solution import Solution

CHECK_FAILED = 1
BAD_INPUT = 2

app = typer.Typer(
    cls=Group,
    help=translatable("Ukrainian engineering explanatory notes from a student's variant."),
    add_completion=False,
    pretty_exceptions_enable=False,
)
command = app.command(cls=Command)
"""Registers a command. Its docstring is its help, and is translated."""

Source = Annotated[
    str,
    typer.Argument(metavar="SOURCE", help=translatable("A variant file, a note, or a method's name with --variant.")),
]
Number = Annotated[
    int | None, typer.Option("--variant", metavar="N", help=translatable("Take the givens of this numbered variant."))
]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="KEY=VALUE", help=translatable("Set an input, title.… or layout.… key. May be repeated.")
    ),
]


def report(error: NotegenError) -> None:
    mistakes = error.mistakes if isinstance(error, InputError) else ()
    several = _("{count} mistakes in the inputs", count=len(mistakes)) + "".join(f"\n  {each}" for each in mistakes)
    print(_("error: {message}", message=several if len(mistakes) > 1 else error), file=sys.stderr)


def overrides_of(settings: list[str] | None) -> dict[str, str]:
    pairs = [setting.partition("=") for setting in settings or ()]
    if malformed := ["".join(pair) for pair in pairs if not (pair[0].strip() and pair[1])]:
        raise InputError(Mistake("--set", _("got {text!r}; allowed: KEY=VALUE", text=text)) for text in malformed)
    return {key.strip(): value for key, _equals, value in pairs}


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(_("warning: {warning}", warning=warning), file=sys.stderr)


def warnings_of(solution: Solution) -> list[str]:
    failures = (_("check {key} fails: {relation}", key=check.key, relation=check.relation) for check in solution.failed)
    return [*solution.warnings, *failures]


def finish(solution: Solution) -> None:
    warn(warnings_of(solution))
    if not solution.ok:
        raise typer.Exit(CHECK_FAILED)
