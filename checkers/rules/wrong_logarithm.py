"""A logarithm was taken to another base than the one printed.

## What it does

When a step with `ln` or `log10` fails, tries the other base. A plain `log` is accepted to
either base.

## Why it matters

The result is 2.3 times too large or too small.

## Example

    W = 200 ln 4 = 120.4 kJ

That is 200 log10 4. With the natural logarithm it is 277.3 kJ.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding
from checkers.case import Case
from checkers.step_findings import shown, step_finding
from checkers.working.faults import FaultKind


def check(case: Case) -> Iterator[Finding]:
    for fault in case.faults_of(FaultKind.LOGARITHM):
        claim = f"{shown(case.working, fault.step.left)} is"
        yield step_finding(case, __name__, fault.step, fault.cause, claim)
