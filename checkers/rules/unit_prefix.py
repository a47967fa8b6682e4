"""The digits of a result are right, but not in the unit printed after them.

## What it does

Works out the unit of a result from the units of what went into it. Where the numbers are bare,
each is traced to the quantity it was copied from; one number of unknown origin may be a length.
It reports only when every way of tracing them that has the right dimension gives another size.
Where the numbers cannot be traced, a factor that prefixes explain is no fault.

It also warns of one quantity that is put in with a stray power of ten, in working that is otherwise
in SI units. That is an error if the exponent has merely changed its sign.

## Why it matters

An answer a thousand times too small is still read as a plausible number.

## Example

    F = 36 kN, A = 0.004 m²
    p = 36 / 0.004 = 9000 Pa

Kilonewtons over square metres are kPa.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from bank.findings import Finding, Severity
from bank.notation.tree import units_in
from checkers.case import Case
from checkers.step_findings import fact_text, number_text, shown, step_finding, with_right_prefix
from checkers.units import DIMENSIONLESS, measure
from checkers.working.compare import Grade
from checkers.working.digits import power_of_ten
from checkers.working.facts import Origin, is_close
from checkers.working.faults import FaultKind
from checkers.working.givens import is_intermediate
from checkers.working.interval import exactly
from checkers.working.readers import in_si
from checkers.working.steps import Step, StepKind
from checkers.working.tracing import operands_of, sources_of, stray_power, trace

_SAME = 0.08  # the arithmetic has been checked already; this only tells sizes apart
_SECONDS_IN_A_MINUTE = 60


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    for fault in case.faults_of(FaultKind.PREFIX):
        claim = f"{shown(working, fault.step.left)} is"
        finding = step_finding(case, __name__, fault.step, fault.cause, claim)
        yield with_right_prefix(finding, working, fault.step)
    for step in working.steps:
        is_bare = step.kind is StepKind.ARITHMETIC and not units_in(step.left.expr)
        if is_bare and step.holds and working.is_legible(step.left.start):
            yield from list(_traced(case, step)) or _stray_power(case, step)


def _traced(case: Case, step: Step) -> Iterator[Finding]:
    result = step.result
    if not (result and result.unit and result.unit.sure and result.value and step.comparison):
        return
    size = measure(result.unit)
    traced = trace(step.left.expr, step.scope) if size.dimension != DIMENSIONLESS else None
    if traced is None or size.offset:
        return
    readings = in_si(exactly(result.value), result.unit)
    if any(
        a.dimension == b.dimension and is_close(abs(a.mid), abs(b.mid), _SAME)
        for a in traced.stretched
        for b in readings
    ):
        return
    sizes = [abs(v.mid) / size.scale for v in traced.plain if v.dimension == size.dimension]
    ratios = [ratio for s in sizes if (ratio := _unit_ratio(s / abs(result.value)))]
    copies = (n for n in operands_of(step.left.expr) if sources_of(n, step.scope))
    if not ratios or any(is_intermediate(number, case.working) for number in copies):
        return
    expected = exactly(result.value * ratios[0])
    comparison = replace(step.comparison, grade=Grade.WRONG, expected=expected, with_units=True)
    certain = all(fact.origin is not Origin.LINKED for fact in traced.sources)
    failed = replace(step, comparison=comparison, certain=certain)
    quantities = ", ".join(dict.fromkeys(fact_text(fact) for fact in traced.sources))
    claim = f"with {quantities}, {shown(case.working, step.left)} is"
    finding = step_finding(case, __name__, failed, None, claim)
    finding = replace(finding, evidence=(*finding.evidence, *(f.at for f in traced.sources)))
    yield with_right_prefix(finding, case.working, failed)


def _stray_power(case: Case, step: Step) -> Iterator[Finding]:
    found = stray_power(step.left.expr, step.result, step.scope) if step.result else None
    if found is None:
        return
    number, fact = found
    printed = number_text(number.digits, number)
    # Any other power might be a change of unit that the author made and undid in silence.
    lost_sign = fact.number is not None and fact.number.power == -number.power
    yield case.finding(
        __name__,
        Severity.ERROR if lost_sign and step.certain else Severity.WARNING,
        case.working.excerpt(number.start, number.end),
        f"{fact_text(fact)} is put in as {printed}, though the other quantities are in SI units",
        printed=printed,
        expected=fact_text(fact),
        cause="the exponent has the wrong sign" if lost_sign else "the power of ten is miscopied",
        evidence=(fact.at, *case.working.excerpts(step.left)),
    )


def _unit_ratio(ratio: float) -> float | None:
    """The ratio made exact, if it is one that a wrong unit gives."""
    for odd in (1, _SECONDS_IN_A_MINUTE, 1 / _SECONDS_IN_A_MINUTE):
        exponent = power_of_ten(ratio / odd, _SAME / 2)
        if exponent is not None and (odd == 1) == (exponent != 0):
            return odd * 10.0**exponent
    return None
