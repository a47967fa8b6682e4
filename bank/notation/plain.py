"""Maths as one line of plain Unicode text, for terminals, messages and searching."""

from __future__ import annotations

from bank.notation import alphabet
from bank.notation.lexer import tokenize
from bank.notation.tokens import Kind, Token, Tokens
from bank.units import unit_factors

_RAISED = {plain: raised for raised, plain in alphabet.SUPERSCRIPTS.items()}
_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|"}


def plain_text(text: str) -> str:
    r"""``$\frac{\pi}{4} d^2$`` becomes ``π/4 d²``."""
    return tokens_to_text(tokenize(text), text)


def tokens_to_text(tokens: Tokens, source: str = "") -> str:
    """``source`` lets punctuation and dotted initials keep their printed form."""
    pieces = []
    for index, token in enumerate(tokens):
        after_fraction = index > 0 and tokens[index - 1].kind is Kind.FRACTION
        beside_fraction = after_fraction or token.kind is Kind.FRACTION
        pieces.append(" " if token.spaced or (beside_fraction and _touches(tokens, index)) else "")
        pieces.append(_token_to_text(token, source))
    return " ".join("".join(pieces).split())


def _touches(tokens: Tokens, index: int) -> bool:
    """Whether two operands meet here, which a flattened fraction would run together."""
    operands = (Kind.NUMBER, Kind.WORD, Kind.FRACTION, Kind.ROOT)
    return index > 0 and tokens[index].kind in operands and tokens[index - 1].kind in operands


def _token_to_text(token: Token, source: str) -> str:
    parts = [tokens_to_text(part, source) for part in token.parts]
    printed = source[token.start : token.end]
    match token.kind, parts:
        case Kind.FRACTION, [above, below]:
            return f"{_operand(above)}/{_operand(below)}"
        case Kind.ROOT, [index, radicand]:
            return f"{_raised(index) if index else ''}√{_operand(radicand)}"
        case Kind.SUPERSCRIPT, [exponent]:
            return _raised(exponent)
        case Kind.SUBSCRIPT, [label]:
            return f"_{label}"
        case Kind.GROUP, [inner]:
            return f"{token.text}{inner}{_CLOSING[token.text]}"
        case Kind.SUPERSCRIPT | Kind.SUBSCRIPT, []:
            return printed
        case Kind.NUMBER, _:
            return token.text.replace("{,}", ",").replace("\\,", " ").replace("\\", "")
        case Kind.GAP | Kind.NEWLINE, _:
            return printed if printed.startswith(("..", "--", "…", "—")) else " "
    is_respelt = "." in printed or printed in alphabet.SPELT_OUT
    return printed if is_respelt and "\\" not in printed else token.text


def _operand(text: str) -> str:
    letters = sum(character.isalpha() for character in text.partition("_")[0])
    mixed = letters + text[:1].isdigit() > 1 and unit_factors(text.rstrip("²³⁴")) is None
    return f"({text})" if mixed or any(sign in text for sign in " +-×·/") else text


def _raised(text: str) -> str:
    if all(character in _RAISED for character in text):
        return "".join(_RAISED[character] for character in text)
    return f"^{_operand(text)}"
