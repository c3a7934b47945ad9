"""TOML as people who have never heard of it write it: `D = 0,26`, `N_e = 2,2 МВт`, `«…»`, `σ_доп = 160`."""

from __future__ import annotations

import json
import re
import tomllib
from collections.abc import Iterator
from typing import Any

_TABLE = re.compile(r"\s*\[(?P<key>[^\[\]=#]+)\]\s*(?:#.*)?")
_PAIR = re.compile(r"(?P<key>[^=#\[]+)=(?P<value>.*)")
_TYPOGRAPHIC = re.compile(r"[«“„”‘](?P<text>.*?)[»”“’\"]\s*(?:#.*)?")
_OPENERS = ('"""', "'''", "[")
_LONGEST_VALUE = 200
"""In lines."""


def loads(text: str) -> dict[str, Any]:
    """Valid TOML means what it always does. Raises ValueError, with the line, for what cannot be made sense of."""
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads("".join(f"{line}\n" for line in _repaired(text.split("\n"))))


def _repaired(lines: list[str]) -> Iterator[str]:
    """One line for each, so that errors keep their numbers."""
    position = 0
    while position < len(lines):
        line, taken = lines[position], 1
        if table := _TABLE.fullmatch(line):
            line = f"[{_key(table['key'])}]"
        elif pair := _PAIR.fullmatch(line):
            value, taken = _value(pair["value"].strip(), lines[position + 1 : position + _LONGEST_VALUE])
            line = f"{_key(pair['key'])} = {value}"
        yield line.strip()
        position += taken


def _key(key: str) -> str:
    return ".".join(_string(part.strip().strip("\"'«»“”„")) for part in key.split("."))


def _value(value: str, following: list[str]) -> tuple[str, int]:
    """The value as TOML, and how many lines it takes."""
    if value.startswith(_OPENERS):
        for count in range(len(following) + 1):
            whole = "\n".join([value, *following[:count]])
            for candidate in (whole, re.sub("[«»“”„]", '"', whole)):
                if _is_valid(candidate):
                    return candidate, count + 1
    if _is_valid(value) or value.startswith(_OPENERS) or not value.partition("#")[0]:
        return value, 1
    if quoted := _TYPOGRAPHIC.fullmatch(value):
        return _string(quoted["text"]), 1
    # Quotes inside quotes, or an apostrophe in a name.
    if quoted := re.fullmatch(r"""(["'])(?P<text>.*?)(?:\1|[”»])\s*(?:#.*)?""", value):
        return _string(quoted["text"]), 1
    return (value if value[0] in "\"'{" else _string(value.partition("#")[0].strip())), 1


def _is_valid(value: str) -> bool:
    try:
        tomllib.loads(f"key = {value}")
    except tomllib.TOMLDecodeError:
        return False
    return True


def _string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
