"""The page in a real browser, served by the real command."""

import os
import shutil
import subprocess
import sys
import zipfile

import openpyxl
import pytest

import notegen
from tests.support.notes import Docx

if not (CHROMIUM := shutil.which("chromium")) and not os.environ.get("CI"):
    pytest.skip("needs chromium on PATH", allow_module_level=True)

from playwright.sync_api import expect, sync_playwright

OFFLINE = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE = 60_000
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "notegen", "serve", "--port", "0"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    assert CHROMIUM, "needs chromium on PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--no-first-run", *OFFLINE])


@pytest.fixture
def page(browser, address):
    """Fails a test whose page throws, breaks its security policy, or asks another host."""
    assert address.startswith("http://127.0.0.1:")
    faults = []
    page = browser.new_page(base_url=address)
    page.set_default_timeout(PATIENCE)
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: address not in request.url and faults.append(request.url))
    yield page
    page.close()
    assert not faults


def settled(page):
    page.wait_for_selector(".workspace:not([aria-busy]) #givens", state="attached")


def begin(page, method):
    page.goto(f"/?method={method}")
    settled(page)


def fill(page, key, text):
    page.fill(f'[name="{key}"]', text)
    settled(page)


def downloaded(page, name, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def with_comma(number):
    return f"{number:g}".replace(".", ",")


def test_a_student_picks_a_variant_changes_a_number_and_downloads_the_note(page, tmp_path):
    page.goto("/")
    page.get_by_role("link", name="Тепловозний дизель").click()
    page.get_by_label("Варіант", exact=True).select_option("7")
    settled(page)
    before, after = (notegen.solve("diesel", variant=7, overrides=each) for each in ({}, {"n": 800}))
    expect(page.locator("[name=n]")).to_have_value(with_comma(before["n"]))
    assert with_comma(before["main.p_e"]) in page.locator("#note mn").all_text_contents()
    assert not page.locator(".changed").count()

    fill(page, "n", "800")
    changed = page.locator("#note .changed").all_text_contents()
    assert with_comma(after["main.p_e"]) in changed
    assert not page.locator("h2 .changed, .cover .changed").count()

    note = downloaded(page, "Завантажити DOCX", tmp_path)
    assert note.name == "diesel-07.docx"
    assert Docx(note).equations
    assert notegen.solve(note)["main.p_e"] == after["main.p_e"]


def test_a_bad_value_shows_beside_its_field_and_can_be_taken_back(page):
    begin(page, "induction-motor")
    power = page.locator("[name=P]")
    original = power.input_value()
    fill(page, "P", "9999")
    expect(page.locator("#field-P-row .mistake")).to_contain_text("9999")
    expect(power).to_have_value("9999")
    expect(power).to_be_focused()
    expect(page.get_by_role("button", name="Завантажити DOCX")).to_be_disabled()

    page.locator("[data-reset=P]").click()
    expect(power).to_have_value(original)
    expect(page.locator(".mistake")).to_have_count(0)
    expect(page.locator("#checks summary")).to_have_class("status good")


def test_the_keyboard_alone_pins_a_choice_and_reads_the_failed_check(page):
    page.goto("/")
    for key in ("Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    settled(page)

    def tab_to(selector):
        while not page.locator(f"{selector}:focus").count():
            page.keyboard.press("Tab")

    tab_to("summary:has-text('Колінчастий вал')")
    page.keyboard.press("Enter")
    tab_to('[name="crankshaft.d_main"]')
    page.keyboard.type("0,1", delay=150)
    settled(page)
    expect(page.locator(":focus")).to_have_value("0,1")
    tab_to("#checks summary")
    page.keyboard.press("Enter")
    failed = notegen.solve("diesel", variant=1, overrides={"crankshaft.d_main": 0.1}).failed
    expect(page.locator(".checks .bad .sign")).to_have_text(["✕"] * len(failed))
    page.keyboard.press("Escape")
    expect(page.locator(".checks")).to_be_hidden()


def test_an_edit_keeps_the_readers_place_and_the_old_picture_until_the_new_one(page):
    begin(page, "diesel")
    figure = page.locator("#note figure").nth(1)
    figure.evaluate("figure => figure.scrollIntoView()")
    old = figure.locator("img").get_attribute("data-version")
    page.wait_for_load_state("networkidle")
    figure.evaluate("figure => figure.scrollIntoView()")
    top = figure.bounding_box()["y"]

    held = []
    page.route("**/figures/*", lambda route: held.append(route))
    fill(page, "n", "900")
    assert figure.locator("img").get_attribute("data-version") == old
    assert figure.bounding_box()["y"] == pytest.approx(top, abs=3)
    page.unroute("**/figures/*")
    expect(figure.locator("img")).not_to_have_attribute("data-version", old)


def test_an_answer_that_an_edit_has_overtaken_is_dropped(page):
    begin(page, "induction-motor")
    held = []
    page.route("**/previews?*", lambda route: held.append(route), times=1)
    page.fill("[name=P]", "3")
    page.fill("[name=P]", "4")
    held[0].continue_()
    settled(page)
    expect(page.locator("[name=P]")).to_have_value("4")
    page.reload()
    expect(page.locator("[name=P]")).to_have_value("4")


def test_a_variant_file_asks_for_its_chapters(page, own_files):
    variant, chapter, picture = own_files
    page.goto("/")
    page.set_input_files("#opened", variant)
    for file in (chapter, picture):
        expect(page.locator("#fold-chapters .warning")).to_contain_text(file.name)
        page.set_input_files("#added", file)
    figure = page.locator("figure", has_text="Мій стенд")
    figure.evaluate("figure => figure.scrollIntoView()")
    expect(figure.locator("img")).to_be_visible()


def test_a_file_that_cannot_be_opened_says_why(page, own_files):
    page.goto("/")
    page.set_input_files("#opened", own_files[2])
    expect(page.get_by_role("dialog")).to_contain_text("stand.png")


def test_a_narrow_screen_shows_one_pane_and_never_scrolls_sideways(page):
    page.set_viewport_size({"width": 360, "height": 700})
    begin(page, "reducer")
    expect(page.locator("#note")).to_be_hidden()
    page.locator("#contents summary").click()
    page.locator("#contents").get_by_role("link", name="Висновки").click()
    expect(page.locator("#note h2", has_text="Висновки")).to_be_in_viewport()
    expect(page.locator("#form")).to_be_hidden()
    for selector in ("html", ".inputs", ".reading"):
        assert page.locator(selector).evaluate("pane => pane.scrollWidth") <= 360


def test_a_teacher_downloads_the_key_and_the_notes(page, tmp_path):
    sheet = tmp_path / "група.csv"
    sheet.write_text("ПІБ,Варіант\nПрізвище І. Б.,1\nПрізвище Б. І.,2\n", encoding="utf-8")
    page.goto("/")
    page.get_by_role("link", name="Викладачам").click()
    page.get_by_label("Тема").select_option("induction-motor")
    page.set_input_files("#sheet", sheet)
    page.get_by_role("button", name="Розрахувати").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    with zipfile.ZipFile(downloaded(page, "Завантажити архів", tmp_path)) as archive:
        key, *notes = archive.namelist()
        assert openpyxl.load_workbook(archive.open(key)).sheetnames
        assert len(notes) == 2
        assert all("Прізвище" in Docx(archive.open(note)).text for note in notes)
