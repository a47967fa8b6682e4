"""The working uses other data than the question gives.

## What it does

Compares the data that a solution lists with those of the statement. It is an error if the same
symbol has two values, or if a datum comes back with its digits swapped. It is a warning if a datum
is never used while a quantity of the same kind appears from nowhere. Halves, doubles, sums and
differences of the data are accepted, and so is anything new if the question has a figure.

## Why it matters

This is what remains when a question's data are revised for a new edition and its solution is not.

## Example

    A 45 kg crate is lifted through 3 m. Find the work done.
    Given: m = 54 kg, h = 3 m
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import combinations

from bank.findings import Finding, Severity
from bank.notation.tree import Literal
from bank.units import Unit
from checkers.case import Case
from checkers.step_findings import fact_text, printed_text, with_unit
from checkers.units import DIMENSIONLESS, measure
from checkers.working import digits
from checkers.working.copies import is_accounted_for, is_copy_of, slip_between
from checkers.working.facts import Fact, Origin, Scope, is_close, same_quantity
from checkers.working.interval import Value, exactly, gap, widened
from checkers.working.readers import in_si
from checkers.working.steps import StepKind, Working
from checkers.working.tracing import operands_of

_FIGURE = re.compile(r"\b(fig(ure)?s?|shown|diagram|sketch|table|graph|chart)\b", re.IGNORECASE)
_MAX_DATA = 30


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    given = working.facts(Origin.STATEMENT)
    if not given:
        yield from _unused_in_working(case)
        return
    has_figure = bool(case.problem.figures or _FIGURE.search(working.statement.passage.text))
    unused = [fact for fact in given[:_MAX_DATA] if not _is_used(fact, working)]
    for fact in [*_listed_data(working), *_put_in(working)] if unused else ():
        if _follows_from(fact, given[:_MAX_DATA]) or not working.is_legible(fact.position):
            continue
        rivals = [datum for datum in unused if _are_alike(datum, fact)]
        named = [datum for datum in rivals if set(datum.names) & set(fact.names)]
        slipped = [d for d in rivals if fact.number and _slip(fact, d)]
        if fact.unit is None and fact.number and len(fact.digits) >= 3:
            slipped += [d for d in unused if _slip(fact, d) == digits.SWAPPED]
        if len(named) == 1 and len(working.table.by_name[named[0].names[0]]) == 2:
            yield _finding(case, fact, named[0], Severity.ERROR)
        elif slipped:
            certain = _slip(fact, slipped[0]) == digits.SWAPPED and not has_figure
            yield _finding(case, fact, slipped[0], Severity.ERROR if certain else Severity.WARNING)
        elif fact.names and not has_figure and [datum.unit for datum in rivals] == [fact.unit]:
            yield _finding(case, fact, rivals[0], Severity.WARNING)


def _listed_data(working: Working) -> list[Fact]:
    """The values that a solution states before it works anything out."""
    listed: list[Fact] = []
    for fact in working.facts(Origin.STATED, Origin.DERIVED):
        if fact.origin is Origin.DERIVED and not (listed and same_quantity(fact, listed[-1])):
            break
        if fact.origin is Origin.STATED and fact.value.mid and not fact.conditional:
            listed.append(fact)
    return listed


def _put_in(working: Working) -> Iterator[Fact]:
    """The numbers that go into a computation and come from no line above it."""
    literals = {literal.number.start: literal for literal in working.solution.literals}
    seen: set[str] = set()
    for step in working.steps:
        for number in operands_of(step.left.expr) if step.kind is StepKind.ARITHMETIC else ():
            literal = literals.get(number.start)
            if literal and number.digits not in seen and not is_accounted_for(number, step.scope):
                at = working.excerpt(number.start, literal.end)
                value = exactly(number.value)
                yield Fact((), value, literal.unit, Origin.STATED, at, number.start, number)
            seen.add(number.digits)


def _is_used(datum: Fact, working: Working) -> bool:
    return any(_is_form_of(literal, datum) for literal in working.solution.literals)


def _is_form_of(literal: Literal, datum: Fact) -> bool:
    if literal.unit is None or datum.unit is None:
        return is_copy_of(literal.number, datum)
    size = measure(literal.unit)
    value = abs(literal.value * size.scale)
    return size.dimension == datum.dimension and is_close(value, abs(datum.si), 0.005)


def _are_alike(a: Fact, b: Fact) -> bool:
    if a.unit is None or b.unit is None:
        return a.unit == b.unit and bool(set(a.names) & set(b.names))
    return a.dimension == b.dimension and (a.dimension != DIMENSIONLESS or a.unit == b.unit)


def _follows_from(fact: Fact, given: list[Fact]) -> bool:
    if any(same_quantity(fact, datum) for datum in given):
        return True
    if fact.unit is None:
        return False
    alike = [v for d in given if d.unit and _are_alike(d, fact) for v in _in_si(d.value, d.unit)]
    own = _in_si(widened(fact.value, 0.005 * abs(fact.value.mid)), fact.unit)
    sizes = [value.mid * ratio for value in alike for ratio in (1, -1, 2, 0.5)]
    for a, b in combinations((value.mid for value in alike), 2):
        sizes += [x * r for x in (a + b, abs(a - b)) for r in (1, 0.5)]
        sizes += [max(a, b) + sign * 2 * min(a, b) for sign in (1, -1)]
    return any(not gap(v, v._replace(mid=x, low=x, high=x)) for v in own for x in sizes)


def _in_si(value: Value, unit: Unit) -> list[Value]:
    return [v for v in in_si(value, unit) if v.dimension == measure(unit).dimension]


def _slip(fact: Fact, datum: Fact) -> str | None:
    assert fact.number
    if fact.digits == datum.digits and fact.unit:
        return "the unit or the decimal point is miscopied"
    return slip_between(fact.number, datum)


def _finding(case: Case, fact: Fact, datum: Fact, severity: Severity) -> Finding:
    name = f"{fact.names[0]} = " if fact.names else ""
    return case.finding(
        __name__,
        severity,
        fact.at,
        f"the working has {name}{fact_text(fact)}, but the question gives {fact_text(datum)}",
        printed=fact_text(fact),
        expected=fact_text(datum),
        cause=_slip(fact, datum) if fact.number else None,
        evidence=(datum.at,),
    )


def _unused_in_working(case: Case) -> Iterator[Finding]:
    """With no statement, the solution's own list of data stands in for it."""
    working = case.working
    if working.illegible:
        return
    stated = {fact.position for fact in working.table.facts}
    for datum in _listed_data(working):
        later = [lit for lit in working.solution.literals if lit.number.start > datum.position + 1]
        if datum.unit is None or _is_symbol_used(datum, working):
            continue
        if any(_is_form_of(literal, datum) for literal in later):
            continue
        for literal in later:
            start = literal.number.start
            known = [fact for fact in Scope(working.table, start).recent() if fact.unit]
            is_new = not any(_is_form_of(literal, fact) for fact in known)
            if literal.unit == datum.unit and is_new and _is_taken_up(literal, working, stated):
                printed = with_unit(printed_text(literal), literal)
                yield case.finding(
                    __name__,
                    Severity.WARNING,
                    working.excerpt(start, literal.end),
                    f"the working uses {printed}, but the data give {fact_text(datum)}, "
                    "which is never used",
                    printed=printed,
                    expected=fact_text(datum),
                    evidence=(datum.at,),
                )
                break


def _is_symbol_used(datum: Fact, working: Working) -> bool:
    return any(datum in step.inputs for step in working.steps)


def _is_taken_up(literal: Literal, working: Working, stated: set[int]) -> bool:
    """Whether a quantity first met in a sentence then goes into the working."""
    return literal.number.start not in stated and any(
        fact.position > literal.number.start and fact.value.mid == literal.value
        for fact in working.facts(Origin.STATED)
    )
