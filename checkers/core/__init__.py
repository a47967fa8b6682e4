"""The formula core: recomputes an answer from the statement alone.

``reading`` turns a statement into variables of a topic of the ``library``, ``solver`` chains the
topic's formulas, and only then does ``compare`` look at the published answer.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from bank.findings import Abstention, Recomputed
from bank.model import Problem

__all__ = ["recompute_problem"]


def recompute_problem(
    problem: Problem, formula_files: Sequence[str | Path] = ()
) -> Recomputed | Abstention:
    """The answer that the statement leads to, set beside the published one."""
    from checkers.core.compare import compare
    from checkers.core.problems import solve_problem

    solution = solve_problem(problem, formula_files)
    if isinstance(solution, Abstention):
        return solution
    if solution.breaches and not (solution.is_demanded or problem.binding):
        return Abstention(solution.breaches[0])
    return compare(solution, problem)
