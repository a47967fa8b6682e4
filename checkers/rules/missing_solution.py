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

from collections.abc import Iterator

from bank.findings import Finding, Severity
from bank.model import Problem
from checkers.outline import Section, has_question

_MOST = 0.66
_USUAL_SHARE = 0.75
_NEARLY_ALL = 0.9
_QUIZ_READERS = frozenset({"moodle", "gift", "qti"})


def check_section(section: Section) -> Iterator[Finding]:
    asked = solved = answered = 0
    for problem in filter(has_question, section.problems):
        asked += 1
        solved += problem.solution is not None
        answered += _is_answered(problem)
    is_quiz = not _QUIZ_READERS.isdisjoint(section.document.readers)
    for position, problem in enumerate(section.problems):
        if problem.solution is not None or not has_question(problem):
            continue
        if section.is_damaged_near(position):
            continue
        if not problem.answer and answered >= _MOST * asked:
            lacking = "solution" if solved * 2 > answered else "answer"
            message = f"this question has no {lacking}; {answered} of {asked} have one"
            essay = (lacking == "answer" or is_quiz) and not problem.options
            usual = answered >= _USUAL_SHARE * asked and not essay
            severity = Severity.WARNING if usual else Severity.NOTE
            yield section.finding(__name__, position, severity, message)
        elif solved >= _NEARLY_ALL * asked and not problem.shared:
            message = f"an answer with no working; {solved} of {asked} are worked"
            yield section.finding(__name__, position, Severity.NOTE, message)


def _is_answered(problem: Problem) -> bool:
    return problem.solution is not None or problem.answer is not None
