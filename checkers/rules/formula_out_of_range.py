"""The published answer comes from a formula that does not hold for the problem's data.

## What it does

Many formulas of the library have a range: Euler's load needs a slender column, the thin-shell
stresses a thin wall, and f = 64/Re a laminar flow. The rule reports a problem whose data lie
outside the range of a formula, when the published answer is the one that this formula gives.

## Why it matters

The arithmetic is right and the answer is not. The fault is usually in the data of the question.

## Example

    A strut of diameter 50 mm and length 0.5 m is pinned at both ends. E = 200 GPa and the yield
    strength is 250 MPa. Find the Euler buckling load in kN.
    Answer: 2422

That load is a stress of 1234 MPa: the strut yields long before it buckles.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Excerpt, Finding, Severity
from checkers.case import Case


def check(case: Case) -> Iterator[Finding]:
    problem = case.problem
    if problem.answer is None:
        return
    from checkers.core.compare import compare
    from checkers.core.outcome import Solution
    from checkers.core.problems import solve_problem

    solution = solve_problem(problem, case.settings.formula_files)
    if isinstance(solution, Solution) and solution.breaches and compare(solution, problem).agrees:
        yield case.finding(
            __name__,
            Severity.WARNING,
            Excerpt.whole(problem.answer.printed),
            f"the answer rests on a formula used outside its range: {solution.breaches[0]}",
            printed=problem.key,
            evidence=tuple(map(Excerpt.whole, problem.statement)),
        )
