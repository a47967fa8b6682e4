"""Other answers that the statement could have had. A key that is one of them is not refuted."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from itertools import combinations

from checkers.core import chain
from checkers.core.chain import State
from checkers.core.outcome import Form, Solution

_Setting = tuple[Collection[str], Mapping[str, float]]  # cases and inputs


def rival_values(solution: Solution) -> Iterator[float]:
    """The answer if the data or the question were taken in another admissible way, in SI units."""
    variant, sought = solution.variants[0], solution.sought[0]
    answer, target = variant.values[0], sought.variable.name
    if sought.form is Form.RATIO and answer:
        yield 1 / answer
    if sought.form is not Form.VALUE or not solution.inputs or not answer:
        return
    yield from _like_quantities(solution)
    scale = answer / variant.state.values[target]
    for cases, inputs in (*_other_cases(solution), *_other_assignments(solution)):
        state = State.of(variant.state.topic, cases, inputs)
        for last_resort in (False, True):
            chain.assume_defaults(state, [target], last_resort)
        if chain.advance(state, [target]) and _is_admissible(state):
            yield state.values[target] * scale


def _is_admissible(state: State) -> bool:
    broken = (chain.fails(text, state.values) for text in state.topic.constraints)
    return not state.contradictions() and not any(broken)


def _like_quantities(solution: Solution) -> Iterator[float]:
    """What else was worked out and has the unit of the answer: the other stress, say."""
    state, variable = solution.variants[0].state, solution.sought[0].variable
    for name, value in state.real_values().items():
        if name in state.steps and state.topic.variables[name].unit == variable.unit:
            yield value


def _other_cases(solution: Solution) -> Iterator[_Setting]:
    """Each case of a choice on which the statement is silent."""
    variant = solution.variants[0]
    for choice in variant.state.topic.choices:
        names = [case.name for case in choice.cases]
        if solution.stated_cases.isdisjoint(names):
            kept = [case for case in variant.cases if case not in names]
            yield from (([*kept, n], solution.inputs) for n in names if n not in variant.cases)


def _other_assignments(solution: Solution) -> Iterator[_Setting]:
    """Two like amounts exchanged, or one taken for a like variable that was not given."""
    variant, inputs = solution.variants[0], solution.inputs
    variables = variant.state.topic.variables
    for first, second in combinations(inputs, 2):
        if variables[first].unit == variables[second].unit:
            yield variant.cases, inputs | {first: inputs[second], second: inputs[first]}
    for name, value in inputs.items():
        rest = {other: amount for other, amount in inputs.items() if other != name}
        for other in variant.state.steps.keys() - {solution.sought[0].variable.name}:
            if variables[other].unit == variables[name].unit:
                yield variant.cases, rest | {other: value}
