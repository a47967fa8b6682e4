"""Gives bare numbers back their units, by tracing each to the quantity it was copied from."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from bank.notation.tree import Expr, Literal, Number, Power, numbers_in, replace_node, walk
from checkers.units import ACCELERATION, LENGTH, measure
from checkers.working import interval
from checkers.working.digits import power_of_ten, significant, significant_of
from checkers.working.evaluate import NotEvaluatedError, Reader, evaluate
from checkers.working.facts import Fact, Scope, is_close
from checkers.working.interval import Value, exactly
from checkers.working.readers import AS_PRINTED, in_si
from checkers.working.scales import CONVERSION_NUMBERS, is_thousands

_LENGTH_UNITS = (1.0, 1e-3, 1e-2)  # what a length of unknown origin may be in
_ANGLE_CONVERSIONS = (30, 60, 120, 180, 360, 4500, 6000, 60000, 33000)  # as in 2πN/60
_LARGEST_RATIO = 10  # a larger number of unknown origin probably has a unit
_USUAL_COEFFICIENTS = (0.5, 1, 2, 3, 4, 6, 8, 16, 32, 48, 64)
_GRAVITY = (9.8, 9.81, 10)
_LARGEST_COEFFICIENT = 64
_SAME = 0.02  # the arithmetic has been checked already; this only tells sizes apart


@dataclass(frozen=True, slots=True)
class Traced:
    """The values an expression can have as a quantity, in SI."""

    plain: Sequence[Value]  # each number is a pure number or a quantity in a usual unit
    stretched: Sequence[Value]  # these also allow any power of ten, halves and doubles
    sources: tuple[Fact, ...]


def sources_of(number: Number, scope: Scope) -> list[Fact]:
    """The known quantities that this number is, in their own unit or one a prefix away."""
    return [
        fact
        for fact in scope.with_digits(significant(number.digits))
        if fact.unit and fact.value.mid and _is_usual(number.value, fact)
    ]


def _is_usual(value: float, fact: Fact) -> bool:
    return is_thousands(abs(value / fact.value.mid)) or is_thousands(abs(value / fact.si))


def operands_of(expr: Expr) -> list[Number]:
    """The printed numbers of an expression, without its exponents."""
    nodes = walk(expr)
    exponents = {id(n) for p in nodes if isinstance(p, Power) for n in walk(p.exponent)}
    return [node for node in nodes if isinstance(node, Number) and id(node) not in exponents]


def trace(expr: Expr, scope: Scope) -> Traced | None:
    """None if it cannot be traced, or can be in too many ways."""
    operands = operands_of(expr)
    traced = [number for number in operands if sources_of(number, scope)]
    # The 2 of 377/2π is not the problem's 2 ms, unless all else is traced as well.
    if len(traced) < len(operands) and all(n.value in _USUAL_COEFFICIENTS for n in traced):
        return None
    sources = tuple(fact for number in traced for fact in sources_of(number, scope))
    strangers = {n for n in operands if not _is_coefficient(n) and not sources_of(n, scope)}
    # One number from a figure can only be the length that the dimensions call for.
    length = next(iter(strangers)) if len(strangers) == 1 else None

    by_hand = any(number.value in _ANGLE_CONVERSIONS for number in operands)

    @cache  # each reading of an ambiguous stretch asks again
    def plain(number: Number) -> list[Value]:
        values = _as_pure_number(number) if _may_be_pure(number, scope) else []
        for fact in sources_of(number, scope):
            values += [value for value in _in_si(fact) if value.dimension == fact.dimension]
        if number == length:
            values += [exactly(number.value * size, LENGTH) for size in _LENGTH_UNITS]
        return values

    @cache
    def stretched(number: Number) -> list[Value]:
        values = plain(number) + _as_pure_number(number)
        if number.value in _GRAVITY:
            values.append(exactly(number.value, ACCELERATION))
        for ratio in (1, 2, 0.5):
            related = scope.with_digits(significant_of(number.value * ratio))
            sizes = [v for f in related if f.unit for v in _in_si(f, by_hand)]
            values += [interval.scaled(size, 1 / ratio) for size in sizes]
        return list(dict.fromkeys(values))

    try:
        return Traced(_evaluate(expr, plain), _evaluate(expr, stretched), sources)
    except NotEvaluatedError:
        return None


def stray_power(expr: Expr, result: Literal, scope: Scope) -> tuple[Number, Fact] | None:
    """In working that is otherwise in SI, the one quantity with a power of ten that is not.

    None unless its true size gives the result in SI, and its printed size gives it in no way.
    """
    if result.unit is None or sum(bool(number.power) for number in numbers_in(expr)) < 2:
        return None
    known = {n: facts for n in operands_of(expr) if (facts := sources_of(n, scope))}
    odd = [n for n, facts in known.items() if not any(_is_in_si(n, fact) for fact in facts)]
    if len(odd) != 1 or not odd[0].power:
        return None
    number, fact = odd[0], known[odd[0]][-1]
    is_stated = any(is_close(number.value, abs(f.value.mid), _SAME) for f in known[number])
    if is_stated or len(fact.digits) < 3 or not any(n.power for n in known if n != number):
        return None

    def gives(left: Expr, size: float) -> bool:
        return any(is_close(v.mid, size, _SAME) for v in evaluate(left, AS_PRINTED))

    target = result.value * measure(result.unit).scale
    mended = replace_node(expr, number, replace(number, value=abs(fact.si)))
    return (number, fact) if gives(mended, target) and not gives(expr, result.value) else None


def _is_in_si(number: Number, fact: Fact) -> bool:
    return is_close(number.value, abs(fact.si), _SAME)


def as_quantities(expr: Expr, scope: Scope) -> Sequence[Value]:
    """The expression with every number a known quantity; empty if one of them is not."""
    operands = operands_of(expr)
    # In 6 × 6 one factor may be the known length and the other a ratio.
    if len(set(operands)) < len(operands) or not all(sources_of(n, scope) for n in operands):
        return ()

    def quantity(number: Number) -> list[Value]:
        if not any(number is operand for operand in operands):
            return [exactly(number.value)]
        return [value for fact in sources_of(number, scope) for value in _in_si(fact)]

    try:
        return _evaluate(expr, quantity)
    except NotEvaluatedError:
        return ()


def _evaluate(expr: Expr, number: Callable[[Number], list[Value]]) -> Sequence[Value]:
    return evaluate(expr, Reader(number, lambda _: (), in_si))


def _in_si(fact: Fact, by_hand: bool = False) -> list[Value]:
    assert fact.unit
    size = exactly(abs(fact.value.mid))
    values = list(in_si(size, fact.unit))
    if by_hand and measure(fact.unit).angular:
        values.append(size._replace(dimension=fact.dimension))
    return values


def _may_be_pure(number: Number, scope: Scope) -> bool:
    if _converts(number) or any(not f.unit for f in scope.with_digits(significant(number.digits))):
        return True
    if sources_of(number, scope):
        return number.value in _USUAL_COEFFICIENTS
    return _is_coefficient(number) or number.value < _LARGEST_RATIO


def _converts(number: Number) -> bool:
    return number.value in CONVERSION_NUMBERS or power_of_ten(number.value, 0) not in (None, 0)


def _as_pure_number(number: Number) -> list[Value]:
    values = [exactly(number.value), *([exactly(1.0)] if _converts(number) else [])]
    if number.power and number.last_place:  # in 3 × 10^-3 the power alone may convert
        values.append(exactly(float(number.digits)))
    return values


def _is_coefficient(number: Number) -> bool:
    small = number.value.is_integer() and number.value <= _LARGEST_COEFFICIENT
    return (
        small
        or number.value in _GRAVITY
        or not number.last_place
        or abs(number.value - math.pi) < 0.005
    )
