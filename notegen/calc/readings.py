"""Watching what somebody reads of a solution, to tell whether another solution would read the same."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, Generic, TypeVar

import numpy as np

from notegen.calc.formula import Operand
from notegen.calc.quantity import Curve, Quantity
from notegen.calc.solution import Solution

_Entry = TypeVar("_Entry", bound=Operand)


class Readings:
    def __init__(self) -> None:
        self._seen: dict[str, object] = {}
        self._calls: list[tuple[str, Any, Any]] = []
        self._keys: list[str] | None = None

    def watched(self, solution: Solution) -> Solution:
        """A solution that notes every reading here."""
        watched = copy.copy(solution)
        watched.entries, watched.values = _Watched(solution.entries, self), _Watched(solution.values, self)
        watched._ledger = copy.copy(solution._ledger)
        watched._ledger.entries = watched.entries  # type: ignore[assignment]
        return watched

    def hold_for(self, solution: Solution) -> bool:
        entries = solution.entries
        return (
            self._keys in (None, list(entries))
            and all(_look(entries.get(key)) == seen for key, seen in self._seen.items())
            and all(np.array_equal(solution.curve_of(key)(points), result) for key, points, result in self._calls)
        )

    def note(self, key: str, entry: _Entry | None) -> _Entry | None:
        self._seen[key] = _look(entry)
        if not isinstance(entry, Curve):
            return entry

        def noted(points: Any) -> Any:
            result = entry(points)
            self._calls.append((key, np.copy(points), np.copy(result)))
            return result

        return replace(entry, function=noted)

    def note_all(self, keys: list[str]) -> None:
        self._keys = keys


class _Watched(Mapping[str, _Entry], Generic[_Entry]):
    def __init__(self, entries: Mapping[str, _Entry], readings: Readings) -> None:
        self._entries = entries
        self._readings = readings

    def __getitem__(self, key: str) -> _Entry:
        if (entry := self._readings.note(key, self._entries.get(key))) is None:
            raise KeyError(key)
        return entry

    def __iter__(self) -> Iterator[str]:
        self._readings.note_all(list(self._entries))
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


def _look(entry: Operand | None) -> object:
    return entry and (entry.value if isinstance(entry, Quantity) else None, entry.name, entry.unit, entry.symbol)
