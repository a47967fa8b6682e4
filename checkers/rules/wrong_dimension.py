"""A result has a unit of the wrong kind: an area in mm, a momentum in m/s.

## What it does

Warns when the digits of a step are right but its unit cannot be: every quantity that went in has
a unit, printed or traced, and together they have another dimension. It also warns of a sum in
which the same kind of quantity stands both alone and divided by itself, as when brackets are lost.

## Why it matters

A dropped exponent or a missing factor in a unit is the commonest misprint in a worked answer.

## Example

    A = (40 mm)(15 mm) = 600 mm

The unit should be mm².
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding, Severity
from bank.notation import Side
from bank.notation.tree import (
    Call,
    Either,
    Expr,
    Measured,
    Negated,
    Number,
    Power,
    Quotient,
    Sum,
    Symbol,
    as_literal,
    children,
    units_in,
    walk,
)
from checkers.case import Case
from checkers.step_findings import printed_text, shown, with_unit
from checkers.units import DIMENSIONLESS, Dimension, describe, measure
from checkers.working.digits import significant
from checkers.working.facts import is_close
from checkers.working.legibility import is_raw_ocr
from checkers.working.steps import Step, StepKind
from checkers.working.tracing import as_quantities

_COEFFICIENTS = frozenset({1, 2, 3, 4, 0.5})


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    for step in working.steps:
        result = step.result
        if not (result and result.unit and result.unit.sure):
            continue
        if is_raw_ocr(working.solution.passage.line_at(step.right.start)):
            continue  # the exponents of units do not survive it
        if (dimension := _true_dimension(case, step)) is None:
            continue
        printed = with_unit(printed_text(result), result)
        yield case.finding(
            __name__,
            Severity.WARNING,
            working.excerpt(step.right.start, step.right.end),
            f"{shown(working, step.left)} has the dimension of {describe(dimension)}, "
            f"which {printed} has not",
            printed=result.unit.text,
            expected=describe(dimension),
            evidence=working.excerpts(step.left),
        )
    for chain in working.solution.chains:
        for side in chain.sides:
            if working.is_legible(side.start) and any(map(_lacks_brackets, walk(side.expr))):
                yield _lost_brackets(case, side)


def _true_dimension(case: Case, step: Step) -> Dimension | None:
    """The dimension of the left side, if it is known in full and is not the result's."""
    result, comparison = step.result, step.comparison
    assert result and result.unit
    printed = measure(result.unit).dimension
    if step.kind is StepKind.CONVERSION:
        left = as_literal(step.left.expr)
        if not (left and left.unit and left.unit.sure) or step.right.relation != "=":
            return None
        same = is_close(left.value, result.value, 1e-9) and len(significant(left.number.digits)) > 1
        own = measure(left.unit).dimension
        return own if same and DIMENSIONLESS not in (own, printed) and own != printed else None
    if not (comparison and comparison.holds and case.working.is_legible(step.left.start)):
        return None
    if printed == DIMENSIONLESS or step.right.tail:
        return None
    if units_in(step.left.expr) or step.kind is StepKind.FORMULA:
        complete = _has_all_units(step.left.expr) and all(fact.unit for fact in step.inputs)
        return comparison.dimension if complete and comparison.dimension != DIMENSIONLESS else None
    found = {value.dimension for value in as_quantities(step.left.expr, step.scope)}
    return found.pop() if len(found) == 1 and _lost_exponent(printed, *found) else None


def _lost_exponent(printed: Dimension, true: Dimension) -> bool:
    return not any(printed[1:] + true[1:]) and true[0] > printed[0] > 0


def _has_all_units(expr: Expr) -> bool:
    match expr:
        case Either():
            return False
        case Measured(amount, unit):
            return unit.sure and isinstance(amount, Number)
        case Number():
            return expr.value in _COEFFICIENTS and "." not in expr.digits.rstrip("5")
        case Power(base, _):
            return _has_all_units(base)
        case Call(function, _) if function not in ("sqrt", "abs"):
            return True
    return all(_has_all_units(child) for child in children(expr))


def _lacks_brackets(expr: Expr) -> bool:
    """As in ``v1 - v2/v``."""
    if not isinstance(expr, Sum) or len(expr.terms) != 2:
        return False
    first, second = (t.operand if isinstance(t, Negated) else t for t in expr.terms)
    if not isinstance(second, Quotient):
        return False
    parts = (first, second.numerator, second.denominator)
    names = [part.name for part in parts if isinstance(part, Symbol)]
    indexed = all(name[1:].isdigit() or name[1:] in ("max", "min") for name in names[:2])
    return len(names) == 3 and indexed and len({name[0] for name in names}) == 1


def _lost_brackets(case: Case, side: Side) -> Finding:
    text = shown(case.working, side)
    return case.finding(
        __name__,
        Severity.WARNING,
        case.working.excerpt(side.start, side.end),
        f"{text} adds a pure ratio to a quantity",
        printed=text,
        cause="the whole sum probably belongs above the line",
    )
