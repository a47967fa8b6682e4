"""Printed numbers: separators, powers of ten, and degrees with minutes."""

from __future__ import annotations

import re
from dataclasses import replace

from bank.notation.tokens import Kind, Token, Tokens, TooComplexError, flat_text, token_at
from bank.notation.tree import Number

MAX_DIGITS = 40
MAX_POWER = 200

_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{2})*(,[0-9]{3})+(\.[0-9]+)?")
_POWER = re.compile(r"[-+]?[0-9]{1,3}")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}(\.|,|\{,\})[0-9]{3}")
# A mark that cannot part thousands: after a lone zero, or not before exactly three digits.
_DECIMAL = (
    r"(?<![0-9_.,])(?<!_\{)(?:0MARK[0-9]+|[0-9]+MARK(?:[0-9]{1,2}|[0-9]{4,}))(?![0-9]|[.,][0-9])"
)
_DECIMAL_COMMA = re.compile(_DECIMAL.replace("MARK", r"(?:,|\{,\})"))
_DECIMAL_POINT = re.compile(_DECIMAL.replace("MARK", r"\."))
_RAISED_POINT = re.compile(r"(?<=[0-9])·(?=[0-9])")
# No factor starts with a zero, and no result is left as zero times something.
_SURELY_RAISED = re.compile(r"[0-9]·0[0-9]|= ?0·[0-9]+(?![0-9]| ?[-−+·=])")


def read_number(tokens: Tokens, at: int) -> tuple[Number, int]:
    """The number at ``tokens[at]``, with any ``× 10^n`` after it, and the index that follows."""
    token = tokens[at]
    if (power := _power_of_ten(tokens, at)) is not None:
        end = tokens[at + 1].end
        return Number("1", 10.0**power, 0, power, token.end, start=token.start, end=end), at + 2
    digits, _, exponent = token.text.lower().partition("e")
    power, stop = int(exponent or 0), at + 1
    if is_times(token_at(tokens, stop)) and (extra := _power_of_ten(tokens, at + 2)) is not None:
        power, stop = power + extra, at + 4
    return _number(_plain_digits(digits), power, token, tokens[stop - 1].end), stop


def is_times(token: Token) -> bool:
    return token.is_operator("×·") or (token.kind is Kind.WORD and token.text in ("x", "X"))


def read_minutes(degrees: Number, tokens: Tokens, at: int) -> tuple[Number, int]:
    """Adds the minutes and seconds that follow a degree sign, as in 30°15′20″."""
    for marks, size in ((("'",), 1 / 60), (('"', "″"), 1 / 3600)):
        token, mark = token_at(tokens, at), token_at(tokens, at + 1)
        if token.kind is not Kind.NUMBER or mark.text not in marks:
            break
        part, _ = read_number(tokens, at)
        value, place = degrees.value + part.value * size, part.last_place * size
        degrees = replace(degrees, value=value, last_place=place, end=mark.end)
        degrees, at = replace(degrees, digits=f"{value:.4f}", digits_end=mark.end), at + 2
    return degrees, at


def _power_of_ten(tokens: Tokens, at: int) -> int | None:
    base, script = token_at(tokens, at), token_at(tokens, at + 1)
    if base.text != "10" or script.kind is not Kind.SUPERSCRIPT:
        return None
    text = flat_text((script,))
    return int(text) if _POWER.fullmatch(text) and abs(int(text)) <= MAX_POWER else None


def _plain_digits(text: str) -> str:
    text = re.sub(r"\\[,; ]|[ {}]", "", text)
    if _THOUSANDS.fullmatch(text):
        return text.replace(",", "")
    return _from_decimal_comma(text) if "," in text or text.count(".") > 1 else text


def _from_decimal_comma(text: str) -> str:
    return text.replace(".", "").replace(",", ".")


def uses_decimal_comma(text: str) -> bool:
    """Whether the numbers that can be read one way only say that 1,250 is one and a quarter."""
    return len(_DECIMAL_COMMA.findall(text)) > len(_DECIMAL_POINT.findall(text))


def uses_raised_point(text: str) -> bool:
    """Whether 2·5 is two and a half, as in older British and Indian books."""
    if not _SURELY_RAISED.search(text):
        return False
    others = len(_DECIMAL_COMMA.findall(text)) + len(_DECIMAL_POINT.findall(text))
    return len(_SURELY_RAISED.findall(text)) > others


def with_lowered_points(text: str) -> str:
    return _RAISED_POINT.sub(".", text)


def with_decimal_points(tokens: Tokens) -> Tokens:
    """The tokens of a text that uses decimal commas, with those made points."""
    return tuple(
        token._replace(text=_from_decimal_comma(token.text.replace("{,}", ",")))
        if token.kind is Kind.NUMBER and _AMBIGUOUS.fullmatch(token.text)
        else token._replace(parts=tuple(map(with_decimal_points, token.parts)))
        for token in tokens
    )


def _number(digits: str, power: int, token: Token, end: int) -> Number:
    if len(digits) > MAX_DIGITS or abs(power) > MAX_POWER:
        raise TooComplexError
    place = 10.0 ** (power - len(digits.partition(".")[2]))
    value = float(f"{digits}e{power}")
    digits_end = token.end - len("".join(token.text.lower().partition("e")[1:]))
    return Number(digits, value, place, power, digits_end, start=token.start, end=end)
