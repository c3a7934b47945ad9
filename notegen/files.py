"""Writing a file whole or not at all."""

from __future__ import annotations

import os
import secrets
from contextlib import suppress
from pathlib import Path

from notegen.errors import OutputError


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside `path`, then rename: a failure or an interruption leaves an earlier file as it was."""
    draft = path.with_name(f".notegen-{secrets.token_hex(6)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        hint = "; if it is open in Word, close it" if isinstance(error, PermissionError) else ""
        raise OutputError(f"cannot write {path}: {error.strerror}{hint}") from None
    finally:
        with suppress(OSError):
            draft.unlink()
