"""Brings the Ukrainian catalogue up to date with the source, compiles it, and lists what is yet to translate.

Run from the checkout: python -m tools.translations
"""

from __future__ import annotations

import io
import sys

from babel.messages import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from notegen.cli.usage import COMMANDS
from notegen.i18n import DOMAIN, LOCALES

SOURCE = LOCALES / "uk" / "LC_MESSAGES" / f"{DOMAIN}.po"
COMPILED = SOURCE.with_suffix(".mo")
_MARKERS = {"_": None, "translatable": None, "require": (2,)}


def messages() -> list[str]:
    """All that the program can say: marked strings, the reasons given to `Sheet.require`, and the commands' help."""
    marked = (found[2] for found in extract_from_dir(LOCALES.parent, keywords=_MARKERS))
    helps = (function.__doc__ for function, _ in COMMANDS.values())
    return list(dict.fromkeys(text for text in (*marked, *helps) if isinstance(text, str)))


def stored() -> Catalog:
    with SOURCE.open("rb") as file:
        return read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    buffer = io.BytesIO()
    write_mo(buffer, catalogue)
    return buffer.getvalue()


def main() -> None:
    catalogue, wanted = stored(), messages()
    for unused in [message.id for message in catalogue if message.id and message.id not in wanted]:
        del catalogue[unused]
    for text in wanted:
        if text not in catalogue:
            catalogue.add(text)
    with SOURCE.open("wb") as file:
        write_po(file, catalogue, width=120, sort_output=True)
    COMPILED.write_bytes(compiled(stored()))
    if missing := [text for text in wanted if not catalogue[text].string]:
        sys.exit("\n".join([f"To translate in {SOURCE.name}:", *missing]))


if __name__ == "__main__":
    main()
