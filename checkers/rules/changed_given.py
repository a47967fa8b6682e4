"""The working uses other data than the question gives.

## What it does

Compares the data that a solution lists with those of the statement. It is an error if the same
symbol has two values, or if a datum comes back with its digits swapped. It is a warning if a datum
is never used while a quantity of the same kind appears from nowhere, or if a datum is right
in one place and swapped in another. Halves, doubles, sums and differences of the data are accepted,
and so is anything new if the question has a figure.

## Why it matters

This is what remains when a question's data are revised for a new edition and its solution is not.

## Example

    A 45 kg crate is lifted through 3 m. Find the work done.
    Given: m = 54 kg, h = 3 m
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product

from bank.findings import Finding, Severity
from bank.notation.tree import Literal
from checkers.case import Case
from checkers.step_findings import fact_text, printed_text, with_unit
from checkers.working import digits
from checkers.working.copies import slip_between
from checkers.working.facts import Fact, Origin, Scope
from checkers.working.givens import (
    are_alike,
    follows_from,
    has_swapped_datum,
    is_form_of,
    is_unexplained,
    is_used,
    is_worked_in,
    listed_data,
    put_in,
)
from checkers.working.scales import THOUSANDS
from checkers.working.steps import Working

_FIGURE = re.compile(r"\b(fig(ure)?s?|shown|diagram|sketch|table|graph|chart)\b", re.IGNORECASE)
_MAX_DATA = 30


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    given = working.facts(Origin.STATEMENT)[:_MAX_DATA]
    if not given:
        yield from _unused_in_working(case)
        return
    has_figure = bool(case.problem.figures or _FIGURE.search(working.statement.passage.text))
    unused = [fact for fact in given if not is_used(fact, working)]
    if not unused and not has_swapped_datum(working, given):
        return
    own = [*listed_data(working), *put_in(working)]
    new = [f for f in own if working.is_legible(f.position) and not follows_from(f, given)]
    found = [finding for fact in new if (finding := _changed(case, fact, unused, has_figure))]
    yield from found
    if found or has_figure:
        return
    strangers = [fact for fact in new if is_unexplained(fact, given)]
    unused = [datum for datum in unused if not is_worked_in(datum, given, own)]
    swapped = list(_transposed(case, strangers, given, unused))
    yield from swapped or _replaced(case, strangers, unused)


def _changed(case: Case, fact: Fact, unused: list[Fact], has_figure: bool) -> Finding | None:
    rivals = [datum for datum in unused if are_alike(datum, fact)]
    named = [datum for datum in rivals if set(datum.names) & set(fact.names)]
    if len(named) == 1 and len(case.working.table.by_name[named[0].names[0]]) == 2:
        return _finding(case, fact, named[0], Severity.ERROR)
    slipped = [datum for datum in rivals if _slip(fact, datum)]
    if fact.unit is None and len(fact.digits) > 1 and _is_long(fact):
        slipped += [datum for datum in unused if _slip(fact, datum) == digits.SWAPPED]
    if slipped:
        certain = _slip(fact, slipped[0]) == digits.SWAPPED and not has_figure
        return _finding(case, fact, slipped[0], Severity.ERROR if certain else Severity.WARNING)
    if fact.names and not has_figure and [datum.unit for datum in rivals] == [fact.unit]:
        return _finding(case, fact, rivals[0], Severity.WARNING)
    return None


def _transposed(
    case: Case, strangers: list[Fact], given: list[Fact], unused: list[Fact]
) -> Iterator[Finding]:
    """A datum with its digits swapped, though they are only two, or it is right elsewhere."""
    for fact, datum in product(strangers, given):
        if fact.unit in (None, datum.unit) and _slip(fact, datum) == digits.SWAPPED:
            # Among several numbers from tables, a likeness of two digits is soon met by chance.
            is_alone = len(strangers) == 1 and datum in unused
            if is_alone or fact.unit or _is_long(fact):
                yield _finding(case, fact, datum, Severity.WARNING)


def _is_long(fact: Fact) -> bool:
    return len(fact.digits) > 2 or (fact.number is not None and len(fact.number.digits) > 3)


def _replaced(case: Case, strangers: list[Fact], unused: list[Fact]) -> Iterator[Finding]:
    """One datum goes unused, and one number of about its size comes from nowhere."""
    measured = [datum for datum in unused if datum.unit and datum.value.mid]
    if len(strangers) != 1 or len(measured) != 1:
        return
    fact, datum = strangers[0], measured[0]
    ratios = [abs(fact.value.mid / datum.value.mid) * factor for factor in THOUSANDS[:3]]
    if any(0.5 < ratio < 2 for ratio in ratios) and fact.unit in (None, datum.unit):
        yield _finding(case, fact, datum, Severity.WARNING)


def _slip(fact: Fact, datum: Fact) -> str | None:
    if fact.number is None:
        return None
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
        cause=_slip(fact, datum),
        evidence=(datum.at,),
    )


def _unused_in_working(case: Case) -> Iterator[Finding]:
    """With no statement, the solution's own list of data stands in for it."""
    working = case.working
    if working.illegible:
        return
    stated = {fact.position for fact in working.table.facts}
    for datum in listed_data(working):
        later = [lit for lit in working.solution.literals if lit.number.start > datum.position + 1]
        if datum.unit is None or _is_symbol_used(datum, working):
            continue
        if any(is_form_of(literal, datum) for literal in later):
            continue
        for literal in later:
            start = literal.number.start
            known = [fact for fact in Scope(working.table, start).recent() if fact.unit]
            is_new = not any(is_form_of(literal, fact) for fact in known)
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
