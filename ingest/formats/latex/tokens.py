"""LaTeX source as tokens that know their line. Comments and program listings leave none."""

from __future__ import annotations

import re
from enum import Enum, auto
from typing import NamedTuple

from bank.source import Span


class Kind(Enum):
    COMMAND = auto()  # its text has no backslash
    TEXT = auto()
    SPACE = auto()
    NEWLINE = auto()
    PARAGRAPH = auto()
    OPEN = auto()
    CLOSE = auto()
    DOLLAR = auto()
    PARAMETER = auto()
    BEGIN = auto()  # its text is the environment's name
    END = auto()


class Token(NamedTuple):
    kind: Kind
    text: str
    span: Span
    depth: int = 0  # how many macros or files deep it was produced

    def is_text(self, text: str) -> bool:
        return self.kind is Kind.TEXT and self.text == text

    def is_command(self, *names: str) -> bool:
        return self.kind is Kind.COMMAND and self.text in names


BLANKS = (Kind.SPACE, Kind.NEWLINE)
_LISTINGS = (
    r"[Vv]erbatim\*?|lstlisting|minted|comment|filecontents\*?|py(?:code|block|console|verbatim)"
    r"|sympy(?:code|block)|sage(?:silent|block)|luacode\*?|asydef"
)
# Beamer's commands, after which "<2->" says on which slides their text shows.
_AFTER_OVERLAID = "|".join(
    rf"(?<=\\{name})" for name in "item alert only onslide uncover visible textbf color".split()
)
_TOKEN = re.compile(
    rf"""(?P<listing>\\begin\s?\{{(?P<name>{_LISTINGS})\}}.*?(?:\\end\s?\{{(?P=name)\}}|\Z))
      | \\verb\*?(?P<fence>[^a-zA-Z*\s])(?P<verbatim>[^\n]{{0,200}}?)(?P=fence)
      | \\(?:url|href)\{{(?P<address>[^{{}}\n]{{0,500}})\}}
      | \\begin[ ]?\{{(?P<BEGIN>[\w*@ -]{{1,60}})\}}
      | \\end[ ]?\{{(?P<END>[\w*@ -]{{1,60}})\}}
      | \\(?P<COMMAND>[a-zA-Z@]+|[^\n]|)
      | (?P<overlay>(?=<)(?:{_AFTER_OVERLAID})<[-+.,\d()| ]{{1,20}}>)
      | (?P<comment>%[^\n]*(?:\n[ \t]*(?![ \t\n]))?)
      | (?P<PARAGRAPH>\n(?:[ \t]*\n)+[ \t]*)
      | (?P<NEWLINE>\n[ \t]*)
      | (?P<SPACE>[ \t]+)
      | (?P<OPEN>\{{) | (?P<CLOSE>\}}) | (?P<DOLLAR>\$)
      | (?P<PARAMETER>\#+[1-9]?)
      | (?P<TEXT>[^\\%{{}}$\#\n \t\[\]*&]+|.)""",
    re.VERBOSE | re.DOTALL,
)


def tokenize(text: str, file: str | None = None) -> list[Token]:
    """``file`` is set for a file that the document includes."""
    tokens = []
    line, span = 1, Span(1, file=file)
    for found in _TOKEN.finditer(text):
        group = found.lastgroup or ""
        if group.isupper():
            tokens.append(Token(Kind[group], found[group] or " ", span))
        elif found["verbatim"]:
            tokens.append(Token(Kind.TEXT, found["verbatim"], span))
        if "\n" in found[0]:
            line += found[0].count("\n")
            span = Span(line, file=file)
    return tokens


def source_of(tokens: list[Token]) -> str:
    return "".join(f"\\{t.text}" if t.kind is Kind.COMMAND else t.text for t in tokens)


def split_at_document(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """The preamble and the body. A file without a document environment is all body."""
    edges = [(t.kind, at) for at, t in enumerate(tokens) if t.text == "document"]
    start = next((at for kind, at in edges if kind is Kind.BEGIN), -1)
    end = next((at for kind, at in edges if kind is Kind.END and at > start), len(tokens))
    return tokens[: max(start, 0)], tokens[start + 1 : end]


class Stream:
    """Tokens still to be read. What a macro gives is pushed back on to the front."""

    def __init__(self, tokens: list[Token]) -> None:
        self._reversed = tokens[::-1]

    def __bool__(self) -> bool:
        return bool(self._reversed)

    def pop(self) -> Token:
        return self._reversed.pop()

    def peek(self) -> Token | None:
        return self._reversed[-1] if self._reversed else None

    def push(self, tokens: list[Token]) -> None:
        self._reversed += reversed(tokens)

    def skip_blanks(self) -> list[Token]:
        skipped = []
        while self and self._reversed[-1].kind in BLANKS:
            skipped.append(self.pop())
        return skipped

    def take(self, text: str) -> bool:
        skipped = self.skip_blanks()
        if self and self._reversed[-1].is_text(text):
            self.pop()
            return True
        self.push(skipped)
        return False

    def argument(self) -> list[Token]:
        """What is in the next braces, or else one character or command."""
        self.skip_blanks()
        if not self or self._reversed[-1].kind in (Kind.CLOSE, Kind.PARAGRAPH, Kind.END):
            return []
        first = self.pop()
        if first.kind is Kind.TEXT and len(first.text) > 1:
            self.push([first._replace(text=first.text[1:])])
            return [first._replace(text=first.text[0])]
        return self._until_closed(bracket=False) if first.kind is Kind.OPEN else [first]

    def optional(self) -> list[Token] | None:
        return self._until_closed(bracket=True) if self.take("[") else None

    def _until_closed(self, bracket: bool) -> list[Token]:
        taken, depth = [], 0
        while self:
            token = self.pop()
            if not depth and (token.is_text("]") if bracket else token.kind is Kind.CLOSE):
                break
            depth += (token.kind is Kind.OPEN) - (token.kind is Kind.CLOSE and depth > 0)
            taken.append(token)
        return taken
