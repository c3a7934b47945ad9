"""Math as Word's native equations, written in the forms that LibreOffice also reads."""

from __future__ import annotations

from functools import lru_cache
from typing import assert_never

from notegen.document.math import nodes
from notegen.document.math.nodes import Node, Row
from notegen.render.docx.xml import Xml, join, m, tag, w

_ZERO_WIDTH = "\u200b"
_MATH_FONT = w("rPr", w("rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))


class EquationWriter:
    def __init__(self, text_font: str) -> None:
        self._upright = join(m("rPr", m("nor")), w("rPr", w("rFonts", ascii=text_font, hAnsi=text_font, cs=text_font)))
        self._script = lru_cache(maxsize=256)(self._write_script)  # most are symbols, and recur within a few lines

    def inline(self, row: Row) -> Xml:
        return m("oMath", self._line(row))

    def display(self, row: Row) -> Xml:
        return m("oMathPara", self.inline(row))

    def _line(self, row: Row) -> Xml:
        """LibreOffice wants an operand on each side of a sign, even at a line's end."""
        nothing = (nodes.Words(_ZERO_WIDTH),)
        opens = isinstance(row[0], nodes.Sign) and row[0] != nodes.NEGATION
        closes = isinstance(row[-1], nodes.Sign)
        return self._row((*(nothing if opens else ()), *row, *(nothing if closes else ())))

    def _centred(self, row: Row) -> Xml:
        """LibreOffice pushes a numerator or a stacked line to the left if it starts with upright text."""
        written = self._line(row)
        first_run = written[written.index("<m:r>") :]
        return join(_plain(_ZERO_WIDTH), written) if first_run.startswith(f"<m:r>{self._upright}") else written

    def _row(self, row: Row) -> Xml:
        return Xml("".join(map(self._node, row)))

    def _node(self, node: Node) -> Xml:
        match node:
            case nodes.Letters() | nodes.Digits() | nodes.Sign():
                return _plain(node.text)
            case nodes.Words():
                return m("r", self._upright, tag("m:t", node.text, xml__space="preserve"))
            case nodes.Fraction():
                return m("f", m("num", self._centred(node.numerator)), m("den", self._centred(node.denominator)))
            case nodes.Script():
                return self._script(node)
            case nodes.Radical():
                hidden = None if node.degree else m("radPr", m("degHide", val=1))
                return m("rad", hidden, m("deg", self._row(node.degree)), m("e", self._row(node.body)))
            case nodes.Fence():
                brackets = m("dPr", m("begChr", val=node.brackets[0]), m("endChr", val=node.brackets[1]))
                return m("d", None if node.brackets == "()" else brackets, m("e", self._row(node.body)))
            case nodes.Application():
                return m("func", m("fName", self._row(node.name)), m("e", self._row(node.body)))
            case nodes.BigSum():
                sign = m("naryPr", m("chr", val=node.sign), m("limLoc", val="undOvr"))
                limits = m("sub", self._row(node.lower)), m("sup", self._row(node.upper))
                return m("nary", sign, limits, m("e", self._row(node.body)))
            case nodes.Stack():
                return m("eqArr", [m("e", self._centred(line)) for line in node.lines])
        assert_never(node)

    def _write_script(self, node: nodes.Script) -> Xml:
        kind = "sSubSup" if node.lower and node.upper else "sSub" if node.lower else "sSup"
        scripts = [m(name, self._row(row)) for name, row in (("sub", node.lower), ("sup", node.upper)) if row]
        return m(kind, m("e", self._row(node.base)), scripts)


@lru_cache(maxsize=4096)
def _plain(text: str) -> Xml:
    return m("r", _MATH_FONT, tag("m:t", text, xml__space="preserve" if text == _ZERO_WIDTH else None))
