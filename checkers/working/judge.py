"""Judges one equality: what kind of step it is, whether it holds, and whether that is certain."""

from __future__ import annotations

from dataclasses import dataclass, replace

from bank.notation import Maths, Side
from bank.notation.products import product
from bank.notation.tree import (
    UNREADABLE,
    Call,
    Expr,
    Measured,
    Number,
    Opaque,
    Symbol,
    as_literal,
    rewrite,
    symbols_in,
    walk,
)
from bank.units import DEGREE, Unit
from checkers.working import sizes, wording
from checkers.working.compare import Comparison, compare, within
from checkers.working.digits import significant
from checkers.working.evaluate import TRIGONOMETRIC, NotEvaluatedError
from checkers.working.excuses import excuse_for
from checkers.working.facts import Scope, is_close
from checkers.working.legibility import is_raw_ocr
from checkers.working.misreads import may_be_misread, survives_ocr
from checkers.working.steps import Step, StepKind
from checkers.working.symbol_doubts import symbol_excuse, symbols_are_certain

_ANGLE_UNITS = (DEGREE, Unit((("radian", 1),)))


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
        left = replace(left, expr=_with_angle_units(left.expr, scope))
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
        return self.qualified(step, excuse_for(step, opens, self.maths.passage))

    def qualified(self, step: Step, excuse: str | None = None) -> Step:
        """A failing step, skipped if the failure may be ours and not the book's."""
        line = self.maths.passage.line_at(step.right.start)
        if not self.is_legible(step) or may_be_misread(step, line):
            excuse = UNREADABLE
        elif not excuse and symbols_in(step.left.expr):
            excuse = symbol_excuse(step)
        if excuse:
            return replace(step, comparison=None, skipped=excuse)
        is_proved = not is_raw_ocr(line) or survives_ocr(step)
        return replace(step, certain=step.certain and is_proved and symbols_are_certain(step))

    def compare(self, step: Step, left: Expr, right: Expr) -> Comparison:
        roughly = (
            step.right.relation != "=" or wording.is_chosen(step.right) or _rounds(left, right)
        )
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
    a, b = (float(f"0.{significant(side.number.digits)}") for side in (left, right))
    return step.comparison.with_units and is_close(a, b, 0.02) and not left.number.power


def _rounds(left: Expr, right: Expr) -> bool:
    """As in "= 23.84 = 25 mm", which computes nothing."""
    before, after = as_literal(left), as_literal(right)
    if before is None or after is None or before.unit not in (None, after.unit):
        return False
    return bool(before.value) and sizes.is_stock_size(after, after.value / before.value)


def _with_angle_units(expr: Expr, scope: Scope) -> Expr:
    """The 30 of "cos 30" is in degrees if the problem has 30° and no other 30."""

    def change(node: Expr) -> Expr:
        if not (isinstance(node, Call) and node.function in TRIGONOMETRIC):
            return node
        angle = node.argument
        known = scope.with_digits(significant(angle.digits)) if isinstance(angle, Number) else []
        units = {f.unit for f in known if isinstance(angle, Number) and f.value.mid == angle.value}
        if len(units) != 1 or (unit := units.pop()) is None or unit not in _ANGLE_UNITS:
            return node
        return replace(node, argument=Measured(angle, unit, start=angle.start, end=angle.end))

    return rewrite(expr, change) if any(isinstance(n, Call) for n in walk(expr)) else expr


def _units_as_symbols(expr: Expr) -> Expr:
    def change(node: Expr) -> Expr:
        if isinstance(node, Measured) and not node.unit.sure and node.unit.text.isalpha():
            return product([node.amount, *(Symbol(letter) for letter in node.unit.text)])
        return node

    return rewrite(expr, change)
