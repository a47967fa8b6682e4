"""The units that variables are declared in, and printed amounts converted into them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from bank.units import Factors, Unit, unit_factors
from checkers.core import algebra
from checkers.core.algebra import Apply, Node
from checkers.core.declare import Formula, Variable
from checkers.units import (
    DIMENSIONLESS,
    Dimension,
    Measure,
    describe,
    measure,
    measures,
    multiply,
    power,
)

_ACCELERATION: Dimension = (1, 0, -2, 0, 0, 0)
_PER_SECOND: Dimension = (0, 0, -1, 0, 0, 0)
_BASES = ("m", "kg", "s", "A", "K", "mol")
_NAMED = ("N", "Pa", "N*m", "W", "N/m", "m/s")
_DIFFERENCE = "dK"
_MASSES = frozenset({"kilogram", "gram", "tonne", "pound"})
_FORCES = frozenset({"newton", "kilonewton"})


@dataclass(frozen=True, slots=True)
class Conversion:
    """``x`` as printed is ``(x * scale + offset) * g ** gravity`` in a variable's unit."""

    scale: float
    offset: float = 0.0
    gravity: int = 0  # 1 for a mass that stands for its weight, -1 for the reverse

    def apply(self, value: float, g: float = 9.81) -> float:
        return (value * self.scale + self.offset) * math.pow(g, self.gravity)

    def undo(self, value: float, g: float = 9.81) -> float:
        return (value / math.pow(g, self.gravity) - self.offset) / self.scale


@cache
def declared_unit(text: str) -> Unit:
    """The unit of a declaration: "W/(m^2*K)"."""
    return Unit(_factors(algebra.parse(text), 1) if text else (), text.replace(_DIFFERENCE, "K"))


def _factors(node: Node, exponent: float) -> Factors:
    match node:
        case 1.0:
            return ()
        case str(name) if found := unit_factors("K" if name == _DIFFERENCE else name):
            return tuple((unit, own * exponent) for unit, own in found)
        case Apply("*", (left, right)):
            return _factors(left, exponent) + _factors(right, exponent)
        case Apply("/", (left, right)):
            return _factors(left, exponent) + _factors(right, -exponent)
        case Apply("^", (base, raised)) if not algebra.names(raised):
            return _factors(base, exponent * algebra.evaluate(raised, {}))
    raise algebra.ExpressionError("not a unit")


def conversion(unit: Unit | None, variable: Variable) -> Conversion | None:
    """How an amount in ``unit`` becomes a value of ``variable``; None if it cannot be one."""
    if unit is None or not unit.factors:
        if variable.unit in ("", "rev"):
            return Conversion(1.0)
        return Conversion(variable.bare) if variable.bare else None
    return _conversion(unit, variable.unit)


@cache
def _conversion(unit: Unit, declared: str) -> Conversion | None:
    wanted = measure(declared_unit(declared))
    for printed in measures(unit)[: 1 if _has(unit, _MASSES) else 2]:
        if printed.dimension == wanted.dimension:
            return _same_dimension(printed, wanted, declared)
    printed = measure(unit)
    for gravity, kinds in ((1, _MASSES), (-1, _FORCES)):
        shifted = multiply(printed.dimension, power(_ACCELERATION, gravity))
        if shifted == wanted.dimension and _has(unit, kinds) and not wanted.angular:
            return Conversion(printed.scale, gravity=gravity)
    return None


def _has(unit: Unit, names: frozenset[str]) -> bool:
    return any(name in names and exponent == 1 for name, exponent in unit.factors)


def _same_dimension(printed: Measure, wanted: Measure, declared: str) -> Conversion | None:
    """Angles have no dimension, so they are matched apart: 3 rad/s is not 3 per second."""
    if printed.angular == wanted.angular:
        offset = printed.offset if declared == "K" else 0.0
        if declared == "rev" and not printed.turns:
            return None
        return Conversion(printed.scale / wanted.scale, offset)
    if printed.angular:
        return None
    if wanted.dimension == _PER_SECOND:
        return Conversion(printed.scale * math.tau)
    return Conversion(printed.scale) if wanted.turns < 0 else None  # a feed of "0.2 mm"


def unsound(formula: Formula, variables: Mapping[str, Variable]) -> str | None:
    """What is dimensionally wrong with ``formula``, if anything."""
    units = {name: variable.unit for name, variable in variables.items()}
    known = {name: measure(declared_unit(units[name])).dimension for name in formula.names}
    try:
        dimension_of(Apply("-", formula.sides), known)
    except algebra.ExpressionError as error:
        return str(error)
    return None


def dimension_of(node: Node, known: Mapping[str, Dimension]) -> Dimension:
    if isinstance(node, float):
        return DIMENSIONLESS
    if isinstance(node, str):
        _, unit = algebra.UNIT_CONSTANTS.get(node, (1, ""))
        return known[node] if node in known else measure(declared_unit(unit)).dimension
    parts = [dimension_of(part, known) for part in node.arguments if part != 0.0] or [DIMENSIONLESS]
    first, last = parts[0], parts[-1]
    match node.function:
        case "*" | "/":
            return multiply(first, power(last, 1 if node.function == "*" else -1))
        case "sqrt":
            return power(first, 0.5)
        case "^" if not algebra.names(node.arguments[1]):
            return power(first, algebra.evaluate(node.arguments[1], {}))
        case "+" | "-" | "neg" | "abs" | "min" | "max":
            if other := next((part for part in parts if part != first), None):
                raise algebra.ExpressionError(
                    f"it sets {describe(first)} against {describe(other)}"
                )
            return first
    if any(map(any, parts)):
        raise algebra.ExpressionError(f"{node.function} needs pure numbers")
    return DIMENSIONLESS


def si_unit(dimension: Dimension, angular: bool = False) -> str:
    """A declaration's unit for ``dimension``: its own name if it has a usual one."""
    usual = (name for name in _NAMED if measure(declared_unit(name)).dimension == dimension)
    powers = (
        f"{base}^{x:g}" if x != 1 else base for base, x in zip(_BASES, dimension, strict=True) if x
    )
    plain = next(usual, "*".join(powers))
    if not angular:
        return plain
    return "rad/s" if dimension == _PER_SECOND else f"{plain}*rad".removeprefix("*")
