"""The key as a document: one page a student."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from notegen.files import sealed
from notegen.methods import SUBJECTS
from notegen.notation.numbers import mantissa_and_power
from notegen.notation.symbols import parse_symbol
from notegen.render.docx.container import Container
from notegen.render.docx.xml import Xml, root, tag, w
from notegen.teaching.results import Cell, Label, Result

if TYPE_CHECKING:
    from notegen.teaching.answers import Key
    from notegen.teaching.group import Student

_WIDTHS = (4500, 1150, 1750, 1150, 1650)
"""In twentieths of a point, as all lengths here."""
_HEADINGS = ("Величина", "Позначення", "Значення", "Одиниця", "Ключ")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_MOST_FAILURES = 6


def key_document(key: Key) -> bytes:
    subject, headlines = SUBJECTS.get(key.method.name, "").partition(":")[0], key.headlines
    pages = [part for student, result in key.rows for part in _page(student, result, subject, headlines)]
    margins = w("pgMar", top=850, right=700, bottom=850, left=1000, header=400, footer=400, gutter=0)
    body = w("body", *pages, w("sectPr", w("pgSz", w=11906, h=16838), margins))
    container = Container()
    container.describe("Ключ відповідей", "")
    mode = w("compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
    settings = root("w:settings", w("compat", mode))
    return sealed(container.save(root("w:document", body), _styles(), root("w:numbering"), settings))


def _styles() -> Xml:
    face = "Times New Roman"
    fonts = w("rFonts", ascii=face, hAnsi=face, cs=face)
    text = w("rPr", fonts, w("sz", val=20), w("lang", val="uk-UA"))
    heading = (
        w("pPr", w("keepNext"), w("pageBreakBefore"), w("outlineLvl", val=0)),
        w("rPr", fonts, w("b"), w("sz", val=28)),
    )
    return root(
        "w:styles",
        w("docDefaults", w("rPrDefault", text)),
        w("style", w("name", val="Normal"), type="paragraph", default=1, styleId="Normal"),
        w("style", w("name", val="heading 1"), *heading, type="paragraph", styleId="Heading1"),
    )


def _page(student: Student, result: Result, subject: str, headlines: Sequence[str]) -> list[Xml]:
    group = student.variant.title.get("group")
    about = ("Ключ відповідей", subject, group and f"група {group}", student.number and f"варіант {student.number}")
    page = [
        w("p", w("pPr", w("pStyle", val="Heading1")), _run(student.label)),
        w("p", _run(" · ".join(str(part) for part in about if part))),
    ]
    values = result.by_key()
    givens = [key for key in result.givens if key != "variant"]
    for title, keys in (("Вихідні дані", givens), ("Результати", [key for key in headlines if key not in givens])):
        if rows := [values[key] for key in keys if key in values]:
            page += [_caption(title), _table(rows)]
    remarks = [f"{label.name} ({label.key}): {result.checks[label].relation}" for label in result.failed]
    if len(remarks) > _MOST_FAILURES:
        remarks[_MOST_FAILURES:] = ["інші: " + ", ".join(label.key for label in result.failed[_MOST_FAILURES:])]
    remarks += [f"Рядок {student.row}: {mistake}" for mistake in result.mistakes]
    return [*page, _caption(f"Висновок: {result.verdict}"), *(w("p", _run(remark)) for remark in remarks)]


def _caption(text: str) -> Xml:
    return w("p", w("pPr", w("spacing", before=160, after=60)), _run(text, w("b"), w("sz", val=22)))


def _table(rows: Sequence[tuple[Label, Cell]]) -> Xml:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    properties = w(
        "tblPr",
        w("tblW", w=sum(_WIDTHS), type="dxa"),
        w("tblBorders", *(w(side, val="single", sz=4, color="808080") for side in sides)),
        w("tblLayout", type="fixed"),
        w("tblCellMar", w("left", w=60, type="dxa"), w("right", w=60, type="dxa")),
    )
    grid = w("tblGrid", *(w("gridCol", w=width) for width in _WIDTHS))
    header = _row([[_run(heading, w("b"), w("sz", val=18))] for heading in _HEADINGS])
    return w("tbl", properties, grid, header, *(_row(_cells(label, value)) for label, value in rows))


def _cells(label: Label, value: Cell) -> list[list[Xml]]:
    symbol = parse_symbol(label.symbol)
    scripts = {"superscript": symbol.upper_index, "subscript": symbol.index}
    notation = [_run(symbol.base), *(_run(text, w("vertAlign", val=place)) for place, text in scripts.items() if text)]
    return [[_run(label.name)], notation, [_run(_text(value))], [_run(label.unit)], [_run(label.key, w("sz", val=16))]]


def _row(cells: Sequence[Sequence[Xml]]) -> Xml:
    return w("tr", *(_cell(index, runs) for index, runs in enumerate(cells)))


def _cell(index: int, runs: Sequence[Xml]) -> Xml:
    paragraph = w("p", w("pPr", w("jc", val="center" if 0 < index < len(_WIDTHS) - 1 else "left")), *runs)
    return w("tc", w("tcPr", w("tcW", w=_WIDTHS[index], type="dxa"), w("vAlign", val="center")), paragraph)


def _run(text: str, *properties: Xml) -> Xml:
    return w("r", w("rPr", *properties), tag("w:t", text, xml__space="preserve"))


def _text(value: Cell) -> str:
    if isinstance(value, str):
        return value
    mantissa, power = mantissa_and_power(value)
    return f"{mantissa}·10{str(power).translate(_SUPERSCRIPTS)}" if power else mantissa
