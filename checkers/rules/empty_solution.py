"""A solution has a heading and nothing under it.

## What it does

Warns of a solution that is blank, that stops after its opening words ("Given that"), or that is
a placeholder ("TODO", "to be added").

It is silent where the problem has a published answer or a figure that may be the solution, where
linked questions share one solution, and on garbled pages.

## Why it matters

The working was lost or never written, or it slipped under the heading before, where it reads as
part of another problem.

## Example

    8. Given that

    9. The bending moment at the wall is ...
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from bank.findings import Excerpt, Finding, Severity
from bank.model import Problem
from checkers.outline import Section

_SAYS_NOTHING = re.compile(
    r"(?:given(?: that| data)?|data|we (?:have|know(?: that)?)|here|let|solution|sol|"
    r"todo|tbd|tba|to be (?:added|written|done|supplied|completed)|coming soon|x{3,})?"
)
_MAX_LINES = 2


def check_section(section: Section) -> Iterator[Finding]:
    for position, problem in enumerate(section.problems):
        if _is_empty(problem) and not section.is_damaged_near(position):
            yield section.finding(
                __name__,
                position,
                Severity.WARNING,
                "the solution is empty",
                "its working was left out, or stands under a neighbouring heading",
                Excerpt.whole(problem.solution[0]) if problem.solution else None,
            )


def _is_empty(problem: Problem) -> bool:
    if problem.solution is None or problem.answer or problem.figures or problem.shared:
        return False
    return len(problem.solution) <= _MAX_LINES and all(
        _SAYS_NOTHING.fullmatch(" ".join(re.findall(r"\w+", line.text.lower())))
        for line in problem.solution
    )
