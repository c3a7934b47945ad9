"""`load`, `solve` and `build`. Each imports the heavy libraries only when it needs them."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from notegen.errors import InputError, Mistake
from notegen.files import write_atomically
from notegen.inputs.domains import suggestion
from notegen.inputs.settings import Layout, Title, read_settings
from notegen.inputs.variant import Variant, read_variant
from notegen.methods import SUBJECTS, find_method

if TYPE_CHECKING:
    from notegen.calc.solution import Solution

Source = Variant | str | os.PathLike[str]
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Note:
    """What `build` wrote."""

    path: Path
    solution: Solution
    pdf: Path | None = None


def load(source: Source, *, variant: int | None = None, overrides: Mapping[str, object] | None = None) -> Variant:
    """The variant in a file, or a method's name.

    `variant` takes the givens from that row of the method's table, over a file's own. `overrides` then set input keys,
    `title.…` and `layout.…`.
    """
    loaded = source if isinstance(source, Variant) else _open(os.fspath(source))
    if variant is not None:
        givens = {given.key for given in find_method(loaded.method).givens}
        pins = {key: value for key, value in loaded.inputs.items() if key not in givens}
        loaded = replace(loaded, number=variant, inputs=pins)
    if overrides and loaded.method in SUBJECTS:
        loaded = replace(loaded, inputs=find_method(loaded.method).superseded(loaded.inputs, overrides))
    return loaded.changed(overrides or {})


def solve(source: Source, *, variant: int | None = None, overrides: Mapping[str, object] | None = None) -> Solution:
    """Design the machine. A failed check is a result, not an error; bad input raises InputError with every mistake."""
    from notegen.methods.solving import solve_inputs

    loaded = load(source, variant=variant, overrides=overrides)
    mistakes = list(loaded.mistakes)

    def attempt(action: Callable[[], _Result]) -> _Result | None:
        try:
            return action()
        except InputError as error:
            mistakes.extend(error.mistakes)
            return None

    def design() -> Solution:
        method = find_method(loaded.method)
        if loaded.number is None:
            return solve_inputs(method, loaded.inputs)
        row = method.superseded(method.assignment(loaded.number), loaded.inputs)
        return solve_inputs(method, {**row, **loaded.inputs}, method.warnings(loaded.number, loaded.inputs))

    solution = attempt(design)
    attempt(lambda: read_settings(Title, loaded.title))
    attempt(lambda: read_settings(Layout, loaded.layout))
    if solution is None or mistakes:
        raise InputError(mistakes)
    return solution


def build(
    source: Source,
    output: str | os.PathLike[str] | None = None,
    *,
    variant: int | None = None,
    overrides: Mapping[str, object] | None = None,
    pdf: bool = False,
) -> Note:
    """Write the note, by default into `output/`, and with `pdf` a PDF beside it. On bad input nothing is written."""
    loaded = load(source, variant=variant, overrides=overrides)
    solution = solve(loaded)
    method = find_method(loaded.method)
    number = None if loaded.number is None else method.variant_number(loaded.number)
    path = Path(output) if output is not None else _default_path(loaded.path, method.name, number)
    if path.suffix.lower() != ".docx":
        raise InputError([Mistake(str(path), "the name of a note must end in .docx")])

    from notegen.document.composing import compose
    from notegen.render.docx.package import render
    from notegen.render.pdf import find_libreoffice, to_pdf

    office = find_libreoffice() if pdf else None
    layout = read_settings(Layout, loaded.layout)
    content = render(compose(method.name, solution, read_settings(Title, loaded.title), layout, number))
    write_atomically(path, content)
    if office is None:
        return Note(path, solution)
    write_atomically(path.with_suffix(".pdf"), to_pdf(content, office, layout.font_size))
    return Note(path, solution, path.with_suffix(".pdf"))


def _open(source: str) -> Variant:
    if source.casefold() in SUBJECTS and not Path(source).is_file():
        return Variant(method=source.casefold())
    if not os.path.exists(source):  # noqa: PTH110 (Path.exists raises on a name that is too long)
        problem = f"is neither a file nor a method{suggestion(source, SUBJECTS)}; the methods: {', '.join(SUBJECTS)}"
        raise InputError([Mistake(source, problem)])
    return read_variant(Path(source))


def _default_path(file: Path | None, method: str, number: int | None) -> Path:
    stem = file.stem if file else method if number is None else f"{method}-{number:02d}"
    return Path("output", f"{stem}.docx")
