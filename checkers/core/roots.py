"""Every root of a function of one engineering quantity."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

_PER_DECADE = 4
POSITIVE = tuple(1.0137 * 10 ** (k / _PER_DECADE) for k in range(-52, 56))  # off round numbers
SIGNED = (*(-x for x in reversed(POSITIVE)), *POSITIVE)
ACUTE = (*(x for x in POSITIVE if x < 0.02), *(math.pi / 2 * k / 64.001 for k in range(1, 65)))

_HALVINGS = 60
_ZERO = 1e-7  # of a relative residual; a pole also changes sign, but stays far above this
_NEAR_ZERO = 0.9
_FINER = 48
_PROBES = 12
_FLAT = 1e-12


def find_roots(residual: Callable[[float], float], grid: Sequence[float]) -> list[float]:
    """The zeros of ``residual`` over ``grid``; none if it is zero along a stretch of the grid."""
    probes = [y for x in grid[:: len(grid) // _PROBES] if not math.isnan(y := residual(x))]
    if sum(abs(y) < _FLAT for y in probes) > 2:
        return []
    points = [(x, residual(x)) for x in grid]
    if sum(abs(y) < _FLAT for _, y in points) > 2:
        return []
    points = sorted({*points, *_around_dips(residual, points)}, key=lambda point: point[0])
    found: list[float] = []
    for (low, at_low), (high, at_high) in _brackets(residual, points):
        if at_low * at_high <= 0:
            root = _bisect(residual, low, high, at_low)
            is_new = not any(math.isclose(root, other, rel_tol=1e-6) for other in found)
            if is_new and abs(residual(root)) < _ZERO:
                found.append(root)
    return found


def _around_dips(
    residual: Callable[[float], float], points: list[tuple[float, float]]
) -> Iterator[tuple[float, float]]:
    """More points where the residual turns back towards zero: two roots may share a cell."""
    for (start, before), (_, here), (end, after) in zip(
        points, points[1:], points[2:], strict=False
    ):
        depth = abs(here) + _ZERO
        is_dip = depth < _NEAR_ZERO and not (abs(before) <= depth or abs(after) <= depth)
        if is_dip:
            finer = (start + (end - start) * k / _FINER for k in range(1, _FINER))
            yield from ((x, residual(x)) for x in finer)


def _brackets(
    residual: Callable[[float], float], points: list[tuple[float, float]]
) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """Neighbouring points, an undefined one moved to the edge of the function's domain."""
    for first, second in pairwise(points):
        if math.isnan(first[1]) == math.isnan(second[1]):
            yield first, second
            continue
        defined, undefined = (second, first) if math.isnan(first[1]) else (first, second)
        edge, outside = defined, undefined[0]
        for _ in range(_HALVINGS // 2):
            middle = (edge[0] + outside) / 2
            if math.isnan(value := residual(middle)):
                outside = middle
            else:
                edge = (middle, value)
        yield defined, edge


def _bisect(residual: Callable[[float], float], start: float, end: float, at_start: float) -> float:
    for _ in range(_HALVINGS):
        middle = (start + end) / 2
        if residual(middle) * at_start > 0:
            start = middle
        else:
            end = middle
    return (start + end) / 2
