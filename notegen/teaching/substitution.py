"""A step's calculation as one line of plain text."""

from __future__ import annotations

from notegen.calc.quantity import Quantity
from notegen.document.math import nodes
from notegen.document.math.nodes import Node, Row
from notegen.document.math.statements import calculation, equality, value_of
from notegen.notation.numbers import NBSP

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def substitution(quantity: Quantity) -> str:
    """`R = S/2 = 0,26/2 = 0,13 м`"""
    if isinstance(quantity.value, str | tuple):
        return quantity.label
    if quantity.formula is None or quantity.pinned:
        return _text(equality(quantity))
    line = _text(calculation(quantity, with_formula=True))
    return f"{line} → {_text(value_of(quantity))}" if quantity.is_rounded else line


def _text(row: Row) -> str:
    pieces = []
    for before, node, after in zip((None, *row), row, (*row[1:], None), strict=False):
        is_factor = isinstance(node, nodes.Fraction) and not (_parts_terms(before) and _parts_terms(after))
        is_juxtaposed = before and not isinstance(before, nodes.Sign) and _is_factor(before) and _is_factor(node)
        pieces.append("·" * bool(is_juxtaposed) + (f"({_node(node)})" if is_factor else _node(node)))
    return "".join(pieces).replace(NBSP, " ")


def _parts_terms(node: Node | None) -> bool:
    return node is None or (isinstance(node, nodes.Sign) and node.text != "·")


def _is_factor(node: Node) -> bool:
    """Factors that a typeset formula sets side by side would run together in plain text."""
    if isinstance(node, nodes.Script):
        return bool(node.lower) or _is_factor(node.base[0])
    return not isinstance(node, nodes.Sign | nodes.Words | nodes.Digits)


def _node(node: Node) -> str:
    match node:
        case nodes.Sign():
            return f" {node.text} " if node.infix and node.text != "·" else node.text
        case nodes.Fraction():
            return f"{_grouped(node.numerator)}/{_grouped(node.denominator)}"
        case nodes.Script():
            index = "".join(map(_node, node.lower))
            return _text(node.base) + (index and f"_{index}") + _power(node.upper)
        case nodes.Radical():
            return f"({_text(node.body)})^(1/{_text(node.degree)})" if node.degree else f"√({_text(node.body)})"
        case nodes.Fence():
            return node.brackets[0] + _text(node.body) + node.brackets[1]
        case nodes.Application():
            is_fenced = len(node.body) == 1 and isinstance(node.body[0], nodes.Fence)
            return _text(node.name) + (_text(node.body) if is_fenced else f"({_text(node.body).strip()})")
        case nodes.BigSum():
            return f"{node.sign}[{_text(node.lower)}…{_text(node.upper)}] {_text(node.body)}"
        case nodes.Stack():
            return "".join(map(_text, node.lines))
    return node.text


def _grouped(row: Row) -> str:
    return _text(row) if len(row) == 1 and not isinstance(row[0], nodes.Fraction) else f"({_text(row)})"


def _power(row: Row) -> str:
    text = _text(row)
    return text.translate(_RAISED) if not text or text.lstrip("−").isdecimal() else f"^{_grouped(row)}"
