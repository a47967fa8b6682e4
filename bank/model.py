"""Problems as a manual prints them. Nothing here is computed, so a person may edit all of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from bank.source import Line, Span, Unread


class AnswerKind(StrEnum):
    LETTERS = "letters"  # "(C)", or several: "A, C"
    NUMBER = "number"  # "12.5 kN"
    RANGE = "range"  # "237 to 240"
    EXPRESSION = "expression"  # "$\frac{8T}{l d^2}$", or anything else that is printed
    MARKS_TO_ALL = "marks-to-all"


@dataclass(frozen=True, slots=True)
class Answer:
    """The published answer. ``printed`` is its value alone, without "Ans:"."""

    kind: AnswerKind
    printed: Line
    letters: tuple[str, ...] = ()  # upper case, for LETTERS
    low: str | None = None  # numbers as printed: both ends of a RANGE, or twice the NUMBER
    high: str | None = None
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Option:
    letter: str  # upper case; numbered options keep their digit
    printed: Line  # without the letter


@dataclass(frozen=True, slots=True)
class SharedData:
    """The common statement of linked questions."""

    labels: tuple[str, ...]
    statement: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Part:
    """What stands under one of (a), (b), ... in the statement and in the solution."""

    label: str
    statement: tuple[Line, ...]
    solution: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Dismissal:
    """A person's verdict that a rule's finding on this problem is no erratum."""

    rule: str
    reason: str
    printed: str | None = None  # only the finding on this printed value; None: all of the rule's


@dataclass(frozen=True, slots=True)
class Binding:
    """A person's reading of a problem whose data the statement alone does not give.

    Either ``find`` names a variable that the formulas of ``topic`` give from ``inputs``, or
    ``expression`` is the answer in terms of ``inputs``.
    """

    inputs: tuple[tuple[str, str], ...] = ()  # a name and its amount: ("d", "20 mm")
    topic: str = ""  # "column buckling"
    cases: tuple[str, ...] = ()  # "fixed-pinned"
    find: str = ""
    expression: str = ""  # "P/(pi*d^2/4)"
    unit: str = ""  # of the answer


@dataclass(frozen=True, slots=True)
class Problem:
    label: str  # the printed number without its word: "5.23", "8-21", "5a"
    span: Span = Span()  # of the heading
    section: str = ""  # the chapter or exam within which labels are unique
    statement: tuple[Line, ...] = ()
    options: tuple[Option, ...] = ()
    answer: Answer | None = None
    solution: tuple[Line, ...] | None = None  # None: there is none; (): a heading and no more
    shared: SharedData | None = None
    figures: tuple[Span, ...] = ()
    dismissed: tuple[Dismissal, ...] = ()
    binding: Binding | None = None

    @property
    def key(self) -> str | None:
        """The published answer in short: "C", "A,C", "237 to 240"."""
        if self.answer is None:
            return None
        return ",".join(self.answer.letters) or self.answer.printed.text

    @property
    def parts(self) -> tuple[Part, ...]:
        solution = self.solution or ()
        labels = dict.fromkeys(line.part for line in self.statement + solution if line.part)
        return tuple(
            Part(
                label,
                tuple(line for line in self.statement if line.part == label),
                tuple(line for line in solution if line.part == label),
            )
            for label in labels
        )


@dataclass(frozen=True, slots=True)
class Document:
    source: str  # the path as the user gave it
    problems: Sequence[Problem]
    unread: tuple[Unread, ...] = ()
    readers: tuple[str, ...] = ()
