"""The DOCX package: python-docx's parts and relationships, saved so that the same note gives the same bytes."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Callable, Mapping
from datetime import UTC, datetime

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.oxml.parser import parse_xml

from notegen.render.docx.xml import Xml, printable

_KEPT = {
    RELATIONSHIP_TYPE.STYLES,
    RELATIONSHIP_TYPE.NUMBERING,
    RELATIONSHIP_TYPE.SETTINGS,
    RELATIONSHIP_TYPE.FONT_TABLE,
    RELATIONSHIP_TYPE.THEME,
}
_FIXED_DATE = datetime(2000, 1, 1, tzinfo=UTC)
_LONGEST_PROPERTY = 255
_DECLARATION = b"<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n"
_ITEM = (
    b'<?xml version="1.0" encoding="UTF-8"?><ds:datastoreItem ds:itemID="{6F1B8A52-3C47-4E0D-9B6A-0D5E7C2A91F4}" '
    b'xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>'
)


class Container:
    def __init__(self) -> None:
        self._document = docx.Document()
        self._main = self._document.part
        # The default template also brings a thumbnail, another document's statistics and a part that fails validation.
        for key, relationship in list(self._main.rels.items()):
            if relationship.reltype not in _KEPT:
                del self._main.rels[key]
        package = self._main.package
        for key, relationship in list(package.rels.items()):
            if relationship.reltype == RELATIONSHIP_TYPE.THUMBNAIL or "extended-properties" in relationship.reltype:
                del package.rels[key]

    def embed_picture(self, png: bytes) -> str:
        return self._main.get_or_add_image(io.BytesIO(png))[0]

    def attach(self, kind: str, content: Xml) -> str:
        """Add a header or a footer."""
        add: Callable[[], tuple[XmlPart, str]] = getattr(self._main, f"add_{kind}_part")
        part, relationship = add()
        _fill(part, content)
        return relationship

    def keep(self, record: bytes) -> None:
        """Store XML as a custom part. Word keeps one only if it has properties with an identifier."""
        package = self._main.package
        item = Part(PackURI("/customXml/item1.xml"), CONTENT_TYPE.XML, record, package)
        properties = Part(PackURI("/customXml/itemProps1.xml"), CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES, _ITEM, package)
        item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
        self._main.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)

    def describe(self, title: str, author: str) -> None:
        properties = self._document.core_properties
        properties.title = printable(title)[:_LONGEST_PROPERTY]
        properties.author = properties.last_modified_by = printable(author)
        properties.comments = ""
        properties.language = "uk-UA"
        properties.created = properties.modified = _FIXED_DATE

    def save(self, body: Xml, styles: Xml, numbering: Xml, settings: Xml) -> bytes:
        for kind, content in (
            (RELATIONSHIP_TYPE.STYLES, styles),
            (RELATIONSHIP_TYPE.NUMBERING, numbering),
            (RELATIONSHIP_TYPE.SETTINGS, settings),
        ):
            part = self._main.part_related_by(kind)
            assert isinstance(part, XmlPart)
            _fill(part, content)
        saved = io.BytesIO()
        self._document.save(saved)
        return _repacked(saved, {self._main.partname.membername: _DECLARATION + body.encode()})


def _fill(part: XmlPart, content: Xml) -> None:
    part._element = parse_xml(content)  # python-docx has no public way to replace a whole part


def _repacked(saved: io.BytesIO, replaced: Mapping[str, bytes]) -> bytes:
    """Without the time and the operating system that python-docx stamps on each entry.

    The body goes in only here: as a tree of elements it would take ten times the memory.
    """
    repacked = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(repacked, "w") as target:
        for name in sorted(source.namelist(), key=lambda name: (name != "[Content_Types].xml", name)):
            entry = zipfile.ZipInfo(name, _FIXED_DATE.timetuple()[:6])
            entry.create_system = 0
            entry.compress_type = zipfile.ZIP_STORED if name.endswith(".png") else zipfile.ZIP_DEFLATED
            target.writestr(entry, replaced.get(name) or source.read(name))
    return repacked.getvalue()
