import pytest

import notegen
from notegen.inputs.numbers import read_number


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        (0.26, "м", 0.26),
        ("0,26", "м", 0.26),
        (" 260 мм ", "м", 0.26),
        ("2,2 МВт", "кВт", 2200),
        ("42 500", "кДж/кг", 42500),
        ("−1,05", "МПа", -1.05),
        ("1000 1/хв", "хв⁻¹", 1000),
        ("1e3", "", 1000),
    ],
)
def test_a_number_as_typed(typed, unit, number):
    assert read_number(typed, unit) == number


@pytest.mark.parametrize("typed", ["260 кВт", "", "abc", "1,2,3", "1 2", "nan", float("inf"), 10**400, True, [1]])
def test_what_is_not_a_length(typed):
    with pytest.raises(ValueError, match=r"number|convert|unclear"):
        read_number(typed, "м")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_variant_file(tmp_path, encoding):
    path = tmp_path / "v.toml"
    text = 'method = "diesel"\r\nvariant = 4\r\n[title]\r\ncity = "Київ"\r\n[inputs]\r\ncycle.P_z = "7,5"\r\n'
    path.write_bytes(text.encode(encoding))
    variant = notegen.load(path)
    assert (variant.title["city"], variant.inputs) == ("Київ", {"cycle.P_z": "7,5"})
    assert (notegen.solve(variant)["D"], notegen.solve(variant)["cycle.P_z"]) == (0.318, 7.5)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'method = "diesel"\n[inputs]\nD = "0,26', "line 3"),
        (b"[inputs]\nD = 1", "method: missing"),
        (b'method = "disel"', "did you mean diesel?"),
        (b'method = "diesel"\nvariant = 1\n[input]\nD = 1', "did you mean inputs?"),
        (b'method = "diesel"\nvariant = 1\ntitle = 5', "must be a table"),
        (b'method = "diesel"\nvariant = 31', "from 1 to 30"),
        (b'method = "diesel"\nvariant = 1\n[inputs]\n"cycle.eps" = 12\ncycle.eps = 13', "cycle.eps: is set twice"),
    ],
)
def test_a_bad_file_names_its_fault(tmp_path, content, message):
    path = tmp_path / "v.toml"
    path.write_bytes(content)
    with pytest.raises(notegen.InputError) as raised:
        notegen.solve(path)
    assert message in str(raised.value)
