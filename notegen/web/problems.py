"""Failures as the page lists them."""

from __future__ import annotations

from notegen.errors import InputError, NotegenError

LANGUAGE = "uk"


def problems_of(error: NotegenError) -> list[str]:
    return list(map(str, error.mistakes)) if isinstance(error, InputError) else [str(error)]
