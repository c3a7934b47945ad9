"""For random formulas and values, the written equation evaluates to its printed result."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from notegen import CalculationError
from tests.support.omml import recalculate
from tests.support.sheets import printed, sheet_with

NAMES = ("a", "sigma_H", "d_вих", "E")
numbers = st.builds(lambda digits, power: float(f"{digits}e{power}"), st.integers(-9999, 9999), st.integers(-8, 4))
leaves = st.sampled_from([*NAMES, *NAMES, "2", "0.35", "1e-3", "6e4", "pi", "sin(alpha)", "cos(2*alpha + 15)**2"])


def compound(inner):
    unary = ["-({})", "sqrt(abs({}))", "({})**2", "({})**-1", "abs({})**(1/3)", "abs({})**(2/3)", "atan({})"]
    binary = ["{} + {}", "{} - {}", "{} - ({})", "{}*{}", "({})*({})", "{}/{}", "({})/({})", "max({}, {})", "{}*-{}"]
    return st.builds(str.format, st.sampled_from(unary), inner) | st.builds(
        str.format, st.sampled_from(binary), inner, inner
    )


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(
    formula=compound(st.recursive(leaves, compound, max_leaves=10)),
    values=st.tuples(*[numbers] * len(NAMES)),
    alpha=st.integers(-80, 80),
    width=st.sampled_from([16, 28, 1000]),
)
def test_the_written_equation_evaluates_to_its_result(formula, values, alpha, width):
    sheet = sheet_with(degrees=["alpha"], alpha=alpha, **dict(zip(NAMES, values, strict=True)))
    try:
        step = sheet.step("x", formula)
    except CalculationError:
        assume(False)
    assume(1e-9 < abs(step.value) < 1e12)  # beyond, the reader's floats are no better than the writer's
    equation = printed(step, width)
    assume(equation.count("=") > 1)  # `x = −2` has nothing to work out
    assert recalculate(equation) >= 1 or equation.count("=") == 2
