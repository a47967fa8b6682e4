"""A stated root does not satisfy the equation above it.

## What it does

Remembers the last few equations that have unknowns. When the solution states the value of an
equation's last unknown, puts it in, along with what is known of the other symbols. So it also
covers simultaneous equations. A root rounded up to a standard size, a trial value ("try x = 2")
and a datum of the question are left alone.

It is an error if the root follows its equation at once and no symbol in it has had two values,
and otherwise a warning.

## Why it matters

The rearranging is rarely printed, so a slip in it is hard to see.

## Example

    90 = 45000 / (25 t)
    t = 2 mm

The equation gives t = 20 mm.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding
from checkers.case import Case
from checkers.step_findings import shown, step_finding
from checkers.working.faults import FaultKind


def check(case: Case) -> Iterator[Finding]:
    for fault in case.faults_of(FaultKind.ROOT):
        claim = f"{shown(case.working, fault.step.left)} gives {fault.step.name} ="
        yield step_finding(case, __name__, fault.step, fault.cause, claim)
