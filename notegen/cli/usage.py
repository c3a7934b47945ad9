"""Help and usage errors in the user's language. Typer's own wording is fixed in English."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from typer.core import TyperCommand, TyperGroup

from notegen.i18n import _, translatable

_TYPER_ERRORS = (
    translatable("No such option: {option} (Possible options: {nearest})"),
    translatable("No such option: {option}"),
    translatable("No such command {command}. Did you mean {nearest}?"),
    translatable("No such command {command}."),
    translatable("Missing command."),
    translatable("Missing argument {name}."),
    translatable("Missing option {name}."),
    translatable("Option {option} requires an argument."),
    translatable("Option {option} does not take a value."),
    translatable("Got unexpected extra argument(s) ({arguments})"),
    translatable("Invalid value for {name}: Input should be a valid integer, unable to parse string as an integer"),
    translatable("Invalid value for {name}: {reason}"),
)


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        arguments = [each for each in self.params if each.param_type_name == "argument"]
        options = [each for each in self.params if each.param_type_name == "option"]
        usage = [each.metavar or "" for each in arguments]
        _write_heading(formatter, ctx.command_path, [*usage, _("[OPTIONS]")], self.help)
        _write_section(formatter, _("Arguments"), ((each.metavar or "", _help_of(each)) for each in arguments))
        _write_options(formatter, options)


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_heading(formatter, ctx.command_path, [_("COMMAND"), _("[OPTIONS]")], self.help)
        summaries = ((name, _help_of(command).partition(". ")[0]) for name, command in self.commands.items())
        _write_section(formatter, _("Commands"), ((name, summary.rstrip(".") + ".") for name, summary in summaries))
        _write_options(formatter, [])
        formatter.write_paragraph()
        formatter.write_text(_("Exit status: 0 done; 1 done, but a check fails; 2 bad input, nothing written."))


def usage_error(message: str) -> str:
    """One of Typer's messages in the current language; an unknown one stays as it is."""
    for template in _TYPER_ERRORS:
        pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.+?)", re.escape(template))
        if match := re.fullmatch(pattern, message, re.DOTALL):
            return _(template, **match.groupdict())
    return message


def _help_of(described: Any) -> str:
    return _(described.help) if described.help else ""


def _write_heading(formatter: Any, command: str, usage: list[str], description: str | None) -> None:
    formatter.write_usage(command, " ".join(usage), prefix=_("Usage:") + " ")
    formatter.write_paragraph()
    formatter.write_text(_(description) if description else "")


def _write_options(formatter: Any, options: list[Any]) -> None:
    rows = [(f"{', '.join(each.opts)} {each.metavar or ''}".rstrip(), _help_of(each)) for each in options]
    rows.append(("--lang uk|en", _("The language of messages. Default: the system's.")))
    rows.append(("--help", _("Show this help.")))
    _write_section(formatter, _("Options"), rows)


def _write_section(formatter: Any, heading: str, rows: Iterable[tuple[str, str]]) -> None:
    if described := [row for row in rows if row[1]]:
        with formatter.section(heading):
            formatter.write_dl(described)
