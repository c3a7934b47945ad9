import pytest

from notegen.methods.common import beam
from tests.support.sheets import sheet_with

LOADS = [beam.Load("x1", "F1", couple="C"), beam.Load("x2", "F2", sign=-1)]


@pytest.fixture
def sheet():
    s = sheet_with(L=10, x1=2, x2=6, F1=100, F2=50, C=200)
    s.step("A", beam.reaction_at_a(LOADS, "L"))
    s.step("B", beam.reaction_at_b(LOADS, "L"))
    return s


def test_reactions_by_hand(sheet):
    # A = (100·8 − 50·4 + 200)/10, B = (100·2 − 50·6 − 200)/10
    assert (sheet["A"], sheet["B"]) == (80, -30)


def test_the_moment_vanishes_at_the_far_support(sheet):
    assert sheet.evaluate(beam.moment("x2", "A", LOADS[:1])) == -30 * 4
    assert sheet.evaluate(beam.moment("L", "A", LOADS)) == 0
