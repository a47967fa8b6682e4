"""A result changes between one line and the next, or on its way to the final answer.

## What it does

Follows each result to where it is restated or used. It reports a value that comes back with
digits swapped, lost or changed, or ten times the size, with no working between. A symbol that
simply takes a new value, as in a later part, is left alone.

## Why it matters

The working is right and the boxed answer is wrong, which is the line most readers look at.

## Example

    Q = 0.25 × 1496 = 374 W
    Hence Q = 347 W.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Correction, Finding, Severity
from bank.notation import Side
from bank.notation.tree import Expr, Literal, Number, Symbol, as_literal, numbers_in, symbols_in
from checkers.case import Case
from checkers.step_findings import digits_excerpt, fact_text, shown, step_finding
from checkers.working import digits
from checkers.working.copies import Miscopy, is_accounted_for, is_copy_of, miscopies, slip_between
from checkers.working.digits import digits_like, power_of_ten
from checkers.working.equivalence import constant_ratio
from checkers.working.facts import Fact, Origin, Scope, is_close, same_quantity
from checkers.working.faults import FaultKind
from checkers.working.steps import Working

_RECENT = 8  # facts
_SAME = 0.003
_POINT = "the decimal point has moved"


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    for fault in case.faults_of(FaultKind.CARRIED):
        claim = f"{shown(working, fault.step.left)} is carried on, so this should be"
        yield step_finding(case, __name__, fault.step, fault.cause, claim)
    yield from _rescaled(case)
    reported: set[Fact] = set()
    for copy, certain in (*_restated(working), *_reused(working), *_concluded(working)):
        is_legible = working.is_legible(copy.number.start) and working.is_legible(
            copy.fact.position
        )
        if is_legible and copy.fact not in reported:
            reported.add(copy.fact)
            yield _finding(case, copy, certain)


def _rescaled(case: Case) -> Iterator[Finding]:
    """A symbolic result, such as a vector, that is restated with a stray factor."""
    working = case.working
    results: dict[Expr, Side] = {}
    for chain in working.solution.chains:
        head, new = chain.sides[0].expr, chain.sides[-1]
        old = results.get(head) if isinstance(head, Symbol) and len(chain.sides) == 2 else None
        results[head] = new
        if old is None or not symbols_in(old.expr) or symbols_in(old.expr) != symbols_in(new.expr):
            continue
        before, after = numbers_in(old.expr), numbers_in(new.expr)
        is_copy = len(before) > 1 and after[1:] == before and working.is_legible(new.start)
        if is_copy and is_close(constant_ratio(old.expr, new.expr) or 1, after[0].value, 1e-6):
            yield case.finding(
                __name__,
                Severity.WARNING,
                digits_excerpt(working, after[0]),
                f"the result {shown(working, old)} comes back multiplied by {after[0].digits}",
                printed=shown(working, new),
                expected=shown(working, old),
                evidence=working.excerpts(old),
            )


def _results_before(scope: Scope) -> list[Fact]:
    return [fact for fact in scope.recent(_RECENT) if fact.origin is Origin.DERIVED]


def _restated(working: Working) -> Iterator[tuple[Miscopy, bool]]:
    """A value stated with no working, which looks like its symbol's result or the last one."""
    for fact in working.facts(Origin.STATED):
        scope = Scope(working.table, fact.position)
        if fact.number is None or fact.conditional or not fact.names:
            continue
        if any(same_quantity(fact, known, _SAME) for known in scope.recent()):
            continue
        namesakes = scope.named(fact.names[0])[-1:]
        is_last = fact is working.table.facts[-1]
        for old in namesakes or (_results_before(scope)[-2:] if is_last else ()):
            if old.origin is Origin.DERIVED and not old.mended and _are_comparable(fact, old):
                yield from _changed(fact, old, is_namesake=bool(namesakes))


def _are_comparable(fact: Fact, old: Fact) -> bool:
    alike = fact.unit is None or old.unit is None or fact.dimension == old.dimension
    is_other_root = fact.value.mid * old.value.mid < 0
    return alike and not is_other_root and old.at.line.part == fact.at.line.part


