"""An own chapter, taken apart into its prose, its `calc` blocks and its sources."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.text import decode, within_size
from notegen.inputs.variant import Variant
from notegen.own import limits
from notegen.own.calc_lines import CalcLine, read_line
from notegen.own.files import is_common

_FENCE = re.compile(r"\s*(?P<fence>`{3,}|~{3,})\s*(?P<language>\w*)[^`]*")
_SOURCE = re.compile(r"\[@(?P<key>[\w.-]+)\]:\s*(?P<entry>.+)")
_SLOT_MARKS = re.compile("[\ue000\ue001]")


@dataclass(frozen=True)
class OwnChapter:
    name: str
    """Its file, or a common chapter's name."""
    lines: list[str] = field(default_factory=list)
    """As in the file, but empty where a `calc` block or a source stood."""
    blocks: Mapping[int, list[CalcLine]] = field(default_factory=dict)
    """By the index of the line at which each starts."""
    sources: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_common(self) -> bool:
        return is_common(self.name)

    @property
    def calculation(self) -> list[CalcLine]:
        return [line for block in self.blocks.values() for line in block]

    def where(self, text: str) -> str:
        """The file, and the first line that holds the text, if any does."""
        number = next((number for number, line in enumerate(self.lines, start=1) if text in line), None)
        return f"{self.name}:{number}" if number else self.name


def own_chapters(variant: Variant) -> tuple[OwnChapter, ...]:
    """Raises InputError with the file, the line and the cause of each mistake."""
    mistakes: list[Mistake] = []
    if len(set(variant.chapters)) < len(variant.chapters) or len(variant.chapters) > limits.CHAPTERS:
        raise InputError([Mistake("chapters", _("lists a chapter twice, or over {limit}", limit=limits.CHAPTERS))])
    chapters = []
    for name in variant.chapters:
        if is_common(name):
            chapters.append(OwnChapter(name.lower()))
        elif name in variant.files:
            content = within_size(variant.files[name], name, limits.CHAPTER_BYTES)
            chapters.append(_taken_apart(name, decode(content, name), mistakes))
        else:
            mistakes.append(Mistake("chapters", f"{name} {_('was not found')}"))
    if sum(len(chapter.calculation) for chapter in chapters) > limits.CALC_LINES:
        mistakes.append(Mistake("chapters", _("have over the limit of {limit} calc lines", limit=limits.CALC_LINES)))
    if mistakes:
        raise InputError(mistakes)
    return tuple(chapters)


def _taken_apart(name: str, text: str, mistakes: list[Mistake]) -> OwnChapter:
    lines = _SLOT_MARKS.sub("", text).split("\n")
    blocks: dict[int, list[CalcLine]] = {}
    sources: dict[str, str] = {}
    fence, start = "", None
    for index, line in enumerate(lines):
        found, in_calc = _FENCE.fullmatch(line), start is not None
        if fence and found and found["fence"].startswith(fence) and not found["language"]:
            fence, start = "", None
        elif not fence and found:
            fence, start = found["fence"], index if found["language"].lower() == "calc" else None
            if start is not None:
                blocks[start] = []
        elif start is not None:
            try:
                blocks[start] += filter(None, [read_line(line, f"{name}:{index + 1}")])
            except ValueError as cause:
                mistakes.append(Mistake(f"{name}:{index + 1}", str(cause)))
        elif not fence and (source := _SOURCE.fullmatch(line.strip())):
            sources[source["key"]], lines[index] = source["entry"], ""
        if in_calc or start is not None:
            lines[index] = ""
    if start is not None:
        mistakes.append(Mistake(f"{name}:{start + 1}", _("the calc block is never closed with ```")))
    return OwnChapter(name, lines, blocks, sources)
