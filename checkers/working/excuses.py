"""Why two sides that differ may be no claim that they are equal."""

from __future__ import annotations

from bank.notation.passage import Passage
from bank.notation.tree import (
    Literal,
    Pi,
    as_literal,
    numbers_in,
    symbols_in,
    units_in,
)
from checkers.working import wording
from checkers.working.digits import significant
from checkers.working.steps import Step
from checkers.working.symbol_doubts import SYMBOLS_MAY_DIFFER


def excuse_for(step: Step, opens: bool, passage: Passage) -> str | None:
    """Why two sides that differ may not be a claim that they are equal."""
    left, right = step.left, step.right
    if wording.ends_in_words(right) or (opens and wording.starts_in_words(left)):
        return "part of it is in words"
    if opens and symbols_in(left.expr):
        return SYMBOLS_MAY_DIFFER
    if opens and left.expr == Pi():
        return "π may name a quantity here"
    if _may_be_a_symbol(step):
        return "a letter in it may be a unit or a symbol"
    if opens and not left.lead and _continues(step, passage):
        return "it may continue the expression before it"
    if _runs_on(step):
        return "its equals sign runs on to a further operation"
    converts = as_literal(left.expr) or any(unit.text != "°" for unit in units_in(left.expr))
    if right.tail and converts and not units_in(right.expr):
        return f'"{right.tail.split()[0]}" may be a unit that is not known'
    literal = as_literal(left.expr)
    return _conversion_excuse(step, literal, opens) if literal else None


def _may_be_a_symbol(step: Step) -> bool:
    left, right = step.left.expr, step.right.expr
    inside = [unit for expr in (left, right) if not as_literal(expr) for unit in units_in(expr)]
    is_borne_out = step.comparison and step.comparison.with_units
    ends_measured = step.result and step.result.unit
    has_letters = any(len(unit.text) == 1 and unit.text.isalpha() for unit in inside)
    if has_letters and not (is_borne_out or ends_measured):
        return True
    if not is_borne_out and any(not unit.sure for unit in units_in(left)):
        return True
    return any(not unit.sure for unit in inside) or any(
        not unit.sure and unit.text in symbols_in(left) for unit in units_in(right)
    )


def _continues(step: Step, passage: Passage) -> bool:
    """Whether it follows an unfinished expression, in the next cell or with a leading sign."""
    recent = step.scope.recent(1)
    if not recent or recent[0].position < 0 or recent[0].number is not None:
        return False
    same_line = passage.line_index(recent[0].position) == passage.line_index(step.left.start)
    first_sign = passage.text[max(step.left.start - 2, 0) : step.left.start + 1]
    return same_line or any(sign in first_sign for sign in "+-−")


def _runs_on(step: Step) -> bool:
    """As in "2 × 3 = 6 + 4 = 10", or "= 0.5 rad = 0.5 × 180/π"."""
    if step.result is not None or symbols_in(step.left.expr):
        return False
    assert step.comparison
    value = abs(step.comparison.expected.mid / step.comparison.factor)
    literal = as_literal(step.left.expr)
    value = literal.number.value if literal else value
    return any(abs(n.value - value) <= 0.01 * value for n in numbers_in(step.right.expr))


def _conversion_excuse(step: Step, left: Literal, opens: bool) -> str | None:
    right = step.result
    assert step.comparison
    if right is None:
        is_label = step.left.lead or (left.unit is None and left.number.value < 10)
        return "it may be a label" if opens and is_label else None
    both_measured = left.unit is not None and right.unit is not None
    if both_measured and step.comparison.dimension is not None:
        return "it equates different kinds of quantity"
    same_digits = significant(left.number.digits) == significant(right.number.digits)
    if step.right.relation == "or":
        is_conversion = both_measured and same_digits and left.unit != right.unit
        return None if is_conversion else "it gives an alternative"
    is_scale = left.number.value == 1 or (not same_digits and (step.left.lead or not both_measured))
    return "it may be a scale or a label" if opens and is_scale else None
