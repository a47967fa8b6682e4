"""Sorts the steps that do not agree by what went wrong, so that each belongs to one rule."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from bank.notation.tree import as_literal, units_in
from checkers.working.causes import Cause, Slip, find_cause
from checkers.working.compare import Grade
from checkers.working.digits import power_of_ten
from checkers.working.evaluate import NotEvaluatedError, evaluate
from checkers.working.interval import gap
from checkers.working.readers import reader
from checkers.working.steps import Step, StepKind, Working


class FaultKind(Enum):
    ARITHMETIC = auto()
    SUBSTITUTION = auto()
    ROOT = auto()
    CARRIED = auto()
    CONVERSION = auto()
    PREFIX = auto()
    ANGLE_MODE = auto()
    LOGARITHM = auto()


@dataclass(frozen=True, slots=True)
class Fault:
    kind: FaultKind
    step: Step
    cause: Cause | None


_BY_STEP = {
    StepKind.ARITHMETIC: FaultKind.ARITHMETIC,
    StepKind.FORMULA: FaultKind.SUBSTITUTION,
    StepKind.SUBSTITUTION: FaultKind.SUBSTITUTION,
    StepKind.ROOT: FaultKind.ROOT,
}
_BY_SLIP = {Slip.ANGLE_MODE: FaultKind.ANGLE_MODE, Slip.LOGARITHM: FaultKind.LOGARITHM}


def find_faults(working: Working) -> Iterator[Fault]:
    for step in working.steps:
        if step.comparison and step.comparison.grade is not Grade.AGREES:
            cause = find_cause(step)
            yield Fault(_kind(step, cause), step, cause)


def _kind(step: Step, cause: Cause | None) -> FaultKind:
    if step.kind is StepKind.CONVERSION:
        left, right = as_literal(step.left.expr), step.result
        converts = left and right and left.unit and right.unit and left.unit != right.unit
        return FaultKind.CONVERSION if converts or _keeps_unit(step) else FaultKind.CARRIED
    if step.fails and cause and cause.slip in _BY_SLIP:
        return _BY_SLIP[cause.slip]
    return FaultKind.PREFIX if _only_the_unit_is_wrong(step) else _BY_STEP[step.kind]


def _keeps_unit(step: Step) -> bool:
    """As in "225 mm = 0.225 mm": the number was converted and the unit was not."""
    assert step.comparison
    expected = step.comparison.expected.mid
    exponent = power_of_ten(step.comparison.printed / expected) if expected else None
    return step.comparison.with_units and exponent is not None and abs(exponent) > 1


def _only_the_unit_is_wrong(step: Step) -> bool:
    comparison, result = step.comparison, step.result
    if not (comparison and comparison.with_units and result and units_in(step.right.expr)):
        return False
    if step.kind is StepKind.ROOT or not step.fails or not comparison.expected.mid:
        return False
    if not power_of_ten(comparison.printed / comparison.expected.mid, 0.02):
        return False
    try:
        bare = evaluate(step.left.expr, reader(step.scope, with_units=False))
    except NotEvaluatedError:
        return False
    printed = comparison.expected._replace(low=result.value, high=result.value)
    return any(gap(value, printed) <= 0.02 * abs(result.value) for value in bare)
