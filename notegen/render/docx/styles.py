"""The note's named styles. The same definitions are written to the file and used to estimate its pages."""

from __future__ import annotations

from dataclasses import dataclass, replace

from notegen.document.blocks import Heading, HeadingKind, Role
from notegen.inputs.settings import Layout
from notegen.notation.widths import text_width
from notegen.render.docx.geometry import Page
from notegen.render.docx.lists import DASHES, HEADINGS
from notegen.render.docx.xml import POINTS_PER_MM, Xml, join, root, twips, w

_BUILT_IN = ("Normal", "Body Text", "heading", "toc", "caption", "List", "header", "footer", "Bibliography")
_FONT_HEIGHT = 1.15
CELL_PADDING = 1.5


@dataclass(frozen=True)
class Style:
    """Sizes and vertical spaces are in points, indents in mm."""

    name: str
    size: float
    line: float = 1
    align: str = "left"
    bold: bool = False
    italic: bool = False
    before: float = 0
    after: float = 0
    left: float = 0
    first: float = 0
    keep_next: bool = False
    new_page: bool = False
    outline: int | None = None
    extra: Xml = Xml()  # noqa: RUF009 (a string)
    """Numbering or tabs."""
    frame: Xml | None = None
    """Pins the paragraph to a place on the page. LibreOffice reads it from the paragraph only, not from the style."""

    @property
    def id(self) -> str:
        return "".join(word[0].upper() + word[1:] for word in self.name.split())

    @property
    def em(self) -> float:
        return self.size / POINTS_PER_MM

    @property
    def line_height(self) -> float:
        return self.em * _FONT_HEIGHT * self.line


