"""Cuts a passage into rows and clauses: the stretches within which an equation can stand."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from bank.notation.tokens import Kind, Style, Token, Tokens, flat_text, token_at
from bank.notation.unit_phrases import read_whole_unit
from bank.notation.words import is_prose

_LIST_LABEL = re.compile(r"[a-hA-H]|[ivx]{1,4}|[0-9]{1,2}")
_EQUATION_NUMBER = re.compile(r"[ivx]{1,4}|[0-9]{1,2}(\.[0-9]{1,2})?[a-z]?|[a-e]")
# In tokens: how far to look for a relation sign, past an expression and past a lone result.
_LONG_SIDE, _SHORT_SIDE = 60, 12
_BINDING = (Kind.RELATION, Kind.OPERATOR)
_RESTATING_WORDS = frozenset({"say", "ie", "approx", "approximately"})


@dataclass(frozen=True, slots=True)
class Clause:
    tokens: Tokens
    separator: str  # what parts it from the clause before: "\n", "\t" or a punctuation mark
    aside: bool = False  # it stands in brackets, as a remark


def split_rows(tokens: Tokens) -> list[Tokens]:
    """The printed rows, with an expression that runs over a line break made whole."""
    rows: list[Tokens] = []
    for row in _physical_rows(tokens):
        if rows and _runs_on(rows[-1], row):
            repeated = row[0].kind is rows[-1][-1].kind and row[0].text == rows[-1][-1].text
            rows[-1] += row[1:] if repeated else row
        else:
            rows.append(row)
    return rows


def _physical_rows(tokens: Tokens) -> Iterator[Tokens]:
    start = 0
    for index in range(len(tokens) + 1):
        if token_at(tokens, index).kind is Kind.NEWLINE:
            if row := _trim(tokens[start:index]):
                yield row
            start = index + 1


def _trim(row: Tokens) -> Tokens:
    """Drops list markers, and the alignment gaps that stand beside an operator or a relation."""
    kept: list[Token] = []
    for index, token in enumerate(row):
        if token.kind is Kind.GAP:
            following = token_at(row, index + 1)
            aligns = following.kind in _BINDING if token.text == "&" else False
            if not kept or kept[-1].kind in _BINDING or aligns or following.kind is Kind.NEWLINE:
                continue
        kept.append(token)
    if len(kept) > 1 and _is_bullet(kept[0], kept[1]):
        del kept[0]
    return tuple(kept)


def _is_bullet(first: Token, second: Token) -> bool:
    marks_item = first.text in ("-", "×", "·", "#", ">") and first.style is Style.PROSE
    return marks_item and second.spaced and (second.kind is not Kind.NUMBER or second.edge)


def _runs_on(before: Tokens, row: Tokens) -> bool:
    if not any(token.kind is Kind.RELATION for token in before[-_LONG_SIDE:]):
        return False
    if before[-1].kind is Kind.RELATION or before[-1].is_operator("+-×"):
        return not is_prose(row[0]) and not _opens_equation(row, before[-1])
    if not row[0].is_operator("+-×/") or before[-1].kind is Kind.BREAK:
        return False
    first = tuple(takewhile(lambda token: token.kind is not Kind.RELATION, row))
    if len(first) == len(row) or row[0].is_operator("×/"):
        return True
    # The row may be a new equation that starts with a sign, unless the one above is unfinished.
    last = tuple(takewhile(lambda token: token.kind is not Kind.RELATION, reversed(before)))
    is_numeric = not any(token.kind is Kind.WORD for token in first)
    return _computes(last[:-1]) and is_numeric and (row[0].text == "+" or _computes(first[1:]))


def _computes(tokens: Tokens) -> bool:
    return any(token.is_operator("+-/") or token.kind is Kind.FRACTION for token in tokens)


def _opens_equation(row: Tokens, dangling: Token) -> bool:
    """After "x =" left blank, a row "y = 3" is a new equation and not the missing side."""
    return (
        dangling.kind is Kind.RELATION
        and row[0].kind is Kind.WORD
        and any(token.kind is Kind.RELATION for token in row[:3])
    )


def split_clauses(row: Tokens) -> Iterator[Clause]:
    current: list[Token] = []
    asides: list[Clause] = []
    separator = "\n"
    for index, token in enumerate(row):
        if token.kind in (Kind.BREAK, Kind.GAP) and not is_ratio(row, index):
            if current:
                yield Clause(_without_labels(current), separator)
                separator = "\t"
            current = []
            if token.kind is Kind.BREAK and separator != "\n":
                separator = token.text
        elif token.kind is Kind.GROUP and any(t.kind is Kind.RELATION for t in token.parts[0]):
            asides += [Clause(c.tokens, "(", aside=True) for c in split_clauses(token.parts[0])]
            current.append(token)
        elif _is_bracketed_restatement(row, index):
            current += [token._replace(kind=Kind.RELATION, text="or", parts=()), *token.parts[0]]
        elif _restates(row, index):
            word = token.text.lower()
            relation = word if word in ("or", "say") else "≈"
            current.append(token._replace(kind=Kind.RELATION, text=relation))
        else:
            current.append(token)
    if current:
        yield Clause(_without_labels(current), separator)
    yield from asides


def is_ratio(row: Tokens, index: int) -> bool:
    """Whether this is a colon between two amounts, and not one after a label."""
    colon, before, after = row[index], token_at(row, index - 1), token_at(row, index + 1)
    amounts = (Kind.NUMBER, Kind.GROUP, Kind.ROOT, Kind.FRACTION, Kind.SUPERSCRIPT)
    is_between = before.kind in amounts and after.kind in amounts
    return colon.text == ":" and is_between and colon.spaced == after.spaced


def _restates(row: Tokens, index: int) -> bool:
    """ "= 23.4 say 25 mm" and "= 1200 N or 1.2 kN" carry the chain on."""
    word = row[index].text.lower()
    if word != "or" and word not in _RESTATING_WORDS:
        return False
    return (
        token_at(row, index + 1).kind is Kind.NUMBER
        and any(token.kind is Kind.RELATION for token in row[max(index - _SHORT_SIDE, 0) : index])
        and not any(
            t.kind is Kind.RELATION or t.is_operator("+×") for t in row[index:][:_SHORT_SIDE]
        )
    )


def _is_bracketed_restatement(row: Tokens, index: int) -> bool:
    """As in "= 2 × 3 = 6 kW (8 hp)", where the bracket is no factor."""
    group = row[index]
    if group.kind is not Kind.GROUP or not group.spaced or not _is_quantity(group.parts[0]):
        return False
    relations = [
        i for i in range(max(index - _LONG_SIDE, 0), index) if row[i].kind is Kind.RELATION
    ]
    is_result = len(relations) > 1 or group.style is Style.PROSE
    following = token_at(row, index + 1)
    ends = following.kind in (Kind.NEWLINE, Kind.BREAK, Kind.GAP) or is_prose(following)
    return bool(relations) and is_result and ends and _is_quantity(row[relations[-1] + 1 : index])


def _is_quantity(tokens: Tokens) -> bool:
    if token_at(tokens, 0).kind is not Kind.NUMBER:
        return False
    numbers = [i for i, token in enumerate(tokens) if token.kind is Kind.NUMBER]
    after = numbers[-1] + 1
    after += token_at(tokens, after).kind is Kind.SUPERSCRIPT
    is_single = len(numbers) == 1 or (len(numbers) == 2 and tokens[numbers[1]].text == "10")
    return is_single and read_whole_unit(tokens[after:]) is not None


def _without_labels(clause: list[Token]) -> Tokens:
    """Drops a leading "(a)" or "ii)" and a trailing equation number."""
    tokens = tuple(clause)
    first, second = token_at(tokens, 0), token_at(tokens, 1)
    if first.style is not Style.ITALIC:
        if second.kind is Kind.CLOSE and _LIST_LABEL.fullmatch(first.text):
            tokens = tokens[2:]
        elif _is_label(first, _LIST_LABEL) and second.spaced and second.kind not in _BINDING:
            tokens = tokens[1:]
    last, before = token_at(tokens, len(tokens) - 1), token_at(tokens, len(tokens) - 2)
    if last.spaced and _is_label(last, _EQUATION_NUMBER) and _ends_result(tokens[:-1], before):
        tokens = tokens[:-1]
    return tokens


def _is_label(token: Token, pattern: re.Pattern[str]) -> bool:
    return (
        token.kind is Kind.GROUP
        and token.text != "|"
        and bool(pattern.fullmatch(flat_text(token.parts[0])))
    )


def _is_letter(token: Token) -> bool:
    return token.kind is Kind.WORD and not is_prose(token)


def _ends_result(tokens: Tokens, last: Token) -> bool:
    """Whether a bracketed number after these tokens is no factor of theirs."""
    if last.kind is Kind.NUMBER:
        is_linear = any(t.is_operator("+-") for t in tokens) and any(map(_is_letter, tokens))
        is_lone = len(tokens) > 2 and tokens[-2].kind is Kind.RELATION
        is_equation = is_linear and sum(t.kind is Kind.RELATION for t in tokens) == 1
        return is_lone and ("." in last.text or is_equation)
    return last.kind is Kind.WORD and any(token.kind is Kind.RELATION for token in tokens)
