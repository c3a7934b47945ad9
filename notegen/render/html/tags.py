"""Building HTML. Anything that is not `Markup` already is escaped."""

from __future__ import annotations

from collections.abc import Iterable

from markupsafe import Markup, escape

_VOID = frozenset({"br", "img"})


def tag(name: str, /, *children: str, **attributes: object) -> Markup:
    """`class_` is written `class` and `data_key` is `data-key`. An attribute that is None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>" if name in _VOID else f"<{name}{written}>{join(children)}</{name}>")


def join(children: Iterable[str]) -> Markup:
    return Markup("".join(map(escape, children)))
