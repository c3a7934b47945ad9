"""What a note remembers of itself: its variant, with the chapters, and its results.

It is stored as a custom XML part, which Word and LibreOffice keep when they save the note.
"""

from __future__ import annotations

import base64
import io
import json
import re
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from xml.etree import ElementTree

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.variant import FORMAT, Variant, require_known_format

if TYPE_CHECKING:
    from notegen.calc.solution import Solution

LARGEST_NOTE = 100_000_000
_TAG = "{urn:notegen}record"
_PART = re.compile(r"customXml/item\d+\.xml", re.IGNORECASE)


class Result(NamedTuple):
    value: float | str
    unit: str
    role: str
    """`input` for a given or a pin, `selection` for a free choice, else `result`."""


class Verdict(NamedTuple):
    ok: bool
    relation: str


@dataclass(frozen=True)
class Record:
    variant: Variant
    values: Mapping[str, Result]
    checks: Mapping[str, Verdict]

    @classmethod
    def of(cls, variant: Variant, solution: Solution) -> Record:
        values = {}
        for key, quantity in solution.values.items():
            is_input = quantity.pinned or quantity.kind == "given"
            role = "input" if is_input else "selection" if quantity.kind == "choice" else "result"
            value = " ".join(quantity.value) if isinstance(quantity.value, tuple) else quantity.value
            values[key] = Result(value, quantity.unit, role)
        return cls(variant, values, {key: Verdict(check.ok, check.relation) for key, check in solution.checks.items()})

    def to_xml(self) -> bytes:
        variant = self.variant
        fields = {
            "method": variant.method,
            "variant": variant.number,
            "inputs": dict(variant.inputs),
            "title": dict(variant.title),
            "layout": dict(variant.layout),
            "chapters": variant.chapters,
            "files": {name: base64.b64encode(content).decode() for name, content in variant.files.items()},
            "values": self.values,
            "checks": self.checks,
        }
        element = ElementTree.Element("record", xmlns="urn:notegen", format=str(FORMAT))
        element.text = json.dumps(fields, default=str, separators=(",", ":"))
        xml: bytes = ElementTree.tostring(element, encoding="utf-8", xml_declaration=True)
        return xml


def read_record(content: bytes, path: Path) -> Record:
    """Raises InputError if the file is not a note that this notegen can read."""
    try:
        element = _stored_element(content)
        if element is None:
            raise InputError([Mistake(str(path), _("was not written by notegen, so it holds no inputs"))])
        require_known_format(element.get("format"), str(path))
        fields = json.loads(element.text or "")
        variant = Variant(
            method=str(fields["method"]),
            number=fields["variant"],
            inputs={**fields["inputs"]},
            title={**fields["title"]},
            layout={**fields["layout"]},
            chapters=tuple(map(str, fields["chapters"])),
            files={name: base64.b64decode(text) for name, text in fields["files"].items()},
            path=path,
        )
        values = {key: Result(*stored) for key, stored in fields["values"].items()}
        return Record(variant, values, {key: Verdict(*stored) for key, stored in fields["checks"].items()})
    except (
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        RuntimeError,
        EOFError,
    ):
        raise InputError([Mistake(str(path), _("is damaged, or is not a DOCX file"))]) from None


def _stored_element(content: bytes) -> ElementTree.Element | None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = [part for part in archive.infolist() if _PART.fullmatch(part.filename)]
        if sum(part.file_size for part in parts) > LARGEST_NOTE:
            raise ValueError("too large")
        for part in parts:
            if (element := ElementTree.fromstring(archive.read(part))).tag == _TAG:
                return element
    return None
