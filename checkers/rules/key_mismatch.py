"""The published answer is not what the working arrives at.

## What it does

Compares the key with the results of the working, in any unit, and symbolic options by
equivalence. The nearest option is accepted within 5 %, and a whole number may be a size rounded
to the safe side. The finding names the option that fits, and adds what the formula core makes of
the statement.

It is an error if the working ends at another option, or at the quantity asked for, or if the
formula core gets the working's value. Otherwise the working may only stop short, and it is a
warning. If a wrong step has been reported already, the key is not blamed as well.

## Why it matters

Students and marking software trust the key and never read the working.

## Example

    (A) 12 m   (B) 18 m   (C) 24 m   (D) 36 m
    Answer: (B)
    s = 8 × 3 = 24 m
"""

from __future__ import annotations

from collections.abc import Iterator

from bank.findings import Excerpt, Finding, Recomputed, Severity
from bank.notation.tree import Number, Product, Symbol, walk
from checkers.case import Case
from checkers.keys import messages
from checkers.keys.choices import distance
from checkers.keys.support import Link, is_asked_for
from checkers.step_findings import fact_text, shown
from checkers.working.compare import DRIFT
from checkers.working.facts import Fact, is_close

_NEAR = 0.5  # a result further than this from every option is probably another quantity
# What a last step that is too obvious to print does to a number.
_UNPRINTED_FACTORS = (2, 0.5, 4, 0.25, 60, 1 / 60)


def check(case: Case) -> Iterator[Finding]:
    support, answer, working = case.support, case.problem.answer, case.working
    if support.link in (Link.LEADS, Link.UNKNOWN) or answer is None or support.key is None:
        return
    if (severity := _severity(case)) is None:
        return
    if support.final:
        result, place = fact_text(support.final), support.final.at
    else:
        assert support.final_formula
        result = shown(working, support.final_formula)
        place = working.excerpts(support.final_formula)[0]
    letters = tuple(option.letter for option in support.fitting)
    recomputed = case.recomputed
    yield case.finding(
        __name__,
        severity,
        Excerpt.whole(answer.printed),
        messages.sentence(
            messages.key_phrase(support.key),
            f"the working ends at {result}",
            messages.recomputed_phrase(recomputed) if isinstance(recomputed, Recomputed) else "",
            messages.options_phrase(letters) if support.options else "",
        ),
        printed=support.key.text,
        expected=result,
        cause=messages.key_needs_phrase(recomputed),
        correction=messages.new_letter(answer, letters),
        evidence=(place, *(Excerpt.whole(c.printed) for c in (support.key, *support.fitting))),
    )


def _severity(case: Case) -> Severity | None:
    support, final = case.support, case.support.final
    if support.corroborated:
        return Severity.ERROR
    if case.working.has_wrong_step:
        return None
    if final is None or support.key is None or not support.key.amounts:
        return Severity.ERROR if final is None else None
    if not case.working.is_legible(final.position):
        return None
    is_verified = isinstance(case.recomputed, Recomputed) and case.recomputed.agrees
    asked = is_asked_for(final, case.working)
    if support.link is Link.PASSES:
        return Severity.WARNING if asked and not is_verified else None
    if is_verified:
        return Severity.WARNING if support.fitting else None
    if _stops_one_step_short(case, final) and not asked:
        return Severity.WARNING if support.fitting else None
    if support.fitting or (asked and final.checked):
        return Severity.ERROR
    choices = support.options or ((support.key,) if support.key else ())
    apart = [distance(final, choice.amounts[0]) for choice in choices if choice.amounts]
    if not any(share is not None and share < _NEAR for share in apart):
        return None
    return Severity.ERROR if final.checked and not support.options else Severity.WARNING


def _stops_one_step_short(case: Case, final: Fact) -> bool:
    """As when the working finds a radius and the question asks for the diameter."""
    assert case.support.key
    key, value = abs(case.support.key.amounts[0].value.mid), abs(final.value.mid)
    simple = [value * factor for factor in _UNPRINTED_FACTORS]
    if case.support.fitting:
        simple = simple[:2] if final.names and final.names[0][0] in "rRdD" else []
    elif value:
        simple += [1 / value, 1 - value, 100 - value, 100 * (1 - value)]
    simple += [value * coefficient for coefficient in _coefficients(case, final)]
    return any(is_close(key, other, DRIFT) for other in simple)


def _coefficients(case: Case, final: Fact) -> Iterator[float]:
    """The 3 and the 5 of shares that were called 3x and 5x, where the working ends at x."""
    for chain in case.working.solution.chains:
        for node in (node for side in chain.sides for node in walk(side.expr)):
            match node:
                case Product((Number(value=value), Symbol(name))) if name in final.names:
                    yield value