class Styles:
    def __init__(self, layout: Layout, page: Page) -> None:
        size, small = layout.font_size, min(layout.font_size, 12)
        text = Style("Normal", size, layout.line_spacing)
        body = replace(text, name="Body Text", align="both", first=page.indent)
        chapter = replace(text, align="center", bold=True, after=12, keep_next=True, new_page=True)
        section = replace(text, bold=True, first=page.indent, before=12, after=6, keep_next=True)
        cover = Style("Cover", size, 1.15, "center", after=8)
        leader = w("tabs", w("tab", val="right", leader="dot", pos=twips(page.text_width)))
        at_foot = w(
            "framePr", w=twips(page.text_width), wrap="around", vAnchor="margin", hAnchor="margin", yAlign="bottom"
        )

        self._font = layout.font
        self.normal = text
        self.roles = {
            Role.BODY: body,
            Role.LEGEND: replace(text, name="Legend"),
            Role.LEGEND_MORE: replace(text, name="Legend Continued", left=text_width("де ") * text.em),
            Role.SOURCE: replace(body, name="Bibliography"),
            Role.FORM: Style("Form", small, align="both", after=4),
            Role.FORM_CENTRE: Style("Form Centred", small, align="center", before=4, after=8),
            Role.SIGNATURE: Style("Form Signature", small, before=14, left=page.text_width * 0.25, keep_next=True),
            Role.COVER: cover,
            Role.COVER_TITLE: replace(cover, name="Cover Title", size=size + 6, bold=True, before=120),
            Role.COVER_SIGNATURES: Style("Cover Signatures", size, 1.3, before=26, left=page.text_width - 100),
            Role.COVER_FOOT: replace(cover, name="Cover Foot", after=0, frame=at_foot),
        }
        self.numbered_headings = [
            replace(
                chapter if level == 0 else section,
                name=f"heading {level + 1}",
                outline=level,
                extra=_list(HEADINGS, level),
            )
            for level in range(3)
        ]
        self.plain_headings = [
            replace(chapter, name="Heading Unnumbered", outline=0),
            replace(section, name="Heading 2 Unnumbered", outline=1),
            replace(section, name="Heading 3 Unnumbered", outline=2),
        ]
        self.front_heading = replace(chapter, name="Heading Front")
        self.appendix_heading = replace(chapter, name="Heading Appendix", outline=0)
        self.contents = [replace(text, name="toc 1", extra=leader), replace(text, name="toc 2", left=5, extra=leader)]
        self.dashed = replace(body, name="List Bullet", extra=_list(DASHES, 0))
        self.counted = replace(body, name="List Number")
        self.equation = Style("Equation", size, align="center", after=6)
        self.equation_number = replace(self.equation, name="Equation Number", align="right")
        self.picture = Style("Figure", size, align="center", before=6, keep_next=True)
        self.figure_key = Style("Figure Key", small, align="center", before=6, keep_next=True)
        self.figure_caption = replace(text, name="caption", align="center", before=6, after=12)
        self.table_caption = replace(text, name="Table Caption", first=page.indent, before=6, keep_next=True)
        self.cell = Style("Table Text", small, before=1, after=1)
        self.head_cell = replace(self.cell, name="Table Head", align="center")
        self.header = Style("header", small, align="right")
        self.footer = Style("footer", small)
        self.title_block = Style("Title Block", 9, align="center", italic=True)

    def of_heading(self, heading: Heading, number: str) -> Style:
        """Word numbers chapters and their sections itself. An appendix's numbers are written out."""
        if heading.kind is HeadingKind.FRONT:
            return self.front_heading
        if heading.kind is HeadingKind.APPENDIX:
            return self.appendix_heading
        family = self.numbered_headings if number[:1].isdigit() else self.plain_headings
        return family[min(heading.level, len(family)) - 1]

    def part(self) -> Xml:
        groups = (
            value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
            for value in vars(self).values()
        )
        styles = [style for group in groups for style in group if isinstance(style, Style)]
        fonts = w("rFonts", ascii=self._font, hAnsi=self._font, eastAsia=self._font, cs=self._font)
        run_defaults = w("rPrDefault", w("rPr", fonts, font_size(self.normal.size), w("lang", val="uk-UA")))
        defaults = w("docDefaults", run_defaults, w("pPrDefault", w("pPr", w("widowControl"))))
        return root("w:styles", defaults, map(self._definition, styles), _table_styles())

    def _definition(self, style: Style) -> Xml:
        is_normal = style is self.normal
        paragraph = w(
            "pPr",
            [w("keepNext"), w("keepLines")] if style.keep_next else None,
            w("pageBreakBefore") if style.new_page else None,
            style.extra,
            w(
                "spacing",
                before=round(style.before * 20),
                after=round(style.after * 20),
                line=round(style.line * 240),
                lineRule="auto",
            ),
            w("ind", left=twips(style.left), firstLine=twips(style.first)),
            w("jc", val=style.align),
            None if style.outline is None else w("outlineLvl", val=style.outline),
        )
        return w(
            "style",
            w("name", val=style.name),
            None if is_normal else w("basedOn", val=self.normal.id),
            w("next", val=self.roles[Role.BODY].id) if style.bold or style is self.figure_caption else None,
            w("qFormat"),
            paragraph,
            w("rPr", w("b") if style.bold else None, w("i") if style.italic else None, font_size(style.size)),
            type="paragraph",
            default=1 if is_normal else None,
            customStyle=None if style.name.startswith(_BUILT_IN) else 1,
            styleId=style.id,
        )


def font_size(points: float) -> Xml:
    return join(w("sz", val=round(points * 2)), w("szCs", val=round(points * 2)))


def cell_margins(mm: float) -> Xml:
    return w("tblCellMar", [w(side, w=twips(mm), type="dxa") for side in ("left", "right")])


def _list(number: int, level: int) -> Xml:
    return w("numPr", w("ilvl", val=level), w("numId", val=number))


def _table_styles() -> Xml:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    grid = w("tblBorders", [w(side, val="single", sz=4, space=0, color="000000") for side in sides])
    return join(
        w(
            "style",
            w("name", val="Normal Table"),
            w("tblPr", cell_margins(0)),
            type="table",
            default=1,
            styleId="TableNormal",
        ),
        w(
            "style",
            w("name", val="Table Grid"),
            w("basedOn", val="TableNormal"),
            w("tblPr", grid, cell_margins(CELL_PADDING)),
            type="table",
            styleId="TableGrid",
        ),
    )
