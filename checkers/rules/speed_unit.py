"""A speed given in revolutions per second is used as if it were per minute.

## What it does

Warns when a speed stated in rev/s is multiplied by π and divided by 60, as a speed in rpm would
be. The reverse slip is found by `unit-prefix`.

## Why it matters

Either the datum's unit is misprinted, or every result after it is 60 times too small.

## Example

    N = 900 rev/s
    ω = 2π × 900 / 60 = 94.2 rad/s
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Finding, Severity
from bank.notation.tree import Expr, Number, Pi, Quotient, numbers_in, walk
from checkers.case import Case
from checkers.step_findings import fact_text, shown
from checkers.units import measure
from checkers.working.digits import significant
from checkers.working.facts import Fact, is_close


def check(case: Case) -> Iterator[Finding]:
    working = case.working
    for step in working.steps:
        for number in _divided_by_sixty(step.left.expr):
            same = [f for f in step.scope.with_digits(significant(number.digits)) if f.unit]
            speeds = [fact for fact in same if fact.value.mid == number.value]
            if speeds and len(speeds) == len(same) and all(map(_is_per_second, speeds)):
                yield case.finding(
                    __name__,
                    Severity.WARNING,
                    working.excerpt(number.start, number.end),
                    f"the speed is given as {fact_text(speeds[0])}, "
                    f"but {shown(working, step.left)} treats it as rpm",
                    printed=fact_text(speeds[0]),
                    expected=f"{number.digits} rpm",
                    evidence=(speeds[0].at, *working.excerpts(step.left)),
                )
                return


def _divided_by_sixty(expr: Expr) -> Iterator[Number]:
    for node in walk(expr):
        if not isinstance(node, Quotient):
            continue
        above = numbers_in(node.numerator)
        has_pi = Pi() in walk(node.numerator) or any(is_close(n.value, 3.14, 0.001) for n in above)
        sixties = [
            sum(n.value == 60 for n in part) for part in (above, numbers_in(node.denominator))
        ]
        if has_pi and sixties == [0, 1]:
            yield from above


def _is_per_second(fact: Fact) -> bool:
    size = measure(fact.unit) if fact.unit else None
    return size is not None and size.turns == 1 and size.dimension[2] == -1 and size.scale > 1
