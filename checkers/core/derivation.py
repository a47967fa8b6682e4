"""Writes out how an answer was reached, so that an editor can follow it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from bank.units import Unit
from checkers.core import algebra
from checkers.core.chain import State
from checkers.core.declare import Formula
from checkers.core.display import amount, symbolic
from checkers.core.reading import clues
from checkers.core.reading.readings import Reading


def givens(reading: Reading, values: Sequence[float]) -> Iterator[str]:
    """Each datum, case and change, with its words in the statement."""
    statement = reading.statement
    for datum, value in zip(reading.data, values, strict=True):
        given, variable = datum.given, datum.variable
        near = {index for index in datum.role.places if given.clues.get(index, 0) > clues.FAR}
        as_printed = given.symbol or (datum.role.size == 1 and not datum.role.conversion.gravity)
        shown = statement.tokens[given.at].text
        if not as_printed or given.borrowed_unit or given.compressive:
            shown = amount(value, variable, reading.units)
        words = statement.quote({given.at, *near})
        yield f'{variable.meaning}: {symbolic(variable.name)} = {shown}, from "{words}"'
    for case, places in reading.cases.stated.items():
        yield f'{case}, from "{statement.quote(places)}"'
    for name, size in reading.comparisons.changes.items():
        meaning = reading.topic.variables[name].meaning
        yield f"{meaning}: {symbolic(name)} is multiplied by {size:.4g}"


def steps(
    state: State, targets: Sequence[str], units: Sequence[Unit] = (), with_values: bool = True
) -> Iterator[str]:
    """The assumptions, then each formula on the way to ``targets`` with the value it gives."""
    basis = state.ancestry(*targets)
    real = state.real_values() | {name: state.values[name] for name in targets}

    valued = partial(_valued, state, units=units)
    if assumed := [name for name in basis if name in state.assumed]:
        meanings = (f"{state.topic.variables[name].meaning} {valued(name)}" for name in assumed)
        yield f"assumed: {', '.join(meanings)}"
    if arbitrary := [symbolic(name) for name in basis if name in state.arbitrary]:
        yield f"not given, and cancels: {', '.join(arbitrary)}"
    for step in state.used(*targets):
        equation = symbolic(step.formula.text)
        is_shown = with_values and step.name in real and valued(step.name) != equation
        yield f"{step.formula.name}: {equation}" + (f", so {valued(step.name)}" if is_shown else "")


def breaches(state: State, formulas: Sequence[Formula], units: Sequence[Unit]) -> tuple[str, ...]:
    """For each formula, its range and the values that lie outside it."""

    def describe(formula: Formula) -> str:
        names = algebra.names(algebra.parse(formula.valid))
        values = ", ".join(_valued(state, name, units) for name in names)
        return (
            f"the formula for the {formula.name} needs {symbolic(formula.valid)}, and here {values}"
        )

    return tuple(map(describe, formulas))


def _valued(state: State, name: str, units: Sequence[Unit]) -> str:
    return f"{symbolic(name)} = {amount(state.values[name], state.topic.variables[name], units)}"
