"""The commented variant file that `notegen new` writes."""

from __future__ import annotations

from dataclasses import fields
from pathlib import Path

import jinja2
import tomlkit

from notegen.calc import Kind, OneOf, Options, Range, Subset
from notegen.inputs.domains import Domain
from notegen.inputs.numbers import plain
from notegen.inputs.settings import Layout, Title
from notegen.methods import CUSTOM
from notegen.methods.method import Method
from notegen.methods.solving import solve_inputs
from notegen.resources import TEMPLATES, VARIANTS

_LONGEST_LIST = 12


def starter_files(method: Method, variant: int | None, path: Path) -> dict[Path, bytes]:
    """The variant file at `path`; for a custom note, the shipped example with its chapter beside it."""
    if method.name != CUSTOM or variant is not None:
        return {path: starter_file(method, variant).encode()}
    chapter = path.with_suffix(".md")
    text = (VARIANTS / "custom.toml").read_text(encoding="utf-8").replace('"custom.md"', _toml(chapter.name))
    return {path: text.encode(), chapter: (VARIANTS / "custom.md").read_bytes()}


def starter_file(method: Method, variant: int | None) -> str:
    """The givens of a numbered variant, or an example, with every choice commented out below them."""
    inputs = method.assignment(method.samples[0] if variant is None else variant)
    if variant is None:  # an example shows the whole note, not the parts of it that one variant is set
        inputs |= {given.key: given.default for given in method.givens if isinstance(given.allowed, Subset)}
    values = solve_inputs(method, inputs).values
    environment = jinja2.Environment(undefined=jinja2.StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    environment.filters |= {"toml": _toml, "allowed": _allowed}
    return environment.from_string((TEMPLATES / "common" / "variant.toml.j2").read_text(encoding="utf-8")).render(
        method=method.name,
        variant=variant,
        title=fields(Title),
        layout=fields(Layout),
        givens=[values[given.key] for given in method.givens if given.key in inputs or given.default is not None],
        choices=[quantity for quantity in values.values() if quantity.kind is Kind.CHOICE],
    )


def _toml(value: object) -> str:
    if isinstance(value, float):
        return plain(value)
    return tomlkit.item(list(value) if isinstance(value, tuple) else value).as_string()


def _allowed(domain: Domain) -> str:
    """What may be written, in a form that needs no translating; nothing if that is too much to list."""
    if isinstance(domain, Range):
        return f"{plain(domain.low)}…{plain(domain.high)}"
    if isinstance(domain, OneOf) and len(domain.numbers) <= _LONGEST_LIST:
        return domain.describe("")
    if isinstance(domain, Options | Subset) and len(domain.labels) <= _LONGEST_LIST:
        return ", ".join(word if label == word else f"{word} ({label})" for word, label in domain.labels.items())
    return ""
