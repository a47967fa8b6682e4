"""Follows chains of equalities through a passage, over lines and through prose."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile, zip_longest

from bank.notation.brackets import match_brackets
from bank.notation.clauses import Clause, is_ratio, split_clauses, split_rows
from bank.notation.lexer import tokenize
from bank.notation.numerals import (
    read_number,
    uses_decimal_comma,
    uses_raised_point,
    with_decimal_points,
    with_lowered_points,
)
from bank.notation.passage import Passage
from bank.notation.sides import Side, split_run
from bank.notation.tokens import Kind, Token, Tokens, TooComplexError, token_at
from bank.notation.tree import Literal, Symbol, symbols_in
from bank.notation.unit_phrases import read_unit
from bank.notation.words import Vocabulary, find_vocabulary, is_prose
from bank.source import Line
from bank.units import unit_factors

EQUALITIES = ("=", "≈", "or", "say")
_LONGEST_LABEL = 4  # words after a result that only describe it


@dataclass(frozen=True, slots=True)
class Chain:
    """``a = b = c``. It has two sides or more."""

    sides: tuple[Side, ...]
    aside: bool = False  # a remark in brackets


@dataclass(frozen=True, slots=True)
class Maths:
    """All the maths of a passage."""

    passage: Passage
    chains: tuple[Chain, ...]
    literals: tuple[Literal, ...]  # every number with its unit, in prose too
    fragments: frozenset[int]  # indexes of lines that are scraps of maths, in no equation


@dataclass(slots=True, eq=False)
class _Draft:
    sides: list[Side]
    separator: str = "\n"
    aside: bool = False

    @property
    def is_note(self) -> bool:
        return self.separator == "\t" and bool(symbols_in(self.sides[0].expr))


@dataclass(slots=True)
class _ChainBuilder:
    vocabulary: Vocabulary
    drafts: list[_Draft] = field(default_factory=list)
    open_ends: list[_Draft] = field(default_factory=list)  # what a leading "=" may continue

    def add_row(self, row: Tokens) -> None:
        ends: list[_Draft] = []
        for clause in split_clauses(row):
            found = self.add_clause(clause, ends or self.open_ends)
            ends += [draft for draft in found if not clause.aside and draft not in ends]
        equations = [] if _ends_in_prose(row) else [d for d in ends if len(d.sides) > 1]
        ends = [draft for draft in ends if len(draft.sides) == 1]
        self.open_ends = equations or ends[-1:]

    def add_clause(self, clause: Clause, before: list[_Draft]) -> list[_Draft]:
        touched: list[_Draft] = []
        current: _Draft | None = None
        runs = list(_runs(clause.tokens))
        for index, (relation, tokens) in enumerate(runs):
            if index == 0 and not tokens:
                continue
            sides = split_run(tokens, self.vocabulary, before_relation=index + 1 < len(runs))
            if not sides:
                current = None
                continue
            if relation in EQUALITIES:
                first = replace(sides.pop(0), relation=relation)
                if index == 1 and current is None:
                    current, first = self.continued(before, first, clause)
                current = current or self.start(_headless(first), clause)
                current.sides.append(first)
                touched.append(current)
            if sides:
                current = self.start(sides[-1], clause)
                touched.append(current)
        return touched

    def start(self, side: Side, clause: Clause) -> _Draft:
        self.drafts.append(_Draft([side], clause.separator, clause.aside))
        return self.drafts[-1]

    def continued(
        self, before: list[_Draft], side: Side, clause: Clause
    ) -> tuple[_Draft | None, Side]:
        """A note set off to the right of a row is not what the next row continues."""
        if not before or clause.aside:
            return None, side
        main = next((d for d in reversed(before) if not d.is_note), before[0])
        if clause.separator != "\n":
            main = before[-1]
        rivals = tuple(draft.sides[-1] for draft in before if draft is not main)
        return main, replace(side, rivals=rivals)


def _ends_in_prose(row: Tokens) -> bool:
    """Whether a sentence follows the row's last equation, so that the next row continues that."""
    last = max((i for i, token in enumerate(row) if token.kind is Kind.RELATION), default=0)
    after = takewhile(lambda token: token.kind is not Kind.GAP, row[last:])
    return sum(map(is_prose, after)) > _LONGEST_LABEL


def _headless(side: Side) -> Side:
    return Side(Symbol("", start=side.start, end=side.start), side.start, side.start)


