import base64
import io
import re
import socket
import tempfile
import threading
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from lxml import html

import notegen
from notegen.calc import Kind
from notegen.cli import main
from notegen.i18n import current_language
from notegen.methods import SUBJECTS, find_method
from notegen.methods.solving import catalogue
from notegen.web.app import create_app
from notegen.web.fields import Field
from notegen.web.outline import NAMES, OTHER, by_chapter
from notegen.web.shelf import Shelf
from tests.support.notes import Docx

GROUP = "ПІБ,Варіант\nПрізвище І. Б.,1\nПрізвище Б. І.,2\n".encode()


@pytest.fixture(scope="module")
def app():
    return create_app()


@pytest.fixture
def client(app):
    return app.test_client()


def draft(method="induction-motor", number="1", values=None, **more):
    return {"method": method, "number": number, "values": values or {}, "chapters": [], "files": {}, **more}


def preview(client, sent, after=""):
    answer = client.post(f"/previews?after={after}", json=sent).json
    return html.fromstring(f"<div>{answer['form']}{answer['verdict']}</div>"), answer.get("note")


def control(form, key):
    return form.get_element_by_id(f"field-{key}")


def row_text(form, key):
    return form.get_element_by_id(f"field-{key}-row").text_content()


def opened(client, content, name):
    return client.post("/open", data={"file": (io.BytesIO(content), name)})


def start_job(client, sheet=GROUP, **more):
    return client.post("/jobs", data={"method": "induction-motor", "group": (io.BytesIO(sheet), "group.csv"), **more})


def finished(client, started):
    deadline = time.monotonic() + 60
    while (job := client.get(started.json["status"]).json)["state"] == "running":
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return job


@pytest.mark.parametrize("name", SUBJECTS)
def test_the_form_has_every_given_and_choice_of_a_method(client, name):
    form, note = preview(client, draft(name))
    solution = notegen.solve(name, variant=1)
    choices = [key for key, quantity in solution.values.items() if quantity.kind is Kind.CHOICE]
    assert {*choices, *(given.key for given in find_method(name).givens)} <= set(form.xpath("//@name"))
    assert len(form.xpath("//li[@class='good']")) == len(solution.checks)
    assert client.get(note["figures"][0]).data.startswith(b"\x89PNG")


@pytest.mark.parametrize("name", SUBJECTS)
def test_every_choice_has_a_heading(name):
    keys = [key for key, met in catalogue(find_method(name)).items() if met[0].kind is Kind.CHOICE]
    assert not by_chapter(name, [Field(key=key, name="") for key in keys]).get(OTHER)
    assert name in NAMES


def test_a_choice_shows_its_automatic_value_until_it_is_pinned(client):
    free = control(preview(client, draft("diesel"))[0], "crankshaft.d_main")
    automatic = notegen.solve("diesel", variant=1)["crankshaft.d_main"]
    assert (free.value, free.get("placeholder")) == ("", f"{automatic:g}".replace(".", ","))
    form, _ = preview(client, draft("diesel", values={"crankshaft.d_main": "100 мм"}))
    assert control(form, "crankshaft.d_main").value == "100 мм"
    assert form.xpath("//li[@class='bad']")


def test_a_mistake_stands_beside_its_field_in_ukrainian_and_the_choices_stay(client):
    before, note = preview(client, draft())
    form, no_note = preview(client, draft(values={"P": "багато"}), after=note["token"])
    assert no_note is None
    assert (control(form, "P").value, control(form, "P").get("aria-invalid")) == ("багато", "true")
    assert not re.search("[a-z]{3}", form.find_class("mistake")[0].text)
    assert form.xpath("//@placeholder") == before.xpath("//@placeholder")
    assert current_language() == "en"


def test_an_empty_form_asks_calmly(client):
    form, _ = preview(client, draft(number=""))
    assert form.find_class("awaited")
    assert not form.find_class("bad") + form.find_class("mistake")


