"""The key as a workbook: a summary, every value, every check, and the remarks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from notegen.methods import SUBJECTS
from notegen.teaching.results import Cell, Label, Result
from notegen.teaching.workbooks import Book, Styled

if TYPE_CHECKING:
    from notegen.teaching.answers import Key

_NARROWEST, _WIDEST = 11, 26


def key_workbook(key: Key) -> bytes:
    subject = SUBJECTS.get(key.method.name, "").partition(":")[0]
    book = Book(f"Ключ відповідей: {subject}" if subject else "Ключ відповідей")
    _summary(book, key)
    _values(book, key)
    if any(result.checks for result in key.results):
        _checks(book, key)
    if remarks := [*key.problems, *key.warnings]:
        table = book.sheet("Зауваження", [("Зауваження", 140)], frozen=0)
        for remark in remarks:
            table.add([Styled(remark, "text")])
    return book.save()


def _summary(book: Book, key: Key) -> None:
    givens = [each for each in _merged([result.givens for result in key.results]) if each != "variant"]
    keys = [*givens, *(each for each in key.headlines if each not in givens)]
    rows = [{label.key: (label, cell) for label, cell in r.values.items() if label.key in keys} for r in key.results]
    declared = {given.key: given.name for given in key.method.givens}
    headings = {each: _shared_label([row[each][0] for row in rows if each in row], declared) for each in keys}
    columns = [_column(headings[each], [row[each][1] for row in rows if each in row]) for each in keys]
    who = [("ПІБ", 24), ("Варіант", 9), ("Група", 10), ("Висновок", 21)]
    table = book.sheet("Зведення", [*who, *columns], frozen=2)
    for (student, result), row in zip(key.rows, rows, strict=True):
        cells = [
            Styled(student.label, "text"),
            Styled(int(student.number) if student.number.isdecimal() and len(student.number) < 9 else student.number),
            Styled(str(student.variant.title.get("group", ""))),
            Styled(result.verdict, "failed" if result.failed or not result.values else "value"),
        ]
        for each, heading in headings.items():
            label, value = row.get(each, (heading, None))
            cells.append(Styled(value, "given" if each in givens else "value", "" if heading.unit else label.unit))
        table.add(cells)


def _shared_label(labels: Sequence[Label], declared: dict[str, str]) -> Label:
    """One heading for a key whose name or unit may differ by student, as a speed does from a feed."""
    key = labels[0].key
    _keys, names, symbols, units = (list(dict.fromkeys(parts)) for parts in zip(*labels, strict=True))
    name = names[0] if len(names) == 1 else declared.get(key) or " / ".join(names)
    return Label(key, name, " / ".join(symbols), units[0] if len(units) == 1 else "")


def _column(label: Label, values: Iterable[Cell]) -> tuple[str, float]:
    notation = ", ".join(filter(None, (label.symbol, label.unit)))
    heading = "\n".join(filter(None, (_capitalised(label.name), notation, label.key if "." in label.key else "")))
    longest_word = max(map(len, heading.split() or [""]))
    return heading or label.key, _width([*values, "_" * longest_word])


def _values(book: Book, key: Key) -> None:
    solved = _solved(key)
    students = [(name, _width(name.split(), 14)) for name, result in solved]
    about = [("Ключ", 24), ("Величина", 44), ("Позначення", 12), ("Одиниця", 12)]
    table = book.sheet("Значення", [*about, *students], frozen=len(about))
    for label in _labels([list(result.values) for _name, result in solved]):
        described = [Styled(label.key, "text"), Styled(label.name, "text"), Styled(label.symbol), Styled(label.unit)]
        table.add([*described, *(Styled(result.values.get(label)) for _name, result in solved)])


def _checks(book: Book, key: Key) -> None:
    solved = _solved(key)
    table = book.sheet("Перевірки", [("Ключ", 24), ("Умова", 44), *((name, 26) for name, _result in solved)], frozen=2)
    for label in _labels([list(result.checks) for _name, result in solved]):
        row = [Styled(label.key, "text"), Styled(label.name, "text")]
        for _name, result in solved:
            if (verdict := result.checks.get(label)) is None:
                row.append(Styled(None))
            else:
                row.append(
                    Styled(verdict.relation) if verdict.ok else Styled(f"НЕ ВИКОНАНО: {verdict.relation}", "failed")
                )
        table.add(row)


def _solved(key: Key) -> list[tuple[str, Result]]:
    """Each with a heading that tells namesakes apart."""
    return [
        (f"{each.name}\nваріант {each.number}" if each.name and each.number else each.label, result)
        for each, result in key.rows
        if result.values
    ]


def _labels(orders: Sequence[Sequence[Label]]) -> list[Label]:
    """In the order of calculation, with the labels of one key together."""
    places = {key: place for place, key in enumerate(_merged([[label.key for label in order] for order in orders]))}
    return sorted(dict.fromkeys(label for order in orders for label in order), key=lambda label: places[label.key])


def _merged(orders: Sequence[Sequence[str]]) -> list[str]:
    """Every key once. One that only later designs have comes after the key that it follows there."""
    merged: list[str] = []
    for order in dict.fromkeys(map(tuple, orders)):
        known = set(merged)
        for place, key in enumerate(order):
            if key not in known:
                merged.insert(merged.index(order[place - 1]) + 1 if place else 0, key)
    return merged


def _width(values: Iterable[Cell], least: int = _NARROWEST) -> float:
    return min(max([least, *(len(value) + 1 for value in values if isinstance(value, str))]), _WIDEST)


def _capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]
