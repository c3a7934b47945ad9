"""The sheet that a method's chapters write their calculation on."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar, cast

from notegen.calc.checks import Check
from notegen.calc.formula import Formula
from notegen.calc.iteration import fixed_point
from notegen.calc.ledger import OutOfPatienceError
from notegen.calc.quantity import Advice, Curve, Kind, Quantity
from notegen.calc.remedies import Move, Remedy
from notegen.calc.results import calculated
from notegen.calc.rounding import DIGITS, significant
from notegen.calc.scope import Scope, Trial
from notegen.calc.series import Rounding
from notegen.calc.tables import Reading
from notegen.errors import CalculationError, InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import Domain, Options, Positive, Range, Value, admit, shown, unit_hint
from notegen.inputs.numbers import plain

Advised = tuple[float, float] | tuple[float, float, str]
_FAR_OFF = 200
_Entry = TypeVar("_Entry", Quantity, Curve)
_Candidate = TypeVar("_Candidate")


class Sheet(Scope):
    """Declares values and checks under a section's prefix.

    Every declaration takes the key, then what defines it, then its Ukrainian name, its unit and its symbol. The symbol
    defaults to the key, with Greek names as letters and the part after `_` as the index.
    """

    def section(self, prefix: str, **aliases: str) -> Sheet:
        """The sheet for keys under `prefix`. `aliases` lend short names to other sections' keys."""
        return Sheet(self._ledger, f"{prefix}.", aliases)

    def constant(self, key: str, value: float, name: str = "", unit: str = "", symbol: str = "") -> Quantity:
        """A number that the method fixes."""
        return self._enter(Quantity(self._prefix + key, value, Kind.CONSTANT, name, unit, symbol or key))

    def step(
        self,
        key: str,
        formula: str,
        name: str = "",
        unit: str = "",
        symbol: str = "",
        *,
        digits: int = DIGITS,
        rounding: Rounding | None = None,
    ) -> Quantity:
        """A calculated value, carried on as it is printed: to `digits` significant digits, or as `rounding` picks."""
        result = calculated(self._bind(key, formula, unit), digits, rounding)
        return self._enter(replace(result, name=name, unit=unit, symbol=symbol or key))

    def borrow(self, key: str, other: str, symbol: str = "", name: str = "") -> Quantity:
        """Another section's value under a local key and symbol, so that every instance has the same formulas."""
        source = self.quantity(other)
        return self.step(key, other, name or source.name, source.unit, symbol)

    def root(
        self,
        key: str,
        formula: str,
        name: str = "",
        unit: str = "",
        symbol: str = "",
        *,
        start: float,
        digits: int = DIGITS,
    ) -> Quantity:
        """A step whose formula names the step itself, solved by iterating from `start`."""

        def with_guess(guess: float) -> Formula:
            itself = Quantity(self._prefix + key, guess, Kind.STEP, name, unit, symbol or key)
            return Formula.bind(itself.key, formula, lambda word: itself if word == key else self.find(word), unit)

        bound, value = fixed_point(with_guess, start, digits)
        return self._enter(
            Quantity(bound.key, value, Kind.STEP, name, unit, symbol or key, bound, value, depends_on=bound.inputs)
        )

    def found(
        self,
        key: str,
        value: float | str | Reading,
        name: str = "",
        unit: str = "",
        symbol: str = "",
        *,
        uses: Sequence[str] = (),
        labels: Mapping[str, str] | None = None,
        digits: int = DIGITS,
    ) -> Quantity:
        """A table's reading, kept exactly, or what plain Python found from `uses`, rounded like a step."""
        source, inputs = "", self._keys(uses)
        if isinstance(value, Reading):
            source, inputs, value = value.source, value.inputs + inputs, value.value
        elif not isinstance(value, str):
            value = significant(value, digits)
        found = Quantity(self._prefix + key, value, Kind.FOUND, name, unit, symbol or key, source=source)
        return self._enter(replace(found, depends_on=inputs, allowed=Options(labels) if labels else None))

    def choice(
        self,
        key: str,
        default: float | str | Reading,
        name: str = "",
        unit: str = "",
        symbol: str = "",
        *,
        allowed: Domain | tuple[float, float] = Positive(),  # noqa: B008 (immutable)
        rounding: Rounding | None = None,
        advised: Advised | None = None,
    ) -> Quantity:
        """A number that the designer picks: the user's pin, else a remedy's move, else the default.

        The default is a number, a table's reading, or a formula that `rounding` may take to a standard size.
        `allowed` bounds a pin. `advised` is a range to print, `(low, high)` or `(low, high, "times what")`.
        """
        if isinstance(default, str):
            rule = replace(calculated(self._bind(key, default, unit), DIGITS, rounding), kind=Kind.CHOICE)
        else:
            reading = default if isinstance(default, Reading) else Reading(default)
            rule = Quantity(key, reading.value, Kind.CHOICE, source=reading.source, depends_on=reading.inputs)
        base = self._bind(key, advised[2], unit) if advised and len(advised) == 3 else None
        advice = Advice(advised[0], advised[1], base) if advised else None
        domain = Range(*allowed) if isinstance(allowed, tuple) else allowed
        return self._adopt(key, replace(rule, name=name, unit=unit, symbol=symbol or key, advice=advice), domain)

    def option(
        self, key: str, default: str, name: str, allowed: Mapping[str, str] | Domain, *, uses: Sequence[str] = ()
    ) -> str:
        """A choice of a word: one of some, each with its Ukrainian name, or any in a domain. Returns it."""
        rule = Quantity(key, default, Kind.CHOICE, name, depends_on=self._keys(uses))
        return str(self._adopt(key, rule, Options(allowed) if isinstance(allowed, Mapping) else allowed).value)

    def variable(self, key: str, name: str = "", unit: str = "", symbol: str = "") -> Curve:
        """The running variable that curves are functions of."""
        return self._enter(Curve(self._prefix + key, lambda points: points, name, unit, symbol or key))

    def curve(
        self,
        key: str,
        rule: str | Callable[[Any], Any],
        name: str = "",
        unit: str = "",
        symbol: str = "",
        *,
        uses: Sequence[str] = (),
    ) -> Curve:
        """A function of the variable, unrounded: a formula over other curves, or numpy code that reads `uses`."""
        if not isinstance(rule, str):
            return self._enter(Curve(self._prefix + key, rule, name, unit, symbol or key, None, self._keys(uses)))
        bound = self._bind(key, rule, unit)
        return self._enter(Curve(bound.key, bound.values_at, name, unit, symbol or key, bound, bound.inputs))

    def check(
        self,
        key: str,
        condition: str,
        name: str = "",
        *,
        remedies: Sequence[Remedy] = (),
        if_low: Sequence[Remedy] = (),
        if_high: Sequence[Remedy] = (),
    ) -> Check:
        """A condition to meet, with the moves to try, in order, while it fails. `name` follows the word «умова»."""
        check = Check.bind(self._prefix + key, condition, name, self.find)
        if check.key in self._ledger.checks:
            raise CalculationError(check.key, _("is checked twice"))
        self._ledger.checks[check.key] = check
        if not check.ok:
            self._ledger.count_failure()
            for remedy in (*(if_low if check.too_low else if_high), *remedies):
                self._ledger.proposals.append(partial(self._propose, remedy, check))
        return check

    def remedy(self, remedy: Remedy, *checks: str) -> None:
        """Offer a move if any of these checks exists and fails; for a method whose moves have an order of their own."""
        declared = (self._ledger.checks.get(self._prefix + key) for key in checks)
        if failed := next((check for check in declared if check and not check.ok), None):
            self._ledger.proposals.append(partial(self._propose, remedy, failed))

    def trial(
        self, design: Callable[[Sheet, _Candidate], object], candidate: _Candidate, give_up_at: float = math.inf
    ) -> Trial:
        """Work a candidate through on a copy of the sheet, to see whether it would pass. Pins hold there too."""
        ledger = replace(self._ledger.continued(self._ledger.moves), checks={}, mistakes=[], patience=give_up_at)
        try:
            design(Sheet(ledger, self._prefix, self._aliases), candidate)
        except InputError as error:
            ledger.mistakes += error.mistakes
        except OutOfPatienceError:
            pass
        return Trial(ledger, self._prefix, self._aliases)

    def best_of(self, design: Callable[[Sheet, _Candidate], object], candidates: Sequence[_Candidate]) -> _Candidate:
        """The first candidate that fails the fewest checks. Each is dropped as soon as it cannot be that one."""
        best, fewest = candidates[0], math.inf
        for candidate in candidates:
            if (failures := self.trial(design, candidate, give_up_at=fewest).failures) < fewest:
                best, fewest = candidate, failures
            if not fewest:
                break
        return best

    def pinned(self, key: str, allowed: Domain, unit: str = "") -> Value | None:
        """The pin of a choice that is yet to be declared, for a search that must work round it."""
        try:
            return admit(key, self._ledger.pins[self._prefix + key], allowed, unit)
        except (KeyError, InputError):  # a bad pin is reported when the choice is declared
            return None

    def require(self, condition: str, reason: str, *, or_stop: bool = False) -> None:
        """A condition without which the inputs make no sense. The mistake is laid on a pin in it, if it has one.

        `reason` is translated. `or_stop` ends the pass there, for a mistake that would only echo through the rest.
        """
        check = Check.bind(self._prefix.rstrip("."), condition, reason, self.find)
        if not check.ok:
            culprit = next((quantity for quantity in check.quantities if quantity.pinned), check.quantities[0])
            values = ", ".join(map(str, check.quantities))
            problem = f"{_(reason)}: " + _("{condition} fails for {values}", condition=condition, values=values)
            if or_stop:
                raise InputError([Mistake(culprit.key, problem)])
            self.refuse(culprit.key, problem)

    def refuse(self, key: str, problem: str) -> None:
        """Note a mistake in the inputs. The pass goes on, so that one message can list them all."""
        self._ledger.mistakes.append(Mistake(key, problem))

    def omit(self, section: str) -> None:
        """Leave a section's values and checks out of the results. Others may still borrow from it."""
        self._ledger.omitted.add(section)

    def _bind(self, key: str, formula: str, unit: str) -> Formula:
        return Formula.bind(self._prefix + key, formula, self.find, unit)

    def _keys(self, names: Sequence[str]) -> tuple[str, ...]:
        return tuple(self.find(name).key for name in names)

    def _enter(self, entry: _Entry) -> _Entry:
        self._ledger.enter(entry)
        return cast(_Entry, self._ledger.entries[entry.key])

    def _adopt(self, key: str, rule: Quantity, allowed: Domain) -> Quantity:
        key = self._prefix + key
        move = self._ledger.moves.get(key)
        value, pinned = move.applied_to(rule.value) if move else rule.value, False
        if key in self._ledger.pins:
            try:
                value, pinned = _admit_pin(key, self._ledger.pins[key], allowed, rule), True
            except InputError as error:
                self._ledger.mistakes += error.mistakes
        move = move if value != rule.value else None
        return self._enter(
            replace(rule, key=key, value=value, default=rule.value, allowed=allowed, pinned=pinned, move=move)
        )

    def _propose(self, remedy: Remedy, check: Check) -> tuple[str, Move] | None:
        try:
            choice, *others = map(self.quantity, (remedy.key, *remedy.unless_pinned))
        except LookupError:  # the pass broke off before the choice was declared
            return None
        earlier = self._ledger.moves.get(choice.key)
        turns_back = earlier is not None and earlier.direction * remedy.direction < 0
        if turns_back or choice.pinned or any(other.pinned for other in others):
            return None
        move = remedy.move(choice, earlier, check, self.evaluate)
        return None if move is None else (choice.key, move)


def _admit_pin(key: str, raw: object, allowed: Domain, rule: Quantity) -> Value:
    """A choice with no range of its own is still refused when it is hundreds of times off its default."""
    value = admit(key, raw, allowed, rule.unit)
    is_unbounded = isinstance(allowed, Positive) and rule.unit and rule.number > 0
    if is_unbounded and isinstance(value, float) and not 1 / _FAR_OFF < value / rule.number < _FAR_OFF:
        problem = _("got {value}, far from the usual {default}", value=shown(raw), default=plain(rule.number))
        raise InputError([Mistake(key, f"{problem} {rule.unit}{unit_hint(rule.unit)}")])
    return value
