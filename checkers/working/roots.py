"""Tests a stated root against its equation, and finds the true one when it fails."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from bank.notation.tree import (
    Call,
    Expr,
    Literal,
    Measured,
    Negated,
    Number,
    Pi,
    Product,
    Sum,
    Symbol,
    as_literal,
    rewrite,
    symbols_in,
    units_in,
    walk,
)
from bank.units import DEGREE
from checkers.units import measure
from checkers.working import interval
from checkers.working.compare import DRIFT, RESCALING_COST, Comparison, Grade, compare, holds
from checkers.working.digits import rounded_or_cut
from checkers.working.equivalence import constant_ratio, values_at
from checkers.working.evaluate import TRIGONOMETRIC, NotEvaluatedError, evaluate
from checkers.working.facts import Fact, Scope
from checkers.working.interval import Value, exactly
from checkers.working.readers import reader
from checkers.working.scales import THOUSANDS, explained_factors

_STEPS_PER_DECADE = 5
_DECADES = 7
_BISECTIONS = 40


def compare_root(left: Expr, right: Expr, root: Fact, literal: Literal, scope: Scope) -> Comparison:
    """``root`` is the stated value of the one unknown in ``left = right``."""
    left, right = _in_degrees(left, right, root)
    printed = interval.scaled(rounded_or_cut(literal.number), -1 if literal.negative else 1)
    if _satisfies(left, right, replace(root, value=printed), scope):
        return Comparison(Grade.AGREES, printed, literal.value, with_units=False)
    roots = list(_roots(Sum((left, Negated(right))), root, scope))
    if not roots:
        raise NotEvaluatedError("no root was found")
    # Books often work in other units than they state the root in.
    candidates = [x * factor for x in roots for factor in THOUSANDS[:3] if root.unit or factor == 1]
    candidates = [x for x in candidates if x * literal.value > 0] or candidates
    nearest = min(candidates, key=lambda x: _distance(x, literal.value, x not in roots))
    number = Number("0", abs(nearest), 0)
    solved: Expr = Negated(number) if nearest < 0 else number
    stated: Expr = Negated(literal.number) if literal.negative else literal.number
    comparison = compare(solved, stated, Scope(replace(scope.table, units=frozenset()), 0))
    if comparison.factor != 1:
        return Comparison(Grade.WRONG, exactly(nearest), literal.value, with_units=False)
    slack = replace(root, value=interval.widened(printed, 2 * DRIFT * abs(printed.mid)))
    if comparison.grade is Grade.WRONG and _satisfies(left, right, slack, scope, loose=True):
        return replace(comparison, grade=Grade.DOUBTFUL)
    return comparison


def _in_degrees(left: Expr, right: Expr, root: Fact) -> tuple[Expr, Expr]:
    """The sine of a root in degrees is never taken in radians, where it could be anything."""

    def marked(node: Expr) -> Expr:
        if not (isinstance(node, Call) and node.function in TRIGONOMETRIC):
            return node
        is_root = symbols_in(node.argument) == {root.names[0]} and Pi() not in walk(node.argument)
        return replace(node, argument=Measured(node.argument, DEGREE)) if is_root else node

    if root.unit != DEGREE:
        return left, right
    # Where the angle also stands bare, as in θ - sin θ, the equation is in radians.
    outside = rewrite(Sum((left, right)), lambda node: Pi() if isinstance(node, Call) else node)
    if root.names[0] in symbols_in(outside):
        return left, right
    return rewrite(left, marked), rewrite(right, marked)


def _distance(x: float, stated: float, rescaled: bool) -> float:
    if not x or not stated:
        return abs(x - stated)
    return abs(math.log10(abs(x / stated))) + (x * stated < 0) * 0.01 + rescaled * RESCALING_COST


def _satisfies(left: Expr, right: Expr, root: Fact, scope: Scope, loose: bool = False) -> bool:
    residual = Sum((left, Negated(right)))
    trials = [(True, root)]
    factors = (1,) if root.unit == DEGREE else explained_factors(root.unit, scope.table.units)
    trials += [(False, replace(root, value=interval.scaled(root.value, 1 / f))) for f in factors]
    for with_units, trial in trials:
        read = reader(scope.assuming(trial), with_units=with_units, loose=loose)
        if any(_contains_zero(value) for value in evaluate(residual, read)):
            return True
    # The two sides may themselves be in different units.
    if as_literal(left) is not None:
        left, right = right, left
    # Naming the unknown keeps that side's numbers from being taken for rounded results.
    nothing = Product((Number("0", 0, 0), Symbol(root.names[0])))
    return holds(left, Sum((right, nothing)), scope.assuming(root))


def share_a_root(first: Expr, second: Expr, name: str) -> bool | None:
    """Whether two residuals in one unknown vanish together. None if the second has no root."""
    if constant_ratio(first, second) is not None:
        return True

    def values(x: float) -> list[float]:
        return [value.mid for value in values_at(second, {name: x})]

    roots = _sign_changes(values, 0, centre=1.0, decades=_DECADES)
    nearby = [
        x * f * (1 + sign * 2 * DRIFT) for x in roots for f in THOUSANDS[:3] for sign in (1, -1)
    ]
    residuals = [values_at(first, {name: x}) for x in nearby]
    return _changes_sign(residuals) if roots else None


def _changes_sign(residuals: list[Sequence[Value]]) -> bool:
    pairs = zip(residuals[::2], residuals[1::2], strict=True)
    return any(
        min(a.low, b.low) <= 0 <= max(a.high, b.high)
        for above, below in pairs
        for a, b in zip(above, below, strict=False)
    )


def _contains_zero(value: Value) -> bool:
    return value.low <= 0 <= value.high or abs(value.mid) < 1e-12 * (value.high - value.low)


def _roots(residual: Expr, root: Fact, scope: Scope) -> Iterator[float]:
    """Roots near the stated one, in its unit, under each reading of the equation."""
    has_units = root.unit and (units_in(residual) or len(symbols_in(residual)) > 1)
    decades = 1 if root.unit and measure(root.unit).angular else _DECADES
    for with_units in (True, False) if has_units else (False,):

        def values(x: float, with_units: bool = with_units) -> list[float]:
            trial = scope.assuming(replace(root, value=exactly(x)))
            return [v.mid for v in evaluate(residual, reader(trial, with_units=with_units))]

        found = [
            x
            for index in range(min(len(values(root.value.mid or 1)), 6))
            for x in _sign_changes(values, index, abs(root.value.mid) or 1.0, decades)
        ]
        if found:
            yield from found
            return


def _sign_changes(
    values: Callable[[float], list[float]], index: int, centre: float, decades: int
) -> list[float]:
    def at(x: float) -> float:
        readings = values(x)
        return readings[index] if index < len(readings) else math.nan

    reach = _STEPS_PER_DECADE * decades
    sizes = [centre * 10 ** (n / _STEPS_PER_DECADE) for n in range(-reach, reach + 1)]
    grid = [(x, at(x)) for x in [*(-size for size in reversed(sizes)), *sizes]]
    found = [_bisect(at, a, b) for (a, fa), (b, fb) in pairwise(grid) if fa * fb < 0]
    return [x for x in found if x is not None] + [x for x, fx in grid if fx == 0]


def _bisect(at: Callable[[float], float], low: float, high: float) -> float | None:
    at_low = at(low)
    largest = max(abs(at_low), abs(at(high)))
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        if at(middle) * at_low > 0:
            low = middle
        else:
            high = middle
    return low if abs(at(low)) < 1e-6 * largest else None  # otherwise it was a pole
