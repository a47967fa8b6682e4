"""What markup leaves as typed text: options in a statement, "Solution:", a stated answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from bank.answers import parse_answer
from bank.model import Answer, Problem
from bank.source import Line, Transcript
from ingest.structure import find_problems


def with_typed_parts(problem: Problem) -> Problem:
    """The problem as it would be read from Markdown, if that keeps it one problem."""
    if problem.options or problem.shared or not problem.statement:
        return problem
    if problem.answer is None and (answer := _lone_value(problem.solution or ())):
        problem = replace(problem, answer=answer, solution=None)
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


def _lone_value(solution: Sequence[Line]) -> Answer | None:
    """A solution that is one number or letter, and no working, is the answer."""
    answer = parse_answer(solution[0]) if len(solution) == 1 else None
    is_value = answer and (answer.low or answer.letters) and not {*"=≈"} & {*solution[0].text}
    return answer if is_value else None
