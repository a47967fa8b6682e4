"""The expressions of the library: parsed once, then evaluated, inverted or handed to SymPy.

Text is parsed to a syntax tree and copied node by node from a short list of allowed forms, so a
team's formula file can never run code. Solving needs no SymPy, which takes half a second to load.
"""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

MAX_LENGTH = 600  # characters; bounds the depth of the tree


class ExpressionError(ValueError):
    """Text that is not arithmetic on names, numbers and the known functions."""


@dataclass(frozen=True, slots=True)
class Apply:
    function: str
    arguments: tuple[Node, ...]


Node: TypeAlias = float | str | Apply
Values: TypeAlias = Mapping[str, float]

# Empirical formulas hold in one set of units only, and say so: (S_ut/MPa)^-0.265.
UNIT_CONSTANTS = {
    "MPa": (1e6, "Pa"),
    "mm": (1e-3, "m"),
    "inch": (0.0254, "m"),
    "metre": (1.0, "m"),
    "second": (1.0, "s"),
    "minute": (60.0, "s"),
    "watt": (1.0, "W"),
    "rho_water": (1000.0, "kg/m^3"),
    "J_kgK": (1.0, "J/(kg*K)"),
    "R_molar": (8.314462, "J/(mol*K)"),
    "sigma_SB": (5.670374e-8, "W/(m^2*K^4)"),
    "b_Wien": (2.897772e-3, "m*K"),
}
CONSTANTS = {"pi": math.pi, "deg": math.pi / 180} | {
    name: size for name, (size, _) in UNIT_CONSTANTS.items()
}

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "tanh": math.tanh,
    "abs": abs,
    "min": min,
    "max": max,
}
_NUMERIC = _ARITHMETIC | FUNCTIONS | {"^": math.pow}
_INVERSES = {
    "exp": "ln",
    "ln": "exp",
    "sin": "asin",
    "cos": "acos",
    "tan": "atan",
    "asin": "sin",
    "acos": "cos",
    "atan": "tan",
    "neg": "neg",
}


@cache
def parse(text: str) -> Node:
    """The tree of ``text``, in which ``^`` is a power."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"an expression may have {MAX_LENGTH} characters at most")
    try:
        return _copy(ast.parse(text.strip().replace("^", "**"), mode="eval").body)
    except (SyntaxError, ValueError, RecursionError, OverflowError) as error:
        cause = error if isinstance(error, ExpressionError) else "write every product with *"
        raise ExpressionError(f"cannot read {text.strip()!r}: {cause}") from None


def _copy(node: ast.expr) -> Node:
    match node:
        case ast.Constant(value=int(number) | float(number)) if not isinstance(number, bool):
            return float(number)
        case ast.Name(id=name):
            return name
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Apply("neg", (_copy(operand),))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Apply(_OPERATORS[type(op)], (_copy(left), _copy(right)))
        case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in _COMPARISONS:
            return Apply(_COMPARISONS[type(op)], (_copy(left), _copy(right)))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]) if name in FUNCTIONS:
            if len(arguments) >= 2 if name in ("min", "max") else len(arguments) == 1:
                return Apply(name, tuple(map(_copy, arguments)))
            raise ExpressionError(f"wrong number of arguments to {name}")
    raise ExpressionError(f"only + - * / ^ and {', '.join(FUNCTIONS)} are allowed")


def leaves(node: Node) -> Iterator[str]:
    """Every name in ``node``, constants too, as often as it occurs."""
    if isinstance(node, str):
        yield node
    elif isinstance(node, Apply):
        for argument in node.arguments:
            yield from leaves(argument)


def names(node: Node) -> tuple[str, ...]:
    """The variables of ``node``, each once, in order of appearance."""
    return tuple(dict.fromkeys(name for name in leaves(node) if name not in CONSTANTS))


def evaluate(node: Node, values: Values) -> float:
    """The value of ``node``; NaN where it has none."""
    try:
        return _evaluate(node, values)
    except (ArithmeticError, ValueError):
        return math.nan


def _evaluate(node: Node, values: Values) -> float:
    if isinstance(node, Apply):
        function, arguments = _NUMERIC[node.function], node.arguments
        if len(arguments) == 2:  # the usual case, spared a list
            result: float = function(
                _evaluate(arguments[0], values), _evaluate(arguments[1], values)
            )
        else:
            result = function(*[_evaluate(part, values) for part in arguments])
        return result
    if isinstance(node, str):
        return values[node] if node in values else CONSTANTS[node]
    return node


def isolate(left: Node, right: Node, name: str) -> Node | None:
    """``name`` in terms of the rest, on the principal branch, if it occurs exactly once."""
    if [*leaves(left), *leaves(right)].count(name) != 1:
        return None
    side, other = (left, right) if name in leaves(left) else (right, left)
    while isinstance(side, Apply):
        position = next(i for i, part in enumerate(side.arguments) if name in leaves(part))
        undone = _undo(side, position, other)
        if undone is None:
            return None
        side, other = side.arguments[position], undone
    return other


def _undo(node: Apply, position: int, result: Node) -> Node | None:
    """The argument of ``node`` at ``position``, given that ``node`` equals ``result``."""
    if node.function in _INVERSES:
        return Apply(_INVERSES[node.function], (result,))
    rest = node.arguments[position - 1]
    logarithms = (Apply("ln", (result,)), Apply("ln", (rest,)))
    undone: dict[tuple[str, int], Node] = {
        ("sqrt", 0): Apply("^", (result, 2.0)),
        ("log10", 0): Apply("^", (10.0, result)),
        ("+", position): Apply("-", (result, rest)),
        ("*", position): Apply("/", (result, rest)),
        ("-", 0): Apply("+", (result, rest)),
        ("-", 1): Apply("-", (rest, result)),
        ("/", 0): Apply("*", (result, rest)),
        ("/", 1): Apply("/", (rest, result)),
        ("^", 0): Apply("^", (result, Apply("/", (1.0, rest)))),
        ("^", 1): Apply("/", logarithms),
    }
    return undone.get((node.function, position))


def to_sympy(node: Node) -> Any:
    """``node`` as a SymPy expression in real symbols."""
    import sympy

    if isinstance(node, float):
        return sympy.Integer(int(node)) if node.is_integer() else sympy.Float(node)
    if isinstance(node, str):
        exact = {"pi": sympy.pi, "deg": sympy.pi / 180}
        return exact[node] if node in exact else sympy.Symbol(node, real=True)
    renamed = {
        "^": sympy.Pow,
        "log10": lambda value: sympy.log(value, 10),
        "abs": sympy.Abs,
        "min": sympy.Min,
        "max": sympy.Max,
    }
    function = (_ARITHMETIC | renamed).get(node.function) or getattr(sympy, node.function)
    return function(*map(to_sympy, node.arguments))


def text_of(node: Node) -> str:
    """``node`` written out, with only the brackets that it needs."""
    return ast.unparse(_syntax(node)).replace(" ** ", "^").replace(" * ", "*").replace(" / ", "/")


def _syntax(node: Node) -> ast.expr:
    if not isinstance(node, Apply):
        return ast.Name(node if isinstance(node, str) else f"{node:g}")
    parts = [_syntax(part) for part in node.arguments]
    for kind, sign in _OPERATORS.items():
        if sign == node.function:
            return ast.BinOp(parts[0], kind(), parts[1])
    if node.function == "neg":
        return ast.UnaryOp(ast.USub(), parts[0])
    return ast.Call(ast.Name(node.function), parts, [])
