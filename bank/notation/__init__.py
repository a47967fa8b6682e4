"""The maths notation parser, for LaTeX and for plain or Unicode maths.

Text goes through ``lexer`` and ``brackets`` to tokens, through ``clauses`` and ``sides`` to the
stretches that hold an expression, through ``parser`` to a ``tree``, and through ``chains`` to
chains of equalities. Nothing is evaluated here.
"""

from __future__ import annotations

from bank.notation.brackets import match_brackets
from bank.notation.chains import Chain, Maths, read_maths
from bank.notation.lexer import tokenize
from bank.notation.plain import plain_text
from bank.notation.sides import Side, split_run
from bank.notation.tokens import Kind, Tokens
from bank.notation.tree import UNREADABLE, Expr, Opaque
from bank.notation.unit_phrases import read_whole_unit
from bank.notation.words import find_vocabulary
from bank.units import Unit

__all__ = ["Chain", "Maths", "Side", "parse_expression", "parse_unit", "plain_text", "read_maths"]


def parse_expression(text: str) -> Expr:
    """One expression, such as an option. Anything else comes back as ``Opaque``."""
    tokens = _one_row(text)
    sides = split_run(tokens, find_vocabulary(tokens), before_relation=False)
    return sides[0].expr if len(sides) == 1 else Opaque(UNREADABLE, end=len(text))


def parse_unit(text: str) -> Unit | None:
    r"""A unit on its own: "N/mm²", "kN-m", "$\text{kg}\cdot\text{m}^2$"."""
    return read_whole_unit(_one_row(text))


def _one_row(text: str) -> Tokens:
    blank = (Kind.NEWLINE, Kind.GAP)
    tokens = tuple(t for t in match_brackets(tokenize(text)) if t.kind not in blank)
    return tokens[:-1] if tokens and tokens[-1].text == "." else tokens
