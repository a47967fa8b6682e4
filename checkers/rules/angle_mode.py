"""An angle in degrees was evaluated as radians, or the reverse.

## What it does

When a step with a trigonometric function fails, tries the calculator's other mode. An angle
printed without its unit is accepted in either mode, unless the problem gives it with one.

## Why it matters

The result is wrong by an amount that looks arbitrary, and often has the wrong sign.

## Example

    H = 80 cos 35° = -72.3 N

That is 80 cos(35 rad). With degrees it is 65.5 N.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding
from checkers.case import Case
from checkers.step_findings import shown, step_finding
from checkers.working.faults import FaultKind


def check(case: Case) -> Iterator[Finding]:
    for fault in case.faults_of(FaultKind.ANGLE_MODE):
        claim = f"{shown(case.working, fault.step.left)} is"
        yield step_finding(case, __name__, fault.step, fault.cause, claim)
