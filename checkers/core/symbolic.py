"""Answers in symbols: solved at trial values, and written back as a product of powers."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from fractions import Fraction

from checkers.core.display import symbolic
from checkers.core.outcome import Trial
from checkers.core.states import arbitrary, is_same

_NUDGE = 1.01
_LARGEST_ROOT = 12


def trial_symbols(names: Collection[str]) -> list[dict[str, float]]:
    """Two unrelated sets of values, then the first again with each symbol nudged in turn."""
    first, second = ({name: arbitrary(name, trial) for name in names} for trial in range(2))
    return [first, second, *(first | {name: first[name] * _NUDGE} for name in first)]


def closed_form(trials: Sequence[Trial]) -> tuple[float, str]:
    """The answer as a number and what it multiplies, (8, "T/(l·d²)"), or else at one trial."""
    first, second, *nudged = trials
    if all(trial.value * first.value > 0 for trial in trials):
        powers = {
            name: Fraction(math.log(trial.value / first.value, _NUDGE)).limit_denominator(
                _LARGEST_ROOT
            )
            for name, trial in zip(first.symbols, nudged, strict=True)
        }
        one, other = (
            trial.value / math.prod(math.pow(trial.symbols[name], x) for name, x in powers.items())
            for trial in (first, second)
        )
        if is_same(one, other):
            return one, _product(powers)
    return first.value, "at " + ", ".join(f"{name} = {x:.6g}" for name, x in first.symbols.items())


def _product(powers: dict[str, Fraction]) -> str:
    def side(sign: int) -> list[str]:
        sizes = ((name, power * sign) for name, power in powers.items() if power * sign > 0)
        return [n if x == 1 else f"{n}^{x if x.denominator == 1 else f'({x})'}" for n, x in sizes]

    above, below = "*".join(side(1)) or "1", "*".join(side(-1))
    return symbolic(
        f"{above}/({below})" if "*" in below else f"{above}/{below}" if below else above
    )
