"""Reads the unit after an amount, and decides whether ``m`` there is a metre or a mass."""

from __future__ import annotations

import re
from dataclasses import dataclass

from bank.notation.plain import tokens_to_text
from bank.notation.tokens import Kind, Style, Token, Tokens, flat_text, token_at
from bank.notation.words import Vocabulary, function_name, is_prose
from bank.units import Factors, Unit, unit_factors

# Right after a number these are units more often than symbols; for others it is the reverse.
_LIKELY_UNITS = frozenset("m N K J W V A Ω Pa Nm km cm kg kN kW kJ Hz ft in lb".split())
_NEVER_SYMBOLS = frozenset("mm ° °C °F °K °R %".split())
# What may follow another unit after no more than a space, as in "N m" and "Pa s".
_SECOND_WORDS = frozenset("m mm cm nm ft s sec h hr K °C °F kg g N lb mol L J W A C V Ω".split())
_EXPONENT = re.compile(r"[-+]?[0-9](?:\.5)?")
_SIZE_WORDS = {"sq": 2, "square": 2, "cu": 3, "cubic": 3}
_MAX_WORDS = 8
_ENDS = (Kind.NEWLINE, Kind.BREAK, Kind.GAP)
_AMOUNTS_OF_SUBSTANCE = frozenset("g mg kg mol mmol kmol L mL".split())
_SUBSTANCE = re.compile(r"(?:[A-Z][a-z]?[0-9]{0,2})+")
_IN_FORMULA = (Kind.WORD, Kind.NUMBER, Kind.SUBSCRIPT)


@dataclass(frozen=True, slots=True)
class _Phrase:
    factors: Factors
    words: Tokens
    stop: int


def read_unit(tokens: Tokens, at: int, vocabulary: Vocabulary) -> tuple[Unit, int] | None:
    """The unit that starts at ``tokens[at]`` and the index after it, if a unit starts there."""
    if at >= len(tokens) or tokens[at].kind is Kind.NUMBER or tokens[at].is_operator("+×"):
        return None
    if _is_hyphenated(tokens, at):
        at += 1
    is_labelled = after_substance(tokens, at + 1, vocabulary) > at + 1
    phrase = _phrase(tokens[: at + 1] if is_labelled else tokens, at)
    if phrase is None:
        return None
    sure = _is_unit(phrase, tokens, at, vocabulary)
    if sure is None:
        return None
    return Unit(phrase.factors, tokens_to_text(tokens[at : phrase.stop]), sure), phrase.stop


def after_substance(tokens: Tokens, at: int, vocabulary: Vocabulary) -> int:
    """The index after the CO2 of "4 g CO2"; ``at`` itself if no formula stands there."""
    if not vocabulary.has_moles or token_at(tokens, at - 1).text not in _AMOUNTS_OF_SUBSTANCE:
        return at
    stop = at + 1
    while (token := token_at(tokens, stop)).kind in _IN_FORMULA and not token.spaced:
        stop += 1
    name = flat_text(tokens[at:stop])
    return stop if _SUBSTANCE.fullmatch(name) and not unit_factors(name) else at


def read_whole_unit(tokens: Tokens) -> Unit | None:
    phrase = _phrase(tokens, 0)
    if phrase is None or phrase.stop < len(tokens):
        return None
    return Unit(phrase.factors, tokens_to_text(tokens))


def _is_hyphenated(tokens: Tokens, at: int) -> bool:
    """As in "a 20-kg block"."""
    hyphen, word = token_at(tokens, at), token_at(tokens, at + 1)
    if not hyphen.is_operator("-") or hyphen.spaced or word.spaced or word.style is Style.ITALIC:
        return False
    return len(word.text) > 1 or is_prose(token_at(tokens, at + 2))


def _is_unit(phrase: _Phrase, tokens: Tokens, at: int, vocabulary: Vocabulary) -> bool | None:
    """True if surely a unit, False if it could as well be a symbol, None if it is a symbol."""
    first = phrase.words[0]
    text = first.text
    if first.style is Style.UPRIGHT or any(
        word.text in _NEVER_SYMBOLS or len(word.text) > 2 for word in phrase.words
    ):
        return True
    if text == "g" and vocabulary.has_moles and first.spaced and first.style is Style.PROSE:
        return True
    if tokens[at].kind is Kind.GROUP and len(text) == len(phrase.words) == 1:
        return None if token_at(tokens, phrase.stop).kind is Kind.OPERATOR else True
    if _goes_on_with_symbol(tokens, phrase.stop):
        return None
    if tokens[at].kind is not Kind.WORD and first.style is Style.ITALIC:
        return True if flat_text(phrase.words[:2]) == "ms" else None
    if tokens[at].is_operator("/") and len(text) == 1 and text not in "sKm":
        return None
    is_symbol = set(text) <= vocabulary.letters
    in_prose = first.style is Style.PROSE
    if in_prose and (first.edge or len(phrase.words) > 1):
        return True
    is_whole_side = at < 3 and phrase.stop == len(tokens)
    if text not in _LIKELY_UNITS:
        return _is_rare_unit(phrase, tokens, at, is_symbol)
    if not is_symbol or (first.spaced and (len(phrase.words) > 1 or (in_prose and is_whole_side))):
        return True
    return False if first.spaced or in_prose else None


def _is_rare_unit(phrase: _Phrase, tokens: Tokens, at: int, is_symbol: bool) -> bool | None:
    """For letters such as t, h and d, which are tonnes, hours and days only now and then."""
    first = phrase.words[0]
    in_prose = first.style is Style.PROSE
    is_typed_as_unit = first.spaced or (in_prose and len(first.text) > 1)
    if is_symbol or not is_typed_as_unit or token_at(tokens, at - 1).kind is Kind.FRACTION:
        return None
    ends = phrase.stop == len(tokens) or is_prose(tokens[phrase.stop])
    return len(phrase.words) > 1 or len(first.text) > 1 or (in_prose and ends)


