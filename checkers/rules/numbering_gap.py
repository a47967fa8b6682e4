"""The numbering of problems skips one or two numbers.

## What it does

Notes a number that is missing from a chapter or exam that is otherwise numbered straight through.

It is silent on selections (many gaps, or long ones), on pages that are unread, garbled or out of
order, and where a repeated number next to the gap is reported instead.

## Why it matters

A problem was dropped, or its heading was lost and its text now runs on in the problem before.

## Example

    Problem 4.6  ...
    Problem 4.7  ...
    Problem 4.9  ...
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from bank.findings import Finding, Severity
from checkers.numbering import Series, numbered_series
from checkers.outline import Section

_MAX_SKIPPED = 2
_STEPS_PER_GAP = 4  # with more gaps than this allows, the book is a selection


def check_section(section: Section) -> Iterator[Finding]:
    for series in numbered_series(section):
        yield from _gaps(section, series)


def _gaps(section: Section, series: Series) -> Iterator[Finding]:
    numbers = [number for number, _ in series.members]
    if numbers != sorted(set(numbers)):
        return
    gaps = [(low, high, at) for (low, _), (high, at) in pairwise(series.members) if high > low + 1]
    if len(gaps) * _STEPS_PER_GAP > len(numbers) - 1:
        return
    for low, high, position in gaps:
        if high - low - 1 <= _MAX_SKIPPED and not section.is_damaged_near(position):
            missing = " or ".join(f"{series.prefix}{number}" for number in range(low + 1, high))
            message = f"there is no problem {missing} before this one"
            yield section.finding(__name__, position, Severity.NOTE, message)
