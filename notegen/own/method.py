"""A variant's method, extended by the givens, steps and checks of its own chapters."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from notegen.calc import Sheet
from notegen.calc.solver import Chapter
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import AnyNumber, Text, admit
from notegen.inputs.numbers import plain, split_number
from notegen.inputs.text import as_it_looks
from notegen.inputs.variant import Variant
from notegen.methods import CUSTOM, find_method
from notegen.methods.method import Given, Method
from notegen.own.calc_lines import NAME, CalcLine, Kind
from notegen.own.chapters import OwnChapter


def method_of(variant: Variant, chapters: Sequence[OwnChapter]) -> Method:
    base = find_method(variant.method)
    if base.name == CUSTOM and not chapters:
        raise InputError([Mistake("chapters", _("missing; a custom note is made of its chapters"))])
    added = [chapter for chapter in chapters if chapter.name not in base.includes]
    if not added:
        return base
    lines = [line for chapter in added for line in chapter.calculation]
    givens = [Given(line.key, AnyNumber(), line.name, line.unit) for line in lines if line.kind is Kind.GIVEN]
    if base.name == CUSTOM:
        givens += _undeclared_givens(variant, givens, sections=[chapter.name for chapter in added if chapter.is_common])
    _refuse_redeclared(base, lines)
    stages = [[_common(chapter.name, base) if chapter.is_common else partial(_calculate, chapter)] for chapter in added]
    return replace(base, givens=(*base.givens, *givens), stages=(*base.stages, *stages), base=base)


def in_units_of(variant: Variant, overrides: Mapping[str, object]) -> dict[str, object]:
    """A custom given's unit may be known only from its value in the file, so a new value is put into that unit."""
    restated = dict(overrides)
    for key, raw in overrides.items():
        if unit := _typed_unit(variant.inputs.get(key)):
            number = admit(key, raw, AnyNumber(), unit)
            assert isinstance(number, float)
            restated[key] = f"{plain(number)} {unit}"
    return restated


def _typed_unit(raw: object) -> str:
    with suppress(ValueError):
        return split_number(raw)[1]
    return ""


def _undeclared_givens(variant: Variant, declared: Sequence[Given], sections: Sequence[str]) -> list[Given]:
    """The other inputs: each a number in the unit that it is typed with, or else text."""
    keys = {given.key for given in declared}
    respelt = {as_it_looks(key) for key in keys - variant.inputs.keys()}
    givens = []
    for key, raw in variant.inputs.items():
        if key in keys or as_it_looks(key) in respelt or key.partition(".")[0].lower() in sections:
            continue
        if not all(map(NAME.fullmatch, key.split("."))):
            raise InputError([Mistake(key, _("is not a name: use letters, digits and _, starting with a letter"))])
        givens.append(Given(key, Text(300) if _is_text(raw) else AnyNumber(), "", _typed_unit(raw)))
    return givens


def _is_text(raw: object) -> bool:
    """A grade such as 40Х is text; a number's unit is set off by a space, unless it is ° or %."""
    if not isinstance(raw, str) or raw.strip().lstrip("+-").lower() in ("nan", "inf"):
        return False
    unit, text = _typed_unit(raw), raw.strip()
    if unit:
        return unit not in ("°", "%") and not text.removesuffix(unit)[-1].isspace() and unit[0].isupper()
    return not re.fullmatch(r"[-+−]?[\d.,][\d\s.,·×*^eE⁰¹²³⁴⁵⁶⁷⁸⁹⁻()+−-]*", text)


def _refuse_redeclared(base: Method, lines: Sequence[CalcLine]) -> None:
    taken = {given.key for given in base.givens}
    for line in lines:
        if line.kind is Kind.GIVEN:
            if line.key in taken:
                raise InputError([Mistake(line.where, _("{name} is defined twice", name=line.key))])
            taken.add(line.key)


def _common(name: str, base: Method) -> Chapter:
    from notegen.methods.common.economy import economy
    from notegen.methods.common.safety import labour_safety

    def chapter(sheet: Sheet) -> None:
        if not base.power and not sheet.is_pinned(f"{name}.power"):
            raise InputError([Mistake(f"{name}.power", _("missing (the engine's power); allowed: 0.5 to 500 кВт"))])
        (labour_safety if name == "safety" else economy)(sheet, base.power or 1)

    return chapter


def _calculate(chapter: OwnChapter, sheet: Sheet) -> None:
    sections = sheet.sections()
    for line in chapter.calculation:
        try:
            if line.key in sections:
                raise InputError([Mistake(line.key, _("is the name of a section; choose another"))])
            _declare(sheet, line)
        except InputError as error:
            raise InputError(Mistake(line.where, str(mistake)) for mistake in error.mistakes) from None


def _declare(sheet: Sheet, line: CalcLine) -> None:
    if line.kind is Kind.CHECK:
        sheet.check(line.key, line.formula, line.name)
    elif line.is_constant:  # a number is never rounded
        sheet.constant(line.key, float(line.formula.replace(" ", "")), line.name, line.unit)
    elif line.kind is Kind.STEP:
        sheet.step(line.key, line.formula, line.name, line.unit, digits=line.digits)
