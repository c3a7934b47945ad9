"""A note's blocks as HTML elements."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from typing import assert_never
from urllib.parse import quote

from markupsafe import Markup

from notegen.document import blocks
from notegen.document.blocks import Block, Document, HeadingKind
from notegen.document.inlines import Content, Inline, LineBreak, Math, PageCount, Reference, Text
from notegen.document.runs import plain_text
from notegen.notation.numbers import NBSP
from notegen.render.html.mathml import display_math, inline_math
from notegen.render.html.tags import join, tag

Image = Callable[[blocks.Figure], Markup]

_DEEPEST_LIST = 2


@dataclass(frozen=True)
class HtmlNote:
    blocks: list[Markup]
    """One element a block, so that a page can replace only those that have changed."""
    contents: Markup


def embedded(figure: blocks.Figure) -> Markup:
    source = f"data:image/png;base64,{b64encode(figure.picture.png).decode()}"
    return tag("img", src=source, alt=plain_text(figure.caption))


def render(document: Document, image: Image = embedded) -> HtmlNote:
    """`image` writes the element that shows a figure's picture."""
    writer = _Writer(document, image)
    return HtmlNote([writer.block(block) for block in (*document.front, *document.body)], writer.contents())


class _Writer:
    def __init__(self, document: Document, image: Image) -> None:
        self._document, self._numbers, self._layout = document, document.numbers, document.layout
        self._image = image

    def block(self, block: Block) -> Markup:
        match block:
            case blocks.Heading():
                return self._heading(block)
            case blocks.Paragraph():
                number = f"{self._numbers[block.label]}. " if block.label else ""
                return tag("p", number, self._text(block.content), class_=block.role, id=_anchor(block.label))
            case blocks.ListItem():
                marker, depth = "–" if block.ordinal is None else f"{block.ordinal})", min(block.depth, _DEEPEST_LIST)
                return tag("p", marker + NBSP, self._text(block.content), class_=f"item depth-{depth}")
            case blocks.Equation():
                number = tag("span", f"({self._numbers[block.label]})", class_="number") if block.label else ""
                return tag(
                    "div", tag("div", display_math(block.row)), number, class_="equation", id=_anchor(block.label)
                )
            case blocks.Figure():
                key = tag("p", self._text(block.key), class_="key") if block.key else ""
                caption = tag("figcaption", self._caption(self._layout.figure_caption, block))
                return tag("figure", self._image(block), key, caption, id=_anchor(block.label))
            case blocks.Table():
                return self._table(block)
            case blocks.Contents():
                return self.contents()
        assert_never(block)

    def contents(self) -> Markup:
        headings = (block for block in self._document.body if isinstance(block, blocks.Heading))
        entries = (
            tag("li", _link(heading.label, self._title(heading)), class_=f"level-{heading.level}")
            for heading in headings
            if heading.level <= 2 and heading.kind is not HeadingKind.FRONT
        )
        return tag("ol", *entries, class_="contents")

    def _heading(self, heading: blocks.Heading) -> Markup:
        title = self._title(heading)
        if heading.kind is HeadingKind.APPENDIX and heading.level == 1:
            remark = [f"({heading.remark})", tag("br")] if heading.remark else []
            title = join([self._heading_number(heading), tag("br"), *remark, self._text(heading.content)])
        # The page that shows a note has the only h1.
        return tag(f"h{min(heading.level + 1, 6)}", title, class_=heading.kind, id=_anchor(heading.label))

    def _title(self, heading: blocks.Heading) -> Markup:
        number = self._heading_number(heading)
        return join([f"{number} " if number else "", self._text(heading.content)])

    def _heading_number(self, heading: blocks.Heading) -> str:
        number = self._numbers.get(heading.label, "")
        is_appendix = heading.kind is HeadingKind.APPENDIX and heading.level == 1
        return f"{self._document.words['appendix']}{NBSP}{number}" if is_appendix else number

    def _table(self, table: blocks.Table) -> Markup:
        empty = "—" if table.label else ""  # a form's empty cell is to be filled in

        def row(cells: tuple[Content, ...]) -> Markup:
            aligned = zip(cells, table.alignments, strict=True)
            return tag("tr", *(tag("td", self._text(cell) or empty, class_=side) for cell, side in aligned))

        caption = tag("caption", self._caption(self._layout.table_caption, table)) if table.label else ""
        head = tag("thead", tag("tr", *(tag("th", self._text(cell), scope="col") for cell in table.head)))
        grid = tag("table", caption, head, tag("tbody", *map(row, table.rows)))
        return tag("div", grid, class_="table", id=_anchor(table.label))

    def _caption(self, word: str, block: blocks.Figure | blocks.Table) -> Markup:
        dash = f" {self._layout.caption_dash} " if block.caption else ""
        return join([f"{word}{NBSP}{self._numbers[block.label]}{dash}", self._text(block.caption)])

    def _text(self, content: Content) -> Markup:
        return join(map(self._inline, content))

    def _inline(self, item: Inline) -> str:
        match item:
            case Text():
                text = tag("em", item.text) if item.italic else item.text
                return tag("strong", text) if item.bold else text
            case Math():
                return inline_math(item.row)
            case Reference():
                return _link(item.label, self._numbers[item.label])
            case PageCount():
                return "…"  # only a note set in pages has one
            case LineBreak():
                return tag("br")
        assert_never(item)


def _link(label: str, text: str) -> Markup:
    return tag("a", text, href=f"#{_anchor(label)}")


def _anchor(label: str) -> str | None:
    """Prefixed, so that an author's label cannot be the id of anything else on the page."""
    return f"note-{quote(label, safe=':')}" if label else None
