"""The expression tree. Numbers stay as printed, and every node knows its place in the passage.

Places take no part in equality, so two prints of one formula compare equal.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any

from bank.units import Unit


@dataclass(frozen=True, slots=True, kw_only=True)
class Node:
    start: int = field(default=0, compare=False)
    end: int = field(default=0, compare=False)


@dataclass(frozen=True, slots=True)
class Number(Node):
    """``2.50 × 10^3`` has digits "2.50", power 3, value 2500 and last_place 10."""

    digits: str  # without thousands separators, with a point for a decimal comma
    value: float
    last_place: float  # one unit of the last printed digit; 0 for a bare power of ten
    power: int = 0
    digits_end: int = field(default=0, compare=False)


@dataclass(frozen=True, slots=True)
class Pi(Node):
    pass


@dataclass(frozen=True, slots=True)
class Symbol(Node):
    name: str  # "T1" for T_1, T₁ and T1; "working load" for a quantity named in words


@dataclass(frozen=True, slots=True)
class Measured(Node):
    amount: Expr
    unit: Unit


@dataclass(frozen=True, slots=True)
class Negated(Node):
    operand: Expr


@dataclass(frozen=True, slots=True)
class Sum(Node):
    terms: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Product(Node):
    factors: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Quotient(Node):
    numerator: Expr
    denominator: Expr


@dataclass(frozen=True, slots=True)
class Power(Node):
    base: Expr
    exponent: Expr


@dataclass(frozen=True, slots=True)
class Call(Node):
    function: str  # "sqrt", "sin", "asin", "ln", "log10", "log" (base not stated), "abs", ...
    argument: Expr


@dataclass(frozen=True, slots=True)
class Either(Node):
    """Print that readers take in more than one way, the likeliest first: ``a / b × c``."""

    readings: tuple[Expr, ...]
    nesting: int = field(default=1, compare=False)  # how many ambiguities deep it goes


@dataclass(frozen=True, slots=True)
class Opaque(Node):
    """Print that is no expression of ours: an integral, a list, or noise."""

    reason: str


Expr = (
    Number | Pi | Symbol | Measured | Negated | Sum | Product | Quotient | Power | Call | Either
) | Opaque

UNREADABLE = "unreadable"


def children(expr: Expr) -> tuple[Expr, ...]:
    """The operands; of an ambiguous stretch, its likeliest reading."""
    return _OPERANDS[type(expr)](expr)


_OPERANDS: dict[type, Callable[[Any], tuple[Expr, ...]]] = {
    **dict.fromkeys((Number, Pi, Symbol, Opaque), lambda _: ()),
    Sum: attrgetter("terms"),
    Product: attrgetter("factors"),
    Quotient: attrgetter("numerator", "denominator"),
    Power: attrgetter("base", "exponent"),
    Measured: lambda node: (node.amount,),
    Negated: lambda node: (node.operand,),
    Call: lambda node: (node.argument,),
    Either: lambda node: node.readings[:1],
}


def walk(expr: Expr) -> list[Expr]:
    """Every node, parents first, left to right."""
    nodes, stack = [], [expr]
    while stack:
        nodes.append(node := stack.pop())
        stack += _OPERANDS[type(node)](node)[::-1]
    return nodes


def numbers_in(expr: Expr) -> list[Number]:
    return [node for node in walk(expr) if isinstance(node, Number)]


def symbols_in(expr: Expr) -> frozenset[str]:
    return frozenset(node.name for node in walk(expr) if isinstance(node, Symbol))


def units_in(expr: Expr) -> list[Unit]:
    return [node.unit for node in walk(expr) if isinstance(node, Measured)]


def rewrite(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The tree with ``change`` applied to every node, leaves first."""

    def each(parts: tuple[Expr, ...]) -> tuple[Expr, ...]:
        return tuple(rewrite(part, change) for part in parts)

    match expr:
        case Sum(terms):
            expr = replace(expr, terms=each(terms))
        case Product(factors):
            expr = replace(expr, factors=each(factors))
        case Either(readings):
            expr = replace(expr, readings=each(readings))
        case Measured(amount, _):
            expr = replace(expr, amount=rewrite(amount, change))
        case Negated(operand):
            expr = replace(expr, operand=rewrite(operand, change))
        case Call(_, argument):
            expr = replace(expr, argument=rewrite(argument, change))
        case Quotient(numerator, denominator):
            above, below = each((numerator, denominator))
            expr = replace(expr, numerator=above, denominator=below)
        case Power(base, exponent):
            lower, upper = each((base, exponent))
            expr = replace(expr, base=lower, exponent=upper)
    return change(expr)


def replace_node(expr: Expr, old: Expr, new: Expr) -> Expr:
    """The tree with ``new`` in the one place where ``old`` is printed."""
    place = (old.start, old.end)
    return rewrite(expr, lambda n: new if (n.start, n.end) == place and n == old else n)


@dataclass(frozen=True, slots=True)
class Literal:
    """A lone number with its sign and unit: what a result or a datum looks like."""

    number: Number
    unit: Unit | None = None
    negative: bool = False
    end: int = field(default=0, compare=False)  # of the unit, if there is one

    @property
    def value(self) -> float:
        return -self.number.value if self.negative else self.number.value


def as_literal(expr: Expr) -> Literal | None:
    end, unit, negative = expr.end, None, False
    while True:
        match expr:
            case Number():
                return Literal(expr, unit, negative, end)
            case Negated(operand):
                expr, negative = operand, not negative
            case Measured(amount, attached) if unit is None:
                expr, unit = amount, attached
            case _:
                return None
