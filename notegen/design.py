"""A solved variant, and the note that it makes. Nothing here touches the disk."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from notegen.calc.solution import Solution
from notegen.errors import InputError
from notegen.files import sealed
from notegen.inputs.settings import Layout, Title, read_settings
from notegen.inputs.variant import Variant
from notegen.methods.method import Method
from notegen.methods.solving import solve_variant
from notegen.own.chapters import OwnChapter, own_chapters
from notegen.own.method import method_of
from notegen.record import Record

if TYPE_CHECKING:
    from notegen.document.blocks import Document
    from notegen.document.composing import Draw

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Design:
    variant: Variant
    method: Method
    """With the variant's own chapters."""
    solution: Solution
    title: Title
    layout: Layout
    chapters: tuple[OwnChapter, ...]

    @classmethod
    def of(cls, variant: Variant) -> Design:
        """Raises InputError with every mistake that can be told."""
        mistakes = list(variant.mistakes)

        def attempt(action: Callable[[], _Result]) -> _Result | None:
            try:
                return action()
            except InputError as error:
                mistakes.extend(error.mistakes)
                return None

        chapters = attempt(lambda: own_chapters(variant))
        method = None if chapters is None else attempt(lambda: method_of(variant, chapters))
        solution = attempt(lambda: solve_variant(method, variant)) if method else None
        title = attempt(lambda: read_settings(Title, variant.title))
        layout = attempt(lambda: read_settings(Layout, variant.layout))
        if mistakes or chapters is None or not (method and solution and title and layout):
            raise InputError(mistakes)
        return cls(variant, method, solution, title, layout, chapters)

    @property
    def number(self) -> int | None:
        return None if self.variant.number is None else self.method.variant_number(self.variant.number)

    @property
    def record(self) -> Record:
        return Record.of(self.variant, self.solution)

    def document(self, draw: Draw | None = None) -> Document:
        """`draw` stands in for the method's own figures, for a preview that fetches them later."""
        from notegen.document.composing import compose

        return compose(self, draw)

    def docx(self) -> bytes:
        from notegen.render.docx.package import render

        return sealed(render(self.document(), self.record.to_xml()))
