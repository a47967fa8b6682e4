"""The readings of a run of factors. A slash on one line does not say where its divisor ends."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from bank.notation.tokens import MAX_AMBIGUITY, TooComplexError
from bank.notation.tree import (
    Call,
    Either,
    Expr,
    Measured,
    Number,
    Product,
    Quotient,
    as_literal,
    rewrite,
    symbols_in,
    units_in,
    walk,
)

SIDE_BY_SIDE = " "


class Factor(NamedTuple):
    joiner: str  # what stands before it: "×", "/" or SIDE_BY_SIDE
    expr: Expr


def either(*readings: Expr) -> Expr:
    distinct = tuple(dict.fromkeys(readings))
    first = distinct[0]
    if len(distinct) == 1:
        return first
    # Readings multiply with each level, so a few levels are all that can be afforded.
    nesting = 1 + max((n.nesting for n in walk(first) if isinstance(n, Either)), default=0)
    if nesting > MAX_AMBIGUITY:
        raise TooComplexError
    return Either(distinct, nesting, start=first.start, end=first.end)


def product(factors: Sequence[Expr]) -> Expr:
    if len(factors) == 1:
        return factors[0]
    return Product(tuple(factors), start=_start(factors), end=_end(factors))


def quotient(above: Expr, below: Expr) -> Expr:
    return Quotient(above, below, start=_start((above, below)), end=_end((above, below)))


def join_factors(factors: Sequence[Factor]) -> Expr:
    if all(factor.joiner != "/" for factor in factors):
        return product([factor.expr for factor in factors])
    # a/bc, then (a/b)c, then a/(b × c)
    readings = [_divide(factors, reach) for reach in (SIDE_BY_SIDE, "", SIDE_BY_SIDE + "×")]
    readings.append(_divide([part for factor in factors for part in _unbind(factor)], ""))
    return either(*readings)


def with_shared_unit(expr: Expr) -> Expr:
    """In "300/2 mm" and "3 + 4 m" the one unit, at the end, may belong to the whole."""
    if isinstance(expr, Measured) or as_literal(expr) or len(units_in(expr)) != 1:
        return expr
    last = next(node for node in walk(expr) if isinstance(node, Measured))
    is_argument = any(isinstance(n, Call) and n.end == expr.end for n in walk(expr))
    if last.end != expr.end or last.unit.text == "°" or is_argument or symbols_in(expr):
        return expr
    bare = rewrite(expr, lambda node: node.amount if isinstance(node, Measured) else node)
    return either(Measured(bare, last.unit, start=expr.start, end=expr.end), expr)


def _divide(factors: Sequence[Factor], reach: str) -> Expr:
    """``reach`` holds the joiners over which a divisor extends."""
    above: list[Expr] = []
    below: list[Expr] = []
    dividing = False
    for joiner, expr in factors:
        dividing = joiner == "/" or (dividing and joiner in reach)
        (below if dividing else above).append(expr)
    return quotient(product(above), product(below))


def _unbind(factor: Factor) -> list[Factor]:
    """Frees the power of ten from a divisor, so that 6/2 × 10³ can be 3000."""
    expr = factor.expr
    number = expr.amount if isinstance(expr, Measured) else expr
    if factor.joiner != "/" or not isinstance(number, Number) or number.digits == "1":
        return [factor]
    if not number.power:
        return [factor]
    scale = 10.0**number.power
    mantissa = replace(
        number, value=float(number.digits), last_place=number.last_place / scale, power=0
    )
    tens: Expr = replace(number, digits="1", value=scale, last_place=0)
    if isinstance(expr, Measured):
        tens = replace(expr, amount=tens)
    return [Factor("/", mantissa), Factor("×", tens)]


def _start(parts: Sequence[Expr]) -> int:
    return min(part.start for part in parts)


def _end(parts: Sequence[Expr]) -> int:
    return max(part.end for part in parts)
