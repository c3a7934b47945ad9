"""A label as runs of upright and italic text. Only the plain mathtext that `labels.symbol` writes is understood."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

_LETTER = r"[0-9A-Za-zΑ-ΡΣ-Ωα-ω\[\]()']"
_UPRIGHT = r"\\mathrm\{([A-Za-zА-яІіЇїЄєҐґ.]+)\}"
_PIECE = re.compile(f"{_UPRIGHT}|{_LETTER}")
_PIECES = f"(?:{_PIECE.pattern})+"
_SYMBOL = re.compile(rf"(?P<base>{_PIECES})(?:_\{{(?P<index>{_PIECES})\}})?")
_POWER = re.compile(r"\^\{(-?[0-9]+)\}")
_ITALIC = re.compile("[A-Za-zα-ω]")


class Run(NamedTuple):
    text: str
    italic: bool = False
    lowered: bool = False
    raised: bool = False


def runs_of(label: str) -> list[Run] | None:
    """None if the label holds more than words, symbols with an index and the powers of units."""
    runs = []
    for place, part in enumerate(label.split("$")):
        if place % 2 == 0 and "\\" not in part:
            runs.append(Run(part))
        elif place % 2 and (symbol := _SYMBOL.fullmatch(part)):
            runs += [*_letters(symbol["base"], lowered=False), *_letters(symbol["index"] or "", lowered=True)]
        elif place % 2 and (power := _POWER.fullmatch(part)):
            runs.append(Run(power[1].replace("-", "−"), raised=True))
        else:
            return None
    alike = groupby((run for run in runs if run.text), key=lambda run: (run.italic, run.lowered, run.raised))
    return [Run("".join(run.text for run in group), *look) for look, group in alike]


def _letters(mathtext: str, *, lowered: bool) -> Iterator[Run]:
    for piece in _PIECE.finditer(mathtext):
        yield Run(piece[1] or piece[0].replace("'", "′"), bool(_ITALIC.fullmatch(piece[0])), lowered)
