"""The form that a student fills in."""

from __future__ import annotations

from notegen.calc.quantity import Kind
from notegen.design import Design
from notegen.teaching.results import Label
from notegen.teaching.workbooks import Book, Styled

_COLUMNS = (("Ключ (key)", 22), ("Величина", 46), ("Позначення", 12), ("Значення (value)", 17), ("Одиниця", 13))


def blank_form(design: Design) -> bytes:
    """Every step that is the student's to work out or choose."""
    about = ("Бланк відповідей", design.title.student, design.number and f"варіант {design.number}")
    book = Book(", ".join(str(part) for part in about if part))
    table = book.sheet("Відповіді", _COLUMNS, frozen=0, portrait=True)
    for quantity in design.solution.values.values():
        if quantity.kind not in (Kind.GIVEN, Kind.CONSTANT) and not quantity.pinned:
            key, name, symbol, unit = Label.of(quantity)
            table.add([Styled(key, "text"), Styled(name, "text"), Styled(symbol), Styled(None, "blank"), Styled(unit)])
    return book.save()
