"""From a SOURCE (a variant file, a note or a method's name) to a variant."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import suggestion
from notegen.inputs.text import as_it_looks, read_file
from notegen.inputs.variant import Variant
from notegen.inputs.variant_file import read_variant
from notegen.methods import CUSTOM, SUBJECTS, find_method, method_name
from notegen.own.files import with_files
from notegen.record import LARGEST_NOTE, read_record

Source = Variant | str | os.PathLike[str]


def open_source(source: Source) -> Variant:
    if isinstance(source, Variant):
        return source
    name = os.fspath(source)
    if not os.path.isfile(name) and (method := method_name(name)):  # noqa: PTH113 (Path raises on a very long name)
        return Variant(method=method)
    if not os.path.exists(name):  # noqa: PTH110
        hint, methods = suggestion(name, SUBJECTS), ", ".join(SUBJECTS)
        problem = _("is neither a file nor a method{hint}; the methods: {methods}", hint=hint, methods=methods)
        raise InputError([Mistake(name, problem)])
    path = Path(name)
    content = read_file(path, LARGEST_NOTE)
    variant = from_bytes(content, path)
    return variant if is_note(content, path) else with_files(variant, path.parent)


def from_bytes(content: bytes, path: Path) -> Variant:
    """Reads nothing from the disk: `path` only names the content, and a variant file comes without its chapters."""
    variant = read_record(content, path).variant if is_note(content, path) else read_variant(content, path)
    return replace(variant, method=method_name(variant.method) or variant.method)


def is_note(content: bytes, path: Path) -> bool:
    return content.startswith(b"PK\x03\x04") or path.suffix.lower() == ".docx"


def with_number(variant: Variant, number: int) -> Variant:
    """A numbered variant replaces the givens and keeps the pins."""
    givens = {as_it_looks(given.key) for given in find_method(variant.method).givens}
    pins = {key: value for key, value in variant.inputs.items() if as_it_looks(key) not in givens}
    return replace(variant, number=number, inputs=pins)


def with_overrides(variant: Variant, overrides: Mapping[str, object]) -> Variant:
    if not overrides or variant.method not in (*SUBJECTS, CUSTOM):
        return variant.changed(overrides)
    if variant.method == CUSTOM:
        from notegen.own.method import in_units_of

        return variant.changed(in_units_of(variant, overrides))
    return replace(variant, inputs=find_method(variant.method).superseded(variant.inputs, overrides)).changed(overrides)
