"""Compares a printed formula with the library's."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from bank.notation import tree
from checkers.core import algebra, chain, published, states
from checkers.core.algebra import Apply, Node
from checkers.core.chain import State
from checkers.core.declare import Formula, Topic, Variable
from checkers.core.display import symbolic
from checkers.core.outcome import Solution
from checkers.core.reading.lexicon import symbols_of

_SAME = 0.01  # 0.785 is π/4
_FEWEST_SYMBOLS = 3  # that must match before a formula is recognised without its statement
_FEW_SYMBOLS = 2
_MOST_SYMBOLS = 8
_RUN_TOGETHER = {"EI": ("E", "I"), "GJ": ("G", "J")}
_UNIT_FACTORS = (1.0, 60.0, 180 / math.pi, 9.81)  # as well as powers of ten


@dataclass(frozen=True, slots=True)
class Misprint:
    formula: Formula
    known: str  # the right side as it should be
    fault: str


def find_misprint(
    subject: str,
    printed: tree.Expr,
    solution: Solution | None,
    is_refuted: bool,
    topics: tuple[Topic, ...],
) -> Misprint | None:
    """What is wrong with ``subject = printed``, if it is recognisably a formula of the library."""
    symbols = sorted(tree.symbols_in(printed))
    if not 0 < len(symbols) <= _MOST_SYMBOLS or subject in symbols or tree.units_in(printed):
        return None
    if any(isinstance(node, tree.Either) for node in tree.walk(printed)):
        return None
    differs = solution and _differs(subject, printed, symbols, solution, is_refuted)
    return differs or _lacks_a_variable(subject, printed, symbols, topics)


def _trial(symbols: Sequence[str], number: int) -> dict[str, float]:
    return {symbol: states.arbitrary(symbol, number) for symbol in symbols}


def _meanings(
    symbols: Sequence[str], variables: Sequence[Variable]
) -> Iterator[tuple[Variable, ...]]:
    """Each way to take the printed symbols as different variables."""
    choices = [[v for v in variables if symbol in symbols_of(v)] for symbol in symbols]
    return (chosen for chosen in product(*choices) if len(set(chosen)) == len(chosen))


def _differs(
    subject: str, printed: tree.Expr, symbols: list[str], solution: Solution, is_refuted: bool
) -> Misprint | None:
    """A formula that the problem needs, printed in the same variables with another value."""
    state = solution.variants[0].state
    meanings = list(_meanings([subject, *symbols], list(state.topic.variables.values())))
    steps = state.used(*(sought.variable.name for sought in solution.sought))
    formula = next((s.formula for s in steps for m in meanings if _is_in(s.formula, m)), None)
    if formula is None or math.isnan(published.value_of(printed, _trial(symbols, 0))):
        return None
    ratios = [
        _ratio(formula, chosen, symbols, printed) for chosen in meanings if _is_in(formula, chosen)
    ]
    if any(
        not all(map(math.isfinite, pair)) or states.is_same(pair[0], 1, _SAME) for pair in ratios
    ):
        return None
    # In a long formula a constant factor may be a convention, such as 2L for the span.
    if (
        any(states.is_same(*pair) for pair in ratios)
        and len(symbols) > _FEW_SYMBOLS
        and not is_refuted
    ):
        return None
    cases = _neighbours(state.topic, solution.variants[0].cases)
    if any(
        _is_true(state.topic, held, chosen, symbols, printed)
        for held in cases
        for chosen in meanings
    ):
        return None
    known = symbolic(formula.text.partition("=")[2].strip())
    return Misprint(formula, known, f"differs from the formula for the {formula.name}")


def _is_in(formula: Formula, chosen: Sequence[Variable]) -> bool:
    """Whether these are the formula's variables. Turns and angles come in too many units."""
    if any(variable.unit in ("rad/s", "rad", "rev") for variable in chosen):
        return False
    return chosen[0].name == formula.subject and {v.name for v in chosen} == {*formula.names}


def _ratio(
    formula: Formula, chosen: Sequence[Variable], symbols: list[str], printed: tree.Expr
) -> tuple[float, float]:
    """The print over the formula, in two trials."""

    def in_trial(number: int) -> float:
        trial = _trial(symbols, number)
        values = {variable.name: trial[s] for variable, s in zip(chosen[1:], symbols, strict=True)}
        known = algebra.evaluate(formula.sides[1], values)
        return published.value_of(printed, trial) / known if known else math.nan

    return in_trial(0), in_trial(1)


def _neighbours(topic: Topic, cases: tuple[str, ...]) -> list[tuple[str, ...]]:
    """The problem's cases, and those with one choice made otherwise: a book may quote either."""
    others = [
        (*(name for name in cases if name not in {c.name for c in choice.cases}), case.name)
        for choice in topic.choices
        for case in choice.cases
        if case.name not in cases
    ]
    return [cases, *others]


