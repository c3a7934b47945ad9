"""The manual's commands run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest

from notegen.cli import main
from notegen.cli.usage import read_command

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines())
    shown = (found[1] for line in lines if (found := re.search(r"(?:^|/)notegen (.*)", line)))
    return [shlex.split(line.replace("--count 30", "--count 2"), comments=True) for line in shown]


def answer_last_step(form):
    book = openpyxl.load_workbook(form)
    heading = next(cell for row in book.active for cell in row if cell.value == "Значення (value)")
    book.active.cell(book.active.max_row, heading.column, 1)
    book.save(form)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "variants", tmp_path / "variants")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_commands_run_in_the_order_shown(page, clone, capsys):
    for arguments in commands(page):
        if "serve" in arguments or "--watch" in arguments:  # they never end, and have tests of their own
            assert callable(read_command(arguments))
            continue
        with pytest.raises(SystemExit) as stopped:
            main(arguments)
        marks_answers = arguments[0] == "check" and "--blank" not in arguments
        assert stopped.value.code == (1 if marks_answers else 0), (arguments, capsys.readouterr().err)
        if "--blank" in arguments:
            answer_last_step(arguments[-1])


def test_the_python_example_runs(clone):
    names = {}
    exec(*blocks(ROOT / "docs" / "reference.md", "python"), names)
    assert names["note"].path.is_file() and names["changes"].inputs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    prose = re.sub(r"^(`{3,}).*?^\1$|`[^`\n]*\]\([^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL | re.MULTILINE)
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.is_file()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
