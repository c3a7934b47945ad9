"""Handbook tables, and values read from them that remember where they came from."""

from __future__ import annotations

import csv
from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from notegen.calc.quantity import Quantity
from notegen.calc.rounding import SLACK, significant
from notegen.calc.series import Series, nearest


@dataclass(frozen=True)
class Reading:
    """A value, the bibliography key of its table, and the quantities that it was looked up by."""

    value: float
    source: str = ""
    inputs: tuple[str, ...] = ()


@dataclass(frozen=True)
class Row:
    cells: Mapping[str, str]
    source: str = ""
    inputs: tuple[str, ...] = ()

    def __getitem__(self, column: str) -> float:
        return float(self.cells[column])

    def text(self, column: str) -> str:
        return self.cells[column]

    def read(self, column: str) -> Reading:
        return Reading(self[column], self.source, self.inputs)


@dataclass(frozen=True)
class Table:
    rows: Sequence[Row]
    source: str = ""

    @classmethod
    def load(cls, path: Path, source: str = "") -> Table:
        with path.open(encoding="utf-8", newline="") as file:
            return cls([Row(cells, source) for cells in csv.DictReader(file)], source)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def where(self, **cells: Quantity | str | float) -> Table:
        """The rows that hold these values. They remember the quantities among them."""
        wanted = {column: cell.value if isinstance(cell, Quantity) else cell for column, cell in cells.items()}
        inputs = tuple(cell.key for cell in cells.values() if isinstance(cell, Quantity))
        rows = [
            Row(row.cells, row.source, row.inputs + inputs)
            for row in self.rows
            if all((row.text(c) if isinstance(value, str) else row[c]) == value for c, value in wanted.items())
        ]
        return Table(rows, self.source)

    def row(self, **cells: Quantity | str | float) -> Row:
        """The first row that holds these values."""
        return self.where(**cells).rows[0]

    def first(self, condition: Callable[[Row], bool], *inputs: Quantity) -> Row:
        """The first row that meets a condition on `inputs`, or else the last."""
        row = next(filter(condition, self.rows), self.rows[-1])
        return Row(row.cells, row.source, row.inputs + tuple(quantity.key for quantity in inputs))

    def nearest(self, **at: Quantity) -> Table:
        """The rows whose cell in one column is nearest to a quantity; a tie goes up."""
        ((column, x),) = at.items()
        heading = nearest(self.series(column)).pick(x.number)
        return self.where(**{column: replace(x, value=heading)})

    def series(self, column: str) -> Series:
        return Series(tuple(sorted({row[column] for row in self.rows})), self.source)

    def interpolate(self, column: str, *, extend: bool = False, **at: Quantity) -> Reading:
        """`column`, linearly between the rows of one ascending column.

        Beyond the table it keeps its end value, or with `extend` its end slope.
        """
        ((axis, x),) = at.items()
        above = bisect_right([row[axis] for row in self.rows], x.number)
        if extend:
            above = min(max(above, 1), len(self.rows) - 1)
        left, right = self.rows[max(above - 1, 0)], self.rows[min(above, len(self.rows) - 1)]
        value = left[column]
        if left is not right:
            share = (x.number - left[axis]) / (right[axis] - left[axis])
            value = significant(value + share * (right[column] - value))
        return Reading(value, self.source, (*left.inputs, x.key))

    def cell_below(self, row_value: Quantity, column_value: Quantity) -> Reading:
        """Of a two-way table, the last row and column whose headings are not above the values; else the first."""
        row_heading, *columns = self.rows[0].cells
        row = self.rows[_last_not_above([row[row_heading] for row in self.rows], row_value.number)]
        column = columns[_last_not_above([float(heading) for heading in columns], column_value.number)]
        return Reading(row[column], self.source, (row_value.key, column_value.key))


def _last_not_above(headings: Sequence[float], value: float) -> int:
    return max(bisect_right(headings, value + SLACK) - 1, 0)
