import io
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest

import notegen
from notegen.methods import SUBJECTS

GROUP = "ПІБ;Група;Варіант;S\nСтудент 1;101-Л;1;\nСтудент 2;101-Л;1;0,27\n"
CHAPTER = (
    "# Сила\n\n```calc\nT [Н·м] # момент\nd [мм] # діаметр\nF = 2000*T/d [Н] # колова сила\nF <= 6000 # міцності\n```\n"
)


def write(text, name="group.csv", encoding="utf-8"):
    Path(name).write_bytes(text.encode(encoding))
    return name


def write_xlsx(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("group.xlsx")
    return "group.xlsx"


def custom():
    write(CHAPTER, "force.md")
    return write('method = "custom"\nchapters = ["force.md"]\n[inputs]\nT = 100\nd = 50\n', "course.toml")


def sheet(name):
    return list(openpyxl.load_workbook("key.xlsx")[name].values)


def values(key):
    return next(row[4:] for row in sheet("Значення") if row[0] == key)


def test_the_key_has_a_summary_every_value_and_every_check(run):
    assert run("answers", "diesel", write(GROUP), "-o", "key.xlsx") == (0, "key.xlsx\n", "")
    header, first, second = sheet("Зведення")
    assert first[:4] == ("Студент 1", 1, "101-Л", "усі умови виконано")
    speed = next(index for index, heading in enumerate(header) if "main.c_m" in heading)
    assert (first[speed], second[speed]) == (8.667, 9)  # S·n/30
    assert ("main.R", "радіус кривошипа", "R", "м", 0.13, 0.135) in sheet("Значення")
    assert len(sheet("Перевірки")) > 3
    assert all(each.freeze_panes and each.print_title_rows for each in openpyxl.load_workbook("key.xlsx"))


@pytest.mark.parametrize("method", SUBJECTS)
def test_every_method_has_headlines_and_a_page_a_student(run, method):
    assert run("answers", method, write("ПІБ;Варіант\nСтудент 1;1\nСтудент 2;21\n"), "-o", "key.docx")[0] == 0
    document = docx.Document("key.docx")
    headings = [each for each in document.paragraphs if each.style.paragraph_format.page_break_before]
    assert [each.text for each in headings] == ["Студент 1", "Студент 2"]
    assert all(10 <= len(table.rows) - 1 <= 20 for table in document.tables[1::2])


def test_without_a_group_the_key_is_for_the_whole_table(run):
    assert run("answers", "diesel", "-o", "key.xlsx")[0] == 0
    assert [row[1] for row in sheet("Зведення")[1:]] == list(range(1, 31))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (GROUP, "cp1251"),
        (GROUP.replace(";", "\t"), "utf-16"),
        ("Група;101-Л\n\n" + GROUP.replace("\n", "\r\n;;;\r\n").upper(), "utf-8-sig"),
        ('Прізвище,Ім’я,№ варіанта,"Хід поршня, мм"\nСтудент,1,1,—\nСтудент,2,1.0,270\n', "utf-8"),
        ("sep=;\n№;ПІБ;variant;s\n1;А;1\n№;ПІБ;variant;s\n2;Б;1;27 см\n3;;;\nРазом:;;2;0,53\n", "utf-8"),
    ],
)
def test_a_sheet_is_read_as_it_is_really_saved(run, text, encoding):
    assert run("answers", "diesel", write(text, encoding=encoding), "-o", "key.xlsx") == (0, "key.xlsx\n", "")
    assert values("main.R") == (0.13, 0.135)


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_workbooks_are_read(run, kind, tmp_path):
    name = write_xlsx([["Список"], [], [None, "ПІБ", "Варіант", "S"], [None, "А", "1"], [None, "Б", 1, 0.27]])
    if kind != "xlsx":
        if not shutil.which("soffice"):
            pytest.skip("needs LibreOffice")
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, name], check=True, capture_output=True)
    assert run("answers", "diesel", f"group.{kind}", "-o", "key.xlsx")[0] == 0
    assert values("main.R") == (0.13, 0.135)


def test_a_spreadsheet_error_is_not_taken_for_an_empty_cell(run):
    group = write_xlsx([["Варіант", "S"], [1, "#DIV/0!"], [1, "=1/4"]])
    status, _out, err = run("answers", "diesel", group, "-o", "key.xlsx")
    assert status == 1 and "row 2" in err and "row 3" in err


def test_pins_go_by_key_or_by_name_and_set_wins(run):
    group = write("Варіант;cycle.eta_m;дійсний ступінь стиску;S;Оцінка\n1;0,87;13;0,25;5\n1;;;;4\n")
    _status, _out, err = run("answers", "diesel", group, "-o", "key.xlsx", "--set", "S=0,27")
    assert (values("cycle.eta_m"), values("cycle.eps"), values("main.R")) == ((0.87, 0.88), (13, 13.4), (0.135, 0.135))
    assert err.count("Оцінка") == 1