def _goes_on_with_symbol(tokens: Tokens, at: int) -> bool:
    """As after the m of "½ m v²"."""
    word = token_at(tokens, at)
    return (
        word.kind is Kind.WORD
        and word.style is Style.ITALIC
        and not word.edge
        and word.text not in ("x", "X")
        and not is_prose(word)
        and not function_name(word)
        and at + 1 < len(tokens)
    )


def _phrase(tokens: Tokens, at: int) -> _Phrase | None:
    factors: Factors = ()
    words: Tokens = ()
    sign = 1  # everything after a slash is below the line: J/kg·K
    while len(words) < _MAX_WORDS:
        joiner = token_at(tokens, at)
        divides = joiner.is_operator("/") or joiner.text == "per"
        joined = divides or (bool(words) and joiner.is_operator("·-"))
        item = _item(tokens, at + joined)
        if item is None or (words and not _continues(words[-1], item, joiner, joined)):
            break
        sign = -1 if divides else sign
        factors += tuple((name, exponent * sign) for name, exponent in item.factors)
        words, at = words + item.words, item.stop
    return _Phrase(factors, words, at) if words else None


def _continues(last: Token, item: _Phrase, joiner: Token, joined: bool) -> bool:
    word = item.words[0]
    if word.style is Style.ITALIC and last.style is not Style.ITALIC and len(word.text) == 1:
        return word.text == "Ω"
    if joined:
        return not (joiner.text == "-" and joiner.spaced and len(word.text) == 1)
    return not word.edge and word.text in _SECOND_WORDS


def _item(tokens: Tokens, at: int) -> _Phrase | None:
    token = token_at(tokens, at)
    if token.text in _SIZE_WORDS:
        dotted = token_at(tokens, at + 1).text in (".", "·")
        sized = _word(tokens, at + 1 + dotted)
        return sized and _raised(sized, _SIZE_WORDS[token.text], sized.stop)
    if token.kind is Kind.WORD:
        item = _word(tokens, at)
    elif token.kind in (Kind.GROUP, Kind.FRACTION):
        item = _bracketed(token, at + 1)
    else:
        return None
    return item and _with_exponent(item, tokens)


def _word(tokens: Tokens, at: int) -> _Phrase | None:
    token, following = token_at(tokens, at), token_at(tokens, at + 1)
    factors = unit_factors(token.text) if token.kind is Kind.WORD else None
    if factors is None or following.kind is Kind.SUBSCRIPT:
        return None
    is_preposition = token.text == "in" and following.kind in (Kind.WORD, Kind.NUMBER)
    is_secant = token.text == "sec" and following.kind in (Kind.NUMBER, Kind.GROUP)
    if (is_preposition and following.text not in ("x", "lb")) or is_secant:
        return None
    return _Phrase(factors, (token,), at + 1)


def _bracketed(token: Token, stop: int) -> _Phrase | None:
    factors: Factors = ()
    words: Tokens = ()
    for part, sign in zip(token.parts, (1, -1), strict=False):
        if token.kind is Kind.FRACTION and sign == 1 and flat_text(part) == "1":
            continue
        inner = _phrase(part, 0)
        if inner is None or inner.stop < len(part):
            return None
        factors += tuple((name, exponent * sign) for name, exponent in inner.factors)
        words += inner.words
    if token.kind is Kind.GROUP and len(words) == 1 and len(words[0].text) == 1:
        # "(A)" names an option and "(h)" is a factor, but a mark scheme brackets its units.
        is_unit = token.spaced and token.style is Style.PROSE and words[0].text in "smNJWVKΩ"
        return _Phrase(factors, words, stop) if is_unit else None
    return _Phrase(factors, words, stop)


def _with_exponent(item: _Phrase, tokens: Tokens) -> _Phrase:
    token = token_at(tokens, item.stop)
    if token.kind is Kind.SUPERSCRIPT and _EXPONENT.fullmatch(text := flat_text((token,))):
        return _raised(item, float(text), item.stop + 1)
    if token.text == "'" and item.words[-1].text in ("m", "mm"):  # a ² as OCR leaves it
        return _raised(item, 2, item.stop + 1)
    # "mm2" is mm² typed flat.
    if token.text in ("2", "3", "4") and not token.spaced and item.words[-1].text[-1] in "mstn":
        return _raised(item, float(token.text), item.stop + 1)
    if token.text == "-" and _has_flat_inverse(item, tokens):
        return _raised(item, -float(tokens[item.stop + 1].text), item.stop + 2)
    return item


def _has_flat_inverse(item: _Phrase, tokens: Tokens) -> bool:
    """As in "m s-2", where nothing follows that the 2 could be the amount of."""
    sign, digit, after = (token_at(tokens, item.stop + offset) for offset in range(3))
    if sign.spaced or digit.spaced or sign.text + digit.text not in ("-1", "-2", "-3"):
        return False
    is_second_word = token_at(tokens, item.stop - 2).kind is Kind.WORD
    is_apart = after.kind in _ENDS or (after.spaced and after.kind is not Kind.OPERATOR)
    is_amount = after.text == item.words[-1].text or not is_apart
    return (is_second_word or item.words[-1].text == "s") and not is_amount


def _raised(item: _Phrase, power: float, stop: int) -> _Phrase:
    kept = len(item.factors) - 1 if len(item.words) == 1 else 0  # Nm² is N·m²
    raised = tuple((name, exponent * power) for name, exponent in item.factors[kept:])
    return _Phrase(item.factors[:kept] + raised, item.words, stop)
