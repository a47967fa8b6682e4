"""For a refuted key: the case, coefficient or misread input that would produce it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping

from checkers.core import chain
from checkers.core.chain import State
from checkers.core.declare import Trait
from checkers.core.display import amount
from checkers.core.outcome import Solution

_MATCH = 0.004
_SLIPS = (2.0, 0.5, 10.0, 0.1, 1000.0, 0.001, 60.0, 1 / 60)

Gives = Callable[[Collection[str], Mapping[str, float]], bool]


def what_key_needs(solution: Solution, key: float, last_place: float) -> str | None:
    """``key`` and its last printed place are in the unit of the variable sought."""
    if not solution.inputs or len(solution.sought) > 1:
        return None
    variant, target = solution.variants[0], solution.sought[0].variable.name
    topic = variant.state.topic
    scale = variant.values[0] / variant.state.values[target] if variant.values[0] else 1.0
    slack = max(_MATCH * abs(key), min(last_place / 2, 0.02 * abs(key)))

    def gives_key(cases: Collection[str], inputs: Mapping[str, float]) -> bool:
        state = State.of(topic, cases, inputs)
        for last_resort in (False, True):
            chain.assume_defaults(state, [target], last_resort)
        return chain.advance(state, [target]) and abs(state.values[target] * scale - key) <= slack

    causes = (
        _other_cases(solution, gives_key),
        _coefficients(solution, key / scale, gives_key),
        _slips(solution, gives_key),
    )
    return next((cause for found in causes for cause in found), None)


def _other_cases(solution: Solution, gives_key: Gives) -> Iterator[str]:
    variant = solution.variants[0]
    for choice in variant.state.topic.choices:
        names = [case.name for case in choice.cases]
        kept = [case for case in variant.cases if case not in names]
        for name in names:
            if name not in variant.cases and gives_key([*kept, name], solution.inputs):
                yield f"{name} for the {choice.name}"


def _coefficients(solution: Solution, key: float, gives_key: Gives) -> Iterator[str]:
    """A looked-up value, solved backwards from the key, if a round figure for it will do."""
    variant, target = solution.variants[0], solution.sought[0].variable.name
    topic = variant.state.topic
    for name in variant.state.ancestry(target):
        if Trait.COEFFICIENT not in topic.variables[name].traits or name == target:
            continue
        rest = {other: value for other, value in solution.inputs.items() if other != name}
        state = State.of(topic, variant.cases, rest | {target: key})
        state.constants = tuple(formula for formula in state.constants if formula.subject != name)
        chain.assume_defaults(state, [name])
        if chain.advance(state, [name]):
            rounded = float(f"{state.values[name]:.2g}")
            if gives_key(variant.cases, rest | {name: rounded}):
                yield f"{name} = {rounded:g}"


def _slips(solution: Solution, gives_key: Gives) -> Iterator[str]:
    """One input taken at twice or half its size, or in the wrong unit."""
    variant = solution.variants[0]
    basis = variant.state.ancestry(solution.sought[0].variable.name)
    for factor in _SLIPS:
        for name, value in solution.inputs.items():
            if name in basis and gives_key(variant.cases, solution.inputs | {name: value * factor}):
                variable = variant.state.topic.variables[name]
                shown = amount(value * factor, variable, solution.printed_units)
                yield f"{variable.meaning} = {shown}"
