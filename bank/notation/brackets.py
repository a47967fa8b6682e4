"""Matches brackets, so that later stages see a bracketed stretch as one token."""

from __future__ import annotations

from bank.notation.lexer import TOO_DEEP
from bank.notation.tokens import MAX_DEPTH, Kind, Token, Tokens

_PARTNER = {"(": ")", "[": "]", "{": "}", "|": "|"}


def match_brackets(tokens: Tokens) -> Tokens:
    """Each matched pair on a line becomes a GROUP. An unmatched bracket stays as it is."""
    done: list[Token] = []
    opened: list[int] = []  # where in ``done`` each open bracket stands
    too_deep = False
    for token in tokens:
        if token.parts:
            token = token._replace(parts=tuple(match_brackets(part) for part in token.parts))
        if token.kind is Kind.NEWLINE:
            opened, too_deep = [], False
        if too_deep:
            continue
        if opened and token.text == _PARTNER[done[opened[-1]].text]:
            _close(done, opened.pop(), token)
        elif token.kind is Kind.OPEN or token.text == "|":
            opened.append(len(done))
            done.append(token)
            if too_deep := len(opened) > MAX_DEPTH:
                done[opened[0] :] = [token._replace(kind=Kind.OTHER, text=TOO_DEEP)]
        else:
            done.append(token)
    return tuple(done)


def _close(done: list[Token], index: int, closing: Token) -> None:
    opening, inner = done[index], tuple(done[index + 1 :])
    del done[index:]
    if opening.text == "|" and not inner:  # "15 || 30", resistors in parallel
        done.append(opening._replace(kind=Kind.OTHER, text="∥", end=closing.end))
        return
    if done and done[-1].kind in (Kind.SUPERSCRIPT, Kind.SUBSCRIPT) and not done[-1].parts:
        done[-1] = done[-1]._replace(text="", parts=(inner,), end=closing.end)
    else:
        done.append(opening._replace(kind=Kind.GROUP, parts=(inner,), end=closing.end))
