"""Changes between two designs, as lines for the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from notegen.changes import Change, Changes
from notegen.i18n import _

_LINES_IN_A_SUMMARY = 12


def summarise(changes: Changes) -> Iterator[str]:
    """After a rebuild: all but a long list of inputs, and only the number of results."""
    if not changes:
        yield _("Nothing changed since the earlier note.")
        return
    yield from _lists(changes, _LINES_IN_A_SUMMARY)
    yield _("Values that moved: {count}", count=len(changes.results))


def detail(changes: Changes) -> Iterator[str]:
    if not changes:
        yield _("No differences.")
    yield from _lists(changes, None)
    yield from _list(_("Results ({count}):", count=len(changes.results)), changes.results, None)


def _lists(changes: Changes, most: int | None) -> Iterator[str]:
    yield from _list(_("Inputs:"), changes.inputs, most)
    yield from _list(_("Selections:"), changes.selections, None)
    yield from _list(_("Checks:"), changes.checks, None)


def _list(heading: str, changes: Sequence[Change], most: int | None) -> Iterator[str]:
    if changes:
        yield heading
        yield from (f"  {change}" for change in changes[:most])
    if most and len(changes) > most:
        yield _("  and {count} more", count=len(changes) - most)
