import json
from pathlib import Path

import pytest
from openxml_audit import OpenXmlValidator
from PIL import Image

from tests.support.notes import Docx
from tests.support.omml import recalculate

EVERY_KIND_OF_FORMULA = Path(__file__).with_name("formulas.md").read_text(encoding="utf-8")


@pytest.fixture
def write(run):
    def files(chapter, inputs="", head='method = "custom"', listed='"own.md"'):
        Path("own.md").write_text(chapter, encoding="utf-8")
        Path("v.toml").write_text(f"{head}\nchapters = [{listed}]\n[inputs]\n{inputs}", encoding="utf-8")
        return "v.toml"

    return files


def values(run, *arguments):
    status, out, err = run("solve", *arguments, "--json")
    assert status in (0, 1), err
    return {key: entry["value"] for key, entry in json.loads(out)["values"].items()}


def built(run, source):
    status, _, err = run("build", source, "-o", "n.docx")
    assert status in (0, 1), err
    return Docx("n.docx")


def test_new_writes_a_custom_example_that_builds(run):
    assert run("new", "custom", "-o", "mine.toml")[:2] == (0, "mine.toml\nmine.md\n")
    assert values(run, "mine.toml")["T"] == 218.9  # 9550·5.5/240
    note = built(run, "mine.toml")
    note.assert_sound()
    assert note.recalculated() == 7


def test_every_kind_of_formula_holds(run, write):
    source = write(EVERY_KIND_OF_FORMULA)
    expected = {"r1": 4, "r2": 20, "r3": 15, "r9": 3333, "r10": 0.499, "r11": 0.5, "r12": 1.047, "r13": 1.2}
    assert values(run, source).items() >= expected.items()
    equations = built(run, source).equations
    equations.remove("r10=w·c=0,4985·1=0,499.")  # the calculator below expects four digits
    assert sum(map(recalculate, equations)) == 13


def test_own_chapters_join_a_methods_note(run, write):
    Image.new("RGBA", (300, 200), "red").save("схема муфти.png")
    chapter = """# ВСТУП

Мій вступ [@own; @dunaev].

# 13. Муфта {{ anchor("coupling") }}

У розділі {{ ref("coupling") }} момент {{ eq(kin.T2) }} (рисунок {{ ref("схема муфти.png") }}, таблиця {{ ref("t") }}).
![Муфта](<схема муфти.png>)
Після рисунка.

- запас $k_з$;
  1. вкладений пункт.

Таблиця t: Муфта
| Момент |
|---|
| {{ Т_р }} |

```calc
k [] # запас
Т_р = k*kin.T2 [Н·м]
Т_р <= 10 # міцності муфти
```

# Додаток Б. Каталог

Текст.

# Висновки

Мої висновки.

[@own]: Власне джерело.
"""
    source = write(chapter, "k = 2", 'method = "reducer"\nvariant = 21', '"own.md", "safety", "Economy"')
    solved = values(run, source)
    assert (solved["Т_р"], solved["safety.power"]) == (pytest.approx(2 * solved["kin.T2"], rel=1e-3), 2.5)
    note = built(run, source)
    note.assert_sound()
    assert OpenXmlValidator().validate("n.docx").is_valid
    assert note.in_style("Heading1")[-3:] == ["МУФТА", "ОХОРОНА ПРАЦІ", "ТЕХНІКО-ЕКОНОМІЧНИЙ ЕФЕКТ"]
    assert note.in_style("HeadingUnnumbered") == ["ВСТУП", "ВИСНОВКИ", "ПЕРЕЛІК ДЖЕРЕЛ ПОСИЛАННЯ"]
    assert any(entry.startswith("13 МУФТА") for entry in note.in_style("Toc1"))
    for text in (
        "Мій вступ [1, 2].",
        "1. Власне джерело.",
        "У розділі 13",
        "Рисунок 13.1",
        "Після рисунка.",
        "ДОДАТОК А",
    ):
        assert text in note.text
    assert "Електродвигуни вигідно" not in note.text
    assert "Мої висновки.\nУмова міцності муфти не виконується" in note.text


def test_a_custom_note_may_have_the_common_chapters_if_it_gives_their_power(run, write):
    assert "safety.power: missing" in run("solve", write("# А", listed='"safety"'))[2]
    assert values(run, write("# А", "safety.power = 10", listed='"safety"'))["safety.co.emission"] == 0.225


