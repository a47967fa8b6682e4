"""The formula core, working from the statement alone, does not get the published answer.

## What it does

Sets the recomputed answer beside the key, under every convention that the core knows. The finding
names the option that fits and, where it can, the input or convention that would give the key.

It is a warning, since it rests on the core's reading of the statement: check the derivation that
comes with it. Where the working also contradicts the key, `key-mismatch` reports both as one error.

## Why it matters

A solution can be flawless arithmetic on the wrong formula, and many keys have no working at all.

## Example

    A bar of area 200 mm² carries an axial load of 30 kN. Find the stress in MPa.
    Answer: 15

The statement recomputes to 150 MPa.
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Excerpt, Finding, Recomputed, Severity
from checkers.case import Case
from checkers.keys import messages
from checkers.keys.support import Link
from checkers.working.digits import plain_number


def check(case: Case) -> Iterator[Finding]:
    recomputed, answer, key = case.recomputed, case.problem.answer, case.support.key
    if not isinstance(recomputed, Recomputed) or recomputed.agrees is not False:
        return
    if answer is None or key is None:
        return
    if case.working.has_wrong_step:
        return  # the key only inherits that fault
    shared = case.problem.shared.statement if case.problem.shared else ()
    follows = case.support.link is Link.LEADS
    yield case.finding(
        __name__,
        Severity.WARNING,
        Excerpt.whole(answer.printed),
        messages.sentence(
            messages.key_phrase(key) + (" (as in the working)" if follows else ""),
            messages.recomputed_phrase(recomputed),
            messages.options_phrase(recomputed.fitting_options) if case.problem.options else "",
        ),
        printed=key.text,
        expected=f"{plain_number(recomputed.value, 3)} {recomputed.unit}".strip(),
        cause=messages.key_needs_phrase(recomputed),
        correction=None if follows else messages.new_letter(answer, recomputed.fitting_options),
        evidence=tuple(map(Excerpt.whole, (*shared, *case.problem.statement, key.printed))),
    )
