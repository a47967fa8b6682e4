"""Judges one equality: what kind of step it is, whether it holds, and whether that is certain."""

from __future__ import annotations

from dataclasses import dataclass, replace

from bank.notation import Maths, Side
from bank.notation.passage import Passage
from bank.notation.products import product
from bank.notation.tree import (
    UNREADABLE,
    Expr,
    Measured,
    Opaque,
    Symbol,
    as_literal,
    numbers_in,
    rewrite,
    symbols_in,
    units_in,
    walk,
)
from checkers.units import measure
from checkers.working import wording
from checkers.working.compare import Comparison, compare, holds, within
from checkers.working.constants import unknown
from checkers.working.digits import significant
from checkers.working.evaluate import NotEvaluatedError
from checkers.working.facts import Fact, Origin, Scope, same_quantity
from checkers.working.legibility import is_raw_ocr
from checkers.working.misreads import may_be_misread, survives_ocr
from checkers.working.steps import Step, StepKind

_SYMBOLS_MAY_DIFFER = "its symbols may have taken new values"


def is_numeric(side: Side) -> bool:
    return not any(isinstance(node, Symbol | Opaque) for node in walk(side.expr))


def kind_of(left: Side, right: Side) -> StepKind:
    is_result = as_literal(right.expr) is not None
    if symbols_in(left.expr):
        return StepKind.FORMULA if is_result else StepKind.SUBSTITUTION
    return StepKind.CONVERSION if is_result and as_literal(left.expr) else StepKind.ARITHMETIC


@dataclass(frozen=True, slots=True)
class Judge:
    maths: Maths
    illegible: frozenset[int]
    flattened: bool
    tolerance: float

    def equality(self, left: Side, right: Side, scope: Scope, name: str, opens: bool) -> Step:
        """``opens`` says that ``left`` is the first side of its chain."""
        step = Step(kind_of(left, right), left, right, scope, name)
        try:
            comparison = self.compare(step, left.expr, right.expr)
        except NotEvaluatedError as error:
            return replace(step, skipped=str(error))
        step = replace(step, comparison=comparison)
        if comparison.holds:
            return step
        if other := self.another_reading(step):
            return other
        return self.qualified(step, _excuse(step, opens, self.maths.passage))

    def qualified(self, step: Step, excuse: str | None = None) -> Step:
        """A failing step, skipped if the failure may be ours and not the book's."""
        line = self.maths.passage.line_at(step.right.start)
        if not self.is_legible(step) or may_be_misread(step, line):
            excuse = UNREADABLE
        elif not excuse and symbols_in(step.left.expr):
            excuse = _symbol_excuse(step)
        if excuse:
            return replace(step, comparison=None, skipped=excuse)
        is_proved = not is_raw_ocr(line) or survives_ocr(step)
        return replace(step, certain=step.certain and is_proved and _is_certain(step))

    def compare(self, step: Step, left: Expr, right: Expr) -> Comparison:
        roughly = step.right.relation != "=" or wording.is_chosen(step.right)
        if step.kind is StepKind.CONVERSION and units_in(left) in ([], units_in(right)):
            roughly = True  # "= 23.84 = 25 mm" rounds; it computes nothing
        try:
            return within(compare(left, right, step.scope, roughly=roughly), self.tolerance)
        except ArithmeticError:
            raise NotEvaluatedError("its numbers are out of range") from None

    def another_reading(self, step: Step) -> Step | None:
        """The step under some other fair reading, if it holds under one."""
        left, right = step.left, step.right
        trials = [(rival, right.expr) for rival in right.rivals]
        as_symbols = replace(left, expr=_units_as_symbols(left.expr))
        trials.append((as_symbols, _units_as_symbols(right.expr)))
        for side, expr in trials:
            if (side, expr) == (left, right.expr):
                continue
            try:
                comparison = self.compare(step, side.expr, expr)
            except NotEvaluatedError:
                continue
            if comparison.holds:
                return replace(step, left=side, kind=kind_of(side, right), comparison=comparison)
        return None

    def is_legible(self, step: Step) -> bool:
        index = self.maths.passage.line_index
        lines = {index(step.left.start), index(step.left.end - 1), index(step.right.start)}
        if len(lines) == 1 and _is_self_evident(step):
            return True
        if self.flattened and (len(lines) > 1 or step.kind is not StepKind.ARITHMETIC):
            return False
        sources = {index(fact.position) for fact in step.inputs if fact.position >= 0}
        return self.illegible.isdisjoint(lines | sources)


def _is_self_evident(step: Step) -> bool:
    """The same digits under two units: no lost fraction bar could have brought that about."""
    left, right = as_literal(step.left.expr), step.result
    if not (left and right and left.unit and right.unit and step.comparison):
        return False
    a, b = (
        float(f"0.{significant(left.number.digits)}"),
        float(f"0.{significant(right.number.digits)}"),
    )
    return step.comparison.with_units and abs(a - b) < 0.02 * a and not left.number.power


def _units_as_symbols(expr: Expr) -> Expr:
    def change(node: Expr) -> Expr:
        if isinstance(node, Measured) and not node.unit.sure and node.unit.text.isalpha():
            return product([node.amount, *(Symbol(letter) for letter in node.unit.text)])
        return node

    return rewrite(expr, change)


