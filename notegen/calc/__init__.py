"""The calculation engine. It knows nothing of documents; a method imports what it needs from here."""

from notegen.calc.checks import Check
from notegen.calc.quantity import Curve, Kind, Quantity
from notegen.calc.remedies import Lower, Raise, StepDown, StepUp, Switch
from notegen.calc.scope import Scope
from notegen.calc.series import Series, down, nearest, up
from notegen.calc.sheet import Advised, Sheet
from notegen.calc.solution import Solution
from notegen.calc.tables import Reading, Row, Table
from notegen.inputs.domains import OneOf, Options, Positive, Range, Subset

__all__ = [
    "Advised",
    "Check",
    "Curve",
    "Kind",
    "Lower",
    "OneOf",
    "Options",
    "Positive",
    "Quantity",
    "Raise",
    "Range",
    "Reading",
    "Row",
    "Scope",
    "Series",
    "Sheet",
    "Solution",
    "StepDown",
    "StepUp",
    "Subset",
    "Switch",
    "Table",
    "down",
    "nearest",
    "up",
]
