"""Walks a solution chain by chain, checking each step against what is known by then."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from bank.model import Problem
from bank.notation import Chain, Maths, Side, read_maths
from bank.notation.products import product
from bank.notation.tree import (
    Measured,
    Negated,
    Opaque,
    Sum,
    Symbol,
    as_literal,
    symbols_in,
)
from checkers.working import wording
from checkers.working.compare import ROUGHLY, Grade, within
from checkers.working.evaluate import NotEvaluatedError
from checkers.working.excuses import RUNS_ON, root_excuse, solves_head
from checkers.working.facts import Fact, Origin, Scope, Table, is_close, same_quantity
from checkers.working.judge import Judge, is_numeric, kind_of
from checkers.working.learn import fact_from, statement_facts
from checkers.working.legibility import illegible_lines, is_flattened
from checkers.working.pairs import second_value
from checkers.working.roots import compare_root
from checkers.working.steps import Step, StepKind, Working

MAX_FAILURES = 40  # in one problem; after these it is no longer followed
MAX_SIDES = 200  # in one chain
TOO_MUCH = "past the limits on failing steps in a problem and on the length of a chain"
_OPEN_EQUATIONS = 4  # how far back a stated value is tested against equations


@dataclass(frozen=True, slots=True)
class _Equation:
    left: Side
    right: Side

    @property
    def symbols(self) -> frozenset[str]:
        return symbols_in(self.left.expr) | symbols_in(self.right.expr)


@dataclass(frozen=True, slots=True)
class _Root:
    name: str
    value: float
    line: int
    equation: _Equation


@dataclass(slots=True)
class _Follower:
    judge: Judge
    table: Table
    steps: list[Step] = field(default_factory=list)
    equations: deque[_Equation] = field(default_factory=lambda: deque(maxlen=_OPEN_EQUATIONS))
    just_written: _Equation | None = None  # the equation directly above, if there is one
    solved: _Root | None = None  # the latest
    failures: int = 0

    def follow(self, chain: Chain) -> None:
        sides = chain.sides
        if self.failures >= MAX_FAILURES or len(sides) > MAX_SIDES:
            scope = Scope(self.table, sides[0].start)
            self.steps.append(
                Step(StepKind.ARITHMETIC, sides[-2], sides[-1], scope, skipped=TOO_MUCH)
            )
            return
        first_step = len(self.steps)
        names = tuple(s.expr.name for s in sides if isinstance(s.expr, Symbol) and s.expr.name)
        scope = Scope(self.table, sides[0].start)
        previous: Step | None = None
        worked = False
        for index, (left, right) in enumerate(pairwise(sides)):
            step = self.step(left, right, scope, names[0] if names else "", index == 0, previous)
            if step and step.fails and solves_head(sides[0], step):
                step = replace(step, comparison=None, skipped=RUNS_ON)
            if step:
                self.steps += [step, *self.other_sign(step)]
            worked = worked or not isinstance(left.expr, Symbol)
            is_last = index + 2 == len(sides)
            if is_numeric(right) and (is_last or as_literal(right.expr)):
                self.learn(chain, right, names, step, worked)
            previous = step
        self.failures += sum(
            not step.holds and _was_tried(step) for step in self.steps[first_step:]
        )
        if isinstance(sides[0].expr, Symbol) and symbols_in(sides[-1].expr):
            self.table.redefined[sides[0].expr.name].append(sides[0].start)
        if previous and previous.fails and previous.kind is StepKind.ARITHMETIC:
            self.just_written = None  # a root of the mended equation is no second fault
        elif not chain.aside:
            self.note_equation(sides)

    def step(
        self, left: Side, right: Side, scope: Scope, name: str, opens: bool, previous: Step | None
    ) -> Step | None:
        if isinstance(right.expr, Opaque):
            computes = is_numeric(left) and not as_literal(left.expr)
            reason = right.expr.reason
            return (
                Step(StepKind.ARITHMETIC, left, right, scope, skipped=reason) if computes else None
            )
        if isinstance(left.expr, Symbol) or not is_numeric(right):
            return None
        step = self.judge.equality(left, right, scope, name, opens)
        is_equation = step.kind is StepKind.FORMULA or isinstance(left.expr, Opaque)
        if opens and is_equation and not step.holds:
            return None  # an equation yet to be solved, or a datum such as r/c = 120
        if previous and step.comparison and step.comparison.grade is not Grade.AGREES:
            # The side between two that agree is only rounded, or is a fault found already.
            is_small = is_close(step.comparison.expected.mid, step.comparison.printed, ROUGHLY)
            if previous.fails or is_small:
                bridged = self.judge.equality(previous.left, right, scope, name, opens=False)
                is_exact = bridged.comparison and bridged.comparison.grade is Grade.AGREES
                if is_exact or (bridged.holds and step.fails):
                    return replace(step, comparison=bridged.comparison, certain=True)
        return step

    def other_sign(self, step: Step) -> list[Step]:
        second = second_value(step, self.judge.maths) if step.holds else None
        if second is None:
            return []
        return [self.judge.equality(step.left, second, step.scope, step.name, opens=False)]

    def learn(
        self, chain: Chain, side: Side, names: tuple[str, ...], step: Step | None, worked: bool
    ) -> None:
        fact = fact_from(side, names, step, self.judge.maths.passage, worked)
        if fact is None:
            return
        fact = replace(fact, conditional=chain.aside or wording.is_conditional(chain.sides[0]))
        if names and not worked and not chain.aside and (root := self.root(chain, side, fact)):
            self.steps.append(root)
            solved = fact_from(side, names, root, self.judge.maths.passage, worked=True)
            fact = solved or fact
        elif names and step and step.holds and step.left == chain.sides[1]:
            self.test_worked_root(chain, side, fact)
        self.table.add(fact)

    def test_worked_root(self, chain: Chain, side: Side, fact: Fact) -> None:
        """Sound arithmetic may still solve the equation just above the wrong way round."""
        equation = self.just_written
        if equation is None or equation.symbols != {fact.names[0]} or not as_literal(side.expr):
            return
        if wording.is_bare(chain.sides[0]) and not isinstance(equation.left.expr, Symbol):
            root = self.root(chain, side, fact)
            self.steps += [root] if root and root.fails else []

    def root(self, chain: Chain, side: Side, fact: Fact) -> Step | None:
        """The step from an open equation to this stated value of its last unknown."""
        literal, name = as_literal(side.expr), fact.names[0]
        scope = Scope(self.table, side.start)
        if literal is None or fact.conditional:
            return None
        line = self.judge.maths.passage.line_index(side.start)
        if self.solved and self.solved.line == line and self.solved.name == name:
            return self.further_root(self.solved, side, fact, scope)
        candidates = [
            equation
            for equation in reversed(self.equations)
            if name in equation.symbols
            and all(other in (name, "g") or scope.named(other) for other in equation.symbols)
        ]
        steps = [self.try_root(equation, side, fact, scope) for equation in candidates]
        for equation in candidates:
            self.equations.remove(equation)
        if not steps:
            return None
        for equation, step in zip(candidates, steps, strict=True):
            if step.holds:
                self.solved = _Root(name, literal.value, line, equation)
                return step
        is_datum = any(
            known.origin is Origin.STATEMENT and same_quantity(known, fact)
            for known in scope.recent()
        )
        if is_datum or wording.is_chosen(chain.sides[0], side):
            return None
        before = Scope(self.table, candidates[0].left.start)
        stands_alone = not any(before.named(symbol) for symbol in candidates[0].symbols)
        is_system = stands_alone and len(candidates) > 1
        step = replace(steps[0], certain=is_system or candidates[0] is self.just_written)
        return self.judge.qualified(step, root_excuse(step)) if step.comparison else step

    def further_root(self, first: _Root, side: Side, fact: Fact, scope: Scope) -> Step | None:
        """The second of "x = 3 or x = -4". One of the same sign may be the first, rounded."""
        if first.value * fact.value.mid > 0 or len(first.equation.symbols) > 1:
            return None
        step = self.try_root(first.equation, side, fact, scope)
        return self.judge.qualified(step) if step.fails else step

    def try_root(self, equation: _Equation, side: Side, fact: Fact, scope: Scope) -> Step:
        left, right = equation.left, equation.right
        name = fact.names[0]
        if left.expr == Symbol(name) and name not in symbols_in(right.expr):
            step = Step(kind_of(right, side), right, side, scope, name)
            try:
                return replace(step, comparison=self.judge.compare(step, right.expr, side.expr))
            except NotEvaluatedError as error:
                return replace(step, skipped=str(error))
        residual = Sum((left.expr, Negated(right.expr)), start=left.start, end=right.end)
        whole = Side(residual, left.start, right.end, applies=left.applies or right.applies)
        step = Step(StepKind.ROOT, whole, side, scope.assuming(fact), name)
        literal = as_literal(side.expr)
        assert literal
        try:
            comparison = compare_root(left.expr, right.expr, fact, literal, scope)
        except (NotEvaluatedError, ArithmeticError) as error:
            return replace(step, skipped=str(error) or "its numbers are out of range")
        return replace(step, comparison=within(comparison, self.judge.tolerance))

    def note_equation(self, sides: Sequence[Side]) -> None:
        readable = [side for side in sides if not isinstance(side.expr, Opaque)]
        first, last = sides[0], sides[-1]
        self.just_written = None
        if len(readable) < len(sides) or first.expr == Symbol("") or wording.starts_in_words(first):
            return
        if isinstance(first.expr, Symbol) and as_literal(last.expr):
            unknown = [s for s in sides[1:-1] if symbols_in(s.expr) and not is_numeric(s)]
            if not unknown or len(sides) > 3 or isinstance(unknown[0].expr, Symbol):
                return
            first = unknown[-1]
        if as_literal(first.expr):
            last = _with_unknown(last, sides[1:-1])
        equation = _Equation(first, last)
        if equation.symbols and not (
            isinstance(first.expr, Symbol) and isinstance(last.expr, Symbol)
        ):
            self.equations.append(equation)
            self.just_written = equation


def _with_unknown(last: Side, between: Sequence[Side]) -> Side:
    """The last m of "90 = 3 × 2 × m = 6 m" is the unknown, and no metre."""
    expr = last.expr
    if isinstance(expr, Measured) and any(expr.unit.text in symbols_in(s.expr) for s in between):
        return replace(last, expr=product([expr.amount, Symbol(expr.unit.text)]))
    return last


def _was_tried(step: Step) -> bool:
    """Whether time went into finding out why it fails."""
    return step.fails or step.kind is StepKind.ROOT


def _joined(maths: Maths) -> Iterator[Chain]:
    """Chains, with "x = formula" and "x = numbers" on the next line made one."""
    held: Chain | None = None
    for chain in maths.chains:
        if held and _carries_on(held, chain, maths):
            held = Chain(held.sides + chain.sides[1:])
            continue
        if held:
            yield held
        held = chain
    if held:
        yield held


def _carries_on(before: Chain, chain: Chain, maths: Maths) -> bool:
    head, last, following = chain.sides[0], before.sides[-1], chain.sides[1]
    if not isinstance(head.expr, Symbol) or head.expr != before.sides[0].expr or head.lead:
        return False
    lines_apart = maths.passage.line_index(head.start) - maths.passage.line_index(last.end - 1)
    if lines_apart > 1 or as_literal(last.expr) or not is_numeric(following) or chain.aside:
        return False
    return not is_numeric(last) or as_literal(following.expr) is not None


def follow(problem: Problem, linked: Sequence[Fact] = (), tolerance: float = 0) -> Working:
    """``linked`` holds what the working of earlier questions on the same data established."""
    shared = problem.shared.statement if problem.shared else ()
    asked, worked = shared + problem.statement, problem.solution or ()
    statement = read_maths(asked, context=" ".join(line.text for line in worked))
    solution = read_maths(worked, context=statement.passage.text)
    units = {lit.unit for lit in statement.literals + solution.literals if lit.unit}
    table = Table(frozenset(units | {fact.unit for fact in linked if fact.unit}))
    for fact in statement_facts(statement):
        table.add(fact)
    for fact in linked:
        table.add(replace(fact, origin=Origin.LINKED, position=-1))
    illegible = illegible_lines(solution)
    follower = _Follower(Judge(solution, illegible, is_flattened(solution), tolerance), table)
    for chain in _joined(solution):
        follower.follow(chain)
    return Working(statement, solution, table, tuple(follower.steps), illegible)
