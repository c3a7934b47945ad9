"""The remedy loop, which serves every method."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from notegen.calc.ledger import Ledger
from notegen.calc.remedies import Move
from notegen.calc.sheet import Sheet
from notegen.errors import InputError

Chapter = Callable[[Sheet], None]
MOST_MOVES = 200


def settle(chapters: Sequence[Chapter], start: Ledger) -> Ledger:
    """Run the chapters; while a failed check has a move left, make the first such move and run them again.

    Returns the last pass. If that pass broke off, or met bad inputs, its `mistakes` say why.
    """
    moves: dict[str, Move] = {}
    ledger = _run(chapters, start.continued(moves))
    for _ in range(MOST_MOVES):
        proposal = next(filter(None, (propose() for propose in ledger.proposals)), None)
        if proposal is None:
            break
        key, move = proposal
        moves = {moved: earlier for moved, earlier in moves.items() if moved not in move.cancels} | {key: move}
        ledger = _run(chapters, start.continued(moves))
    return ledger


def _run(chapters: Sequence[Chapter], ledger: Ledger) -> Ledger:
    try:
        for chapter in chapters:
            chapter(Sheet(ledger))
    except InputError as error:
        # A remedy may yet cure the breakdown; after a mistake it is most likely that mistake's echo.
        if not ledger.mistakes:
            ledger.mistakes += error.mistakes
        ledger.broke_off = True
    return ledger
