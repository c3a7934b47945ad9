"""Text files as Windows and its editors save them, and words as people type them."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from notegen.errors import InputError, Mistake
from notegen.i18n import _

_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХУ–—−‑", "ABCEHIKMOPTXY----")
_CYRILLIC_IN_UTF8 = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){3}")
# Other code pages put their letters where Windows-1251 has these.
_FOREIGN_TO_UKRAINIAN = re.compile("[ЂЃЉЊЌЋЏђѓљњќћџЎўЈјЅѕ]|[а-я][А-Я]{2}|[а-яА-Я]¦")


def read_file(path: Path, most_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(most_bytes + 1)
    except (OSError, ValueError) as error:
        problem = _("cannot be read: {reason}", reason=getattr(error, "strerror", None) or error)
        raise InputError([Mistake(str(path), problem)]) from None
    return within_size(content, str(path), most_bytes)


def within_size(content: bytes, name: str, most_bytes: int) -> bytes:
    if len(content) > most_bytes:
        raise InputError([Mistake(name, _("is over the limit of {size:g} MB", size=most_bytes / 1e6))])
    return content


def decode(content: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1251, with any line ends."""
    try:
        text = _decoded(content)
    except UnicodeError:
        problem = _("is not text in UTF-8, UTF-16 or Windows-1251, or is damaged; save it again as UTF-8")
        raise InputError([Mistake(name, problem)]) from None
    return unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text)).rstrip("\x1a")


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    if b"\0" in content:
        text = content.decode("utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be")
        if "\0" in text:
            raise UnicodeError
        return text
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        if content.startswith(codecs.BOM_UTF8) or _CYRILLIC_IN_UTF8.search(content):
            raise
    if _FOREIGN_TO_UKRAINIAN.search(text := content.decode("cp1251")):
        raise UnicodeError
    return text


def as_it_looks(word: str) -> str:
    """Without case, spaces or alphabet: nobody can see which alphabet a letter of 4А160M6 is from."""
    return "".join(word.split()).upper().translate(_LOOK_ALIKES)
