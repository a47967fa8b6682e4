"""Printed numbers are intervals. This is their arithmetic."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from checkers import units
from checkers.units import DIMENSIONLESS, Dimension

_FLOAT_NOISE = 1e-9


class UndefinedError(ArithmeticError):
    """The operation has no value: unlike dimensions added, a root of a negative, 1/0."""


class Value(NamedTuple):
    mid: float  # with every number taken as printed
    low: float
    high: float
    dimension: Dimension = DIMENSIONLESS


def exactly(x: float, dimension: Dimension = DIMENSIONLESS) -> Value:
    return Value(x, x, x, dimension)


def spanning(mid: float, *others: float, dimension: Dimension = DIMENSIONLESS) -> Value:
    low, high = min(mid, *others), max(mid, *others)
    if not (math.isfinite(low) and math.isfinite(high)):
        raise UndefinedError
    return Value(mid, low, high, dimension)


def widened(a: Value, margin: float) -> Value:
    return Value(a.mid, a.low - margin, a.high + margin, a.dimension)


def scaled(a: Value, factor: float) -> Value:
    return spanning(a.mid * factor, a.low * factor, a.high * factor, dimension=a.dimension)


def add(a: Value, b: Value) -> Value:
    if a.dimension != b.dimension and a.mid and b.mid:
        raise UndefinedError
    return Value(a.mid + b.mid, a.low + b.low, a.high + b.high, (a if a.mid else b).dimension)


def multiply(a: Value, b: Value) -> Value:
    corners = (a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high)
    return spanning(a.mid * b.mid, *corners, dimension=units.multiply(a.dimension, b.dimension))


def divide(a: Value, b: Value) -> Value:
    if b.low <= 0 <= b.high:
        raise UndefinedError
    return multiply(a, Value(1 / b.mid, 1 / b.high, 1 / b.low, units.power(b.dimension, -1)))


def power(base: Value, exponent: Value) -> Value:
    if exponent.dimension != DIMENSIONLESS:
        raise UndefinedError
    whole = exponent.mid % 1 == 0
    exponents = (exponent.mid,) if whole and base.low < 0 else (exponent.low, exponent.high)
    bases = [base.low if whole else max(base.low, 0.0), base.high]
    if base.low < 0 < base.high:
        bases.append(0.0)
    corners = [math.pow(b, e) for b in bases for e in exponents]
    dimension = units.power(base.dimension, exponent.mid)
    return spanning(math.pow(base.mid, exponent.mid), *corners, dimension=dimension)


def mapped(function: Callable[[float], float], a: Value) -> Value:
    """The intervals here are narrow, so the ends and the middle bound the image well enough."""
    if a.dimension != DIMENSIONLESS:
        raise UndefinedError
    middle = function(a.mid)
    return spanning(middle, *(_or_else(function, end, middle) for end in (a.low, a.high)))


def _or_else(function: Callable[[float], float], x: float, fallback: float) -> float:
    try:
        return function(x)
    except ValueError:  # an end just outside the domain, as for asin(1.00)
        return fallback


def gap(a: Value, b: Value) -> float:
    """The distance between two intervals; 0 where they meet."""
    distance = max(a.low - b.high, b.low - a.high, 0.0)
    return 0.0 if distance <= _FLOAT_NOISE * max(abs(a.mid), abs(b.mid)) else distance
