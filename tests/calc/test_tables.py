import pytest

from notegen.calc import Series, Table, down, nearest, up
from tests.support.sheets import sheet_with

MODULES = Series((1, 1.25, 1.5, 2))


@pytest.mark.parametrize(
    ("rounding", "value", "expected"),
    [
        (nearest(0.005), 0.2225, 0.225),
        (nearest(0.001), 0.1 + 0.2, 0.3),
        (up(0.001), 0.1 * 0.07, 0.007),
        (down(0.1), 0.3, 0.3),
        (nearest(MODULES), 1.75, 2),
        (nearest(MODULES), 9, 2),
        (up(MODULES), 1.26, 1.5),
        (up(MODULES), 9, 2),
        (down(MODULES), 1.49, 1.25),
        (down(MODULES), 0.5, 1),
    ],
)
def test_rounding_to_a_size(rounding, value, expected):
    assert rounding.pick(value) == expected


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "k.csv"
    path.write_text("v,1,2\n1,1.0,5\n3,1.4,6\n9,2.0,7\n", encoding="utf-8")
    return Table.load(path, source="handbook")


@pytest.mark.parametrize(("v", "expected"), [(0, 1), (2, 1.2), (3, 1.4), (4, 1.5), (20, 2)])
def test_interpolation_holds_the_end_values(table, v, expected):
    reading = table.interpolate("1", v=sheet_with(v=v).quantity("v"))
    assert (reading.value, reading.source, reading.inputs) == (expected, "handbook", ("v",))


@pytest.mark.parametrize(("row", "column", "expected"), [(8.9, 1.9, 1.4), (9, 2, 7), (0, 0, 1)])
def test_a_two_way_table_reads_the_cell_below(table, row, column, expected):
    sheet = sheet_with(r=row, c=column)
    assert table.cell_below(sheet.quantity("r"), sheet.quantity("c")).value == expected


def test_a_row_remembers_what_it_was_found_by(table):
    assert table.row(v=sheet_with(v=3).quantity("v")).read("2").inputs == ("v",)
