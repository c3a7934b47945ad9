"""What a method's templates need from Python. Kept apart from the calculation, which needs no matplotlib."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from matplotlib.figure import Figure

from notegen.calc.solution import Solution
from notegen.errors import TemplateError
from notegen.figures.style import Picture, develop


@dataclass(frozen=True)
class Presentation:
    figures: Mapping[str, Callable[[Solution], Figure]]
    facts: Callable[[Solution], Mapping[str, object]]
    """More names for the templates: the traits that the prose follows, the points of a table."""

    def picture(self, name: str, solution: Solution) -> Picture:
        if name not in self.figures:
            raise TemplateError(f"there is no figure {name}")
        return develop(lambda: self.figures[name](solution))
