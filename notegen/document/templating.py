"""Rendering a method's Jinja templates to Markdown with slots."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import jinja2
from jinja2.runtime import Context
from markupsafe import Markup

from notegen.calc.checks import Check
from notegen.calc.quantity import Quantity
from notegen.calc.solution import Solution
from notegen.document import phrases, vocabulary
from notegen.document.inlines import Text
from notegen.document.slots import Item, Slots
from notegen.i18n import _
from notegen.resources import TEMPLATES

_SLOTS = "_slots"


class Section:
    """The keys under one prefix: `crankshaft.sigma`, or `crankshaft["sigma"]`."""

    def __init__(self) -> None:
        self.members: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        return self.members[name]

    def __contains__(self, name: str) -> bool:
        return name in self.members


def names_of(solution: Solution) -> dict[str, Any]:
    """Every value, curve and check under its dotted key, and as `sheet[key]` or `check[key]`."""
    top = sections_of(solution)
    checks = {"check": solution.checks, "checks": list(solution.checks.values()), "failed": solution.failed}
    return {**top.members, "sheet": top, **checks}


def sections_of(solution: Solution) -> Section:
    top = Section()
    for key, member in (*solution.entries.items(), *solution.checks.items()):
        *path, name = key.split(".")
        if isinstance(member, Check) and not (path and key.replace(".", "_").isidentifier()):
            continue  # it may be named like a section, or by its condition
        section = top
        for part in path:
            if not isinstance(section.members.get(part), Section):
                section.members[part] = Section()
            section = section.members[part]
        section.members.setdefault(name, member)
    return top


class Templates:
    """Renders the templates of one note. `common/macros.md.j2` is at hand in each."""

    def __init__(self, names: Mapping[str, Any]) -> None:
        self.slots = Slots()
        # An author's own value may be called `name` or `unit`; it must not hide the function from our templates.
        self._names = self.with_slots({key: value for key, value in names.items() if key not in vocabulary.GLOBALS})
        self.share("common/macros.md.j2")

    def with_slots(self, names: Mapping[str, Any]) -> dict[str, Any]:
        """The names for a template that prints into this note's slots."""
        return {**names, _SLOTS: self.slots}

    def shared(self, name: str) -> Any:
        """A macro, a variable or a function that every template has."""
        return self._names[name] if name in self._names else vocabulary.GLOBALS[name]

    def render(self, name: str, **more: Any) -> str:
        return _environment().get_template(name).render({**self._names, **more})

    def render_text(self, source: str) -> str:
        return _compiled(source).render(self._names)

    def share(self, name: str) -> None:
        """Make a template's macros and variables known to those rendered after it."""
        module = _environment().get_template(name).make_module(self._names)
        self._names |= {key: value for key, value in vars(module).items() if not key.startswith("_")}


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        finalize=into_slot,
        autoescape=True,  # only so that a macro's output comes marked as Markup
        optimized=False,  # a template is rendered about once, so folding its constants costs more than it saves
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= vocabulary.GLOBALS
    environment.filters |= vocabulary.FILTERS
    return environment


@cache
def _compiled(source: str) -> jinja2.Template:
    return _environment().from_string(source)


@jinja2.pass_context
def into_slot(context: Context, printed: Any) -> Any:
    if isinstance(printed, Markup | jinja2.Undefined):
        return printed
    return context[_SLOTS].put(tuple(_items(printed)))


def _items(printed: Any) -> Iterator[Item]:
    if isinstance(printed, Quantity):
        yield from phrases.value(printed)
    elif isinstance(printed, str):
        yield Text(printed)
    elif isinstance(printed, int | float):
        yield from phrases.number(printed)
    elif isinstance(printed, tuple | list):
        for part in printed:
            yield from _items(part)
    elif isinstance(printed, Item):
        yield printed
    else:
        raise TypeError(_("a template cannot print {what}", what=type(printed).__name__))
