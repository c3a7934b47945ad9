"""The command line. Results go to standard output, warnings and errors to standard error."""

from __future__ import annotations

import os
import sys

from notegen.cli import commands, serving, teaching  # noqa: F401 (registers its commands)
from notegen.cli.app import BAD_INPUT, report
from notegen.cli.console import survive_legacy_code_pages, system_language, take_language
from notegen.cli.startup import import_sympy_core, tune_process
from notegen.cli.usage import read_command
from notegen.errors import NotegenError
from notegen.i18n import language

_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports the two signals


def main(arguments: list[str] | None = None) -> None:
    tune_process()
    survive_legacy_code_pages()
    chosen = system_language()
    try:
        with language(chosen):
            chosen, arguments = take_language(sys.argv[1:] if arguments is None else arguments)
        with language(chosen):
            run = read_command(arguments)
            import_sympy_core()
            sys.exit(run())
    except NotegenError as error:
        with language(chosen):
            report(error)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(_PIPE_CLOSED)
