"""What the custom templates need besides the solution."""

from __future__ import annotations

from notegen.calc import Kind, Solution
from notegen.methods.presentation import Presentation


def facts(solution: Solution) -> dict[str, object]:
    return {"givens": [quantity for quantity in solution.values.values() if quantity.kind is Kind.GIVEN]}


PRESENTATION = Presentation({}, facts)
