"""Reading a variant file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs import lenient_toml
from notegen.inputs.domains import shown, unknown_key
from notegen.inputs.text import decode, within_size
from notegen.inputs.variant import Variant, require_known_format

LARGEST_FILE = 1_000_000
_TABLES = ("title", "layout", "inputs")
_KEYS = ("format", "method", "variant", "chapters", *_TABLES)


def read_variant(content: bytes, path: Path) -> Variant:
    """The variant, without its chapters' files. Raises InputError if it is no variant file."""
    mistakes: list[Mistake] = []
    document = _unique(((_name(key), value) for key, value in _toml(content, str(path)).items()), mistakes)
    require_known_format(document.get("format", 1), str(path))
    mistakes += [unknown_key(key, value, _KEYS) for key, value in document.items() if key not in _KEYS]
    if "method" not in document:
        problem = _('missing from {path}; write, for example, method = "diesel"', path=path)
        raise InputError([Mistake("method", problem), *mistakes])
    title, layout, inputs = (_table(document, name, mistakes) for name in _TABLES)
    return Variant(
        method=str(document["method"]),
        number=document.get("variant"),
        inputs=inputs,
        title=title,
        layout=layout,
        chapters=_chapters(document.get("chapters", []), mistakes),
        path=path,
        mistakes=tuple(mistakes),
    )


def _toml(content: bytes, name: str) -> dict[str, object]:
    text = decode(within_size(content, name, LARGEST_FILE), name)
    try:
        return lenient_toml.loads(text)
    except (ValueError, RecursionError) as error:
        problem = _("is not valid TOML: {reason}. A line should read key = value", reason=error)
        raise InputError([Mistake(name, problem)]) from None


def _name(key: str) -> str:
    return "".join(key.split()).lower()


def _table(document: Mapping[str, object], name: str, mistakes: list[Mistake]) -> dict[str, object]:
    table = document.get(name, {})
    if not isinstance(table, dict):
        mistakes.append(Mistake(name, _("got {value}; it must be a table, [{name}]", value=shown(table), name=name)))
        return {}
    # Inputs keep their case here: `rod.L` is not `rod.l`.
    pairs = (("".join(key.split()) if name == "inputs" else _name(key), value) for key, value in _flatten(table))
    return _unique(pairs, mistakes)


def _unique(pairs: Iterator[tuple[str, object]], mistakes: list[Mistake]) -> dict[str, object]:
    table: dict[str, object] = {}
    for key, value in pairs:
        if key in table:
            mistakes.append(Mistake(key, _("is set twice")))
        table[key] = value
    return table


def _flatten(table: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _chapters(listed: object, mistakes: list[Mistake]) -> tuple[str, ...]:
    names = [listed] if isinstance(listed, str) else listed
    if isinstance(names, list) and all(isinstance(name, str) for name in names):
        return tuple(name.strip().replace("\\", "/") for name in names)
    mistakes.append(Mistake("chapters", _('got {value}; allowed: a list such as ["intro.md"]', value=shown(listed))))
    return ()
