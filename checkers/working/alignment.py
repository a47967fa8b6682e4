"""Lines a formula up with the numbers put into it, where the two have the same shape."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bank.notation.tree import (
    Call,
    Either,
    Expr,
    Measured,
    Negated,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
)


@dataclass(frozen=True, slots=True)
class Slot:
    """Symbols and the numbers that stand for them, in any order, since factors commute."""

    names: tuple[str, ...]
    numbers: tuple[Number, ...]


class _OtherShapeError(ValueError):
    pass


def align(formula: Expr, numbers: Expr) -> list[Slot]:
    """Empty if the shapes differ."""
    try:
        return [slot for slot in _slots(formula, numbers) if slot.names]
    except _OtherShapeError:
        return []


def _slots(formula: Expr, numbers: Expr) -> Iterator[Slot]:
    formula, numbers = _bare(formula), _bare(numbers)
    match formula, numbers:
        case Symbol(name), Number() as number:
            yield Slot((name,), (number,))
        case Number() | Pi(), Number() | Pi():
            return
        case Product(), Product():
            yield from _factor_slots(_factors(formula), _factors(numbers))
        case Sum(ours), Sum(theirs) if len(ours) == len(theirs):
            subtracts = any(isinstance(term, Negated) for term in ours)
            yield from _in_order(ours, theirs) if subtracts else _pooled(ours, theirs)
        case (Quotient(), Quotient()) | (Power(), Power()) | (Call(), Call()):
            yield from _in_order(children(formula), children(numbers))
        case _:
            raise _OtherShapeError


def _bare(expr: Expr) -> Expr:
    while isinstance(expr, Negated | Measured | Either):
        (expr,) = children(expr)
    return expr


def _factors(expr: Expr) -> list[Expr]:
    expr = _bare(expr)
    if not isinstance(expr, Product):
        return [expr]
    return [factor for part in expr.factors for factor in _factors(part)]


def _factor_slots(ours: list[Expr], theirs: list[Expr]) -> Iterator[Slot]:
    def compound(factors: list[Expr]) -> list[Expr]:
        return [factor for factor in factors if not isinstance(factor, Symbol | Number | Pi)]

    if len(ours) != len(theirs) or len(compound(ours)) != len(compound(theirs)):
        raise _OtherShapeError
    names = tuple(factor.name for factor in ours if isinstance(factor, Symbol))
    yield Slot(names, tuple(f for f in theirs if isinstance(f, Number) and f not in ours))
    yield from _pooled(compound(ours), compound(theirs))


def _in_order(ours: Sequence[Expr], theirs: Sequence[Expr]) -> list[Slot]:
    return [slot for a, b in zip(ours, theirs, strict=True) for slot in _slots(a, b)]


def _pooled(ours: Sequence[Expr], theirs: Sequence[Expr]) -> list[Slot]:
    """Parts of one shape may be written in either order, so their slots count as one."""
    slots = _in_order(ours, theirs)
    if len(ours) < 2:
        return slots
    names = tuple(name for slot in slots for name in slot.names)
    return [Slot(names, tuple(number for slot in slots for number in slot.numbers))]
