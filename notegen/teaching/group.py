"""A group of students, each with a variant."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import unknown_key
from notegen.inputs.settings import Layout, Title, read_settings
from notegen.inputs.text import as_it_looks
from notegen.inputs.variant import Variant
from notegen.methods.method import Method
from notegen.own.chapters import own_chapters
from notegen.own.method import method_of
from notegen.sources import with_number, with_overrides
from notegen.teaching import limits
from notegen.teaching.columns import NAME_PARTS, SERIAL, STUDENT, VARIANT, Column, Headings
from notegen.teaching.spreadsheets import Row, read_sheets

_TOTALS = {"разом", "всього", "усього", "середнє", "итого", "total"}


@dataclass(frozen=True)
class Student:
    row: int
    variant: Variant
    name: str = ""
    number: str = ""
    """Of the variant, as typed."""
    serial: str = ""

    @property
    def label(self) -> str:
        return self.name or (f"Варіант {self.number}" if self.number else f"№ {self.serial or self.row}")


@dataclass(frozen=True)
class Group:
    base: Variant
    """What every student's variant starts from."""
    students: tuple[Student, ...]
    warnings: tuple[str, ...] = ()

    def changed(self, overrides: Mapping[str, object]) -> Group:
        """With these keys set for every student, over their own cells."""
        students = (replace(each, variant=_with_cells(each.variant, overrides)) for each in self.students)
        return replace(self, base=with_overrides(self.base, overrides), students=tuple(students))


def method_for(base: Variant) -> Method:
    """With the givens of its own chapters. Raises InputError if the file that names it is at fault."""
    if base.mistakes:
        raise InputError(base.mistakes)
    return method_of(base, own_chapters(base))


def refuse_bad_overrides(base: Variant, overrides: Mapping[str, object]) -> None:
    """A mistake in what the whole group shares is told once, and not for every row."""
    read_settings(Title, base.title)
    read_settings(Layout, base.layout)
    method = method_for(base)
    headings = Headings(method)
    for key in overrides:
        if key in base.inputs and headings.column(key) is None:
            raise InputError([unknown_key(key, overrides[key], [given.key for given in method.givens])])


def whole_table(base: Variant) -> Group:
    """A nameless student for each numbered variant; for a method that has none, one with the file's own inputs."""
    numbers = range(1, method_for(base).variant_count + 1)
    students = tuple(Student(number, with_number(base, number), number=str(number)) for number in numbers)
    return Group(base, students or (Student(1, base),))


def read_group(content: bytes, name: str, base: Variant) -> Group:
    """Raises InputError for a fault of the whole file. A fault of one row stays in that student's variant."""
    method = method_for(base)
    headings = Headings(method)
    sheets = {title: _from_header(rows, headings) for title, rows in read_sheets(content, name).items()}
    tables = sorted((title for title in sheets if sheets[title]), key=lambda title: len(sheets[title]) == 1)
    if not tables:
        keys = ", ".join(["ПІБ", "Варіант", *(given.key for given in method.givens)])
        raise InputError([Mistake(name, _("has no header row; head the columns with some of: {keys}", keys=keys))])
    header, *rows = sheets[tables[0]]
    if len(rows) > limits.STUDENTS:
        raise InputError([Mistake(name, _("is over the limit of {limit} rows of students", limit=limits.STUDENTS))])

    columns = _columns(header, headings)
    rows = [row for row in rows if _is_student(row, columns, headings)]
    if not rows:
        raise InputError([Mistake(name, _("has no students under its header in row {row}", row=header.number))])
    _refuse_if_unassigned(name, columns, base, method)
    unread = (index for index in range(len(header.cells)) if index not in columns)
    extra = [header.cell(i) or f"#{i + 1}" for i in unread if header.cell(i) or any(row.cell(i) for row in rows)]
    warnings = [_("these columns are ignored: {columns}", columns=", ".join(dict.fromkeys(extra)))] if extra else []
    if others := ", ".join(tables[1:]):
        warnings.append(_("only the sheet {sheet} is read, and not: {others}", sheet=tables[0], others=others))
    return Group(base, tuple(_student(row, header, columns, base, method) for row in rows), tuple(warnings))


