"""The files that a draft can be saved as."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable, Mapping
from pathlib import PureWindowsPath

import tomlkit
from flask import Response, send_file

from notegen.design import Design
from notegen.errors import OutputError
from notegen.files import sealed
from notegen.inputs.variant import FORMAT, Variant
from notegen.methods import find_method
from notegen.render.pdf import find_libreoffice, to_pdf

_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,8}")


def download(variant: Variant, kind: str) -> Response:
    return attachment(WRITERS[kind](variant), f"{_stem(variant)}.{kind}")


def attachment(content: bytes, name: str) -> Response:
    return send_file(io.BytesIO(content), as_attachment=True, download_name=name)


def can_make_pdf() -> bool:
    try:
        return bool(find_libreoffice())
    except OutputError:
        return False


def zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, file in files.items():
            archive.writestr(name, file)
    return content.getvalue()


def _docx(variant: Variant) -> bytes:
    return Design.of(variant).docx()


def _pdf(variant: Variant) -> bytes:
    design = Design.of(variant)
    return sealed(to_pdf(design.docx(), find_libreoffice(), design.layout.font_size))


def _variant_file(variant: Variant) -> bytes:
    """With the values as typed, right or wrong, so that unfinished work can be saved too."""
    document = {
        "format": FORMAT,
        "method": variant.method,
        "variant": variant.number and _bare(variant.number),
        "chapters": list(variant.chapters),
        "title": dict(variant.title),
        "layout": {key: _bare(text) for key, text in variant.layout.items()},
        "inputs": {key: _bare(text) for key, text in variant.inputs.items()},
    }
    return tomlkit.dumps({key: value for key, value in document.items() if value}).encode()


def _folder(variant: Variant) -> bytes:
    """The variant file with its chapters and pictures, less any that would be unpacked outside their folder."""
    inside = {name: content for name, content in variant.files.items() if _stays_inside(PureWindowsPath(name))}
    return zipped({**inside, f"{_stem(variant)}.toml": _variant_file(variant)})


def _stays_inside(path: PureWindowsPath) -> bool:
    return bool(path.name) and not path.anchor and ".." not in path.parts


def _bare(typed: object) -> object:
    return int(str(typed)) if _WHOLE_NUMBER.fullmatch(str(typed)) else typed


def _stem(variant: Variant) -> str:
    method = find_method(variant.method)
    return method.name if variant.number is None else f"{method.name}-{method.variant_number(variant.number):02d}"


WRITERS: Mapping[str, Callable[[Variant], bytes]] = {"docx": _docx, "pdf": _pdf, "toml": _variant_file, "zip": _folder}
