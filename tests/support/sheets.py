"""Small calculations for tests."""

from lxml import etree

from notegen.calc import Sheet, Solution
from notegen.calc.ledger import Ledger
from notegen.calc.solver import settle
from notegen.document.math import statements
from notegen.document.math.breaking import break_lines
from notegen.errors import InputError
from notegen.render.docx.omml import EquationWriter
from notegen.render.docx.xml import root
from tests.support.omml import equations


def sheet_with(degrees=(), **values):
    sheet = Sheet(Ledger())
    for key, value in values.items():
        sheet.constant(key, value, unit="°" if key in degrees else "")
    return sheet


def settled(chapter, **pins):
    ledger = settle([chapter], Ledger(pins=pins))
    if ledger.mistakes:
        raise InputError(ledger.mistakes)
    return Solution(ledger)


def written(row, width=1000):
    """A row of math as its written OMML reads."""
    writer = EquationWriter("Times New Roman")
    (equation,) = equations(etree.fromstring(root("w:p", map(writer.display, break_lines(row, width)))))
    return equation


def printed(quantity, width=1000):
    return written(statements.calculation(quantity, with_formula=True), width)
