"""A constant of the formula is replaced by a number that is not its value.

## What it does

Compares a formula with the numbers put into it. It warns when the formula has π² and the numbers
have 9.81, which is g, and when π or g is copied with its digits swapped.

## Why it matters

The result is close enough to pass a glance, and teaches the wrong constant.

## Example

    k = π² m / T² = 9.81 × 5 / 0.4²

π² is 9.87.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from bank.findings import Finding, Severity
from bank.notation import Side
from bank.notation.tree import Expr, Number, Pi, Power, Symbol, numbers_in, symbols_in, walk
from checkers.case import Case
from checkers.step_findings import digits_excerpt, shown
from checkers.working.digits import significant
from checkers.working.facts import Scope, is_close

_WEIGHTS = frozenset("gwW")  # a weight may have been put in as a mass times 9.81


def check(case: Case) -> Iterator[Finding]:
    for chain in case.working.solution.chains:
        for formula, numbers in pairwise(chain.sides):
            if symbols_in(formula.expr) and not symbols_in(numbers.expr):
                yield from _compare(case, formula, numbers)


def _compare(case: Case, formula: Side, numbers: Side) -> Iterator[Finding]:
    scope = Scope(case.working.table, numbers.start)
    for number in numbers_in(numbers.expr):
        slip = _slip(formula.expr, numbers.expr, number)
        if slip and not scope.with_digits(significant(number.digits)):
            name, value = slip
            yield case.finding(
                __name__,
                Severity.WARNING,
                digits_excerpt(case.working, number),
                f"{number.digits} stands where {shown(case.working, formula)} has {name}, "
                f"which is {value}",
                printed=number.digits,
                expected=value,
                cause="9.81 is g" if name == "π²" else "two digits are swapped",
                evidence=case.working.excerpts(formula),
            )


def _slip(formula: Expr, numbers: Expr, number: Number) -> tuple[str, str] | None:
    if number.digits in ("9.81", "9.8") and _has_pi_squared(formula):
        weighs = any(name[0] in _WEIGHTS for name in symbols_in(formula))
        return None if weighs or _has_pi_squared(numbers) else ("π²", "9.87")
    if number.digits in ("3.41", "3.412") and Pi() in walk(formula):
        return "π", "3.14"
    if number.digits in ("9.18", "8.91") and Symbol("g") in walk(formula):
        return "g", "9.81"
    return None


def _has_pi_squared(expr: Expr) -> bool:
    return any(
        (isinstance(node, Power) and _is_pi(node.base))
        or (isinstance(node, Number) and is_close(node.value, 9.87, 0.002))
        for node in walk(expr)
    )


def _is_pi(expr: Expr) -> bool:
    return expr == Pi() or (isinstance(expr, Number) and is_close(expr.value, 3.14, 0.001))
