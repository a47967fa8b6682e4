"""A formula, with the known values of its symbols, does not give what follows it.

## What it does

Keeps a table of what each symbol holds, and evaluates each formula from it. If a result follows
the formula, it must be the formula's value. If numbers follow, they must be the symbols' values:
the rule names the number that is not, or the factor of the formula that was dropped.

It is an error if each symbol has had one value only, and otherwise a warning. A step is left
unchecked if another known quantity of the same kind would make it hold.

## Why it matters

The arithmetic after a wrong substitution is flawless, so checking it finds nothing.

## Example

    V = 24 V, R = 8 Ω
    P = V² / R = 24² / 6 = 96 W

R is 8 Ω, but 6 is put in.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from bank.findings import Correction, Finding, Severity
from bank.notation.tree import Number, Product, Quotient, symbols_in
from checkers.case import Case
from checkers.step_findings import digits_excerpt, fact_text, shown, step_finding
from checkers.working.alignment import Slot, align
from checkers.working.compare import Grade, holds
from checkers.working.copies import Miscopy, is_accounted_for, is_copy_of, miscopies
from checkers.working.digits import digits_like
from checkers.working.facts import Fact
from checkers.working.faults import Fault, FaultKind
from checkers.working.interval import exactly
from checkers.working.scales import THOUSANDS
from checkers.working.steps import Step, StepKind
from checkers.working.tracing import operands_of


def check(case: Case) -> Iterator[Finding]:
    for fault in case.faults_of(FaultKind.SUBSTITUTION):
        if fault.step.kind is StepKind.FORMULA:
            yield _wrong_result(case, fault)
        elif fault.step.fails:
            yield from _wrong_numbers(case, fault.step)
    bound: dict[str, Number] = {}
    for step in case.working.steps:
        if step.kind is not StepKind.SUBSTITUTION or not case.working.is_legible(step.right.start):
            continue
        slots = align(step.left.expr, step.right.expr)
        if step.comparison is None or step.comparison.grade is Grade.DRIFTS:
            yield from islice(_miscopied(case, step, slots, bound), 1)
        bound |= {s.names[0]: s.numbers[0] for s in slots if len(s.names) == len(s.numbers) == 1}


def _miscopied(
    case: Case, step: Step, slots: list[Slot], bound: dict[str, Number]
) -> Iterator[Finding]:
    """Where some symbols are unknown, the known ones must still turn up among the numbers."""
    for copy in miscopies(step.right.expr, step.inputs, step.scope):
        if copy.is_telling or slots:
            yield _not_its_value(case, step, copy, copy.is_telling and bool(slots))
    if step.comparison:
        return
    for slot in slots:
        for name in slot.names:
            if taken := _taken_for_another(name, slot, step):
                yield _not_its_value(case, step, taken, certain=False)
            elif len(slot.numbers) == 1 and not step.scope.named(name):
                yield from _rebound(case, step, name, slot.numbers[0], bound)


def _taken_for_another(name: str, slot: Slot, step: Step) -> Miscopy | None:
    """The symbol's place holds the value of another symbol of its kind, and not its own."""
    own = step.scope.named(name)
    if not own or any(f.conditional or is_copy_of(n, f) for f in own for n in slot.numbers):
        return None
    others = [
        abs(fact.value.mid)
        for fact in step.inputs
        if fact.dimension == own[-1].dimension and not set(fact.names) & set(slot.names)
    ]
    return next((Miscopy(n, own[-1], None) for n in slot.numbers if n.value in others), None)


def _rebound(
    case: Case, step: Step, name: str, number: Number, bound: dict[str, Number]
) -> Iterator[Finding]:
    """An earlier substitution showed the symbol's value, and this one uses its neighbour's."""
    before = bound.get(name)
    twins = [other for other, value in bound.items() if value == number and other[0] == name[0]]
    if before is None or before == number or not twins or len(number.digits) < 3:
        return
    others = [bound[other] for other in symbols_in(step.left.expr) - {name} if other in bound]
    # If the other symbols have changed as well, this is a new case.
    if others and all(other in operands_of(step.right.expr) for other in others):
        yield case.finding(
            __name__,
            Severity.WARNING,
            digits_excerpt(case.working, number),
            f"{name} was {before.digits} above, but {number.digits} is put in for it here",
            printed=number.digits,
            expected=before.digits,
            cause=f"{number.digits} is {twins[0]}",
            evidence=(digits_excerpt(case.working, before), *case.working.excerpts(step.left)),
        )


