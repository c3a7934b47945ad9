"""The numbers of headings, formulas, figures, tables and sources."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from notegen.document.blocks import Block, Contents, Heading, HeadingKind, ListItem, Paragraph
from notegen.errors import TemplateError
from notegen.i18n import _

_APPENDIX_LETTERS = "АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ"


def number_blocks(blocks: Iterable[Block]) -> dict[str, str]:
    """Each label's number. Formulas, figures and tables count within their chapter or appendix."""
    numbers: dict[str, str] = {}
    chapters: Counter[HeadingKind] = Counter()
    in_chapter: Counter[type] = Counter()
    in_note: Counter[type] = Counter()
    path: list[str] = []
    for block in blocks:
        if isinstance(block, ListItem | Contents) or not block.label:
            continue
        if isinstance(block, Heading):
            if block.level == 1:
                chapters[block.kind] += 1
                in_chapter.clear()
                path = _chapter_path(block.kind, chapters[block.kind])
            elif path:
                path = _deeper(path, block.level)
            number = ".".join(path)
        else:
            by_chapter = bool(path) and not isinstance(block, Paragraph)
            counts = in_chapter if by_chapter else in_note
            counts[type(block)] += 1
            number = f"{path[0]}.{counts[type(block)]}" if by_chapter else str(counts[type(block)])
        if block.label in numbers:
            raise TemplateError(_("the label {label} is used twice", label=block.label), label=block.label)
        numbers[block.label] = number
    return numbers


def _chapter_path(kind: HeadingKind, count: int) -> list[str]:
    if kind is HeadingKind.APPENDIX:
        if count > len(_APPENDIX_LETTERS):
            raise TemplateError(_("there are more appendices than letters for them"))
        return [_APPENDIX_LETTERS[count - 1]]
    return [str(count)] if kind is HeadingKind.NUMBERED else []


def _deeper(path: list[str], level: int) -> list[str]:
    *parents, last = (path + ["0"] * level)[:level]
    return [*parents, str(int(last) + 1)]
