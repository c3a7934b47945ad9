"""Structural formulas, such as 3(1)x2(3)x2(6), and the drops of the ray diagram.

Ratios are counted in intervals of φ. A wide range gets some steps twice, so that no back gear is needed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import cycle, product
from typing import NamedTuple

from notegen.i18n import _

FEWEST_GROUPS, MOST_GROUPS, MOST_STAGES = 2, 6, 9


class Group(NamedTuple):
    pairs: int
    characteristic: int
    """The intervals between the ratios of neighbouring pairs."""

    @property
    def span(self) -> int:
        return (self.pairs - 1) * self.characteristic


CONSTANT_PAIR = Group(1, 0)


def best_structure(steps: int, widest_span: int) -> tuple[Group, ...] | None:
    """The fewest groups, then the fewest triples, then the narrowest widest group, then the widest early groups."""
    for count in range(FEWEST_GROUPS, MOST_GROUPS + 1):
        for triples in range(count + 1):
            sizes = [3] * triples + [2] * (count - triples)
            found = [groups for groups in _structures(sizes, widest_span) if 1 + sum(g.span for g in groups) == steps]
            if found:
                return min(found, key=lambda groups: (max(g.span for g in groups), [-g.characteristic for g in groups]))
    return None


def _structures(sizes: Sequence[int], widest_span: int, start: tuple[Group, ...] = ()) -> Iterator[tuple[Group, ...]]:
    """Those that leave no gap, with characteristics that never fall."""
    if len(start) == len(sizes):
        yield start
        return
    for characteristic in range(start[-1].characteristic if start else 1, 2 + sum(group.span for group in start)):
        if (group := Group(sizes[len(start)], characteristic)).span <= widest_span:
            yield from _structures(sizes, widest_span, (*start, group))


def steps_given(groups: Sequence[Group]) -> set[int]:
    rises = ([pair * group.characteristic for pair in range(group.pairs)] for group in groups)
    return {1 + sum(choice) for choice in product(*rises)}


def drops(groups: Sequence[Group], total: int, down: int, rise: int) -> tuple[int, ...]:
    """How far the lowest ray of each stage falls, to make up `total` with most of it near the output.

    One pair may fall by `down` intervals or climb by `rise`. Drops beyond the groups are those of constant pairs.
    """
    falls = [max(0, group.span - rise) for group in groups]
    while total > down * len(falls) + 1:
        falls.append(0)
    for stage in cycle(reversed(range(len(falls)))):
        if sum(falls) >= min(total, down * len(falls)):
            break
        falls[stage] += falls[stage] < down
    return tuple(falls)


def spell(groups: Sequence[Group], times: str = "x") -> str:
    return times.join(f"{group.pairs}({group.characteristic})" for group in groups)


def read_structure(text: str) -> tuple[Group, ...]:
    """Raises ValueError with the reason."""
    found = [re.fullmatch(r"([23])\(([1-9]\d?)\)", word) for word in re.split("[xх×·*]", "".join(text.lower().split()))]
    groups = tuple(Group(int(match[1]), int(match[2])) for match in found if match)
    if len(groups) < len(found) or not FEWEST_GROUPS <= len(groups) <= MOST_GROUPS:
        raise ValueError(_("not a structural formula"))
    return groups


def read_drops(text: str) -> tuple[int, ...]:
    """Raises ValueError with the reason."""
    words = re.split(r"[\s,;]+", text.strip("[]() "))
    if not all(re.fullmatch("[0-9]", word) for word in words) or len(words) > MOST_STAGES:
        raise ValueError(_("not a list of drops"))
    return tuple(map(int, words))
