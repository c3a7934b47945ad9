"""The command line. Results go to standard output, warnings and errors to standard error."""

from __future__ import annotations

import atexit
import gc
import os
import sys

import typer

from notegen.cli import commands  # noqa: F401 (registers its commands)
from notegen.cli.app import BAD_INPUT, app, report
from notegen.cli.console import survive_legacy_code_pages, system_language, take_language
from notegen.cli.usage import usage_error
from notegen.errors import NotegenError
from notegen.i18n import _, language


def main(arguments: list[str] | None = None) -> None:
    # By default the collector rescans the libraries hundreds of times as they load, and again on the way out.
    # A whole build stays under this threshold; only a longer job pays for a collection.
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)
    # numpy's linear algebra starts threads that spin as it loads, and no array here is large enough for them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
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
    try:
        return int(app(arguments, prog_name="notegen", standalone_mode=False) or 0)
    except typer.TyperException as error:
        report(NotegenError(usage_error(error.format_message()) + "\n" + _("See `notegen --help`.")))
    except NotegenError as error:
        report(error)
    return BAD_INPUT
