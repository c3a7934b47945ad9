"""Math as MathML Core, or as styled text where one line will do."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise
from typing import assert_never

from markupsafe import Markup

from notegen.document.math import nodes
from notegen.document.math.breaking import break_lines
from notegen.document.math.nodes import Node, Row
from notegen.document.runs import Run, linear_runs
from notegen.render.html.tags import join, tag

_LINE_WIDTH = 30
"""In ems: what the text column leaves beside a formula's number."""
# Most of a note is the same after an edit, so its math is written once.
_ROWS_KEPT = 4096


@lru_cache(maxsize=_ROWS_KEPT)
def inline_math(row: Row) -> Markup:
    runs = linear_runs(row)
    return tag("math", _row(row)) if runs is None else join(map(_run, runs))


@lru_cache(maxsize=_ROWS_KEPT)
def display_math(row: Row) -> Markup:
    return join(tag("div", *_links(line), class_="line") for line in break_lines(row, _LINE_WIDTH))


def _links(line: Row) -> list[Markup]:
    """Browsers never break MathML, so each link of a chain is apart, for a narrow screen to wrap."""
    inner = (index for index in range(1, len(line) - 1) if line[index] == nodes.EQUALS)
    return [tag("math", _row(line[start:stop]), displaystyle="true") for start, stop in pairwise([0, *inner, None])]


def _run(run: Run) -> str:
    text = tag("i", run.text) if run.italic else run.text
    return text if run.position == "baseline" else tag("sub" if run.position == "subscript" else "sup", text)


def _row(row: Row) -> Markup:
    return tag("mrow", *map(_node, row))


@lru_cache(maxsize=_ROWS_KEPT)
def _node(node: Node) -> Markup:
    match node:
        case nodes.Letters():  # only a lone letter is set in italics
            return join(tag("mtext" if letter == "′" else "mi", letter) for letter in node.text)
        case nodes.Digits():
            return tag("mn", node.text)
        case nodes.Words():
            return tag("mtext", node.text.replace(" ", "\N{NO-BREAK SPACE}"))
        case nodes.Sign():
            return tag("mo", node.text, form="prefix" if node == nodes.NEGATION else "infix")
        case nodes.Fraction():
            return tag("mfrac", _row(node.numerator), _row(node.denominator))
        case nodes.Script():
            kind = "msubsup" if node.lower and node.upper else "msub" if node.lower else "msup"
            return tag(kind, _row(node.base), *(_row(script) for script in (node.lower, node.upper) if script))
        case nodes.Radical():
            return tag("mroot", _row(node.body), _row(node.degree)) if node.degree else tag("msqrt", _row(node.body))
        case nodes.Fence():
            return tag("mrow", tag("mo", node.brackets[0]), _row(node.body), tag("mo", node.brackets[1]))
        case nodes.Application():
            gap = "" if isinstance(node.body[0], nodes.Fence) else tag("mspace", width="0.17em")
            return tag("mrow", _row(node.name), gap, _row(node.body))
        case nodes.BigSum():
            sign = tag("munderover", tag("mo", node.sign), _row(node.lower), _row(node.upper))
            return tag("mrow", sign, _row(node.body))
        case nodes.Stack():
            return tag("mtable", *(tag("mtr", tag("mtd", _row(line))) for line in node.lines))
    assert_never(node)
