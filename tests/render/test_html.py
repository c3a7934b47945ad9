import pytest
from lxml import html

from notegen import load
from notegen.design import Design
from notegen.document import blocks
from notegen.document.math.nodes import EQUALS, Digits, Fence, Fraction, Letters, Radical, Script, Sign, Words
from notegen.figures.picture import Picture
from notegen.inputs.variant import Variant
from notegen.methods import SUBJECTS
from notegen.render.html.mathml import display_math, inline_math
from notegen.render.html.note import render

HOSTILE = '<img src=x onerror="alert(1)"> & <b>'


def rendered(variant):
    document = Design.of(variant).document(draw=lambda name: Picture(b"png", 100, 50))
    return document, html.fromstring(f"<main>{''.join(render(document).blocks)}</main>")


def own_note(markdown, **title):
    return rendered(Variant(method="custom", title=title, chapters=("a.md",), files={"a.md": markdown.encode()}))[1]


@pytest.mark.parametrize("method", SUBJECTS)
def test_a_note_has_an_element_for_each_block_and_a_target_for_each_link(method):
    document, page = rendered(load(method, variant=1))
    all_blocks = [*document.front, *document.body]
    assert len(page) == len(all_blocks)
    for kind, path in ((blocks.Figure, "figure/img"), (blocks.Table, "div/table"), (blocks.Equation, "div[div//math]")):
        assert len(page.xpath(path)) == sum(isinstance(block, kind) for block in all_blocks) > 0
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in page.xpath("//a/@href")} <= set(ids)


def test_formulas_figures_and_tables_carry_the_numbers_of_the_docx():
    document, page = rendered(load("diesel", variant=1))
    formulas = [block for block in document.body if isinstance(block, blocks.Equation) and block.label]
    assert page.xpath("//*[@class='number']/text()") == [f"({document.numbers[each.label]})" for each in formulas]
    assert page.xpath("//caption")[0].text_content().startswith("Таблиця\u00a01.1 — ")
    assert page.xpath("//figcaption")[0].text_content().startswith("Рисунок\u00a0")
    contents = [entry.text_content() for entry in page.xpath("//ol[@class='contents']/li")]
    assert contents[0] == "Вступ"
    assert contents[-1].startswith("ДОДАТОК\u00a0")


def test_an_authors_text_stays_text():
    page = own_note(f"# {HOSTILE}\n\n{HOSTILE}\n\n| {HOSTILE} |\n|-|\n| {HOSTILE} |\n", student=HOSTILE, topic=HOSTILE)
    assert not page.xpath("//img | //b | //@onerror")
    assert page.text_content().count("<img src=x") >= 6


def test_math_is_escaped_too():
    row = (Fraction((Words("<b>"),), (Letters("a"),)), Sign("<"), Digits("1"))
    assert "<b>" not in inline_math(row) + display_math(row) + inline_math((Words("<b>"),))


def test_a_symbol_in_a_sentence_is_text_with_an_index():
    assert inline_math((Script((Letters("σ"),), (Words("доп"),)),)) == "<i>σ</i><sub>доп</sub>"


def test_a_formula_keeps_its_structure():
    square = Script((Fence((Letters("ab"),)),), upper=(Digits("2"),))
    math = html.fromstring(display_math((Radical((Fraction((square,), (Digits("0,5"),)),), (Digits("3"),)),)))
    assert math.xpath("math//mroot/mrow[2]/mn/text()") == ["3"]
    assert math.xpath("math//mfrac/mrow[1]/msup/mrow[1]//text()") == ["(", "a", "b", ")"]
    assert math.xpath("math//mfrac/mrow[2]/mn/text()") == ["0,5"]


def test_a_long_formula_is_broken_with_its_sign_repeated():
    terms = [node for _ in range(20) for node in (Digits("1234"), Sign("+"))][:-1]
    lines = [line.text_content() for line in html.fragments_fromstring(display_math((Letters("x"), EQUALS, *terms)))]
    assert len(lines) > 1
    assert lines[0][-1] == lines[1][0] == "+"
