"""Mends a slip of the keyboard where exactly one known word is a single slip away."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from string import ascii_lowercase

from checkers.core.reading.scenery import FEATURES
from checkers.core.reading.tokens import Kind, Token
from checkers.core.reading.words import stem

_MOST_SLIPS = 3  # more unknown words than this are another subject, not bad typing
_SHORTEST = 5  # a shorter word is one letter from too many others
_VOWELS = "aeiou"


def respell(tokens: Sequence[Token], known: frozenset[str], symbols: frozenset[str]) -> list[Token]:
    """Unknown words become the symbols ("Sut") or the known words that they stand for."""
    tokens = [
        replace(t, kind=Kind.SYMBOL)
        if t.text in symbols and t.kind is Kind.WORD and t.stem not in known
        else t
        for t in tokens
    ]

    strange = {t.text for t in tokens if t.kind is Kind.WORD and t.stem not in known}
    mended = (
        {word: _mend(word.lower(), known) for word in strange}
        if len(strange) <= _MOST_SLIPS
        else {}
    )
    return [
        replace(token, text=word, stem=stem(word)) if (word := mended.get(token.text)) else token
        for token in tokens
    ]


@lru_cache(maxsize=2000)
def _mend(word: str, known: frozenset[str]) -> str | None:
    if stem(word) in FEATURES:
        return None
    found = {stem(guess): guess for guess in _slips(word) if stem(guess) in known}
    return next(iter(found.values())) if len(found) == 1 else None


def _slips(word: str) -> Iterator[str]:
    """The words that ``word`` may have been. The first letter is taken to be right."""
    for at in range(1, len(word)):
        head, letter, tail = word[:at], word[at], word[at + 1 :]
        yield head + tail[:1] + letter + tail[1:]
        if len(word) < _SHORTEST:
            continue
        yield head + tail[:2] + letter + tail[2:]
        yield head + tail
        yield from (head + extra + letter + tail for extra in ascii_lowercase)
        if letter in _VOWELS:
            yield from (head + vowel + tail for vowel in _VOWELS)
