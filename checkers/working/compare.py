"""Decides whether two sides are equal as far as their print can tell."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from bank.notation.tree import (
    Expr,
    Literal,
    Negated,
    Number,
    Power,
    as_literal,
    numbers_in,
    symbols_in,
    units_in,
    walk,
)
from checkers.units import DIMENSIONLESS, Dimension, measure
from checkers.working import interval, sizes
from checkers.working.digits import last_place, significant
from checkers.working.evaluate import NotEvaluatedError, evaluate
from checkers.working.facts import Scope
from checkers.working.interval import Value, gap
from checkers.working.readers import AS_PRINTED, as_result, reader
from checkers.working.scales import PERCENT, THOUSANDS, converts_by_hand, explained_factors

DRIFT = 0.005  # what rounding in steps that are not shown can add up to
ROUGHLY = 0.05  # what "≈" allows
_LARGEST_SLIP = 0.12  # beyond this, one unit of the last digit is no longer a small matter
# A factor is tried if it brings the sides this near; a usual one, if no other prefix is nearer.
_NEAR, _NEAREST_PREFIX = 1.4, 33
RESCALING_COST = 1.1  # in decades, so that 100 times too small is not called 10 times too large


class Grade(IntEnum):
    AGREES = 0
    DRIFTS = 1  # off by a little: unprinted rounding
    DOUBTFUL = 2  # off by more, though coarse rounding could do it
    WRONG = 3


@dataclass(frozen=True, slots=True)
class Comparison:
    grade: Grade
    expected: Value  # what the right side should be, in its own unit
    printed: float
    with_units: bool  # the sides were compared as quantities, not as bare numbers
    factor: float = 1  # by which dropped units scale the left side
    sign_differs: bool = False
    dimension: Dimension | None = None  # of the left side, where it differs from the right's

    @property
    def holds(self) -> bool:
        return self.grade <= Grade.DRIFTS


class _Match(NamedTuple):
    """One reading of each side, both in the right side's printed unit."""

    left: Value
    right: Value
    with_units: bool
    factor: float = 1


def compare(left: Expr, right: Expr, scope: Scope, *, roughly: bool = False) -> Comparison:
    """Raises ``NotEvaluatedError`` if a side has no value."""
    matches, dimension = _matches(left, right, scope, loose=False)
    if not matches:
        raise NotEvaluatedError("it has no value")
    literal = as_literal(right)
    best, grade = _best(matches, literal, roughly)
    flipped = False
    if grade is Grade.WRONG:
        opposite = [match._replace(left=interval.scaled(match.left, -1)) for match in matches]
        best_opposite, grade_opposite = _best(opposite, literal, roughly)
        if flipped := grade_opposite <= Grade.DRIFTS:
            best = best_opposite._replace(left=interval.scaled(best_opposite.left, -1))
            # A size is often stated without its sign, or given one by convention afterwards.
            is_signed = any(isinstance(node, Negated) for node in walk(left))
            grade = Grade.DOUBTFUL if is_signed and best.right.mid < 0 else Grade.DRIFTS
        elif _meets_loosely(_matches(left, right, scope, loose=True)[0], literal):
            grade = Grade.DOUBTFUL
    return Comparison(
        grade, best.left, best.right.mid, best.with_units, best.factor, flipped, dimension
    )


def holds(left: Expr, right: Expr, scope: Scope) -> bool:
    """Whether the sides can be evaluated and agree to their printed precision."""
    try:
        return compare(left, right, scope).grade is Grade.AGREES
    except (NotEvaluatedError, ArithmeticError):
        return False


def _best(
    matches: Sequence[_Match], literal: Literal | None, roughly: bool
) -> tuple[_Match, Grade]:
    if meeting := [match for match in matches if not gap(match.left, match.right)]:
        best = min(meeting, key=lambda match: abs(match.left.mid - match.right.mid))
        return best, Grade.DOUBTFUL if _hangs_on_hidden_digits(best, literal) else Grade.AGREES
    nearest = min(matches, key=_deviation)
    if roughly and (_is_design_value(nearest, literal) or _deviation(nearest) <= 2 * DRIFT):
        return nearest, Grade.AGREES
    is_near = _deviation(nearest) <= (ROUGHLY if roughly else DRIFT)
    if is_near or _in_last_place(nearest, literal) or _is_next_whole(nearest, literal):
        return nearest, Grade.DRIFTS
    # The prefix that comes nearest is probably the one meant; an odd conversion is a long shot.
    likeliest = [m for m in matches if m.factor in _usual_factors(literal)] or matches
    return min(likeliest, key=_log_distance), Grade.WRONG


