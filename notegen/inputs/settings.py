"""The `[title]` and `[layout]` tables of a variant file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from notegen.errors import InputError, Mistake
from notegen.inputs.domains import Domain, Flag, Options, Range, Text, admit, unknown_key


def _setting(default: object, name: str, allowed: Domain, unit: str = "") -> Any:
    return field(default=default, metadata={"name": name, "allowed": allowed, "unit": unit})


@dataclass(frozen=True)
class Title:
    """What the front sheets and title blocks say. An empty field prints as a blank to fill in."""

    student: str = _setting("", "прізвище та ініціали студента", Text(80))
    gender: str = _setting("", "рід для слова «студент»", Options({"m": "студент", "f": "студентка"}))
    group: str = _setting("", "група", Text(40))
    course: str = _setting("", "курс", Text(10))
    specialty: str = _setting("", "спеціальність", Text(120))
    supervisor: str = _setting("", "керівник", Text(120))
    university: str = _setting("", "заклад освіти", Text(200))
    department: str = _setting("", "кафедра (без слова «кафедра»)", Text(150))
    discipline: str = _setting("", "дисципліна", Text(150))
    topic: str = _setting("", "тема, якщо не підходить типова", Text(300))
    keywords: str = _setting("", "ключові слова через кому, якщо не підходять типові", Text(400))
    designation: str = _setting("", "познака документа", Text(60))
    issued: str = _setting("", "дата видачі завдання", Text(40))
    deadline: str = _setting("", "термін подання", Text(40))
    inspector: str = _setting("", "нормоконтролер", Text(80))
    approver: str = _setting("", "хто затверджує", Text(80))
    city: str = _setting("", "місто", Text(40))
    year: str = _setting("", "рік", Text(12))


@dataclass(frozen=True)
class Layout:
    """How the pages look. A margin or indent left unset is the profile's."""

    profile: str = _setting("eskd", "оформлення", Options({"eskd": "з рамками", "dstu": "без рамок"}))
    font: str = _setting("Times New Roman", "шрифт", Text(31))
    font_size: float = _setting(14, "розмір шрифту", Range(12, 14, whole=True), "пт")
    line_spacing: float = _setting(1.5, "міжрядковий інтервал", Range(1, 1.5))
    margin_left: float | None = _setting(None, "ліве поле", Range(23, 35), "мм")
    margin_right: float | None = _setting(None, "праве поле", Range(8, 20), "мм")
    margin_top: float | None = _setting(None, "верхнє поле", Range(15, 30), "мм")
    margin_bottom: float | None = _setting(None, "нижнє поле", Range(20, 35), "мм")
    indent: float | None = _setting(None, "абзацний відступ", Range(10, 17), "мм")
    figure_caption: str = _setting("Рисунок", "слово в підписі рисунка", Text(20))
    table_caption: str = _setting("Таблиця", "слово в назві таблиці", Text(20))
    caption_dash: str = _setting("—", "знак між номером і назвою", Options({"—": "тире", "–": "коротке тире"}))
    formula_numbers: str = _setting(
        "cited", "які формули нумерувати", Options({"cited": "ті, на які є посилання", "all": "усі"})
    )
    update_fields: bool = _setting(True, "пропонувати у Word оновити номери сторінок", Flag())


Settings = TypeVar("Settings", Title, Layout)


def keys_of(kind: type[Title | Layout]) -> list[str]:
    """The full keys, such as `title.student`."""
    return [f"{kind.__name__.lower()}.{setting.name}" for setting in fields(kind)]


def read_settings(kind: type[Settings], raw: Mapping[str, object]) -> Settings:
    """Raises InputError with every mistake. An empty string leaves a setting at its default."""
    table = kind.__name__.lower()
    declared = {setting.name: setting.metadata for setting in fields(kind)}
    values: dict[str, Any] = {}
    mistakes: list[Mistake] = []
    for name, typed in raw.items():
        if name not in declared:
            mistakes.append(unknown_key(f"{table}.{name}", typed, keys_of(kind)))
        elif str(typed).strip():
            try:
                values[name] = admit(f"{table}.{name}", typed, declared[name]["allowed"], declared[name]["unit"])
            except InputError as error:
                mistakes += error.mistakes
    if mistakes:
        raise InputError(mistakes)
    return kind(**values)
