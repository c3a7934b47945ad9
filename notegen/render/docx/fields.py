"""Runs of text, and the fields and bookmarks that keep numbers and references alive in Word."""

from __future__ import annotations

from notegen.render.docx.xml import Child, Xml, join, tag, w


def run(text: str, *properties: Child) -> Xml:
    formatting = join(*properties)
    return w("r", w("rPr", formatting) if formatting else None, tag("w:t", text, xml__space="preserve"))


def field(code: str, result: str, *properties: Child) -> Xml:
    """A field that already holds its right result, for programs that do not refresh it."""
    formatting = w("rPr", *properties) if properties else None
    return join(
        w("r", formatting, w("fldChar", fldCharType="begin")),
        w("r", formatting, tag("w:instrText", f" {code} ", xml__space="preserve")),
        w("r", formatting, w("fldChar", fldCharType="separate")),
        run(result, *properties),
        w("r", formatting, w("fldChar", fldCharType="end")),
    )


def sequence_number(sequence: str, number: str) -> Xml:
    """`2.1` as a literal chapter and a counter. LibreOffice cannot restart one at a heading, so the first does it."""
    chapter, dot, count = number.rpartition(".")
    restart = " \\r 1" if count == "1" else ""
    return join(run(chapter + dot) if dot else None, field(f"SEQ {sequence} \\* ARABIC{restart}", count))


class Bookmarks:
    def __init__(self) -> None:
        self._ids: dict[str, int] = {}

    def name(self, label: str) -> str:
        return f"_Ref{100_000 + self._id(label)}"

    def around(self, label: str, content: Child) -> Xml:
        number = self._id(label)
        return join(w("bookmarkStart", id=number, name=self.name(label)), content, w("bookmarkEnd", id=number))

    def _id(self, label: str) -> int:
        return self._ids.setdefault(label, len(self._ids) + 1)
