import json
import os
import re
import subprocess
import sys
from string import Formatter

import pytest

from notegen.cli.usage import COMMANDS
from tools import translations

BAD_SPEED = ("solve", "diesel", "--variant", 1, "--set", "n=5")


def fields(text):
    return {field[1:] for field in Formatter().parse(text) if field[1]}


def test_every_message_has_a_translation_with_the_same_fields():
    catalogue, messages = translations.stored(), translations.messages()
    assert [text for text in messages if text not in catalogue or not catalogue[text].string] == []
    assert [text for text in messages if fields(text) != fields(catalogue[text].string)] == []
    assert {message.id for message in catalogue if message.id} == set(messages)


def test_the_compiled_catalogue_is_current():
    assert translations.COMPILED.read_bytes() == translations.compiled(translations.stored())


@pytest.mark.parametrize("arguments", [("--lang", "uk", *BAD_SPEED), (*BAD_SPEED, "--lang=uk")])
def test_the_language_may_be_chosen_anywhere(run, arguments):
    assert run(*arguments) == (2, "", "помилка: n: задано 5: поза межами; дозволено: від 600 до 1150 хв⁻¹\n")


def test_the_system_sets_the_language_unless_it_is_chosen(run, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "uk_UA:en")
    assert run(*BAD_SPEED)[2].startswith("помилка: ")
    assert run(*BAD_SPEED, "--lang", "en")[2].startswith("error: ")


def test_an_unknown_language_is_refused(run):
    assert run("methods", "--lang", "fr") == (2, "", "error: --lang: got 'fr': not an option; allowed: uk, en\n")


def test_json_and_the_exit_status_are_the_same_in_both_languages(run):
    failing = ("solve", "reducer", "--variant", 1, "--set", "stage1.a_w=63", "--json")
    english, ukrainian = run(*failing), run(*failing, "--lang", "uk")
    assert english[0] == ukrainian[0] == 1
    assert json.loads(english[1]) == json.loads(ukrainian[1])
    assert "не виконується" in ukrainian[2]


@pytest.mark.parametrize("command", [None, *COMMANDS])
def test_help_has_no_english_sentence_in_ukrainian(run, command):
    status, text, _ = run(*filter(None, [command]), "--help", "--lang", "uk")
    assert status == 0 and text.startswith("виклик: notegen")
    assert not re.search(r"\b(the|a|of|and|options|Default)\b", text)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("bild", "немає команди bild (можливо, build?)"),
        ("build", "не вказано: SOURCE"),
        ("build x --varint 3", "немає параметра --varint (можливо, --variant?)"),
        ("build x --variant", "параметр --variant потребує значення"),
        ("build x --variant q", "значення параметра --variant має бути цілим числом, а не 'q'"),
        ("build x --pdf=1", "параметр --pdf не приймає значення '1'"),
        ("build x y", "зайві аргументи: y"),
    ],
)
def test_a_mistyped_command_is_explained_in_ukrainian(run, arguments, message):
    status, out, err = run("--lang", "uk", *arguments.split())
    assert (status, out, err.splitlines()[0]) == (2, "", f"помилка: {message}")


@pytest.mark.parametrize(("code_page", "speed"), [("cp866", "колiнчастого"), ("cp1251", "колінчастого")])
def test_output_stays_readable_on_a_legacy_console(code_page, speed):
    command = [sys.executable, "-m", "notegen", "--lang", "uk", "methods", "diesel"]
    output = subprocess.run(command, env={**os.environ, "PYTHONIOENCODING": code_page}, capture_output=True, check=True)
    text = output.stdout.decode(code_page)
    assert speed in text and "600 до 1150 хв^-1" in text
