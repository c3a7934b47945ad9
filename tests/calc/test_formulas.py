"""A formula's three forms, read back from the written equation. Results are hand calculations."""

import pytest
import sympy

from notegen import CalculationError
from notegen.calc.parsing import FormulaError, parse
from notegen.document.math import statements
from notegen.document.math.breaking import break_lines
from notegen.document.math.metrics import measure
from tests.support.omml import recalculate
from tests.support.sheets import printed, sheet_with, written


@pytest.mark.parametrize(
    ("formula", "values", "expected"),
    [
        ("a - (b - c)", {"a": 5, "b": 2, "c": 1}, "a−(b−c)=5−(2−1)=4"),
        ("(a - b) - c", {"a": 5, "b": 2, "c": 1}, "(a−b)−c=(5−2)−1=2"),
        ("2*(a**2 + b)", {"a": 3, "b": 1}, "2·(a^(2)+b)=2·(3^(2)+1)=20"),
        ("a**2 - 3*b", {"a": -3, "b": -2}, "a^(2)−3·b=(−3)^(2)−3·(−2)=15"),
        ("-a**2 + b", {"a": 3, "b": -2}, "−a^(2)+b=−3^(2)+(−2)=−11"),
        ("-a", {"a": -3}, "−a=−(−3)=3"),
        ("z + y - a", {"z": 1, "y": 2, "a": 4}, "z+y−a=1+2−4=−1"),
        ("q*l**2/8", {"q": 4, "l": 2}, "{{q·l^(2)}/{8}}={{4·2^(2)}/{8}}=2"),
        ("a/b*c/d", {"a": 1, "b": 2, "c": 3, "d": 4}, "{{a}/{b}}·{{c}/{d}}={{1}/{2}}·{{3}/{4}}=0,375"),
        ("E*I", {"E": 2, "I": 3}, "E·I=2·3=6"),
        ("S*N", {"S": 2, "N": 3}, "S·N=2·3=6"),
        ("lambda*beta", {"lambda": 2, "beta": 3}, "λ·β=2·3=6"),
        ("2*σ_доп", {"σ_доп": 80}, "2·σ_(доп)=2·80=160"),
        ("ΔH + metal", {"ΔH": 1, "metal": 2}, "ΔH+metal=1+2=3"),
        ("10**-6*a", {"a": 2000}, "10^(−6)·a=10^(−6)·2000=0,002"),
        ("287e-6*a", {"a": 1000}, "287·10^(−6)·a=287·10^(−6)·1000=0,287"),
        ("1/(a - b)", {"a": 1.0004, "b": 1.0001}, "{{1}/{a−b}}={{1}/{1,0004−1,0001}}=3333"),
        ("a + b - c", {"a": 0.1, "b": 0.2, "c": 0.3}, "a+b−c=0,1+0,2−0,3=0"),
        ("max(0.5, 1.2)", {}, "max(0,5; 1,2)=1,2"),
        ("min(b, a)", {"a": 1, "b": 2}, "min(b; a)=min(2; 1)=1"),
        ("a**(1/3)", {"a": 27}, "root(a; 3)=root(27; 3)=3"),
        ("a**(10/3)", {"a": 8}, "a^(10/3)=8^(10/3)=1024"),
        ("(a/b)**2", {"a": 1, "b": 2}, "({{a}/{b}})^(2)=({{1}/{2}})^(2)=0,25"),
        ("(a**2)**3", {"a": 2}, "(a^(2))^(3)=(2^(2))^(3)=64"),
        ("a*b", {"a": 125, "b": 100}, "a·b=125·100=12 500"),
    ],
)
def test_prints_as_written(formula, values, expected):
    assert printed(sheet_with(**values).step("x", formula)) == f"x={expected}"


def test_a_power_of_ten_is_bracketed_under_a_power():
    sheet = sheet_with(l=0.05)
    assert printed(sheet.step("x", "l**3")) == "x=l^(3)=0,05^(3)=1,25·10^(−4)"
    assert printed(sheet.step("y", "x**2")) == "y=x^(2)=(1,25·10^(−4))^(2)=1,563·10^(−8)"


@pytest.mark.parametrize(("value", "digits", "carried"), [(0.4985, 3, 0.499), (2.5, 1, 3), (-1.0005, 4, -1.001)])
def test_halves_round_up(value, digits, carried):
    assert sheet_with(a=value).step("x", "1*a", digits=digits).value == carried


