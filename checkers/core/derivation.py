"""Writes out how an answer was reached, so that an editor can follow it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from checkers.core.chain import State
from checkers.core.declare import Formula, Variable
from checkers.core.reading import clues
from checkers.core.reading.readings import Reading

_UNIT_SIGNS = str.maketrans({"*": "·", "2": "²", "3": "³", "4": "⁴", "^": ""})


def unit_text(declared: str) -> str:
    return declared.replace("dK", "K").translate(_UNIT_SIGNS)


def amount(value: float, variable: Variable) -> str:
    return f"{value:.5g} {unit_text(variable.unit)}".strip()


def equation_text(formula: Formula) -> str:
    return formula.text.replace("*", "·")


def givens(reading: Reading, values: Sequence[float]) -> Iterator[str]:
    """Each datum with its words in the statement."""
    statement = reading.statement
    for datum, value in zip(reading.data, values, strict=True):
        given, variable = datum.given, datum.variable
        near = {index for index in datum.role.places if given.clues.get(index, 0) > clues.FAR}
        shown = statement.tokens[given.at].text if given.symbol else amount(value, variable)
        yield f'{variable.meaning}: {variable.name} = {shown}, from "{statement.quote({given.at, *near})}"'
    for case, places in reading.cases.stated.items():
        yield f'{case}, from "{statement.quote(places)}"'
    for name, size in reading.comparisons.changes.items():
        yield f"{reading.topic.variables[name].meaning}: {name} is multiplied by {size:.5g}"


def steps(state: State, targets: Sequence[str], with_values: bool = True) -> Iterator[str]:
    """Each assumption and formula on the way to ``targets``, with the value that it gives."""
    tainted = set(state.arbitrary)
    for name in state.ancestry(*targets):
        variable = state.topic.variables[name]
        value = f"{name} = {amount(state.values[name], variable)}"
        if name in state.arbitrary:
            yield f"{variable.meaning}: {name} is not given, and cancels"
        elif name in state.assumed:
            yield f"{variable.meaning}: {value}, as none is stated"
        elif step := state.steps.get(name):
            if tainted & set(step.needs) and name not in targets:
                tainted.add(name)
            line = f"{step.formula.name}: {equation_text(step.formula)}"
            is_shown = with_values and name not in tainted and value != step.formula.text
            yield f"{line}, so {value}" if is_shown else line
