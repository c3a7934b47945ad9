"""From a template's Markdown to blocks.

Beyond CommonMark and pipe tables: `$σ_доп$` is a symbol, `![Caption](name "key")` a figure of the method, and a
line `Table label: Caption` just above a table its caption.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count, groupby
from typing import cast
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from notegen.document import blocks
from notegen.document.blocks import Alignment, Block, HeadingKind, Role
from notegen.document.derivations import Explainer
from notegen.document.inlines import Content, Inline, LineBreak, Math, Reference, Text
from notegen.document.math.atoms import symbol_row
from notegen.document.slots import Derivation, Item, Mark, Slots
from notegen.document.typography import glue, glue_end
from notegen.errors import TemplateError
from notegen.figures.picture import Picture
from notegen.i18n import _

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["code", "lheading"])
_SYMBOL = re.compile(r"(?<!\\)\$(?! )([^$\n\ue000]{1,200})(?<! )\$")
_TEX = str.maketrans("", "", "\\{}")
_TABLE_CAPTION = re.compile(r"(?:Table|Таблиця)(?: ([\w.-]+))?: ")
_DEEPEST_HEADING, _DEEPEST_LIST = 3, 2
_Piece = Item | blocks.Figure


class Reader:
    """Reads the chapters of one note, in order."""

    def __init__(self, slots: Slots, explainer: Explainer) -> None:
        self._slots = slots
        self._explainer = explainer
        self._unlabelled = count(1)

    def read(self, markdown: str, draw: Callable[[str], Picture]) -> list[Block]:
        """Raises TemplateError, with the line, at what a note has no place for."""
        self._draw = draw
        markdown = _SYMBOL.sub(lambda found: self._slots.put((Math(symbol_row(found[1].translate(_TEX))),)), markdown)
        read: list[Block] = []
        for node in SyntaxTreeNode(_MARKDOWN.parse(markdown)).children:
            try:
                read += [self._table(node, read)] if node.type == "table" else self._blocks(node)
            except TemplateError as error:
                raise TemplateError(str(error), line=node.map[0] if node.map else 0) from None
        return [_held_to(block, following) for block, following in zip(read, [*read[1:], None], strict=False)]

    def _blocks(self, node: SyntaxTreeNode) -> Iterator[Block]:
        if node.type == "heading":
            yield self._heading(node)
        elif node.type in ("bullet_list", "ordered_list"):
            yield from self._list(node, depth=0)
        elif node.type == "paragraph":
            yield from self._paragraph(node)
        elif node.type == "blockquote":
            yield from (block for child in node.children for block in self._blocks(child))
        elif node.type == "fence":
            lines = (self._tidy(list(self._text(line))) for line in node.content.splitlines())
            yield from (blocks.Paragraph(line, Role.LEGEND) for line in lines if line)
        elif node.type != "hr":
            raise TemplateError(_("a table cannot stand inside a list or a quotation"))

    def _heading(self, node: SyntaxTreeNode) -> blocks.Heading:
        level, items = min(int(node.tag[1]), _DEEPEST_HEADING), list(self._items(node))
        marks = _marks(items)
        if level == 1:
            self._explainer.start_chapter()
        label = marks.get("label") or f"heading:{next(self._unlabelled)}"
        kind = HeadingKind(marks.get("kind", HeadingKind.NUMBERED))
        return blocks.Heading(level, self._inlines(items), kind, label, marks.get("remark", ""))

    def _paragraph(self, node: SyntaxTreeNode) -> Iterator[Block]:
        """A formula or a picture that stands in a paragraph splits it."""
        for is_text, group in groupby(self._items(node), lambda item: isinstance(item, Inline | Mark)):
            items = list(group)
            if is_text and (content := self._tidy(items)):
                marks = _marks(items)
                yield blocks.Paragraph(content, Role(marks.get("role", Role.BODY)), label=marks.get("label", ""))
            for item in items:
                if isinstance(item, Derivation):
                    yield from self._explainer.blocks(item)
                elif isinstance(item, blocks.Equation | blocks.Contents | blocks.Figure):
                    yield item

    def _list(self, node: SyntaxTreeNode, depth: int) -> Iterator[Block]:
        for ordinal, item in enumerate(node.children, start=1):
            for child in item.children:
                if child.type == "paragraph":
                    yield from self._item(child, depth, ordinal if node.type == "ordered_list" else None)
                elif child.type in ("bullet_list", "ordered_list"):
                    yield from self._list(child, min(depth + 1, _DEEPEST_LIST))
                else:
                    yield from self._blocks(child)

    def _item(self, node: SyntaxTreeNode, depth: int, ordinal: int | None) -> Iterator[Block]:
        for index, block in enumerate(self._paragraph(node)):
            is_start = index == 0 and node.previous_sibling is None
            yield (
                blocks.ListItem(block.content, depth, ordinal)
                if is_start and isinstance(block, blocks.Paragraph)
                else block
            )

    def _table(self, node: SyntaxTreeNode, before: list[Block]) -> blocks.Table:
        """Takes its caption, if it has one, off the end of `before`."""
        head, *rows = (row for part in node.children for row in part.children)
        styles = (str(cell.attrs.get("style", "left")) for cell in head.children)
        table = blocks.Table(
            head=tuple(map(self._content, head.children)),
            rows=tuple(tuple(map(self._content, row.children)) for row in rows),
            alignments=tuple(cast(Alignment, style.removeprefix("text-align:")) for style in styles),
        )
        match before[-1:]:
            case [blocks.Paragraph(content=(Text(text=text), *rest))] if found := _TABLE_CAPTION.match(text):
                before.pop()
                return replace(
                    table,
                    label=found[1] or f"table:{next(self._unlabelled)}",
                    caption=(Text(text[found.end() :]), *rest),
                )
        return table

    def _content(self, node: SyntaxTreeNode) -> Content:
        return self._inlines(list(self._items(node)))

    def _inlines(self, items: Sequence[_Piece]) -> Content:
        if not all(isinstance(item, Inline | Mark) for item in items):
            raise TemplateError(_("a formula or a picture cannot stand in a heading, a caption or a table"))
        return self._tidy(items)

    def _figure(self, image: SyntaxTreeNode) -> blocks.Figure:
        name, key = unquote(str(image.attrs["src"])), list(self._text(str(image.attrs.get("title", ""))))
        return blocks.Figure(self._draw(name), self._content(image), name, self._inlines(key))

    def _items(self, node: SyntaxTreeNode, bold: bool = False, italic: bool = False) -> Iterator[_Piece]:
        for child in node.children:
            if child.type in ("text", "code_inline"):
                yield from self._text(child.content, bold, italic)
            elif child.type == "softbreak":
                yield Text(" ", bold, italic)
            elif child.type == "hardbreak":
                yield LineBreak()
            elif child.type == "image":
                yield self._figure(child)
            else:
                yield from self._items(child, bold or child.type == "strong", italic or child.type == "em")
                if child.type == "link" and child.markup != "autolink":  # paper has no links
                    yield Text(f" ({unquote(str(child.attrs['href']))})")

    def _text(self, text: str, bold: bool = False, italic: bool = False) -> Iterator[Item]:
        for piece in self._slots.split(text):
            item = Text(glue(piece)) if isinstance(piece, str) else piece
            yield replace(item, bold=bold, italic=italic) if isinstance(item, Text) else item

    def _tidy(self, items: Sequence[_Piece]) -> Content:
        """The inlines among `items`, with like texts merged and the ends trimmed. Notes the symbols they explain."""
        content: list[Inline] = []
        for item in items:
            last = content[-1] if content else None
            if isinstance(item, Text) and isinstance(last, Text) and replace(last, text=item.text) == item:
                content[-1] = replace(last, text=last.text + item.text)
            elif isinstance(item, Inline):
                if isinstance(item, Reference) and isinstance(last, Text):
                    content[-1] = replace(last, text=glue_end(last.text))
                if isinstance(item, Math) and item.explains:
                    self._explainer.note(*item.explains)
                content.append(item)
        for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
            if content and isinstance(text := content[end], Text):
                content[end] = replace(text, text=strip(text.text, " "))
        squeezed = (replace(i, text=re.sub(" {2,}", " ", i.text)) if isinstance(i, Text) else i for i in content)
        return tuple(item for item in squeezed if not (isinstance(item, Text) and not item.text))


def _marks(items: Sequence[_Piece]) -> dict[str, str]:
    return {item.attribute: item.value for item in items if isinstance(item, Mark)}


def _held_to(block: Block, following: Block | None) -> Block:
    """A lead-in stays on the page of the formula, list or form that it introduces."""
    introduces = isinstance(following, blocks.Equation | blocks.ListItem) or (
        isinstance(following, blocks.Table) and not following.label
    )
    if introduces and isinstance(block, blocks.Paragraph) and block.role not in (Role.LEGEND, Role.LEGEND_MORE):
        return replace(block, keep_with_next=True)
    return block
