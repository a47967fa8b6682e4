"""Accounts for every word of a statement, so that no clause that matters is passed over.

A word is accounted for if it names an amount or the question, selects a case, describes the
topic's set-up, or is neutral. Any other word may change the model, and the solver abstains. The
one allowance is for the name of a machine that the part belongs to: "a shaft of a dredger".
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cache

from checkers.core.declare import Topic, Trait
from checkers.core.library import deciding_words
from checkers.core.reading import clues, lexicon
from checkers.core.reading.neutral import COMPARING, MEASURES, NEUTRAL, QUALIFIERS
from checkers.core.reading.roles import Role
from checkers.core.reading.statement import Statement
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem, stems

_FIGURE = stems("figure fig shown sketch")
_SCENERY_OPENERS = stems("of in for on drive drives power")
_DESCRIBING = re.compile(r"(?i).*(?:[^e]ed|ly|less|ic|al|ous|ive|ble|ar|en)$|^(?:un|non|pre|semi)")
_LONGEST_SCENERY = 3
_EQUAL = stem("equal")
_MINIMUM = stem("minimum")
_HARMLESS_MARKS = frozenset(",;:()[]=×/?&%")


@cache
def words_of(topic: Topic) -> frozenset[str]:
    """Every stem that ``topic`` could account for."""
    lists = [topic.setting, *(case.words for choice in topic.choices for case in choice.cases)]
    lists += [f"{v.meaning}, {v.words}, {v.of}" for v in topic.variables.values()]
    return frozenset().union(*map(lexicon.vocabulary, lists))


def free_words(statement: Statement) -> frozenset[int]:
    """The tokens that need no topic to account for them."""
    tokens = statement.tokens
    scenery = _scenery(tokens)
    named = {tokens[index].stem for index in scenery}
    asked = {index for ask in statement.asks for index in ask.head}
    return statement.neglected | frozenset(
        index
        for index, token in enumerate(tokens)
        if _is_free(tokens, index) or (token.stem in named and index not in asked)
    )


def _is_free(tokens: Sequence[Token], at: int) -> bool:
    token = tokens[at]
    if token.kind is Kind.MARK:
        return token.text in _HARMLESS_MARKS
    if token.kind is not Kind.WORD:
        return not token.is_spelled
    following = tokens[at + 1 : at + 3]
    if token.stem == _EQUAL:
        return not following or not clues.is_word(following[0]) and not _relates(following)
    if token.stem == stem("same"):
        return bool(following) and following[0].stem == stem("material")
    return token.stem in NEUTRAL or token.stem in _FIGURE


def _relates(following: Sequence[Token]) -> bool:
    """Whether "equal" goes on "to the length" and not to a number."""
    return any(token.stem in clues.ARTICLES for token in following)


def _scenery(tokens: Sequence[Token]) -> list[int]:
    """Plain nouns after "of a", "in a" or "drives a"."""
    found: list[int] = []
    for at, (opener, article) in enumerate(zip(tokens, tokens[1:], strict=False)):
        if opener.stem not in _SCENERY_OPENERS or article.stem not in ("a", "an"):
            continue
        end = at + 2
        while end < len(tokens) and tokens[end].sentence == opener.sentence:
            token = tokens[end]
            is_verb = end > at + 2 and token.text.endswith(("s", "ing")) and token.stem in NEUTRAL
            if token.kind is not Kind.WORD or not clues.is_word(token) or is_verb:
                break
            end += 1
        strange = [i for i in range(at + 2, end) if tokens[i].stem not in NEUTRAL]
        if len(strange) <= _LONGEST_SCENERY:
            found += [index for index in strange if _is_plain_noun(tokens, index, end)]
    return found


def _is_plain_noun(tokens: Sequence[Token], at: int, end: int) -> bool:
    token = tokens[at]
    if token.stem in MEASURES | QUALIFIERS | deciding_words() or _DESCRIBING.match(token.text):
        return False
    return not any(tokens[index].stem in _MEMBERS for index in range(at + 1, end))


# A word before one of these describes the very part that is analysed: "a taper shaft".
_MEMBERS = stems("shaft rod bar beam column spring section plate belt pipe wall fin gear joint")


def foreign_words(statement: Statement, free: frozenset[int], topic: Topic) -> list[int]:
    """Words that nothing in ``topic`` could account for: a quick test before any binding."""
    known = words_of(topic)
    stated = {index for factor in statement.factors for index in factor.places}
    return [
        index
        for index, token in enumerate(statement.tokens)
        if index not in free
        and index not in stated
        and token.stem not in known
        and token.stem not in MEASURES | COMPARING
        and token.stem != _MINIMUM
        and not token.is_spelled
    ]


def unaccounted(
    statement: Statement,
    topic: Topic,
    settled: Collection[int],
    roles: Iterable[Role],
    asked: Sequence[Role],
    comparing: bool,
) -> list[int]:
    """The words left over by a reading. ``settled`` are those that its cases and amounts use."""
    tokens = statement.tokens
    roles = [*roles, *asked]
    naming = {index for role in roles for index in role.places}
    covered = {*settled, *naming}
    covered.update(*lexicon.mentions(tokens, statement.stems, topic.setting))
    owners = frozenset().union(*(lexicon.vocabulary(v.of) for v in topic.variables.values()))
    in_passing = _in_passing(statement, topic, {role.name for role in roles})
    names = {i for run in clues.groups(tokens, range(len(tokens))) if naming & {*run} for i in run}
    heads = {index for ask in statement.asks for index in ask.head}
    is_sought_least = all(role.variable and not _is_extreme(role) for role in asked)

    def is_accounted(index: int) -> bool:
        word = tokens[index].stem
        if index in covered or word in owners or (comparing and word in COMPARING):
            return True
        if word == _MINIMUM:
            return is_sought_least and any(index in ask.span for ask in statement.asks)
        if index in heads:
            return False
        return word in MEASURES or (index in in_passing and index not in names)

    return [index for index in range(len(tokens)) if not is_accounted(index)]


def _is_extreme(role: Role) -> bool:
    """Whether the least of this quantity would be something else: the least stress in a part."""
    variable = role.variable
    return variable is not None and "stress" in variable.meaning and not variable.traits & Trait.UP


def _in_passing(statement: Statement, topic: Topic, bound: Collection[str]) -> set[int]:
    """Mentions of the topic's variables without a value: "the shaft twists".

    A variable with a default is left out: to speak of it is to say that the default is wrong.
    """
    found: set[int] = set()
    for variable in topic.variables.values():
        if variable.default is not None and variable.name not in bound and variable.name != "g":
            continue
        for phrase in lexicon.names_of(variable):
            if statement.stems.issuperset(phrase) and not (QUALIFIERS | NEUTRAL).issuperset(phrase):
                found.update(*lexicon.occurrences(statement.tokens, phrase))
    return found
