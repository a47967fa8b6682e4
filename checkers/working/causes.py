"""Looks for the smallest edit that mends a failing step."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import pairwise

from bank.notation.tree import (
    Call,
    Expr,
    Measured,
    Negated,
    Number,
    Power,
    Product,
    Sum,
    numbers_in,
    replace_node,
    rewrite,
    walk,
)
from checkers.units import LENGTH
from checkers.working import digits
from checkers.working.compare import Grade, compare
from checkers.working.copies import miscopies
from checkers.working.digits import digits_like, plain_number, significant, significant_of
from checkers.working.evaluate import TRIGONOMETRIC, NotEvaluatedError
from checkers.working.steps import Step, StepKind

_MAX_OPERANDS = 14
_TELLING_FIGURES = 3  # with fewer in the result, some edit would fit by chance


class Slip(Enum):
    RESULT = auto()  # the result is misprinted
    OPERAND = auto()  # a number on the left is misprinted
    METHOD = auto()  # something else was computed than is printed
    ANGLE_MODE = auto()
    LOGARITHM = auto()


@dataclass(frozen=True, slots=True)
class Cause:
    slip: Slip
    text: str
    operand: Number | None = None  # for Slip.OPERAND: this number ...
    replacement: str = ""  # ... should have these digits


def find_cause(step: Step) -> Cause | None:
    assert step.comparison
    if step.comparison.sign_differs:
        return Cause(Slip.RESULT, "the sign is reversed")
    if step.kind is StepKind.ROOT:
        return _result_slip(step)
    return (
        next((cause for cause, expr in _calculator_slips(step) if _mends(step, expr)), None)
        or _miscopied_operand(step)
        or _result_slip(step)
        or _left_side_slip(step)
    )


def _mends(step: Step, left: Expr) -> bool:
    if left == step.left.expr:
        return False
    try:
        comparison = compare(left, step.right.expr, step.scope)
    except (NotEvaluatedError, ArithmeticError):
        return False
    assert step.comparison
    return comparison.grade is Grade.AGREES and comparison.factor in (1, step.comparison.factor)


def _miscopied_operand(step: Step) -> Cause | None:
    """The result is right for a known value, which was copied wrongly into the left side."""
    for copy in miscopies(step.left.expr, step.scope.recent(), step.scope):
        old, text = copy.number, digits_like(copy.meant, copy.number, len(copy.fact.digits))
        if _mends(step, replace_node(step.left.expr, old, replace(old, value=copy.meant))):
            return Cause(Slip.OPERAND, f"{old.digits} is a misprint for {text}", old, text)
    return None


def _result_slip(step: Step) -> Cause | None:
    result, comparison = step.result, step.comparison
    if result is None or comparison is None or not comparison.expected.mid:
        return None
    expected = comparison.expected
    place = digits.last_place(result.number) / (result.number.value or 1)
    exponent = digits.power_of_ten(abs(result.value / expected.mid), min(max(place, 0.006), 0.05))
    if exponent:
        size = "large" if exponent > 0 else "small"
        return Cause(
            Slip.RESULT, f"the result is {plain_number(10.0 ** abs(exponent))} times too {size}"
        )
    printed = result.number.digits.replace(".", "").lstrip("0")
    cut = abs(expected.mid) - result.number.last_place / 2
    for value in (expected.mid, cut):
        meant = digits_like(value, result.number, least=1).replace(".", "").lstrip("0")
        slip = digits.misprint(printed, meant)
        if slip == digits.SWAPPED or (
            slip and len(printed) > _TELLING_FIGURES and not _is_last(printed, meant)
        ):
            return Cause(Slip.RESULT, f"{slip} in the result")
    return None


def _is_last(printed: str, meant: str) -> bool:
    return printed[:-1] == meant[:-1]


def _calculator_slips(step: Step) -> Iterator[tuple[Cause, Expr]]:
    def calls(change: Callable[[Call], Expr]) -> Expr:
        return rewrite(
            step.left.expr, lambda node: change(node) if isinstance(node, Call) else node
        )

    if not any(isinstance(node, Call) for node in walk(step.left.expr)):
        return
    for factor, text in (
        (180 / math.pi, "the angle is in degrees, but was evaluated as radians"),
        (math.pi / 180, "the angle is in radians, but was evaluated as degrees"),
    ):

        def rescale(call: Call, factor: float = factor) -> Expr:
            scaled = Product((call.argument, Number("0", factor, 0)))
            return replace(call, argument=scaled) if call.function in TRIGONOMETRIC else call

        is_degrees = any(
            isinstance(node, Measured) and node.unit.factors[0][0] == "degree"
            for node in walk(step.left.expr)
        ) or any(fact.unit and fact.unit.factors[0][0] == "degree" for fact in step.inputs)
        if is_degrees == (factor > 1):
            yield Cause(Slip.ANGLE_MODE, text), calls(rescale)
    for printed, used, text in (
        ("ln", "log10", "the base-10 logarithm was taken where the natural one is printed"),
        ("log10", "ln", "the natural logarithm was taken where base 10 is printed"),
    ):

        def rebase(call: Call, printed: str = printed, used: str = used) -> Expr:
            return replace(call, function=used) if call.function == printed else call

        yield Cause(Slip.LOGARITHM, text), calls(rebase)


def _left_side_slip(step: Step) -> Cause | None:
    result = step.result
    operands = [number for number in numbers_in(step.left.expr) if number.last_place]
    if result is None or len(operands) > _MAX_OPERANDS:
        return None
    telling = len(significant(result.number.digits)) >= _TELLING_FIGURES
    edits = [*_method_edits(step), *(_operand_edits(step, operands) if telling else ())]
    return next((cause for cause, expr in edits if _mends(step, expr)), None)


def _method_edits(step: Step) -> Iterator[tuple[Cause, Expr]]:
    left = step.left.expr
    for node in walk(left):
        if isinstance(node, Power) and isinstance(node.exponent, Number):
            text = f"the exponent {node.exponent.digits} was left out of the computation"
            yield Cause(Slip.METHOD, text), replace_node(left, node, node.base)
        elif isinstance(node, Call) and node.function == "sqrt":
            yield (
                Cause(Slip.METHOD, "the root was not taken"),
                replace_node(left, node, node.argument),
            )
        elif isinstance(node, Sum):
            for term in node.terms[1:]:
                flipped = replace_node(left, term, Negated(term))
                yield Cause(Slip.METHOD, "a term was taken with the opposite sign"), flipped


def _operand_edits(step: Step, operands: list[Number]) -> Iterator[tuple[Cause, Expr]]:
    def edit(old: Number, text: str) -> Expr:
        new = replace(old, digits=text, value=float(text) * 10.0**old.power)
        return replace_node(step.left.expr, old, new)

    for old in operands:
        for text in _transpositions(old.digits):
            cause = f"{old.digits} is a misprint for {text}"
            yield Cause(Slip.OPERAND, cause, old, text), edit(old, text)
    for old in operands:
        if old.value != 1:
            dropped = replace_node(step.left.expr, old, Number("1", 1, 0))
            yield Cause(Slip.METHOD, f"the factor {old.digits} was left out"), dropped
    for old in operands:
        sizes = (significant_of(old.value * ratio) for ratio in (1, 2, 0.5))
        if any(f.dimension == LENGTH for size in sizes for f in step.scope.with_digits(size)):
            for ratio in (0.5, 2):
                text = plain_number(float(old.digits) * ratio, 6)
                cause = (
                    f"{text} was used for {old.digits}, as when radius and diameter are mixed up"
                )
                yield Cause(Slip.METHOD, cause), edit(old, text)
    for old in operands:
        kinds = {fact.dimension for fact in step.scope.with_digits(significant(old.digits))}
        for fact in step.scope.recent(_MAX_OPERANDS):
            if fact.number and fact.dimension in kinds:
                text = fact.number.digits
                cause = f"the result follows from the earlier value {text} in place of {old.digits}"
                yield Cause(Slip.METHOD, cause), edit(old, text)


def _transpositions(text: str) -> Iterator[str]:
    places = [index for index, character in enumerate(text) if character != "."]
    for first, second in pairwise(places):
        characters = list(text)
        characters[first], characters[second] = text[second], text[first]
        if text[first] != text[second] and (characters[0] != "0" or text[0] == "0"):
            yield "".join(characters)
