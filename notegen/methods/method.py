"""What a method declares about itself."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from notegen.calc.solver import Chapter
from notegen.calc.tables import Row, Table
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import Domain, Range, Value, admit
from notegen.inputs.text import as_it_looks
from notegen.resources import VARIANTS


@dataclass(frozen=True)
class Given:
    """An input of the assignment. It is required unless it has a default or is `optional`."""

    key: str
    allowed: Domain
    name: str
    unit: str = ""
    symbol: str = ""
    default: Value | None = None
    optional: bool = False
    instead_of: str = ""
    """Another given that says the same in other terms. Exactly one of the two is required."""

    @property
    def may_be_omitted(self) -> bool:
        return self.optional or bool(self.instead_of) or self.default is not None


@dataclass(frozen=True, eq=False)
class Method:
    name: str
    givens: Sequence[Given]
    stages: Sequence[Sequence[Chapter]]
    """Groups of chapters. Each group is settled by the remedy loop before the next begins."""
    samples: Sequence[int]
    """Numbered variants that between them meet every choice of the method."""
    cross_check: Callable[[Mapping[str, Value]], Iterable[Mistake]] = lambda givens: ()
    """The mistakes that lie between givens. It gets only those that are valid on their own."""
    specialise: Callable[[Given, Mapping[str, Value]], Given] = lambda given, earlier: given
    """A given as the earlier ones make it: its unit or range may depend on the kind of machine."""
    doubts: Callable[[Row], Mapping[str, str]] = lambda row: {}
    """Why a row of the table of variants may have some givens wrong."""
    power: str = ""
    """The key of the power, in kW, that the common safety and economics chapters start from."""
    includes: Sequence[str] = ()
    """The common chapters that its notes always have."""
    base: Method | None = None
    """The method that this one extends with an author's own chapters."""

    @cached_property
    def _table(self) -> Table:
        return Table.load(VARIANTS / f"{self.name}.csv") if self.samples else Table(())

    @property
    def variant_count(self) -> int:
        return len(self._table.rows)

    def variant_number(self, raw: object) -> int:
        """Raises InputError if the table has no such row."""
        if not self.variant_count:
            raise InputError([Mistake("variant", _("the method {name} has no numbered variants", name=self.name))])
        number = admit("variant", raw, Range(1, self.variant_count, whole=True))
        assert isinstance(number, float)
        return int(number)

    def superseded(self, inputs: Mapping[str, object], by: Mapping[str, object]) -> dict[str, object]:
        """`inputs` without the givens that `by` states again, however spelt, or in other terms."""
        stated = set(map(as_it_looks, by))
        restated = [given for given in self.givens if as_it_looks(given.key) in stated]
        dropped = {as_it_looks(key) for given in restated for key in (given.key, given.instead_of)}
        return {key: value for key, value in inputs.items() if as_it_looks(key) not in dropped}

    def doubts_of(self, number: object) -> Mapping[str, str]:
        """Why some givens of a numbered variant may be wrong, by their keys."""
        return self.doubts(self._table.row(variant=self.variant_number(number)))

    def warnings(self, number: object, confirmed: Container[str] = ()) -> tuple[str, ...]:
        """Of the doubtful givens of a numbered variant, less those that the user has set."""
        row = self._table.row(variant=self.variant_number(number))
        return tuple(
            _(
                "variant {number}: {key} = {value} is doubtful ({doubt}); compare it with your "
                "assignment, then confirm or correct it with --set {key}=…",
                number=row.text("variant"),
                key=key,
                value=row.text(key),
                doubt=doubt,
            )
            for key, doubt in self.doubts_of(number).items()
            if key not in confirmed
        )

    def assignment(self, number: object) -> dict[str, object]:
        """The givens of a numbered variant, and the pins in its columns with dotted names."""
        cells = self._table.row(variant=self.variant_number(number)).cells
        givens = {given.key for given in self.givens}
        return {key: cell for key, cell in cells.items() if cell and (key in givens or "." in key)}
