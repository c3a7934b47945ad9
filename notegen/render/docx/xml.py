"""Writing XML as text, which is several times faster than building elements. Text is always escaped."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TypeAlias

NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "pic": "http://schemas.openxmlformats.org/drawingml/2006/picture",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
}
POINTS_PER_MM = 72 / 25.4

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Xml(str):
    """Markup. Any other string is text."""

    __slots__ = ()


Child: TypeAlias = "str | Iterable[Child] | None"


def printable(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _UNPRINTABLE.sub("", text)


def join(*children: Child) -> Xml:
    return Xml("".join(map(_markup, children)))


def tag(name: str, /, *children: Child, **attributes: object) -> Xml:
    """An element. In an attribute's name `__` stands for a colon; one that is None is left out."""
    return _element(name, children, "", attributes)


def w(name: str, /, *children: Child, **attributes: object) -> Xml:
    """A WordprocessingML element, whose attributes share its prefix."""
    return _element(f"w:{name}", children, "w:", attributes)


def m(name: str, /, *children: Child, val: object = None) -> Xml:
    """An Office Math element."""
    if val is None and (content := "".join(map(_markup, children))):  # most of a note's elements
        return Xml(f"<m:{name}>{content}</m:{name}>")
    return _element(f"m:{name}", children, "m:", {"val": val})


def root(name: str, *children: Child) -> Xml:
    """A part's outermost element, with the namespaces declared."""
    return tag(name, *children, **{f"xmlns__{prefix}": uri for prefix, uri in NAMESPACES.items()})


def twips(mm: float) -> int:
    return round(mm * POINTS_PER_MM * 20)


def emu(mm: float) -> int:
    return round(mm * 36_000)


def _element(name: str, children: Iterable[Child], prefix: str, attributes: Mapping[str, object]) -> Xml:
    opening = name
    for key, value in attributes.items():
        if value is not None:
            opening += f' {prefix}{key.replace("__", ":")}="{_escaped(str(value))}"'
    content = "".join(map(_markup, children))
    return Xml(f"<{opening}>{content}</{name}>" if content else f"<{opening}/>")


@lru_cache(maxsize=4096)  # a note repeats the same few values and symbols thousands of times
def _escaped(text: str) -> str:
    return printable(text).translate(_ESCAPES)


def _markup(child: Child) -> str:
    if isinstance(child, Xml):
        return child
    if isinstance(child, str):
        return _escaped(child)
    return "".join(map(_markup, child)) if child else ""
