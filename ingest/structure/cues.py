"""What a single line gives away: working, a question, the start of a solution, an answer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from ingest.structure.rows import Row

_RELATION = re.compile(r"=(?<![<>!=]=)(?!>|==)|≈|≅|≃|\\(?:approx|cong|simeq)\b")
_POWER_OF_TEN = re.compile(
    r"(?:\\times|\\cdot|[×xX*·])(?:\s|\\,)*\{?10\}?\s*(?:\^|[⁻⁰¹²³⁴-⁹]|<sup>)"
)
_CLAUSE_END = re.compile(r"[,;:.]\s|\$|\\q?quad|(?<![\\{\w])[A-Za-z]{4,}\s")
_DIGIT = re.compile(r"\d")
_FREE_NUMBER = re.compile(r"(?<![\w^.])(?<![_^]\{)(?<![_^]\{-)\d|(?<=\\times)\d|(?<=\dx)\d")
_ARITHMETIC = re.compile(
    r"[\d)π](?:\s|\\[, ])*(?:[-−+*/×xX÷·]|\\times|\\cdot|\\div)"
    r"(?:\s|\\[, ])*(?:[({\d√π]|\\(?:pi|frac|sqrt))"
    r"|\\[dt]?frac\{[^{}]{0,40}(?<![_^])(?:\d|π|\\pi)"
    r"|\\sqrt\{\(?\d|√\(?\d|\)\s*\(|\d\s*\(\d|(?:sin|cos|tan|log|ln) ?\(?\d"
)
_CONTINUED = re.compile(r"[\s$&]*(?:=|≈|\\approx)")
_ENDS_IN_SYMBOL = re.compile(r"\d\s*[A-Za-z/°%]*\s+[^\W\d]\w{0,3}\s*$")

_ASKING_VERBS = (
    "find|determine|calculate|compute|estimate|evaluate|derive|show that|prove|design|obtain|"
    "explain|define|describe|state|write|draw|sketch|compare|discuss|list|name|select|choose|"
    "identify|match|convert|express|solve|verify|specify|suggest|locate|plot|work out|"
    "distinguish|differentiate|predict|deduce|give|what|which|how|why"
)
_VERBS = frozenset(verb.split()[0] for verb in _ASKING_VERBS.split("|"))
_WORD = re.compile(r"[a-z]+")
_ASK = re.compile(rf"(?:^|[.,;:)]\s|\t|\b(?:then|hence|also|and) )\s{{0,8}}(?:{_ASKING_VERBS})\b")
_QUESTION_SIGN = re.compile(r"(?<![=\s])\s{0,3}\?(?:\s|$)|___")
_MARKS_CARRIED = re.compile(r"[(\[]\s?\d{1,2} ?(?:[Mm]arks?|points?|pts?|p|M)\s?[)\]]\s*$")
_OPENS_ASKING = re.compile(rf"\s*(?:{_ASKING_VERBS}|is|does|will|can|check|if|when)\b", re.I)
_GIVEN = re.compile(r"\s*(?:given(?: data| that)?|data(?: given)?|known)\s*(?:[:,-]|$)", re.I)

_SOLUTION_WORD = (
    r"s[o0][l1I](?:uti[o0]n|['’]?n|\^\{?n\}?)?|so[lt](?=:)|lösung|solu(?:ción|ção|zione)"
)
SOLUTION_MARK = re.compile(
    rf"\s*(?:(?:detailed|worked|model|suggested) )?"
    rf"(?:{_SOLUTION_WORD}|explanation|exp(?=[:.])|analysis(?=:)|"
    r"working|strategy|model answer|rationale)"
    r"\}?(?:\s*[:.][-\s:}]*|\s*$|\s+-\s|\t| (?=for \(\w\))|\s{2,}|(?-i: (?=[A-Z(])))",
    re.IGNORECASE,
)
_INLINE_SOLUTION_MARK = re.compile(
    r"(?<=\s)(?:Sol(?:ution|n)?\s*:|Sol\.|SOLUTION\b|Explanation\s*:)\s*"
)
ANSWER_MARK = re.compile(
    r"\s*[(\[]?(?:the )?(?:(?:correct|final|right|official|accepted) )?"
    r"(?:ans(?:wers?)?(?: key|\.? by \w+(?= *[(:]))?|(?<=t )(?:option|choice)|key(?=\s*:)"
    r"|correct(?=\s*:\s*\(?[a-h]\)?\.?\s*$))(?![a-z])"
    r"(?:\s*(?:is\b|[=-]>|[→⇒:.=)\]]|-(?![\d.]))[\s:.]*(?:-\s)?|\s*$|\t|\s*(?=[(\[])|\s+(?=[-\d]|[A-E]\b))",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"\s*(?:!\[[^\]]*\]\([^)]*\)|<img\b[^>]*>)\s*")
_CAPTION = re.compile(r"Fig(?:ure|\.)? ?[A-Z]?\d[\d.-]*(?:[:.]? [^=.?]{0,80})?\.?")
_MAX_TITLE_WORDS = 6
_QUESTION_WORDS = 60
_MAX_CLAUSE = 400  # characters before an equals sign that are searched for a number


def is_working(row: Row) -> bool:
    """Whether the line claims that one number, or a calculation, equals another."""
    return _is_working(row.text)


@lru_cache(maxsize=4096)
def _is_working(text: str) -> bool:
    sides = _RELATION.split(text)
    if len(sides) < 2:
        return False
    if _CONTINUED.match(text):
        return bool(_DIGIT.search(text))
    for left, right in pairwise(sides):
        clause = _CLAUSE_END.split(left[-_MAX_CLAUSE:])[-1]
        if _FREE_NUMBER.search(clause) and _DIGIT.search(right) and not _lists_data(clause):
            return True
    return False


def is_calculation(row: Row) -> bool:
    """Working with arithmetic in it. A statement may convert a unit, but does not calculate."""
    if not is_working(row):
        return False
    text = _POWER_OF_TEN.sub(" ", row.text)
    return bool(_CONTINUED.match(text)) or any(map(_ARITHMETIC.search, _RELATION.split(text)[:-1]))


def _lists_data(clause: str) -> bool:
    """In "d = 20 mm L = 3 m" the text between the signs is a value and the next name."""
    value = _POWER_OF_TEN.split(clause)[0]
    return (
        bool(_ENDS_IN_SYMBOL.search(clause))
        and len(clause.split()) > 2
        and (len(_FREE_NUMBER.findall(value)) == 1)
    )


def has_equation(row: Row) -> bool:
    return bool(_RELATION.search(row.text))


def is_equation(row: Row) -> bool:
    return has_equation(row) and len(re.findall(r"(?<!\\)\b[A-Za-z][a-z]{2,}\s", row.plain)) < 3


def sets_scene(row: Row) -> bool:
    """Prose with data in it, as a problem opens even when it leaves its question unsaid."""
    has_data = bool(re.search(r"\d ?[^\W\d]", row.plain))
    return has_data and not opens_with_given(row) and not is_equation(row)


def asks(row: Row) -> bool:
    return _asks(row.words)


@lru_cache(maxsize=4096)
def _asks(plain: str) -> bool:
    if ("?" in plain or "___" in plain) and _QUESTION_SIGN.search(plain):
        return True
    lowered = plain.lower()
    worded = not _VERBS.isdisjoint(_WORD.findall(lowered)) and _ASK.search(lowered)
    return bool(worded or _MARKS_CARRIED.search(plain, max(0, len(plain) - 16)))


def opens_asking(row: Row) -> bool:
    return bool(_OPENS_ASKING.match(row.plain))


def opens_with_given(row: Row) -> bool:
    return bool(_GIVEN.match(row.plain))


def solution_mark(row: Row) -> tuple[int, int] | None:
    """Where "Solution:" stands on the line."""
    found = SOLUTION_MARK.match(row.plain)
    if found and (
        found[0].lstrip()[0].isupper() or ":" in found[0] or not row.plain[found.end() :]
    ):
        return found.span()
    hinted = "Sol" in row.plain or "SOL" in row.plain or "Expl" in row.plain
    found = _INLINE_SOLUTION_MARK.search(row.plain) if hinted else None
    return found.span() if found else None


def is_figure(row: Row) -> bool:
    return bool(_FIGURE.fullmatch(row.text))


def is_caption(row: Row, above: Row) -> bool:
    return is_figure(above) and bool(_CAPTION.fullmatch(row.words))


def ends_sentence(row: Row) -> bool:
    return row.words.endswith((".", "?", "!", ":", ")", "]"))


def is_title(row: Row, max_words: int = _MAX_TITLE_WORDS) -> bool:
    return len(row.words.split()) <= max_words and not ends_sentence(row) and not has_equation(row)


def opens_with_question(rows: Sequence[Row]) -> bool:
    return any(map(asks, first_words(rows, _QUESTION_WORDS)))


def is_worked_problem(rows: Sequence[Row]) -> bool:
    """Whether the rows open with a question and go on to answer it."""
    return opens_with_question(rows) and any(
        is_working(row) or ANSWER_MARK.match(row.plain) or solution_mark(row) for row in rows
    )


def first_words(rows: Sequence[Row], count: int) -> list[Row]:
    """The leading rows that hold about ``count`` words."""
    taken = []
    for row in rows:
        if count <= 0:
            break
        taken.append(row)
        count -= len(row.plain.split())
    return taken
