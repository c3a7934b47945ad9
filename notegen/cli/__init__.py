"""The command line. Results go to standard output, warnings and errors to standard error."""

from __future__ import annotations

import sys

import typer

from notegen.cli import commands, serving, teaching  # noqa: F401 (registers its commands)
from notegen.cli.app import BAD_INPUT, app, report
from notegen.cli.console import survive_legacy_code_pages, system_language, take_language
from notegen.cli.startup import import_sympy_core, tune_process
from notegen.cli.usage import usage_error
from notegen.errors import NotegenError
from notegen.i18n import _, language


def main(arguments: list[str] | None = None) -> None:
    tune_process()
    survive_legacy_code_pages()
    with language(system_language()):
        try:
            chosen, arguments = take_language(sys.argv[1:] if arguments is None else arguments)
        except NotegenError as error:
            report(error)
            sys.exit(BAD_INPUT)
    with language(chosen):
        sys.exit(_run(arguments or ["--help"]))


def _run(arguments: list[str]) -> int:
    if "--help" not in arguments:
        import_sympy_core()
    try:
        return int(app(arguments, prog_name="notegen", standalone_mode=False) or 0)
    except typer.TyperException as error:
        report(NotegenError(usage_error(error.format_message()) + "\n" + _("See `notegen --help`.")))
    except NotegenError as error:
        report(error)
    return BAD_INPUT
