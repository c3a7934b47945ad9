"""The language of messages. Notes are always Ukrainian; errors, warnings and help may be either."""

from __future__ import annotations

import gettext
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

DOMAIN = "notegen"
LOCALES = Path(__file__).parent / "locale"
LANGUAGES = {"uk": "українська", "en": "English"}

_language: ContextVar[str] = ContextVar("language", default="en")


@contextmanager
def language(code: str) -> Iterator[None]:
    """Messages made inside are in this language, whatever other threads use."""
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def current_language() -> str:
    return _language.get()


def _(message: str, /, **fields: object) -> str:
    """The message in the current language, with its `{fields}` filled in."""
    translated = _catalogue(_language.get()).gettext(message)
    return translated.format(**fields) if fields else translated


def translatable(message: str) -> str:
    """Marks a message that is declared on import and translated by `_` when it is shown."""
    return message


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    return gettext.translation(DOMAIN, LOCALES, [code], fallback=True)
