"""A document as the bytes of a DOCX file."""

from __future__ import annotations

from notegen.document.blocks import Document
from notegen.render.docx.body import BodyWriter
from notegen.render.docx.container import Container
from notegen.render.docx.fitting import Pages, fit_to_pages
from notegen.render.docx.flow import Cursor, Slicer
from notegen.render.docx.geometry import PAGE_HEIGHT, Page
from notegen.render.docx.lists import Lists
from notegen.render.docx.measuring import Ruler
from notegen.render.docx.sections import Sections
from notegen.render.docx.setting import Typesetter
from notegen.render.docx.styles import Styles
from notegen.render.docx.xml import Xml, m, root, w


def render(document: Document, record: bytes | None = None) -> bytes:
    """`record` is XML to keep inside the file."""
    page = Page.of(document.layout)
    styles, lists, container = Styles(document.layout, page), Lists(page.indent), Container()
    front, body = _paginate(document, page, styles)
    first_page, page_count = front.end.page + 1, body.end.page

    sections = Sections(page, styles, container.attach)
    writer = BodyWriter(document, styles, lists, page.text_width, body.headings, page_count, container.embed_picture)
    content = w(
        "body",
        writer.write(front.parts, section_end=sections.front()),
        writer.write(body.parts),
        writer.closing(body.parts),
        sections.numbered(document, first_page, page_count),
    )
    if record:
        container.keep(record)
    container.describe(document.topic, document.title.student)
    return container.save(root("w:document", content), styles.part(), lists.part(), _settings(document))


def _paginate(document: Document, page: Page, styles: Styles) -> tuple[Pages, Pages]:
    typesetter = Typesetter(document, page, styles)
    slicer = Slicer(Ruler(document.numbers), styles, page.text_width)
    front_height = PAGE_HEIGHT - page.top - page.front_bottom
    front = fit_to_pages(typesetter.parts(document.front), typesetter, slicer, Cursor(1, front_height, front_height))
    first_numbered = Cursor(front.end.page + 1, page.first_text_height, page.text_height)
    return front, fit_to_pages(typesetter.parts(document.body), typesetter, slicer, first_numbered)


def _settings(document: Document) -> Xml:
    mode = w("compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
    return root(
        "w:settings",
        w("defaultTabStop", val=709),
        w("updateFields", val="true") if document.layout.update_fields else None,
        w("compat", mode),
        m("mathPr", m("mathFont", val="Cambria Math"), m("dispDef"), m("defJc", val="centerGroup")),
        w("themeFontLang", val="uk-UA"),
        w("decimalSymbol", val=","),
        w("listSeparator", val=";"),
    )
