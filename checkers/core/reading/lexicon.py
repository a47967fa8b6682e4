"""Finds a topic's phrases in a statement."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from checkers.core.declare import Topic, Variable
from checkers.core.reading import clues
from checkers.core.reading.clues import Clues
from checkers.core.reading.neutral import NEUTRAL
from checkers.core.reading.scenery import SUBSTANCES, THINGS
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import GLUE, Phrase, phrases, stems

UNNAMED = ("*",)
_UNSAID = 0.3  # the cost of a noun that is only implied
_OWN_NAME = 0.16  # the gain of a variable's own name over its other words
_LONGEST_SYMBOL = 3
_SEPARATORS = str.maketrans(",|&-", "    ")
_SLACK = 2  # other words that may stand among the words of a phrase
GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "mu": "μ", "nu": "ν", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "psi": "ψ", "pi": "π", "omega": "ω",
}  # fmt: skip


@cache
def names_of(variable: Variable) -> tuple[Phrase, ...]:
    return phrases(f"{variable.meaning}, {variable.words}")


@cache
def symbols_of(variable: Variable) -> frozenset[str]:
    """What books print for the variable, with subscripts run in: "σy"."""
    base, _, subscript = variable.name.partition("_")
    spellings = (GREEK.get(base, base) + subscript, *variable.symbols.split())
    if base in ("sigma", "tau", "delta") and not subscript:
        spellings += tuple(GREEK[base] + label for label in ("allow", "all", "max", "w"))
    return frozenset(spelling.replace("_", "") for spelling in spellings)


@cache
def all_symbols(topics: tuple[Topic, ...]) -> frozenset[str]:
    variables = {variable for topic in topics for variable in topic.variables.values()}
    return frozenset(s for v in variables for s in symbols_of(v) if len(s) <= _LONGEST_SYMBOL)


@cache
def patterns(words: str) -> tuple[tuple[tuple[Phrase, ...], ...], ...]:
    """Each entry of a word list as its parts around "&", each part as its spellings."""
    entries = (entry.split("&") for entry in words.split(",") if entry.strip())
    return tuple(tuple(phrases(part) for part in parts) for parts in entries)


@cache
def vocabulary(words: str) -> frozenset[str]:
    return stems(words.translate(_SEPARATORS)) - GLUE


def owners(variable: Variable, tokens: Sequence[Token]) -> frozenset[str]:
    """The words for whose variable it is. "#2" stands for the second material that is named."""
    if not variable.of.startswith("#"):
        return vocabulary(variable.of)
    named = list(dict.fromkeys(token.stem for token in tokens if token.stem in SUBSTANCES))
    named.sort(key=lambda word: word != "steel")  # a modular ratio is always steel's
    return frozenset(named[int(variable.of[1:]) - 1 :][:1])


def occurrences(
    tokens: Sequence[Token], phrase: Phrase, skip: Collection[int] = ()
) -> Iterator[frozenset[int]]:
    """The places where the words of ``phrase`` stand close together in one sentence."""
    for start, token in enumerate(tokens):
        if token.stem not in phrase or start in skip:
            continue
        found, slack = {token.stem: start}, _SLACK
        for index in range(start + 1, len(tokens)):
            other = tokens[index]
            if len(found) == len(phrase) or slack < 0 or other.sentence != token.sentence:
                break
            if other.stem in ("the", "its", "a", "an") and tokens[index - 1].stem in (
                "and",
                ",",
                ";",
            ):
                break  # another clause
            if other.stem in phrase and other.stem not in found and index not in skip:
                found[other.stem] = index
            elif token.is_spelled and other.unit and index == start + 1:
                continue  # "two 20° spur gears"
            elif other.stem not in GLUE and other.kind is not Kind.MARK:
                slack -= 1
        if len(found) == len(phrase):
            yield frozenset(found.values())


class Mention(NamedTuple):
    places: frozenset[int]
    completed: int  # the first token by which all of it has been said


def mentions(
    tokens: Sequence[Token], present: frozenset[str], words: str, skip: Collection[int] = ()
) -> list[Mention]:
    """Each entry of ``words`` that the statement holds."""
    found = []
    for parts in patterns(words):
        places = []
        for part in parts:
            spellings = (phrase for phrase in part if present.issuperset(phrase))
            places.append([p for phrase in spellings for p in occurrences(tokens, phrase, skip)])
            if not places[-1]:
                break
        else:
            everywhere = frozenset().union(*(place for part in places for place in part))
            found.append(Mention(everywhere, max(min(map(max, part)) for part in places)))
    return found


def mentioned(tokens: Sequence[Token], present: frozenset[str], words: str) -> set[int]:
    return {index for mention in mentions(tokens, present, words) for index in mention.places}


def strongest(tokens: Sequence[Token], found: Clues) -> dict[str, tuple[float, int]]:
    """For each stem among the clues, its greatest weight and where that is."""
    best: dict[str, tuple[float, int]] = {}
    for index, weight in found.items():
        word = tokens[index].stem
        if word and (weight, index) > best.get(word, (0.0, 0)):
            best[word] = (weight, index)
    return best


def _worth(weight: float) -> float:
    """What a further word adds to a phrase. One from another part of the sentence detracts."""
    return 1.3 * (weight - 0.4) if weight > clues.FAR else -0.45


def match_name(
    variable: Variable,
    words: dict[str, tuple[float, int]],
    implied: Collection[str] = (),
    beside: Collection[str] = (),
) -> tuple[float, frozenset[int]]:
    """How well the best phrase of ``variable`` fits, and the tokens its phrases account for.

    ``implied`` are nouns that a unit makes needless: "5 kN radially" is a radial force. That
    holds only for a phrase with a word directly ``beside`` the amount.
    """
    best, places = 0.0, set[int]()
    for position, whole in enumerate(names_of(variable)):
        phrase = [word for word in whole if word in words or word not in implied]
        if not phrase or len(whole) - len(phrase) > 1 or not all(word in words for word in phrase):
            continue
        first, *rest = sorted((words[word][0] for word in phrase), reverse=True)
        score = first + sum(map(_worth, rest))
        if len(phrase) < len(whole):
            if not any(word in beside for word in phrase) or NEUTRAL.issuperset(phrase):
                continue
            score -= _UNSAID
        elif variable.unit and THINGS.issuperset(phrase):
            score /= 2
        elif position == 0 and first > clues.NEAR:
            score += _OWN_NAME
        best = max(best, score)
        if first > clues.FAR:
            places.update(words[word][1] for word in phrase)
    return best, frozenset(places)
