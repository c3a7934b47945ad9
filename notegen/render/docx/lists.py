"""Word's automatic numbering: of headings, of lists with dashes and of lists with numbers."""

from __future__ import annotations

from notegen.render.docx.xml import Xml, root, twips, w

HEADINGS, DASHES, _COUNTED = 1, 2, 3
LEVELS = 3
NESTING_INDENT = 7.5


class Lists:
    def __init__(self, indent: float) -> None:
        self._indent = indent
        self._counted = 0
        self._open: dict[int, int] = {}

    def numbering_of(self, depth: int, ordinal: int | None) -> Xml:
        """A list item's `numPr`. Each counted list gets a numbering of its own, which starts at 1."""
        if ordinal == 1:
            self._open[depth] = _COUNTED + self._counted
            self._counted += 1
        number = DASHES if ordinal is None else self._open[depth]
        return w("numPr", w("ilvl", val=min(depth, LEVELS - 1)), w("numId", val=number))

    def part(self) -> Xml:
        levels = range(LEVELS)
        headings = [
            _level(level, "decimal", ".".join(f"%{n + 1}" for n in range(level + 1)), style=f"Heading{level + 1}")
            for level in levels
        ]
        dashes = [_level(level, "bullet", "–", self._item_indent(level)) for level in levels]
        counted = [_level(level, "decimal", f"%{level + 1})", self._item_indent(level)) for level in levels]
        definitions = [
            w("abstractNum", w("multiLevelType", val="multilevel"), defined, abstractNumId=number)
            for number, defined in ((HEADINGS, headings), (DASHES, dashes), (_COUNTED, counted))
        ]
        restarts = [w("lvlOverride", w("startOverride", val=1), ilvl=level) for level in levels]
        instances = [w("num", w("abstractNumId", val=number), numId=number) for number in (HEADINGS, DASHES)]
        instances += [
            w("num", w("abstractNumId", val=_COUNTED), restarts, numId=_COUNTED + n) for n in range(self._counted)
        ]
        return root("w:numbering", definitions, instances)

    def _item_indent(self, level: int) -> Xml:
        return w("pPr", w("ind", left=twips(NESTING_INDENT * level), firstLine=twips(self._indent)))


def _level(level: int, form: str, text: str, indent: Xml | None = None, style: str = "") -> Xml:
    return w(
        "lvl",
        w("start", val=1),
        w("numFmt", val=form),
        w("pStyle", val=style) if style else None,
        w("suff", val="space"),
        w("lvlText", val=text),
        w("lvlJc", val="left"),
        indent,
        ilvl=level,
    )
