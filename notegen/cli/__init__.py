"""The command line. Results go to standard output, warnings and errors to standard error."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys

from notegen.cli import commands  # noqa: F401 (registers its commands)
from notegen.cli.app import BAD_INPUT, app, report
from notegen.errors import NotegenError


def main(arguments: list[str] | None = None) -> None:
    # By default the collector rescans the libraries hundreds of times as they load, and again on the way out.
    # A whole build stays under this threshold; only a longer job pays for a collection.
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)
    # numpy's linear algebra starts threads that spin as it loads, and no array here is large enough for them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy console has no Greek letters
    try:
        app(arguments, prog_name="notegen")
    except NotegenError as error:
        report(error)
        sys.exit(BAD_INPUT)
