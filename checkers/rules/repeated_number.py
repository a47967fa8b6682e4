"""Two problems of one chapter or exam have the same number.

## What it does

Warns at the second of two problems with one label, and names the free number that it probably
should have. Numbers that start again in a new chapter, exam or set are no repeat.

It is silent on pages that are unread or garbled, and where so many numbers repeat that the
document must hold several sets.

## Why it matters

A key or a solution with that number could belong to either problem.

## Example

    Q.14  ...
    Q.14  ...
    Q.16  ...
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from bank.findings import Finding, Severity
from checkers.numbering import numbered_series
from checkers.outline import Section

_PROBLEMS_PER_REPEAT = 3


def check_section(section: Section) -> Iterator[Finding]:
    repeats = list(_repeats(section))
    if len(repeats) > 1 and len(repeats) * _PROBLEMS_PER_REPEAT > len(section.problems):
        return
    free = _free_numbers(section) if repeats else {}
    for position in repeats:
        if not section.is_damaged_near(position):
            message = f"an earlier problem is also numbered {section.problems[position].label}"
            cause = f"it may be meant as {free[position]}" if position in free else None
            yield section.finding(__name__, position, Severity.WARNING, message, cause)


def _repeats(section: Section) -> Iterator[int]:
    seen = set()
    for position, problem in enumerate(section.problems):
        if problem.label in seen:
            yield position
        seen.add(problem.label)


def _free_numbers(section: Section) -> dict[int, str]:
    """For each position, the number after its predecessor's, if no problem has it."""
    free = {}
    for series in numbered_series(section):
        taken = {number for number, _ in series.members}
        for (before, _), (_, position) in pairwise(series.members):
            if before + 1 not in taken:
                free[position] = f"{series.prefix}{before + 1}"
    return free
