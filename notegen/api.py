"""`load`, `solve`, `build` and `diff`. Each imports the heavy libraries only when it needs them."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from notegen.changes import Changes, compare
from notegen.errors import InputError, Mistake
from notegen.files import sealed, write_keeping
from notegen.i18n import _
from notegen.inputs.text import read_file
from notegen.inputs.variant import Variant
from notegen.record import LARGEST_NOTE, Record, read_record
from notegen.sources import Source, open_source, with_number, with_overrides

if TYPE_CHECKING:
    from notegen.calc.solution import Solution
    from notegen.design import Design

Overrides = Mapping[str, object] | None


@dataclass(frozen=True)
class Note:
    """What `build` wrote."""

    path: Path
    solution: Solution
    pdf: Path | None = None
    changes: Changes | None = None
    """Since the note that was there before, if there was one."""
    kept: tuple[Path, ...] = ()
    """Copies of files that were in the way and held somebody's work."""


def load(source: Source, *, variant: int | None = None, overrides: Overrides = None) -> Variant:
    """The variant in a variant file or a note, or a method's name.

    `variant` takes the givens from that row of the method's table, over a file's own. `overrides` then set input keys,
    `title.…` and `layout.…`.
    """
    loaded = open_source(source)
    return with_overrides(loaded if variant is None else with_number(loaded, variant), overrides or {})


def solve(source: Source, *, variant: int | None = None, overrides: Overrides = None) -> Solution:
    """Design the machine. A failed check is a result, not an error; bad input raises InputError with every mistake."""
    return _design(load(source, variant=variant, overrides=overrides)).solution


def build(
    source: Source,
    output: str | os.PathLike[str] | None = None,
    *,
    variant: int | None = None,
    overrides: Overrides = None,
    pdf: bool = False,
) -> Note:
    """Write the note, and with `pdf` a PDF beside it. On bad input nothing is written.

    By default it goes into `output/`, or over the note that is its source.
    """
    design = _design(load(source, variant=variant, overrides=overrides))
    path = Path(output) if output is not None else _default_path(design)
    if path.suffix.lower() != ".docx":
        raise InputError([Mistake(str(path), _("the name of a note must end in .docx"))])
    files = _note_and_pdf(design, path) if pdf else {path: design.docx()}

    changes = None
    with suppress(InputError):
        changes = compare(_stored(path), design.record)
    kept = tuple(copy for target, content in files.items() if (copy := write_keeping(target, content)))
    return Note(path, design.solution, path.with_suffix(".pdf") if pdf else None, changes, kept)


def diff(old: Source, new: Source, *, variant: int | None = None, overrides: Overrides = None) -> Changes:
    """What changed from one design to another. `variant` and `overrides` apply to the new one.

    A note that is not changed by them stands for the results printed in it.
    """
    before = load(old, variant=variant if _is_bare_method(open_source(old)) else None)
    after = load(new, variant=variant, overrides=overrides)
    return compare(_record(before, old), _record(after, None if variant or overrides else new))


def _design(variant: Variant) -> Design:
    from notegen.design import Design

    return Design.of(variant)


def _note_and_pdf(design: Design, path: Path) -> dict[Path, bytes]:
    from notegen.render.pdf import find_libreoffice, to_pdf

    office, note = find_libreoffice(), design.docx()
    return {path: note, path.with_suffix(".pdf"): sealed(to_pdf(note, office, design.layout.font_size))}


def _is_bare_method(variant: Variant) -> bool:
    return variant.path is None and variant.number is None and not variant.inputs


def _record(variant: Variant, source: Source | None) -> Record:
    if source is not None and not isinstance(source, Variant) and _is_from_note(variant):
        return _stored(Path(source))
    return _design(variant).record


def _stored(path: Path) -> Record:
    return read_record(read_file(path, LARGEST_NOTE), path)


def _is_from_note(variant: Variant) -> bool:
    return variant.path is not None and variant.path.suffix.lower() == ".docx"


def _default_path(design: Design) -> Path:
    file, name = design.variant.path, design.method.name
    if file and _is_from_note(design.variant):
        return file
    stem = file.stem if file else name if design.number is None else f"{name}-{design.number:02d}"
    return Path("output", f"{stem}.docx")