def _excuse(step: Step, opens: bool, passage: Passage) -> str | None:
    """Why two sides that differ may not be a claim that they are equal."""
    left, right = step.left, step.right
    if wording.ends_in_words(right) or (opens and wording.starts_in_words(left)):
        return "part of it is in words"
    if opens and symbols_in(left.expr):
        return _SYMBOLS_MAY_DIFFER
    if _may_be_a_symbol(step):
        return "a letter in it may be a unit or a symbol"
    if opens and not left.lead and _continues(step, passage):
        return "it may continue the expression before it"
    if _runs_on(step):
        return "its equals sign runs on to a further operation"
    converts = as_literal(left.expr) or any(unit.text != "°" for unit in units_in(left.expr))
    if right.tail and converts and not units_in(right.expr):
        return f'"{right.tail.split()[0]}" may be a unit that is not known'
    return _conversion_excuse(step, opens) if as_literal(left.expr) else None


def _may_be_a_symbol(step: Step) -> bool:
    left, right = step.left.expr, step.right.expr
    inside = [unit for expr in (left, right) if not as_literal(expr) for unit in units_in(expr)]
    is_borne_out = step.comparison and step.comparison.with_units
    ends_measured = step.result and step.result.unit
    has_letters = any(len(unit.text) == 1 and unit.text.isalpha() for unit in inside)
    if has_letters and not (is_borne_out or ends_measured):
        return True
    if not is_borne_out and any(not unit.sure for unit in units_in(left)):
        return True
    return any(not unit.sure for unit in inside) or any(
        not unit.sure and unit.text in symbols_in(left) for unit in units_in(right)
    )


def _continues(step: Step, passage: Passage) -> bool:
    """Whether it follows an unfinished expression, in the next cell or with a leading sign."""
    recent = step.scope.recent(1)
    if not recent or recent[0].position < 0 or recent[0].number is not None:
        return False
    same_line = passage.line_index(recent[0].position) == passage.line_index(step.left.start)
    first_sign = passage.text[max(step.left.start - 2, 0) : step.left.start + 1]
    return same_line or any(sign in first_sign for sign in "+-−")


def _runs_on(step: Step) -> bool:
    """As in "2 × 3 = 6 + 4 = 10", or "= 0.5 rad = 0.5 × 180/π"."""
    if step.result is not None or symbols_in(step.left.expr):
        return False
    assert step.comparison
    value = abs(step.comparison.expected.mid / step.comparison.factor)
    literal = as_literal(step.left.expr)
    value = literal.number.value if literal else value
    return any(abs(n.value - value) <= 0.01 * value for n in numbers_in(step.right.expr))


def _conversion_excuse(step: Step, opens: bool) -> str | None:
    left, right = as_literal(step.left.expr), step.result
    assert left and step.comparison
    both_measured = left.unit and right and right.unit
    if right and right.unit and left.unit and step.comparison.dimension is not None:
        return "it equates different kinds of quantity"
    same_digits = right and significant(left.number.digits) == significant(right.number.digits)
    if step.right.relation == "or":
        differ = both_measured and right and left.unit != right.unit
        return None if differ and same_digits else "it gives an alternative"
    if opens and (left.number.value == 1 or step.left.lead or not both_measured) and right:
        return None if same_digits and left.number.value != 1 else "it may be a scale or a label"
    if opens and not right and (step.left.lead or not left.unit):
        return "it may be a label" if step.left.lead or left.number.value < 10 else None
    return None


def _symbol_excuse(step: Step) -> str | None:
    names = sorted(symbols_in(step.left.expr) - {"g"})
    if constant := next((name for name in names if not step.scope.named(name)), None):
        return str(unknown(constant))
    if step.left.applies:
        return "a bracket in it may hold a function's argument"
    inputs = [fact for fact in step.inputs if fact not in step.scope.assumed]
    restated = step.name and step.kind is not StepKind.SUBSTITUTION and _was_known(step)
    if (restated and inputs) or any(map(step.scope.is_stale, names)):
        return _SYMBOLS_MAY_DIFFER
    if any(fact.conditional for fact in inputs):
        return _SYMBOLS_MAY_DIFFER
    return _SYMBOLS_MAY_DIFFER if _another_quantity_fits(step, inputs) else None


def _was_known(step: Step) -> bool:
    return bool(Scope(step.scope.table, step.left.start).named(step.name))


def _another_quantity_fits(step: Step, inputs: list[Fact]) -> bool:
    """Whether the step holds with a symbol standing for another known quantity of its kind."""
    if step.kind is not StepKind.FORMULA:
        return False
    others = [fact for fact in step.scope.recent() if fact.unit or not fact.names]
    for fact in inputs:
        for other in others:
            if other.dimension != fact.dimension or same_quantity(fact, other):
                continue
            trial = step.scope.assuming(replace(other, names=fact.names))
            if holds(step.left.expr, step.right.expr, trial):
                return True
    return False


def _is_certain(step: Step) -> bool:
    """Whether each symbol has had one value only, and had it from this part of this problem."""
    if step.kind is StepKind.ROOT and _was_known(step):
        return False
    part = None
    for name in symbols_in(step.left.expr):
        facts = step.scope.named(name)
        if facts and facts[0] in step.scope.assumed:
            continue
        if not facts or any(not same_quantity(facts[0], fact) for fact in facts):
            return False
        if any(
            fact.origin is Origin.LINKED or (fact.unit and not fact.unit.sure) for fact in facts
        ):
            return False
        if any(fact.unit and measure(fact.unit).offset for fact in facts):
            return False
        parts = {fact.at.line.part for fact in facts} - {None}
        if part and parts - {part}:
            return False
        part = part or next(iter(parts), None)
    return True
