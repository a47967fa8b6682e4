"""The factors that units dropped in mid-line can explain."""

from __future__ import annotations

import math
from functools import lru_cache

from bank.notation.tree import Expr, Measured, Number, Power, children
from bank.units import Unit
from checkers.units import DIMENSIONLESS, LENGTH, measure
from checkers.working.digits import power_of_ten

THOUSANDS = tuple(10.0 ** (3 * n) for n in sorted(range(-4, 5), key=abs))
# Numbers that convert a unit when they stand bare in an expression.
CONVERSION_NUMBERS = frozenset({12.0, 60.0, 180.0, 360.0, 3600.0, 3.6, 144.0, 25.4})
PERCENT = Unit((("percent", 1),))
_HORSEPOWER = {550.0, 33000.0, 746.0, 735.5}
_MAX_UNITS = 48


@lru_cache(maxsize=4096)
def explained_factors(result: Unit | None, mentioned: frozenset[Unit]) -> tuple[float, ...]:
    """What bare numbers may have to be multiplied by to give a result in this unit."""
    if result == PERCENT:
        return (1.0, 100.0)
    if result is None:
        percent = (100.0, 0.01) if PERCENT in mentioned or not mentioned else ()
        return (*(THOUSANDS if mentioned else (1.0,)), *percent)
    size = measure(result)
    if size.angular and size.dimension == DIMENSIONLESS:
        return (1.0, 1 / size.scale, 1e3, 1e-3)
    odd = {1.0, 1 / size.scale}
    for unit in sorted(mentioned, key=lambda unit: unit.factors)[:_MAX_UNITS]:
        odd |= _conversions(unit, result)
    return tuple(dict.fromkeys(t * f for f in (1.0, *sorted(odd)) for t in THOUSANDS))


def _conversions(unit: Unit, result: Unit) -> set[float]:
    size, target = measure(unit), measure(result)
    names = {name for name, _ in unit.factors}
    found = set()
    if size.dimension == target.dimension and size.dimension != DIMENSIONLESS:
        found.add(size.scale / target.scale)
    if size.dimension == LENGTH and not is_thousands(size.scale):
        step = size.scale if power_of_ten(size.scale) is not None else 12.0
        found |= {step**n for n in (-4, -3, -2, -1, 1, 2, 3, 4)}
        if not any(target.dimension[1:]):  # square feet to acres, cubic feet to gallons
            found.add(size.scale ** target.dimension[0] / target.scale)
    if "bar" in names:
        found |= {1e5, 1e-5}
    if names & {"minute", "hour", "revolutions_per_minute"} and target.dimension[2]:
        found |= {60.0, 1 / 60} | ({3600.0, 1 / 3600} if "hour" in names else set())
    if "horsepower" in names:
        found |= _HORSEPOWER | {1 / factor for factor in _HORSEPOWER}
    return found


def is_thousands(ratio: float, within: float = 1e-6) -> bool:
    exponent = power_of_ten(ratio, within)
    return exponent is not None and exponent % 3 == 0


def converts_by_hand(expr: Expr) -> bool:
    """Whether a bare number in it may be a conversion factor, or a constant that has units."""
    if isinstance(expr, Measured):
        return not isinstance(expr.amount, Number) and converts_by_hand(expr.amount)
    if isinstance(expr, Power):
        return converts_by_hand(expr.base)
    if isinstance(expr, Number):
        tens = expr.value != 1 and expr.value > 0 and math.log10(expr.value).is_integer()
        return tens or expr.value in CONVERSION_NUMBERS or expr.value >= 100
    return any(converts_by_hand(child) for child in children(expr))
