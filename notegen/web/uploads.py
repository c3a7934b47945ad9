"""Files that come with a request. Their names only label them: nothing here goes to the disk."""

from __future__ import annotations

from pathlib import Path, PureWindowsPath

from werkzeug.datastructures import FileStorage

from notegen.inputs.variant import Variant
from notegen.sources import from_bytes


def name_of(upload: FileStorage) -> str:
    return PureWindowsPath(upload.filename or "").name


def variant_in(upload: FileStorage) -> Variant:
    """From a variant file or a note. Raises InputError if it is neither."""
    return from_bytes(upload.read(), Path(name_of(upload)))
