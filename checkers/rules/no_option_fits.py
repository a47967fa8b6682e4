"""A question with no key has working that ends at none of its options.

## What it does

Warns when the working ends at the quantity asked for, and no option is within 5 % of it. Where
there is a key, `key-mismatch` says the same.

## Why it matters

Nobody can answer the question as it stands.

## Example

    The distance s is: (A) 12 m   (B) 18 m   (C) 30 m   (D) 36 m
    s = 8 × 3 = 24 m
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Excerpt, Finding, Severity
from checkers.case import Case
from checkers.keys.choices import distance
from checkers.keys.support import NEAREST, is_asked_for
from checkers.step_findings import fact_text


def check(case: Case) -> Iterator[Finding]:
    options, final = case.support.options, case.support.final
    if case.problem.answer or final is None or not options:
        return
    if any(len(option.amounts) != 1 for option in options):
        return
    apart = [distance(final, option.amounts[0]) for option in options]
    misses_all = all(share is not None and share > NEAREST for share in apart)
    if misses_all and (case.support.corroborated or is_asked_for(final, case.working)):
        yield case.finding(
            __name__,
            Severity.WARNING,
            final.at,
            f"the working ends at {fact_text(final)}, and no option matches",
            printed=fact_text(final),
            evidence=tuple(Excerpt.whole(option.printed) for option in options),
        )
