"""Cuts the plain text of a statement into words, amounts, symbols and marks."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from bank.notation import plain_text
from bank.units import Unit
from checkers.core.reading.amounts import NUMBER, SPELLED, number_value, scan_unit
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


_BLANK_WORD = "BLANKSPACE"
_BLANK = re.compile(r"(?:\\?_){3,}|\.{4,}|…+|-{4,}|\\underline\{[^{}]*(?:\{[^{}]*\})?\}")
_COUNT = r"(?:\d|one|two|three|four|five)"
# Instructions on the form of the answer, and names of materials that hold digits.
_NOISE = re.compile(
    rf"""(?ix)
    (?:round(?:ed|ing)?(?:[ -]off)?\ |correct\ |accurate\ |up\ ?)?(?:up\ ?)?to\ (?:the\ )?
        (?:{_COUNT}\ (?:decimal(?:\ (?:place|point|digit))?|significant\ (?:figure|digit))s?
        |nearest\ (?:integer|whole\ number))
    | (?:answer\ )?in\ integer | round(?:ed)?\ up(?:\ to\ (?:a|the\ next)\ (?:whole\ number|integer))?
    | (?:π|\bpi)\ ?(?:=|as)\ ?(?:3\.14\d*|22/7) | by\ means\ of | [(\[]\d+\ marks?[)\]]
    | \b(?:SAE|AISI|ASTM|EN|FG|Fe)\ ?[A-Z]?\d+\b | \b\d\dC\d\b | \b\d{{4}}-T\d\b
    | \bper\ ?cent\b(?=\ (?:of\ )?full)
    """
)
_TAYLOR = re.compile(
    r"\b[vV] ?·?T\^\(?(0?\.\d+)\)? ?= ?(\d+(?:\.\d+)?)(?!.*\bV (?:is )?in (?!m/min|ft/min))"
    r"(?:,? ?\(?(?:with |where )?V (?:is )?in (\w+/min),? (?:and )?T (?:is )?in min\w*\)?|(?!.*ft/min))"
)
_COMPARED = {"stiff": "stiffness", "long": "length", "thick": "thickness", "wide": "width", "deep": "depth", "fast": "speed", "heavy": "mass"}  # fmt: skip
_ADJECTIVES = "|".join(_COMPARED)
_NOT_MORE = re.compile(
    r"(?i)\b(?:(?:not|never|without|cannot|no)(?: to| be| being)? ((?:[a-z]+ ){0,4}?)"
    r"(?:exceed(?:s|ed|ing)?|(?:more|greater|larger|higher) than|go beyond)|at most)\b"
)
_RESPELLED: tuple[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]], ...] = (
    (re.compile(r"(?i)\bper cent\b"), "percent"),
    (re.compile(r"(?i)(?:°|\bdeg(?:rees?)?\.?) ?(?:C|celsius|centigrade)\b"), "°C"),
    (re.compile(r"(?i)(?:°|\bdeg(?:rees?)?\.?) ?(?:F|fahrenheit)\b"), "°F"),
    (re.compile(r"(?i)\b([ru])\.([pd])\.([msl])\b(?:\.(?! (?-i:[A-Z])))?"), r"\1\2\3"),
    (
        re.compile(r"(?i)\b(rpm|in|ft|lb|kg|sec|min|hr)\.(?= ?[,;?)]| (?-i:[a-z×\d]|[A-Z]{2}))"),
        r"\1",
    ),
    (re.compile(r"\. ?\."), "."),
    (re.compile(r"(lbm?[· -])R\b"), r"\1°R"),
    (
        re.compile(r"(?i)\b(?:\d/\d+|\d)(?: in)? ?-\d+ UN[CF]\b"),
        lambda size: size[0].split("-")[0].removesuffix(" in") + " in diameter",
    ),
    (re.compile(r"\bM ?(\d+) ?[×x] ?(\d(?:\.\d+)?)(?! ?mm)\b"), r"\1 mm diameter \2 mm pitch"),
    (re.compile(r"\bM ?(\d\d?)(?= (?:bolt|stud|screw|steel))"), r"\1 mm diameter"),
    (re.compile(r"(?i)\b(dia|approx|max|min|fig|no|sp|gr|temp|viz)\.(?! (?-i:[A-Z]))"), r"\1"),
    (re.compile(r"(?i)\bno of\b"), "number of"),
    (re.compile(r"(?i)\bas (?:shown|illustrated|depicted)\b"), "figure"),
    (re.compile(r"\bS ?[-–] ?N\b"), "fatigue"),
    (re.compile(r"(?<=\d) ?[º˚]"), "°"),
    (re.compile(r"(?<![\w.)] )(?<![\w.)/])π(?= ?(?:m|mm|rad)\b)"), "3.14159265"),
    (re.compile(r"(?i)\bmicro[ -]?(?:radian|rad)s?\b"), "μrad"),
    (re.compile(r"(?i)\bmicro[ -]?strains?\b"), "× 10⁻⁶ strain"),
    (re.compile(r"(?i)\b(fixed|pinned|hinged|clamped)[-–]\1\b"), r"both ends \1"),
    (re.compile(r"(?i)\b(rpm|rps|tpi) ?= ?([\d.]+)(?! ?r)"), r"\2 \1"),
    (re.compile(r"\+ ?/ ?-"), "±"),
    (
        re.compile(r"\b[pP] ?[vV]\^\(?(\d\.\d+)\)? ?= ?(?:constant|const|[cCK])\b"),
        r"polytropic index \1",
    ),
    (
        re.compile(r"\b[vV] ?·?T\^\(?(0?\.\d+)\)? ?= ?(?:constant|const|[CK])\b"),
        r"Taylor exponent \1",
    ),
    (
        _TAYLOR,
        lambda law: f"Taylor exponent {law[1]}, Taylor constant {law[2]} {law[3] or 'm/min'}",
    ),
    (re.compile(r"(?i)\bbuilt in\b"), "built-in"),
    (
        re.compile(
            r"(?<=[a-z]{4} )per (?:m²|square (?:metre|meter|foot)|ft²)(?: of [a-z ]*?(?:area|surface))?"
        ),
        "per unit area",
    ),
    (re.compile(r"\bT ?= ?(0\.\d+) ?·?F(?:_?i)? ?·?d\b"), r"torque coefficient \1"),
    (re.compile(r"(?i)\b(four|five|six|eight)-bar\b"), r"\1 links"),
    (re.compile(r"(?i)\bnon-zero\b"), "nonzero"),
    (
        re.compile(rf"(?i)\b(twice|half|times) as ({_ADJECTIVES}) as it is ({_ADJECTIVES})\b"),
        lambda found: (
            f"with {_COMPARED[found[2].lower()]} {found[1]} the {_COMPARED[found[3].lower()]}"
        ),
    ),
    (
        re.compile(
            rf"(?i)\b(is|are) ((?:\S+ times)|twice|half) as ({_ADJECTIVES}) as (?:the )?(\w+)"
        ),
        lambda found: (
            f"{_COMPARED[found[3].lower()]} is {found[2]} the {found[4]} {_COMPARED[found[3].lower()]}"
        ),
    ),
    (_NOT_MORE, r"\1 limited to"),
    (_NOISE, " "),
)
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


def statement_text(markdown: str) -> str:
    """Plain text with one spelling for blanks, and without instructions on rounding."""
    text = _BLANK.sub(f" {_BLANK_WORD} ", markdown).replace("’", "'")
    text = plain_text(text)
    for pattern, replacement in _RESPELLED:
        text = pattern.sub(replacement, text)
    return " ".join(text.split())


def tokenize(text: str) -> list[Token]:
    """The tokens of ``statement_text``."""
    tokens: list[Token] = []
    letters = _lone_letters(text)
    at = sentence = 0
    while at < len(text):
        if text[at] == " " or text[at] in _SILENT_MARKS and not NUMBER.match(text, at):
            at += 1
        elif _SENTENCE_END.match(text, at):
            if text[at] == "?":
                tokens.append(Token(Kind.MARK, "?", "?", sentence=sentence))
            at, sentence = at + 1, sentence + 1
        else:
            for token, at in _next_tokens(text, at, tokens[-1] if tokens else None, letters):  # noqa: B020
                tokens.append(replace(token, sentence=sentence) if sentence else token)
    return tokens


def _lone_letters(text: str) -> frozenset[str]:
    """Letters used as symbols, so that "2L" is twice a length and not two litres."""
    return frozenset(re.findall(rf"(?:[a-z]{{3}}|,) [\"'(]? ?({_LETTERS})(?![\w/²³']| ?=)", text))


def _next_tokens(
    text: str, at: int, last: Token | None, letters: frozenset[str]
) -> Iterator[tuple[Token, int]]:
    multiple = _MULTIPLE.match(text, at)
    if multiple and (multiple[1] or multiple[3]) and (multiple[2] in letters or multiple[3]):
        size = float(multiple[1] or 1) / (float(multiple[3] or 1) or 1)
        yield Token(Kind.NUMBER, multiple[0], value=size, symbol=multiple[2]), multiple.end()
    elif number := NUMBER.match(text, at):
        unit, end = scan_unit(text, number.end())
        yield Token(Kind.NUMBER, text[at:end], "", number_value(number), unit), end
    elif lone := _lone_unit(text, at, last):
        yield lone
    elif word := _WORD.match(text, at):
        yield _word(text, word, last)
    else:
        yield Token(Kind.MARK, text[at], text[at]), at + 1


def _lone_unit(text: str, at: int, last: Token | None) -> tuple[Token, int] | None:
    """The unit in "(in kN)", "(kN)", "how many watts" or after a blank."""
    is_expected = last is not None and (last.kind is Kind.BLANK or last.stem in ("in", "(", "many"))
    if last is None or not (is_expected or _NEVER_A_WORD.match(text, at)):
        return None
    unit, end = scan_unit(text, at)
    is_label = end - at == 1 and text[at] not in "mNWJKs%°"
    if unit is None or is_label or (last.stem == "(" and not text.startswith(")", end)):
        return None
    if text[at:end] == "second" or text.startswith("in ", at) and end > at + len("in"):
        return None
    return Token(Kind.UNIT, text[at:end], unit=unit), end


def _word(text: str, found: re.Match[str], last: Token | None) -> tuple[Token, int]:
    word, end = found[0], found.end()
    if (joined := _HYPHENATED.match(text, found.start())) and is_compound(joined[0]):
        word, end = joined[0], joined.end()
    lower = word.lower()
    if word == _BLANK_WORD:
        return Token(Kind.BLANK, "____"), end
    if lower in SPELLED:
        unit, after = scan_unit(text, end)
        if unit is not None and not text.startswith((" in ", " second "), end):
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
    if len(word) == 1 or not word.isascii() and "Α" <= word[0] <= "ω":
        return True
    if "_" in word or word[-1].isdigit() and len(word) <= 3:
        return True
    is_short = len(word) <= 4 and (word != word.lower() or not set(word) & set("aeiou"))
    if is_short and text.startswith((" =", "=", ")", "')"), end):
        return len(word) <= 3 or word.isupper()
    return len(word) == 2 and word.isupper() and word not in ("NO", "OD", "ID", "HP")
