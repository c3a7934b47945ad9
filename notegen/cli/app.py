"""The parameters and the reporting that commands share."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from notegen.cli.usage import Parameter
from notegen.errors import InputError, Mistake, NotegenError
from notegen.files import kept_warning
from notegen.i18n import _, translatable

if TYPE_CHECKING:
    from notegen.calc.solution import Solution

DONE = 0
CHECK_FAILED = 1
BAD_INPUT = 2

METHOD = Parameter("method", metavar="METHOD", help=translatable("A method's name."))
SOURCE = Parameter(
    "source", metavar="SOURCE", help=translatable("A variant file, a note, or a method's name with --variant.")
)
VARIANT = Parameter("--variant", metavar="N", type=int, help=translatable("Take the givens of this numbered variant."))
SETTINGS = Parameter(
    "--set",
    dest="settings",
    metavar="KEY=VALUE",
    action="append",
    help=translatable("Set an input, title.… or layout.… key. May be repeated."),
)
JSON = Parameter("--json", dest="as_json", action="store_true", help=translatable("Print JSON instead of tables."))


def output_option(metavar: str, help: str, default: Path | None = None) -> Parameter:
    return Parameter("-o", "--output", metavar=metavar, type=Path, default=default, help=help)


def print_json(content: object) -> None:
    print(json.dumps(content, ensure_ascii=(sys.stdout.encoding or "").lower() != "utf-8", indent=1))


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


def warn_of_kept(copies: Iterable[Path]) -> None:
    warn(map(kept_warning, copies))


def finish(solution: Solution) -> int:
    warn(warnings_of(solution))
    return DONE if solution.ok else CHECK_FAILED
