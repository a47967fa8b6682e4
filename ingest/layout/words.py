"""Terms to words of LaTeX, each character still tied to the glyph it came from."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from ingest.layout.atoms import CLOSING, OPENING, OPERATORS, RELATIONS, Atom, Kind
from ingest.layout.scripts import Term, atoms_to_terms

# In font sizes.
_WORD_GAP = 0.14
_WORD_GAP_IN_INK = 0.36  # an image gives the edges of the ink, not of the type
_DIGIT_GAP_IN_INK = 0.48  # and a "1" is much narrower than its type
_WIDE_GAP = 1.45
_QUAD = 0.88  # also wide, unless the line is justified with gaps like it
_WIDE_GAP_AT_OPERATOR = 3.5  # aligned equations leave room about their signs

FUNCTION = re.compile(r"(?:arc)?(?:sin|cos|tan)|sinh|cosh|tanh|cot|csc|log|ln|exp")
_ESCAPES = {"$": r"\$", "%": r"\%", "{": r"\{", "}": r"\}", "_": r"\_", "#": r"\#", "&": r"\&"}
_ESCAPES["\\"] = r"\backslash "
_RAISED_SIGNS = {
    "◦": "°",
    "⚬": "°",
    "○": "°",
    "∘": "°",
    "°": "°",
    "º": "°",
    "˚": "°",
    "′": "′",
    "″": "″",
    "'": "′",
}
_ANSWER_SIGNS = frozenset("◀◄◁✓✔■")
_ORDINALS = frozenset(["st", "nd", "rd", "th"])


class Token(NamedTuple):
    text: str
    atom: Atom | None = None  # None for markup and spaces


@dataclass(frozen=True, slots=True)
class Word:
    before: str  # "", " " or a tab
    terms: tuple[Term, ...]
    text: str  # the bases alone, with "#" for a stack
    is_built: bool  # has a script or a stack, so it can only be written as maths


def terms_to_words(terms: Sequence[Term]) -> list[Word]:
    groups: list[tuple[str, list[Term]]] = []
    previous = None
    wide = _wide_gap(terms)
    for term in _flatten_signs(terms):
        before = "" if previous is None else _separator(previous, term, wide)
        if before or not groups:
            groups.append((before, []))
        groups[-1][1].append(term)
        previous = term
    return [make_word(before, group) for before, group in groups]


def make_word(before: str, terms: Sequence[Term]) -> Word:
    text = "".join(["#" if term.base.parts else term.base.text for term in terms])
    is_built = any(term.upper or term.lower or term.base.parts for term in terms)
    return Word(before, tuple(terms), text, is_built)


def _flatten_signs(terms: Sequence[Term]) -> list[Term]:
    """Degree signs, primes and the "th" of "4th" are raised, but are no exponents."""
    flat = []
    for term in terms:
        if not term.upper:
            flat.append(term)
            continue
        raised = "".join(atom.text for atom in term.upper)
        after_digit = term.base.text.isdigit()
        if after_digit and raised in _ORDINALS:
            signs = list(raised)
        elif raised == "o" and not term.base.text.isalpha():
            signs = ["°"]
        elif all(atom.text in _RAISED_SIGNS for atom in term.upper):
            signs = [_RAISED_SIGNS[atom.text] for atom in term.upper]
        else:
            flat.append(term)
            continue
        flat.append(Term(term.base, term.gap, [], term.lower, term.doubt))
        for atom, sign in zip(term.upper, signs, strict=True):
            box = (atom.x0, atom.top, atom.x1, atom.bottom)
            flat.append(Term(Atom(*box, term.base.baseline, atom.size, sign, atom.glyph), 0.0))
    return flat


def _wide_gap(terms: Sequence[Term]) -> float:
    gaps = sorted([term.gap for term in terms if term.gap > _WORD_GAP])
    if not gaps or gaps[-1] < _QUAD:
        return _WIDE_GAP
    is_prose = sum(term.base.text.islower() for term in terms) > 0.7 * len(terms)
    is_loose = is_prose and gaps[len(gaps) // 2] > _QUAD / 2
    return _WIDE_GAP if is_loose else _QUAD


def _separator(previous: Term, term: Term, wide: float) -> str:
    left, right, glyph = previous.base, term.base, term.base.glyph
    if term.gap > wide or right.text in _ANSWER_SIGNS:
        at_operator = left.text in OPERATORS or right.text in RELATIONS
        return " " if at_operator and term.gap < _WIDE_GAP_AT_OPERATOR else "\t"
    if glyph is None or glyph.confidence is None:
        spaced = glyph is not None and glyph.space_before and term.gap > _WORD_GAP / 3
        return " " if spaced or term.gap > _WORD_GAP else ""
    in_number = left.text in "0123456789.," and right.text in "0123456789.,"
    widest = _DIGIT_GAP_IN_INK if in_number else _WORD_GAP_IN_INK
    return " " if glyph.space_before or term.gap > widest else ""


def is_italic(atom: Atom) -> bool:
    return atom.glyph is not None and atom.glyph.italic


class MathWriter:
    """Writes words as LaTeX, and gathers the doubts met on the way down."""

    def __init__(self, *, marks_upright: bool) -> None:
        self.marks_upright = marks_upright  # the page sets its variables in italic
        self.doubts: list[str] = []

    def words(self, words: Sequence[Word], *, in_script: bool = False) -> list[Token]:
        tokens: list[Token] = []
        for index, word in enumerate(words):
            if index and word.before and not _is_kerning(words[index - 1], word, in_script):
                tokens.append(Token(" "))
            tokens += self._word(word, in_script)
        return tokens

    def _word(self, word: Word, in_script: bool) -> list[Token]:
        tokens: list[Token] = []
        for is_letters, group in groupby(word.terms, key=_is_latin):
            terms = list(group)
            if is_letters:
                for run in _letter_runs(terms):
                    tokens += self._letters(run, in_script)
            else:
                for term in terms:
                    tokens += self._base(term.base) + self._scripts(term)
        return tokens

    def _letters(self, run: Sequence[Term], in_script: bool) -> list[Token]:
        letters = [Token(term.base.text, term.base) for term in run]
        scripts = [token for term in run for token in self._scripts(term)]
        if FUNCTION.fullmatch("".join(letter.text for letter in letters)) and not in_script:
            return [Token("\\"), *letters, *(scripts or [Token(" ")])]
        is_symbol = len(run) == 1 and bool(run[0].lower)  # a vector, in upright bold
        if self.marks_upright and not (in_script or is_symbol or is_italic(run[0].base)):
            return [Token(r"\text{"), *letters, Token("}"), *scripts]
        return letters + scripts

    def _scripts(self, term: Term) -> list[Token]:
        if doubt := term.doubt or term.base.doubt:
            self.doubts.append(doubt)
        tokens: list[Token] = []
        if term.lower:
            tokens += self._group("_{", term.lower, "}", in_script=True)
        if term.upper:
            tokens += self._group("^{", term.upper, "}", in_script=True)
        return tokens

    def _group(
        self, opening: str, atoms: Sequence[Atom], closing: str, *, in_script: bool = False
    ) -> list[Token]:
        words = terms_to_words(atoms_to_terms(atoms))
        return [Token(opening), *self.words(words, in_script=in_script), Token(closing)]

    def _base(self, atom: Atom) -> list[Token]:
        match atom.kind, atom.parts:
            case Kind.FRACTION, (upper, lower):
                return self._group(r"\frac{", upper, "}") + self._group("{", lower, "}")
            case Kind.RADICAL, ((), body):
                return self._group(r"\sqrt{", body, "}")
            case Kind.RADICAL, (index, body):
                return self._group(r"\sqrt[", index, "]") + self._group("{", body, "}")
            case Kind.ACCENT, (body,):
                return self._group(atom.text + "{", body, "}", in_script=True)
            case Kind.LIMITS, (operator, lower, upper):
                name = [Token(letter.text, letter) for letter in operator]
                command = [Token("\\")] if len(name) > 1 else []
                return command + name + self._scripts(Term(atom, 0.0, list(upper), list(lower)))
        return [Token(_ESCAPES.get(atom.text, atom.text), atom)]


def _is_kerning(left: Word, right: Word, in_script: bool) -> bool:
    """A gap that only keeps glyphs from touching."""
    if left.text[-1] in OPENING or right.text[0] in CLOSING or right.text in (",", ";", "."):
        return True
    return in_script and right.terms[0].gap < 0.25 and (left.text[-1] + right.text[0]).isalpha()


def _is_latin(term: Term) -> bool:
    return term.base.text.isascii() and term.base.text.isalpha()


def _letter_runs(terms: Sequence[Term]) -> list[list[Term]]:
    """Letters of one slant, cut after each letter that has a script."""
    runs: list[list[Term]] = []
    for term in terms:
        last = runs[-1][-1] if runs else None
        if last is None or last.upper or last.lower or is_italic(last.base) != is_italic(term.base):
            runs.append([])
        runs[-1].append(term)
    return runs
