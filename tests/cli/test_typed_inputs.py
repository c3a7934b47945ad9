import json
from pathlib import Path

import pytest

CLEAN = """method = "diesel"
[title]
student = "Прізвище І. Б."
[inputs]
prototype = "1А-5Д49"
N_e = 2200
g_e = 0.206
D = 0.26
S = 0.26
n = 1000
i = 16
strokes = 4
layout = "V"
crankshaft.d_main = 0.23
loads.T_min = -1.2
"""


def solved(run, content):
    Path("v.toml").write_bytes(content)
    status, out, err = run("solve", "v.toml", "--json")
    assert (status, err) == (0, "")
    return json.loads(out)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_any_usual_encoding_reads_the_same(run, encoding, line_end):
    assert solved(run, CLEAN.replace("\n", line_end).encode(encoding)) == solved(run, CLEAN.encode())


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("D = 0.26", "D = 0,26  # діаметр"),
        ("D = 0.26", 'D = "0,26"'),
        ("D = 0.26", "d\u00a0=\u00a0260 мм"),
        ("D = 0.26", "D = 26cm"),
        ("D = 0.26", "D = 2,6·10⁻¹"),
        ("D = 0.26", "D = 2.6*10^-1 м"),
        ("N_e = 2200", "N_e = 2 200"),
        ("N_e = 2200", '" n_E " = «2,2 МВт»'),
        ("N_e = 2200", "N_е = 2200 квт"),
        ("g_e = 0.206", "g_e = 206 г/кВт*год"),
        ("n = 1000", "n = 1000 об/хв"),
        ("n = 1000", "N = 1000 хв-1"),
        ("-1.2", "−1,2"),
        ('"1А-5Д49"', "“1A–5д49”"),
        ('"diesel"', "Diesel"),
        ('layout = "V"', "Layout = V-подібне"),
        ("[inputs]", "[ Inputs ]"),
        ("student", "Student"),
        ("crankshaft.d_main = 0.23", "Crankshaft . D_main = 230 mm"),
    ],
)
def test_a_value_as_people_type_it_reads_the_same(run, clean, typed):
    assert solved(run, CLEAN.replace(clean, typed).encode()) == solved(run, CLEAN.encode())


def test_a_setting_overrides_a_key_spelt_otherwise(run):
    Path("v.toml").write_text(CLEAN, encoding="utf-8")
    values = json.loads(run("solve", "v.toml", "--json", "--set", " d = 25 см", "--set", "CRANKSHAFT.d_MAIN=0,24")[1])
    assert [values["values"][key]["value"] for key in ("D", "crankshaft.d_main")] == [0.25, 0.24]


def test_a_grade_may_be_typed_in_either_alphabet(run):
    out = run("solve", "reducer", "--variant", 21, "--json", "--set", "stage1.material1=40Х-І-285")[1]
    assert json.loads(out)["values"]["stage1.material1"]["value"] == "40X-I-285"


@pytest.mark.parametrize(
    ("clean", "typed", "message"),
    [
        ("D = 0.26", "D = 260 кг", "кг does not convert to м"),
        ("D = 0.26", "D = 260", "out of range (the unit may be wrong: a bare number is in м)"),
        ("0.23", "230", "crankshaft.d_main: got 230, far from the usual 0.22 м (the unit may be wrong"),
        ("N_e = 2200", "N_e = 2,200.5", "it is unclear which separator is the decimal one"),
        ("N_e = 2200", "N_e = 2,2 мВт", "мВт may mean milli or mega"),
        ("N_e = 2200", "N_e = nan", "not a finite number"),
        ("N_e = 2200", 'N_e = "-Inf"', "not a finite number"),
        ("N_e = 2200", "N_e = 1e999 кВт", "not a finite number"),
        ("D = 0.26", "D = 0.26\nd = 0.25", "d: is set twice"),
    ],
)
def test_an_unclear_value_is_refused_with_the_reason(run, clean, typed, message):
    Path("v.toml").write_text(CLEAN.replace(clean, typed), encoding="utf-8")
    status, _, err = run("solve", "v.toml")
    assert status == 2
    assert message in err


def test_a_key_that_may_be_two_keys_is_refused(run):
    Path("c.md").write_text("# А\n```calc\nF_t [Н]\nf_T [мм]\n```", encoding="utf-8")
    Path("v.toml").write_text('method = "reducer"\nvariant = 1\nchapters = ["c.md"]', encoding="utf-8")
    assert run("solve", "v.toml", "--set", "f_t=1") == (2, "", "error: f_t: may mean F_t or f_T; mind the case\n")


@pytest.mark.parametrize("content", [CLEAN.encode() + b"# \xff", CLEAN.encode("koi8-u")])
def test_damaged_text_or_another_code_page_is_refused_and_not_misread(run, content):
    Path("v.toml").write_bytes(content)
    status, _, err = run("solve", "v.toml")
    assert (status, "save it again as UTF-8" in err) == (2, True)
