"""A question has no solution, where the questions around it have theirs.

## What it does

Warns of a question with neither solution nor answer, in a chapter or exam where at least three
in four have one (a note from two in three). A question that has its answer but lacks the working
that nearly all the others have gets a note. So does one with neither options nor key in a bank of
keys or a quiz file, since it may be an essay question.

It is silent on a question paper, on a manual that solves only some problems (the odd ones, say),
and where pages were unread or so garbled that the solution's heading may have been lost.

## Why it matters

A solution dropped in typesetting is not noticed until a student looks for it.

## Example

    Problem 7  A 3 m rod stretches by 1.2 mm. Find the strain.
    Problem 8  ...
    Solution 6  ...
    Solution 8  ...
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bank.findings import Finding, Severity
from bank.model import Document, Problem
from checkers.outline import has_question, legible_sections

_MOST = 0.66
_USUAL_SHARE = 0.75
_NEARLY_ALL = 0.9
_QUIZ_READERS = frozenset({"moodle", "gift", "qti"})


def check_documents(documents: Sequence[Document]) -> Iterator[Finding]:
    for section in legible_sections(documents):
        questions = [problem for problem in section.problems if has_question(problem)]
        solved = sum(problem.solution is not None for problem in questions)
        answered = sum(map(_is_answered, questions))
        is_quiz = not _QUIZ_READERS.isdisjoint(section.document.readers)
        for position, problem in enumerate(section.problems):
            if problem.solution is not None or not has_question(problem):
                continue
            if section.is_damaged_near(position):
                continue
            if not problem.answer and answered >= _MOST * len(questions):
                lacking = "solution" if solved * 2 > answered else "answer"
                message = f"this question has no {lacking}; {answered} of {len(questions)} have one"
                essay = (lacking == "answer" or is_quiz) and not problem.options
                usual = answered >= _USUAL_SHARE * len(questions) and not essay
                severity = Severity.WARNING if usual else Severity.NOTE
                yield section.finding(__name__, position, severity, message)
            elif solved >= _NEARLY_ALL * len(questions) and not problem.shared:
                message = f"an answer with no working; {solved} of {len(questions)} are worked"
                yield section.finding(__name__, position, Severity.NOTE, message)


def _is_answered(problem: Problem) -> bool:
    return problem.solution is not None or problem.answer is not None
