"""Putting a whole note together from its templates."""

from __future__ import annotations

import tomllib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from notegen.calc.solution import Solution
from notegen.document.blocks import Block, Document, Figure, Heading, HeadingKind, Paragraph, Table
from notegen.document.derivations import Explainer
from notegen.document.inlines import source_label
from notegen.document.markup import Reader
from notegen.document.numbering import number_blocks
from notegen.document.runs import plain_text
from notegen.document.templating import Templates, names_of
from notegen.errors import TemplateError
from notegen.inputs.settings import Layout, Title
from notegen.methods import find_presentation
from notegen.resources import TEMPLATES

_FRONT_SHEETS = ("common/title-sheet.md.j2", "common/assignment.md.j2", "common/abstract.md.j2")


def compose(method: str, solution: Solution, title: Title, layout: Layout, variant: int | None) -> Document:
    """The note's blocks. A method's folder holds `NN-chapter`, `appendix-…` and `about` templates."""
    presentation = find_presentation(method)
    words = _read_toml("common/words.toml")
    templates = Templates({**names_of(solution), **presentation.facts(solution), "title": title, "variant": variant})
    templates.share(f"{method}/about.md.j2")

    chapters = [templates.render(name) for name in _template_names(method, "[0-9]*")]
    appendices = [templates.render(name) for name in _template_names(method, "appendix-*")]
    referred = dict.fromkeys(templates.slots.references("".join((*chapters, *appendices))))
    sources = _cited_sources(method, list(referred))
    texts = [
        templates.render("common/contents.md.j2"),
        *chapters,
        templates.render("common/sources.md.j2", sources=sources),
        *appendices,
    ]

    explainer = Explainer(referred, layout.formula_numbers == "all", words)
    reader = Reader(templates.slots, explainer, lambda name: presentation.picture(name, solution))
    body = [block for text in texts for block in reader.read(text)]
    numbers = number_blocks(body)
    if missing := [label for label in referred if label not in numbers]:
        raise TemplateError(f"the note refers to what it does not hold: {', '.join(missing)}")

    def plain(source: str) -> str:
        return "".join(
            plain_text(b.content) for b in reader.read(templates.render_text(source)) if isinstance(b, Paragraph)
        )

    title = replace(title, designation=plain("{{ title.designation or default_designation() }}"))
    summary = {**_summary(body), "source_count": len(sources), "title": title}
    front = [block for name in _FRONT_SHEETS for block in reader.read(templates.render(name, **summary))]
    return Document(front, body, numbers, plain("{{ title.topic or default_topic() }}"), title, layout, words)


def _template_names(method: str, pattern: str) -> list[str]:
    return sorted(f"{method}/{path.name}" for path in (TEMPLATES / method).glob(f"{pattern}.md.j2"))


def _read_toml(name: str) -> dict[str, Any]:
    return tomllib.loads((TEMPLATES / name).read_text(encoding="utf-8"))


def _cited_sources(method: str, referred: Sequence[str]) -> list[tuple[str, dict[str, Any]]]:
    library = _read_toml("common/sources.toml") | _read_toml(f"{method}/sources.toml")
    by_label = {source_label(key): source for key, source in library.items()}
    return [(label, by_label[label]) for label in referred if label in by_label]


def _summary(body: Sequence[Block]) -> dict[str, Any]:
    """What the assignment and the abstract say of the body."""
    headings = [block for block in body if isinstance(block, Heading) and block.level == 1]
    return {
        "chapters": [heading.content for heading in headings if heading.kind is HeadingKind.NUMBERED],
        "appendix_count": sum(heading.kind is HeadingKind.APPENDIX for heading in headings),
        "figure_count": sum(isinstance(block, Figure) for block in body),
        "table_count": sum(isinstance(block, Table) and bool(block.label) for block in body),
    }