def _runs(tokens: Tokens) -> Iterator[tuple[str, Tokens]]:
    """Each run of tokens with the relation before it."""
    relation, start = "", 0
    for index, token in enumerate(tokens):
        if token.kind is Kind.RELATION:
            yield relation, tokens[start:index]
            relation, start = token.text, index + 1
    yield relation, tokens[start:]


def read_maths(lines: Sequence[Line], context: str = "") -> Maths:
    """``context`` is more text by the same hand, which helps to tell how numbers are written."""
    passage = Passage.of(lines)
    sample = f"{passage.text} {context}"
    text = with_lowered_points(passage.text) if uses_raised_point(sample) else passage.text
    tokens = match_brackets(tokenize(text))
    if uses_decimal_comma(sample):
        tokens = _colons_divide(with_decimal_points(tokens))
    vocabulary = find_vocabulary(tokens)
    builder = _ChainBuilder(vocabulary)
    fragments = set()
    rows = split_rows(tokens)
    for row, following in zip_longest(rows, rows[1:]):
        is_continued = following is not None and following[0].kind is Kind.RELATION
        if is_continued or _has_relation(row):  # most rows are prose, and need no parsing
            builder.add_row(row)
        if _is_fragment(row):
            fragments.add(passage.line_index(row[0].start))
    chains = tuple(Chain(tuple(d.sides), d.aside) for d in builder.drafts if len(d.sides) > 1)
    return Maths(
        passage, chains, tuple(_literals(_unwrapped(tokens), vocabulary)), frozenset(fragments)
    )


def _colons_divide(tokens: Tokens) -> Tokens:
    """Those who write a decimal comma also write 12 : 4 = 3."""
    return tuple(
        token._replace(kind=Kind.OPERATOR, text="/")
        if token.spaced and (is_ratio(tokens, index) or _follows_quantity(tokens, index))
        else token
        for index, token in enumerate(tokens)
    )


def _follows_quantity(tokens: Tokens, index: int) -> bool:
    """Whether this is the colon of "= 900 N : 4"."""
    if tokens[index].text != ":":
        return False
    *around, unit, _, after = (token_at(tokens, index + offset) for offset in range(-3, 2))
    is_computed = [token.kind for token in around] == [Kind.RELATION, Kind.NUMBER]
    return is_computed and after.kind is Kind.NUMBER and unit_factors(unit.text) is not None


def _has_relation(tokens: Tokens) -> bool:
    return any(
        token.kind is Kind.RELATION or (token.kind is Kind.GROUP and _has_relation(token.parts[0]))
        for token in tokens
    )


def _is_fragment(row: Tokens) -> bool:
    """What is left of a numerator or denominator when a page is flattened to text."""
    return not any(token.kind is Kind.RELATION or is_prose(token) for token in row) and any(
        token.kind in (Kind.NUMBER, Kind.WORD) for token in row
    )


def _unwrapped(tokens: Tokens) -> Tokens:
    """The tokens without the line breaks that fall inside a quantity: "40 kN-" and "m."."""
    kept: list[Token] = []
    for index, token in enumerate(tokens):
        if token.kind is not Kind.NEWLINE or not _starts_with_unit(tokens, index + 1):
            is_wrapped = bool(kept) and kept[-1] is not tokens[index - 1]
            kept.append(token._replace(spaced=True) if is_wrapped else token)
    return tuple(kept)


def _starts_with_unit(tokens: Tokens, at: int) -> bool:
    word, following = token_at(tokens, at), token_at(tokens, at + 1)
    starts_anew = word.text in ("A", "in") or following.kind is Kind.RELATION
    return word.kind is Kind.WORD and unit_factors(word.text) is not None and not starts_anew


def _literals(tokens: Tokens, vocabulary: Vocabulary) -> Iterator[Literal]:
    at = 0
    while at < len(tokens):
        token = tokens[at]
        if token.kind is not Kind.NUMBER:
            if token.kind not in (Kind.SUBSCRIPT, Kind.SUPERSCRIPT):
                for part in token.parts:
                    yield from _literals(part, vocabulary)
            at += 1
            continue
        operand_before = token_at(tokens, at - 2).kind in (Kind.NUMBER, Kind.GROUP)
        negative = token_at(tokens, at - 1).is_operator("-") and not operand_before
        try:
            number, at = read_number(tokens, at)
        except TooComplexError:
            at += 1
            continue
        unit, at = read_unit(tokens, at, vocabulary) or (None, at)
        yield Literal(number, unit, negative, tokens[at - 1].end)
