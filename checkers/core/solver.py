"""Solves a statement by the one topic that accounts for all of it, or says why it will not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bank.findings import Abstention
from checkers.core import chain, comparing, derivation, states
from checkers.core.chain import State
from checkers.core.declare import Topic, Trait
from checkers.core.outcome import Form, Question, Solution, Sought, Trial, Variant
from checkers.core.reading import coverage, lexicon
from checkers.core.reading.readings import (
    ASKED_RATIO,
    Datum,
    NoReading,
    Reading,
    readings,
    unused_words,
)
from checkers.core.reading.statement import Statement, read_statement
from checkers.core.reading.tokens import statement_text, tokenize
from checkers.core.reading.words import stems
from checkers.core.states import Unsolved

MAX_CHARACTERS = 2500  # several times the longest statement that one topic can account for
_RIVAL = 0.25  # a reading this close to the best is as good, and must give the same answer
_AGREE = 0.005
_ROUGH = stems("nearest closest close approximately approximate about nearly roughly approx")
_STANDARD_GRAVITY = 9.81


def solve_question(question: Question, topics: Sequence[Topic]) -> Solution | Abstention:
    if len(question.text) > MAX_CHARACTERS:
        return Abstention("the statement is too long to be one calculation")
    tokens = tokenize(statement_text(question.text))
    present = frozenset(token.stem for token in tokens)
    cued = [topic for topic in topics if lexicon.mentions(tokens, present, topic.cues)]
    if not cued:
        return Abstention("no formula in the library fits the statement")
    statement = read_statement(tokens, question.symbols)
    if not statement.asks:
        return Abstention("the statement does not ask for a quantity")
    free = coverage.free_words(statement)
    solutions, failures = [], []
    for topic in cued:
        try:
            solutions.append(_solve_as(statement, topic, free, question))
        except NoReading as failure:
            failures.append(failure)
    if not solutions:
        if statement.mentions_figure:
            return Abstention("data may be in a figure")
        return Abstention(max(failures, key=lambda failure: failure.progress).reason)
    return _unanimous(solutions)


def _unanimous(solutions: Sequence[Solution]) -> Solution | Abstention:
    first = solutions[0]
    for other in solutions[1:]:
        pairs = zip(first.variants[0].values, other.variants[0].values, strict=True)
        if not all(states.is_same(a, b, _AGREE) for a, b in pairs):
            values = (
                derivation.amount(s.variants[0].values[0], s.sought[0].variable)
                for s in (first, other)
            )
            return Abstention("two readings give different answers: " + " and ".join(values))
    return first


def _solve_as(
    statement: Statement, topic: Topic, free: frozenset[int], question: Question
) -> Solution:
    foreign = coverage.foreign_words(statement, free, topic)
    if foreign:
        raise NoReading(unused_words(statement, foreign), 1 / len(foreign))
    solved: list[tuple[Reading, Solution]] = []
    reasons = []
    for reading in readings(statement, topic, free, question.units):
        if solved and (
            reading.comparing > solved[0][0].comparing
            or reading.score < solved[0][0].score - _RIVAL
        ):
            break
        try:
            solved.append((reading, _solve_reading(reading)))
        except Unsolved as failure:
            reasons.append(str(failure))
    if not solved:
        raise NoReading(reasons[0], 4)
    verdict = _unanimous([solution for _, solution in solved])
    if isinstance(verdict, Abstention):
        raise NoReading(verdict.reason, 5)
    return verdict


def _solve_reading(reading: Reading) -> Solution:
    topic = _with_relations(reading)
    is_symbolic = any(datum.given.symbol for datum in reading.data)
    rows = [_values(reading.data, trial) for trial in range(2)]
    variants: list[Variant] = []
    trials: list[Trial] = []
    form, reasons = Form.VALUE, []
    for cases in reading.cases.combinations():
        try:
            form, answers, state = _solve_cases(reading, topic, cases, rows, is_symbolic)
        except Unsolved as failure:
            reasons.append(failure)
            continue
        variants += _variants(reading, cases, answers[0], state, variants)
        if is_symbolic and not states.is_same(answers[0][0][0], answers[1][0][0]):
            trials += [Trial(_symbols(reading.data, n), row[0][0]) for n, row in enumerate(answers)]
    if not variants:
        raise reasons[0]
    state = variants[0].state
    _vet(reading, state, is_symbolic)
    with_values = not (is_symbolic or reading.comparing)
    lines = (
        *derivation.givens(reading, rows[0]),
        *derivation.steps(state, reading.targets, with_values),
    )
    asks = zip(reading.statement.asks, reading.targets, strict=True)
    return Solution(
        tuple(Sought(topic.variables[name], ask.unit, form) for ask, name in asks),
        tuple(variants),
        lines,
        {d.variable.name: v for d, v in zip(reading.data, rows[0], strict=True)}
        if with_values
        else {},
        tuple(datum.given.unit for datum in reading.data if datum.given.unit),
        tuple(trials),
        bool(reading.statement.stems & _ROUGH),
    )


def _with_relations(reading: Reading) -> Topic:
    """The topic, with the formulas that the statement itself supplies."""
    topic, relations = reading.topic, reading.comparisons.relations
    if not relations:
        return topic
    variables = (*topic.own_variables, ASKED_RATIO)
    return replace(topic, own_variables=variables, own_formulas=(*relations, *topic.own_formulas))


def _symbols(data: Sequence[Datum], trial: int) -> dict[str, float]:
    return {d.given.symbol: states.arbitrary(d.given.symbol, trial) for d in data if d.given.symbol}


def _values(data: Sequence[Datum], trial: int) -> list[float]:
    """Each datum in its variable's unit; a symbol stands for an arbitrary value."""
    symbols = _symbols(data, trial)
    g = next(
        (d.role.conversion.apply(d.given.value) for d in data if d.variable.name == "g"),
        _STANDARD_GRAVITY,
    )
    values = []
    for datum in data:
        given, traits = datum.given, datum.variable.traits
        value = datum.role.conversion.apply(given.value * symbols.get(given.symbol, 1), g)
        if Trait.SIGNED in traits and given.compressive:
            value = -abs(value)
        if Trait.EITHER_WAY in traits and 0 < value < 1:
            value = 1 / value
        if not chain.admits(datum.variable, value):
            raise Unsolved(f"the {datum.variable.meaning} cannot be {value:g}")
        values.append(value * datum.role.size)
    return values


