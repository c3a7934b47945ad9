"""From a method and typed inputs to a solution, or to every mistake in the inputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache

from notegen.calc.ledger import Ledger
from notegen.calc.quantity import Kind, Quantity
from notegen.calc.solution import Solution
from notegen.calc.solver import settle
from notegen.errors import InputError, Mistake
from notegen.inputs.domains import Value, admit, unknown_key
from notegen.inputs.settings import Layout, Title, keys_of
from notegen.methods.method import Given, Method


def solve_inputs(method: Method, inputs: Mapping[str, object], warnings: tuple[str, ...] = ()) -> Solution:
    """Design the machine. Raises InputError with every mistake that can be told."""
    ledger = _with_givens(method, inputs)
    if not ledger.mistakes:
        ledger = _settled(method, ledger)
    unread = {key: raw for key, raw in ledger.pins.items() if not _is_choice(ledger.entries.get(key))}
    mistakes = [*ledger.mistakes, *_mistakes_in_unread_pins(method, unread)]
    if mistakes:
        raise InputError(mistakes)
    return Solution(ledger, (*warnings, *(f"{key} has no part in this design and is ignored" for key in unread)))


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
            ledger.mistakes.append(Mistake(given.key, f"is given together with {given.instead_of}; give only one"))
        elif given.key in inputs:
            try:
                values[given.key] = admit(given.key, inputs[given.key], given.allowed, given.unit)
            except InputError as error:
                ledger.mistakes += error.mistakes
        elif given.default is not None:
            values[given.key] = given.default
        elif not given.optional and not _is_stood_in_for(given, inputs, ledger):
            allowed = given.allowed.describe(given.unit) + (f"; or give {given.instead_of}" if given.instead_of else "")
            ledger.mistakes.append(Mistake(given.key, f"missing ({given.name}); allowed: {allowed}"))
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
                Mistake(check.key, f"this check had already failed: {check.relation}")
                for check in ledger.checks.values()
                if not check.ok
            ]
            break
    return ledger


def _is_choice(entry: object) -> bool:
    return isinstance(entry, Quantity) and entry.kind is Kind.CHOICE


def _mistakes_in_unread_pins(method: Method, pins: Mapping[str, object]) -> Iterator[Mistake]:
    """Judge pins that the design never reached by what the sample variants know of their keys."""
    for key, raw in pins.items():
        known = catalogue(method)
        choices = [quantity for quantity in known.get(key, ()) if _is_choice(quantity)]
        if choices:
            refusals = [_refusal(choice, raw) for choice in choices]
            if all(refusals):
                yield from refusals[0]
        elif key in known:
            yield Mistake(key, f"is calculated, so it cannot be set; `notegen methods {method.name}` lists the choices")
        else:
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
