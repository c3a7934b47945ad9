"""A student's variant, as typed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import shown
from notegen.inputs.settings import Layout, keys_of

FORMAT = 1
"""The version of variant files and of the record inside a note. A file that states none is of version 1."""


@dataclass(frozen=True, kw_only=True)
class Variant:
    """Everything that a note is made from. Values stay as typed until `notegen.solve` reads them."""

    method: str
    number: object = None
    """The row of the method's table that `inputs` start from, if any."""
    inputs: Mapping[str, object] = field(default_factory=dict)
    title: Mapping[str, object] = field(default_factory=dict)
    layout: Mapping[str, object] = field(default_factory=dict)
    chapters: tuple[str, ...] = ()
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    """The chapters and their pictures, by their paths from the variant file's folder."""
    path: Path | None = None
    mistakes: tuple[Mistake, ...] = ()
    """Faults of the file's structure, held back to be reported with those of its values."""

    def changed(self, overrides: Mapping[str, object]) -> Variant:
        """The variant with these input, `title.` and `layout.` keys set."""
        inputs, title, layout = dict(self.inputs), dict(self.title), dict(self.layout)
        for typed, value in overrides.items():
            key = "".join(typed.split())
            table, _dot, name = key.lower().partition(".")
            if table == "title" and name:
                title[name] = value
            elif key.lower() in keys_of(Layout):  # a method may have a `layout` section of its own
                layout[name] = value
            else:
                inputs.pop(key, None)  # of two spellings of a key, the later one counts
                inputs[key] = value
        return replace(self, inputs=inputs, title=title, layout=layout)


def require_known_format(version: object, name: str) -> None:
    text = str(version).strip()
    if not (text.isascii() and text.isdigit() and len(text) < 6 and int(text) >= 1):
        problem = _("has the format {version}; allowed: a whole number", version=shown(version))
        raise InputError([Mistake(name, problem)])
    if int(text) > FORMAT:
        problem = _(
            "is in format {version}, newer than the {known} that this notegen knows; update notegen",
            version=text,
            known=FORMAT,
        )
        raise InputError([Mistake(name, problem)])
