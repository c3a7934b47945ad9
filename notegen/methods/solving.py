"""From a method and typed inputs to a solution, or to every mistake in the inputs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cache

from notegen.calc.ledger import Ledger
from notegen.calc.quantity import Kind, Quantity
from notegen.calc.solution import Solution
from notegen.calc.solver import settle
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.inputs.domains import Value, admit, unknown_key
from notegen.inputs.settings import Layout, Title, keys_of
from notegen.inputs.text import as_it_looks
from notegen.inputs.variant import Variant
from notegen.methods.method import Given, Method
from notegen.own.files import COMMON_CHAPTERS


def solve_variant(method: Method, variant: Variant) -> Solution:
    """Design the machine from a variant's inputs, over those of its numbered row."""
    if variant.number is None:
        return solve_inputs(method, variant.inputs)
    row = method.superseded(method.assignment(variant.number), variant.inputs)
    confirmed = _respelt(variant.inputs, [given.key for given in method.givens])
    return solve_inputs(method, {**row, **variant.inputs}, method.warnings(variant.number, confirmed))


def solve_inputs(method: Method, inputs: Mapping[str, object], warnings: tuple[str, ...] = ()) -> Solution:
    """Design the machine. Raises InputError with every mistake that can be told."""
    spelt = _respelt(inputs, [given.key for given in method.givens])
    ledger = _with_givens(method, spelt)
    if len(spelt) < len(inputs):
        looks = Counter(map(as_it_looks, inputs))
        twice = (key for key in inputs if key not in spelt and looks[as_it_looks(key)] > 1)
        ledger.mistakes += [Mistake(key, _("is set twice")) for key in twice]
    if not ledger.mistakes:
        ledger = _settled(method, ledger)
    unread = {key: raw for key, raw in ledger.pins.items() if not _is_choice(ledger.entries.get(key))}
    # Only now, because knowing every key of a method takes solving its samples.
    known = _known_keys(method, ledger) if unread else {}
    settable = [key for key, met in known.items() if any(map(_is_choice, met))]
    if unread and list(pins := _respelt(ledger.pins, settable, known)) != list(ledger.pins):
        givens = {key: raw for key, raw in spelt.items() if key not in ledger.pins}
        return solve_inputs(method, {**givens, **pins}, warnings)
    if mistakes := [*ledger.mistakes, *_mistakes_in_unread_pins(method, unread, known, ledger.mistakes != [])]:
        raise InputError(mistakes)
    ignored = (_("{key} has no part in this design and is ignored", key=key) for key in unread)
    return Solution(ledger, (*warnings, *ignored))


def _respelt(inputs: Mapping[str, object], keys: Sequence[str], exact: Container[str] = ()) -> dict[str, object]:
    """With each key that differs from just one of `keys` only in case or alphabet spelt as that one. Later ones win."""
    alike: dict[str, list[str]] = {}
    for key in keys:
        alike.setdefault(as_it_looks(key), []).append(key)
    respelt = {}
    for typed, raw in inputs.items():
        meant = [] if typed in exact else alike.get(as_it_looks(typed), [])
        if len(meant) > 1 and typed not in meant:
            raise InputError([Mistake(typed, _("may mean {keys}; mind the case", keys=_(" or ").join(meant)))])
        respelt[meant[0] if len(meant) == 1 else typed] = raw
    return respelt


def _known_keys(method: Method, ledger: Ledger) -> dict[str, list[Quantity]]:
    met = {key: [entry] for key, entry in ledger.entries.items() if isinstance(entry, Quantity)}
    return {**met, **catalogue(method.base or method)}


@cache
def catalogue(method: Method) -> dict[str, list[Quantity]]:
    """Every key of a method, with what it is in each sample variant that has it."""
    met: dict[str, list[Quantity]] = {}
    for number in method.samples:
        for key, entry in solve_inputs(method, method.assignment(number)).entries.items():
            if isinstance(entry, Quantity):
                met.setdefault(key, []).append(entry)
    return met


def _with_givens(method: Method, inputs: Mapping[str, object]) -> Ledger:
    given_keys = {given.key for given in method.givens}
    ledger = Ledger(pins={key: raw for key, raw in inputs.items() if key not in given_keys})
    values: dict[str, Value] = {}
    for declared in method.givens:
        given = method.specialise(declared, values)
        if given.key in inputs and given.instead_of in values:
            ledger.mistakes.append(
                Mistake(given.key, _("is given together with {other}; give only one", other=given.instead_of))
            )
        elif given.key in inputs:
            try:
                values[given.key] = admit(given.key, inputs[given.key], given.allowed, given.unit)
            except InputError as error:
                ledger.mistakes += error.mistakes
        elif given.default is not None:
            values[given.key] = given.default
        elif not given.optional and not _is_stood_in_for(given, inputs, ledger):
            allowed = given.allowed.describe(given.unit) + (
                _("; or give {other}", other=given.instead_of) if given.instead_of else ""
            )
            name = f" ({given.name})" if given.name else ""
            problem = _("missing{name}; allowed: {allowed}", name=name, allowed=allowed)
            ledger.mistakes.append(Mistake(given.key, problem))
        if given.key in values:
            symbol = given.symbol or given.key
            ledger.enter(
                Quantity(
                    given.key, values[given.key], Kind.GIVEN, given.name, given.unit, symbol, allowed=given.allowed
                )
            )
    ledger.mistakes += method.cross_check(values)
    return ledger


def _is_stood_in_for(given: Given, inputs: Mapping[str, object], ledger: Ledger) -> bool:
    """Whether its alternative is given, or has already been reported as missing."""
    return given.instead_of in inputs or any(mistake.key == given.instead_of for mistake in ledger.mistakes)


def _settled(method: Method, ledger: Ledger) -> Ledger:
    for stage in method.stages:
        ledger = settle(stage, ledger)
        if ledger.broke_off:
            # The checks that failed before the breakdown usually name its real cause.
            ledger.mistakes += [
                Mistake(check.key, _("this check had already failed: {relation}", relation=check.relation))
                for check in ledger.checks.values()
                if not check.ok
            ]
            break
    return ledger


def _is_choice(entry: object) -> bool:
    return isinstance(entry, Quantity) and entry.kind is Kind.CHOICE


def _mistakes_in_unread_pins(
    method: Method, pins: Mapping[str, object], known: Mapping[str, list[Quantity]], was_cut_short: bool
) -> Iterator[Mistake]:
    """Judge pins that the design never reached by what the sample variants know of their keys."""
    for key, raw in pins.items():
        choices = [quantity for quantity in known.get(key, ()) if _is_choice(quantity)]
        if choices:
            refusals = [_refusal(choice, raw) for choice in choices]
            if all(refusals):
                yield from refusals[0]
        elif key in known:
            yield Mistake(
                key,
                _(
                    "is calculated, so it cannot be set; `notegen methods {method}` lists the choices",
                    method=method.name,
                ),
            )
        elif not (was_cut_short and method.base and key.partition(".")[0] in COMMON_CHAPTERS):
            settable = [key for key, met in known.items() if any(map(_is_choice, met))]
            givens = [given.key for given in method.givens]
            yield unknown_key(key, raw, [*givens, *settable, *keys_of(Title), *keys_of(Layout)])


def _refusal(choice: Quantity, raw: object) -> tuple[Mistake, ...]:
    assert choice.allowed is not None
    try:
        admit(choice.key, raw, choice.allowed, choice.unit)
    except InputError as error:
        return error.mistakes
    return ()
