"""Chains formulas from what is known to everything that follows from it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from checkers.core import algebra, roots
from checkers.core.declare import Formula, Topic, Trait, Variable

CONSISTENT = 0.02  # data that say one thing twice may differ by rounding


@dataclass(frozen=True, slots=True)
class Step:
    formula: Formula
    name: str
    needs: tuple[str, ...]  # what the value rests on; for a loop, all that the loop does


@dataclass(slots=True)
class State:
    """The values of one topic's variables under one set of cases, and how each was reached."""

    topic: Topic
    formulas: tuple[Formula, ...]
    constants: tuple[Formula, ...]  # "K = 2" holds unless the statement gives K
    values: dict[str, float] = field(default_factory=dict)
    steps: dict[str, Step] = field(default_factory=dict)
    barren: set[tuple[Formula, str]] = field(default_factory=set)  # solved to no single value
    assumed: list[str] = field(default_factory=list)  # given their default
    arbitrary: list[str] = field(
        default_factory=list
    )  # given any value, in the hope that it cancels

    @classmethod
    def of(cls, topic: Topic, cases: Collection[str], values: Mapping[str, float]) -> State:
        formulas = tuple(
            formula
            for formula in topic.formulas
            if all(any(case in cases for case in group) for group in formula.conditions)
        )
        constants = tuple(formula for formula in formulas if len(formula.names) == 1)
        relations = tuple(formula for formula in formulas if len(formula.names) > 1)
        return cls(topic, relations, constants, dict(values))

    @property
    def inputs(self) -> list[str]:
        """The variables that no formula gives: the causes, from which all else follows."""
        effects = {formula.subject for formula in self.formulas}
        return [name for name in _names_in(self.formulas) if name not in effects]

    def copy(self) -> State:
        return replace(
            self,
            values=dict(self.values),
            steps=dict(self.steps),
            barren=set(self.barren),
            assumed=list(self.assumed),
            arbitrary=list(self.arbitrary),
        )

    def ancestry(self, *targets: str) -> list[str]:
        """The variables that ``targets`` rest on, and they themselves, in the order found."""
        seen: set[str] = set()
        waiting = list(targets)
        while waiting:
            name = waiting.pop()
            if name not in seen:
                seen.add(name)
                waiting += self.steps[name].needs if name in self.steps else ()
        return [name for name in self.values if name in seen]

    def used(self, *targets: str) -> list[Step]:
        return [self.steps[name] for name in self.ancestry(*targets) if name in self.steps]

    def contradictions(self) -> list[Formula]:
        """Formulas whose variables are all known and do not satisfy them."""
        return [
            formula
            for formula in self.formulas
            if all(name in self.values for name in formula.names)
            and not abs(residual(formula, self.values)) <= CONSISTENT
        ]

    def out_of_range(self, *targets: str) -> tuple[Formula, ...]:
        """The formulas behind ``targets`` that do not hold for these values."""
        used = (step.formula for step in self.used(*targets) if step.formula.valid)
        return tuple(formula for formula in used if fails(formula.valid, self.real_values()))

    def real_values(self) -> dict[str, float]:
        """The values that do not rest on an arbitrary one."""
        if not self.arbitrary:
            return self.values
        made_up = set(self.arbitrary)
        return {n: v for n, v in self.values.items() if made_up.isdisjoint(self.ancestry(n))}


def fails(inequality: str, values: Mapping[str, float]) -> bool:
    """Whether ``values`` are enough to test ``inequality``, and break it."""
    tree = algebra.parse(inequality)
    return all(name in values for name in algebra.names(tree)) and not algebra.evaluate(
        tree, values
    )


def residual(formula: Formula, values: Mapping[str, float]) -> float:
    """How far the two sides differ, as a share of the larger."""
    left, right = (algebra.evaluate(side, values) for side in formula.sides)
    return (left - right) / (max(abs(left), abs(right)) or 1.0)


def admits(variable: Variable, value: float) -> bool:
    return math.isfinite(value) and (value >= 0 or Trait.SIGNED in variable.traits)


def search_grid(variable: Variable) -> Sequence[float]:
    if variable.unit == "rad":
        return roots.ACUTE
    return roots.SIGNED if Trait.SIGNED in variable.traits else roots.POSITIVE


def solve_for(formula: Formula, variable: Variable, values: Mapping[str, float]) -> list[float]:
    """Every admissible value of ``variable`` that satisfies ``formula``."""
    direct = formula.isolated[variable.name]
    if direct is not None:
        value = algebra.evaluate(direct, values)
        return [value] if admits(variable, value) else []
    trial = {name: values[name] for name in formula.names if name != variable.name}
    return roots.find_roots(
        lambda value: residual(formula, trial | {variable.name: value}), search_grid(variable)
    )


