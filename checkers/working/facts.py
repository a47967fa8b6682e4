"""What a reader knows at each point of a solution: every quantity, its unit and its origin."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, field
from enum import Enum, auto

from bank.findings import Excerpt
from bank.notation.tree import Number
from bank.units import Unit
from checkers.units import DIMENSIONLESS, Dimension, measure
from checkers.working.digits import significant, significant_of
from checkers.working.interval import Value

_MEMORY = 12  # the latest facts consulted for one name or one string of digits


class Origin(Enum):
    STATEMENT = auto()
    LINKED = auto()  # from the working of an earlier question on the same data
    STATED = auto()  # "d = 20 mm" in the solution, with no working
    DERIVED = auto()


@dataclass(frozen=True, slots=True, eq=False)
class Fact:
    names: tuple[str, ...]  # the symbols it was given to; none for a number in prose
    value: Value  # in its own unit; the interval takes in the unrounded value
    unit: Unit | None
    origin: Origin
    at: Excerpt
    position: int = -1  # in the solution; what comes before the solution has -1
    number: Number | None = None  # None for a value left as an expression, such as 27/8
    mended: Value | None = None  # what it should be, if the step that gave it fails
    conditional: bool = False  # "at x = 2", "try d = 30": it holds for a moment only
    checked: bool = False  # the step that gave it was recomputed

    @property
    def digits(self) -> str:
        return significant(self.number.digits) if self.number else significant_of(self.value.mid)

    @property
    def si(self) -> float:
        return self.value.mid * (measure(self.unit).scale if self.unit else 1)

    @property
    def dimension(self) -> Dimension:
        return measure(self.unit).dimension if self.unit else DIMENSIONLESS


@dataclass(slots=True)
class Table:
    """Facts in the order they were learnt. It only grows, so a ``Scope`` on it never changes."""

    units: frozenset[Unit] = frozenset()  # every unit the problem mentions
    facts: list[Fact] = field(default_factory=list)
    by_name: defaultdict[str, list[Fact]] = field(default_factory=lambda: defaultdict(list))
    by_digits: defaultdict[str, list[Fact]] = field(default_factory=lambda: defaultdict(list))
    # where each symbol was set equal to a formula, which may give it a value that is not printed
    redefined: defaultdict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    def add(self, fact: Fact) -> None:
        self.facts.append(fact)
        self.by_digits[fact.digits].append(fact)
        for name in fact.names:
            self.by_name[name].append(fact)


@dataclass(frozen=True, slots=True)
class Scope:
    """The table as it stood at one place in the solution."""

    table: Table
    position: int
    assumed: tuple[Fact, ...] = ()  # these override what the table holds for their names

    def named(self, name: str) -> list[Fact]:
        if assumed := [fact for fact in self.assumed if name in fact.names]:
            return assumed
        return self._earlier(self.table.by_name.get(name, []))

    def is_stale(self, name: str) -> bool:
        """Whether a formula has been given for the symbol since its value was worked out."""
        results = [fact.position for fact in self.named(name)[-1:] if fact.origin is Origin.DERIVED]
        places = self.table.redefined.get(name, ())
        return any(result < place < self.position for result in results for place in places)

    def with_digits(self, digits: str) -> list[Fact]:
        return self._earlier(self.table.by_digits.get(digits, []))

    def recent(self, count: int = 60) -> list[Fact]:
        return self._earlier(self.table.facts, count)

    def assuming(self, fact: Fact) -> Scope:
        return Scope(self.table, self.position, (*self.assumed, fact))

    def _earlier(self, facts: list[Fact], count: int = _MEMORY) -> list[Fact]:
        stop = bisect_left(facts, self.position, key=lambda fact: fact.position)
        return facts[max(stop - count, 0) : stop]


def same_quantity(a: Fact, b: Fact, within: float = 0.01) -> bool:
    """Whether two facts are one value, perhaps in other units or rounded."""
    if a.unit is None or b.unit is None:
        return a.digits == b.digits or is_close(a.value.mid, b.value.mid, within)
    alike = a.dimension == b.dimension
    return alike and is_close(abs(a.si), abs(b.si), within)


def is_close(a: float, b: float, within: float) -> bool:
    return abs(a - b) <= within * max(abs(a), abs(b))
