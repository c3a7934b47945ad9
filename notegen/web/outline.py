"""The page's names for the methods, and the headings that their choices are folded under."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import Path

from notegen.web.fields import Field

_OUTLINE = tomllib.loads(Path(__file__).with_name("outline.toml").read_text(encoding="utf-8"))

NAMES: dict[str, str] = _OUTLINE["names"]
SUMMARIES: dict[str, str] = _OUTLINE["summaries"]
OTHER: str = _OUTLINE["other"]


def by_chapter(method: str, choices: Iterable[Field]) -> dict[str, list[Field]]:
    """In the order of the headings, with no empty one."""
    headings: dict[str, list[str]] = {**_OUTLINE.get(method, {}), **_OUTLINE["common"], OTHER: ["*"]}
    chapters: dict[str, list[Field]] = {heading: [] for heading in headings}
    for choice in choices:
        section = choice.key.partition(".")[0]
        fitting = (heading for heading, patterns in headings.items() if any(fnmatchcase(section, p) for p in patterns))
        chapters[next(fitting)].append(choice)
    return {heading: fields for heading, fields in chapters.items() if fields}
