"""A printed formula differs from the known one.

## What it does

Compares each equation in symbols with the formula library, in two ways. Where the core has solved
the statement, a formula that the answer needs must not be printed in the same variables with a
different constant or power. In any solution, a formula that matches one of the library's to the
last constant must not lack one of its lengths.

A radius for a diameter, a factor that units explain and the formula for a neighbouring case are
all accepted, and so is a constant factor in a long formula when the answer is right. The
finding is a warning, since a book may mean something else by a symbol.

## Why it matters

Readers copy formulas. The numbers below a misprinted one are often right, so no step fails.

## Example

    A strut of diameter 40 mm and length 2 m is pinned at both ends. E = 200 GPa.
    Find the buckling load.
    I = πd⁴/32

The second moment of a circle is πd⁴/64.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding, Recomputed, Severity
from bank.notation import plain_text
from bank.notation.tree import Symbol, symbols_in
from checkers.case import Case


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    equations = [
        (left.expr.name, right)
        for left, right, *_ in (chain.sides for chain in working.solution.chains)
        if isinstance(left.expr, Symbol)
        and symbols_in(right.expr)
        and working.is_legible(right.start)
    ]
    if not equations:
        return
    from checkers.core.misprints import find_misprint
    from checkers.core.outcome import Solution
    from checkers.core.problems import solve_problem
    from checkers.core.team import topics_with

    files = case.settings.formula_files
    solved = solve_problem(case.problem, files)
    solution = solved if isinstance(solved, Solution) else None
    is_refuted = isinstance(case.recomputed, Recomputed) and case.recomputed.agrees is False
    reported = set()
    for subject, side in equations:
        misprint = find_misprint(subject, side.expr, solution, is_refuted, topics_with(files))
        if misprint and misprint not in reported:
            reported.add(misprint)
            at = working.excerpt(side.start, side.end)
            printed = plain_text(f"${at.text}$" if "$" in at.line.text else at.text)
            yield case.finding(
                __name__,
                Severity.WARNING,
                at,
                f"{subject} = {printed} {misprint.fault}; the known form is {misprint.known}",
                printed=printed,
                expected=misprint.known,
            )
