"""Puts a problem to the solver, with its answer and the values of its options left out."""

from __future__ import annotations

from bank.findings import Abstention
from bank.model import Problem
from checkers.core.library import all_topics
from checkers.core.outcome import Question, Solution
from checkers.core.published import answer_form
from checkers.core.solver import solve_question


def solve_problem(problem: Problem, formula_files: tuple[str, ...]) -> Solution | Abstention:
    lines = (*(problem.shared.statement if problem.shared else ()), *problem.statement)
    if not lines:
        return Abstention("the problem has no statement")
    text = " ".join(line.text for line in lines)
    return solve_question(Question(text, *answer_form(problem.options)), all_topics())
