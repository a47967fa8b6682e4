"""The size and dimension of a unit, from Pint."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from bank.units import Factors, Unit

if TYPE_CHECKING:
    import pint

Dimension = tuple[float, ...]  # exponents of the base dimensions, in the order below
_BASES = ("[length]", "[mass]", "[time]", "[current]", "[temperature]", "[substance]")
DIMENSIONLESS: Dimension = (0,) * len(_BASES)
LENGTH: Dimension = (1, 0, 0, 0, 0, 0)
ACCELERATION: Dimension = (1, 0, -2, 0, 0, 0)
FREQUENCY: Dimension = (0, 0, -1, 0, 0, 0)
PRESSURE: Dimension = (-1, 1, -2, 0, 0, 0)

_DEFINITIONS = (
    "thousand = 1e3",
    "lakh = 1e5",
    "million = 1e6",
    "crore = 1e7",
    "billion = 1e9",
)
# Loading Pint takes as long as checking a small file, so the units of most files are listed here,
# as (scale, exponents...). A test holds them to Pint's values.
PREFIXES = {
    "": 1, "tera": 1e12, "giga": 1e9, "mega": 1e6, "kilo": 1e3, "centi": 1e-2, "milli": 1e-3,
    "micro": 1e-6, "nano": 1e-9, "pico": 1e-12, "femto": 1e-15,
}  # fmt: skip
EVERYDAY: dict[str, tuple[float, ...]] = {
    "meter": (1, 1),
    "gram": (1e-3, 0, 1),
    "second": (1, 0, 0, 1),
    "minute": (60, 0, 0, 1),
    "hour": (3600, 0, 0, 1),
    "kelvin": (1, 0, 0, 0, 0, 1),
    "newton": (1, 1, 1, -2),
    "force_kilogram": (9.80665, 1, 1, -2),
    "pascal": (1, -1, 1, -2),
    "joule": (1, 2, 1, -2),
    "watt": (1, 2, 1, -3),
    "hertz": (1, 0, 0, -1),
    "ampere": (1, 0, 0, 0, 1),
    "coulomb": (1, 0, 0, 1, 1),
    "volt": (1, 2, 1, -3, -1),
    "ohm": (1, 2, 1, -3, -2),
    "inch": (0.0254, 1),
    "foot": (0.3048, 1),
    "pound": (0.45359237, 0, 1),
    "force_pound": (4.4482216152605, 1, 1, -2),
    "psi": (6894.757293168361, -1, 1, -2),
    "radian": (1,),
    "degree": (math.pi / 180,),
    "revolution": (math.tau,),
    "revolutions_per_minute": (math.tau / 60, 0, 0, -1),
    "revolutions_per_second": (math.tau, 0, 0, -1),
    "count": (1,),
    "percent": (0.01,),
    "million": (1e6,),
}
_TURNS = frozenset({"revolution", "revolutions_per_minute", "revolutions_per_second"})
_ANGLES = _TURNS | {"radian", "degree"}
# Books write "lb" for a mass, and older ones "kg" for a force. Two units differ by country.
_TWINS = {
    "force_pound": "pound",
    "kilogram": "force_kilogram",
    "tonne": "force_metric_ton",
    "horsepower": "metric_horsepower",
    "gallon": "imperial_gallon",
}


@dataclass(frozen=True, slots=True)
class Measure:
    """``x`` of this unit is ``x * scale + offset`` in SI, with angles in radians."""

    scale: float
    dimension: Dimension
    offset: float = 0  # for °C and °F standing alone; a difference takes none
    turns: float = 0  # the exponent of revolutions in it
    angular: bool = False


@cache
def registry() -> pint.UnitRegistry[Any]:
    import pint

    units: pint.UnitRegistry[Any] = pint.UnitRegistry()
    for definition in _DEFINITIONS:
        units.define(definition)
    return units


@cache
def _measure_name(name: str) -> Measure:
    if name == "degC":
        return Measure(1, _measure_name("kelvin").dimension, offset=273.15)
    for prefix, factor in PREFIXES.items():
        if name.startswith(prefix) and (everyday := EVERYDAY.get(name.removeprefix(prefix))):
            scale, *exponents = everyday
            return Measure(factor * scale, (*exponents, *DIMENSIONLESS[len(exponents) :]))
    return measure_with_pint(name)


def measure_with_pint(name: str) -> Measure:
    quantity = registry().Quantity
    zero, one = (quantity(x, name).to_base_units() for x in (0.0, 1.0))
    dimension = tuple(float(one.dimensionality[base].real) for base in _BASES)
    return Measure(one.magnitude - zero.magnitude, dimension, zero.magnitude)


@cache
def _measure_factors(factors: Factors) -> Measure:
    scale, dimension = 1.0, DIMENSIONLESS
    for name, exponent in factors:
        part = _measure_name(name)
        scale *= math.pow(part.scale, exponent)
        dimension = multiply(dimension, power(part.dimension, exponent))
    alone = len(factors) == 1 and factors[0][1] == 1
    return Measure(
        scale,
        dimension,
        offset=_measure_name(factors[0][0]).offset if alone else 0,
        turns=sum(exponent for name, exponent in factors if name in _TURNS),
        angular=any(name in _ANGLES for name, _ in factors),
    )


def measure(unit: Unit) -> Measure:
    return _measure_factors(unit.factors)


@cache
def measures(unit: Unit) -> tuple[Measure, ...]:
    """The usual meaning of a unit, then its other meaning if it has one."""
    twin = tuple((_TWINS.get(name, name), exponent) for name, exponent in unit.factors)
    return tuple(_measure_factors(factors) for factors in dict.fromkeys((unit.factors, twin)))


def multiply(a: Dimension, b: Dimension) -> Dimension:
    if b is DIMENSIONLESS:
        return a
    return b if a is DIMENSIONLESS else tuple(x + y for x, y in zip(a, b, strict=True))


def power(dimension: Dimension, exponent: float) -> Dimension:
    if dimension is DIMENSIONLESS:
        return dimension
    return tuple(round(x * exponent, 6) for x in dimension)


def describe(dimension: Dimension) -> str:
    """A dimension in SI base units: "m^2·kg/s^2"."""
    parts = list(zip(("m", "kg", "s", "A", "K", "mol"), dimension, strict=True))

    def product(sign: int) -> str:
        return "·".join(
            name if x * sign == 1 else f"{name}^{x * sign:g}" for name, x in parts if x * sign > 0
        )

    above, below = product(1), product(-1)
    return f"{above or 1}/{below}" if below else above or "a pure number"
