"""The ways to read an expression's leaves: with units or without, strictly or loosely."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from bank.notation.tree import Number
from bank.units import Unit
from checkers import units
from checkers.units import Measure, measure, measures
from checkers.working import interval
from checkers.working.constants import constant, unknown
from checkers.working.digits import rounded_or_cut, significant
from checkers.working.evaluate import Reader
from checkers.working.facts import Fact, Origin, Scope
from checkers.working.interval import Value, exactly, spanning
from checkers.working.scales import PERCENT

_PI_AS_PRINTED = frozenset({"3.14", "3.141", "3.142", "3.143", "3.1415", "3.1416"})
_ZERO_ROUNDING = 0.2  # in kelvin: books write 273 for 273.15 and 460 for 459.67


def operand(number: Number, scope: Scope, loose: bool) -> tuple[Value]:
    """Data and counts are exact; a carried value may stand for its unrounded self."""
    value = number.value
    if not number.last_place or not value:
        return (exactly(value),)
    if number.digits in _PI_AS_PRINTED:
        return (spanning(value, math.pi * 10.0**number.power, value * 3.14 / math.pi),)
    digits = significant(number.digits)
    sources = scope.with_digits(digits)
    carried = [fact.value for fact in sources if _may_be_carried(number, fact)]
    ends = [end / v.mid * value for v in carried if v.mid for end in (v.low, v.high)]
    is_datum = any(fact.origin is Origin.STATEMENT for fact in sources)
    # The unrounded self of a recomputed result is known, so there is no call to guess at it,
    # unless it is so short that its own inputs may have been shown rounded.
    if len(digits) >= 3 and any(fact.checked and fact.value.mid == value for fact in sources):
        loose = False
    if not is_datum and _may_be_rounded(number, digits, loose):
        place = number.last_place
        ends += [value - place / 2, value + (place if loose else place / 2)]
    return (spanning(value, value, *ends),)


def _may_be_carried(number: Number, fact: Fact) -> bool:
    """A 2 in a formula is not the earlier result 0.2 come back."""
    is_distinctive = len(fact.digits) > 1 or ("." in number.digits and fact.checked)
    return fact.origin is not Origin.STATEMENT and is_distinctive


def _may_be_rounded(number: Number, digits: str, loose: bool) -> bool:
    if "." not in number.digits:
        return loose and len(digits) >= 3
    return len(digits) >= 3 or (loose and len(digits) == 2 and not digits.endswith("5"))


def in_si(value: Value, unit: Unit, strict: bool = False) -> Sequence[Value]:
    """``strict`` holds a revolution to 2π radians; otherwise it may also count as one."""
    return [v for each in measures(unit) for v in _in_measure(value, each, strict)]


def _in_measure(value: Value, size: Measure, strict: bool) -> list[Value]:
    si = interval.scaled(value, size.scale)
    si = si._replace(dimension=units.multiply(value.dimension, size.dimension))
    readings = [si]
    if size.offset:  # a temperature, or a difference of two
        offset = interval.widened(exactly(size.offset, si.dimension), _ZERO_ROUNDING)
        readings.append(interval.add(si, offset))
    if size.turns and not strict:
        readings.append(interval.scaled(si, math.tau**-size.turns))
    return readings


def _unitless(value: Value, _: Unit) -> tuple[Value]:
    return (value,)


def _without_unit(value: Value, unit: Unit) -> Sequence[Value]:
    return (value, interval.scaled(value, 0.01)) if unit == PERCENT else (value,)


def _values_of(fact: Fact) -> list[Value]:
    return [fact.value] if fact.mended is None else [fact.value, fact.mended]


def _symbol_in_si(name: str, scope: Scope) -> Sequence[Value]:
    facts = scope.named(name)
    if not facts:
        return constant(name)
    values: list[Value] = []
    for fact in facts:
        for value in _values_of(fact):
            values += in_si(value, fact.unit) if fact.unit else [value]
            if fact.unit and measure(fact.unit).turns:  # the N of 2πN/60 is in rpm
                values.append(value._replace(dimension=fact.dimension))
    return _merged(values)


def _symbol_as_printed(name: str, scope: Scope) -> Sequence[Value]:
    facts = scope.named(name)
    if not facts:
        return [value._replace(dimension=units.DIMENSIONLESS) for value in constant(name)]
    values: list[Value] = []
    for fact in facts:
        for value in _values_of(fact):
            converted = in_si(value, fact.unit) if fact.unit else []
            values += [value, *(v._replace(dimension=value.dimension) for v in converted)]
    return _merged(values)


def _merged(values: Sequence[Value]) -> list[Value]:
    """One reading for each value, however often and in whatever unit it was stated."""
    merged: dict[tuple[str, units.Dimension], Value] = {}
    for value in reversed(values):
        key = (f"{value.mid:.9e}", value.dimension)
        seen = merged.get(key, value)
        merged[key] = seen._replace(low=min(seen.low, value.low), high=max(seen.high, value.high))
    return list(merged.values())


def reader(scope: Scope, *, with_units: bool, loose: bool = False, strict: bool = False) -> Reader:
    return Reader(
        number=partial(operand, scope=scope, loose=loose),
        symbol=partial(_symbol_in_si if with_units else _symbol_as_printed, scope=scope),
        attach=partial(in_si, strict=strict) if with_units else _without_unit,
        rounds_functions=loose,
    )


def as_result(base: Reader, fresh: frozenset[Number]) -> Reader:
    """The same reader, for a side whose ``fresh`` numbers are results, so rounded or cut."""

    def number(node: Number) -> Sequence[Value]:
        return (rounded_or_cut(node),) if node in fresh else base.number(node)

    return Reader(number, base.symbol, base.attach, base.rounds_functions)


def _no_symbols(name: str) -> Sequence[Value]:
    raise unknown(name)


AS_PRINTED = Reader(lambda number: (exactly(number.value),), _no_symbols, _unitless)
