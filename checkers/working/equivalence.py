"""Compares symbolic expressions by evaluating them at fixed, unrelated points.

This is far quicker than simplifying, and no input can make it run for long.
"""

from __future__ import annotations

import random
from collections.abc import Mapping, Sequence

from bank.notation.tree import Expr, Number, symbols_in
from checkers.working.digits import rounded_or_cut, significant
from checkers.working.evaluate import NotEvaluatedError, Reader, evaluate
from checkers.working.facts import is_close
from checkers.working.interval import Value, exactly, gap

TRIALS = 3
_SLACK = 0.006  # coefficients such as 0.707 are rounded


def sample_point(names: frozenset[str], trial: int) -> dict[str, float]:
    # Between 0.2 and 0.9, so that roots of 1 - x² and inverse sines have values.
    return {name: random.Random(f"{name}{trial}").uniform(0.2, 0.9) for name in names}


def _coefficient(number: Number) -> tuple[Value]:
    is_rounded = len(significant(number.digits)) >= 2 and number.value not in (0.25, 0.75, 1.5)
    return (
        rounded_or_cut(number) if is_rounded and "." in number.digits else exactly(number.value),
    )


def values_at(expr: Expr, point: Mapping[str, float]) -> Sequence[Value]:
    reader = Reader(_coefficient, lambda name: (exactly(point[name]),), lambda value, _: (value,))
    try:
        return evaluate(expr, reader)
    except (NotEvaluatedError, ArithmeticError):
        return ()


def meet(lefts: Sequence[Value], rights: Sequence[Value]) -> bool:
    return any(not gap(a, b) or is_close(a.mid, b.mid, _SLACK) for a in lefts for b in rights)


def equivalent(a: Expr, b: Expr) -> bool | None:
    """None if they cannot be evaluated."""
    names = symbols_in(a) | symbols_in(b)
    verdicts = []
    for trial in range(TRIALS):
        point = sample_point(names, trial)
        lefts, rights = values_at(a, point), values_at(b, point)
        if lefts and rights:
            verdicts.append(meet(lefts, rights))
    return all(verdicts) if verdicts else None


def constant_ratio(a: Expr, b: Expr) -> float | None:
    """b/a, if that is the same whatever the symbols stand for."""
    names = symbols_in(a) | symbols_in(b)
    ratios = []
    for trial in range(TRIALS):
        point = sample_point(names, trial)
        lefts, rights = values_at(a, point), values_at(b, point)
        if not lefts or not rights or not lefts[0].mid:
            return None
        ratios.append(rights[0].mid / lefts[0].mid)
    return ratios[0] if all(is_close(ratio, ratios[0], 1e-6) for ratio in ratios) else None
