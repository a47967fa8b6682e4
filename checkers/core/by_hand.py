"""Solves from named inputs: a person's binding in a bank, or the command line."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from bank.errors import QbauditError
from bank.model import Binding
from bank.units import Unit
from checkers.core import algebra, derivation, states
from checkers.core.answers import name_variants
from checkers.core.chain import admits
from checkers.core.declare import Formula, Topic, Trait, Variable, topic
from checkers.core.dimensions import conversion, dimension_of, si_unit
from checkers.core.display import symbolic
from checkers.core.outcome import Solution, Sought, Variant
from checkers.core.reading.amounts import NUMBER, number_value, scan_unit
from checkers.core.reading.cases import settle_cases
from checkers.core.reading.wording import statement_text
from checkers.units import measure

_ANSWER = "answer"


class BindingError(QbauditError):
    """Names or amounts that the library cannot take."""


@dataclass(frozen=True, slots=True)
class _Amount:
    value: float
    unit: Unit | None
    text: str


def solve_binding(binding: Binding, topics: Sequence[Topic]) -> Solution:
    """Raises ``BindingError`` for a mistake in the binding, ``Unsolved`` if it fixes no answer."""
    amounts = {name: _amount(name, text) for name, text in binding.inputs}
    unit = _unit(binding.unit)
    if bool(binding.expression) == bool(binding.find):
        raise BindingError("give either a variable to find or an expression")
    if binding.expression:
        return _solve(_own_topic(binding.expression, amounts, unit), _ANSWER, amounts, (), unit)
    solutions, reasons = {}, []
    for candidate in _candidates(binding, topics):
        try:
            solutions[candidate.name] = _solve(
                candidate, binding.find, amounts, binding.cases, unit
            )
        except (states.Unsolved, BindingError) as failure:
            reasons.append(failure)
    if not solutions:
        raise min(reasons, key=lambda reason: isinstance(reason, BindingError))
    first, *others = solutions.values()
    if not all(
        states.is_same(first.variants[0].values[0], s.variants[0].values[0]) for s in others
    ):
        raise BindingError(f"name the topic, as these differ: {'; '.join(solutions)}")
    return first


def _amount(name: str, printed: str) -> _Amount:
    text = statement_text(printed)
    number = NUMBER.match(text)
    unit, end = scan_unit(text, number.end()) if number else (None, 0)
    if number is None or end < len(text):
        raise BindingError(f"{name} = {printed!r} is not a number with a unit")
    return _Amount(number_value(number), unit, text)


def _unit(printed: str) -> Unit | None:
    text = statement_text(printed)
    unit, end = scan_unit(text, 0)
    if end < len(text):
        raise BindingError(f"{printed!r} is not a unit")
    return unit


def _candidates(binding: Binding, topics: Sequence[Topic]) -> list[Topic]:
    names = [binding.find, *(name for name, _ in binding.inputs)]
    if not binding.topic:
        fitting = [item for item in topics if item.variables.keys() >= set(names)]
        if not fitting:
            raise BindingError(f"no topic has all of {', '.join(names)}; see `qbaudit formulas`")
        return fitting
    by_name = {item.name.lower(): item for item in topics}
    _require("topic", binding.topic.lower(), by_name)
    named = by_name[binding.topic.lower()]
    for name in names:
        _require(f"variable of {named.name}", name, named.variables)
    return [named]


def _require(kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        near = difflib.get_close_matches(name, known, n=1)
        hint = f"did you mean {near[0]!r}?" if near else "see `qbaudit formulas`"
        raise BindingError(f"{name!r} is no {kind}; {hint}")


def _own_topic(expression: str, amounts: Mapping[str, _Amount], unit: Unit | None) -> Topic:
    """A topic of one formula, whose variables take the dimensions of their amounts."""
    formula = Formula("the bound expression", f"{_ANSWER} = {expression}", "")
    sizes = {name: measure(amount.unit or Unit(())) for name, amount in amounts.items()}
    try:
        if missing := [name for name in formula.names[1:] if name not in amounts]:
            raise BindingError(f"the expression uses {missing[0]}, which is not among the inputs")
        dimension = dimension_of(formula.sides[1], {n: size.dimension for n, size in sizes.items()})
    except algebra.ExpressionError as error:
        raise BindingError(f"in the expression, {error}") from None
    units = {name: si_unit(size.dimension, size.angular) for name, size in sizes.items()}
    units[_ANSWER] = si_unit(dimension, unit is not None and measure(unit).angular)
    variables = (Variable(name, name, text, traits=Trait.SIGNED) for name, text in units.items())
    return topic("an expression", "", *variables, formula)


def _solve(
    subject: Topic,
    target: str,
    amounts: Mapping[str, _Amount],
    stated: Sequence[str],
    unit: Unit | None,
) -> Solution:
    inputs = dict(_converted(subject, amounts))
    if target in inputs:
        raise BindingError(f"{target} is both given and to be found")
    if unit and conversion(unit, subject.variables[target]) is None:
        raise BindingError(f"the {subject.variables[target].meaning} cannot be in {unit.text}")
    for case in stated:
        _require(
            f"case of {subject.name}", case, [c.name for ch in subject.choices for c in ch.cases]
        )
    cases = settle_cases(subject, dict.fromkeys(stated, frozenset()), {target, *inputs})
    if cases.later:
        raise BindingError(f"the cases {' and '.join(stated)} exclude each other")
    found, reasons = [], []
    for combination in cases.combinations():
        try:
            state = states.solve(subject, combination, inputs, [target])
            found.append(Variant((state.values[target],), (), combination, state))
        except states.Unsolved as failure:
            reasons.append(failure)
    if not found:
        raise reasons[0]
    found = [variant for variant in found if not variant.state.out_of_range(target)] or found
    variants = tuple(name_variants(found, cases.conventions, stated, [target]))
    units = tuple(amount.unit for amount in amounts.values() if amount.unit)
    given = (
        f"{subject.variables[n].meaning}: {symbolic(n)} = {a.text}, as given"
        for n, a in amounts.items()
    )
    state = variants[0].state
    breaches = derivation.breaches(state, state.out_of_range(target), units)
    return Solution(
        (Sought(subject.variables[target], unit),),
        variants,
        (*given, *derivation.steps(state, [target], units), *breaches),
        inputs,
        units,
        breaches=breaches,
    )


def _converted(subject: Topic, amounts: Mapping[str, _Amount]) -> Iterator[tuple[str, float]]:
    for name, amount in amounts.items():
        variable = subject.variables[name]
        converted = conversion(amount.unit, variable)
        if converted is None:
            wanted = f"a unit like {variable.unit}" if variable.unit else "no unit"
            raise BindingError(f"{name} = {amount.text}: the {variable.meaning} takes {wanted}")
        value = converted.apply(amount.value)
        if not admits(variable, value):
            raise BindingError(f"{name} = {amount.text}: the {variable.meaning} cannot be negative")
        yield name, value
