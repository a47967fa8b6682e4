"""A statement as amounts with their describing words, and a question. No topic is known yet."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from bank.units import Unit
from checkers.core.reading import clues
from checkers.core.reading.asks import Ask, find_asks
from checkers.core.reading.clues import Clues
from checkers.core.reading.factors import Factor, find_factors
from checkers.core.reading.neutral import MEASURES
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem, stems

_NEGLECT = stem("neglect")
_COMPRESSION = stem("compression")
_OTHER_ITEM = 0.3  # the weight of a word that belongs to another amount of a list
_SENSE = stems("tension compression in ( )")
_BY = ("×", "x", "X", "by")
_FIGURE = stems("figure fig sketch diagram shown below")
_NEGLECT_ENDS = stems("find determine calculate compute what estimate take assume use if") | {
    ",", ";", ")",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Given:
    at: int
    value: float
    unit: Unit | None
    clues: Clues
    tags: tuple[str, ...] = ()  # "by1", "by2": its place in "10 × 50 mm"
    borrowed_unit: bool = False  # from the last of a list, which may be of another kind
    symbol: str = ""
    compressive: bool = False


@dataclass(frozen=True)
class Statement:
    tokens: tuple[Token, ...]
    givens: tuple[Given, ...]
    factors: tuple[Factor, ...]
    asks: tuple[Ask, ...]
    spent: frozenset[int] = frozenset()  # words that spell an amount

    @cached_property
    def stems(self) -> frozenset[str]:
        return frozenset(token.stem for token in self.tokens)

    @cached_property
    def neglected(self) -> frozenset[int]:
        """The words of clauses that tell the reader to leave something out."""
        return frozenset(index for clause in neglecting_clauses(self.tokens) for index in clause)

    @property
    def mentions_figure(self) -> bool:
        return bool(self.stems & (_FIGURE - stems("below diagram")))

    def with_factors_as_amounts(self) -> Statement:
        """In "falls to a quarter" the factor may be the value of a variable that is a fraction."""
        amounts = (
            Given(factor.places[0], factor.value, None, clues.merge(factor.subject, factor.object))
            for factor in self.factors
        )
        stated = {index for factor in self.factors for index in factor.places}
        return replace(self, givens=(*self.givens, *amounts), factors=(), spent=frozenset(stated))

    def quote(self, places: Collection[int]) -> str:
        """The statement's words from the first of ``places`` to the last."""
        text = " ".join(token.text for token in self.tokens[min(places) : max(places) + 1])
        return re.sub(r"(?<=\() | (?=[,;:)])", "", text)


def neglecting_clauses(tokens: Sequence[Token]) -> Iterator[range]:
    for at, token in enumerate(tokens):
        if token.stem != _NEGLECT:
            continue
        sentence = clues.sentence_of(tokens, at)
        is_passive = at > 0 and tokens[at - 1].stem in stems("is are be")
        start = clues.clause_before(tokens, at).start if is_passive else at
        end = at + 1
        while not is_passive and end < sentence.stop and tokens[end].stem not in _NEGLECT_ENDS:
            if tokens[end].kind is Kind.NUMBER or (tokens[end].stem in stems("is are has and") and (
                token.text.lower() == "negligible" or tokens[end].stem != "and"
            )):  # fmt: skip
                break
            end += 1
        yield range(start, end)


def read_statement(tokens: Sequence[Token], symbols: Collection[str] = ()) -> Statement:
    """``symbols`` are the letters that the answer is to be written in."""
    tokens = _with_symbolic_amounts(tokens, symbols)
    asks = find_asks(tokens)
    factors = find_factors(tokens)
    taken = {index for factor in factors for index in factor.places}
    asked = {index for ask in asks for index in ask.name}
    asked.update(*neglecting_clauses(tokens))
    places = [i for i, t in enumerate(tokens) if t.kind is Kind.NUMBER and i not in taken]
    givens = [
        replace(given, clues={i: w for i, w in given.clues.items() if i not in asked})
        for run in _runs(tokens, places)
        for given in _givens(tokens, run)
    ]
    return Statement(tuple(tokens), tuple(givens), tuple(factors), tuple(asks))


def _with_symbolic_amounts(tokens: Sequence[Token], symbols: Collection[str]) -> list[Token]:
    """Makes an amount of the first mention of each symbol that stands for a value."""
    waiting = {*symbols, *(token.symbol for token in tokens if token.symbol)}
    marked = list(tokens)
    for index, token in enumerate(tokens):
        name = token.text.replace("_", "")
        is_defined = index + 1 < len(tokens) and tokens[index + 1].text == "="
        if token.kind is Kind.SYMBOL and name in waiting and not is_defined:
            waiting.remove(name)
            marked[index] = replace(token, kind=Kind.NUMBER, stem="", symbol=name)
    return marked


