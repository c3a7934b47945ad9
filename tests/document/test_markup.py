import pytest

from notegen.document.blocks import Equation, Heading, ListItem, Paragraph, Role, Table
from notegen.document.derivations import Explainer
from notegen.document.markup import Reader
from notegen.document.numbering import number_blocks
from notegen.document.runs import plain_text
from notegen.document.templating import Templates, names_of
from notegen.errors import TemplateError
from notegen.notation.numbers import decimal_text, plural
from tests.support.sheets import settled, written


def circle(sheet):
    sheet.constant("d", 2, "діаметр", "мм")
    s = sheet.section("disc")
    s.step("F", "pi*d**2/4", "площа", "мм²")
    s.step("L", "pi*d", "периметр", "мм")
    s.check("small", "F <= 3", "малої площі")


def read(source, chapter=circle, **names):
    templates = Templates({**names_of(settled(chapter)), **names})
    text = templates.render_text(source)
    explainer = Explainer(templates.slots.references(text), False, {"where": "де"})
    return Reader(templates.slots, explainer).read(text, draw=None)


def shown(blocks):
    texts = (written(block.row) if isinstance(block, Equation) else plain_text(block.content) for block in blocks)
    return [text.replace("\u00a0", " ") for text in texts]


def test_a_symbol_is_explained_once_a_chapter():
    blocks = read("Площа\n{{ formula(disc.F) }}\nПериметр\n{{ formula(disc.L) }}\n\n# Далі\n\n{{ formula(disc.L) }}")
    assert shown(blocks) == [
        "Площа",
        "F={{π·d^(2)}/{4}},",
        "де d — діаметр, d = 2 мм.",
        "F={{π·2^(2)}/{4}}=3,142 мм^(2).",
        "Периметр",
        "L=π·d=π·2=6,283 мм.",
        "Далі",
        "L=π·d,",
        "де d — діаметр, d = 2 мм.",
        "L=π·2=6,283 мм.",
    ]
    assert (blocks[0].keep_with_next, blocks[2].role) == (True, Role.LEGEND)


def test_a_symbol_named_in_the_text_needs_no_legend():
    assert shown(read("Діаметр {{ eq(d) }}.\n{{ formula(disc.L) }}")) == ["Діаметр d = 2 мм.", "L=π·d=π·2=6,283 мм."]


def test_a_failed_check_says_so():
    assert shown(read("{{ verdict(disc.small) }}")) == ["Умова малої площі не виконується:", "F=3,142 мм^(2)>3 мм^(2)."]


@pytest.mark.parametrize(
    "text", ["**a** _b_ `c`", "<b>&amp;</b>", "{{ 7*7 }} {% raw %}", "# x | y $z$", "\ue0000\ue001"]
)
def test_a_printed_string_is_never_markup(text):
    (paragraph,) = read("{{ text }}", text=text)
    assert isinstance(paragraph, Paragraph)
    assert plain_text(paragraph.content) == text


def test_lists_and_tables():
    first, nested, table = read("- один\n  1. два\n\nTable t: Назва\n| А | Б |\n|:--|:-:|\n| {{ d }} | |")
    assert isinstance(first, ListItem)
    assert (first.ordinal, nested.ordinal, nested.depth) == (None, 1, 1)
    assert isinstance(table, Table)
    assert (table.label, plain_text(table.caption), table.alignments) == ("t", "Назва", ("left", "center"))


def test_numbers_run_by_chapter_and_appendix():
    source = (
        "# Вступ {{ unnumbered }}\n# А\n## Б\n## В\n### Г\n# Д\n{{ formula(disc.F) }}\n\n"
        "# Е {{ appendix() }}\n## Ж\n{{ formula(disc.L) }}"
    )
    blocks = read(source + "{{ ref(disc.F) }} {{ ref(disc.L) }}")
    numbers = number_blocks(blocks)
    headings = [numbers[block.label] for block in blocks if isinstance(block, Heading)]
    assert headings == ["", "1", "1.1", "1.2", "1.2.1", "2", "А", "А.1"]
    assert [numbers[block.label] for block in blocks if isinstance(block, Equation) and block.label] == ["2.1", "А.1"]


def test_a_label_cannot_be_used_twice():
    with pytest.raises(TemplateError, match="label x is used twice"):
        number_blocks(read("# А {{ anchor('x') }}\n# Б {{ anchor('x') }}"))


@pytest.mark.parametrize(("count", "form"), [(1, "о"), (21, "о"), (2, "а"), (24, "а"), (5, ""), (11, ""), (112, "")])
def test_plural_forms(count, form):
    assert plural(count, "джерело", "джерела", "джерел") == f"джерел{form}"


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [(1250, None, "1250"), (-12500.5, None, "−12\u00a0500,5"), (-0.0004, 3, "0,000"), (0.125, 2, "0,13")],
)
def test_decimal_text(value, places, text):
    assert decimal_text(value, places) == text


def two_discs(sheet):
    for number, diameter in ((1, 2), (2, 4)):
        sheet.constant(f"d{number}", diameter, f"діаметр диска {number}", symbol=f"d_{number}")
        sheet.step(f"r{number}", f"d{number}/2", symbol=f"r_{number}")
        s = sheet.section(f"disc{number}")
        s.borrow("d", f"d{number}", name="діаметр")
        s.step("L", "3*d")
    sheet.step("d3", "2*d2", symbol="d_3")
    sheet.step("d4", "2*d3", symbol="d_4")


def test_a_cited_formula_is_given_once_and_then_only_substituted():
    blocks = read("Перший {{ by_formula(disc1.L) }}\n\nДругий {{ by_formula(disc2.L) }}", two_discs)
    assert shown(blocks)[1:] == ["L=3·d,", "де d — діаметр, d = 2.", "L=3·2=6.", "Другий за формулою ():", "L=3·4=12."]
    assert list(number_blocks(blocks).values()) == ["1"]


def test_results_that_differ_only_in_index_share_a_formula():
    blocks = read("Радіуси {{ by_formula(r1, r2) }}", two_discs)
    assert shown(blocks)[1:] == ["r={{d}/{2}},", "де d — діаметр диска.", "r_(1)={{2}/{2}}=1,", "r_(2)={{4}/{2}}=2."]


def test_a_recurrence_keeps_its_indices():
    assert shown(read("Далі {{ by_formula(d3, d4) }}", two_discs))[1:3] == ["d_(3)=2·d_(2),", "d_(4)=2·d_(3),"]
