import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import notegen
from notegen.methods import find_presentation
from tests.support.notes import Docx, needs_libreoffice

CHAPTER = "# Вал\n\n```calc\nT [Н·м] # момент\nF = 2000*T/50 [Н] # сила\nF <= 5000 # міцності\n```\n"


@pytest.fixture
def variant(run):
    Path("shaft.md").write_text(CHAPTER, encoding="utf-8")
    Path("v.toml").write_text('method = "custom"\nchapters = ["shaft.md"]\n[inputs]\nT = 100\n', encoding="utf-8")
    assert run("build", "v.toml", "-o", "note.docx")[0] == 0
    return Path("v.toml")


def rewrite(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts, comment = {name: archive.read(name) for name in archive.namelist()}, archive.comment
    with zipfile.ZipFile(path, "w") as archive:
        archive.comment = comment
        for name, content in parts.items():
            archive.writestr(name, change(content) if name == part else content)


def test_a_note_is_a_source_even_without_its_chapters(run, variant):
    before = Path("note.docx").read_bytes()
    Path("shaft.md").unlink()
    assert run("build", "note.docx")[:2] == (0, "note.docx\nNothing changed since the earlier note.\n")
    assert Path("note.docx").read_bytes() == before
    assert json.loads(run("solve", "note.docx", "--set", "T=50", "--json")[1])["values"]["F"]["value"] == 2000


def test_a_rebuild_says_what_changed_and_keeps_no_copy_of_an_untouched_note(run, variant):
    status, out, _ = run("build", "note.docx", "--set", "T=200")
    assert status == 1
    assert out.splitlines()[1:] == [
        "Inputs:",
        "  T: 100 Н·м → 200 Н·м",
        "Checks:",
        "  F <= 5000: ok (4000 <= 5000 Н) → FAILS (8000 > 5000 Н)",
        "Values that moved: 1",
    ]
    assert [path.name for path in Path().glob("*.docx")] == ["note.docx"]


def test_diff_lists_inputs_then_selections_then_results(run):
    status, out, _ = run("diff", "reducer", "reducer", "--variant", 21, "--set", "P_out=5", "--set", "oil.q=0.6")
    assert status == 0
    expected = [
        "P_out: 2.5 кВт → 5 кВт",
        "oil.q: 0.6 дм³/кВт (automatic) → 0.6",
        "Selections:",
        "kin.motor:",
        "kin.T1:",
    ]
    places = [out.index(text) for text in expected]
    assert places == sorted(places)


def test_diff_sees_an_edited_chapter(run, variant):
    assert run("diff", "note.docx", variant)[1] == "No differences.\n"
    Path("shaft.md").write_text(CHAPTER.replace("/50", "/40"), encoding="utf-8")
    out = run("diff", "note.docx", variant)[1]
    assert "shaft.md: #" in out
    assert "F: 4000 Н → 5000 Н" in out


def test_a_newer_format_is_refused(run, variant):
    variant.write_text("format = 2\nnew_key = 1\n" + variant.read_text(encoding="utf-8"), encoding="utf-8")
    rewrite("note.docx", "customXml/item1.xml", lambda xml: xml.replace(b'format="1"', b'format="2"'))
    for source in (variant, "note.docx"):
        status, _, err = run("solve", source)
        assert (status, err) == (
            2,
            f"error: {source}: is in format 2, newer than the 1 that this notegen knows; update notegen\n",
        )


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04 broken", b"PK\x05\x06" + bytes(18)])
def test_a_file_that_is_no_note_is_no_source(run, content):
    Path("other.docx").write_bytes(content)
    status, _, err = run("build", "other.docx")
    assert (status, "damaged" in err or "not written by notegen" in err) == (2, True)
    assert Path("other.docx").read_bytes() == content


def test_work_in_the_way_is_kept_each_time(run, variant):
    rewrite("note.docx", "word/document.xml", lambda xml: xml.replace("ВАЛ".encode(), "МІЙ ВАЛ".encode()))
    assert "it is kept as note.kept-1.docx" in run("build", "note.docx")[2]
    Path("note.docx").write_bytes(b"somebody's thesis")
    assert "it is kept as note.kept-2.docx" in run("build", variant, "-o", "note.docx")[2]
    assert "МІЙ ВАЛ" in Docx("note.kept-1.docx").text
    assert Path("note.kept-2.docx").read_bytes() == b"somebody's thesis"
    assert "МІЙ ВАЛ" not in Docx("note.docx").text


@needs_libreoffice
def test_a_note_saved_by_an_editor_is_still_a_source_and_only_a_foreign_pdf_is_kept(run, variant, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "docx", "--outdir", "saved", "note.docx"], check=True
    )
    Path("saved/note.pdf").write_bytes(b"%PDF of somebody else")
    assert [run("build", "saved/note.docx", "--pdf")[0] for _ in range(2)] == [0, 0]
    assert sorted(path.name for path in Path("saved").glob("*kept*")) == ["note.kept-1.docx", "note.kept-1.pdf"]


def test_a_note_open_in_word_is_left_alone(run, variant):
    before = Path("note.docx").read_bytes()
    Path("~$note.docx").touch()
    status, _, err = run("build", "note.docx", "--set", "T=50")
    assert (status, "note.docx is open in Word" in err, Path("note.docx").read_bytes()) == (2, True, before)


@pytest.mark.parametrize(
    ("failure", "status"), [(PermissionError(13, "Permission denied"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_locked_file_or_an_interruption_leaves_the_old_note_whole(run, variant, monkeypatch, failure, status):
    def fail(*arguments):
        raise failure

    before = {path: path.read_bytes() for path in Path().iterdir()}
    monkeypatch.setattr(os, "replace", fail)
    result = run("build", "note.docx", "--set", "T=50")
    assert (result[0], "close it" in result[2]) == (status, status == 2)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_watch_follows_each_save_and_survives_a_bad_one(variant):
    command = [sys.executable, "-m", "notegen", "build", "v.toml", "-o", "note.docx", "--watch"]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "env": {**os.environ, "PYTHONUTF8": "1"}}
    with subprocess.Popen(command, encoding="utf-8", **options) as process:

        def after_saving(path, old, new):
            if path:
                Path(path).write_text(Path(path).read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
            said = ""
            while not (line := process.stdout.readline()).startswith("watching"):
                assert line, said
                said += line
            return said

        try:
            after_saving(None, "", "")
            assert "T: 100 Н·м → 75 Н·м" in after_saving(variant, "100", "75")
            assert "error: shaft.md:5: F: 2000*T/0 divides by zero" in after_saving("shaft.md", "/50", "/0")
            assert "is not valid TOML" in after_saving(variant, "[inputs]", "[inputs")
            after_saving("shaft.md", "/0", "/100")
            assert "Values that moved: 1" in after_saving(variant, "[inputs", "[inputs]")
        finally:
            process.kill()
    assert notegen.solve("note.docx")["F"] == 1500


def test_only_figures_whose_data_changed_are_drawn_again():
    def pictures(**pins):
        solution = notegen.solve("diesel", variant=3, overrides=pins)
        return {name: find_presentation("diesel").picture(name, solution) for name in ("piston", "indicator", "nozzle")}

    first = pictures()
    for pins, redrawn in (({"piston.delta": 0.04}, ["piston"]), ({"diagram.phi_open": 112}, ["indicator"])):
        assert [name for name, picture in pictures(**pins).items() if picture is not first[name]] == redrawn
