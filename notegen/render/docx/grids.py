"""The skeleton of a Word table with fixed columns."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from notegen.render.docx.xml import Child, Xml, twips, w


class Grid:
    def __init__(self, widths: Sequence[float]) -> None:
        # Rounding the positions, not the widths, keeps the last line where it belongs.
        self._edges = [twips(edge) for edge in accumulate(widths, initial=0)]

    def table(self, rows: Child, style: str = "TableNormal", indent: float = 0) -> Xml:
        properties = w(
            "tblPr",
            w("tblStyle", val=style),
            w("tblW", w=self._edges[-1], type="dxa"),
            w("tblInd", w=twips(indent), type="dxa"),
            w("tblLayout", type="fixed"),
        )
        columns = [w("gridCol", w=right - left) for left, right in pairwise(self._edges)]
        return w("tbl", properties, w("tblGrid", columns), rows)

    def row(
        self, cells: Child, height: float, *, exact: bool = False, repeated: bool = False, whole: bool = True
    ) -> Xml:
        size = w("trHeight", val=twips(height), hRule="exact" if exact else "atLeast")
        return w("tr", w("trPr", w("cantSplit") if whole else None, size, w("tblHeader") if repeated else None), cells)

    def cell(self, column: int, paragraphs: Child, span: int = 1, properties: Child = None) -> Xml:
        width = w("tcW", w=self._edges[column + span] - self._edges[column], type="dxa")
        spanned = w("gridSpan", val=span) if span > 1 else None
        return w("tc", w("tcPr", width, spanned, properties, w("vAlign", val="center")), paragraphs)
