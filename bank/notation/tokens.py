"""Tokens: what LaTeX, plain and Unicode maths all come down to."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

MAX_DEPTH = 30  # of brackets, fractions, roots and scripts; deeper maths is refused
MAX_AMBIGUITY = 4  # ambiguous stretches, one inside another
MAX_TOKENS = 400  # in one side of an equation


class TooComplexError(ValueError):
    """The maths is past a stated limit."""


class Kind(Enum):
    NUMBER = auto()
    WORD = auto()
    OPERATOR = auto()  # + - * / ± and "." for a dot that may multiply
    RELATION = auto()  # = ≈ and "<" for every relation that is no equality
    OPEN = auto()
    CLOSE = auto()
    GROUP = auto()  # matched brackets
    FRACTION = auto()
    ROOT = auto()  # parts: index, radicand; a bare √ has none
    SUPERSCRIPT = auto()
    SUBSCRIPT = auto()
    BREAK = auto()  # , ; : . and ⇒
    GAP = auto()  # a wide space
    NEWLINE = auto()
    OTHER = auto()


class Style(Enum):
    PROSE = auto()  # outside maths
    ITALIC = auto()  # inside maths
    UPRIGHT = auto()  # text inside maths


class Token(NamedTuple):
    kind: Kind
    text: str
    start: int
    end: int
    spaced: bool = False  # white space stands before it
    style: Style = Style.PROSE
    parts: tuple[tuple[Token, ...], ...] = ()
    edge: bool = False  # maths opens or closes just before it

    def is_operator(self, signs: str) -> bool:
        return self.kind is Kind.OPERATOR and self.text in signs


Tokens = tuple[Token, ...]
END = Token(Kind.NEWLINE, "", 0, 0)


def token_at(tokens: Tokens, index: int) -> Token:
    return tokens[index] if 0 <= index < len(tokens) else END


def flat_text(tokens: Tokens) -> str:
    return "".join(t.text + "".join(flat_text(part) for part in t.parts) for t in tokens)
