"""Jinja for untrusted chapters: a short list of constructions and attributes, and a budget of work.

Jinja's own sandbox keeps a template from reaching Python. It does not keep one from running for ever or filling the
memory, so whatever could (joining strings, nesting lists, macros, whole-number powers) is left out or bounded here.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.runtime import LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment, safe_range
from jinja2.visitor import NodeTransformer

from notegen.calc import Check, Quantity
from notegen.document import phrases
from notegen.document.templating import Section, into_slot
from notegen.i18n import _
from notegen.inputs.settings import Title, keys_of
from notegen.own import limits

FILE_NAME = "<own chapter>"

_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.If, nodes.For, nodes.Assign),
    *(nodes.Const, nodes.Name, nodes.Getattr, nodes.Getitem, nodes.Call, nodes.Keyword, nodes.Filter, nodes.Test),
    *(nodes.List, nodes.Tuple, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.BinExpr, nodes.UnaryExpr),
)
_ATTRIBUTES: Mapping[type, Iterable[str]] = {
    Quantity: ("value", "name", "unit", "label", "pinned"),
    Check: ("ok", "name"),
    Title: [key.partition(".")[2] for key in keys_of(Title)],
    LoopContext: ("index", "index0", "first", "last", "length"),
}
_ARITHMETIC: Mapping[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": math.pow,
}


class Budget:
    """What the chapters of one note may still spend."""

    def __init__(self) -> None:
        self._left = {"steps": limits.TEMPLATE_STEPS, "items": limits.PRINTED_ITEMS, "text": limits.PRINTED_CHARACTERS}

    def spend(self, what: str, amount: int) -> None:
        self._left[what] -= amount
        if self._left[what] < 0:
            raise OverflowError(_("the template loops or prints past its limit"))

    def turns(self, items: Iterable[Any], weight: int) -> Iterator[Any]:
        for item in items:
            self.spend("steps", weight)
            yield item


def render(source: str, names: Mapping[str, Any], budget: Budget) -> str:
    """Raises whatever the template does; a traceback's frames in `FILE_NAME` give the line."""
    environment = _Sandbox(budget)
    tree = _Guard().visit(environment.parse(source, filename=FILE_NAME))
    code = environment.compile(tree.set_environment(environment), filename=FILE_NAME)
    template = jinja2.Template.from_code(environment, code, environment.make_globals(None))
    pieces = []
    for piece in template.generate({**names, "_turns": budget.turns, "_list": _shallow_list}):
        budget.spend("text", len(piece))
        pieces.append(piece)
    return "".join(pieces)


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset(_ARITHMETIC)

    def __init__(self, budget: Budget) -> None:
        @jinja2.pass_context
        def finalize(context: Any, printed: Any) -> Any:
            for part in _leaves(printed):
                budget.spend("items", 1)
                budget.spend("text", len(part) if isinstance(part, str) else 0)
            return into_slot(context, printed)

        options: dict[str, Any] = {"autoescape": True, "trim_blocks": True, "lstrip_blocks": True}
        super().__init__(undefined=jinja2.StrictUndefined, finalize=finalize, keep_trailing_newline=True, **options)
        self.globals = {"range": lambda *limits: safe_range(*map(int, map(_number, limits)))}
        self.filters = {"to": phrases.in_unit, "round": _rounded, "abs": lambda x: abs(_number(x)), "length": len}
        self.tests = {name: self.tests[name] for name in ("defined", "undefined")}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return any(isinstance(obj, kind) and attr in names for kind, names in _ATTRIBUTES.items())

    def getattr(self, obj: Any, attribute: str) -> Any:
        return obj[attribute] if isinstance(obj, Section) and attribute in obj else super().getattr(obj, attribute)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if not math.isfinite(result := _ARITHMETIC[operator](_number(left), _number(right))):
            raise OverflowError("math range error")
        return result


class _Guard(NodeTransformer):
    """Refuses what is not on the list, and puts loops and lists under the budget."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        is_private = isinstance(node, nodes.Name) and node.name.startswith("_")
        is_unbounded = getattr(node, "recursive", False) or getattr(node, "dyn_args", None)
        if not isinstance(node, _ALLOWED) or is_private or is_unbounded:
            what = node.name if isinstance(node, nodes.Name) else type(node).__name__.lower()
            raise jinja2.TemplateSyntaxError(_("{what} is not allowed in a chapter", what=what), node.lineno)
        node = super().generic_visit(node)
        if isinstance(node, nodes.For):
            assert isinstance(node.iter, nodes.Expr)
            node.iter = _call("_turns", node.lineno, node.iter, nodes.Const(sum(1 for _ in node.find_all(nodes.Node))))
        if isinstance(node, nodes.List) or (isinstance(node, nodes.Tuple) and node.ctx == "load"):
            return _call("_list", node.lineno, *node.items)
        return node


def _call(name: str, line: int, *arguments: nodes.Expr) -> nodes.Call:
    return nodes.Call(nodes.Name(name, "load", lineno=line), list(arguments), [], None, None, lineno=line)


def _shallow_list(*items: Any) -> tuple[Any, ...]:
    if next((count for count, _leaf in enumerate(_leaves(items)) if count >= limits.LIST_ITEMS), None):
        raise OverflowError(_("a list is over the limit of {limit} items", limit=limits.LIST_ITEMS))
    return items


def _leaves(value: Any) -> Iterator[Any]:
    """The value and, if it is a list, all that is in it."""
    yield value
    if isinstance(value, tuple | list):
        for part in value:
            yield from _leaves(part)


def _number(value: Any) -> float:
    if isinstance(value, jinja2.Undefined):
        str(value)  # raises the error that names it
    if not isinstance(value, Quantity | int | float):
        raise TypeError(_("only numbers take part in arithmetic"))
    return float(value.number if isinstance(value, Quantity) else value)


def _rounded(value: Any, places: int = 0) -> float:
    scale = 10 ** min(max(int(places), -12), 12)
    number = _number(value)
    return float(math.copysign(math.floor(abs(number) * scale + 0.5 + 1e-9) / scale, number))
