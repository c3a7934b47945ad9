"""Putting a whole note together from its templates and its author's own chapters."""

from __future__ import annotations

import tomllib
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING, Any

from notegen.document.blocks import Block, Document, Figure, Heading, HeadingKind, Paragraph, Table
from notegen.document.derivations import Explainer
from notegen.document.inlines import source_label
from notegen.document.markup import Reader
from notegen.document.numbering import number_blocks
from notegen.document.outline import CONCLUSIONS, Chapter, Outline, chapters_in
from notegen.document.runs import plain_text
from notegen.document.templating import Templates, names_of
from notegen.errors import InputError, Mistake, TemplateError
from notegen.figures.picture import Picture
from notegen.i18n import _
from notegen.methods import find_presentation
from notegen.own import limits
from notegen.own.files import picture_path
from notegen.own.writing import ChapterWriter
from notegen.resources import TEMPLATES

if TYPE_CHECKING:
    from notegen.design import Design

Draw = Callable[[str], Picture]


def compose(design: Design, draw: Draw | None = None) -> Document:
    """The note's blocks. A method's folder holds `NN-chapter`, `appendix-…` and `about` templates."""
    return _Composer(design, draw).document()


class _Composer:
    def __init__(self, design: Design, draw: Draw | None) -> None:
        self._design, self._method = design, design.method.name
        solution, presentation = design.solution, find_presentation(self._method)
        self._draw = draw or (lambda name: presentation.picture(name, solution))
        self._templates = Templates(
            {**names_of(solution), **presentation.facts(solution), "title": design.title, "variant": design.number}
        )
        self._templates.share(f"{self._method}/about.md.j2")
        self._slots = self._templates.slots
        self._own_pictures = 0

    def document(self) -> Document:
        outline, layout, words = self._outline(), self._design.layout, _read_toml("common/words.toml")
        chapters = [*filter(None, [outline.abstract]), *outline.chapters, *outline.appendices]
        referred = dict.fromkeys(self._slots.references("".join(chapter.text for chapter in chapters)))
        sources = self._cited_sources(list(referred))
        self._reader = Reader(self._slots, Explainer(referred, layout.formula_numbers == "all", words))

        body = self._template("common/contents.md.j2")
        body += [block for chapter in outline.chapters for block in self._chapter(chapter)]
        body += self._template("common/sources.md.j2", sources=sources)
        body += [block for chapter in outline.appendices for block in self._chapter(chapter)]
        numbers = self._numbers(body, referred)

        title = replace(self._design.title, designation=self._plain("{{ title.designation or default_designation() }}"))
        summary = {
            **_summary(body),
            "source_count": len(sources),
            "title": title,
            "own_abstract": bool(outline.abstract),
        }
        sheets = ("title-sheet", "assignment", "abstract")
        front = [block for sheet in sheets for block in self._template(f"common/{sheet}.md.j2", **summary)]
        front += self._abstract(outline.abstract) if outline.abstract else []
        return Document(front, body, numbers, self._plain("{{ title.topic or default_topic() }}"), title, layout, words)

    def _outline(self) -> Outline:
        outline = Outline(self._built_in("[0-9]*"), self._built_in("appendix-*"))
        writer = ChapterWriter(self._templates, self._design.solution)
        for own in self._design.chapters:
            if own.name not in self._design.method.includes:
                text = self._templates.render(f"common/{own.name}.md.j2") if own.is_common else writer.write(own)
                for chapter in chapters_in(text, self._slots, None if own.is_common else own):
                    outline.place(self._owning_up(chapter), self._slots)
        return outline

    def _built_in(self, pattern: str) -> list[Chapter]:
        names = sorted(path.name for path in (TEMPLATES / self._method).glob(f"{pattern}.md.j2"))
        texts = (self._templates.render(f"{self._method}/{name}") for name in names)
        return [chapter for text in texts for chapter in chapters_in(text, self._slots)]

    def _owning_up(self, chapter: Chapter) -> Chapter:
        """Conclusions name every failed check, whoever wrote them."""
        if chapter.heading != CONCLUSIONS:
            return chapter
        return replace(chapter, text=f"{chapter.text}\n\n{self._templates.shared('failures')()}")

    def _template(self, name: str, **more: Any) -> list[Block]:
        return self._reader.read(self._templates.render(name, **more), self._draw)

    def _chapter(self, chapter: Chapter) -> list[Block]:
        if chapter.origin is None:
            return self._reader.read(chapter.text, self._draw)
        try:
            return self._reader.read(chapter.text, partial(self._own_picture, chapter.origin.name))
        except TemplateError as error:
            raise InputError(
                [Mistake(f"{chapter.origin.name}:{chapter.first_line + error.line}", str(error))]
            ) from None

    def _abstract(self, own: Chapter) -> list[Block]:
        _heading, *text = self._chapter(own)
        if not text or not all(isinstance(block, Paragraph) for block in text):
            assert own.origin
            raise InputError([Mistake(own.origin.name, _("an abstract may hold only paragraphs"))])
        return text

    def _own_picture(self, chapter: str, target: str) -> Picture:
        from notegen.own.pictures import own_picture

        name, self._own_pictures = picture_path(chapter, target), self._own_pictures + 1
        if self._own_pictures > limits.PICTURES:
            raise TemplateError(_("the chapters have over the limit of {limit} pictures", limit=limits.PICTURES))
        if name not in self._design.variant.files:
            raise TemplateError(f"{name} {_('was not found')}")
        return own_picture(self._design.variant.files[name], name)

    def _numbers(self, body: Sequence[Block], referred: dict[str, None]) -> dict[str, str]:
        try:
            numbers = number_blocks(body)
            if missing := next((label for label in referred if not numbers.get(label)), None):
                name = missing.removeprefix(source_label(""))
                raise TemplateError(
                    _("{label} is referred to, but the note has no such number", label=name), label=name
                )
        except TemplateError as error:
            if not self._design.chapters:
                raise
            places = (chapter.where(error.label) for chapter in self._design.chapters if error.label)
            raise InputError(
                [Mistake(next((place for place in places if ":" in place), "chapters"), str(error))]
            ) from None
        return numbers

    def _cited_sources(self, referred: Sequence[str]) -> list[tuple[str, dict[str, Any]]]:
        library = _read_toml("common/sources.toml") | _read_toml(f"{self._method}/sources.toml")
        library |= {key: {"entry": entry} for own in self._design.chapters for key, entry in own.sources.items()}
        by_label = {source_label(key): source for key, source in library.items()}
        return [(label, by_label[label]) for label in referred if label in by_label]

    def _plain(self, source: str) -> str:
        blocks = self._reader.read(self._templates.render_text(source), self._draw)
        return "".join(plain_text(block.content) for block in blocks if isinstance(block, Paragraph))


@cache
def _read_toml(name: str) -> dict[str, Any]:
    path = TEMPLATES / name
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def _summary(body: Sequence[Block]) -> dict[str, Any]:
    """What the assignment and the abstract say of the body."""
    headings = [block for block in body if isinstance(block, Heading) and block.level == 1]
    return {
        "chapters": [heading.content for heading in headings if heading.kind is HeadingKind.NUMBERED],
        "parts_of_note": [h.content for h in headings if h.kind in (HeadingKind.NUMBERED, HeadingKind.UNNUMBERED)],
        "appendix_count": sum(heading.kind is HeadingKind.APPENDIX for heading in headings),
        "figure_count": sum(isinstance(block, Figure) for block in body),
        "table_count": sum(isinstance(block, Table) and bool(block.label) for block in body),
    }
