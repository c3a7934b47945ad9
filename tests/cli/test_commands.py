import json
import subprocess
import sys
from pathlib import Path

import pytest

import notegen
from notegen.methods import SUBJECTS
from notegen.resources import VARIANTS


def test_methods_lists_methods_then_one_methods_inputs(run):
    assert "diesel" in run("methods")[1]
    status, out, _ = run("methods", "diesel")
    assert status == 0
    assert all(text in out for text in ("N_e", "400 to 4500 кВт", "liner.D_f", "dynamics.gamma_v"))


@pytest.mark.parametrize("method", SUBJECTS)
def test_new_writes_a_file_that_solves_as_its_variant_even_with_every_line_enabled(run, method):
    assert run("new", method, "--variant", 7)[:2] == (0, f"{method}-07.toml\n")
    path = Path(f"{method}-07.toml")
    expected = {key: quantity.value for key, quantity in notegen.solve(method, variant=7).values.items()}
    assert {key: quantity.value for key, quantity in notegen.solve(path).values.items()} == expected

    lines = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join(line.removeprefix("# ") if " = " in line else line for line in lines), encoding="utf-8")
    assert {key: quantity.value for key, quantity in notegen.solve(path).values.items()} == expected


@pytest.mark.parametrize("method", SUBJECTS)
def test_the_shipped_example_is_what_new_writes(run, method):
    run("new", method)
    assert Path(f"{method}.toml").read_text("utf-8") == (VARIANTS / f"{method}.toml").read_text("utf-8")


def test_new_never_overwrites(run):
    Path("mine.toml").write_text("precious")
    assert run("new", "diesel", "-o", "mine.toml")[0] == 2
    assert Path("mine.toml").read_text() == "precious"


def test_solve_prints_json(run):
    status, out, err = run("solve", "diesel", "--variant", 1, "--set", "S=300 мм", "--set", "n=900", "--json")
    solution = json.loads(out)
    assert (status, err) == (0, "")
    assert (solution["values"]["main.c_m"]["value"], solution["values"]["main.c_m"]["unit"]) == (9, "м/с")
    assert solution["checks"]["main.c_m_range"]["ok"] is True


def test_a_variant_on_the_command_line_replaces_a_files_givens(run):
    values = json.loads(run("solve", VARIANTS / "diesel.toml", "--variant", 4, "--json")[1])["values"]
    assert values["prototype"]["value"] == "ПД1М"


def test_a_failed_check_is_status_1_and_the_note_is_still_written(run):
    status, out, err = run("build", "diesel", "--variant", 4, "--set", "liner.eq_allow=1")
    assert (status, Path(out.strip())) == (1, Path("output/diesel-04.docx"))
    assert "check liner.flange fails" in err
    assert Path(out.strip()).stat().st_size > 100_000
    assert "FAILS" in run("solve", "diesel", "--variant", 4, "--set", "liner.eq_allow=1")[1]


def test_all_mistakes_come_in_one_message_and_nothing_is_written(run):
    Path("v.toml").write_text(
        'method = "diesel"\n[title]\nstudnet = "x"\n[layout]\nprofile = "iso"\n'
        '[inputs]\nprototype = "PD1M"\nNe = 880\ng_e = 0.225\nD = 318\nS = 0.33\nn = 750\ni = 6\nstrokes = 4\n'
        'layout = "inline"\ncycle.eps = 40\ncrankshaft.dmain = 0.2\n'
    )
    status, out, err = run("build", "v.toml")
    assert (status, out, Path("output").exists()) == (2, "", False)
    assert err.splitlines() == [
        "error: 7 mistakes in the inputs",
        "  N_e: missing (ефективна потужність); allowed: 400 to 4500 кВт",
        "  D: got 318: out of range (the unit may be wrong: a bare number is in м); allowed: 0.18 to 0.35 м",
        "  Ne: got 880, but there is no such key (did you mean N_e?)",
        "  cycle.eps: got 40: out of range; allowed: 11 to 16",
        "  crankshaft.dmain: got 0.2, but there is no such key (did you mean crankshaft.d_main?)",
        "  title.studnet: got 'x', but there is no such key (did you mean title.student?)",
        "  layout.profile: got 'iso': not an option; allowed: eskd, dstu",
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["build", "missing.toml"], "neither a file nor a method"),
        (["build", "."], "cannot be read"),
        (["solve", "diesel"], "prototype: missing"),
        (["solve", "diesel", "--variant", 0], "variant: got 0"),
        (["solve", "diesel", "--variant", 1, "--set", "n"], "KEY=VALUE"),
        (["solve", "diesel", "--variant", 1, "--set", "layout.profil=dstu"], "did you mean layout.profile?"),
        (["build", "diesel", "--variant", 1, "-o", "v.toml"], "must end in .docx"),
        (["methods", "disel"], "did you mean diesel?"),
    ],
)
def test_bad_arguments_are_status_2(run, arguments, message):
    status, _, err = run(*arguments)
    assert (status, list(Path().iterdir())) == (2, [])
    assert message in err


def test_pdf_without_libreoffice_says_how_to_install_it(run, monkeypatch):
    monkeypatch.setattr("shutil.which", lambda *_, **__: None)
    status, _, err = run("build", "diesel", "--variant", 1, "--pdf")
    assert (status, list(Path().iterdir())) == (2, [])
    assert "apt install libreoffice-writer" in err


def test_a_failed_write_leaves_the_old_note_whole(run, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    Path("note.docx").write_text("old")
    monkeypatch.setattr("os.fsync", disk_full)
    status, _, err = run("build", "diesel", "--variant", 4, "-o", "note.docx")
    assert (status, [path.read_text() for path in Path().iterdir()]) == (2, ["old"])
    assert "No space left" in err


def test_help_loads_no_heavy_library():
    code = "import sys, notegen.cli; print({'sympy', 'matplotlib', 'numpy', 'docx'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
