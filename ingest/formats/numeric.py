"""Numeric keys as quiz tools hold them: a value, a tolerance and perhaps a unit."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Context, Decimal

from bank.model import Answer
from bank.notation import parse_expression
from bank.notation.alphabet import fold
from bank.notation.tree import as_literal

_DECIMAL = re.compile(
    r"[-+]?(?:[0-9]{1,40}[.,]?[0-9]{0,40}|[.,][0-9]{1,40})(?:[eE][-+]?[0-9]{1,3})?"
)
_PLAIN_POWERS = range(-9, 15)


@dataclass(frozen=True, slots=True)
class Numeric:
    low: Decimal
    high: Decimal
    unit: str = ""

    @property
    def value(self) -> Decimal:
        return self.low if self.low == self.high else (self.low + self.high) / 2

    @property
    def tolerance(self) -> Decimal:
        return (self.high - self.low) / 2 or Decimal(0)


def to_decimal(text: str) -> Decimal | None:
    text = fold(text).strip()
    return Decimal(text.replace(",", ".")) if _DECIMAL.fullmatch(text) else None


def shown(number: Decimal) -> str:
    return f"{number:f}" if number.adjusted() in _PLAIN_POWERS else f"{number:e}"


def within(value: str, tolerance: str = "") -> str:
    """The key as a manual would print it. ``tolerance`` may be a per cent, as in "3%"."""
    middle, margin = to_decimal(value), to_decimal(tolerance.strip().removesuffix("%"))
    if middle is None or not margin:
        return value.strip()
    margin = abs(middle * margin / 100 if "%" in tolerance else margin)
    return f"{shown(middle)} ± {shown(margin.normalize())}"


def between(low: str, high: str, exact: str = "") -> str:
    """``exact`` is the author's own value, which is kept if it lies in the middle."""
    first, last, middle = map(to_decimal, (low, high, exact))
    if first is None or last is None:
        return f"{low.strip()} to {high.strip()}"
    if first == last:
        return low.strip()
    first, last = sorted(map(_without_noise, (first, last)))
    if middle is not None and middle - first == last - middle:
        return within(exact, shown((last - middle).normalize()))
    return f"{shown(first)} to {shown(last)}"


def _without_noise(number: Decimal) -> Decimal:
    """17.828599999999998 is a program's way to write 17.8286."""
    rounded = Context(prec=11).plus(number)
    return rounded.normalize() if rounded == Context(prec=15).plus(number) != number else number


def numeric_of(answer: Answer) -> Numeric | None:
    if answer.low is None or answer.high is None:
        return None
    low, high = _printed_number(answer.low), _printed_number(answer.high)
    if low is None or high is None:
        return None
    return Numeric(min(low, high), max(low, high), answer.unit)


def _printed_number(text: str) -> Decimal | None:
    """Read as the checkers read it, with its separators and its power of ten."""
    literal = as_literal(parse_expression(text))
    if literal is None:
        return None
    size = Decimal(literal.number.digits).scaleb(literal.number.power)
    return -size if literal.negative else size
