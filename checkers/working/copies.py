"""Follows numbers as they are copied from line to line, and notices when one changes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bank.notation.tree import Expr, Number
from checkers.units import LENGTH
from checkers.working import digits
from checkers.working.digits import significant, significant_of
from checkers.working.facts import Fact, Scope
from checkers.working.tracing import operands_of


@dataclass(frozen=True, slots=True)
class Miscopy:
    number: Number
    fact: Fact  # what it should have been
    slip: str | None

    @property
    def meant(self) -> float:
        """The fact's value at the number's scale."""
        size = abs(self.fact.value.mid)
        if not size or not self.number.value:
            return size
        return size * 1000.0 ** round(math.log10(self.number.value / size) / 3)

    @property
    def is_telling(self) -> bool:
        """Whether the likeness is too close to be chance."""
        figures = len(self.fact.digits)
        is_varied = len(set(self.fact.digits)) >= 3  # thirds and sixths look alike by nature
        return figures >= 3 if self.slip == digits.SWAPPED else figures >= 4 and is_varied


def is_copy_of(number: Number, fact: Fact) -> bool:
    """Whether the number is the fact under some prefix, perhaps rounded or cut."""
    if significant(number.digits) == fact.digits:
        return True
    place = digits.last_place(number) / number.value if number.value else 0
    sizes = (fact.value.mid, fact.si, *([fact.mended.mid] if fact.mended else []))
    return any(
        size and digits.power_of_ten(abs(number.value / size), min(place + 1e-9, 0.04)) is not None
        for size in sizes
    )


def is_accounted_for(number: Number, scope: Scope) -> bool:
    """Whether the number is a known quantity, or the half or double of a known length."""
    halves = (significant_of(number.value * ratio) for ratio in (2, 0.5))
    return any(is_copy_of(number, fact) for fact in scope.recent()) or any(
        fact.dimension == LENGTH for related in halves for fact in scope.with_digits(related)
    )


def slip_between(number: Number, fact: Fact) -> str | None:
    """The slip of the hand by which the fact became this number, if one would do it."""
    if fact.number is None or fact.mended or not number.last_place or len(fact.digits) < 2:
        return None
    printed, meant = (n.digits.replace(".", "").lstrip("0") for n in (number, fact.number))
    slip = digits.misprint(printed, meant)
    if slip is None or not fact.value.mid or not number.value:
        return None
    if slip != digits.SWAPPED and (len(fact.digits) < 3 or printed[:-1] == meant[:-1]):
        return None
    if slip == digits.EXTRA and printed[1:] == meant:
        return None  # 1.08 after 8 % is no slip
    decimals = [len(n.digits.partition(".")[2]) for n in (number, fact.number)]
    moved = slip in (digits.DROPPED, digits.EXTRA)
    return slip if moved or (decimals[0] - decimals[1]) % 3 == 0 else None


def miscopies(expr: Expr, facts: Sequence[Fact], scope: Scope) -> Iterator[Miscopy]:
    """Numbers from nowhere that look like one of the facts, which is itself missing."""
    numbers = operands_of(expr)
    for number in numbers:
        for fact in reversed(facts):
            slip = slip_between(number, fact)
            if not slip or any(is_copy_of(other, fact) for other in numbers):
                continue
            if not is_accounted_for(number, scope):
                yield Miscopy(number, fact, slip)
            break
