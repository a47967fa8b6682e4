"""Options and published answers as values."""

from __future__ import annotations

from dataclasses import dataclass

from bank.model import Answer, AnswerKind, Problem
from bank.notation import parse_expression, parse_unit, plain_text, read_maths
from bank.notation.tree import Expr, Literal, Opaque, as_literal, symbols_in, units_in, walk
from bank.source import Line
from bank.units import Unit
from checkers.working import interval
from checkers.working.digits import rounded_or_cut
from checkers.working.evaluate import NotEvaluatedError, evaluate
from checkers.working.facts import Fact
from checkers.working.interval import Value, gap, spanning
from checkers.working.readers import AS_PRINTED, in_si
from checkers.working.scales import THOUSANDS

_MAX_WORDS = 6  # an option with more is a sentence, whatever numbers it holds


@dataclass(frozen=True, slots=True)
class Amount:
    value: Value  # all that prints as it
    unit: Unit | None


@dataclass(frozen=True, slots=True)
class Choice:
    """An option, or a published answer that is no letter."""

    letter: str
    printed: Line
    amounts: tuple[Amount, ...]  # none if it is not numeric
    formula: Expr | None = None  # if it is symbolic
    is_quantity: bool = False  # it is one amount and nothing else

    @property
    def is_typeset(self) -> bool:
        return "$" in self.printed.text and self.printed.confidence is None

    @property
    def text(self) -> str:
        return plain_text(self.printed.text)


def options_of(problem: Problem) -> tuple[Choice, ...]:
    return tuple(_choice(option.letter, option.printed) for option in problem.options)


def published(answer: Answer, options: tuple[Choice, ...]) -> Choice | None:
    """The one choice that the answer stands for, if there is one."""
    if answer.kind is AnswerKind.LETTERS:
        return next((option for option in options if (option.letter,) == answer.letters), None)
    if answer.kind is AnswerKind.MARKS_TO_ALL:
        return None
    low, high = (as_literal(parse_expression(end or "")) for end in (answer.low, answer.high))
    if answer.kind is AnswerKind.RANGE and low and high:
        middle = (low.value + high.value) / 2
        amount = Amount(spanning(middle, low.value, high.value), parse_unit(answer.unit))
        return Choice("", answer.printed, (amount,))
    return _choice("", answer.printed)


def _choice(letter: str, printed: Line) -> Choice:
    maths = read_maths([printed])
    expr = maths.chains[0].sides[-1].expr if len(maths.chains) == 1 else None
    expr = expr or parse_expression(printed.text)
    if literal := as_literal(expr):
        return Choice(letter, printed, (_amount(literal),), is_quantity=_is_all(literal, printed))
    if any(isinstance(node, Opaque) for node in walk(expr)):
        is_list = len(printed.text.split()) <= _MAX_WORDS and not _has_operators(printed.text)
        return Choice(letter, printed, tuple(map(_amount, maths.literals)) if is_list else ())
    if names := symbols_in(expr):
        return Choice(letter, printed, (), None if any(len(n) > 3 for n in names) else expr)
    try:
        values = evaluate(expr, AS_PRINTED)
    except (NotEvaluatedError, ArithmeticError):
        values = ()
    unit = next(iter(units_in(expr)), None)
    amounts = tuple(Amount(value, unit) for value in values[:1])
    return Choice(letter, printed, amounts, is_quantity=len(values) == 1)


def _is_all(literal: Literal, printed: Line) -> bool:
    """Whether nothing qualifies it, as "(tensile)" or an arrow would."""
    return not printed.text[literal.end :].strip(" $}.*\t") and "=" not in printed.text


def _has_operators(text: str) -> bool:
    plain = plain_text(text)
    return any(sign in plain for sign in "√π<>≤≥:+→") or any(
        sign == "-" and before.isalpha() and after.isdigit()
        for before, sign, after in zip(plain, plain[1:], plain[2:], strict=False)
    )


def _amount(literal: Literal) -> Amount:
    value = interval.scaled(rounded_or_cut(literal.number), -1 if literal.negative else 1)
    return Amount(value, literal.unit)


def distance(fact: Fact, amount: Amount) -> float | None:
    """How far apart they are, as a share; 0 within their print. None: unlike quantities.

    Signs are ignored, since working and options often differ in their convention.
    """
    own = fact.value
    if fact.number and "." in fact.number.digits:
        own = interval.widened(own, fact.number.last_place / 2)
    values = [own, *([fact.mended] if fact.mended else [])]
    if fact.unit and amount.unit:
        lefts = [v for value in values for v in in_si(value, fact.unit)]
        rights = in_si(amount.value, amount.unit)
    else:
        factors = (*THOUSANDS, 100, 0.01)
        lefts = [interval.scaled(value, factor) for value in values for factor in factors]
        rights = [amount.value]
    return min(
        (_apart(a, b) for a in lefts for b in rights if a.dimension == b.dimension), default=None
    )


def _apart(a: Value, b: Value) -> float:
    a = interval.scaled(a, -1) if a.mid * b.mid < 0 else a
    return gap(a, b) and abs(a.mid - b.mid) / max(abs(a.mid), abs(b.mid))
