"""What markup leaves as typed text: options in a statement, "Solution:", a stated answer."""

from __future__ import annotations

from dataclasses import replace

from bank.model import Problem
from bank.source import Line, Transcript
from ingest.structure import find_problems


def with_typed_parts(problem: Problem) -> Problem:
    """The problem as it would be read from Markdown, if that keeps it one problem."""
    if problem.options or problem.shared or not problem.statement:
        return problem
    lines = [Line("## Problem 1", problem.span), *problem.statement]
    if problem.answer:
        if not problem.answer.letters:
            return problem
        lines.append(Line(f"Answer: ({problem.answer.letters[0]})", problem.span))
    if problem.solution is not None:
        lines += [Line("**Solution**", problem.span), *problem.solution]
    found = find_problems(Transcript("", tuple(lines))).problems
    if len(found) != 1:
        return problem
    (typed,) = found
    if not typed.options and problem.solution is not None:
        return replace(problem, answer=problem.answer or typed.answer)
    return replace(
        problem,
        statement=typed.statement,
        options=typed.options,
        answer=problem.answer or typed.answer,
        solution=typed.solution,
    )