def _solve_cases(
    reading: Reading,
    topic: Topic,
    cases: tuple[str, ...],
    rows: list[list[float]],
    is_symbolic: bool,
) -> tuple[Form, list[list[tuple[float, ...]]], State]:
    """The form of the answer, the accepted answers in each trial, and the state behind them."""
    if reading.comparing:
        form, answers, state = comparing.solve_comparison(reading, topic, cases, rows)
        return form, [[(value,) for value in row] for row in answers], state
    names = [datum.variable.name for datum in reading.data]
    solved = [
        states.solve(topic, cases, dict(zip(names, row, strict=True)), reading.targets)
        for row in rows[: 1 + is_symbolic]
    ]
    values = [[tuple(s.values[role.name] / role.size for role in reading.asked)] for s in solved]
    return Form.VALUE, values, solved[0]


def _variants(
    reading: Reading, cases: tuple[str, ...], answers: list[tuple[float, ...]], state: State,
    earlier: Sequence[Variant],
) -> Iterator[Variant]:  # fmt: skip
    """The answers not found already, each named by the conventions that its formulas rest on."""
    conventions = {case.name for choice in reading.cases.open for case in choice.cases}
    named = [
        case
        for step in state.used(*reading.targets)
        if any(conventions.intersection(group) for group in step.formula.conditions)
        for group in step.formula.conditions
        for case in group
        if case in cases and (case in conventions or case in reading.cases.stated)
    ]
    for position, values in enumerate(answers):
        if not any(all(map(states.is_same, values, variant.values)) for variant in earlier):
            labels = (*dict.fromkeys(named), *(["the ratio taken the other way"] * position))
            yield Variant(values, labels, cases, state)


def _vet(reading: Reading, state: State, is_symbolic: bool) -> None:
    """Refuses an answer that passes over a datum, breaks a bound or guesses at a figure."""
    basis = state.ancestry(*reading.targets)
    used = state.used(*reading.targets)
    if not used:
        raise Unsolved("no formula is needed for what is asked")
    for datum in reading.data:
        variable = datum.variable
        may_matter = not datum.role.named or Trait.ESSENTIAL in variable.traits or (
            variable.default is not None and variable.name != "g"
        )  # fmt: skip
        if may_matter and variable.name not in basis:
            amount = reading.statement.tokens[datum.given.at].text
            raise Unsolved(f'"{amount}" may matter, and went unused')
    real = {} if is_symbolic or reading.comparing else state.real_values()
    if broken := next((text for text in state.topic.constraints if chain.fails(text, real)), None):
        raise Unsolved(f"the data, as read for {state.topic.name}, break {broken}")
    relied_on = {case for step in used for group in step.formula.conditions for case in group}
    for step in used:
        formula = step.formula
        is_demanded = any(case in reading.cases.stated for g in formula.conditions for case in g)
        if formula.valid and chain.fails(formula.valid, real) and not is_demanded:
            raise Unsolved(f"the {formula.name} holds only for {formula.valid}")
    guesses = relied_on & set(reading.cases.assumed) or set(basis) & set(state.assumed) - {"g"}
    if reading.statement.mentions_figure and (reading.topic.drawn or guesses):
        raise Unsolved("data may be in a figure")
