"""Cuts the plain text of a statement into words, amounts, symbols and marks."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import Enum, auto

from bank.units import Unit
from checkers.core.reading.amounts import NUMBER, SPELLED, number_value, scan_unit
from checkers.core.reading.wording import BLANK_WORD
from checkers.core.reading.words import is_compound, stem


class Kind(Enum):
    WORD = auto()
    NUMBER = auto()
    SYMBOL = auto()
    MARK = auto()
    BLANK = auto()  # where the answer is to be written
    UNIT = auto()  # on its own: "in kN"


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    text: str
    stem: str = ""
    value: float = 1.0
    unit: Unit | None = None
    sentence: int = 0
    symbol: str = ""  # of an amount such as "2d": ``value`` times this symbol

    @property
    def is_spelled(self) -> bool:
        """A number in words with no unit, which may be mere grammar: "two shafts"."""
        return self.kind is Kind.NUMBER and bool(self.stem)


_LETTERS = r"[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]"
_WORD = re.compile(rf"{_LETTERS}+(?:_\w+|\d+)?(?:'s(?!{_LETTERS})|['′](?= ?=))?")
_HYPHENATED = re.compile(r"[A-Za-z]+(?:-[A-Za-z]+)+")
_MULTIPLE = re.compile(rf"(?<![\w./])(\d+(?:\.\d+)?)?({_LETTERS})(?:/(\d+))?(?![\w/²³])")
_SENTENCE_END = re.compile(r"[.?!](?: |$|(?=[A-Z)]))")
_SIZE_WORDS = {"long": "length", "thick": "thickness", "wide": "width", "deep": "depth",
               "high": "height", "tall": "height", "fast": "speed"}  # fmt: skip
_NEVER_A_WORD = re.compile(r"(?:[cm]m|k[NWJ]|[kMG]Pa|[pk]si)\b")
_SILENT_MARKS = frozenset("-–—\"'“”‘’*")
_ARTICLE_FOLLOWERS = re.compile(r" (?!is\b|and\b|has\b|to\b|are\b)[\w(]")


def tokenize(text: str) -> list[Token]:
    """The tokens of ``statement_text``."""
    tokens: list[Token] = []
    letters = _lone_letters(text)
    at = sentence = 0
    while at < len(text):
        if text[at] == " " or (text[at] in _SILENT_MARKS and not NUMBER.match(text, at)):
            at += 1
        elif _SENTENCE_END.match(text, at):
            if text[at] == "?":
                tokens.append(Token(Kind.MARK, "?", "?", sentence=sentence))
            at, sentence = at + 1, sentence + 1
        else:
            token, at = _next_token(text, at, tokens[-1] if tokens else None, letters)
            tokens.append(replace(token, sentence=sentence) if sentence else token)
    return tokens


def _lone_letters(text: str) -> frozenset[str]:
    """Letters used as symbols, so that "2L" is twice a length and not two litres."""
    return frozenset(re.findall(rf"(?:[a-z]{{3}}|,) [\"'(]? ?({_LETTERS})(?![\w/²³']| ?=)", text))


def _next_token(
    text: str, at: int, last: Token | None, letters: frozenset[str]
) -> tuple[Token, int]:
    """The token at ``text[at]``, and where it ends."""
    multiple = _MULTIPLE.match(text, at)
    if multiple and (multiple[1] or multiple[3]) and (multiple[2] in letters or multiple[3]):
        size = float(multiple[1] or 1) / (float(multiple[3] or 1) or 1)
        return Token(Kind.NUMBER, multiple[0], value=size, symbol=multiple[2]), multiple.end()
    if number := NUMBER.match(text, at):
        unit, end = scan_unit(text, number.end())
        return Token(Kind.NUMBER, text[at:end], "", number_value(number), unit), end
    if lone := _lone_unit(text, at, last):
        return lone
    if word := _WORD.match(text, at):
        return _word(text, word, last)
    return Token(Kind.WORD if text[at] == "±" else Kind.MARK, text[at], text[at]), at + 1


def _lone_unit(text: str, at: int, last: Token | None) -> tuple[Token, int] | None:
    """The unit in "(in kN)", "(kN)", "how many watts" or after a blank."""
    is_expected = last is not None and (last.kind is Kind.BLANK or last.stem in ("in", "(", "many"))
    if last is None or not (is_expected or _NEVER_A_WORD.match(text, at)):
        return None
    unit, end = scan_unit(text, at)
    is_label = end - at == 1 and text[at] not in "mNWJKs%°"
    if unit is None or is_label or (last.stem == "(" and not text.startswith(")", end)):
        return None
    if text.startswith(" of freedom", end):
        return None
    if text[at:end] == "second" or (text.startswith("in ", at) and end > at + len("in")):
        return None
    return Token(Kind.UNIT, text[at:end], unit=unit), end


def _word(text: str, found: re.Match[str], last: Token | None) -> tuple[Token, int]:
    word, end = found[0], found.end()
    if (joined := _HYPHENATED.match(text, found.start())) and is_compound(joined[0]):
        word, end = joined[0], joined.end()
    lower = word.lower()
    if word == BLANK_WORD:
        return Token(Kind.BLANK, "____"), end
    if lower in SPELLED:
        unit, after = scan_unit(text, end)
        if unit is not None and not text.startswith((" in ", " second ", " bars"), end):
            return Token(Kind.NUMBER, text[found.start() : after], "", SPELLED[lower], unit), after
        return Token(Kind.NUMBER, word, stem(lower), SPELLED[lower]), end
    if lower in _SIZE_WORDS and last and (last.unit is not None or last.stem == "how"):
        return Token(Kind.WORD, word, stem(_SIZE_WORDS[lower])), end
    kind = Kind.SYMBOL if _is_symbol(text, word, found.start(), end) else Kind.WORD
    return Token(kind, word, stem(word) if word not in "aA" or kind is Kind.WORD else "A"), end


def _is_symbol(text: str, word: str, start: int, end: int) -> bool:
    if word in ("a", "A"):
        opens = word == "a" or start < 2 or text[start - 2] in ".?:)"
        return not (opens and _ARTICLE_FOLLOWERS.match(text, end))
    if len(word) == 1 or (not word.isascii() and "Α" <= word[0] <= "ω"):
        return True
    if "_" in word or (word[-1].isdigit() and len(word) <= 3):
        return True
    is_short = len(word) <= 4 and (word != word.lower() or not set(word) & set("aeiou"))
    if is_short and text.startswith((" =", "=", ")", "')"), end):
        return len(word) <= 3 or word.isupper()
    return len(word) == 2 and word.isupper() and word not in ("NO", "OD", "ID", "HP")
