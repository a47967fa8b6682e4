"""Amounts stated by comparison: "is doubled", "is raised by 20 %", "half the outer diameter"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checkers.core.reading import clues
from checkers.core.reading.clues import Clues
from checkers.core.reading.neutral import ALTERING, LINKING, MEASURES, QUALIFIERS
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem, stems

_VERBS = {"doubled": 2.0, "doubles": 2.0, "doubling": 2.0, "halved": 0.5, "halving": 0.5,
          "tripled": 3.0, "trebled": 3.0, "tripling": 3.0, "quadrupled": 4.0}  # fmt: skip
_MULTIPLES = {"twice": 2.0, "double": 2.0, "thrice": 3.0, "half": 0.5}
_PARTS = {
    "half": 2,
    "third": 3,
    "fourth": 4,
    "quarter": 4,
    "fifth": 5,
    "sixth": 6,
    "seventh": 7,
    "eighth": 8,
    "ninth": 9,
    "tenth": 10,
    "twelfth": 12,
    "sixteenth": 16,
}
_BEFORE_OBJECT = stems("the its of that as times")
_CONTRASTS = QUALIFIERS | stems("maximum tight slack")
_TERM_ENDS = LINKING | stems("at for when if under")
_AMOUNT = stems("value amount")
_INCREASE, _DECREASE = stem("increase"), stem("decrease")
_MORE, _LESS = stems("more larger greater higher longer"), stems("less smaller lower shorter")


@dataclass(frozen=True, slots=True)
class Factor:
    """``subject`` is ``value`` times ``object``, or times what it was if there is no other."""

    value: float
    places: tuple[int, ...]  # the tokens that state it
    subject: Clues
    object: Clues
    is_change: bool  # worded as a change, so never a relation between two variables


def find_factors(tokens: Sequence[Token]) -> list[Factor]:
    factors: list[Factor] = []
    for index in range(len(tokens)):
        if not any(index in factor.places for factor in factors):
            factors += _factors_at(tokens, index)
    return factors


def _factors_at(tokens: Sequence[Token], at: int) -> Iterator[Factor]:
    token, word = tokens[at], tokens[at].text.lower()
    has_next = at + 1 < len(tokens) and tokens[at + 1].sentence == token.sentence
    following = tokens[at + 1] if has_next else Token(Kind.MARK, ".")
    before = [t.stem for t in tokens[max(0, at - 5) : at] if t.sentence == token.sentence]
    is_changed = _INCREASE in before or _DECREASE in before
    if word in _VERBS:
        yield from _verb(tokens, at, _VERBS[word])
    elif (part := _PARTS.get(following.text.lower().removesuffix("s"))) and (
        word == "one" or token.is_spelled
    ):
        yield _multiple(tokens, range(at, at + 2), token.value / part, is_changed)
    elif word in _MULTIPLES and (word != "double" or following.stem in _BEFORE_OBJECT):
        if following.stem in _BEFORE_OBJECT or before[-1:] == ["to"] or word == "twice":
            yield _multiple(tokens, range(at, at + 1), _MULTIPLES[word], is_changed)
    elif _is_equation(tokens, at):
        yield _multiple(tokens, range(at, at + 2), 1.0, is_change=False)
    elif token.kind is Kind.NUMBER and not token.symbol:
        yield from _numbered(tokens, at, following, before)


def _is_equation(tokens: Sequence[Token], at: int) -> bool:
    """As in "the length is equal to the diameter"."""
    words = [token.stem for token in tokens[at : at + 3]]
    return words[:2] == ["equal", "to"] and words[2:] in (["the"], ["its"])


def ratio_sides(tokens: Sequence[Token], span: range) -> tuple[Clues, Clues] | None:
    """The two terms of "the ratio of A to B" or "the A to B ratio"."""
    ratio = next((index for index in span if tokens[index].stem == "ratio"), None)
    to = next((index for index in span if tokens[index].stem == "to"), None)
    if ratio is None or to is None:
        return None
    if ratio < to:
        end = next((i for i in range(to, span.stop) if tokens[i].stem in _TERM_ENDS), span.stop)
        above, below = range(ratio + 1, to), range(to + 1, end)
    else:
        runs = clues.groups(tokens, range(span.start, to))
        above, below = range(runs[-1][0] if runs else to, to), range(to + 1, ratio)
    first, second = (_term(tokens, side) for side in (above, below))
    return _sharing(tokens, first, second), _sharing(tokens, second, first)


def _sharing(tokens: Sequence[Token], term: Clues, other: Clues) -> Clues:
    """The "inner" of "inner to outer diameter", with the noun that it shares."""
    if not term or any(tokens[index].stem in MEASURES for index in term):
        return term
    shared = (i for i, w in other.items() if w >= clues.OWN and tokens[i].stem not in _CONTRASTS)
    return dict.fromkeys(shared, clues.OWNER) | term


def _term(tokens: Sequence[Token], span: range) -> Clues:
    runs = clues.groups(tokens, span)
    return {i: clues.OWN if run is runs[0] else clues.OWNER for run in runs for i in run}


def _numbered(
    tokens: Sequence[Token], at: int, following: Token, before: list[str]
) -> Iterator[Factor]:
    token = tokens[at]
    is_percent = token.unit is not None and token.unit.factors == (("percent", 1),)
    sense = 1 if _INCREASE in before else -1 if _DECREASE in before else 0
    size = token.value / 100 if is_percent else token.value
    here = range(at, at + 1)
    if (
        is_percent
        and stem("mean") in {t.stem for t in tokens[at : at + 6]}
        and following.stem != "of"
    ):
        return  # an excess over the mean is a variable of its own
    if is_percent and following.stem in _MORE | _LESS:
        size = 1 + size if following.stem in _MORE else 1 - size
        yield _multiple(tokens, range(at, at + 2), size, is_change=False)
    elif is_percent and sense and before[-1] == "by":
        yield from _verb(tokens, at, 1 + sense * size)
    elif token.unit is not None and not is_percent:
        return
    elif sense and before[-4:] == ["by", "a", stem("factor"), "of"] and size > 0:
        yield from _verb(tokens, at, size**sense)
    elif following.stem == "times":
        yield _multiple(tokens, range(at, at + 2), size, bool(sense))
    elif following.text.lower() in ("diameters", "module", "modules") and (
        following.text.endswith("s") or stem("addendum") in before
    ):
        yield _multiple(tokens, here, size, is_change=False)
    elif following.kind is Kind.SYMBOL and before[-1:] == ["="] and token.unit is None:
        if at + 2 == len(tokens) or tokens[at + 2].text != "=":  # "Se = 0.5 Sut"
            yield Factor(size, (at,), {at - 2: clues.OWN}, {at + 1: clues.OWN}, is_change=False)
    elif following.stem == "of" and not token.is_spelled and _names_a_measure(tokens, at + 1):
        yield _multiple(tokens, here, size, bool(sense))


def _names_a_measure(tokens: Sequence[Token], at: int) -> bool:
    return any(
        tokens[index].stem in MEASURES | stems("inner outer") for index in _object(tokens, at)
    )


def _object(tokens: Sequence[Token], start: int) -> Clues:
    stop = clues.sentence_of(tokens, start - 1).stop
    while start < stop and tokens[start].stem in _BEFORE_OBJECT:
        start += 1
    end = start
    while end < stop and (clues.is_word(tokens[end]) or tokens[end].stem in ("of", "the")):
        end += 1
    return _term(tokens, range(start, end))


def _multiple(tokens: Sequence[Token], places: range, value: float, is_change: bool) -> Factor:
    span = clues.clause_before(tokens, places.start)
    is_linked = is_change or (
        bool(span) and tokens[span[-1]].stem not in stems("has have with but and")
    )
    subject = clues.clues_before(tokens, span) if is_linked else {}
    other = _referred_to(tokens, places) or _sharing(tokens, _object(tokens, places.stop), subject)
    return Factor(value, tuple(places), subject, other, is_change)


def _referred_to(tokens: Sequence[Token], places: range) -> Clues:
    """The name of the amount that "half that value" points back to."""
    words = [token.stem for token in tokens[places.stop : places.stop + 4] if token.stem != "of"]
    earlier = [index for index in range(places.start) if clues.is_amount(tokens[index])]
    points_back = words[:1] == ["it"] or (
        len(words) > 1 and words[0] in ("that", "this") and words[1] in _AMOUNT
    )
    if not earlier or not points_back:
        return {}
    return {i: w for i, w in clues.clues_of(tokens, earlier[-1]).items() if w >= clues.OWN}


def _verb(tokens: Sequence[Token], at: int, value: float) -> Iterator[Factor]:
    """One change for each subject of "the load and the length are doubled"."""
    if tokens[at].text.lower().endswith("ing"):
        subject = _object(tokens, at + 1)
        verb = min((i for i in subject if tokens[i].stem in ALTERING), default=len(tokens))
        yield Factor(value, (at,), {i: w for i, w in subject.items() if i < verb}, {}, True)
        return
    items = clues.list_items(tokens, at)
    is_plural = bool(items) and any(tokens[i].stem in stems("are were") for i in items[-1])
    for item in reversed(items if is_plural else items[-1:]):
        words = {tokens[index].stem for index in item}
        if item is not items[-1] and (words & LINKING or not words & MEASURES):
            return
        yield Factor(value, (at,), _term(tokens, _from_subject(tokens, item)), {}, is_change=True)


def _from_subject(tokens: Sequence[Token], item: range) -> range:
    """The clause from what it changes: in "a rod has its length doubled", the length."""
    has = next((index for index in item if tokens[index].stem in stems("has have")), item.start)
    return range(has, item.stop)
