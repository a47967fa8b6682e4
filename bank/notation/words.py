"""Tells prose from symbols and function names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from bank.notation.tokens import Kind, Style, Token, Tokens, token_at
from bank.units import unit_factors

FUNCTIONS = {
    **{name: name for name in "sin cos tan cot sec csc sinh cosh tanh ln log exp abs".split()},
    **{f"{prefix}{name}": f"a{name}" for name in ("sin", "cos", "tan") for prefix in ("a", "arc")},
    "cosec": "csc", "lg": "log10", "antilog": "exp10", "sqrt": "sqrt",
}  # fmt: skip

_SHORT_WORDS = frozenset(
    "an as at be by do eq ie if in is it no of on or so to up us we why try say".split()
)
_MOLES = frozenset({"mol", "mmol", "kmol"})
_WORDS_IN_MATHS = frozenset({"and", "or", "for", "say", "Ans"})
_SPELT_LIKE_A_WORD = re.compile(r"[A-Za-z][a-z]*|[A-Z]{5,}")
_VOWEL = re.compile(r"[aeiou]", re.IGNORECASE)


def function_name(token: Token) -> str | None:
    return FUNCTIONS.get(token.text.lower()) if token.kind is Kind.WORD else None


def is_prose(token: Token) -> bool:
    return token.kind is Kind.WORD and _is_word(token.text, token.style is Style.ITALIC)


@lru_cache(maxsize=8192)
def _is_word(text: str, in_maths: bool) -> bool:
    if len(text) < 2 or text == "pi" or text.lower() in FUNCTIONS:
        return False
    if text in _WORDS_IN_MATHS or (not in_maths and text[0].lower() + text[1:] in _SHORT_WORDS):
        return True
    if len(text) > 5 and not _ends_in_function(text):
        return True
    long_enough = len(text) >= (4 if in_maths else 3)
    return long_enough and bool(_SPELT_LIKE_A_WORD.fullmatch(text) and _VOWEL.search(text))


def _ends_in_function(text: str) -> bool:
    return text[-3:] in ("sin", "cos", "tan")


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """What a passage shows about its own letters."""

    names: frozenset[str] = frozenset()  # runs of letters that are one symbol, as in "FS ="
    letters: frozenset[str] = frozenset()  # single letters that are used as symbols
    x_is_times: bool = False  # the author types x for ×
    has_moles: bool = False  # so "g H2" is grams of hydrogen, and no product


def find_vocabulary(tokens: Tokens) -> Vocabulary:
    names: set[str] = set()
    letters: set[str] = set()
    _gather(tokens, names, letters)
    flat = list(_flattened(tokens))
    triples = [
        (before.kind, token.text, after.kind)
        for before, token, after in zip(flat, flat[1:], flat[2:], strict=False)
        if token.text in ("x", "X")
    ]
    x_is_times = any(
        (Kind.NUMBER, x, Kind.NUMBER) in triples
        and not any(text == x and after is Kind.RELATION for _, text, after in triples)
        for x in "xX"
    )
    has_moles = not _MOLES.isdisjoint([token.text for token in flat])
    return Vocabulary(frozenset(names), frozenset(letters), x_is_times, has_moles)


def _flattened(tokens: Tokens) -> Iterator[Token]:
    for token in tokens:
        yield token
        for part in token.parts:
            yield from _flattened(part)


def _gather(tokens: Tokens, names: set[str], letters: set[str]) -> None:
    after_amount = False  # where a unit could stand
    for index, token in enumerate(tokens):
        if token.kind is not Kind.SUBSCRIPT and not (after_amount and token.kind is Kind.FRACTION):
            for part in token.parts:
                _gather(part, names, letters)
        if token.kind is not Kind.WORD:
            joins_units = token.is_operator("/·-") or token.kind is Kind.SUPERSCRIPT
            amount = token.kind in (Kind.NUMBER, Kind.GROUP, Kind.FRACTION, Kind.ROOT)
            after_amount = amount or (after_amount and joins_units)
            continue
        after_amount = after_amount and unit_factors(token.text) is not None
        if after_amount or token.style is Style.UPRIGHT:
            continue
        if len(token.text) > 1 and _stands_alone(tokens, index):
            names.add(token.text)
        elif not (function_name(token) or is_prose(token)) and _is_in_maths(tokens, index):
            subscripted = token_at(tokens, index + 1).kind is Kind.SUBSCRIPT
            letters.update(token.text[:-1] if subscripted else token.text)


def _stands_alone(tokens: Tokens, index: int) -> bool:
    before = token_at(tokens, index - 1)
    opens = before.kind in (Kind.NEWLINE, Kind.BREAK, Kind.GAP) or is_prose(before)
    return opens and token_at(tokens, index + 1).kind is Kind.RELATION


def _is_in_maths(tokens: Tokens, index: int) -> bool:
    neighbours = (token_at(tokens, index - 1).kind, token_at(tokens, index + 1).kind)
    return tokens[index].style is Style.ITALIC or Kind.RELATION in neighbours
