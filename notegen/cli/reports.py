"""Tables for the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from notegen.calc import Kind, Quantity, Solution
from notegen.i18n import _
from notegen.inputs.numbers import plain
from notegen.methods.method import Method
from notegen.methods.solving import catalogue

_PIPE_WIDTH = 200


def print_methods(subjects: Mapping[str, str]) -> None:
    print_table((_("Method"), _("Subject")), subjects.items())


def print_inputs(method: Method) -> None:
    print(_("{method}: numbered variants 1 to {count}", method=method.name, count=method.variant_count))
    givens = [
        (given.key, given.name, given.allowed.describe(given.unit), _("optional") if given.may_be_omitted else "")
        for given in method.givens
    ]
    print_table((_("Given"), _("Name"), _("Allowed"), ""), givens)
    choices = [(key, met[0].name, _allowed(met)) for key, met in catalogue(method).items() if _allowed(met)]
    print_table((_("Choice"), _("Name"), _("Allowed")), choices)


def print_solution(solution: Solution) -> None:
    values = [(key, _value(q), q.unit, q.name, _remark(q)) for key, q in solution.values.items()]
    print_table((_("Key"), _("Value"), _("Unit"), _("Name"), ""), values)
    checks = [
        (
            key,
            Text(_("ok"), "green") if check.ok else Text(_("FAILS"), "bold red"),
            check.relation,
            f"умова {check.name}",
        )
        for key, check in solution.checks.items()
    ]
    print_table((_("Check"), _("Verdict"), _("Relation"), _("Name")), checks)


def _allowed(met: Sequence[Quantity]) -> str:
    """A choice may allow one range in one kind of design, and another in another."""
    return _(" or ").join(dict.fromkeys(q.allowed.describe(q.unit) for q in met if q.allowed and q.kind is Kind.CHOICE))


def _value(quantity: Quantity) -> str:
    value = quantity.value
    return " ".join(value) if isinstance(value, tuple) else value if isinstance(value, str) else plain(value)


def _remark(quantity: Quantity) -> str:
    return (
        _("pinned")
        if quantity.pinned
        else _("moved for {check}", check=quantity.move.check_key)
        if quantity.move
        else ""
    )


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str | Text]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for index, heading in enumerate(headings):
        table.add_column(heading, no_wrap=index == 0, overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell) if isinstance(cell, str) else cell for cell in row))
    console = Console()
    if not console.is_terminal:
        console.width = _PIPE_WIDTH
    console.print(table)