def _changed(fact: Fact, old: Fact, is_namesake: bool) -> Iterator[tuple[Miscopy, bool]]:
    assert fact.number
    slip = slip_between(fact.number, old) or (_point_slip(fact, old) if is_namesake else None)
    copy = Miscopy(fact.number, old, slip)
    if slip and (is_namesake or (slip == digits.SWAPPED and copy.is_telling)):
        yield copy, copy.is_telling or (slip == _POINT and len(old.digits) >= 3)


def _point_slip(fact: Fact, old: Fact) -> str | None:
    comparable = fact.unit and old.unit and fact.dimension == old.dimension and old.si
    exponent = power_of_ten(fact.si / old.si) if comparable else None
    return _POINT if exponent and len(old.digits) >= 2 else None


def _reused(working: Working) -> Iterator[tuple[Miscopy, bool]]:
    """A result that goes into a later expression in a changed form, and nowhere unchanged."""
    for chain in working.solution.chains:
        compound = [s for s in chain.sides if numbers_in(s.expr) and not as_literal(s.expr)]
        # Later numerical sides hold results of the first, which are new numbers by right.
        for side in (s for s in compound if s is compound[0] or symbols_in(s.expr)):
            scope = Scope(working.table, chain.sides[0].start)
            for copy in miscopies(side.expr, _results_before(scope), scope):
                is_likely = copy.slip == digits.ONE_DIGIT and len(set(copy.fact.digits)) >= 3
                if (copy.is_telling or is_likely) and not _is_used_later(copy.fact, working):
                    yield copy, copy.slip == digits.SWAPPED
            named = {name for other in chain.sides for name in symbols_in(other.expr)}
            stated = [fact for fact in scope.recent() if fact.origin is Origin.STATED]
            data = [fact for fact in stated if named.isdisjoint(fact.names)]
            for copy in miscopies(side.expr, data, scope):
                is_swap = copy.slip == digits.SWAPPED and len(copy.number.digits) > 2
                if is_swap and not _is_used_later(copy.fact, working):
                    yield copy, copy.is_telling


def _is_used_later(fact: Fact, working: Working) -> bool:
    restated = {known.position for known in working.table.facts}
    return any(
        literal.number.start > fact.position + 1
        and literal.number.start not in restated
        and is_copy_of(literal.number, fact)
        for literal in working.solution.literals
    )


def _concluded(working: Working) -> Iterator[tuple[Miscopy, bool]]:
    """A quantity in a closing sentence that looks like a result and is not quite it."""
    for literal in _in_prose(working):
        scope = Scope(working.table, literal.number.start)
        is_distinctive = literal.unit or len(literal.number.digits) >= 4
        if not is_distinctive or is_accounted_for(literal.number, scope):
            continue
        for fact in _results_before(scope):
            slip = slip_between(literal.number, fact) if fact.unit == literal.unit else None
            if slip and (copy := Miscopy(literal.number, fact, slip)).is_telling:
                yield copy, slip == digits.SWAPPED


def _in_prose(working: Working) -> list[Literal]:
    in_chains = {
        number.start
        for chain in working.solution.chains
        for side in chain.sides
        for number in numbers_in(side.expr)
    }
    return [lit for lit in working.solution.literals if lit.number.start not in in_chains]


def _finding(case: Case, copy: Miscopy, certain: bool) -> Finding:
    number: Number = copy.number
    target = digits_excerpt(case.working, number)
    meant = digits_like(copy.meant, number, least=len(copy.fact.digits))
    return case.finding(
        __name__,
        Severity.ERROR if certain else Severity.WARNING,
        target,
        f"the value {fact_text(copy.fact)} comes back as {number.digits}",
        printed=number.digits,
        expected=meant,
        cause=copy.slip,
        correction=Correction(target, meant) if meant != number.digits else None,
        evidence=(copy.fact.at,),
    )
