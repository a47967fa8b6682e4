"""Two options are the same, or both are the answer.

## What it does

Compares options as text, as quantities (0.5 m and 500 mm) and as expressions. It is an error if
one of the two is the only key, and otherwise a warning. It also warns when the working's result
prints as two different options.

## Why it matters

A student who picks the twin of the key is marked wrong.

## Example

    (A) 0.5 m   (B) 2 m   (C) 500 mm   (D) 5 m
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

from bank.findings import Excerpt, Finding, Severity
from bank.notation.tree import symbols_in
from checkers.case import Case
from checkers.keys.choices import Amount, Choice
from checkers.step_findings import fact_text
from checkers.units import measure
from checkers.working.equivalence import constant_ratio
from checkers.working.facts import is_close

_MAX_OPTIONS = 12


def check(case: Case) -> Iterator[Finding]:
    key = case.support.key
    for first, second in combinations(case.support.options[:_MAX_OPTIONS], 2):
        pair = f"options ({first.letter}) and ({second.letter})"
        if _are_equal(first, second):
            # What tells two formulas or phrases apart on a page may have been lost in reading it.
            exact = len(first.amounts) == 1 or first.printed.span.page is None
            severity = Severity.ERROR if key in (first, second) and exact else Severity.WARNING
            message = f"{pair} are the same: {first.text} and {second.text}"
        elif _both_round_the_result(case, first, second):
            assert case.support.final
            severity = Severity.WARNING
            message = f"{pair} both fit the result {fact_text(case.support.final)}"
        else:
            continue
        yield case.finding(
            __name__,
            severity,
            Excerpt.whole(second.printed),
            message,
            printed=second.text,
            evidence=(Excerpt.whole(first.printed),),
        )


def _are_equal(a: Choice, b: Choice) -> bool:
    if a.printed.text.strip() == b.printed.text.strip():
        is_read = a.printed.confidence is None or bool(a.amounts)
        return is_read and any(character.isalnum() for character in a.text)
    if a.formula is not None and b.formula is not None:
        names = symbols_in(a.formula)
        if names != symbols_in(b.formula) or not (a.is_typeset and b.is_typeset):
            return False
        return is_close(constant_ratio(a.formula, b.formula) or 0, 1, 1e-9)
    return a.is_quantity and b.is_quantity and _same_amount(a.amounts[0], b.amounts[0])


def _same_amount(a: Amount, b: Amount) -> bool:
    if a.unit is None or b.unit is None:
        return a.unit == b.unit and a.value == b.value
    first, second = measure(a.unit), measure(b.unit)
    alike = first.dimension == second.dimension and first.offset == second.offset
    differ_in_figures = a.unit == b.unit and a.value != b.value  # 2.5 m and 2.50 m may be the point
    equal = is_close(a.value.mid * first.scale, b.value.mid * second.scale, 1e-9)
    return alike and equal and not differ_in_figures


def _both_round_the_result(case: Case, *options: Choice) -> bool:
    final = case.support.final
    if final is None or case.support.key not in options:
        return False
    return all(
        option.is_quantity
        and option.amounts[0].unit in (None, final.unit)
        and option.amounts[0].value.mid != final.value.mid
        and is_close(option.amounts[0].value.mid, final.value.mid, 0.002)
        for option in options
    )
