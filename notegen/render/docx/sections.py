"""The note's two sections, with their headers and footers: the front sheets, and the numbered sheets."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from notegen.document.blocks import Document
from notegen.render.docx import drawings
from notegen.render.docx.fields import field
from notegen.render.docx.geometry import CLEARANCE, FRAME_LEFT, PAGE_HEIGHT, PAGE_WIDTH, Page
from notegen.render.docx.styles import Style, Styles
from notegen.render.docx.title_blocks import Cell, form_2, form_2a, title_block
from notegen.render.docx.xml import Child, Xml, root, tag, twips, w

_FIRST_FRAME_ID = 10_000
_HAIRLINE = 20
_FOOTER_FROM_EDGE = 263
"""In twips: with the closing paragraph's 20 under the block, it ends on the frame."""


class Sections:
    def __init__(self, page: Page, styles: Styles, attach: Callable[[str, Xml], str]) -> None:
        """`attach` stores a header or a footer in the package and returns its relationship."""
        self._page = page
        self._styles = styles
        self._attach = attach
        self._frame_ids = count(_FIRST_FRAME_ID)

    def front(self) -> Xml:
        return self._section([self._frame("default")] if self._page.framed else [], self._page.front_bottom)

    def numbered(self, document: Document, first_page: int, page_count: int) -> Xml:
        if not self._page.framed:
            number = w("p", w("pPr", w("pStyle", val=self._styles.header.id)), field("PAGE", str(first_page)))
            return self._section([self._reference("header", "default", number)], self._page.bottom)
        references = [
            self._frame("default"),
            self._frame("first"),
            self._title_block("default", form_2a(document, first_page + 1)),
            self._title_block("first", form_2(document, first_page, page_count)),
        ]
        return self._section(references, self._page.bottom, w("titlePg"))

    def _section(self, references: list[Xml], bottom: float, first_differs: Xml | None = None) -> Xml:
        page = self._page
        margins = {"top": page.top, "right": page.right, "bottom": bottom, "left": page.left, "header": 10, "gutter": 0}
        return w(
            "sectPr",
            references,
            w("pgSz", w=twips(PAGE_WIDTH), h=twips(PAGE_HEIGHT)),
            w("pgMar", **{side: twips(mm) for side, mm in margins.items()}, footer=_FOOTER_FROM_EDGE),
            first_differs,
        )

    def _frame(self, pages: str) -> Xml:
        frame = drawings.frame(next(self._frame_ids))
        return self._reference("header", pages, _spacer(self._styles.header, _HAIRLINE, frame))

    def _title_block(self, pages: str, cells: list[Cell]) -> Xml:
        """A footer taller than the margin pushes the text up, so the spacer above the block keeps it clear."""
        block = title_block(cells, self._styles.title_block, indent=FRAME_LEFT - self._page.left)
        style = self._styles.footer
        return self._reference("footer", pages, [_spacer(style, twips(CLEARANCE)), block, _spacer(style, _HAIRLINE)])

    def _reference(self, kind: str, pages: str, content: Child) -> Xml:
        relationship = self._attach(kind, root("w:hdr" if kind == "header" else "w:ftr", content))
        return tag(f"w:{kind}Reference", w__type=pages, r__id=relationship)


def _spacer(style: Style, height: int, content: Child = None) -> Xml:
    return w("p", w("pPr", w("pStyle", val=style.id), w("spacing", line=height, lineRule="exact")), content)
