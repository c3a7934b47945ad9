"""A student's marks, for the terminal."""

from __future__ import annotations

from collections import Counter

from rich.text import Text

from notegen.cli.reports import print_table
from notegen.i18n import _
from notegen.inputs.domains import Value
from notegen.inputs.numbers import plain
from notegen.teaching.marking import Mark, Marked, Marking


def print_marking(marking: Marking) -> None:
    words = {
        Mark.RIGHT: Text(_("right"), "green"),
        Mark.FOLLOWS: Text(_("follows"), "yellow"),
        Mark.WRONG: Text(_("wrong"), "bold red"),
    }
    rows = []
    for key, step in marking.steps.items():
        remark = _("own choice") if key in marking.pins else step.slip
        quantity = step.quantity
        rows.append(
            (key, words[step.mark], _text(step.answer), _text(quantity.value), quantity.unit, quantity.name, remark)
        )
    print_table((_("Key"), _("Mark"), _("Answer"), _("Expected"), _("Unit"), _("Name"), ""), rows)
    counts = Counter(step.mark for step in marking.steps.values())
    right, follows, wrong = (counts[mark] for mark in Mark)
    print(_("right: {right}; follows: {follows}; wrong: {wrong}", right=right, follows=follows, wrong=wrong))
    for key, step in marking.steps.items():
        if step.mark is Mark.WRONG:
            print(
                _("first wrong step: {key}", key=key) if key == marking.first_wrong else _("wrong step: {key}", key=key)
            )
            _explain(step)


def _explain(step: Marked) -> None:
    print(" ", _("correct: {line}", line=step.substitution))
    if step.from_their_numbers:
        print(" ", _("from the student's numbers: {line}", line=step.from_their_numbers))
    if step.slip:
        print(" ", _("likely slip: {slip}", slip=step.slip))


def _text(value: Value) -> str:
    return " ".join(value) if isinstance(value, tuple) else value if isinstance(value, str) else plain(value)
