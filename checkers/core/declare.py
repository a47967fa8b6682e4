"""What the library is written in: variables, formulas, choices, and the topics that hold them.

Words are lists of phrases parted by commas. A phrase matches in any word order, whatever the
word endings, and ``outer|major diameter`` stands for two phrases.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Flag, auto
from functools import cached_property
from typing import Any

from checkers.core import algebra
from checkers.core.algebra import Node

ANY = "any"  # a choice on which books differ: unless the statement settles it, each case is right


class Trait(Flag):
    PLAIN = 0
    SIGNED = auto()  # may be negative; a compressive value is
    UP = auto()  # a design value, safely rounded up
    DOWN = auto()  # a capacity, safely rounded down
    WHOLE = auto()  # a count
    LIMIT = auto()  # may be stated as a bound that the design must not pass
    COEFFICIENT = auto()  # looked up, so a book may have used another value
    ESSENTIAL = auto()  # if it is stated, an answer that does not use it is not to be trusted
    LAST_RESORT = auto()  # its default is taken only if the question cannot be solved without
    IN_ORDER = auto()  # like variables that a statement gives in the order they are declared
    EITHER_WAY = auto()  # a ratio of at least 1 that is also written upside down


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    meaning: str  # also the first of its phrases
    unit: str  # coherent SI; "dK" is a temperature difference and "rev" a count of turns or cycles
    words: str = ""  # "*": a quantity of this dimension that is given no name
    traits: Trait = Trait.PLAIN
    of: str = ""  # whose it is, where a topic has two of a kind: "pinion, driver"
    symbols: str = ""  # what books print for it, besides its name
    default: float | None = None  # taken when the statement is silent; if stated, it must be used
    bare: float | None = None  # the size of the unit that is meant when none is printed

    def also(self, words: str = "", **changes: Any) -> Variable:
        """This variable with more words, as one topic knows it."""
        return replace(self, words=f"{self.words}, {words}", **changes)


@dataclass(frozen=True, eq=False)
class Formula:
    name: str
    text: str  # "P_cr = pi^2*E*I/L_e^2", the effect on the left
    example: str  # "E=200e9, I=1e-6, L_e=2 -> 493480": inputs and the left side, in SI units
    when: str = ""  # the cases in which it applies: "hollow & uniform wear|new lining"
    valid: str = ""  # its range, as an inequality
    reference: str = ""  # where it differs from its topic's

    @cached_property
    def sides(self) -> tuple[Node, Node]:
        left, equals, right = self.text.partition("=")
        if not equals:
            raise algebra.ExpressionError(f"{self.text!r} is not an equation")
        return algebra.parse(left), algebra.parse(right)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for side in self.sides for name in algebra.names(side)))

    @cached_property
    def conditions(self) -> tuple[tuple[str, ...], ...]:
        """Groups of cases; one of every group must hold."""
        groups = (group.split("|") for group in self.when.split("&") if group.strip())
        return tuple(tuple(case.strip() for case in group) for group in groups)

    @cached_property
    def isolated(self) -> dict[str, Node | None]:
        """Each variable in terms of the others, or None where it takes a search."""
        return {name: algebra.isolate(*self.sides, name) for name in self.names}

    @property
    def subject(self) -> str:
        return self.names[0]

    @property
    def equation(self) -> Any:
        """The formula as a ``sympy.Eq``."""
        import sympy

        return sympy.Eq(*map(algebra.to_sympy, self.sides), evaluate=False)

    @property
    def worked(self) -> tuple[dict[str, float], float]:
        """The inputs of the example, and the value that it gives the subject."""
        inputs, _, result = self.example.partition("->")
        pairs = (item.split("=") for item in inputs.split(",") if item.strip())
        values = {name.strip(): algebra.evaluate(algebra.parse(text), {}) for name, text in pairs}
        return values, algebra.evaluate(algebra.parse(result), {})


@dataclass(frozen=True)
class Case:
    name: str
    words: str = ""  # "fixed & free": two phrases, anywhere in the statement
    implied_by: str = ""  # variables that, given or asked for, select it


@dataclass(frozen=True)
class Choice:
    """Cases that exclude each other: end conditions, a failure theory, a convention."""

    name: str
    cases: tuple[Case, ...]
    unstated: str | None = None  # the case when the statement names none, or ANY


@dataclass(frozen=True, eq=False)
class Topic:
    """One physical set-up: every formula of a topic speaks of the same object."""

    name: str
    reference: str
    cues: str = ""  # a statement must hold one of these phrases; a topic without is only a part
    context: str = ""  # further words that describe this set-up and leave its formulas true
    own_variables: tuple[Variable, ...] = ()
    own_formulas: tuple[Formula, ...] = ()
    own_choices: tuple[Choice, ...] = ()
    parts: tuple[Topic, ...] = ()  # shared declarations; the topic's own override them by name
    requires: tuple[str, ...] = ()  # inequalities that rule out a wrong reading
    excludes: str = ""  # words that are harmless elsewhere, but not here
    evident: bool = False  # its variables identify it, so it is tried when no cued topic fits
    drawn: bool = False  # a figure, if there is one, decides the arrangement

    @cached_property
    def variables(self) -> dict[str, Variable]:
        inherited = {k: v for part in self.parts for k, v in part.variables.items()}
        return inherited | {variable.name: variable for variable in self.own_variables}

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        inherited = (formula for part in self.parts for formula in part.formulas)
        return tuple(dict.fromkeys((*self.own_formulas, *inherited)))

    @cached_property
    def choices(self) -> tuple[Choice, ...]:
        inherited = (choice for part in self.parts for choice in part.choices)
        return tuple({choice.name: choice for choice in (*inherited, *self.own_choices)}.values())

    @cached_property
    def constraints(self) -> tuple[str, ...]:
        return (*self.requires, *(text for part in self.parts for text in part.constraints))

    def reference_of(self, formula: Formula) -> str:
        """The reference of the part that declares ``formula``."""
        parts = (part for part in self.parts if formula in part.formulas)
        return self.reference if formula in self.own_formulas else next(parts).reference_of(formula)

    @cached_property
    def setting(self) -> str:
        """The cues and context of the topic, and the context of its parts."""
        return ", ".join((self.cues, self.context, *(part.context for part in self.parts)))


def topic(
    name: str,
    reference: str,
    *members: Variable | Formula | Choice | Topic,
    cues: str = "",
    context: str = "",
    requires: tuple[str, ...] = (),
    excludes: str = "",
    evident: bool = False,
    drawn: bool = False,
) -> Topic:
    """A topic from its variables, formulas, choices and parts, in any order."""
    return Topic(
        name,
        reference,
        cues,
        context,
        tuple(member for member in members if isinstance(member, Variable)),
        tuple(member for member in members if isinstance(member, Formula)),
        tuple(member for member in members if isinstance(member, Choice)),
        tuple(member for member in members if isinstance(member, Topic)),
        requires,
        excludes,
        evident,
        drawn,
    )


def choice(name: str, *cases: Case, unstated: str | None = None) -> Choice:
    return Choice(name, cases, unstated)