def _runs(tokens: Sequence[Token], places: list[int]) -> list[list[int]]:
    """Amounts with nothing between them but commas, "and", "to" or "×"."""
    runs: list[list[int]] = []
    for at in places:
        last = runs[-1][-1] if runs else None
        gap = tokens[last + 1 : at] if last is not None else []
        between = [token.text for token in gap if token.stem not in _SENSE or not _is_signed(gap)]
        is_joined = (
            bool(between)
            and tokens[at].stem != "one"
            and all(text in (",", "and", "to", *_BY) for text in between)
        )
        if last is not None and is_joined and tokens[last].sentence == tokens[at].sentence:
            runs[-1].append(at)
        else:
            runs.append([at])
    return runs


def _is_signed(gap: Sequence[Token]) -> bool:
    """Whether the words between two amounts open with the sense of the first: "(tensile), "."""
    words = [token.stem for token in gap]
    return bool({*words} & stems("tension compression")) and words[-1] in (",", "and")


def _givens(tokens: Sequence[Token], run: list[int]) -> Iterator[Given]:
    joiner = tokens[run[-1] - 1].text if len(run) > 1 else ""
    shared = _shared_clues(tokens, run, joiner)
    for position, at in enumerate(run):
        token = tokens[at]
        own = clues.merge(clues.clues_of(tokens, at), _inherited(tokens, at))
        senses = clues.clues_after(tokens, at) if shared else own
        borrows = token.unit is None and tokens[run[-1]].unit is not None and not token.symbol
        if shared:
            own = clues.merge({i: min(w, _OTHER_ITEM) for i, w in own.items()}, shared[position])
        yield Given(
            at,
            token.value,
            tokens[run[-1]].unit if borrows else token.unit,
            own,
            (f"by{position + 1}",) if joiner in _BY else (),
            borrows,
            token.symbol,
            _is_compressive(tokens, senses, own),
        )


def _is_compressive(tokens: Sequence[Token], *sources: Clues) -> bool:
    """By the first of ``sources`` that gives a sense at all."""
    for words in sources:
        near = {tokens[index].stem for index, weight in words.items() if weight >= clues.OWNER}
        if near & stems("tension compression"):
            return _COMPRESSION in near
    return False


def _inherited(tokens: Sequence[Token], at: int) -> Clues:
    """The name that the second amount of "a load from 2 kN in tension to 5 kN" shares."""
    sentence = clues.sentence_of(tokens, at)
    if at == sentence.start or tokens[at - 1].stem not in ("to", "and"):
        return {}
    earlier = [i for i in range(max(sentence.start, at - 6), at) if clues.is_amount(tokens[i])]
    if not earlier:
        return {}
    first = clues.clues_before(tokens, clues.clause_before(tokens, earlier[-1]))
    is_range = any(tokens[i].stem in stems("from between") for i in first if first[i] >= clues.OWN)
    most = clues.OWN if is_range else clues.NEAR
    return {i: min(w, most) for i, w in first.items() if tokens[i].stem != "from"}


def _shared_clues(tokens: Sequence[Token], run: list[int], joiner: str) -> list[Clues]:
    """The words of each amount of a list, or nothing if the run is no list."""
    if len(run) == 1:
        return []
    before = clues.clues_before(tokens, clues.clause_before(tokens, run[0]))
    after = clues.clues_after(tokens, run[-1])
    sentence = clues.sentence_of(tokens, run[0])
    is_respective = any(
        tokens[i].stem == stem("respectively") for i in range(run[-1], sentence.stop)
    )
    if joiner == "to":
        return (
            [
                clues.merge(before, after),
                clues.merge(_inherited(tokens, run[-1]), after, {run[-1] - 1: clues.OWN}),
            ][: len(run)]
            if len(run) == 2
            else []
        )
    if joiner not in _BY and not is_respective and _has_own_names(tokens, before, after):
        return []
    items = clues.list_items(tokens, run[0])[-len(run) :] if joiner not in _BY else []
    opens_clause = any(tokens[item.start].stem in stems("has have with") for item in items[1:])
    opens_clause |= any(tokens[i].is_spelled for item in items[:-1] for i in item[-2:])
    if len(items) < len(run) or opens_clause or not all(clues.groups(tokens, i) for i in items):
        return [
            clues.merge(before, after if at == run[-1] else _without_sense(tokens, after))
            for at in run
        ]
    common = {index: _OTHER_ITEM for item in items for index in item}
    common |= {index: clues.NEAR for index in common if tokens[index].stem in MEASURES}
    return [clues.merge(common, _item_clues(tokens, item, items)) for item in items]


def _without_sense(tokens: Sequence[Token], found: Clues) -> Clues:
    return {i: weight for i, weight in found.items() if tokens[i].stem not in _SENSE}


def _has_own_names(tokens: Sequence[Token], before: Clues, after: Clues) -> bool:
    """As in "of diameter 20 mm and 3 m long"."""
    named = (
        any(w >= clues.OWN and tokens[i].stem in MEASURES - _SENSE for i, w in side.items())
        for side in (before, after)
    )
    return all(named)


def _item_clues(tokens: Sequence[Token], item: range, items: list[range]) -> Clues:
    """One name of "the outer and inner diameters"; the first item may open with other matter."""
    runs = clues.groups(tokens, item)
    if item is items[0]:
        return clues.clues_before(tokens, item)
    return {i: clues.OWN if run is runs[0] else clues.OWNER for run in runs for i in run}