def _usual_factors(literal: Literal | None) -> Sequence[float]:
    if literal is None or literal.unit is None:
        return (1,)
    return (1, 100) if literal.unit == PERCENT else THOUSANDS


def _hangs_on_hidden_digits(match: _Match, literal: Literal | None) -> bool:
    """Near-equal terms cancel, so that the printed inputs give something quite else."""
    if literal is None or not literal.value or not literal.number.last_place:
        return False
    error = abs(match.left.mid - match.right.mid)
    return error > max(_LARGEST_SLIP * abs(match.right.mid), 3 * last_place(literal.number))


def _deviation(match: _Match) -> float:
    size = max(abs(match.left.mid), abs(match.right.mid))
    return gap(match.left, interval.exactly(match.right.mid)) / size if size else 0


def _log_distance(match: _Match) -> float:
    if not match.left.mid or not match.right.mid:
        return math.inf
    distance = abs(math.log10(abs(match.left.mid)) - math.log10(abs(match.right.mid)))
    return distance + (match.factor != 1) * RESCALING_COST


def _in_last_place(match: _Match, literal: Literal | None, places: float = 1) -> bool:
    if literal is None or _deviation(match) > _LARGEST_SLIP:
        return False
    distance = gap(match.left, interval.exactly(match.right.mid))
    return distance <= places * last_place(literal.number) * (1 + 1e-9)


def _is_next_whole(match: _Match, literal: Literal | None) -> bool:
    if literal is None or match.factor != 1 or match.left.mid <= 1:
        return False
    return sizes.is_next_whole(literal, match.left.mid)


def _is_design_value(match: _Match, literal: Literal | None) -> bool:
    if literal is None:
        return False
    ratio = match.right.mid / match.left.mid if match.left.mid else 0
    return not match.right.mid or sizes.is_approximation(literal, ratio)  # anything may be "≈ 0"


def _meets_loosely(matches: Sequence[_Match], literal: Literal | None) -> bool:
    digits = literal.number.digits if literal else ""
    is_estimate = digits.isdigit() and len(significant(digits)) == 1  # 72.1 given as 70

    def meets(match: _Match) -> bool:
        if _deviation(match) <= (ROUGHLY if is_estimate else DRIFT):
            return True
        # Exact numbers leave only unprinted steps to be rounded, which cannot do much.
        is_far = match.left.low == match.left.high and _deviation(match) > ROUGHLY
        return _in_last_place(match, literal, places=2) and not is_far

    usual = (*THOUSANDS, *_usual_factors(literal))
    return any(meets(match) for match in matches if match.factor in usual)


def _matches(
    left: Expr, right: Expr, scope: Scope, loose: bool
) -> tuple[list[_Match], Dimension | None]:
    """The readings of the sides, and the left side's dimension if it is not the right's."""
    fresh = _fresh_numbers(left, right, scope)
    left_units, right_units = units_in(left), units_in(right)
    known = [fact for name in symbols_in(left) for fact in scope.named(name)]
    if not left_units and not any(fact.unit for fact in known):
        ends_in_units = right_units and as_literal(right) is None
        in_si = _as_si(left, right, scope, fresh) if ends_in_units else []
        return in_si + _as_bare_numbers(left, right, scope, fresh, loose), None
    is_conversion = as_literal(left) is not None
    strict = is_conversion and all(measure(unit).angular for unit in left_units + right_units)
    physical = reader(scope, with_units=True, loose=loose, strict=strict)
    lefts, rights = evaluate(left, physical), evaluate(right, as_result(physical, fresh))
    matches = list(_in_printed_unit(lefts, rights, right, same_dimension=True))
    is_complete = bool(right_units or symbols_in(right)) and all(fact.unit for fact in known)
    if matches and is_complete and not (converts_by_hand(left) or _hand_converted(right)):
        return matches, None
    dimension = lefts[0].dimension if lefts and rights and not matches else None
    if not is_conversion or not right_units:
        partial = _in_printed_unit(lefts, rights, right, same_dimension=False)
        matches += _scaled(list(partial), THOUSANDS)
    return matches + _as_bare_numbers(left, right, scope, fresh, loose), dimension