def test_a_given_takes_its_unit_from_earlier_ones(client):
    form, _ = preview(client, draft("machine-drive", "", {"machine": "lathe", "drive": "feed"}))
    assert "мм/об" in row_text(form, "low")


def test_an_alternative_takes_the_place_of_the_variants_given(client):
    form, note = preview(client, draft("reducer", values={"omega_out": "6"}))
    assert note
    assert control(form, "n_out").value == ""


def test_a_doubtful_given_is_flagged_until_it_is_confirmed(client):
    form, _ = preview(client, draft("machine-drive", "97"))
    assert form.xpath("//@data-confirm") == ["machine"]
    assert "--set" not in form.text_content()
    form, _ = preview(client, draft("machine-drive", "97", {"machine": control(form, "machine").value}))
    assert not form.find_class("warning")


def test_a_saved_variant_opens_here_and_on_the_command_line(client, tmp_path):
    values = {"D": "270 мм", "n": "900", "crankshaft.d_main": "0,22", "title.student": 'Прізвище "І." Б.'}
    sent = draft("diesel", "7", values | {"layout.profile": "dstu", "layout.update_fields": "false"})
    saved = client.post("/downloads/toml", json=sent).data
    assert opened(client, saved, "mine.toml").json == sent
    (tmp_path / "mine.toml").write_bytes(saved)
    assert notegen.solve(tmp_path / "mine.toml")["D"] == 0.27


def test_a_files_own_spelling_reaches_the_right_fields(client):
    text = 'method = "Diesel"\nvariant = 1\n[inputs]\nn_E = 2200.5\nlayout = "V-подібне"\nnonsense = 1\n'
    form, _ = preview(client, opened(client, text.encode(), "a.toml").json)
    assert (control(form, "N_e").value, control(form, "layout").value) == ("2200,5", "V")
    assert control(form, "nonsense").get("aria-invalid")


def test_a_notes_chapters_survive_edits_and_downloads(client, own_files, tmp_path):
    note = notegen.build(own_files[0], tmp_path / "note.docx").path
    sent = opened(client, note.read_bytes(), "note.docx").json
    sent["values"]["title.group"] = "101"
    again = client.post("/downloads/docx", json=sent).data
    assert "Власний текст." in Docx(io.BytesIO(again)).text
    assert opened(client, again, "again.docx").json == sent
    zipfile.ZipFile(io.BytesIO(client.post("/downloads/zip", json=sent).data)).extractall(tmp_path / "saved")
    assert notegen.load(tmp_path / "saved" / "induction-motor-02.toml").files == notegen.load(note).files


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04junk", b"method = ", b'method = "x"', b"\xff\xfe\x00"])
def test_a_file_that_is_no_variant_is_refused_with_the_reason(client, content):
    response = opened(client, content, "a.toml")
    assert response.status_code == 422
    assert response.json["problems"]


@pytest.mark.parametrize("sent", [[], {}, draft(values={"P": 1}), draft(files={"a": "?"}), draft(number="\ud800")])
def test_a_malformed_draft_is_refused(client, sent):
    assert client.post("/previews", json=sent).status_code == 400


