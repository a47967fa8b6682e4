"""Relates the numbers of a solution to the data of its question."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations, permutations

from bank.notation.tree import Literal, Number, as_literal, numbers_in, walk
from bank.units import Unit
from checkers.units import DIMENSIONLESS, measure
from checkers.working.copies import is_accounted_for, is_copy_of
from checkers.working.digits import SWAPPED, misprint, power_of_ten, significant
from checkers.working.equivalence import values_at
from checkers.working.facts import Fact, Origin, is_close, same_quantity
from checkers.working.interval import Value, exactly, gap, widened
from checkers.working.readers import in_si
from checkers.working.scales import CONVERSION_NUMBERS
from checkers.working.steps import StepKind, Working
from checkers.working.tracing import operands_of

_GEOMETRY = (math.pi, math.pi / 4, math.sqrt(2), math.sqrt(3))
_GRAVITY = (9.81, 32.2)
_ABSOLUTE_ZERO = (273, 460)
_WATER = (62.4, 1.94, 4.18)  # its weight in lb/ft³, density in slug/ft³, specific heat in kJ/kg·K
_CONSTANTS = (*_GEOMETRY, *_GRAVITY, *_ABSOLUTE_ZERO, *_WATER)
# With mph to ft/s, kg to lb, miles to km, hp to kW and rpm to rad/s, under any prefix.
_CONVERSIONS = (*CONVERSION_NUMBERS, *_CONSTANTS, 1, 2, 22 / 15, 2.205, 1.609, 0.746, math.tau / 60)
_LARGEST_COEFFICIENT = 4
_POWERS_OF_TWO = (8, 16, 32, 64)  # as in πd³/32
_EXACTLY = 1e-6
_ROUNDED = 0.005


def listed_data(working: Working) -> list[Fact]:
    """The values that a solution states before it works anything out."""
    listed: list[Fact] = []
    for fact in working.facts(Origin.STATED, Origin.DERIVED):
        if fact.origin is Origin.DERIVED and not (listed and same_quantity(fact, listed[-1])):
            break
        if fact.origin is Origin.STATED and fact.value.mid and not fact.conditional:
            listed.append(fact)
    return listed


def is_intermediate(number: Number, working: Working) -> bool:
    """Whether it is part of the side before, worked out: the 0.4 of "8/20 × 3 = 0.4 × 3"."""
    for step in working.steps:
        if step.kind is StepKind.ARITHMETIC and step.right.start <= number.start < step.right.end:
            if any(other.value == number.value for other in numbers_in(step.left.expr)):
                return False
            parts = (node for node in walk(step.left.expr) if not as_literal(node))
            values = (value.mid for part in parts for value in values_at(part, {}))
            return any(is_close(abs(value), number.value, _ROUNDED) for value in values)
    return False


def put_in(working: Working) -> Iterator[Fact]:
    """The numbers that go into a computation and come from no line above it."""
    literals = {literal.number.start: literal for literal in working.solution.literals}
    seen: set[str] = set()
    for step in working.steps:
        for number in operands_of(step.left.expr) if step.kind is StepKind.ARITHMETIC else ():
            literal = literals.get(number.start)
            is_new = number.digits not in seen and not is_accounted_for(number, step.scope)
            if literal and is_new and not is_intermediate(number, working):
                at = working.excerpt(number.start, literal.end)
                value = exactly(number.value)
                yield Fact((), value, literal.unit, Origin.STATED, at, number.start, number)
            seen.add(number.digits)


def is_used(datum: Fact, working: Working) -> bool:
    return any(is_form_of(literal, datum) for literal in working.solution.literals)


def has_swapped_datum(working: Working, given: list[Fact]) -> bool:
    """A quick test that spares most problems the search for numbers from nowhere."""
    printed = {significant(literal.number.digits) for literal in working.solution.literals}
    data = {datum.digits for datum in given}
    return any(misprint(a, b) == SWAPPED for a in printed - data for b in data if len(a) == len(b))


def is_worked_in(datum: Fact, given: list[Fact], own: list[Fact]) -> bool:
    """Whether a number of the solution is this datum and another, combined in the head."""
    x = abs(datum.value.mid)
    others = [abs(other.value.mid) for other in given if other is not datum]
    forms = [form for y in others if x and y for form in _combined(x, y) + _combined(y, x)]
    return any(is_close(abs(fact.value.mid), form, _EXACTLY) for fact in own for form in forms)


def _combined(a: float, b: float) -> tuple[float, ...]:
    return a + b, a - b, a * b, a / b, (a + b) / 2


def is_form_of(literal: Literal, datum: Fact) -> bool:
    if literal.unit is None or datum.unit is None:
        return is_copy_of(literal.number, datum)
    size = measure(literal.unit)
    value = abs(literal.value * size.scale)
    return size.dimension == datum.dimension and is_close(value, abs(datum.si), 0.005)


def are_alike(a: Fact, b: Fact) -> bool:
    if a.unit is None or b.unit is None:
        return a.unit == b.unit and bool(set(a.names) & set(b.names))
    return a.dimension == b.dimension and (a.dimension != DIMENSIONLESS or a.unit == b.unit)


def follows_from(fact: Fact, given: list[Fact]) -> bool:
    if any(same_quantity(fact, datum) for datum in given):
        return True
    if fact.unit is None:
        return False
    alike = [v for d in given if d.unit and are_alike(d, fact) for v in _in_si(d.value, d.unit)]
    own = _in_si(widened(fact.value, 0.005 * abs(fact.value.mid)), fact.unit)
    sizes = [value.mid * ratio for value in alike for ratio in (1, -1, 2, 0.5)]
    for a, b in combinations((value.mid for value in alike), 2):
        sizes += [x * r for x in (a + b, abs(a - b)) for r in (1, 0.5)]
        sizes += [max(a, b) + sign * 2 * min(a, b) for sign in (1, -1)]
    return any(not gap(v, v._replace(mid=x, low=x, high=x)) for v in own for x in sizes)


def _in_si(value: Value, unit: Unit) -> list[Value]:
    return [v for v in in_si(value, unit) if v.dimension == measure(unit).dimension]


def is_unexplained(fact: Fact, given: list[Fact]) -> bool:
    """Whether a bare number is no constant, and no conversion or plain combination of the data."""
    x = abs(fact.value.mid)
    is_coefficient = x <= _LARGEST_COEFFICIENT and (2 * x) % 1 == 0
    if (
        is_coefficient
        or x in _POWERS_OF_TWO
        or _is_multiple(x, (*CONVERSION_NUMBERS, *_CONSTANTS, 1))
    ):
        return False
    data = [abs(datum.value.mid) for datum in given if datum.value.mid]
    forms = [d * c**sign for d in data for c in _CONVERSIONS for sign in (1, -1)]
    forms += [
        y for d in data for y in (d * d, d + 273, d + 460, d + 1, d - 1, 100 - d, 100 + d, 1 - d)
    ]
    forms += [y for a, b in permutations(data, 2) for y in _combined(a, b)]
    return not any(
        is_close(x, form * scale, 0.004) for form in forms for scale in (1, 1e3, 1e-3, 0.01)
    )


def _is_multiple(x: float, bases: tuple[float, ...]) -> bool:
    return any(power_of_ten(x / base, 0.003) is not None for base in bases)