def _as_bare_numbers(
    left: Expr, right: Expr, scope: Scope, fresh: frozenset[Number], loose: bool
) -> list[_Match]:
    """The sides with their units ignored, under each factor that dropped units explain."""
    bare = reader(scope, with_units=False, loose=loose)
    lefts, rights = evaluate(left, bare), evaluate(right, as_result(bare, fresh))
    if as_literal(right):
        rights = rights[:1]  # a percentage stays on the scale that it is printed in
    left_units, right_units = units_in(left), units_in(right)
    # A side that carries its units has dropped none but its own.
    mentioned = frozenset(left_units + right_units) if left_units else scope.table.units
    factors = explained_factors(right_units[-1] if right_units else None, mentioned)
    return _scaled([_Match(a, b, with_units=False) for a in lefts for b in rights], factors)


def _hand_converted(right: Expr) -> bool:
    return as_literal(right) is None and converts_by_hand(right)


def _as_si(left: Expr, right: Expr, scope: Scope, fresh: frozenset[Number]) -> list[_Match]:
    physical = reader(scope, with_units=True)
    rights = evaluate(right, as_result(physical, fresh))
    return [_Match(a, b, False) for a in evaluate(left, physical) for b in rights]


def _fresh_numbers(left: Expr, right: Expr, scope: Scope) -> frozenset[Number]:
    """The numbers of the right side that are results of the left, and so rounded or cut."""
    if literal := as_literal(right):
        return frozenset({literal.number})
    if symbols_in(right):
        return frozenset()
    old = {significant(number.digits) for number in numbers_in(left)}
    old |= {fact.digits for name in symbols_in(left) for fact in scope.named(name)}
    exponents = {node.exponent for node in walk(right) if isinstance(node, Power)}
    return frozenset(
        number
        for number in numbers_in(right)
        if significant(number.digits) not in old
        and number not in exponents
        and ("." in number.digits or len(number.digits) > 2)
        and number.last_place
    )


def _in_printed_unit(
    lefts: Sequence[Value], rights: Sequence[Value], right: Expr, same_dimension: bool
) -> Iterator[_Match]:
    """Pairs of SI readings, put back on the scale that the right side is printed in."""
    printed = evaluate(right, AS_PRINTED) if as_literal(right) else ()
    for b in rights:
        scale, shift = 1.0, 0.0
        if printed and (units := units_in(right)):
            size = measure(units[0])
            is_absolute = size.offset and abs(b.mid - printed[0].mid * size.scale) > 1
            shift = size.offset if is_absolute else 0.0
            scale = (b.mid - shift) / printed[0].mid if printed[0].mid else size.scale
        for a in lefts:
            if (a.dimension == b.dimension) == same_dimension and (same_dimension or not shift):
                yield _Match(_unscale(a, scale, shift), _unscale(b, scale, shift), same_dimension)


def _unscale(value: Value, scale: float, shift: float) -> Value:
    shifted = Value(value.mid - shift, value.low - shift, value.high - shift, DIMENSIONLESS)
    return interval.scaled(shifted, 1 / scale) if scale else shifted


def _scaled(matches: Sequence[_Match], factors: Sequence[float]) -> list[_Match]:
    """Each match as it is, and under those factors that bring its sides near each other."""
    near = []
    for match in matches:
        if match.left.mid and match.right.mid:
            needed = abs(match.right.mid / match.left.mid)
            near += [
                match._replace(left=interval.scaled(match.left, factor), factor=factor)
                for factor in factors
                if factor != 1 and _is_worth_trying(factor, needed)
            ]
    return [*matches, *near]


def _is_worth_trying(factor: float, needed: float) -> bool:
    reach = _NEAREST_PREFIX if factor in THOUSANDS or factor == 100 else _NEAR
    return 1 / reach < needed / factor < reach


def within(comparison: Comparison, tolerance: float) -> Comparison:
    """The comparison under a user's own tolerance."""
    error = abs(comparison.expected.mid - comparison.printed)
    close = tolerance and error <= tolerance * abs(comparison.expected.mid)
    return replace(comparison, grade=Grade.AGREES) if close else comparison
