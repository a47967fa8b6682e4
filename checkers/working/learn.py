"""Turns printed values into facts."""

from __future__ import annotations

from collections.abc import Iterator

from bank.notation import Maths, Side
from bank.notation.passage import Passage
from bank.notation.tree import Either, Literal, Measured, Number, Symbol, as_literal, units_in
from checkers.working import interval, wording
from checkers.working.digits import rounded_or_cut, significant
from checkers.working.evaluate import NotEvaluatedError, evaluate
from checkers.working.facts import Fact, Origin
from checkers.working.interval import Value, exactly, spanning
from checkers.working.readers import AS_PRINTED
from checkers.working.steps import Step

_MAX_CARRY = 0.06  # a design value further than this from its computation replaces it


def statement_facts(statement: Maths) -> Iterator[Fact]:
    heads = {
        literal.number.start: chain.sides[0]
        for chain in statement.chains
        for side in chain.sides[1:]
        if (literal := as_literal(side.expr)) and isinstance(chain.sides[0].expr, Symbol)
    }
    for literal in statement.literals:
        head = heads.get(literal.number.start)
        yield Fact(
            (head.expr.name,) if head and isinstance(head.expr, Symbol) else (),
            exactly(literal.value),
            literal.unit,
            Origin.STATEMENT,
            statement.passage.excerpt(literal.number.start, literal.end),
            number=literal.number,
            conditional=head is not None and wording.is_an_instant(head),
        )


def fact_from(
    side: Side, names: tuple[str, ...], step: Step | None, passage: Passage, worked: bool
) -> Fact | None:
    """The value of a numeric side; ``step`` is the one that led to it."""
    units = units_in(side.expr)
    literal = as_literal(side.expr)
    value = _value(side) if len(units) < 2 else None
    if value is None or (units and not literal and not _is_unit_last(side)):
        return None
    comparison = step.comparison if step else None
    mended = None
    if comparison and not comparison.holds:
        mended = comparison.expected
    elif comparison and abs(comparison.expected.mid - value.mid) <= _MAX_CARRY * abs(value.mid):
        value = _with_unrounded(value, comparison.expected, literal)
    elif literal and (worked or _looks_rounded(literal.number)):
        value = interval.scaled(rounded_or_cut(literal.number), -1 if literal.negative else 1)
    return Fact(
        names,
        value,
        units[0] if units else None,
        Origin.DERIVED if worked else Origin.STATED,
        passage.excerpt(side.start, side.end),
        side.start,
        literal.number if literal else None,
        mended,
        checked=comparison is not None,
    )


def _with_unrounded(printed: Value, computed: Value, literal: Literal | None) -> Value:
    """From the print to its unrounded self. Doubt about the inputs counts within the last digit."""
    reach = literal.number.last_place / 2 if literal else 0
    ends = (min(max(end, printed.mid - reach), printed.mid + reach) for end in computed[1:3])
    return spanning(printed.mid, computed.mid, *ends)


def _looks_rounded(number: Number) -> bool:
    return "." in number.digits and len(significant(number.digits)) >= (2 if number.power else 3)


def _value(side: Side) -> Value | None:
    try:
        values = evaluate(side.expr, AS_PRINTED)
    except (NotEvaluatedError, ArithmeticError):
        return None
    return values[0] if len({f"{v.mid:.9e}" for v in values}) == 1 else None


def _is_unit_last(side: Side) -> bool:
    """Whether the side's one unit is that of the whole, as in "10 × 50 mm²"."""
    expr = side.expr.readings[0] if isinstance(side.expr, Either) else side.expr
    return isinstance(expr, Measured)