def _claim(step: Step, formula: str) -> str:
    latest = {name: step.scope.named(name)[-1:] for name in sorted(symbols_in(step.left.expr))}
    data = ", ".join(f"{name} = {fact_text(f)}" for name, facts in latest.items() for f in facts)
    return f"with {data}, {formula} is" if data else f"{formula} is"


def _wrong_result(case: Case, fault: Fault) -> Finding:
    claim = _claim(fault.step, shown(case.working, fault.step.left))
    finding = step_finding(case, __name__, fault.step, fault.cause, claim)
    # Unless the result is plainly misprinted, the formula or a datum may be the wrong part.
    return finding if fault.cause else replace(finding, correction=None)


def _wrong_numbers(case: Case, step: Step) -> Iterator[Finding]:
    slots = align(step.left.expr, step.right.expr)
    mixed_up = (_taken_for_another(name, slot, step) for slot in slots for name in slot.names)
    if copy := next(filter(None, mixed_up), None):
        yield _not_its_value(case, step, copy, step.certain)
        return
    if culprit := _culprit(step):
        # A number that the problem knows may be the symbol's new value, given in words.
        is_stranger = not is_accounted_for(culprit.number, step.scope)
        if is_stranger or step.certain:
            yield _not_its_value(case, step, culprit, step.certain and is_stranger)
        return
    claim = _claim(step, shown(case.working, step.left))
    dropped = next((n for n in operands_of(step.left.expr) if _is_dropped(n, step)), None)
    finding = step_finding(
        case, __name__, replace(step, certain=step.certain and bool(dropped)), None, claim
    )
    yield replace(finding, cause=f"the factor {dropped.digits} was dropped" if dropped else None)


def _is_dropped(factor: Number, step: Step) -> bool:
    right = step.right.expr
    restored = (Product((right, factor)), Quotient(right, factor))
    is_missing = all(number.value != factor.value for number in operands_of(right))
    return is_missing and any(holds(step.left.expr, expr, step.scope) for expr in restored)


def _culprit(step: Step) -> Miscopy | None:
    """The number that stands for a symbol and is not its value."""
    operands = operands_of(step.right.expr)
    numbers = [
        number
        for number in operands
        if operands.count(number) > 1 or not any(is_copy_of(number, f) for f in step.inputs)
    ]
    suspects = sorted(numbers, key=lambda number: is_accounted_for(number, step.scope))
    for number in suspects:
        for fact in reversed(step.inputs):
            if any(holds(step.left.expr, step.right.expr, step.scope.assuming(trial))
                   for trial in _as_if(fact, number)):  # fmt: skip
                return Miscopy(number, fact, None)
    return None


def _as_if(fact: Fact, number: Number) -> Iterator[Fact]:
    sign = -1 if fact.value.mid < 0 else 1
    for factor in THOUSANDS[:7] if fact.unit else (1,):
        if fact.value.mid and 0.005 < abs(number.value * factor / fact.value.mid) < 200:
            yield replace(fact, value=exactly(sign * number.value * factor), mended=None)


def _not_its_value(case: Case, step: Step, copy: Miscopy, certain: bool) -> Finding:
    target = digits_excerpt(case.working, copy.number)
    name = next(name for name in copy.fact.names if name in symbols_in(step.left.expr))
    meant = digits_like(copy.meant, copy.number, least=len(copy.fact.digits))
    return case.finding(
        __name__,
        Severity.ERROR if certain else Severity.WARNING,
        target,
        f"{name} is {fact_text(copy.fact)}, but {copy.number.digits} is put in for it in "
        f"{shown(case.working, step.left)}",
        printed=copy.number.digits,
        expected=meant,
        cause=copy.slip,
        correction=Correction(target, meant) if copy.slip else None,
        evidence=(copy.fact.at, *case.working.excerpts(step.left, step.right)),
    )
