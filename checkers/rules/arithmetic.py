"""The two sides of an equality differ by more than their print allows.

## What it does

Evaluates each numerical expression and compares it with what follows the equals sign. Data and
counts are exact, a result may be rounded or cut, and a carried value may stand for its unrounded
self. A factor that dropped unit prefixes explain is no fault.

A difference up to 0.5 %, or one unit of the last digit, is a note. It is a warning if swapped
digits or a function rounded to two decimals explain it, and otherwise an error.

## Why it matters

A reader who cannot reproduce a line doubts their own method, not the book.

## Example

    W = 35 × 12.4 = 443 N

35 × 12.4 is 434.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding
from checkers.case import Case
from checkers.step_findings import shown, step_finding
from checkers.working.faults import FaultKind


def check(case: Case) -> Iterator[Finding]:
    for fault in case.faults_of(FaultKind.ARITHMETIC):
        claim = f"{shown(case.working, fault.step.left)} is"
        yield step_finding(case, __name__, fault.step, fault.cause, claim)
