"""What a wrong symbolic step should have come to, from SymPy.

Only small rational expressions are handed over, so that simplifying cannot run long.
"""

from __future__ import annotations

from typing import Any

from bank.notation import tree
from bank.notation.tree import Expr

_MAX_NODES = 40
_MAX_DEGREE = 12  # of all its exponents multiplied together
_MAX_POWER_OF_TEN = 20


def simplified(expr: Expr, *, as_sum: bool) -> str | None:
    """The expression multiplied out, or else as one product. None if it is not of that kind."""
    if not _is_small(expr):
        return None
    import sympy  # slow to load, and needed only once there is a finding

    term = _to_sympy(expr)
    result = sympy.expand(term) if as_sum else sympy.factor(term)
    if any("." in number.digits for number in tree.numbers_in(expr)):
        result = sympy.nfloat(result, 5)
    return str(sympy.sstr(result, full_prec=False)).replace("**", "^").replace("*", "·")


def _is_small(expr: Expr) -> bool:
    nodes = tree.walk(expr)
    degree = 1.0
    for node in nodes:
        if isinstance(node, tree.Call | tree.Opaque | tree.Measured | tree.Either):
            return False
        if isinstance(node, tree.Number) and abs(node.power) > _MAX_POWER_OF_TEN:
            return False
        if isinstance(node, tree.Power):
            if not (isinstance(node.exponent, tree.Number) and node.exponent.digits.isdigit()):
                return False
            degree *= max(node.exponent.value, 1)
    return len(nodes) <= _MAX_NODES and degree <= _MAX_DEGREE


def _to_sympy(expr: Expr) -> Any:
    import sympy

    parts = [_to_sympy(part) for part in tree.children(expr)]
    match expr:
        case tree.Number():
            return sympy.Rational(f"0{expr.digits}") * sympy.Integer(10) ** expr.power
        case tree.Symbol(name):
            return sympy.Symbol(name)
        case tree.Negated():
            return -parts[0]
        case tree.Sum():
            return sympy.Add(*parts)
        case tree.Product():
            return sympy.Mul(*parts)
        case tree.Quotient():
            return parts[0] / parts[1]
        case tree.Power():
            return parts[0] ** parts[1]
    return sympy.pi
