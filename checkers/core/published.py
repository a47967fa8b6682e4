"""Reads options and published answers into numbers, ratios and expressions."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from bank.model import Option
from bank.notation import parse_expression, tree
from bank.units import Unit
from checkers.core import algebra
from checkers.core.reading.amounts import NUMBER, last_place, number_value, scan_unit
from checkers.core.reading.wording import statement_text

_RATIOS_IN_WORDS = (
    (r"doubled?s?|twice", 2.0), (r"halved|halves|half", 0.5), (r"tripled?s?|thrice", 3.0),
    (r"quadrupled?s?", 4.0), (r"same|unchanged|unaffected|no change|not change", 1.0),
)  # fmt: skip
_COUNTS = {"two": 2, "three": 3, "four": 4, "six": 6, "eight": 8, "nine": 9, "sixteen": 16}
_PARTS = {"third": 3, "fourth": 4, "quarter": 4, "eighth": 8, "ninth": 9, "sixteenth": 16}
_FALLING = re.compile(r"(?i)decreas|reduc|less|fall|drop|smaller|lower")
_RISING = re.compile(r"(?i)increas|more|rise|greater|larger|higher")
_LONGEST_OPTION = 200


@dataclass(frozen=True, slots=True)
class Printed:
    value: float
    place: float  # one unit of the last digit
    unit: Unit | None = None


def printed_values(markdown: str) -> list[Printed]:
    """The numbers of "40 MPa and 12 MPa", each with its unit."""
    text = statement_text(markdown[:_LONGEST_OPTION])
    if not re.search(r"[a-zA-Z]{2}", text) and re.search(r"[π√]", text):
        value = value_of(parse_expression(markdown), {})
        return [] if math.isnan(value) else [Printed(value, 0.0)]
    if re.search(r"[π√]", text):
        return []
    found, at = [], 0
    while number := NUMBER.search(text, at):
        unit, at = scan_unit(text, number.end())
        if not text[number.start() - 1 : number.start()].replace("_", "x").isalpha():
            found.append(Printed(number_value(number), last_place(number), unit))
    last_unit = found[-1].unit if found else None
    return [Printed(item.value, item.place, item.unit or last_unit) for item in found]


def printed_ratio(markdown: str) -> Printed | None:
    """New over old, from "is halved", "increases 4 times", "falls by 20 %" or a bare number."""
    text = statement_text(markdown[:_LONGEST_OPTION]).lower()
    falls = bool(_FALLING.search(text))
    size = next(_sizes(markdown, text), None)
    if size is None:
        return None
    if size.unit is not None and size.unit.text == "%":
        share, place = size.value / 100, size.place / 100
        is_change = " to " not in text and (falls or _RISING.search(text))
        return (
            Printed(1 + (-share if falls else share), place) if is_change else Printed(share, place)
        )
    return Printed(1 / size.value, 0.0) if falls and size.value > 1 else size


def _sizes(markdown: str, text: str) -> Iterator[Printed]:
    yield from printed_values(markdown)
    for word in re.findall(r"[a-z]+", text):
        if word in _PARTS:
            yield Printed(1 / _PARTS[word], 0.0)
        elif word in _COUNTS:
            yield Printed(_COUNTS[word], 0.0)
    yield from (
        Printed(v, 0.0) for words, v in _RATIOS_IN_WORDS if re.search(rf"\b(?:{words})\b", text)
    )


def answer_form(options: Sequence[Option]) -> tuple[tuple[Unit | None, ...], frozenset[str]]:
    """The units and the symbols that the options are written in: all that the solver is told."""
    texts = [option.printed.text for option in options]
    symbols = [tree.symbols_in(parse_expression(text[:_LONGEST_OPTION])) for text in texts]
    letters = frozenset(name for names in symbols for name in names if len(name) <= 3)
    if sum(map(bool, symbols)) * 2 > len(texts) and letters:
        return (), letters
    units = Counter(tuple(item.unit for item in printed_values(text)) for text in texts)
    return (units.most_common(1)[0][0] if units else ()), frozenset()


def value_of(expr: tree.Expr, symbols: Mapping[str, float]) -> float:
    """The value of a printed expression; NaN if it has none."""
    try:
        return _value(expr, symbols)
    except (ArithmeticError, ValueError, KeyError):
        return math.nan


def _value(expr: tree.Expr, symbols: Mapping[str, float]) -> float:
    parts = [_value(child, symbols) for child in tree.children(expr)]
    match expr:
        case tree.Number(value=value):
            return value
        case tree.Pi():
            return math.pi
        case tree.Symbol(name):
            return symbols[name]
        case tree.Measured(_, unit):  # "2m" in a formula is a product
            return parts[0] * symbols[unit.text]
        case tree.Negated():
            return -parts[0]
        case tree.Sum():
            return sum(parts)
        case tree.Product() | tree.Either():
            return math.prod(parts)
        case tree.Quotient():
            return parts[0] / parts[1]
        case tree.Power():
            return math.pow(*parts)
        case tree.Call(function):
            return algebra.FUNCTIONS[function](parts[0])
    return math.nan
