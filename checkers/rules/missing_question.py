"""A solution or a key has no question, where those around it have theirs.

## What it does

Warns of a solution or an entry of the answer key whose number belongs to no question, in a
chapter or exam where at least three in four do.

It is silent on a manual that prints solutions alone, and where pages were unread or so garbled
that the question's heading may have been lost. Where each solution follows its own question, it is
also silent if the first line of the solution could be a terse question.

## Why it matters

Either a question was dropped, or the solutions are numbered wrongly and those after this one
answer the wrong questions.

## Example

    Question 11  ...
    Question 12  ...
    Answers:  11. (b)   12. (d)   13. (a)
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from bank.findings import Finding, Severity
from bank.model import Problem
from bank.source import Span
from checkers.outline import Section, has_question

_USUAL_SHARE = 0.75
_SENTENCE = re.compile(r"\W*[A-Z][a-z]*\b(?!\s*[=(_^]).*[.?\])]\W*$|.*\b[a-z]{3,} [a-z]+ [a-z]{2,}")


def check_section(section: Section) -> Iterator[Finding]:
    asked, total = sum(map(has_question, section.problems)), len(section.problems)
    if asked < _USUAL_SHARE * total:
        return
    apart = _are_solved_apart(section.problems)
    for position, problem in enumerate(section.problems):
        if has_question(problem) or problem.figures or section.is_damaged_near(position):
            continue
        if not apart and problem.solution and _SENTENCE.match(problem.solution[0].text):
            continue
        if problem.solution or problem.answer:
            what = "solution" if problem.solution else "answer"
            message = f"this {what} has no question; {asked} of {total} have one"
            yield section.finding(__name__, position, Severity.WARNING, message)


def _are_solved_apart(problems: Sequence[Problem]) -> bool:
    """Whether solutions are printed after later questions, and so under headings of their own."""
    return any(
        problem.solution and _place(problem.solution[0].span) > _place(following.span)
        for problem, following in pairwise(problems)
    )


def _place(span: Span) -> tuple[int, int]:
    return span.page or 0, span.line or 0
