"""Accounts for every word of a statement, so that no clause that matters is passed over.

A word is accounted for if it names an amount or the question, selects a case, describes the
topic's set-up, or is neutral. Any other word may change the model, and the solver abstains. The
one allowance is for the name of a machine that the part belongs to: "a shaft of a dredger".
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from checkers.core.declare import Topic, Trait
from checkers.core.library import deciding_words
from checkers.core.reading import clues, lexicon
from checkers.core.reading.neutral import (
    COMPARING,
    HARMLESS_PHRASES,
    MEASURES,
    NEUTRAL,
    PREPOSITIONS,
    QUALIFIERS,
    UPSETTING_PHRASES,
)
from checkers.core.reading.roles import Role
from checkers.core.reading.scenery import ELEMENTS, FEATURES
from checkers.core.reading.statement import Statement
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem, stems
from checkers.units import LENGTH, measure

_FIGURE = stems("figure fig shown sketch")
_SCENERY_OPENERS = stems("of in for on at to from by drive drives power")
_DESCRIBING = re.compile(r"(?i).*(?:[^e]ed|ly|less|ic|al|ous|ive|ble|ar|en)$|^(?:un|non|pre|semi)")
_OTHER_KNOWN = stems("neglect not no without doubled halved tripled twice thrice more less")
_AT = stems("at near")
_PLACES = stems("axis support end ends base side")
_SIZES = ("m", "m^2", "m^3", "m^4")
_LONGEST_SCENERY = 3
_EQUAL = stem("equal")
_MINIMUM = stem("minimum")
_GENERAL = MEASURES | COMPARING | {_MINIMUM}
_HARMLESS_MARKS = frozenset(",;:()[]=×/?&%")


@cache
def words_of(topic: Topic) -> frozenset[str]:
    """Every stem that ``topic`` could account for."""
    lists = [topic.setting, *(case.words for choice in topic.choices for case in choice.cases)]
    lists += [f"{v.meaning}, {v.words}, {v.of}" for v in topic.variables.values()]
    return frozenset().union(*map(lexicon.vocabulary, lists))


@cache
def known_words(topics: tuple[Topic, ...]) -> frozenset[str]:
    general = (
        NEUTRAL | MEASURES | QUALIFIERS | COMPARING | ELEMENTS | _FIGURE | _OTHER_KNOWN | FEATURES
    )
    general |= lexicon.vocabulary(UPSETTING_PHRASES)
    return general.union(*map(words_of, topics))


def free_words(statement: Statement) -> frozenset[int]:
    """The tokens that need no topic to account for them."""
    tokens = statement.tokens
    scenery = {tokens[index].stem for index in _scenery(tokens)} | ELEMENTS
    asked = {index for ask in statement.asks for index in ask.head}
    featured = set(_features(tokens))
    return frozenset(
        {*statement.neglected, *lexicon.mentioned(tokens, statement.stems, HARMLESS_PHRASES)}
        | {index for index in range(len(tokens)) if _is_free(tokens, index)}
        | {i for i, token in enumerate(tokens) if token.stem in scenery} - asked - featured
    )


def _features(tokens: Sequence[Token]) -> Iterator[int]:
    """Words that describe the analysed part itself: "a taper shaft", "a disc spring"."""
    for run in clues.groups(tokens, range(len(tokens))):
        for index, following in pairwise(run):
            if tokens[following].stem in _SHAPED:
                yield index


def _is_free(tokens: Sequence[Token], at: int) -> bool:
    token = tokens[at]
    if token.kind is Kind.MARK:
        return token.text in _HARMLESS_MARKS
    if token.kind is not Kind.WORD:
        return not token.is_spelled or token.stem == "one"

    following = tokens[at + 1 : at + 3]
    if token.stem == _EQUAL:
        return not following or (not clues.is_word(following[0]) and not _relates(following))
    if token.stem == "all":  # "all its heat", but not "on all sides"
        is_whole = bool(following) and following[0].stem in ("its", "of", "the")
        return is_whole and tokens[at - 1].stem not in PREPOSITIONS
    if token.stem == "each":  # a size is the same for each, but a load may be shared among them
        near = [t for t in tokens[max(0, at - 3) : at + 8] if t.sentence == token.sentence]
        later = [t for t in tokens[at : at + 8] if t.sentence == token.sentence and t.unit]
        amount = next(iter(later), None) or next((t for t in near if t.unit), None)
        if amount is None or amount.unit is None:
            return any(other.symbol for other in near)
        return measure(amount.unit).dimension == LENGTH
    return token.stem in NEUTRAL or token.stem in _FIGURE


def _relates(following: Sequence[Token]) -> bool:
    """Whether "equal" goes on "to the length" and not to a number."""
    return any(token.stem in clues.ARTICLES for token in following)


def _scenery(tokens: Sequence[Token]) -> Iterator[int]:
    """Unknown plain nouns that name a machine or a place: "of a dredger", "a cannery uses"."""
    for run in clues.groups(tokens, range(len(tokens))):
        first = run[0]
        if first == 0 or tokens[first - 1].stem not in ("a", "an", "the"):
            continue
        is_subject = first == 1 or (tokens[first].sentence == 0 and tokens[first - 2].text == ",")
        if not is_subject and tokens[first - 2].stem not in _SCENERY_OPENERS:
            continue
        if tokens[first - 1].stem == "the" and tokens[first].sentence > 0:
            continue
        for position, index in enumerate(run[:_LONGEST_SCENERY]):
            if position and tokens[index].text.endswith("s"):
                break  # the verb
            describes_member = index + 1 in run and tokens[index + 1].stem in _MEMBERS
            if _is_plain_noun(tokens[index]) and not describes_member:
                yield index


def _is_plain_noun(token: Token) -> bool:
    is_technical = token.stem in MEASURES | QUALIFIERS | FEATURES or token.stem in deciding_words()
    return token.kind is Kind.WORD and not is_technical and not _DESCRIBING.match(token.text)


# A word before one of these describes the very part that is analysed: "a taper shaft".
_MEMBERS = stems("shaft rod bar beam column spring section plate belt pipe wall fin gear joint")
_SHAPED = stems("spring section clutch brake")  # the part before these is their kind


def telling_words(statement: Statement, free: frozenset[int]) -> list[int]:
    """Words that only a topic can account for."""
    stated = {index for factor in statement.factors for index in factor.places}
    return [
        index
        for index, token in enumerate(statement.tokens)
        if not (index in free or index in stated or token.stem in _GENERAL or token.is_spelled)
    ]


def foreign_words(statement: Statement, free: frozenset[int], topic: Topic) -> list[int]:
    """Words that nothing in ``topic`` could account for: a quick test before any binding."""
    known = words_of(topic)
    return [i for i in telling_words(statement, free) if statement.tokens[i].stem not in known]


def unaccounted(
    statement: Statement,
    topic: Topic,
    settled: Collection[int],
    stated: Collection[int],
    roles: Iterable[Role],
    asked: Sequence[Role],
    comparing: bool,
) -> list[int]:
    """The words that a reading leaves. ``settled`` are free or amounts; ``stated`` name cases."""
    tokens = statement.tokens
    roles = [*roles, *asked]
    naming = {index for role in roles for index in role.places}
    covered = {*settled, *stated, *naming}
    described = lexicon.mentioned(tokens, statement.stems, topic.setting)
    covered |= described

    excluded = lexicon.mentioned(tokens, statement.stems, topic.excludes)
    covered -= (
        _unvalued_corrections(statement, topic, {role.name for role in roles}) - naming - described
    )

    upsetting = lexicon.mentioned(tokens, statement.stems, UPSETTING_PHRASES) - statement.neglected
    covered -= (_places_asked(statement) | upsetting.difference(stated, described)) - naming
    owners = frozenset().union(*(lexicon.vocabulary(v.of) for v in topic.variables.values()))
    in_passing = _in_passing(statement, topic, {role.name for role in roles}, naming)
    names = {index - 1 for index in naming if tokens[index].stem in MEASURES}  # "pitch" diameter
    named_words = {tokens[index].stem for index in naming} - QUALIFIERS
    heads = {index for ask in statement.asks for index in ask.name} | _places_asked(statement)
    # Sizes alone set no bound, so their "least" picks one of several: the weaker axis.
    is_bounded = any(role.variable and role.variable.unit not in _SIZES for role in roles)
    is_sought_least = is_bounded and all(r.variable and not _is_extreme(r) for r in asked)

    def is_accounted(index: int) -> bool:
        word = tokens[index].stem
        if (
            index in covered
            or (word in named_words and index not in heads)
            or word in owners
            or (comparing and word in COMPARING)
        ):
            return True
        if word == _MINIMUM:
            return is_sought_least and any(index in ask.span for ask in statement.asks)
        if index in heads:
            return False
        return word in MEASURES or (index in in_passing and index not in names)

    return [index for index in range(len(tokens)) if index in excluded or not is_accounted(index)]


def _is_extreme(role: Role) -> bool:
    """Whether the least of this quantity would be something else: the least stress in a part."""
    variable = role.variable
    return variable is not None and "stress" in variable.meaning and not variable.traits & Trait.UP


def _in_passing(
    statement: Statement, topic: Topic, bound: Collection[str], naming: set[int]
) -> set[int]:
    """Mentions of the topic's variables without a value: "the shaft twists".

    A variable with a default is left out: to speak of it is to say that the default is wrong. So
    is a mention that extends a name in use: "the torque to lower" is not "the torque".
    """
    found: set[int] = set()
    for variable in topic.variables.values():
        if variable.default is not None and variable.name not in bound and variable.name != "g":
            continue
        for phrase in lexicon.names_of(variable):
            if statement.stems.issuperset(phrase) and not (QUALIFIERS | NEUTRAL).issuperset(phrase):
                places = lexicon.occurrences(statement.tokens, phrase)
                found.update(*(p for p in places if variable.name in bound or not p & naming))
    return found


def _unvalued_corrections(statement: Statement, topic: Topic, bound: Collection[str]) -> set[int]:
    """Whole names of variables left at their default, even if each of their words is neutral."""
    return {
        index
        for variable in topic.variables.values()
        if variable.default is not None and variable.name not in (*bound, "g")
        for phrase in lexicon.names_of(variable)
        if len(phrase) > 1 and statement.stems.issuperset(phrase)
        for places in lexicon.occurrences(statement.tokens, phrase, statement.neglected)
        if max(places) - min(places) < len(phrase)
        for index in places
    }


def _places_asked(statement: Statement) -> set[int]:
    """The "supports" of "the moment at the supports": neutral elsewhere, but here it says where."""
    tokens = statement.tokens
    return {
        index
        for ask in statement.asks
        for run in clues.groups(tokens, ask.span)
        if run[0] > 1
        and tokens[run[0] - 1].stem in clues.ARTICLES
        and tokens[run[0] - 2].stem in _AT
        for index in run
        if tokens[index].stem in _PLACES
    }
