"""The constants that books use without stating them. They can confirm a step, never refute one."""

from __future__ import annotations

from collections.abc import Sequence

from checkers.units import ACCELERATION, Dimension
from checkers.working.evaluate import NotEvaluatedError
from checkers.working.interval import Value, exactly

_THREE_FIGURES = 0.002


def _about(x: float, *dimension: float) -> Value:
    padded: Dimension = (*dimension, 0, 0, 0, 0, 0, 0)[:6]
    return Value(x, x * (1 - _THREE_FIGURES), x * (1 + _THREE_FIGURES), padded)


_CONSTANTS: dict[str, Sequence[Value]] = {
    "g": (Value(9.81, 9.8, 9.81, ACCELERATION), exactly(10.0, ACCELERATION), _about(32.2)),
    "c": (_about(2.998e8, 1, 0, -1),),
    "e": (_about(1.602e-19, 0, 0, 1, 1),),
    "h": (_about(6.626e-34, 2, 1, -1),),
    "ħ": (Value(1.0546e-34, 1.05e-34, 1.055e-34, (2, 1, -1, 0, 0, 0)),),
    "G": (_about(6.674e-11, 3, -1, -2),),
    "R": (_about(8.314, 2, 1, -2, 0, -1, -1), _about(287, 2, 0, -2, 0, -1)),
    "NA": (_about(6.022e23, 0, 0, 0, 0, 0, -1),),
    "kB": (_about(1.3806e-23, 2, 1, -2, 0, -1),),
    "ε0": (_about(8.854e-12, -3, -1, 4, 2),),
    "μ0": (_about(1.2566e-6, 1, 1, -2, -2),),
}


def constant(name: str) -> Sequence[Value]:
    if name not in _CONSTANTS:
        raise unknown(name)
    return _CONSTANTS[name]


def unknown(name: str) -> NotEvaluatedError:
    return NotEvaluatedError(f"{name or 'the left side'} has no known value")
