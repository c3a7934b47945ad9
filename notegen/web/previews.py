"""A note for the screen: its text at once, its figures when they are asked for."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup

from notegen.design import Design
from notegen.document.blocks import Figure
from notegen.document.runs import plain_text
from notegen.figures.picture import Picture
from notegen.methods import find_presentation
from notegen.render.html.note import HtmlNote, render
from notegen.render.html.tags import tag

_UNDRAWN = Picture(b"", 0, 0)


@dataclass(frozen=True)
class Preview:
    design: Design
    figures: list[Figure]

    def picture(self, index: int) -> Picture:
        figure = self.figures[index]
        if figure.picture is not _UNDRAWN:  # an author's own
            return figure.picture
        return find_presentation(self.design.method.name).picture(figure.label, self.design.solution)


def preview_of(design: Design) -> tuple[Preview, HtmlNote]:
    figures: list[Figure] = []

    def frame(figure: Figure) -> Markup:
        figures.append(figure)
        return tag("div", class_="picture", role="img", aria_label=plain_text(figure.caption))

    return Preview(design, figures), render(design.document(draw=lambda name: _UNDRAWN), frame)