def test_a_row_with_every_given_takes_nothing_from_the_table(run):
    assert run("answers", "induction-motor", write("Варіант;P;U_ph;n_s;f;insulation\n44;3;220;1000;50;F\n"))[0] == 0


def test_a_bad_row_stops_no_other(run):
    group = write("ПІБ,Варіант,S\n\nА,99\nБ,1,0,27\nВ,1\n")
    status, _out, err = run("answers", "diesel", group, "-o", "key.xlsx")
    assert status == 1 and "row 3 (А)" in err and "row 4 (Б)" in err
    assert [row[3] for row in sheet("Зведення")[1:]] == ["помилка в даних", "помилка в даних", "усі умови виконано"]


def test_a_custom_file_stands_for_the_method_and_a_failed_check_is_no_bad_row(run):
    group = write("ПІБ;момент;d\nА;200;80\nБ;400;\n")
    status, _out, err = run("answers", custom(), group, "-o", "key.xlsx")
    assert status == 1 and "fails" in err and "error" not in err
    assert [row[3:] for row in sheet("Зведення")[1:]] == [
        ("усі умови виконано", 200, 80, 5000),
        ("не виконано умов: 1", 400, 50, 16000),
    ]


def test_notes_have_safe_and_distinct_names_and_text_stays_text(run):
    group = write("ПІБ;T\n=1+1;10\n../CON: x?;20\nСтудент;30\nСтудент;40\n")
    assert run("answers", custom(), group, "-o", "key.xlsx", "--notes", "notes", "--jobs", 2)[0] == 0
    notes = sorted(Path("notes").iterdir())
    assert [note.name for note in notes] == ["01 =1+1.docx", "02 CON x.docx", "03 Студент.docx", "04 Студент.docx"]
    assert notegen.solve(notes[3])["F"] == 1600
    cell = openpyxl.load_workbook("key.xlsx")["Зведення"]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_the_same_group_gives_the_same_bytes_and_a_teachers_file_is_kept(run):
    write("mine", "key.xlsx")
    assert "key.kept-1.xlsx" in run("answers", custom(), "-o", "key.xlsx")[2]
    assert Path("key.kept-1.xlsx").read_text() == "mine"
    subprocess.run([sys.executable, "-m", "notegen", "answers", "course.toml", "-o", "again.xlsx"], check=True)
    assert Path("again.xlsx").read_bytes() == Path("key.xlsx").read_bytes()


def test_the_key_is_not_written_over_its_group(run):
    status, _out, err = run("answers", "diesel", write_xlsx([["Варіант"], [1]]), "-o", "./group.xlsx")
    assert status == 2 and "one of the inputs" in err


def zip_bomb():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(21_000_000))
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (lambda: b"variant;N_ee\n1;2000", "did you mean N_e"),
        (lambda: b"variant;crankshaft.d_mian\n1;0.2", "did you mean crankshaft.d_main"),
        (lambda: b"variant;main.p_e\n1;2", "is calculated"),
        (lambda: b"variant;S;s\n1;2;3", "second column"),
        (lambda: b"a;b\n1;2", "no header"),
        (lambda: b"variant\n", "no students"),
        (lambda: b"variant\n" + b"1\n" * 1001, "1000 rows"),
        (lambda: b"variant" + b";x" * 300, "256 columns"),
        (lambda: b"1" * 5_000_001, "5 MB"),
        (zip_bomb, "unpacks"),
        (lambda: b"PK\x03\x04broken", "damaged"),
    ],
)
def test_a_fault_of_the_file_writes_nothing(run, content, reason):
    Path("group.csv").write_bytes(content())
    status, _out, err = run("answers", "diesel", "group.csv", "-o", "key.xlsx")
    assert status == 2 and reason in err and not Path("key.xlsx").exists()


def test_a_bad_setting_is_told_once(run):
    status, _out, err = run("answers", "diesel", write(GROUP), "--set", "nonsense=1")
    assert status == 2 and err.count("nonsense") == 1


@pytest.mark.parametrize("method", SUBJECTS)
def test_the_key_needs_no_drawing_library(tmp_path, method):
    (tmp_path / "group.csv").write_text("variant\n1\n")
    script = (
        "import sys, notegen; assert 'sympy' not in sys.modules;"
        f"notegen.answers({method!r}, 'group.csv', 'key.xlsx'); assert 'matplotlib' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True, cwd=tmp_path)
