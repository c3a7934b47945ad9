"""The terminal that the program finds itself in: its language and its encoding."""

from __future__ import annotations

import codecs
import io
import locale
import os
import sys
import unicodedata

from notegen.i18n import LANGUAGES
from notegen.inputs.domains import Options, admit

_LOOK_ALIKES = str.maketrans(
    {"і": "i", "І": "I", "’": "'", "′": "'", "«": '"', "»": '"', "·": "*", "×": "x", "→": "->"}
    | {"−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "≠": "!=", "²": "^2", "³": "^3", "⁴": "^4", "⁻": "^-"}
)


def take_language(arguments: list[str]) -> tuple[str, list[str]]:
    """The language, and the arguments without `--lang`. It may stand anywhere, and must be known before any help."""
    chosen, rest, words = system_language(), [], iter(arguments)
    for word in words:
        option, equals, value = word.partition("=")
        if option == "--lang":
            chosen = str(admit(option, value if equals else next(words, ""), Options(LANGUAGES, {"ua": "uk"})))
        else:
            rest.append(word)
    return chosen, rest


def system_language() -> str:
    """By gettext's variables; Windows has none, and names its locale as `Ukrainian_Ukraine`."""
    variables = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, variables), None) or locale.setlocale(locale.LC_CTYPE)
    return "uk" if name.lower().startswith("uk") else "en"


def survive_legacy_code_pages() -> None:
    codecs.register_error("readable", _readable)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="readable")


def _readable(error: UnicodeError) -> tuple[str, int]:
    """Code page 866 has no «і», and no legacy page for Cyrillic has Greek letters."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        spelt = name.rpartition(" ")[2].replace("LAMDA", "LAMBDA")
        substitute = spelt.capitalize() if "CAPITAL" in name else spelt.lower()
    else:
        substitute = unicodedata.normalize("NFKC", character.translate(_LOOK_ALIKES))
    if not substitute.isascii():
        substitute = character.encode("ascii", "backslashreplace").decode()
    return substitute, error.start + 1
