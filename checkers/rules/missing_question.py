"""A solution or a key has no question, where those around it have theirs.

## What it does

Warns of a solution or an entry of the answer key whose number belongs to no question, in a
chapter or exam where at least three in four do.

It is silent on a manual that prints solutions alone, and where pages were unread or so garbled
that the question's heading may have been lost.

## Why it matters

Either a question was dropped, or the solutions are numbered wrongly and those after this one
answer the wrong questions.

## Example

    Question 11  ...
    Question 12  ...
    Answers:  11. (b)   12. (d)   13. (a)
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bank.findings import Finding, Severity
from bank.model import Document
from checkers.outline import has_question, legible_sections

_USUAL_SHARE = 0.75


def check_documents(documents: Sequence[Document]) -> Iterator[Finding]:
    for section in legible_sections(documents):
        asked, total = sum(map(has_question, section.problems)), len(section.problems)
        if asked < _USUAL_SHARE * total:
            continue
        for position, problem in enumerate(section.problems):
            if has_question(problem) or problem.figures or section.is_damaged_near(position):
                continue
            if problem.solution or problem.answer:
                what = "solution" if problem.solution else "answer"
                message = f"this {what} has no question; {asked} of {total} have one"
                yield section.finding(__name__, position, Severity.WARNING, message)
