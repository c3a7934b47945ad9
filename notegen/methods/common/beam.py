"""The formulas of a beam on two supports, A at x = 0 and B at the end of the span, in one plane.

Loads are given by the names of their quantities, and each function returns the text of a formula for a `Sheet`. A
reaction is positive against a positive force; a positive couple adds to the reaction at A.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Load:
    at: str
    force: str
    sign: int = 1
    couple: str = ""


def reaction_at_a(loads: Sequence[Load], span: str) -> str:
    forces = [(load.sign, f"{load.force}*({span} - {load.at})") for load in loads]
    return f"({signed_sum([*forces, *_couples(loads, 1)])})/{span}"


def reaction_at_b(loads: Sequence[Load], span: str) -> str:
    forces = [(load.sign, f"{load.force}*{load.at}") for load in loads]
    return f"({signed_sum([*forces, *_couples(loads, -1)])})/{span}"


def moment(at: str, reaction_a: str, loads_to_the_left: Sequence[Load]) -> str:
    """The bending moment at a section, from what lies between it and A."""
    forces = [(-load.sign, f"{load.force}*({at} - {load.at})") for load in loads_to_the_left]
    return signed_sum([(1, f"{reaction_a}*{at}"), *forces, *_couples(loads_to_the_left, -1)])


def signed_sum(terms: Iterable[tuple[int, str]]) -> str:
    return " ".join(f"{'+' if sign > 0 else '-'} {term}" for sign, term in terms).removeprefix("+ ")


def _couples(loads: Sequence[Load], sign: int) -> list[tuple[int, str]]:
    return [(sign, load.couple) for load in loads if load.couple]