def _from_header(rows: list[Row], headings: Headings) -> list[Row]:
    """The header is the row with the most headings: a title above it may have one, such as «Група»."""
    counts = [len(set(map(headings.plain, row.cells)) - {None}) for row in rows[: limits.ROWS_ABOVE_HEADER + 1]]
    return rows[counts.index(max(counts)) :] if any(counts) else []


def _columns(header: Row, headings: Headings) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    mistakes: list[Mistake] = []
    for index, heading in enumerate(header.cells):
        is_serial = heading == "N" and index == 0 and headings.plain("N") != "N" and "n" in header.cells
        try:
            column = Column(SERIAL) if is_serial else headings.column(heading) if heading else None
        except InputError as error:
            mistakes += error.mistakes
            continue
        if column and column.key != SERIAL and any(column.key == other.key for other in columns.values()):
            mistakes.append(Mistake(heading, _("is a second column for {key}", key=column.key)))
        elif column:
            columns[index] = column
    if mistakes:
        raise InputError(mistakes)
    return columns


def _is_student(row: Row, columns: Mapping[int, Column], headings: Headings) -> bool:
    """Not a spare numbered line, a total, or the header again at the top of a page."""
    if next(filter(None, row.cells)).casefold().rstrip(":") in _TOTALS:
        return False
    filled = {index: column for index, column in columns.items() if column.key != SERIAL and row.cell(index)}
    repeated = sum(headings.plain(row.cell(index)) == column.key for index, column in filled.items())
    return bool(filled) and repeated < min(2, len(columns))


def _refuse_if_unassigned(name: str, columns: Mapping[int, Column], base: Variant, method: Method) -> None:
    keys = {VARIANT, *(given.key for given in method.givens)}
    if base.number is None and not base.inputs and method.givens and not any(c.key in keys for c in columns.values()):
        raise InputError([Mistake(name, _("has no column Варіант, and none for the givens"))])


def _student(row: Row, header: Row, columns: Mapping[int, Column], base: Variant, method: Method) -> Student:
    cells = {column.key: column.value(row.cell(index)) for index, column in columns.items() if row.cell(index)}
    number, serial = cells.pop(VARIANT, ""), cells.pop(SERIAL, "")
    surname, *others = (cells.pop(part, "") for part in NAME_PARTS)
    name = " ".join(filter(None, (surname, cells.pop(STUDENT, ""), *others)))
    cells |= {STUDENT: name} if name else {}

    variant = base
    if number and method.variant_count and not _has_every_given(cells, method):
        with suppress(InputError):
            number = str(method.variant_number(number))
        variant = replace(with_number(base, 1), number=number)
    elif number:
        # The number is then the teacher's own, and the method's table must add nothing to the row.
        variant = replace(base, number=None)
        if number.isdecimal() and any(given.key == VARIANT for given in method.givens):
            cells[VARIANT] = number
    if overflow := row.overflow(header):
        variant = replace(variant, mistakes=(Mistake(_("the row"), overflow),))
    return Student(row.number, _with_cells(variant, cells), name, number, serial)


def _has_every_given(cells: Mapping[str, str], method: Method) -> bool:
    stated = set(map(as_it_looks, cells))
    required = (given for given in method.givens if given.default is None and not given.optional)
    return all(stated & {as_it_looks(given.key), as_it_looks(given.instead_of)} for given in required)


def _with_cells(variant: Variant, cells: Mapping[str, object]) -> Variant:
    try:
        return with_overrides(variant, cells)
    except InputError as error:
        return replace(variant, mistakes=(*variant.mistakes, *error.mistakes))
