"""Folds a chain of formulas into one, with SymPy. Only ``qbaudit solve`` pays for loading it."""

from __future__ import annotations

from typing import Any

import sympy

from checkers.core import algebra
from checkers.core.chain import State
from checkers.core.display import symbolic

_LONGEST = 160  # characters; a longer formula helps nobody


def folded(state: State, target: str) -> str | None:
    """The target in terms of the inputs. None if a step took a search, or nothing is gained."""
    steps = list(state.used(target))
    if not steps or (len(steps) == 1 and steps[0].name == steps[0].formula.subject):
        return None
    known: dict[str, Any] = {}
    for step in steps:
        isolated = step.formula.isolated[step.name]
        if isolated is None or step.name in step.needs:
            return None
        term = algebra.to_sympy(isolated)
        known[step.name] = term.xreplace(
            {s: known.get(s.name, _symbol(s.name, state)) for s in term.free_symbols}
        )
    result = sympy.powsimp(known[target])
    text = sympy.sstr(result, full_prec=False).replace("**", "^")
    is_closed = not any(symbol.name in known for symbol in result.free_symbols)
    return symbolic(f"{target} = {text}") if is_closed and len(text) <= _LONGEST else None


def _symbol(name: str, state: State) -> Any:
    """Knowing which inputs are positive lets roots of powers cancel."""
    is_positive = state.values.get(name, 1) > 0
    return sympy.Symbol(name, positive=True) if is_positive else sympy.Symbol(name, real=True)
