"""Sets a solution beside the published answer. The solver has finished before any of this runs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bank.findings import Alternative, Recomputed
from bank.model import Answer, AnswerKind, Problem
from bank.notation import parse_expression, parse_unit
from bank.notation.tree import Expr
from bank.units import Unit
from checkers.core import published
from checkers.core.declare import Trait
from checkers.core.dimensions import Conversion, conversion
from checkers.core.display import answer_units
from checkers.core.needs import what_key_needs
from checkers.core.outcome import Form, Solution, Sought, Trial
from checkers.core.published import Printed
from checkers.core.rivals import rival_values
from checkers.core.symbolic import closed_form
from checkers.units import measure
from checkers.working.sizes import is_round

EXACT = 0.003  # π as 3.14, g as 9.8, and the like
CLOSE = 0.015  # rounding carried through a few steps
LOOSE = 0.04  # the nearest option still fits, and a printed number is not yet wrong
ROUGH = 0.10  # the same, where the question asks for the nearest option
SAFE_SIDE = 0.12  # a size rounded up, or a capacity down, to a round figure
_CLEARLY_NEARER = 2.5
_RIVAL = 0.005  # a key this near to another reading's answer came from that reading
_WILD = 30  # a key this many times off, for no known cause, answers another question


@dataclass(frozen=True, slots=True)
class _Fit:
    gap: float  # as a share of the value; 0 within the printed precision
    is_safe: bool = False  # on the side to which this quantity is rounded


_NO_FIT = _Fit(math.inf)


def compare(solution: Solution, problem: Problem) -> Recomputed:
    sought = solution.sought[0]
    fitting = _fitting_options(solution, problem)
    agrees = _agrees(solution, problem, fitting)
    if solution.trials:
        if agrees is False and problem.options and not fitting:
            agrees = None
        value, unit = closed_form(solution.trials[0])
        convention = ", ".join(solution.variants[0].conventions)
        return Recomputed(value, unit, agrees, convention, (), fitting, solution.derivation)
    unit, converted = _shown_unit(solution, problem)
    first, *others = solution.variants
    alternatives = (
        Alternative(
            converted.undo(variant.values[0]),
            ", ".join(c for c in variant.conventions if c not in first.conventions),
        )
        for variant in others
    )
    key = _key_value(problem) if agrees is False and sought.form is Form.VALUE else None
    to_si = key and (conversion(key.unit, sought.variable) if key.unit else converted)
    needs = None
    if key and to_si:
        needs = what_key_needs(solution, to_si.apply(key.value), key.place * to_si.scale)
    is_doubted = agrees is False and not fitting and not problem.binding
    if is_doubted and _may_be_misread(solution, problem, needs):
        agrees, needs = None, None
    return Recomputed(
        converted.undo(first.values[0]),
        unit,
        agrees,
        ", ".join(first.conventions),
        tuple(alternatives),
        fitting,
        solution.derivation,
        needs,
    )


def _may_be_misread(solution: Solution, problem: Problem, needs: str | None) -> bool:
    """Whether a key that differs, where no option bears the solver out, may yet be right."""
    key = _key_value(problem)
    if key is None or problem.answer is None or (problem.options and not needs):
        return True
    ends = [key] if problem.options else _ends(problem.answer)
    middle = Printed(sum(end.value for end in ends) / len(ends), key.place, key.unit)
    sought, value = solution.sought[0], solution.variants[0].values[0]
    off = min(
        (_distance(unit.undo(value), key.value) for _, unit in _units(solution, sought, key.unit)),
        default=0.0,
    )
    if off > math.log(_WILD) and not needs:
        return True
    return any(_fit(solution, sought, x, middle).gap <= _RIVAL for x in rival_values(solution))


def _key_value(problem: Problem) -> Printed | None:
    answer = problem.answer
    if answer is None:
        return None
    texts = [option.printed.text for option in problem.options if option.letter in answer.letters]
    values = published.printed_values(texts[0]) if texts else _ends(answer)
    return values[0] if values else None


def _shown_unit(solution: Solution, problem: Problem) -> tuple[str, Conversion]:
    """The unit of the key, or else the one asked for, or else the one that best fits the key."""
    sought, key = solution.sought[0], _key_value(problem)
    units = list(_units(solution, sought, key.unit if key else None)) or list(
        _units(solution, sought, None)
    )
    value = solution.variants[0].values[0]
    return min(units, key=lambda unit: _distance(unit[1].undo(value), key.value if key else 0))


def _distance(value: float, printed: float) -> float:
    return abs(math.log(abs(value / printed))) if value and printed else 0.0


def _units(
    solution: Solution, sought: Sought, printed: Unit | None
) -> Iterator[tuple[str, Conversion]]:
    """The units that a published number may be in."""
    if sought.form is not Form.VALUE and printed and any(measure(printed).dimension):
        return
    if sought.form is Form.RATIO:
        yield "", Conversion(1.0)
    elif sought.form is Form.PERCENT:
        yield "%", Conversion(0.01)
    elif stated := printed or sought.unit:
        if converted := conversion(stated, sought.variable):
            yield stated.text, converted
    else:
        yield from answer_units(
            sought.variable, solution.variants[0].values[0], solution.printed_units
        )


def _fit(solution: Solution, sought: Sought, value: float, printed: Printed) -> _Fit:
    fits = [
        _fit_number(sought, converted.undo(value), printed)
        for _, converted in _units(solution, sought, printed.unit)
    ]
    return min(fits, key=lambda fit: fit.gap, default=_NO_FIT)


def _fit_number(sought: Sought, value: float, printed: Printed) -> _Fit:
    traits = sought.variable.traits if sought.form is Form.VALUE else Trait.PLAIN
    number = printed.value
    if Trait.SIGNED not in traits or (number > 0 > value and "stress" in sought.variable.meaning):
        value, number = abs(value), abs(number)  # a book may give the sense in words
    if Trait.EITHER_WAY in traits and 0 < number < 1:
        number = 1 / number
    excess = number - value
    gap = abs(excess) / (abs(value) or 1.0)
    is_safe = bool(traits & (Trait.UP if excess > 0 else Trait.DOWN))
    if Trait.WHOLE in traits and printed.place == 1 and abs(excess) < 1 and is_safe:
        return _Fit(0.0, is_safe)
    if abs(excess) <= printed.place * 0.5001 and gap < 2 * ROUGH:
        return _Fit(min(gap, EXACT) / 2, is_safe)
    return _Fit(gap, is_safe and is_round(number))


def _option_fits(solution: Solution, text: str) -> list[_Fit]:
    """How near an option is to each variant; the worst of its values counts."""
    if solution.trials:
        expr = parse_expression(text)
        return [_fit_expression(expr, trials) for trials in solution.trials]
    numbers = published.printed_values(text)
    form = solution.sought[0].form
    if form is not Form.VALUE and (ratio := published.printed_ratio(text)):
        if form is Form.RATIO:
            numbers = [ratio]
        elif any(character.isalpha() for character in text):
            numbers = [Printed((ratio.value - 1) * 100, ratio.place * 100)]
    if len(numbers) != len(solution.sought):
        return [_NO_FIT] * len(solution.variants)
    return [
        max(
            (
                _fit(solution, *item)
                for item in zip(solution.sought, variant.values, numbers, strict=True)
            ),
            key=lambda fit: fit.gap,
        )
        for variant in solution.variants
    ]


def _fit_expression(expr: Expr, trials: Sequence[Trial]) -> _Fit:
    gaps = [
        abs(published.value_of(expr, trial.symbols) - trial.value) / (abs(trial.value) or 1.0)
        for trial in trials
    ]
    return _NO_FIT if math.isnan(sum(gaps)) else _Fit(max(gaps))


def _fitting_options(solution: Solution, problem: Problem) -> tuple[str, ...]:
    letters = [option.letter for option in problem.options]
    table = [_option_fits(solution, option.printed.text) for option in problem.options]
    fitting: set[str] = set()
    for fits in zip(*table, strict=True):
        fitting.update(letters[index] for index in _chosen(fits, solution))
    return tuple(letter for letter in letters if letter in fitting)


def _chosen(fits: Sequence[_Fit], solution: Solution) -> list[int]:
    """The options that a person who had this value would tick."""
    order = sorted(range(len(fits)), key=lambda index: fits[index].gap)
    best = fits[order[0]].gap
    if best <= CLOSE:
        return [
            index
            for index in order
            if fits[index].gap <= max(EXACT, _CLEARLY_NEARER * best) and fits[index].gap <= CLOSE
        ]
    if solution.trials:
        return []
    runner_up = fits[order[1]].gap if len(order) > 1 else math.inf
    is_near = best <= (ROUGH if solution.is_rough else LOOSE)
    safe = [index for index in order if fits[index].is_safe and fits[index].gap <= SAFE_SIDE]
    return [*order[: is_near and (1 if runner_up >= _CLEARLY_NEARER * best else 2)], *safe[:1]]


def _agrees(solution: Solution, problem: Problem, fitting: tuple[str, ...]) -> bool | None:
    answer = problem.answer
    if answer is None or answer.kind is AnswerKind.MARKS_TO_ALL:
        return None
    if answer.kind is not AnswerKind.LETTERS:
        return _agrees_with_number(solution, answer)
    if set(answer.letters) & set(fitting):
        return True
    keys = [option.printed.text for option in problem.options if option.letter in answer.letters]
    is_read = any(fit.gap < math.inf for text in keys for fit in _option_fits(solution, text))
    return False if fitting or is_read else None


def _ends(answer: Answer) -> list[Printed]:
    if answer.low is None or answer.high is None:
        return published.printed_values(answer.printed.text)[-1:]
    unit = parse_unit(answer.unit) if answer.unit else None
    whole = published.printed_values(answer.printed.text)
    unit = whole[-1].unit if whole and whole[-1].unit else unit
    ends = [end for text in (answer.low, answer.high) for end in published.printed_values(text)]
    return [Printed(end.value, end.place, unit) for end in ends]


def _agrees_with_number(solution: Solution, answer: Answer) -> bool | None:
    if solution.trials:
        gap = min(fit.gap for fit in _option_fits(solution, answer.printed.text))
        return None if gap == math.inf else gap <= CLOSE
    ends = _ends(answer)
    if not ends:
        return None
    fits = []
    for variant in solution.variants:
        for sought, value in zip(solution.sought, variant.values, strict=True):
            if len(ends) > 1 and _is_within(solution, sought, value, ends):
                return True
            fits += [_fit(solution, sought, value, end) for end in ends]
    best = min(fits, key=lambda fit: fit.gap)
    if best.gap <= CLOSE:
        return True
    is_design_value = best.is_safe and best.gap <= SAFE_SIDE
    is_open = len(solution.sought) > 1 or answer.kind is AnswerKind.EXPRESSION
    return (
        None if best.gap <= LOOSE or best.gap == math.inf or is_design_value or is_open else False
    )


def _is_within(solution: Solution, sought: Sought, value: float, ends: list[Printed]) -> bool:
    low, high = sorted(end.value for end in (ends[0], ends[-1]))
    numbers = [unit.undo(value) for _, unit in _units(solution, sought, ends[0].unit)]
    if Trait.SIGNED not in sought.variable.traits:
        numbers += [-number for number in numbers]
    return any(low <= number <= high for number in numbers)
