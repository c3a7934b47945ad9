"""Declaring commands, and reading a command line with help and errors in the user's language."""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NoReturn, TypeVar

from notegen.errors import NotegenError
from notegen.i18n import _, translatable
from notegen.inputs.domains import suggestion

_Command = TypeVar("_Command", bound=Callable[..., int])
_ARGPARSE_ERRORS = (
    translatable("the following arguments are required: {names}"),
    translatable("argument {option}: expected one argument"),
    translatable("argument {option}: ignored explicit argument {value}"),
    translatable("argument {option}: invalid int value: {value}"),
)


class Parameter:
    """What argparse's `add_argument` takes. `help` is translated when it is shown."""

    def __init__(self, *names: str, help: str, **settings: Any) -> None:
        self.names, self.help, self.settings = names, help, settings


COMMANDS: dict[str, tuple[Callable[..., int], Sequence[Parameter]]] = {}


def command(*parameters: Parameter) -> Callable[[_Command], _Command]:
    """Registers a function that returns an exit status. Its docstring is its help, and is translated."""

    def register(function: _Command) -> _Command:
        COMMANDS[function.__name__] = (function, parameters)
        return function

    return register


def read_command(arguments: Sequence[str]) -> Callable[[], int]:
    """The call that the arguments ask for. Help is printed here, and ends the program."""
    name, *rest = arguments or ["--help"]
    if name in ("-h", "--help"):
        _overview().print_help()
        raise SystemExit(0)
    if name not in COMMANDS:
        raise _misuse(_("there is no command {name}", name=name) + suggestion(name, COMMANDS), "notegen")
    function, parameters = COMMANDS[name]
    parser = _Parser(f"notegen {name}", _(str(function.__doc__)), parameters)
    values, unknown = parser.parse_known_intermixed_args(rest)
    if option := next((word for word in unknown if word.startswith("-")), None):
        known = [spelling for parameter in parameters for spelling in parameter.names if spelling.startswith("--")]
        raise _misuse(_("there is no option {name}", name=option) + suggestion(option, known), parser.prog)
    if unknown:
        raise _misuse(_("too many arguments: {words}", words=" ".join(unknown)), parser.prog)
    return partial(function, **vars(values))


class _Parser(argparse.ArgumentParser):
    def __init__(self, program: str, description: str, parameters: Sequence[Parameter]) -> None:
        super().__init__(program, description=description, add_help=False, allow_abbrev=False)
        self.commands = self.add_argument_group(_("commands"))
        arguments, options = self.add_argument_group(_("arguments")), self.add_argument_group(_("options"))
        for each in parameters:
            group = options if each.names[0].startswith("-") else arguments
            group.add_argument(*each.names, help=_(each.help).replace("%", "%%"), **each.settings)
        language = _("The language of messages. Default: the system's.")
        options.add_argument("--lang", metavar="uk|en", default=argparse.SUPPRESS, help=language)
        options.add_argument("-h", "--help", action="help", help=_("Show this help."))

    def format_help(self) -> str:
        return super().format_help().replace("usage:", _("usage:"), 1)

    def error(self, message: str) -> NoReturn:
        """argparse looks for its translations only among the system's, so its messages are matched here."""
        for template in _ARGPARSE_ERRORS:
            pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.+)", re.escape(template))
            if match := re.fullmatch(pattern, message):
                raise _misuse(_(template, **match.groupdict()), self.prog)
        raise _misuse(message, self.prog)


def _overview() -> _Parser:
    parser = _Parser("notegen", _("Ukrainian engineering explanatory notes from a student's variant."), ())
    parser.usage = _("notegen COMMAND [OPTIONS]")
    parser.epilog = _("Exit status: 0 done; 1 done, but a check fails; 2 bad input, nothing written.")
    for name, (function, _parameters) in COMMANDS.items():
        parser.commands.add_argument(name, help=_(str(function.__doc__)).partition(". ")[0].rstrip(".") + ".")
    return parser


def _misuse(problem: str, program: str) -> NotegenError:
    return NotegenError(problem + "\n" + _("See `{program} --help`.", program=program))
