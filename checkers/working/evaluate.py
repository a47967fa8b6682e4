"""Evaluates an expression under every reading that its print allows."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial, reduce

from bank.notation import tree
from bank.notation.tree import Expr
from bank.units import DEGREE, Unit
from checkers.units import DIMENSIONLESS
from checkers.working import interval
from checkers.working.interval import UndefinedError, Value, exactly

MAX_READINGS = 400

_PI = Value(math.pi, 3.14, 22 / 7)
_ONE_DEGREE = math.pi / 180
_TRIGONOMETRY: dict[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
}
_INVERSES = {"asin": math.asin, "acos": math.acos, "atan": math.atan}
_OTHERS: dict[str, tuple[Callable[[float], float], ...]] = {
    "ln": (math.log,),
    "log": (math.log10, math.log),
    "log10": (math.log10,),
    "log2": (math.log2,),
    "exp": (math.exp,),
    "exp10": (partial(math.pow, 10),),
    "sinh": (math.sinh,),
    "cosh": (math.cosh,),
    "tanh": (math.tanh,),
}
TRIGONOMETRIC = frozenset(_TRIGONOMETRY)
INVERSE = frozenset(_INVERSES)
_TABLE_PRECISION = 0.005  # of a function looked up to two decimals


class NotEvaluatedError(ValueError):
    """The expression cannot be evaluated at all; the message says why."""


@dataclass(frozen=True, slots=True)
class Reader:
    """What the leaves of an expression stand for."""

    number: Callable[[tree.Number], Sequence[Value]]
    symbol: Callable[[str], Sequence[Value]]
    attach: Callable[[Value, Unit], Sequence[Value]]
    rounds_functions: bool = False  # the author may have written cos 20° down as 0.94


def evaluate(expr: Expr, reader: Reader) -> Sequence[Value]:
    """Every value the expression may have. Readings with no value are left out."""
    match expr:
        case tree.Number():
            return reader.number(expr)
        case tree.Pi():
            return (_PI,)
        case tree.Symbol(name):
            return reader.symbol(name)
        case tree.Measured(amount, unit):
            return [v for a in evaluate(amount, reader) for v in reader.attach(a, unit)]
        case tree.Negated(operand):
            return _negated(operand, reader)
        case tree.Either(readings):
            return _distinct(v for reading in readings for v in evaluate(reading, reader))
        case tree.Call():
            return _call(expr, reader)
        case tree.Opaque(reason):
            raise NotEvaluatedError(reason)
    operands = [evaluate(part, reader) for part in tree.children(expr)]
    return reduce(partial(_combine, _OPERATIONS[type(expr)]), operands)


_OPERATIONS: dict[type, Callable[[Value, Value], Value]] = {
    tree.Sum: interval.add,
    tree.Product: interval.multiply,
    tree.Quotient: interval.divide,
    tree.Power: interval.power,
}


def _negated(operand: Expr, reader: Reader) -> Sequence[Value]:
    values = [interval.scaled(a, -1) for a in evaluate(operand, reader)]
    if isinstance(operand, tree.Measured) and len(values) > 1:  # -40 °C is not -(40 °C)
        amounts = [interval.scaled(a, -1) for a in evaluate(operand.amount, reader)]
        values += [value for a in amounts for value in reader.attach(a, operand.unit)]
    return values if len(values) < 2 else _distinct(values)


def _combine(
    operation: Callable[[Value, Value], Value], lefts: Sequence[Value], rights: Sequence[Value]
) -> Sequence[Value]:
    if len(lefts) * len(rights) > 10 * MAX_READINGS:
        raise NotEvaluatedError("it can be read in too many ways")
    values = []
    for left in lefts:
        for right in rights:
            try:
                values.append(operation(left, right))
            except (ArithmeticError, ValueError):
                continue
    return values if len(values) < 2 else _distinct(values)


def _distinct(values: Iterable[Value]) -> list[Value]:
    distinct = list(dict.fromkeys(values))
    if len(distinct) > MAX_READINGS:
        raise NotEvaluatedError("it can be read in too many ways")
    return distinct


def _call(call: tree.Call, reader: Reader) -> list[Value]:
    values = []
    for argument in evaluate(call.argument, reader):
        try:
            values += _apply(call, argument, reader)
        except (ArithmeticError, ValueError):
            continue
    if reader.rounds_functions:
        values = [interval.widened(v, _rounding_margin(v)) for v in values]
    return _distinct(values)


def _rounding_margin(value: Value) -> float:
    size = abs(value.mid)
    return _TABLE_PRECISION * (size if size > 1 or size < 0.1 else 1)


def _apply(call: tree.Call, argument: Value, reader: Reader) -> list[Value]:
    name = call.function
    if name == "sqrt":
        return [interval.power(argument, exactly(0.5))]
    if name == "abs":
        return [interval.scaled(argument, math.copysign(1, argument.mid))]
    if name in _INVERSES:
        angle = interval.mapped(_INVERSES[name], argument)
        return [angle, interval.scaled(angle, 1 / _ONE_DEGREE)]
    if name in _TRIGONOMETRY:
        angles = _angles(call.argument, argument, reader)
        return [_snap(interval.mapped(_TRIGONOMETRY[name], angle)) for angle in angles]
    return [interval.mapped(function, argument) for function in _OTHERS[name]]


def _angles(expr: Expr, value: Value, reader: Reader) -> list[Value]:
    """An angle in radians. With no degree sign to settle it, it is read both ways."""
    if value.dimension != DIMENSIONLESS:
        raise UndefinedError
    in_degrees = interval.scaled(value, _ONE_DEGREE)
    angle = tree.as_literal(expr) or expr
    if not isinstance(angle, tree.Literal | tree.Measured) or angle.unit is None:
        return [in_degrees, value]
    already_converted = reader.attach(exactly(1.0), angle.unit)[0].mid != 1
    return [value if already_converted or angle.unit != DEGREE else in_degrees]


def _snap(value: Value) -> Value:
    """cos 90° is 0, not 6e-17."""
    return interval.spanning(*(0.0 if abs(x) < 1e-14 else x for x in value[:3]))
