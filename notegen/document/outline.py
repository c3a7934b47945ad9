"""Where an author's own chapters go among a method's."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from notegen.document.blocks import HeadingKind
from notegen.document.inlines import Text
from notegen.document.slots import Mark, Slots
from notegen.inputs.text import as_it_looks
from notegen.own.chapters import OwnChapter

_HEADING_OR_FENCE = re.compile(r"^(?:# |[ \t]*(?P<fence>```|~~~)).*$", re.MULTILINE)
INTRODUCTION, CONCLUSIONS, ABSTRACT, ABBREVIATIONS = map(
    as_it_looks, ("Вступ", "Висновки", "Реферат", "Скорочення та умовні познаки")
)


@dataclass(frozen=True)
class Chapter:
    """Markdown with slots, from one top-level heading to the next."""

    text: str
    heading: str
    """As it looks, to compare with others."""
    is_appendix: bool
    labels: tuple[Mark, ...]
    origin: OwnChapter | None = None
    first_line: int = 1


@dataclass
class Outline:
    chapters: list[Chapter] = field(default_factory=list)
    appendices: list[Chapter] = field(default_factory=list)
    abstract: Chapter | None = None

    def place(self, own: Chapter, slots: Slots) -> None:
        """It replaces a built-in chapter of the same heading, or else goes last before the conclusions."""
        among = self.appendices if own.is_appendix else self.chapters
        same = next((i for i, other in enumerate(among) if other.heading == own.heading and not other.origin), None)
        if own.heading == ABSTRACT:
            self.abstract = own
        elif same is not None:
            among[same] = _with_labels(own, among[same].labels, slots)
        elif own.heading in (INTRODUCTION, ABBREVIATIONS):
            among.insert(sum(other.heading == ABBREVIATIONS for other in among), own)
        else:
            among.insert(next((i for i, other in enumerate(among) if other.heading == CONCLUSIONS), len(among)), own)


def chapters_in(text: str, slots: Slots, origin: OwnChapter | None = None) -> Iterator[Chapter]:
    starts, in_code = [], False
    for found in _HEADING_OR_FENCE.finditer(text):
        in_code ^= bool(found["fence"])
        if not found["fence"] and not in_code:
            starts.append(found.start())
    line, counted = 1, 0
    for start, end in zip(starts, [*starts[1:], len(text)], strict=False):
        line, counted = line + text.count("\n", counted, start), start
        items = list(slots.split(text[start + 2 : end].partition("\n")[0]))
        heading = "".join(
            item if isinstance(item, str) else item.text for item in items if isinstance(item, str | Text)
        )
        labels = tuple(item for item in items if isinstance(item, Mark) and item.attribute == "label")
        yield Chapter(
            text[start:end], as_it_looks(heading), Mark("kind", HeadingKind.APPENDIX) in items, labels, origin, line
        )


def _with_labels(own: Chapter, labels: Sequence[Mark], slots: Slots) -> Chapter:
    """Other chapters go on referring to the place."""
    text = own.text if own.labels else f"# {slots.put(tuple(labels))}{own.text[2:]}"
    return Chapter(text, own.heading, own.is_appendix, own.labels, own.origin, own.first_line)
