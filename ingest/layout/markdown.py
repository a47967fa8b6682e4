"""Rows to Lines: prose stays plain, maths goes between dollars, each number keeps its box."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from bank.source import Line, Reading, Span
from ingest.layout.atoms import OPERATORS, RELATIONS, UNKNOWN, Atom, Kind, bounds, leaves
from ingest.layout.blocks import Row
from ingest.layout.phrases import Phrase
from ingest.layout.scripts import atoms_to_terms
from ingest.layout.words import (
    FUNCTION,
    MathWriter,
    Token,
    Word,
    is_italic,
    make_word,
    terms_to_words,
)
from ingest.page import PageContent

UNKNOWN_GLYPH = "a character in the maths could not be identified"

FAINT_SYMBOL = "a symbol in the equation is hard to make out"

_LEAST_CONFIDENCE = 0.5
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*|(?<![\w.])\.\d+")
_LETTERS = re.compile(r"[A-Za-z]+")
_MARKER = re.compile(r"\((?:[A-Za-z]|[ivx]{2,4})\)[.:]?|(?i:ans|sol)\w*[.:]*")
_ENUMERATOR = re.compile(r"\(?\d{1,3}[.)]|[A-Za-z][.)]|Q\.?\d.*|[•▪◦]")
_SHORT_WORD = re.compile(r"(?i)an|and|are|as|at|be|but|by|for|if|is|it|let|of|on|or|so|the|to|we")
_FULL_STOPS = frozenset(".,;:?")


def row_to_line(row: Row, content: PageContent, *, marks_upright: bool) -> Line:
    writer = MathWriter(marks_upright=marks_upright)
    tokens: list[Token] = []
    for column, cell in enumerate(row.cells):
        if column:
            tokens.append(Token("\t"))
        for index, phrase in enumerate(cell):
            if index:
                tokens.append(Token(" "))
            tokens += _phrase_to_tokens(phrase, writer, in_table=len(row.cells) > 2)
    tokens = _drop_double_spaces(tokens)
    text = "".join([token.text for token in tokens])
    doubts = [row.doubt] if row.doubt else writer.doubts
    if UNKNOWN in text and any(sign in text for sign in RELATIONS | {"$"}):
        doubts.append(UNKNOWN_GLYPH)
    atoms = [atom for phrase in row.phrases for atom in phrase.atoms]
    if "=" in text and any(_has_faint_symbol(phrase.atoms) for phrase in row.phrases):
        doubts.append(FAINT_SYMBOL)
    return Line(
        text.rstrip(),
        Span(page=content.number, box=content.to_page(bounds(row.phrases))),
        tuple(_readings(text, tokens, content)),
        _mean_confidence(atoms),
        doubts[0] if doubts else None,
    )


def _has_faint_symbol(atoms: Sequence[Atom]) -> bool:
    """Numbers are read again before they are blamed; a misread π or sign would not be."""
    if min(_confidences(atoms), default=1.0) >= _LEAST_CONFIDENCE:
        return False
    for term in atoms_to_terms(atoms):
        base = term.base
        # A subscript only names a symbol, but an exponent counts.
        if any(_has_faint_symbol(part) for part in (*base.parts, term.upper)):
            return True
        is_symbol = not (base.parts or base.text.isdigit() or base.text in _FULL_STOPS)
        if is_symbol and min(_confidences([base]), default=1.0) < _LEAST_CONFIDENCE:
            return True
    return False


def _drop_double_spaces(tokens: Sequence[Token]) -> list[Token]:
    """The space that ends a command is needless before a space, a bracket or a dollar."""
    following = [token.text for token in tokens[1:]] + [""]
    return [
        token
        for token, after in zip(tokens, following, strict=False)
        if token.text != " " or after not in (" ", "}")
    ]


def _confidences(atoms: Sequence[Atom]) -> list[float]:
    glyphs = [atom.glyph for atom in leaves(atoms)]
    return [glyph.confidence for glyph in glyphs if glyph and glyph.confidence is not None]


def _mean_confidence(atoms: Sequence[Atom]) -> float | None:
    confidences = _confidences(atoms)
    return sum(confidences) / len(confidences) if confidences else None


def _readings(text: str, tokens: Sequence[Token], content: PageContent) -> Iterator[Reading]:
    numbers = list(_NUMBER.finditer(text))
    if not numbers:
        return
    sources = [token.atom for token in tokens for _ in token.text]
    for number in numbers:
        atoms = [atom for atom in sources[number.start() : number.end()] if atom]
        confidence = min(_confidences(atoms), default=None)
        yield Reading(number.start(), number.end(), content.to_page(bounds(atoms)), confidence)


def _phrase_to_tokens(phrase: Phrase, writer: MathWriter, *, in_table: bool) -> list[Token]:
    words = terms_to_words(atoms_to_terms(phrase.atoms))
    tokens: list[Token] = []
    for stretch, is_maths in _stretches(words):
        if stretch[0].before:
            tokens.append(Token(" " if in_table else stretch[0].before))
        tokens += _maths(stretch, writer) if is_maths else _prose(stretch, writer)
    return tokens


def _stretches(words: Sequence[Word]) -> Iterator[tuple[list[Word], bool]]:
    """Consecutive words, and whether they go between dollars. A tab always ends a stretch."""
    cells: list[list[Word]] = []
    for word in words:
        if word.before == "\t" or not cells:
            cells.append([])
        cells[-1].append(word)
    for cell in cells:
        if not any(word.is_built or not RELATIONS.isdisjoint(word.text) for word in cell):
            yield cell, False
            continue
        flags = [_may_be_maths(cell, index) for index in range(len(cell))]
        pending: list[Word] = []
        for flag, group in groupby(zip(flags, cell, strict=True), key=lambda pair: pair[0]):
            run = [word for _, word in group]
            if flag and _needs_dollars(run):
                if pending:
                    yield pending, False
                pending = []
                yield run, True
            else:
                pending += run
        if pending:
            yield pending, False


def _may_be_maths(words: Sequence[Word], index: int) -> bool:
    word = words[index]
    if word.is_built:
        return True
    before = words[index - 1].text[-1] if index else ""
    after = words[index + 1].text[0] if index + 1 < len(words) else ""
    if _MARKER.fullmatch(word.text) and before not in OPERATORS:
        return False
    if word.text == ":" or (index == 0 and _ENUMERATOR.fullmatch(word.text)):
        return False
    if _is_bold(word) and before not in OPERATORS and after not in OPERATORS:
        return not any(letter.isalnum() for letter in word.text)
    names = _LETTERS.findall(word.text)
    if not names or not RELATIONS.isdisjoint(word.text):
        return True
    if _SHORT_WORD.fullmatch(word.text):
        return before in OPERATORS
    if word.text == "in" and after.isalpha():
        return False
    longest = max((len(name) for name in names if not FUNCTION.fullmatch(name)), default=0)
    if longest > 3:
        sides = (before in OPERATORS, after in OPERATORS)
        return all(sides) or (any(sides) and is_italic(word.terms[0].base))
    # A short word is a symbol or a unit when it leans on a number or a sign.
    leans = before.isdigit() or before in OPERATORS or before in ("#", ")") or after in OPERATORS
    return longest <= 1 or leans or not word.text.isalpha() or is_italic(word.terms[0].base)


def _needs_dollars(run: Sequence[Word]) -> bool:
    """For structure, or to tell a variable from a unit where the font does."""
    if any(word.is_built for word in run):
        return True
    return any(not RELATIONS.isdisjoint(word.text) for word in run) and any(
        is_italic(term.base) and term.base.text.isalpha() for word in run for term in word.terms
    )


def _maths(words: Sequence[Word], writer: MathWriter) -> list[Token]:
    """The punctuation of the sentence around the maths stays outside the dollars."""
    *most, last = words
    spelling = "".join(word.text for word in words)
    unmatched = spelling.count(")") - spelling.count("(")
    terms = list(last.terms)
    after: list[Token] = []
    while len(terms) > 1 and not (terms[-1].upper or terms[-1].lower):
        final = terms[-1].base
        if final.text == ")" and unmatched > 0 and final.kind is Kind.GLYPH:
            unmatched -= 1
        elif final.text not in _FULL_STOPS or after:
            break
        after.insert(0, Token(final.text, terms.pop().base))
    body = writer.words([*most, make_word(last.before, terms)])
    if body[-1].text == " ":
        body.pop()
    return [Token("$"), *body, Token("$"), *after]


def _is_bold(word: Word) -> bool:
    glyphs = (term.base.glyph for term in word.terms if term.base.text.isalnum())
    first = next(glyphs, word.terms[0].base.glyph)
    return bool(first and first.bold) and all(glyph and glyph.bold for glyph in glyphs)


def _prose(words: Sequence[Word], writer: MathWriter) -> list[Token]:
    tokens: list[Token] = []
    for bold, group in groupby(words, key=_is_bold):
        run: list[Token] = []
        for word in group:
            run.append(Token(" "))
            for term in word.terms:
                atom = term.base
                run.append(Token(r"\$" if atom.text == "$" else atom.text, atom))
                if doubt := term.doubt or atom.doubt:
                    writer.doubts.append(doubt)
        space, *letters = run
        # One bold letter is a vector, not a heading.
        marks = [Token("**")] if bold and len(letters) > 1 else []
        tokens += [space, *marks, *letters, *marks]
    return tokens[1:]
