"""What following a solution yields."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from bank.findings import Excerpt
from bank.notation import Maths, Side
from bank.notation.tree import Literal, as_literal, symbols_in
from checkers.working.compare import Comparison, Grade
from checkers.working.facts import Fact, Origin, Scope, Table, is_close

_MATTERS = 0.02  # a smaller slip does not move an answer to another option


class StepKind(Enum):
    ARITHMETIC = auto()  # numbers = numbers
    CONVERSION = auto()  # one quantity = one quantity
    FORMULA = auto()  # symbols = a result
    ROOT = auto()  # an equation, then the value of its unknown
    SUBSTITUTION = auto()  # symbols = numbers; it computes nothing, so coverage leaves it out


@dataclass(frozen=True, slots=True)
class Step:
    """One printed claim of equality."""

    kind: StepKind
    left: Side  # for a root, the whole equation's span with its residual as the expression
    right: Side
    scope: Scope
    name: str = ""  # of the quantity being worked out
    comparison: Comparison | None = None
    skipped: str | None = None  # why there is no comparison
    certain: bool = True  # False where the claim rests on a guess at what the author meant

    @property
    def result(self) -> Literal | None:
        return as_literal(self.right.expr)

    @property
    def holds(self) -> bool:
        return self.comparison is not None and self.comparison.holds

    @property
    def fails(self) -> bool:
        return self.comparison is not None and self.comparison.grade >= Grade.DOUBTFUL

    @property
    def inputs(self) -> list[Fact]:
        """The facts behind the symbols of the left side."""
        names = sorted(symbols_in(self.left.expr))
        return [fact for name in names for fact in self.scope.named(name)]


@dataclass(frozen=True, slots=True)
class Working:
    statement: Maths
    solution: Maths
    table: Table
    steps: tuple[Step, ...]
    illegible: frozenset[int]  # indexes of the solution's lines that cannot be trusted

    @property
    def has_wrong_step(self) -> bool:
        """Whether a step is so far out that nothing after it can be held against the key."""
        comparisons = (step.comparison for step in self.steps if step.comparison)
        return any(
            not c.holds and not is_close(abs(c.expected.mid), abs(c.printed), _MATTERS)
            for c in comparisons
        )

    def excerpt(self, start: int, end: int) -> Excerpt:
        return self.solution.passage.excerpt(start, end)

    def excerpts(self, *sides: Side) -> tuple[Excerpt, ...]:
        passage = self.solution.passage
        return tuple(e for side in sides for e in passage.excerpts(side.start, side.end))

    def is_legible(self, offset: int) -> bool:
        return self.solution.passage.line_index(offset) not in self.illegible

    def facts(self, *origins: Origin) -> list[Fact]:
        return [fact for fact in self.table.facts if fact.origin in origins]
