"""What a method's templates need from Python. Kept apart from the calculation, which needs no matplotlib."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from notegen.calc.solution import Solution
from notegen.errors import TemplateError
from notegen.figures.picture import Picture
from notegen.i18n import _

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from notegen.calc.readings import Readings

_VERSIONS_KEPT = 3


@dataclass(frozen=True)
class Presentation:
    figures: Mapping[str, Callable[[Solution], Figure]]
    facts: Callable[[Solution], Mapping[str, object]]
    """More names for the templates: the traits that the prose follows, the points of a table."""
    _drawn: dict[str, list[tuple[Readings, Picture]]] = field(default_factory=dict, init=False)

    def picture(self, name: str, solution: Solution) -> Picture:
        """A figure is drawn again only if a value or a curve that it read has changed."""
        from notegen.calc.readings import Readings
        from notegen.figures.style import develop

        if name not in self.figures:
            raise TemplateError(_("there is no figure {name}", name=name))
        earlier = self._drawn.get(name, [])
        for readings, picture in earlier:
            if readings.hold_for(solution):
                return picture
        readings = Readings()
        picture = develop(lambda: self.figures[name](readings.watched(solution)))
        self._drawn[name] = [(readings, picture), *earlier][:_VERSIONS_KEPT]
        return picture
