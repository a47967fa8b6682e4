"""Finds the expressions in the run of tokens between two relation signs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from bank.notation.lexer import TOO_DEEP
from bank.notation.parser import NotAnExpressionError, Parser, is_remark
from bank.notation.plain import tokens_to_text
from bank.notation.products import with_shared_unit
from bank.notation.tokens import MAX_TOKENS, Kind, Tokens, TooComplexError, flat_text, token_at
from bank.notation.tree import UNREADABLE, Expr, Opaque
from bank.notation.unit_phrases import read_unit
from bank.notation.words import Vocabulary, is_prose

TOO_COMPLEX = "past the limits on size and nesting"
UNSUPPORTED = "notation that is not evaluated"
_UNSUPPORTED_SIGNS = frozenset("∫∮∂∞∠∎|?!:,⊥∥〈〉⟨⟩∇")
_CONTEXT_WORDS = 8


@dataclass(frozen=True, slots=True)
class Side:
    """One member of a chain of equalities."""

    expr: Expr
    start: int
    end: int
    relation: str = ""  # to the side before: "=", "≈", "or" or "say"; empty for the first
    lead: str = ""  # the prose just before it, in lower case
    tail: str = ""  # the prose just after it
    applies: bool = False  # it has "f(2)" in it, which may be a function's value or a product
    rivals: tuple[Side, ...] = ()  # other sides that a row starting with "=" may continue


def split_run(tokens: Tokens, vocabulary: Vocabulary, before_relation: bool) -> list[Side]:
    """The expressions of a run. The first ends a chain and the last begins the next one."""
    if before_relation and (cut := _next_equation(tokens, vocabulary)):
        return [*_expressions(tokens[:cut], vocabulary), *_expressions(tokens[cut:], vocabulary)]
    return _expressions(tokens, vocabulary)


def _next_equation(tokens: Tokens, vocabulary: Vocabulary) -> int:
    """Where "l" starts in the "20 mm l" of "d = 20 mm l = 3 m"; 0 if nothing like it does."""
    cut = len(tokens) - 1
    while cut > 0 and (tokens[cut].kind is Kind.SUBSCRIPT or tokens[cut].text == "'"):
        cut -= 1
    if cut < 2 or tokens[cut].kind is not Kind.WORD:
        return 0
    # Word's equations drop spaces, but a unit's power ends it as well as one does.
    if not tokens[cut].spaced and tokens[cut - 1].kind is not Kind.SUPERSCRIPT:
        return 0
    amounts = [i for i in range(max(cut - 8, 0), cut) if tokens[i].kind is Kind.NUMBER]
    if not amounts or (len(tokens[cut].text) < 3 and tokens[cut].text in ("m", "s", "K", "mm")):
        return 0
    after = amounts[-1] + 1
    after += tokens[after].kind is Kind.SUPERSCRIPT
    unit = read_unit(tokens[:cut], after, vocabulary)
    return cut if unit and unit[1] == cut and unit[0].sure else 0


def _expressions(tokens: Tokens, vocabulary: Vocabulary) -> list[Side]:
    sides: list[Side] = []
    at = 0
    while at < len(tokens):
        if sides and tokens[at].kind is Kind.GROUP and is_remark(tokens[at]):
            sides[-1] = replace(sides[-1], tail=sides[-1].tail or _words(tokens[at].parts[0]))
            at += 1
            continue
        expr, stop = _read(tokens, at, vocabulary)
        own = tokens[at:stop]
        lead = _words(_prose_before(tokens, at))
        tail = _words(_prose_after(tokens, stop))
        sides.append(Side(expr, own[0].start, own[-1].end, "", lead, tail, _applies(own)))
        at = stop
    return sides


def _read(tokens: Tokens, at: int, vocabulary: Vocabulary) -> tuple[Expr, int]:
    parser = Parser(tokens[at : at + MAX_TOKENS + 1], vocabulary)
    reason = None
    try:
        expr = parser.expression()
        if parser.at > MAX_TOKENS:
            raise TooComplexError
        if parser.ended or _ends_cleanly(tokens, at + parser.at):
            return with_shared_unit(expr), at + parser.at
    except TooComplexError:
        reason = TOO_COMPLEX
    except NotAnExpressionError:
        pass
    stop = _next_boundary(tokens, at + 1)
    reason = reason or _why_not_read(tokens[at:stop])
    return Opaque(reason, start=tokens[at].start, end=tokens[stop - 1].end), stop


def _ends_cleanly(tokens: Tokens, stop: int) -> bool:
    following = token_at(tokens, stop)
    remark = following.kind is Kind.GROUP and is_remark(following)
    return stop == len(tokens) or remark or _is_boundary(tokens, stop)


def _is_boundary(tokens: Tokens, at: int) -> bool:
    before, token = tokens[at - 1], tokens[at]
    if before.kind is Kind.OPERATOR or token.kind is Kind.OPERATOR:
        return False
    return is_prose(token) or is_prose(before) or (token.edge and token.spaced)


def _next_boundary(tokens: Tokens, at: int) -> int:
    return next((i for i in range(at, len(tokens)) if _is_boundary(tokens, i)), len(tokens))


def _why_not_read(tokens: Tokens) -> str:
    text = flat_text(tokens)
    if TOO_DEEP in text:
        return TOO_COMPLEX
    limits = any(t.kind is Kind.SUBSCRIPT and t.start and i for i, t in enumerate(tokens))
    return UNSUPPORTED if limits or _UNSUPPORTED_SIGNS & set(text) else UNREADABLE


def _applies(tokens: Tokens) -> bool:
    for index, token in enumerate(tokens):
        after_name = token_at(tokens, index - 1).kind in (Kind.WORD, Kind.SUBSCRIPT)
        if token.kind is Kind.GROUP and after_name and not token.spaced:
            if not any(t.is_operator("+-×") for t in token.parts[0][1:]):
                return True
        elif any(_applies(part) for part in token.parts):
            return True
    return False


def _prose_before(tokens: Tokens, at: int) -> Tokens:
    start = at
    while start > 0 and at - start < _CONTEXT_WORDS and is_prose(tokens[start - 1]):
        start -= 1
    return tokens[start:at]


def _prose_after(tokens: Tokens, at: int) -> Tokens:
    stop = at + (token_at(tokens, at).kind is Kind.WORD)  # it may be a unit that is not known
    while stop - at < _CONTEXT_WORDS and is_prose(token_at(tokens, stop)):
        stop += 1
    return tokens[at:stop]


def _words(tokens: Tokens) -> str:
    return tokens_to_text(tokens).lower() if tokens else ""
