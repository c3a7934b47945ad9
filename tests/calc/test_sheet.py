import numpy as np
import pytest

from notegen import CalculationError, InputError
from notegen.calc import Lower, Raise, Reading, Series, StepUp, Switch, nearest, up
from notegen.document.math import statements
from tests.support.omml import recalculate
from tests.support.sheets import printed, settled, sheet_with, written


def bar(s):
    """A bar in tension: 1000 N on a square of side a."""
    s.constant("F", 1000)
    s.choice("a", 2, unit="мм", allowed=(1, 20))
    s.choice("b", "2*a", unit="мм")
    s.step("sigma", "F/a**2", unit="МПа")
    steel = s.option("steel", "mild", "сталь", {"mild": "м’яка", "alloy": "легована"})
    s.choice("limit", 50 if steel == "mild" else 100, unit="МПа")
    s.check("strength", "sigma <= limit", remedies=[Raise("a", by=1, up_to=4), Switch("steel", "alloy")])


def test_remedies_are_tried_in_order_and_defaults_follow():
    solution = settled(bar)
    assert (solution["a"], solution["b"], solution.text("steel"), solution.ok) == (4, 8, "alloy", True)
    assert (solution.values["a"].default, solution.values["a"].move.check_key) == (2, "strength")


def test_a_pin_never_moves_and_the_failure_is_told_truly():
    solution = settled(bar, a="0,3 см")
    assert (solution["a"], solution.ok) == (3, False)
    assert solution.checks["strength"].relation == "111.1 > 100 МПа"


def test_all_bad_pins_are_reported_together():
    with pytest.raises(InputError) as raised:
        settled(bar, a=50, steel="aloy")
    assert str(raised.value).splitlines() == [
        "a: got 50: out of range; allowed: 1 to 20 мм",
        "steel: got 'aloy': not an option (did you mean alloy?); allowed: mild, alloy",
    ]


def test_a_choice_never_turns_back():
    def chapter(s):
        s.choice("x", 1)
        s.check("window", "1.4 <= x <= 1.6", if_low=[Raise("x", by=1)], if_high=[Lower("x", by=1)])

    solution = settled(chapter)
    assert (solution["x"], solution.ok) == (2, False)


def test_the_loop_is_bounded():
    def chapter(s):
        s.choice("x", 1)
        s.check("never", "x <= 0", remedies=[Raise("x", by=1)])

    assert settled(chapter)["x"] == 201


def test_a_remedy_can_cure_a_step_that_had_no_value():
    def chapter(s):
        s.choice("x", 1)
        s.check("large", "x >= 5", remedies=[Raise("x", by=Series((1, 3, 8, 9)))])
        s.step("y", "sqrt(x - 4)")

    assert settled(chapter)["y"] == 2


def test_a_remedy_is_skipped_when_what_it_works_through_is_pinned():
    def chapter(s):
        s.choice("k", 1)
        s.choice("x", "2*k")
        s.check("large", "x >= 5", remedies=[Raise("k", by=1, unless_pinned=("x",))])

    assert settled(chapter)["k"] == 3
    assert settled(chapter, x=2)["k"] == 1


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("1 <= a <= 3", "1≤a=2≤3"),
        ("3 <= a <= 4", "a=2<3"),
        ("0 <= a < 2", "a=2≥2"),
        ("a >= 0.95*b", "a=2<0,95·b=0,95·10=9,5"),
    ],
)
def test_an_inequality_prints_the_relation_that_holds(condition, expected):
    (comparison,) = sheet_with(a=2, b=10).check("c", condition).comparisons
    assert written(statements.inequality(comparison)) == expected


def test_rounding_to_a_size_shows_the_digits_that_decide_it():
    size = sheet_with(a=0.12549).choice("x", "1*a", rounding=nearest(0.001))
    assert (size.calculated, size.value) == (0.12549, 0.125)


