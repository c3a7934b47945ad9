"""A written note, read as its reader would see it."""

import os
import re
import shutil
import subprocess
import zipfile
from functools import cached_property

import pytest
from lxml import etree

from tests.support import omml

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"

needs_libreoffice = pytest.mark.skipif(
    not (shutil.which("soffice") and shutil.which("pdftotext")) and not os.environ.get("CI"),
    reason="needs LibreOffice and poppler's pdftotext",
)


def text_of(element):
    pieces = (node.text or "" if node.tag == W + "t" else " " for node in element.iter(W + "t", W + "br", W + "tab"))
    return " ".join("".join(pieces).split())


def pdf_pages(path):
    return subprocess.check_output(["pdftotext", "-layout", str(path), "-"]).decode().split("\f")[:-1]


class Docx:
    def __init__(self, file):
        with zipfile.ZipFile(file) as archive:
            self.parts = {name: archive.read(name) for name in archive.namelist()}
        self.body = etree.fromstring(self.parts["word/document.xml"])

    @cached_property
    def styled(self):
        """The style and the text of each paragraph."""
        return [(p.find(f"{W}pPr/{W}pStyle").get(W + "val"), text_of(p)) for p in self.body.iter(W + "p")]

    @property
    def text(self):
        return "\n".join(text for _, text in self.styled if text)

    @property
    def equations(self):
        return list(omml.equations(self.body))

    def in_style(self, *styles):
        return [text for style, text in self.styled if style in styles]

    def margin_text(self, kind):
        parts = [etree.fromstring(xml) for name, xml in self.parts.items() if name.startswith(f"word/{kind}")]
        return [text_of(paragraph) for part in parts for paragraph in part.iter(W + "p")]

    def fields(self, kind):
        """The code and the stored result of each field of a kind."""
        codes = (node for node in self.body.iter(W + "instrText") if node.text.split()[0] == kind)
        return [(code.text.strip(), text_of(code.getparent().getnext().getnext())) for code in codes]

    def bookmarked(self, name):
        start = self.body.find(f".//{W}bookmarkStart[@{W}name='{name}']")
        text = ""
        for node in start.itersiblings():
            if node.tag == W + "bookmarkEnd" and node.get(W + "id") == start.get(W + "id"):
                break
            text += text_of(node)
        return text

    def recalculated(self):
        """Asserts every substitution, and returns how many there are."""
        return sum(map(omml.recalculate, self.equations))

    def assert_sound(self):
        """What holds for any note: no leftovers, true counts, and everything numbered is referred to."""
        assert not re.search(r"\{\{|\{%|\*\*|[\ue000\ue001$|]|\b(None|nan|inf|True|False)\b|\d\.\d+e-", self.text)
        assert not re.search(r" [,;.](?!\.)|\.\.|,,|\( | \)", self.text)
        referred = {code.split()[1] for code, _ in self.fields("REF")}
        for counter in self.body.iter(W + "instrText"):
            if counter.text.split()[0] == "SEQ":
                mark = next(counter.getparent().itersiblings(W + "bookmarkStart", preceding=True))
                assert mark.get(W + "name") in referred, text_of(counter.getparent().getparent())
        for code, stored in self.fields("REF"):
            assert "\\r" in code or self.bookmarked(code.split()[1]) == stored
        figures = len(self.in_style("Caption"))
        tables = sum(text.startswith("Таблиця") for text in self.in_style("TableCaption"))
        counts = "".join(f"{count} {word}., " for count, word in ((figures, "рис"), (tables, "табл")) if count)
        assert f" с., {counts}" in self.text
        assert re.search(rf" {len(self.in_style('Bibliography'))} джерел[оа]?\.", self.text)


def stranded(docx, pdf):
    """The pages that end with a line which belongs with the next, or that start with a formula's legend."""
    held = [text_of(p) for p in docx.body.iter(W + "p") if p.find(f"{W}pPr/{W}keepNext") is not None]
    held = [text for text in held + docx.in_style("Heading2", "Heading3", "TableCaption") if len(text) > 12]
    text_area = ["-x", "0", "-y", "0", "-W", "595", "-H", "780"]
    pages = subprocess.check_output(["pdftotext", "-layout", *text_area, str(pdf), "-"]).decode().split("\f")
    endings = tuple("".join(text.split())[-40:] for text in held)
    return [
        number
        for number, page in enumerate(pages, start=1)
        if "".join(page.split()).endswith(endings) or re.match(r"\s*(\d+\s+)?де\s", page)
    ]
