"""Writing a file whole or not at all, and never over somebody's work.

A file that notegen writes carries a seal: a digest of its own bytes, where its format allows a comment. Any program
that saves the file again breaks the seal.
"""

from __future__ import annotations

import hashlib
import os
import secrets
import shutil
from contextlib import suppress
from itertools import count
from pathlib import Path

from notegen.errors import OutputError
from notegen.i18n import _

_MARK = b"%notegen "
_SEAL_LENGTH = len(_MARK) + 64 + 1


def sealed(content: bytes) -> bytes:
    """A ZIP archive (DOCX, XLSX) with the seal as its comment, or a PDF with it as its last line."""
    if content.startswith(b"PK"):
        content = content[:-2] + _SEAL_LENGTH.to_bytes(2, "little")  # the length of an archive's comment comes last
    return content + _seal_of(content)


def _seal_of(content: bytes) -> bytes:
    return _MARK + hashlib.sha256(content).hexdigest().encode() + b"\n"


def write_keeping(path: Path, content: bytes) -> Path | None:
    """Write atomically. A different file of that name with no unbroken seal is first copied; returns the copy."""
    _refuse_if_open_in_office(path)
    kept = None
    try:
        if (
            path.is_file()
            and (old := path.read_bytes()) != content
            and old[-_SEAL_LENGTH:] != _seal_of(old[:-_SEAL_LENGTH])
        ):
            names = (path.with_name(f"{path.stem}.kept-{number}{path.suffix}") for number in count(1))
            kept = Path(shutil.copy2(path, next(name for name in names if not os.path.lexists(name))))
    except OSError as error:
        raise _cannot_write(path, error) from None
    try:
        write_atomically(path, content)
    except OutputError:
        if kept:
            kept.unlink()
        raise
    return kept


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
        raise _cannot_write(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def kept_warning(copy: Path) -> str:
    """What to tell the user of a copy that `write_keeping` made."""
    return _("the file that was there held other work; it is kept as {copy}", copy=copy)


def _cannot_write(path: Path, error: OSError) -> OutputError:
    hint = _("; if it is open in Word or another program, close it") if isinstance(error, PermissionError) else ""
    return OutputError(_("cannot write {path}: {reason}", path=path, reason=error.strerror) + hint)


def _refuse_if_open_in_office(path: Path) -> None:
    """Only Windows locks an open file. Elsewhere Word would later save its old text over the new note."""
    for cut in range(3):  # Word drops up to two letters of a long name
        owner = path.with_name(f"~${path.name[cut:]}")
        if os.path.lexists(owner) and os.path.lexists(path):
            problem = _(
                "{path} is open in Word or Excel; close it. If it is not, delete {owner}", path=path, owner=owner
            )
            raise OutputError(problem)
