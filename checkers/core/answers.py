"""Works one reading of a statement through to its answer, under every convention that is open."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from checkers.core import chain, comparing, derivation, states
from checkers.core.chain import State
from checkers.core.declare import Formula, Topic, Trait
from checkers.core.outcome import Form, Solution, Sought, Trial, Variant
from checkers.core.reading import clues
from checkers.core.reading.readings import ASKED_RATIO, Datum, Reading
from checkers.core.reading.words import stems
from checkers.core.states import Unsolved
from checkers.core.symbolic import trial_symbols

_ROUGH = stems("nearest closest close approximately approximate about nearly roughly approx")
_INCLUDING = stems("account including")
_BOUNDING = stems("allowable limit exceed")
_STANDARD_GRAVITY = 9.81
_JUST_OVER = 1.01  # data that are rounded from the point of yielding may pass it by this much


@dataclass(frozen=True, slots=True)
class _Worked:
    form: Form
    answers: list[list[tuple[float, ...]]]  # the accepted answers, in each trial
    state: State
    cases: tuple[str, ...]


def solve_reading(reading: Reading) -> Solution:
    topic = _with_relations(reading)
    symbols = trial_symbols(dict.fromkeys(d.given.symbol for d in reading.data if d.given.symbol))
    rows = [values_of(reading.data, trial) for trial in symbols]
    is_symbolic = bool(symbols[0])
    worked, reasons = [], []
    for cases in reading.cases.combinations():
        try:
            attempt = _work(
                reading, topic, cases, rows if is_symbolic or reading.comparing else rows[:1]
            )
            _vet(reading, attempt.state, is_symbolic)
            worked.append(attempt)
        except Unsolved as failure:
            reasons.append(failure)
    if not worked:
        raise reasons[0]
    is_numeric = not (is_symbolic or reading.comparing)
    if is_numeric:
        worked = [w for w in worked if not w.state.out_of_range(*reading.targets)] or worked
    breached = worked[0].state.out_of_range(*reading.targets) if is_numeric else ()
    variants = list(
        name_variants(
            [Variant(values, (), w.cases, w.state) for w in worked for values in w.answers[0]],
            reading.cases.conventions,
            reading.cases.stated.keys(),
            reading.targets,
        )
    )
    first = worked[0]
    in_symbols = is_symbolic and not states.is_same(first.answers[0][0][0], first.answers[1][0][0])
    asks = zip(reading.statement.asks, reading.targets, strict=True)
    return Solution(
        tuple(Sought(topic.variables[name], ask.unit, first.form) for ask, name in asks),
        tuple(variants),
        (
            *derivation.givens(reading, rows[0]),
            *derivation.steps(first.state, reading.targets, reading.units, is_numeric),
        ),
        {d.variable.name: x for d, x in zip(reading.data, rows[0], strict=True) if is_numeric},
        reading.units,
        tuple(
            tuple(Trial(trial, row[0][0]) for trial, row in zip(symbols, w.answers, strict=True))
            for w in worked
            if in_symbols
        ),
        len(
            {d.variable.name for d in reading.data} - {"g", *first.state.ancestry(*reading.targets)}
        ),
        bool(reading.statement.stems & _ROUGH),
        derivation.breaches(first.state, breached, reading.units),
        all(_is_demanded(reading, formula) for formula in breached),
        frozenset(reading.cases.stated),
    )


def _with_relations(reading: Reading) -> Topic:
    """The topic, with the formulas that the statement itself supplies."""
    topic, relations = reading.topic, reading.comparisons.relations
    if not relations:
        return topic
    variables = (*topic.own_variables, ASKED_RATIO)
    return replace(topic, own_variables=variables, own_formulas=(*relations, *topic.own_formulas))


def values_of(data: Sequence[Datum], symbols: Mapping[str, float]) -> list[float]:
    """Each datum in its variable's unit."""
    stated_g = (d.role.conversion.apply(d.given.value) for d in data if d.variable.name == "g")
    g = next(stated_g, _STANDARD_GRAVITY) or _STANDARD_GRAVITY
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


def _work(
    reading: Reading, topic: Topic, cases: tuple[str, ...], rows: list[list[float]]
) -> _Worked:
    if reading.comparing:
        form, answers, state = comparing.solve_comparison(reading, topic, cases, rows)
        return _Worked(form, [[(value,) for value in row] for row in answers], state, cases)
    names = [datum.variable.name for datum in reading.data]
    solved = [
        states.solve(topic, cases, dict(zip(names, row, strict=True)), reading.targets)
        for row in rows
    ]
    values = [[tuple(s.values[role.name] / role.size for role in reading.asked)] for s in solved]
    return _Worked(Form.VALUE, values, solved[0], cases)


