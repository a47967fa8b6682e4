"""Solves one state of a topic, or two states that differ in a stated way."""

from __future__ import annotations

import math
import zlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from checkers.core import chain
from checkers.core.chain import State
from checkers.core.declare import Topic, Trait

_SAME = 1e-6
_SMALL = 1e-3  # the second trial is far from the first, so that a min() or max() shows


class Unsolved(Exception):  # noqa: N818
    """Why the data do not lead to one answer."""


def arbitrary(name: str, trial: int) -> float:
    """A repeatable value with no special property, for something that should cancel."""
    return 0.2 + zlib.crc32(f"{name} {trial}".encode()) % 10_007 / 15_000


def is_same(first: float, second: float, tolerance: float = _SAME) -> bool:
    return math.isclose(first, second, rel_tol=tolerance, abs_tol=1e-15)


def solve(
    topic: Topic, cases: Collection[str], data: Mapping[str, float], targets: Sequence[str]
) -> State:
    """The state that ``data`` fix. Where they set several limits, the one that governs."""
    state = _reach(topic, cases, data, targets)
    clashes = state.contradictions()
    if not clashes:
        return state
    limits = [name for name in data if Trait.LIMIT in topic.variables[name].traits]
    is_design = all(topic.variables[name].traits & (Trait.UP | Trait.DOWN) for name in targets)
    for governing in limits if is_design and len(limits) > 1 else ():
        slack = [name for name in limits if name != governing]
        rest = {name: value for name, value in data.items() if name not in slack}
        state = _reach(topic, cases, rest, targets)
        chain.advance(state, slack)
        is_safe = all(
            state.values.get(name, math.inf) <= data[name] * (1 + _SAME) for name in slack
        )
        if is_safe and not state.contradictions():
            return state
    raise Unsolved(f"the data contradict the formula for the {clashes[0].name}")


def _reach(
    topic: Topic, cases: Collection[str], data: Mapping[str, float], targets: Sequence[str]
) -> State:
    """The targets from the data, with arbitrary values for causes that turn out to cancel."""
    state = State.of(topic, cases, data)
    for last_resort in (False, True):
        chain.assume_defaults(state, targets, last_resort)
        if chain.advance(state, targets):
            return state
    unknown = [name for name in state.inputs if name not in state.values and name not in targets]
    # "E is 2.6 times G" leaves no cause among the two, though either may be chosen.
    related = (n for formula in state.formulas if not formula.example for n in formula.names)
    singles = [*unknown, *(name for name in related if name not in (*state.values, *targets))]
    for names in (*([name] for name in singles), unknown):
        first, second = state.copy(), state.copy()
        is_reached = _fill(first, names, 0, targets) and _fill(second, names, 1, targets, _SMALL)
        if is_reached and all(is_same(first.values[n], second.values[n]) for n in targets):
            return first
    raise Unsolved(_missing(topic, targets))


def _missing(topic: Topic, targets: Sequence[str]) -> str:
    wanted = " and ".join(topic.variables[name].meaning for name in targets)
    return f"the data do not fix the {wanted} by the formulas for {topic.name}"


def _fill(
    state: State, names: Iterable[str], trial: int, targets: Collection[str], scale: float = 1
) -> bool:
    """Give arbitrary values to ``names``, one at a time, until the targets follow."""
    for name in names:
        if name not in state.values:
            state.values[name] = arbitrary(name, trial) * scale
            state.arbitrary.append(name)
            if chain.advance(state, targets):
                return True
    return False


@dataclass(frozen=True, slots=True)
class Change:
    """Two states of one topic. All that the statement does not change is held."""

    topic: Topic
    target: str
    cases: tuple[Collection[str], Collection[str]]
    before: Mapping[str, float]
    after: Mapping[str, float]
    factors: Mapping[str, float]
    held: Sequence[str] = ()  # said to be the same in both
    is_capacity: bool = False  # what a part can bear, so at the same stress


def solve_change(change: Change, trial: int) -> tuple[State, State]:
    """Both states. Unstated values are arbitrary, so only what two trials share is an answer."""
    first = _first_state(change, trial)
    causes = [name for name in first.inputs if name != change.target]
    stated = [name for name in change.before if name != change.target]
    # "All else the same" may mean the causes or the stated values: the two must agree.
    orders = [[*causes, *stated], [*stated, *causes]]
    if change.is_capacity:
        stresses = (v for v in change.topic.variables.values() if v.unit == "Pa")
        limit = next((v.name for v in stresses if Trait.LIMIT in v.traits), None)
        orders += [[limit, *causes]] if limit and limit != change.target else []
    outcomes = [
        second
        for order in orders
        if (second := _second_state(change, first, [*change.held, *order]))
    ]
    if not outcomes:
        raise Unsolved(_missing(change.topic, [change.target]))
    if not all(
        is_same(outcomes[0].values[change.target], s.values[change.target]) for s in outcomes
    ):
        raise Unsolved("the answer depends on what is held the same, and that is not stated")
    return first, outcomes[0]


def _first_state(change: Change, trial: int) -> State:
    state = State.of(change.topic, change.cases[0], change.before)
    for last_resort in (False, True):
        chain.assume_defaults(state, [change.target], last_resort)
    wanted = [*change.factors, *change.held, *state.inputs, change.target]
    for name in wanted:
        if not chain.advance(state, [name]):
            _fill(state, [name], trial, [name])
    if state.contradictions():
        raise Unsolved(f"the data contradict the formula for the {state.contradictions()[0].name}")
    return state


def _second_state(change: Change, first: State, order: Sequence[str]) -> State | None:
    """The changed state, or None if the target cannot be reached or a change has no part in it."""
    changed = {name: first.values[name] * size for name, size in change.factors.items()}
    changed |= change.after
    state = State.of(change.topic, change.cases[1], changed)
    corrections = [n for n in change.before if change.topic.variables[n].default is not None]
    kept = {*first.assumed, *corrections} - {*changed, change.target}
    state.values |= {name: value for name, value in first.values.items() if name in kept}
    chain.assume_defaults(state, [change.target])
    for name in order:
        if chain.advance(state, [change.target]):
            break
        if name in first.values:
            state.values.setdefault(name, first.values[name])
    if not chain.advance(state, [change.target]) or state.contradictions():
        return None
    is_moved = not is_same(first.values[change.target], state.values[change.target])
    has_part = set(changed) <= set(state.ancestry(change.target))
    return state if has_part and (is_moved or len(changed) > 1) else None
