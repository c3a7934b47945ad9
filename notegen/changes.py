"""What differs between two designs."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from notegen.i18n import _
from notegen.inputs.numbers import plain
from notegen.record import Record, Result, Verdict


class Change(NamedTuple):
    """`before` or `after` is None if that design has no such key."""

    key: str
    before: str | None
    after: str | None

    def __str__(self) -> str:
        return (
            f"{self.key}: {'—' if self.before is None else self.before} → {'—' if self.after is None else self.after}"
        )


@dataclass(frozen=True)
class Changes:
    inputs: list[Change]
    """Givens, pins, title fields, page settings and own files."""
    selections: list[Change]
    """What the automatic design chose otherwise: the motor, a module, a bearing."""
    checks: list[Change]
    """Those that flipped, and failed ones that came or went."""
    results: list[Change]

    def __bool__(self) -> bool:
        return bool(self.inputs or self.selections or self.checks or self.results)


def compare(old: Record, new: Record) -> Changes:
    by_role: dict[str, list[Change]] = {"input": [], "selection": [], "result": []}
    for key in {**new.values, **old.values}:
        before, after = old.values.get(key), new.values.get(key)
        roles = {result.role for result in (before, after) if result}
        role = next((role for role in by_role if role in roles), "result")
        was_pinned_in_place = role == "input" and len(roles) > 1
        if _shown(before) != _shown(after) or was_pinned_in_place:
            by_role[role].append(Change(key, _shown(before, role), _shown(after, role)))

    checks = [
        Change(key, _verdict(old.checks.get(key)), _verdict(new.checks.get(key)))
        for key in {**new.checks, **old.checks}
        if _fails(old.checks.get(key)) != _fails(new.checks.get(key))
    ]
    return Changes(
        _differences(_settings(old), _settings(new)) + by_role["input"], by_role["selection"], checks, by_role["result"]
    )


def _settings(record: Record) -> dict[str, str]:
    variant = record.variant
    tables = {"title": variant.title, "layout": variant.layout}
    settings = {f"{name}.{key}": value for name, table in tables.items() for key, value in table.items()}
    settings |= {"method": variant.method, "variant": variant.number, "chapters": ", ".join(variant.chapters)}
    files = {name: f"#{hashlib.sha256(content).hexdigest()[:6]}" for name, content in variant.files.items()}
    return {key: str(value) for key, value in {**settings, **files}.items() if value not in (None, "")}


def _differences(old: Mapping[str, str], new: Mapping[str, str]) -> list[Change]:
    return [Change(key, old.get(key), new.get(key)) for key in {**new, **old} if old.get(key) != new.get(key)]


def _shown(result: Result | None, among: str = "") -> str | None:
    if result is None:
        return None
    text = f"{plain(result.value) if isinstance(result.value, int | float) else result.value} {result.unit}".rstrip()
    return _("{value} (automatic)", value=text) if among == "input" != result.role else text


def _fails(verdict: Verdict | None) -> bool:
    return verdict is not None and not verdict.ok


def _verdict(verdict: Verdict | None) -> str | None:
    if verdict is None:
        return None
    return f"{_('ok') if verdict.ok else _('FAILS')} ({verdict.relation})"
