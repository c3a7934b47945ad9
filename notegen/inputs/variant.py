"""A student's variant, as typed."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from notegen.errors import InputError, Mistake
from notegen.inputs.domains import shown, unknown_key
from notegen.inputs.settings import Layout, keys_of

_TABLES = ("title", "layout", "inputs")
_LARGEST_FILE = 1_000_000


@dataclass(frozen=True, kw_only=True)
class Variant:
    """Everything that a note is made from. Values stay as typed until `notegen.solve` reads them."""

    method: str
    number: object = None
    """The row of the method's table that `inputs` start from, if any."""
    inputs: Mapping[str, object] = field(default_factory=dict)
    title: Mapping[str, object] = field(default_factory=dict)
    layout: Mapping[str, object] = field(default_factory=dict)
    path: Path | None = None
    mistakes: tuple[Mistake, ...] = ()
    """Faults of the file's structure, held back to be reported with those of its values."""

    def changed(self, overrides: Mapping[str, object]) -> Variant:
        """The variant with these input, `title.` and `layout.` keys set."""
        inputs, title, layout = dict(self.inputs), dict(self.title), dict(self.layout)
        for key, value in overrides.items():
            table, _, name = key.partition(".")
            if table == "title" and name:
                title[name] = value
            elif key in keys_of(Layout):  # a method may have a `layout` section of its own
                layout[name] = value
            else:
                inputs[key] = value
        return replace(self, inputs=inputs, title=title, layout=layout)


def read_variant(path: Path) -> Variant:
    """Raises InputError if the file cannot be read, or names no method."""
    document = _read_toml(path)
    known = ("method", "variant", *_TABLES)
    mistakes = [unknown_key(key, value, known) for key, value in document.items() if key not in known]
    tables: dict[str, dict[str, object]] = {}
    for name in _TABLES:
        table = document.get(name, {})
        if not isinstance(table, dict):
            mistakes.append(Mistake(name, f"got {shown(table)}; it must be a table, [{name}]"))
            table = {}
        tables[name] = {}
        for key, value in _flatten(table):
            if key in tables[name]:
                mistakes.append(Mistake(key, "is set twice"))
            tables[name][key] = value
    if "method" not in document:
        raise InputError([Mistake("method", f'missing from {path}; write, for example, method = "diesel"'), *mistakes])
    return Variant(
        method=str(document["method"]),
        number=document.get("variant"),
        inputs=tables["inputs"],
        title=tables["title"],
        layout=tables["layout"],
        path=path,
        mistakes=tuple(mistakes),
    )


def _read_toml(path: Path) -> dict[str, object]:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_FILE + 1)
        if len(content) > _LARGEST_FILE:
            raise InputError([Mistake(str(path), "is over 1 MB, too large for a variant file")])
        return tomllib.loads(content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
    except OSError as error:
        problem = f"cannot be read: {error.strerror}"
    except UnicodeDecodeError:
        problem = "is not UTF-8 text; save it in the UTF-8 encoding"
    except (ValueError, RecursionError) as error:
        problem = f'is not valid TOML: {error}. Words, and numbers with a comma or a unit, go in quotes: "0,26"'
    raise InputError([Mistake(str(path), problem)])


def _flatten(table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
