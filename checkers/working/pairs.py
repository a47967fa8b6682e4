"""The second of the two values that a ± gives, as in "4 ± 10 = 14, -6"."""

from __future__ import annotations

import re

from bank.notation import Maths, Side, plain_text
from bank.notation.tree import Expr, Literal, Measured, Negated
from checkers.working.steps import Step

_PLUS_OR_MINUS = re.compile(r"±|\\pm")
_BETWEEN = re.compile(r"(?:,|and|or|&) ?-?")
_AFTER = re.compile(r"(?:\.|;|\(?Ans|$)")  # not a third value, nor the start of an expression


def second_value(step: Step, maths: Maths) -> Side | None:
    text, first = maths.passage.text, step.right
    if step.result is None or not _PLUS_OR_MINUS.search(text, step.left.start, step.left.end):
        return None
    second = next((each for each in maths.literals if each.number.start >= first.end), None)
    if second is None or not second.value:
        return None
    between, after = text[first.end : second.number.start], text[second.end :].partition("\n")[0]
    if "\n" in between or not _BETWEEN.fullmatch(_plain(between)):
        return None
    return _as_side(second) if _AFTER.match(_plain(after)) else None


def _plain(scrap: str) -> str:
    return plain_text(scrap).strip("{}$ ").replace("{", "").replace("}", "")


def _as_side(literal: Literal) -> Side:
    start, end = literal.number.start, literal.end
    expr: Expr = literal.number
    if literal.unit:
        expr = Measured(expr, literal.unit, start=start, end=end)
    if literal.negative:
        expr = Negated(expr, start=start, end=end)
    return Side(expr, start, end, "=")
