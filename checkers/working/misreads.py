"""Whether a failing step may be the fault of whatever turned the page into text."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from bank.notation.tree import (
    Expr,
    Measured,
    Negated,
    Number,
    Power,
    Product,
    Sum,
    as_literal,
    numbers_in,
    replace_node,
    walk,
)
from bank.source import Line
from checkers.working.compare import holds
from checkers.working.digits import power_of_ten, significant
from checkers.working.legibility import is_raw_ocr
from checkers.working.steps import Step, StepKind

_MAX_NUMBERS = 12
_LOST_POINT = re.compile(r"0[0-9]+")
_FLAT_POWER_OF_TEN = re.compile(r"10([2-9]|[1-3][0-9])")


def may_be_misread(step: Step, line: Line) -> bool:
    numbers = numbers_in(step.left.expr) + numbers_in(step.right.expr)
    if line.confidence is not None and _looks_misread(step, numbers):
        return True
    edits: list[tuple[Expr, Expr]] = [
        (number, _as_decimal(number)) for number in numbers if _has_lone_comma(number, line)
    ]
    if step.kind is StepKind.CONVERSION and step.comparison and step.comparison.with_units:
        return _holds_after(step, edits)
    if step.kind is StepKind.ROOT or len(numbers) > _MAX_NUMBERS:
        return is_raw_ocr(line)
    is_typed = line.span.page is None and "$" in line.text
    lost = _lost_superscripts(step.left.expr, step.right.expr, is_typed=is_typed)
    edits += [(old, new) for old, new in lost if not _is_plainly_whole(old, new, step)]
    if line.confidence is not None:
        edits += _faint_marks(step)
    if is_raw_ocr(line):
        assert step.comparison
        expected = step.comparison.expected.mid
        if not expected or power_of_ten(abs(step.comparison.printed / expected)) is not None:
            return True  # decimal points and exponents are the first to go
        edits += [(number, other) for number in numbers for other in _look_alikes(number)]
    return _holds_after(step, edits)


def _is_plainly_whole(printed: Expr, meant: Expr, step: Step) -> bool:
    """A result has no square in it, and nor has a decimal that the problem already knows."""
    if not (isinstance(printed, Number) and isinstance(meant, Power)):
        return False
    is_known = "." in printed.digits and bool(step.scope.with_digits(significant(printed.digits)))
    return is_known or (step.result is not None and printed is step.result.number)


def _looks_misread(step: Step, numbers: list[Number]) -> bool:
    """Marks that two readers of an image can both get wrong in the same way."""
    if any(_LOST_POINT.fullmatch(number.digits) for number in numbers):
        return True
    factors = [
        factor.digits
        for side in (step.left, step.right)
        for node in walk(side.expr)
        if isinstance(node, Product)
        for factor in node.factors
        if isinstance(factor, Number) and not factor.power
    ]
    if step.kind is StepKind.ROOT and any(map(_FLAT_POWER_OF_TEN.fullmatch, factors)):
        return True
    # An equation that ends in no result has an unknown in it, perhaps an l that was read as 1.
    digits = {number.digits for number in numbers if number.last_place}
    return step.result is None and step.kind is StepKind.ARITHMETIC and "1" in digits


def _holds_after(step: Step, edits: list[tuple[Expr, Expr]]) -> bool:
    left, right = step.left.expr, step.right.expr
    return any(
        holds(replace_node(left, old, new), replace_node(right, old, new), step.scope)
        for old, new in edits
    )


def _has_lone_comma(number: Number, line: Line) -> bool:
    """Whether it is printed like 1,250 in a line that has no decimal point to settle it."""
    printed = f"{number.digits[:-3]},{number.digits[-3:]}"
    return printed in line.text.replace("{,}", ",") and not re.search(r"[0-9]\.[0-9]", line.text)


def _as_decimal(number: Number) -> Number:
    digits = f"{number.digits[:-3]}.{number.digits[-3:]}"
    return replace(
        number, digits=digits, value=number.value / 1000, last_place=number.last_place / 1000
    )


def survives_ocr(step: Step) -> bool:
    """Whether no misreading could have made the fault, as in "225 mm = 0.225 mm"."""
    left, right = as_literal(step.left.expr), step.result
    return not (left and right) or left.unit == right.unit


def _lost_superscripts(*exprs: Expr, is_typed: bool) -> Iterator[tuple[Expr, Expr]]:
    """Exponents that came down to the line: 103 for 10³, 10-3 for 10⁻³, 252 for 25²."""
    for node in (node for expr in exprs for node in walk(expr)):
        if isinstance(node, Number) and len(node.digits) > 1 and not (node.power or is_typed):
            base, exponent = node.digits[:-1], node.digits[-1]
            if _FLAT_POWER_OF_TEN.fullmatch(node.digits):
                yield node, _plain(10.0 ** int(node.digits[2:]))
            elif exponent in "234" and base[-1] != ".":
                yield node, Power(_plain(float(base)), _plain(float(exponent)))
        elif isinstance(node, Sum) and (mended := _negative_power(node)):
            yield node, mended


def _faint_marks(step: Step) -> Iterator[tuple[Expr, Expr]]:
    """A speck taken for a leading point, and a small exponent lost after a bracket."""
    for node in (*walk(step.left.expr), *walk(step.right.expr)):
        if isinstance(node, Number) and node.digits.startswith("."):
            scale = 10.0 ** (len(node.digits) - 1)
            whole = replace(node, digits=node.digits[1:], value=node.value * scale)
            yield node, replace(whole, last_place=node.last_place * scale)
        elif isinstance(node, Sum) and node is not step.left.expr:
            yield from ((node, Power(node, _plain(exponent))) for exponent in (2.0, 3.0))


def _negative_power(total: Sum) -> Expr | None:
    first, second = total.terms[0], total.terms[-1]
    literal = as_literal(second) if isinstance(second, Negated) else None
    if len(total.terms) != 2 or literal is None or not isinstance(first, Product):
        return None
    base = first.factors[-1]
    if not isinstance(base, Number) or base.digits != "10" or literal.number.value > 99:
        return None
    mended: Expr = Product((*first.factors[:-1], _plain(10.0**literal.value)))
    return Measured(mended, literal.unit) if literal.unit else mended


def _look_alikes(number: Number) -> Iterator[Expr]:
    """π, or the number with one digit changed, lost or gained."""
    yield _plain(math.pi)
    text = number.digits
    for index in range(len(text) + 1):
        before, rest = text[:index], text[index:]
        variants = {before + rest[1:]}
        variants |= {before + mark + after for mark in "0123456789." for after in (rest, rest[1:])}
        for variant in sorted(variants):
            if variant.count(".") < 2 and variant.strip("."):
                yield replace(number, value=float(variant) * 10.0**number.power)


def _plain(value: float) -> Number:
    return Number(f"{value:g}", value, 0)
