"""Tokens as nested groups, environments and maths. What is left open ends with its container."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from bank.errors import InputError
from bank.source import Span
from ingest.formats.latex.expansion import where
from ingest.formats.latex.tokens import BLANKS, Kind, Stream, Token

MAX_NESTING = 100
GROUP, INLINE, DISPLAY = "{", "$", "$$"
_OPENERS = {"(": INLINE, "[": DISPLAY}
_CLOSERS = {")": INLINE, "]": DISPLAY}


@dataclass(slots=True)
class Block:
    name: str  # of an environment, or else GROUP, INLINE or DISPLAY
    span: Span
    items: list[Token | Block] = field(default_factory=list)


Item = Token | Block


def tokens_to_tree(tokens: list[Token], source: str) -> Block:
    stream = Stream(tokens)
    open_blocks = [Block("", Span(1))]
    while stream:
        token = stream.pop()
        name, opens = _boundary(token, stream, open_blocks[-1].name)
        if token.kind is Kind.PARAGRAPH:  # no maths goes on past a blank line
            _close(open_blocks, INLINE)
        if name is None:
            open_blocks[-1].items.append(token)
        elif not opens:
            _close(open_blocks, name)
        elif len(open_blocks) > MAX_NESTING:
            cause = f"braces and environments may be nested at most {MAX_NESTING} deep"
            raise InputError(source, f"{where(token.span)}: {cause}")
        else:
            block = Block(name, token.span)
            open_blocks[-1].items.append(block)
            open_blocks.append(block)
    return open_blocks[0]


def _boundary(token: Token, stream: Stream, inside: str) -> tuple[str | None, bool]:
    """The block that the token opens or closes, and whether it opens it."""
    match token.kind:
        case Kind.OPEN | Kind.CLOSE:
            return GROUP, token.kind is Kind.OPEN
        case Kind.BEGIN | Kind.END:
            return INLINE if token.text == "math" else token.text, token.kind is Kind.BEGIN
        case Kind.DOLLAR:
            if inside != INLINE and (after := stream.peek()) and after.kind is Kind.DOLLAR:
                stream.pop()
                return DISPLAY, inside != DISPLAY
            return INLINE, inside != INLINE
        case Kind.COMMAND:
            return _OPENERS.get(token.text) or _CLOSERS.get(token.text), token.text in _OPENERS
    return None, False


def _close(open_blocks: list[Block], name: str) -> None:
    """A stray brace or dollar sign closes no environment."""
    for index in range(len(open_blocks) - 1, 0, -1):
        if open_blocks[index].name == name:
            del open_blocks[index:]
            return
        if name in (GROUP, INLINE, DISPLAY) and open_blocks[index].name not in (GROUP, INLINE):
            return


def walk(items: list[Item]) -> Iterator[Item]:
    for item in items:
        yield item
        if isinstance(item, Block):
            yield from walk(item.items)


def words(items: list[Item] | None) -> str:
    """The characters alone, for a name or a setting."""
    tokens = (item for item in walk(items or []) if isinstance(item, Token))
    text = "".join(f"\\{t.text}" if t.kind is Kind.COMMAND else t.text for t in tokens)
    return " ".join(text.split())


class Cursor:
    """Reads a block's items, and the arguments of a command among them."""

    def __init__(self, items: list[Item]) -> None:
        self._items = items
        self._at = 0

    def __iter__(self) -> Cursor:
        return self

    def __next__(self) -> Item:
        if self._at >= len(self._items):
            raise StopIteration
        self._at += 1
        return self._items[self._at - 1]

    def peek(self, ahead: int = 0) -> Item | None:
        return self._items[self._at + ahead] if self._at + ahead < len(self._items) else None

    def take(self, text: str) -> bool:
        found = isinstance(item := self.peek(), Token) and item.is_text(text)
        self._at += found
        return found

    def group(self) -> list[Item] | None:
        ahead = 0
        while isinstance(item := self.peek(ahead), Token) and item.kind in BLANKS:
            ahead += 1
        if isinstance(item, Block) and item.name == GROUP:
            self._at += ahead + 1
            return item.items
        return None

    def argument(self) -> list[Item]:
        """A group, or else a command, as in \\setlength\\parskip{0pt}."""
        if isinstance(item := self.peek(), Token) and item.kind is Kind.COMMAND:
            return [next(self)]
        return self.group() or []

    def optional(self) -> list[Item] | None:
        longest = 200  # items; a bracket that is never closed must not be searched from each time
        start = isinstance(first := self.peek(), Token) and first.kind is Kind.SPACE
        if isinstance(opening := self.peek(start), Token) and opening.is_text("["):
            for ahead in range(start + 1, longest):
                if isinstance(item := self.peek(ahead), Token) and item.is_text("]"):
                    inner = self._items[self._at + start + 1 : self._at + ahead]
                    self._at += ahead + 1
                    return inner
        return None

    def skip_settings(self, count: int) -> None:
        self.take("*")
        for _ in range(count):
            while self.optional() is not None:
                continue
            self.argument()