def test_the_printed_value_is_the_one_carried():
    sheet = sheet_with(a=1)
    sheet.step("third", "a/3")
    assert sheet.step("x", "3*third").value == 0.9999


def test_a_given_is_never_rounded():
    assert printed(sheet_with(a=1.234567).step("x", "2*a")) == "x=2·a=2·1,234567=2,469"


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("sin(alpha)", "", "sin{α}=sin{30°}=0,5"),
        ("R*asin(d/R)", "м", "R·arcsin{{{d}/{R}}}=2·arcsin{{{1}/{2}}}=1,047 м"),
        ("asin(d/R)", "°", "arcsin{{{d}/{R}}}=arcsin{{{1}/{2}}}=30°"),
        ("90 - asin(d/R)", "°", "90°−arcsin{{{d}/{R}}}=90°−arcsin{{{1}/{2}}}=60°"),
        ("cos(90 - alpha)", "", "cos{(90°−α)}=cos{(90°−30°)}=0,5"),
        ("cos(2*alpha)**2", "", "cos{(2·α)}^(2)=cos{(2·30°)}^(2)=0,25"),
        ("sin(pi*alpha/180)", "", "sin{{{π·α}/{180}}}=sin{{{π·30}/{180}}}=0,5"),
        ("tan(45°)", "", "tg{45°}=1"),
        ("1 - alpha/100", "", "1−{{α}/{100}}=1−{{30}/{100}}=0,7"),
        ("sin(6*alpha)", "", "sin{(6·α)}=sin{(6·30°)}=0"),
    ],
)
def test_an_angle_carries_its_unit(formula, unit, expected):
    sheet = sheet_with(degrees=["alpha"], alpha=30, R=2, d=1)
    assert printed(sheet.step("x", formula, unit=unit)) == f"x={expected}"


@pytest.mark.parametrize("wrapper", ["{}", "sqrt({})", "1/({})", "2*({})**2", "max(1, {})"])
def test_a_long_formula_breaks_inside_the_margins(wrapper):
    values = {f"{letter}_{n}": n + 0.25 for letter in "ab" for n in range(20)}
    step = sheet_with(**values).step("x", wrapper.format(" + ".join(f"a_{n}*b_{n}" for n in range(20))))
    row = statements.calculation(step, with_formula=True)
    lines = break_lines(row, 28)

    assert len(lines) > 1
    assert max(measure(line).width for line in lines) <= 28
    assert all(line[-1].text in "=+×" for line in lines[:-1])
    assert written(row, 28) == written(row)
    assert recalculate(written(row, 28)) == 1


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("sqrt(a)", "no real value for a = -4"),
        ("a**0.3", "no real value for a = -4"),
        ("ln(a)", "no real value for a = -4"),
        ("asin(a)", "no real value for a = -4"),
        ("1/(a + b)", "divides by zero for a = -4, b = 4"),
        ("tan(90°)*b", "divides by zero for b = 4"),
        ("b**b**b**b**b", "too large to work out for b = 4"),
        ("a + bb", "bb is not defined (did you mean b?)"),
    ],
)
def test_an_undefined_step_names_itself_and_its_inputs(formula, reason):
    with pytest.raises(CalculationError) as raised:
        sheet_with(a=-4, b=4).section("shaft").step("x", formula)
    assert str(raised.value).startswith("shaft.x: ")
    assert reason in str(raised.value)


def test_a_name_cannot_be_defined_twice():
    sheet = sheet_with(a=1)
    sheet.step("x", "2*a")
    with pytest.raises(CalculationError, match=r"x: is defined twice: as 2\*a and as 3\*a"):
        sheet.step("x", "3*a")


@pytest.mark.parametrize(
    "text", ["__import__('os')", "a if b else c", "a[0]", "a // b", "a b", "", "(a", "sin(a, b)", "max(a)", "(" * 500]
)
def test_only_arithmetic_is_a_formula(text):
    with pytest.raises(FormulaError):
        parse(text)


def test_the_expression_is_sympys_own():
    a, b = sympy.symbols("a b")
    assert parse("-(a - b)/2 + max(a, 0.5)*sin(30°)").doit() == (b - a) / 2 + sympy.Max(a, sympy.Rational(1, 2)) / 2