def assume_defaults(state: State, targets: Collection[str], last_resort: bool = False) -> None:
    """Fill in what the statement is silent on, unless a formula gives it from the data."""
    for formula in state.constants:
        _forwards(state)
        if formula.subject not in state.values:
            state.values[formula.subject] = algebra.evaluate(formula.sides[1], {})
            state.steps[formula.subject] = Step(formula, formula.subject, ())
    for name, variable in state.topic.variables.items():
        if variable.default is None or (Trait.LAST_RESORT in variable.traits) != last_resort:
            continue
        _forwards(state)
        if name not in state.values and name not in targets:
            state.values[name] = variable.default
            state.assumed.append(name)


def _forwards(state: State) -> None:
    while _apply_one(state, forwards=True):
        pass


def advance(state: State, targets: Collection[str]) -> bool:
    """Work out all that follows, solving loops while a target is missing. True if none is."""
    _propagate(state)
    while not all(target in state.values for target in targets):
        if not any(_close_loop(state, name) for name in _open_names(state)):
            return False
        _propagate(state)
    return True


def _propagate(state: State) -> None:
    """Apply formulas with one unknown: first as written, and only then backwards."""
    while _apply_one(state, forwards=True) or _apply_one(state, forwards=False):
        pass


def _apply_one(state: State, forwards: bool) -> bool:
    for formula in state.formulas:
        unknown = [name for name in formula.names if name not in state.values]
        if len(unknown) != 1 or (formula, name := unknown[0]) in state.barren:
            continue
        if forwards != (name == formula.subject):
            continue
        found = solve_for(formula, state.topic.variables[name], state.values)
        if len(found) > 1:
            found = [x for x in found if _is_allowed(state, state.values | {name: x})]
        if len(found) != 1:
            state.barren.add((formula, name))
            continue
        state.values[name] = found[0]
        state.steps[name] = Step(formula, name, tuple(n for n in formula.names if n != name))
        return True
    return False


def _is_allowed(state: State, values: Mapping[str, float]) -> bool:
    return not any(fails(text, values) for text in state.topic.constraints)


def _open_names(state: State) -> list[str]:
    names = (name for formula in state.formulas for name in formula.names)
    return [name for name in dict.fromkeys(names) if name not in state.values]


def _close_loop(state: State, guess: str) -> bool:
    """Solve simultaneous formulas: guess one unknown, follow it round, and meet a known value."""
    known = {*state.values, guess}
    route: dict[str, Formula] = {}
    waiting = [f for f in state.formulas if not all(name in state.values for name in f.names)]
    while formula := next((f for f in waiting if _is_ready(f, known)), None):
        waiting.remove(formula)
        unknown = [name for name in formula.names if name not in known]
        if unknown:
            route[unknown[0]] = formula
            known.add(unknown[0])
        elif (formula, guess) not in state.barren:
            if _settle(state, guess, _leading_to(formula, route), formula):
                return True
            state.barren.add((formula, guess))
    return False


def _is_ready(formula: Formula, known: Collection[str]) -> bool:
    unknown = [name for name in formula.names if name not in known]
    return not unknown or (len(unknown) == 1 and formula.isolated[unknown[0]] is not None)


def _leading_to(closing: Formula, route: dict[str, Formula]) -> dict[str, Formula]:
    needed = set(closing.names)
    for name in reversed(route):
        if name in needed:
            needed.update(route[name].names)
    return {name: formula for name, formula in route.items() if name in needed}


def _settle(state: State, guess: str, route: dict[str, Formula], closing: Formula) -> bool:
    variables = state.topic.variables

    def follow(value: float) -> dict[str, float]:
        values = state.values | {guess: value}
        for name, formula in route.items():
            direct = formula.isolated[name]
            values[name] = math.nan if direct is None else algebra.evaluate(direct, values)
        return values

    found = roots.find_roots(lambda x: residual(closing, follow(x)), search_grid(variables[guess]))
    solutions = [
        values
        for values in map(follow, found)
        if all(admits(variables[name], values[name]) for name in route)
        and _is_allowed(state, values)
    ]
    if len(solutions) == 2 and math.isclose(solutions[0][guess], -solutions[1][guess]):
        solutions = solutions[1:]  # only its square enters, so its size is all that is fixed
    if len(solutions) != 1:
        return False
    loop = _names_in((closing, *route.values()))
    state.values.update(solutions[0])
    for name, formula in {guess: closing, **route}.items():
        state.steps[name] = Step(formula, name, loop)
    return True


def _names_in(formulas: Iterable[Formula]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for formula in formulas for name in formula.names))
