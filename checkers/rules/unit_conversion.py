"""A quantity changes its size in being converted to another unit.

## What it does

Compares the two sides of each conversion as quantities. Pounds may be force or mass, and so may
kilograms; a temperature may be a difference. Scales ("1 cm = 5 kN") are left alone.

## Why it matters

Either the number or the unit is misprinted, and a reader copies both.

## Example

    h = 640 mm = 0.64 mm

The second unit should be m.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding
from checkers.case import Case
from checkers.step_findings import shown, step_finding, with_right_prefix
from checkers.working.faults import FaultKind


def check(case: Case) -> Iterator[Finding]:
    for fault in case.faults_of(FaultKind.CONVERSION):
        claim = f"{shown(case.working, fault.step.left)} is"
        finding = step_finding(case, __name__, fault.step, fault.cause, claim)
        yield with_right_prefix(finding, case.working, fault.step)