def _is_true(
    topic: Topic,
    cases: tuple[str, ...],
    chosen: tuple[Variable, ...],
    symbols: list[str],
    printed: tree.Expr,
) -> bool:
    """Whether the print follows from the topic, with any diameter as a radius and in any units."""
    subject, *inputs = chosen
    sizes = [
        (1.0, 2.0, 0.5) if {"diameter", "radius"} & {*v.meaning.split()} else (1.0,) for v in inputs
    ]
    for scales in product(*sizes):
        ratios = []
        for number in range(2):
            trial = _trial(symbols, number)
            values = {v.name: trial[s] * x for v, s, x in zip(inputs, symbols, scales, strict=True)}
            state = State.of(topic, cases, values)
            chain.assume_defaults(state, [subject.name])
            if chain.advance(state, [subject.name]) and state.values[subject.name]:
                ratios.append(published.value_of(printed, trial) / state.values[subject.name])
        is_plain = all(
            x == 1 or s.lower().startswith("r") for x, s in zip(scales, symbols, strict=True)
        )
        if is_plain and len(ratios) == 2 and states.is_same(*ratios) and _is_unit_factor(ratios[0]):
            return True
    return False


def _is_unit_factor(ratio: float) -> bool:
    if not ratio or not math.isfinite(ratio):
        return False
    decades = (math.log10(abs(ratio) * size**way) for size in _UNIT_FACTORS for way in (1, -1))
    return any(abs(decade - round(decade)) < _SAME / 2 for decade in decades)


@cache
def _terms(
    topics: tuple[Topic, ...],
) -> dict[str, list[tuple[Formula, Node, tuple[Variable, ...]]]]:
    """Under each printed symbol, the terms of the formulas that give it, with their variables."""
    index: dict[str, list[tuple[Formula, Node, tuple[Variable, ...]]]] = {}
    for formula, topic in {f: t for t in topics for f in t.formulas}.items():
        for term in _added(_spelled_out(formula.sides[1], topic)):
            variables = tuple(topic.variables[name] for name in algebra.names(term))
            for symbol in symbols_of(topic.variables[formula.subject]):
                index.setdefault(symbol, []).append((formula, term, variables))
    return index


def _added(node: Node) -> list[Node]:
    if isinstance(node, Apply) and node.function == "+":
        return [term for part in node.arguments for term in _added(part)]
    return [node]


def _spelled_out(node: Node, topic: Topic) -> Node:
    if isinstance(node, Apply):
        return Apply(node.function, tuple(_spelled_out(part, topic) for part in node.arguments))
    factors = _RUN_TOGETHER.get(node, ()) if isinstance(node, str) else ()
    return Apply("*", factors) if factors and topic.variables.keys() >= {*factors} else node


def _lacks_a_variable(
    subject: str, printed: tree.Expr, symbols: list[str], topics: tuple[Topic, ...]
) -> Misprint | None:
    """A formula that is right to the last constant, but for a length that it leaves out."""
    if len(symbols) < _FEWEST_SYMBOLS or not tree.numbers_in(printed):
        return None
    found = None
    for formula, term, variables in _terms(topics).get(subject, ()):
        if len(variables) - len(symbols) not in (0, 1):
            continue
        for chosen in _meanings(symbols, variables):
            lacking = [variable for variable in variables if variable not in chosen]
            if not _matches(term, printed, symbols, chosen, lacking):
                continue
            if not lacking:
                return None
            if lacking[0].unit == "m" and not _is_per_unit(term, variables, lacking[0]):
                known = symbolic(algebra.text_of(term))
                found = Misprint(
                    formula, known, f"lacks the {lacking[0].meaning} {lacking[0].name}"
                )
    return found


def _matches(
    term: Node,
    printed: tree.Expr,
    symbols: list[str],
    chosen: Sequence[Variable],
    lacking: Sequence[Variable],
) -> bool:
    for number in range(2):
        trial = _trial(symbols, number)
        values = {variable.name: trial[s] for variable, s in zip(chosen, symbols, strict=True)}
        known = algebra.evaluate(term, values | {variable.name: 1.0 for variable in lacking})
        if not states.is_same(known, published.value_of(printed, trial), _SAME):
            return False
    return True


def _is_per_unit(term: Node, variables: Sequence[Variable], lacking: Variable) -> bool:
    """Whether leaving it out only makes the formula one per unit length."""
    values = _trial([variable.name for variable in variables], 0)
    one, two = (algebra.evaluate(term, values | {lacking.name: size}) for size in (1.0, 2.0))
    return states.is_same(two, 2 * one)
