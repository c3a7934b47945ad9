import pytest

from notegen.methods.machine_drive.gearbox import structure, teeth
from notegen.methods.machine_drive.gearbox.rays import Gearbox, Loading
from notegen.methods.machine_drive.gearbox.structure import Group
from notegen.methods.machine_drive.steps import preferred_number

MAIN_LIMITS = (0.25, 2)
LATHE = Gearbox(structure.read_structure("3(1)x2(3)x2(6)x2(9)"), (2, 2, 5, 6), 10**0.1)


@pytest.mark.parametrize(
    ("steps", "widest", "expected"),
    [(4, 9, "2(1)x2(2)"), (9, 9, "3(1)x3(3)"), (12, 9, "3(1)x2(3)x2(6)"), (21, 9, "3(1)x2(3)x2(6)x2(9)")],
)
def test_the_textbook_structures(steps, widest, expected):
    assert structure.spell(structure.best_structure(steps, widest)) == expected


@pytest.mark.parametrize("steps", range(4, 37))
def test_a_structure_gives_every_step_within_the_span(steps):
    groups = structure.best_structure(steps, 9)
    assert structure.steps_given(groups) == set(range(1, steps + 1))
    assert max(group.span for group in groups) <= 9


def test_a_range_beyond_six_groups_has_no_structure():
    assert structure.best_structure(36, 4) is None


def test_drops_fall_mostly_near_the_output():
    assert structure.drops(LATHE.groups, total=15, down=6, rise=3) == (2, 2, 5, 6)


def test_a_constant_pair_takes_what_the_groups_cannot():
    assert structure.drops([Group(2, 1), Group(2, 2)], total=11, down=4, rise=3) == (3, 4, 4)


def test_of_two_paths_to_a_step_the_one_with_faster_shafts_is_used():
    assert (LATHE.path(11), LATHE.path(1), LATHE.path(21)) == ((2, 2, 2, 1), (1, 1, 1, 1), (3, 2, 2, 2))


def test_the_last_but_one_shaft_is_loaded_most_on_the_fast_pair():
    # Step 13 takes the fast last pair (9 intervals), so shaft IV then runs at full power only 3 above its lowest.
    assert [Loading(LATHE, design_step=7, is_main=True).of_shaft(shaft) for shaft in LATHE.shafts] == [0, 0, 0, 3, 6]


def test_the_least_sum_keeps_18_teeth():
    assert teeth.least_sum([0.25, 2], MAIN_LIMITS, widest_spread=2) == 90
    assert teeth.pairs_with_sum([0.25, 2], 90) == [(18, 72), (60, 30)]


def test_a_triple_whose_wheels_differ_by_three_teeth_cannot_slide():
    assert not teeth.is_admissible([teeth.Pair(z, 60 - z) for z in (24, 27, 30)], MAIN_LIMITS)
    assert teeth.is_admissible([teeth.Pair(z, 70 - z) for z in (27, 31, 35)], MAIN_LIMITS)


def test_an_error_common_to_all_pairs_is_no_spread():
    assert teeth.spread([teeth.Pair(22, 40), teeth.Pair(44, 40)], [0.5, 1]) == pytest.approx(0)


@pytest.mark.parametrize(("ratio", "expected"), [(0.5, (20, 40)), (2, (36, 18)), (0.01, (20, 120))])
def test_the_input_pair(ratio, expected):
    assert teeth.input_pair(ratio) == expected


def test_preferred_numbers_run_through_the_decades():
    assert [preferred_number(place) for place in (-52, 0, 59, 139)] == [0.05, 1, 30, 3000]
