"""An own chapter as Markdown with slots, like that of a method's template."""

from __future__ import annotations

import re
import traceback
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import Any

from notegen.calc import Quantity, Solution
from notegen.document import phrases, vocabulary
from notegen.document.blocks import Equation, HeadingKind
from notegen.document.inlines import Content, Text
from notegen.document.math import statements
from notegen.document.math.nodes import Words
from notegen.document.slots import Derivation, Item, Mark
from notegen.document.templating import Templates, sections_of
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.own.calc_lines import CalcLine, Kind
from notegen.own.chapters import OwnChapter

_FUNCTIONS = ("formula", "substitution", "inequality", "ref", "cite", "eq", "sym", "name", "unit", "plural", "anchor")
_SHARED = ("title", "variant", "verdict", "by_formula", "value_table", "unnumbered")
_JINJA = re.compile(r"\{[{%#]")
_CITATION = re.compile(r"\[(@[\w.-]+(?:[,;]\s*@[\w.-]+)*)\]")
_TYPED_NUMBER = re.compile(r"^(#{1,6}\s+)\d+(?:\.\d+)*\.?\s+(?=\S)")
_APPENDIX = re.compile(r"^#\s+додаток(?:\s+\w\b)?[\s.:—–-]*", re.IGNORECASE)
_UNNUMBERED = re.compile(r"#\s+(вступ|висновки|реферат|скорочення та умовні познаки)\s*", re.IGNORECASE)


class ChapterWriter:
    """Writes the own chapters of one note."""

    def __init__(self, templates: Templates, solution: Solution) -> None:
        self._templates = templates
        self._solution = solution
        self._put = templates.slots.put
        self._budget: Any = None

    def write(self, chapter: OwnChapter) -> str:
        """Lines keep their numbers, unless the chapter has loops or conditions."""
        lines = [self._prose(line) for line in chapter.lines]
        for index, block in chapter.blocks.items():
            lines[index] = "".join(self._calculation(block))
        text = "\n".join(lines)
        text = self._rendered(text, chapter) if _JINJA.search(text) else text
        if text.lstrip().startswith("# "):
            return text
        return f"# {self._put((Text(PurePosixPath(chapter.name).stem),))}\n{text}"

    def _prose(self, line: str) -> str:
        if line.startswith("#"):
            line = _TYPED_NUMBER.sub(r"\1", line)  # the note numbers its headings itself
            line = _APPENDIX.sub(lambda _found: f"# {self._put((Mark('kind', HeadingKind.APPENDIX),))}", line)
            line += self._put((Mark("kind", HeadingKind.UNNUMBERED),)) if _UNNUMBERED.fullmatch(line) else ""
        return _CITATION.sub(lambda found: self._put(vocabulary.cite(*re.findall(r"@([\w.-]+)", found[1]))), line)

    def _calculation(self, block: list[CalcLine]) -> Iterator[str]:
        """The text before a block leads into its only step. In a longer block, each comment is a lead-in."""
        shown = [line for line in block if line.kind is not Kind.GIVEN]
        steps = sum(line.kind is Kind.STEP for line in shown)
        for line, following in zip(shown, [*shown[1:], None], strict=False):
            if line.kind is Kind.CHECK:
                yield " ".join(self._templates.shared("verdict")(self._solution.checks[line.key]).split("\n"))
            else:
                goes_on = following is not None and following.kind is Kind.STEP and not following.name
                quantity = self._solution.values[line.key]
                lead_in = phrases.name(quantity, capital=True) if steps > 1 else ()
                yield self._put(_stated(quantity, lead_in, "," if goes_on else "."))

    def _rendered(self, text: str, chapter: OwnChapter) -> str:
        from notegen.own import sandbox

        self._budget = self._budget or sandbox.Budget()
        try:
            return sandbox.render(text, self._names(), self._budget)
        except Exception as error:  # whatever a stranger's template does is its author's mistake
            frames = [
                frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == sandbox.FILE_NAME
            ]
            line = getattr(error, "lineno", None) or (frames[-1].lineno if frames else None)
            raise InputError([Mistake(f"{chapter.name}:{line}" if line else chapter.name, _cause(error))]) from None

    def _names(self) -> Mapping[str, Any]:
        """The author's own names win over the functions."""
        functions = {name: vocabulary.GLOBALS[name] for name in _FUNCTIONS}
        shared = {name: self._templates.shared(name) for name in _SHARED}
        values = sections_of(self._solution).members
        return self._templates.with_slots(
            {**functions, **shared, "num": _number, "failed": tuple(self._solution.failed), **values}
        )


def _stated(quantity: Quantity, lead_in: Content, ending: str) -> tuple[Item, ...]:
    if quantity.formula:
        return (*lead_in, Derivation((quantity,), ending))
    if lead_in:  # a named constant is a sentence
        return (*lead_in, Text(" "), *phrases.equality(quantity), Text(". "))
    return (Equation((*statements.equality(quantity), Words(ending))),)


def _number(value: Quantity | float, places: int | None = None) -> Any:
    return phrases.number(value, None if places is None else min(max(int(places), 0), 12))


def _cause(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return _("divides by zero")
    if isinstance(error, RecursionError | SyntaxError):
        return _("the template is nested too deeply")
    if isinstance(error, OverflowError) and "range error" in str(error):
        return _("is too large to work out")
    return str(error) or type(error).__name__