def test_custom_givens_keep_the_units_they_are_typed_with(run, write):
    source = write("# А\n{{ d }}, {{ name }}\n```calc\nr = d/2 [мм]\n```", "d = 260 мм\nname = 40Х")
    assert values(run, source, "--set", "d=30 см") == {"d": 300, "name": "40Х", "r": 150}
    assert "260 мм, 40Х" in built(run, source).text


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("```calc\nx = sqrt(0 - 4)\n```", "own.md:3: x: sqrt(0 - 4) has no real value"),
        ("```calc\nx = 1\nx = 2*3\n```", "own.md:4: x: is defined twice"),
        ("```calc\nТ = 1\nx = 2*T\n```", "own.md:4: x: T is not defined (did you mean Т?)"),
        ("```calc\nx = 9**9**9\n```", "own.md:3: x: 9**9**9 is too large"),
        ("```calc\nx = max(1,5)\n```", "own.md:3: a comma between digits"),
        ("```calc\nx = __import__('os')\n```", "own.md:3: x: "),
        ("```calc\nx = " + "1+" * 600 + "1\n```", "own.md:3: the formula is over the limit"),
        ("```calc\nx = " + "(" * 40 + "1" + ")" * 40 + "\n```", "own.md:3: the brackets are nested"),
        ("```calc\nx = " + "1/" * 490 + "1\n```", "own.md:3: "),
        ("```calc\nx = 1", "own.md:2: the calc block is never closed"),
        ("```calc\nT [Н]\n```", "T: missing"),
        ("\n{{ absent }}", "own.md:3: 'absent' is undefined"),
        ("\n{{ 1 + }}", "own.md:3: unexpected"),
        ("\n{{ 9**(9**9) }}", "own.md:3: is too large"),
        ("\n{{ 'a' * 10000000000 }}", "own.md:3: only numbers"),
        ("\n{{ ''.__class__ }}", "own.md:3: access to attribute '__class__'"),
        ("\n{{ ref.__globals__ }}", "own.md:3: access to attribute"),
        ("```calc\nx = 2*3\n```\n{{ x.formula }}", "own.md:5: access to attribute 'formula'"),
        ("\n{% include 'v.toml' %}", "own.md:3: include is not allowed"),
        ("\n{% set a = 'x' ~ 'x' %}", "own.md:3: concat is not allowed"),
        (
            "\n{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}",
            "own.md:3: the template loops",
        ),
        ("\n{% for i in range(9999) %}" + "текст " * 99 + "{% endfor %}", "own.md: the template loops or prints"),
        ("\n{% set a = [1] %}" + "{% set a = [a, a] %}" * 60, "own.md:3: a list is over the limit"),
        ("\n{{ ref('nowhere') }}", "own.md:3: nowhere is referred to"),
        ("\n[@nobody]", "own.md:3: nobody is referred to"),
        ("\n![Схема](absent.png)", "own.md:3: absent.png was not found"),
        ("\n![Схема](v.toml)", "own.md:3: v.toml is not a picture"),
        ("\n![Схема](../outside.png)", "own.md:3: ../outside.png is outside the variant file's folder"),
        ("x" * 1_000_001, "own.md is over the limit of 1 MB"),
    ],
    ids=lambda text: text[:40],
)
def test_a_bad_chapter_names_its_file_line_and_cause(run, write, body, message):
    status, _, err = run("build", write(f"# А\n{body}"), "-o", "n.docx")
    assert (status, Path("n.docx").exists()) == (2, False)
    assert message in err


def test_a_chapter_cannot_lie_outside_the_folder_even_by_a_link(run):
    Path("secret.md").write_text("# Таємниця", encoding="utf-8")
    Path("inner").mkdir()
    Path("inner/link.md").symlink_to(Path("secret.md").resolve())
    for name in ("../secret.md", Path("secret.md").resolve().as_posix(), "link.md"):
        Path("inner/v.toml").write_text(f'method = "custom"\nchapters = ["{name}"]', encoding="utf-8")
        assert run("solve", "inner/v.toml") == (
            2,
            "",
            f"error: chapters: {name} is outside the variant file's folder\n",
        )


def test_a_table_is_split_rather_than_leave_half_a_page_empty(run, write):
    """Eight lines of text and 26 rows of 8 mm are over a page; the rows alone are under it."""
    rows = "".join(f"| {number} | 1 |\n" for number in range(26))
    text = "Абзац.\n\n" * 7 + 'Див. таблицю {{ ref("t") }}.'
    note = built(run, write(f"# Розділ\n\n{text}\n\nTable t: Дані\n| a | b |\n|--|--|\n{rows}"))
    assert [caption.split()[0] for caption in note.in_style("TableCaption")][-2:] == ["Таблиця", "Продовження"]