def test_typed_text_is_escaped(client):
    hostile = '"><script>alert(1)</script>'
    for values in ({"title.student": hostile}, {"P": hostile, hostile: hostile, "insulation": hostile}):
        assert "<script>" not in client.post("/previews", json=draft(values=values)).text


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.test"},
        {"Host": "127.0.0.1.example.test"},
        {"Origin": "http://example.test"},
        {"Origin": "http://localhost:81"},
        {"Origin": "null"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/previews", json=draft(), headers=headers).status_code == 403


@pytest.mark.parametrize("path", ["/", "/teacher"])
def test_a_page_loads_nothing_from_elsewhere(client, path):
    response = client.get(path, headers={"Origin": "http://localhost"})
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    assert "unsafe" not in response.headers["Content-Security-Policy"]
    assert "//" not in response.text


def test_an_upload_has_a_size_limit(client, app, monkeypatch):
    monkeypatch.setitem(app.config, "MAX_CONTENT_LENGTH", 1000)
    assert opened(client, b"#" * 2000, "a.toml").status_code == 413
    assert start_job(client, b"#" * 2000).status_code == 413
    assert client.post("/previews", json=draft(values={"P": "1" * 2000})).status_code == 413


def test_no_request_can_name_a_path(client, own_files, monkeypatch):
    variant, chapter, _picture = own_files
    monkeypatch.chdir(variant.parent)
    assert client.post("/previews", json=draft(str(variant))).status_code == 422
    assert opened(client, b"", str(variant)).status_code == 422
    assert client.get("/static/../app.py").status_code == 404
    for name in (chapter.name, str(chapter)):
        form, note = preview(client, draft(chapters=[name]))
        assert note is None
        assert name in form.get_element_by_id("fold-chapters").find_class("warning")[0].text
    with_text = draft(chapters=[chapter.name], files={chapter.name: base64.b64encode(chapter.read_bytes()).decode()})
    assert preview(client, with_text)[1] is None  # its picture is on the disk, but was not sent
    saved = client.post("/downloads/zip", json=draft(chapters=["../out.md"], files={"out.md": ""})).data
    assert zipfile.ZipFile(io.BytesIO(saved)).namelist() == ["induction-motor-01.toml"]


def test_requests_at_once_do_not_mix(app):
    def everything(number):
        client = app.test_client()
        note = preview(client, draft(number=number, values={"title.group": f"група {number}"}))[1]
        return note["blocks"], [client.get(url).data for url in note["figures"][:2]]

    numbers = ["3", "11", "19", "27"]
    with ThreadPoolExecutor(len(numbers)) as pool:
        together = list(pool.map(everything, numbers))
    assert together == list(map(everything, numbers))
    assert len({tuple(figures) for _, figures in together}) == len(numbers)


def test_a_shelf_forgets_what_was_used_longest_ago():
    shelf = Shelf(capacity=2)
    first, second = shelf.put("a"), shelf.put("b")
    shelf.get(first)
    shelf.put("c")
    assert (shelf.get(first), shelf.get(second)) == ("a", None)


def test_a_group_comes_back_as_one_archive_and_leaves_no_folder(client, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    sample = io.BytesIO('method = "induction-motor"\n[title]\ncity = "Моє місто"\n'.encode())
    started = start_job(client, notes="on", sample=(sample, "sample.toml"))
    assert finished(client, started)["state"] == "ready"
    archive = zipfile.ZipFile(io.BytesIO(client.get(f"{started.json['status']}/archive").data))
    key, *notes = archive.namelist()
    assert (key, len(notes)) == ("key.xlsx", 2)
    assert "Моє місто" in Docx(archive.open(notes[0])).text
    assert not list(tmp_path.glob("notegen-*"))
    assert client.get("/jobs/1/archive").status_code == 404


def test_one_job_runs_at_a_time_in_ukrainian_and_a_failure_frees_its_turn(client, monkeypatch):
    release = threading.Event()

    def fail(*_, **__):
        release.wait(30)
        raise notegen.errors.OutputError(f"Language {current_language()}")

    monkeypatch.setattr("notegen.teaching.answers.answer_group", fail)
    first = start_job(client)
    assert start_job(client).status_code == 429
    release.set()
    assert "Language uk" in finished(client, first)["report"]
    assert finished(client, start_job(client))["state"] == "failed"


def test_a_bad_group_or_sample_is_refused_at_once(client):
    assert start_job(client, b"").status_code == 422
    assert start_job(client, sample=(io.BytesIO(b'method = "diesel"'), "a.toml")).status_code == 422


def test_a_busy_port_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SystemExit) as stopped:
        port = str(taken.getsockname()[1])
        main(["serve", "--port", port])
    assert stopped.value.code == 2
    assert port in capsys.readouterr().err