def test_steps_know_their_inputs_and_sources():
    sheet = sheet_with(T=100)
    shaft = sheet.section("shaft")
    assert shaft.found("k", Reading(1.2, "handbook", ("T",))).source == "handbook"
    size = shaft.choice("d", "k*T**(1/3)", rounding=up(Series((5, 6, 8), "gost")))
    assert (size.value, size.source, size.depends_on) == (6, "gost", ("shaft.k", "T"))


def test_a_name_is_sought_in_its_own_section_first():
    sheet = sheet_with(d=1)
    sheet.section("pin").constant("d", 2)
    sheet.section("pin").constant("l", 3)
    sheet.section("bolt").constant("l", 4)
    assert sheet.section("pin").step("x", "10*d + given.d").value == 21
    assert sheet.section("nut", l="bolt.l").step("x", "l").value == 4
    with pytest.raises(CalculationError, match=r"l could be pin\.l or bolt\.l"):
        sheet.section("nut").step("y", "l")


def test_a_root_reproduces_itself_on_a_calculator():
    root = sheet_with().root("x", "cos(x)", start=1, digits=5)
    assert root.value == pytest.approx(0.7390851, abs=1e-5)  # the Dottie number
    assert recalculate(printed(root)) == 1


def test_an_iteration_that_does_not_converge_is_an_error():
    with pytest.raises(CalculationError, match="does not converge"):
        sheet_with().root("x", "1 - x", start=0)


def test_curves_compose_shift_and_sum():
    sheet = sheet_with(a=2)
    sheet.variable("phi", unit="°")
    sheet.curve("y", "a*sin(phi)")
    balanced = sheet.curve("three_phases", "sum(y(phi - 120*k)**2, k, 0, 2)")
    assert sheet.curve_of("y")(np.array([30.0, 90.0])) == pytest.approx([1, 2])
    assert balanced(np.array([0.0, 17.0])) == pytest.approx([6, 6])


def test_a_step_up_follows_a_default_that_moves_later():
    sizes = Series((10, 20, 30, 40, 50))

    def shaft(s):
        s.choice("end", 10)
        s.choice("seat", "end + 1", rounding=up(sizes))
        s.check("gap", "seat - end >= 20")
        s.check("strong", "end >= 20")
        s.remedy(StepUp("seat", sizes, at_most=1), "gap", "absent")
        s.remedy(StepUp("end", sizes, at_most=3), "strong")

    solution = settled(shaft)
    assert (solution["end"], solution["seat"], solution.values["seat"].default) == (20, 40, 30)


def test_a_step_up_stops_at_its_limit():
    def chapter(s):
        s.choice("d", 1)
        s.check("large", "d >= 5", remedies=[StepUp("d", Series((1, 2, 3, 4, 5)), at_most=2)])

    assert settled(chapter)["d"] == 3


def test_a_trial_leaves_no_trace_and_counts_only_its_own_checks():
    def side(s, a):
        s.choice("a", a)
        s.check("strong", "100/a**2 <= 5")

    s = sheet_with(x=1)
    s.check("other", "x > 2")
    assert [s.trial(side, a).ok for a in (0, 4, 5)] == [False, False, True]
    assert "a" not in s


def test_a_check_may_ask_for_a_word():
    def chapter(s):
        s.option("kind", "ball", "тип", {"ball": "кульковий", "roller": "роликовий"})
        s.check("floats", "kind is ball")

    assert settled(chapter).ok
    assert [check.relation for check in settled(chapter, kind="Роликовий").failed] == ["roller ≠ ball"]


def test_an_integral_over_a_curve():
    s = sheet_with(top=3)
    s.variable("x")
    s.curve("square", "x**2")
    area = s.step("area", "integral(square(u), u, 0, top)")
    assert area.value == 9
    assert printed(area) == "area=Σ_(0)^(top)square(u) du=9"


def test_the_best_candidate_is_the_first_with_the_fewest_failures():
    def design(s, size):
        s.choice("a", size)
        s.check("large", "a > 10")
        s.check("small", "a < 2")
        s.check("medium", "a > 4")

    assert sheet_with().best_of(design, [3, 1, 5, 11, 12]) == 11
