import io
import re
import subprocess
import sys

import docx
import pytest
from openxml_audit import OpenXmlValidator

import notegen
from notegen.render.docx.title_blocks import surname
from tests.support.notes import Docx, W, needs_libreoffice, pdf_pages, stranded, text_of

HOSTILE = "<w:p>&amp; {{ 7*7 }} **a** $b$ | #"
TITLE = {"title.student": "Прізвище І. Б.", "title.topic": f"{HOSTILE}\x00\x07", "title.designation": "КР.01.00.000 ПЗ"}


@pytest.fixture(scope="module", params=["eskd", "dstu"])
def path(request, tmp_path_factory):
    target = tmp_path_factory.mktemp("profile") / f"{request.param}.docx"
    return notegen.build("diesel", target, variant=2, overrides={**TITLE, "layout.profile": request.param}).path


def test_the_file_is_valid(path):
    assert OpenXmlValidator().validate(path).errors == []


def test_users_text_stays_text(path):
    assert f"на тему: «{HOSTILE}»" in Docx(path).text
    assert docx.Document(io.BytesIO(path.read_bytes())).core_properties.title == HOSTILE


def test_every_paragraph_has_a_defined_style(path):
    defined = {style.style_id for style in docx.Document(str(path)).styles}
    assert {style for style, _ in Docx(path).styled} <= defined


def test_only_the_framed_profile_has_frames_and_title_blocks(path):
    note = Docx(path)
    frames = sum(b"wps:wsp" in xml for name, xml in note.parts.items() if "header" in name)
    if path.stem == "eskd":
        assert frames == 3
        assert {"Розроб.", "Прізвище", "Аркушів", "КР.01.00.000 ПЗ"} <= set(note.margin_text("footer"))
    else:
        assert (frames, note.margin_text("footer")) == (0, [])
        assert b" PAGE " in note.parts["word/header1.xml"]


def test_a_long_table_continues_under_its_caption_with_its_head(path):
    note = Docx(path)
    captions = [p for p in note.body.iter(W + "p") if re.match("(Таблиця|Продовження таблиці) А.1", text_of(p))]
    parts = [[text_of(row[1]) for row in caption.getnext().iter(W + "tr")] for caption in captions]
    assert len(parts) > 1
    assert {part[0] for part in parts} == {"φ, °"}
    angles = [int(angle.replace("−", "-")) for part in parts for angle in part[1:]]
    assert angles == sorted({*range(-360, 361, 15), *range(-30, 31, 5)})


def test_sources_are_numbered_in_order_of_citation(path):
    cited = [int(n) for group in re.findall(r"\[([\d, ]+)\]", Docx(path).text) for n in group.split(",")]
    assert list(dict.fromkeys(cited)) == list(range(1, len(Docx(path).in_style("Bibliography")) + 1))


def test_another_process_writes_the_same_bytes(tmp_path):
    here = notegen.build("diesel", tmp_path / "a.docx", variant=4).path
    command = [sys.executable, "-m", "notegen", "build", "diesel", "--variant", "4", "-o", tmp_path / "b.docx"]
    subprocess.run(command, check=True)
    assert here.read_bytes() == (tmp_path / "b.docx").read_bytes()


def test_layout_settings_reach_the_file(tmp_path):
    settings = {"font": "Cambria", "margin_left": "3 см", "figure_caption": "Рис.", "update_fields": "false"}
    overrides = {f"layout.{key}": value for key, value in {**settings, "formula_numbers": "all"}.items()}
    note = Docx(notegen.build("diesel", tmp_path / "n.docx", variant=4, overrides=overrides).path)
    assert b'w:ascii="Cambria"' in note.parts["word/styles.xml"]
    assert b'w:left="1701"' in note.parts["word/document.xml"]
    assert b"updateFields" not in note.parts["word/settings.xml"]
    assert note.in_style("Caption")[0] == "Рис. 5.1 — Індикаторна діаграма"
    assert len(note.in_style("EquationNumber")) > 80


@pytest.mark.parametrize(
    ("person", "expected"),
    [
        ("Прізвище І. Б.", "Прізвище"),
        ("доц., к.т.н. І.Б. Прізвище-Друге", "Прізвище-Друге"),
        ("Ім’я Прізвище", None),
        ("Прізвище Ім’я Іванівна", "Прізвище"),
        ("Ім’я Петрович Прізвище", "Прізвище"),
    ],
)
def test_a_title_block_takes_the_surname_where_it_can_be_told(person, expected):
    assert surname(person) == (expected or person)


@needs_libreoffice
@pytest.mark.parametrize("profile", ["eskd", "dstu"])
def test_libreoffice_reads_every_equation_and_breaks_the_pages_as_estimated(tmp_path, profile):
    note = notegen.build("diesel", tmp_path / "n.docx", variant=2, overrides={"layout.profile": profile}, pdf=True)
    pages, written = pdf_pages(note.pdf), Docx(note.path)
    assert not re.search("[¿❑]", "".join(pages))
    assert "— 20___" in pages[0]
    assert len(stranded(written, note.pdf)) <= 2  # LibreOffice now and then ignores "keep with next" before a table
    shown = [int(number) for number in re.findall(r"\.{3} ?(\d+)\n", "".join(pages))]
    assert shown == pytest.approx([int(page) for _, page in written.fields("PAGEREF")], abs=1)
    assert len(pages) == pytest.approx(int(written.fields("NUMPAGES")[0][1]), abs=1)
    assert f"Пояснювальна записка: {len(pages)} с." in " ".join("".join(pages).split())
