"""The functions and filters that a template may use."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from notegen.calc.checks import Check, Comparison
from notegen.calc.formula import Operand
from notegen.calc.quantity import Curve, Quantity
from notegen.document import phrases
from notegen.document.blocks import Contents, Equation, HeadingKind
from notegen.document.inlines import Content, Inline, Math, PageCount, Reference, Text, source_label
from notegen.document.math import statements
from notegen.document.math.atoms import number_row, symbol_row, with_unit
from notegen.document.math.nodes import Row, Words
from notegen.document.math.printer import substituted, symbolic
from notegen.document.patterns import patterns
from notegen.document.runs import plain_text
from notegen.document.slots import Derivation, Mark
from notegen.document.typography import glue
from notegen.notation.numbers import NBSP, plural

_ALPHABET = " -’абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"


def formula(*entries: Operand, end: str = ".", legend: bool = True) -> Derivation:
    """Each formula in symbols, a legend for what is new in them, then each with its numbers and result."""
    return Derivation(entries, end, legend)


def substitution(*quantities: Quantity, end: str = ".") -> tuple[Equation, ...]:
    """Only the numbers and the result, for a formula that the note has already given."""
    return listed([statements.calculation(quantity, with_formula=False) for quantity in quantities], end)


def inequality(check: Check, end: str = ".") -> tuple[Equation, ...]:
    """The true relation between a check's numbers."""
    return listed([statements.inequality(comparison) for comparison in check.comparisons], end)


def listed(rows: Sequence[Row], end: str) -> tuple[Equation, ...]:
    """Consecutive equations take commas."""
    endings = [*[","] * (len(rows) - 1), end]
    return tuple(Equation((*row, Words(ending)) if ending else row) for row, ending in zip(rows, endings, strict=True))


def ref(target: Operand | str) -> Content:
    """The number of a formula, in brackets, or of the figure, table or heading with this label."""
    return (Reference(target),) if isinstance(target, str) else refs(target)[0]


def refs(*entries: Operand) -> list[Content]:
    """The numbers, in brackets, of the formulas that `formula` prints or cites for these results."""
    return [(Text("("), Reference(pattern.label), Text(")")) for pattern in patterns(entries)]


def cite(*sources: str) -> Content:
    """`[1, 2]`. The list of sources holds those cited, in the order of first citation."""
    numbers: list[Inline] = [item for key in sources for item in (Text(f",{NBSP}"), Reference(source_label(key)))]
    return (Text("["), *numbers[1:], Text("]"))


def tabulate(points: Any, curves: Sequence[Curve], places: int) -> list[tuple[Content, ...]]:
    """The rows of a table: each point, then the curves there to so many decimals."""
    columns = [along(curve, points, places) for curve in curves]
    return list(zip([phrases.number(float(point)) for point in points], *columns, strict=True))


def along(curve: Curve, points: Any, places: int) -> list[Content]:
    """A row of a table: the curve at each point, to so many decimals."""
    return [phrases.number(float(value), places) for value in curve(points)]


def uncapitalised(content: Content) -> Content:
    first, *rest = content or (Text(""),)
    return (replace(first, text=_lowered(first.text)), *rest) if isinstance(first, Text) else content


def _lowered(text: str) -> str:
    """A heading typed in capitals is lowered whole."""
    return text.lower() if text.isupper() else text[:1].lower() + text[1:]


def outcome(comparison: Comparison) -> Content:
    """The symbol that a comparison tests, and its value."""
    subject = comparison.subject
    return (Math(symbolic(subject.formula)), Text(" = "), Math(with_unit(number_row(subject.value), comparison.unit)))


def alphabetical(words: Iterable[str]) -> list[str]:
    return sorted(words, key=lambda word: [(_ALPHABET.find(letter), letter) for letter in word.lower()])


GLOBALS: dict[str, Any] = {
    "formula": formula,
    "substitution": substitution,
    "inequality": inequality,
    "ref": ref,
    "refs": refs,
    "cite": cite,
    "tabulate": tabulate,
    "along": along,
    "eq": phrases.equality,
    "sym": phrases.symbol,
    "math": lambda notation: (Math(symbol_row(notation)),),
    "num": phrases.number,
    "name": phrases.name,
    "unit": phrases.unit,
    "limits": phrases.limits,
    "proportion": phrases.proportion,
    "in_symbols": lambda entry: (Math(symbolic(statements.formula_of(entry))),),
    "in_numbers": lambda entry: (Math(substituted(statements.formula_of(entry))),),
    "outcome": outcome,
    "requirement": lambda comparison: (Math(statements.requirement(comparison)),),
    "plural": plural,
    "blank": lambda width: "_" * width,
    "anchor": lambda label: Mark("label", label),
    "role": lambda role: Mark("role", role),
    "appendix": lambda remark="": (Mark("kind", HeadingKind.APPENDIX), Mark("remark", remark)),
    "unnumbered": Mark("kind", HeadingKind.UNNUMBERED),
    "front_sheet": Mark("kind", HeadingKind.FRONT),
    "contents": Contents(),
    "page_count": PageCount(),
}
FILTERS: dict[str, Callable[..., Any]] = {
    "to": phrases.in_unit,
    "by_default": phrases.by_default,
    "alphabetical": alphabetical,
    "plain": plain_text,
    "glued": glue,
    "uncapitalised": uncapitalised,
    "lookup": lambda key, mapping: mapping[key],
}