def name_variants(
    found: Sequence[Variant],
    conventions: Collection[str],
    stated: Collection[str],
    targets: Sequence[str],
) -> Iterator[Variant]:
    """Each distinct answer, named by the conventions that set it apart from the others."""
    distinct: list[Variant] = []
    for variant in found:
        if not any(all(map(states.is_same, variant.values, other.values)) for other in distinct):
            distinct.append(variant)
    telling = {case for case in conventions if any(case not in other.cases for other in distinct)}
    for position, variant in enumerate(distinct):
        names = [
            case
            for step in variant.state.used(*targets)
            if any(telling.intersection(group) for group in step.formula.conditions)
            for group in step.formula.conditions
            for case in group
            if case in variant.cases and (case in telling or case in stated)
        ]
        if position and variant.state is distinct[position - 1].state:
            names.append("the ratio taken the other way")
        yield replace(variant, conventions=tuple(dict.fromkeys(names)))


def _vet(reading: Reading, state: State, is_symbolic: bool) -> None:
    """Refuses an answer that passes over a datum, breaks a bound or guesses at a figure."""
    basis = state.ancestry(*reading.targets)
    used = [step.formula for step in state.used(*reading.targets)]
    if not used:
        raise Unsolved("no formula is needed for what is asked")
    _vet_data(reading, state, basis)
    real = {} if is_symbolic or reading.comparing else state.real_values()
    if broken := next((text for text in state.topic.constraints if chain.fails(text, real)), None):
        raise Unsolved(f"the data, as read for {state.topic.name}, break {broken}")
    if real and not state.out_of_range(*reading.targets):  # a declared range is reported as such
        _vet_elasticity(reading, state, basis, real)
    relied_on = {case for formula in used for group in formula.conditions for case in group}
    guesses = relied_on.intersection(reading.cases.assumed) | {*basis} & {*state.assumed} - {"g"}
    if reading.statement.mentions_figure and (reading.topic.drawn or guesses):
        raise Unsolved("data may be in a figure")


def _vet_elasticity(
    reading: Reading, state: State, basis: Collection[str], real: Mapping[str, float]
) -> None:
    """Refuses elastic formulas where an unused strength shows that the part has given way."""
    variables = state.topic.variables
    given = {datum.variable.name for datum in reading.data}
    stresses = [
        name
        for name in real
        if variables[name].unit == "Pa" and "stress" in variables[name].meaning
    ]
    for name in sorted(given.intersection(real).difference(basis)):
        meaning = variables[name].meaning
        is_static = "endurance" not in meaning and "fatigue" not in meaning
        if variables[name].unit != "Pa" or "strength" not in meaning or not is_static:
            continue
        bounded = (s for s in stresses if "shear" not in meaning or "shear" in variables[s].meaning)
        if any(abs(real[stress]) > real[name] * _JUST_OVER for stress in bounded):
            raise Unsolved(f"the stress is above the {meaning}, so it is not elastic")


def _vet_data(reading: Reading, state: State, basis: Collection[str]) -> None:
    tokens = reading.statement.tokens
    spare = [datum for datum in reading.data if datum.variable.name not in (*basis, "g")]
    at_odds = _of_other_cases(state)
    is_design = all(
        state.topic.variables[n].traits & (Trait.UP | Trait.DOWN) for n in reading.targets
    )
    for datum in spare:
        name = datum.variable.name
        is_unchecked = (
            is_design and Trait.LIMIT in datum.variable.traits and name not in state.steps
        )
        if name in at_odds or _may_matter(datum) or (is_unchecked and _is_a_bound(reading, datum)):
            raise Unsolved(f'"{tokens[datum.given.at].text}" may matter, and went unused')
    if spare and reading.statement.stems & _INCLUDING:
        raise Unsolved(f'"{tokens[spare[0].given.at].text}" may be meant to count, and went unused')
    # An amount without a name is known only by the gap that it fills, so nothing may be left over.
    guesses = (
        datum
        for datum in reading.data
        if not datum.role.named
        and (datum.role.score <= clues.FAR or tokens[datum.given.at - 1].text == "=")
    )
    if spare and (guess := next(guesses, None)):
        raise Unsolved(f'it is not clear what "{tokens[guess.given.at].text}" is')


def _is_a_bound(reading: Reading, datum: Datum) -> bool:
    near = (index for index, weight in datum.given.clues.items() if weight > clues.FAR)
    return any(reading.statement.tokens[index].stem in _BOUNDING for index in near)


def _of_other_cases(state: State) -> set[str]:
    """Sizes and loads that point to a case other than the one taken: the width of a round bar."""
    cases = (case for choice in state.topic.choices for case in choice.cases)
    pointing = {name for case in cases for name in case.implied_by.split()}
    strengths = {name for name in pointing if state.topic.variables[name].unit == "Pa"}
    return pointing - strengths - {name for formula in state.formulas for name in formula.names}


def _may_matter(datum: Datum) -> bool:
    """A datum that is known by name and not needed is spare, unless it is a correction."""
    variable = datum.variable
    is_correction = variable.default is not None and Trait.LAST_RESORT not in variable.traits
    is_essential = Trait.ESSENTIAL in variable.traits or (is_correction and variable.name != "g")
    return is_essential or not datum.role.named


def _is_demanded(reading: Reading, formula: Formula) -> bool:
    """Whether the statement names this very formula: "by Euler's formula"."""
    named = (case for group in formula.conditions for case in group if case in reading.cases.stated)
    return any(formula.name.startswith(case) for case in named)
