"""Shorthand that a reader takes as it was meant, though by the rules it says something else.

These readings are tried only once a step has failed, so sound working pays nothing for them.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from bank.notation import Side, parse_expression
from bank.notation.passage import Passage
from bank.notation.tree import Expr
from checkers.working.compare import holds
from checkers.working.steps import Step

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_FUNCTION = r"(?:sin|cos|tan|ln|log)"
_MEANINGS = tuple(
    (re.compile(printed), meant)
    for printed, meant in (
        # An exponent, an argument or a root that runs on without brackets: 8^2/3, ln 9/4, √3²+4².
        (rf"\^([-−]?{_NUMBER}(?:[-−/×*x]{_NUMBER})+)", r"^(\1)"),
        (rf"({_FUNCTION}) ?({_NUMBER}°? ?[/×*] ?{_NUMBER}°?)", r"\1(\2)"),
        (r"√ ?([0-9](?:[^][()]|\([^()]*\))*)", r"√(\1)"),
        # The index of a root or the exponent of ten, fallen to the line: 3√27, 4 × 10-3.
        (rf"(?<![0-9.])([345])√({_NUMBER}|\([^()]*\))", r"(\2)^(1/\1)"),
        (r"([×x*·] ?10)[-−–]([0-9]{1,2})(?![0-9.])", r"\1^-\2"),
        # A share of what stands before it: 250 − 15 %.
        (rf"^(.+?)([-−–+]) ?({_NUMBER}) ?\\?%$", r"(\1)(1 \2 \3/100)"),
        # A mixed number, joined by a hyphen or a stop: 5-1/4, 1.1/2.
        (r"(?<![0-9.])([0-9]+)[-.]([0-9]{1,2}/(?:2|4|8|16|32|64))(?![0-9.])", r"\1 \2"),
        # A guard digit or an uncertainty in brackets: 1.2(5).
        (r"(\.[0-9]+)\(([0-9])\)", r"\1\2"),
        (r"(\.[0-9]+)\([0-9]{1,2}\)", r"\1"),
        # A negative number, squared without its brackets: 3² + -4².
        (rf"\+ ?[-−]({_NUMBER})(?=²|\^\{{?2)", r"+ \1"),
        # A stop for a times sign, after an exponent: 2^3.5.
        (r"(\^[0-9])\.(?=[0-9])", r"\1 × "),
        # A raised decimal point: 12·5.
        (r"(?<=[0-9])·(?=[0-9])", "."),
    )
)


def holds_as_shorthand(step: Step, passage: Passage) -> bool:
    lefts, rights = (list(_readings(side, passage)) for side in (step.left, step.right))
    printed = (step.left.expr, step.right.expr)
    return any(holds(a, b, step.scope) for a in lefts for b in rights if (a, b) != printed)


def _readings(side: Side, passage: Passage) -> Iterator[Expr]:
    yield side.expr
    text = passage.text[side.start : side.end].replace("$", "")
    for pattern, meant in _MEANINGS:
        if (spelt_out := pattern.sub(meant, text)) != text:
            yield parse_expression(f"$${spelt_out}$$" if "\\" in text else spelt_out)
