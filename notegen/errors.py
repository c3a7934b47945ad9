"""What notegen raises when the fault is not its own."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


class NotegenError(Exception):
    """A failure whose message is all the user needs to see."""


@dataclass(frozen=True)
class Mistake:
    """One wrong input: the key (or file) it concerns and what is wrong with it."""

    key: str
    problem: str

    def __str__(self) -> str:
        return f"{self.key}: {self.problem}"


class InputError(NotegenError):
    """The inputs cannot be used; `mistakes` lists every one that was found."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = tuple(dict.fromkeys(mistakes))
        super().__init__(self.mistakes)

    def __str__(self) -> str:
        return "\n".join(map(str, self.mistakes))


class CalculationError(InputError):
    """A step cannot be worked out; the message names the step and its inputs."""

    def __init__(self, key: str, problem: str) -> None:
        super().__init__([Mistake(key, problem)])


class OutputError(NotegenError):
    """A result could not be written."""


class TemplateError(NotegenError):
    """A chapter's template asks for something that cannot be printed."""

    def __init__(self, message: str, *, label: str = "", line: int = 0) -> None:
        """`line` counts from 0 in the Markdown that was being read; `label` is the one at fault, if any."""
        super().__init__(message)
        self.label, self.line = label, line
