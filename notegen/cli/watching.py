"""Rebuilding whenever a variant file or one of its chapters is saved."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from notegen.errors import InputError
from notegen.sources import open_source

_PAUSE = 0.15

State = dict[Path, tuple[int, int] | None]


def watch(source: Path, rebuild: Callable[[], None]) -> None:
    """Until interrupted. Polling a handful of files misses no save, not even one made during a build."""
    files = [source]
    while True:
        state = _state(files)
        with suppress(InputError):  # after a bad save, go on watching the same files
            files = [source, *(source.parent / name for name in open_source(source).files)]
        state = {file: state.get(file, stamp) for file, stamp in _state(files).items()}
        rebuild()
        _await_change(state)


def _await_change(state: State) -> None:
    """An editor may save in several steps, so the files must then hold still for a moment."""
    while (seen := _state(state)) == state:
        time.sleep(_PAUSE)
    while True:
        time.sleep(_PAUSE)
        if seen == (seen := _state(state)):
            return


def _state(files: Iterable[Path]) -> State:
    state: State = dict.fromkeys(files)
    for file in state:
        with suppress(OSError, ValueError):
            status = file.stat()
            state[file] = (status.st_mtime_ns, status.st_size)
    return state
