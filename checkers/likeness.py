"""Questions that are the same question, found by their fingerprints rather than by pairs."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from bank.model import AnswerKind, Document, Problem

_MARKUP = re.compile(r"\\(?:text\w*|math\w+|left|right|q?quad|[,;! ])|</?\w+>|[$*{}]")
_TAG = re.compile(r"[(\[][^()\[\]]{0,20}(?:marks?|\d ?M|(?:19|20)\d\d)\s*[)\]]")
_TOKEN = re.compile(r"(?:(?<![\w)])-)?\d+(?:[.,]\d+)*|\.\d+|[^\W\d_]+|[+=<>/^√-]")
_FILLER = frozenset(
    "a an the is are be will of what find determine calculate compute its times".split()
)
_FIGURE = re.compile(r"\b(?:fig(?:ure)?s?|shown|diagram|graph|table|above|previous|preceding)\b")
_MIN_WORDS = 5
_MIN_NUMBERS_TO_REWORD = 3
_MIN_SHARED_WORDS = 0.7
_MAX_RIVALS = 8  # earlier questions with the same numbers that one is compared with


@dataclass(frozen=True, slots=True)
class Question:
    source: str
    problem: Problem
    words: tuple[str, ...]
    data: tuple[str, ...]
    options: frozenset[tuple[str, ...]]
    leans_on_figure: bool


def questions_of(documents: Sequence[Document]) -> list[Question]:
    found = (_question(d.source, problem) for d in documents for problem in d.problems)
    return [question for question in found if len(question.words) >= _MIN_WORDS]


def same_wording(questions: Sequence[Question]) -> Iterator[list[Question]]:
    """Groups that differ at most in their numbers. With no data, the options are the question."""
    groups: dict[Hashable, list[Question]] = defaultdict(list)
    for question in questions:
        options = None if question.data else question.options
        groups[question.words, len(question.data), options].append(question)
    return (group for group in groups.values() if len(group) > 1)


def reworded(questions: Sequence[Question]) -> Iterator[tuple[Question, Question]]:
    """Pairs, earlier first, with the same numbers and most but not all of the same words."""
    by_data: dict[Hashable, list[Question]] = defaultdict(list)
    for question in questions:
        if len(question.data) < _MIN_NUMBERS_TO_REWORD:
            continue
        earlier = by_data[tuple(sorted(question.data))]
        rivals = earlier[-_MAX_RIVALS:]
        if all(rival.words != question.words for rival in rivals):
            twin = next((r for r in rivals if _shared(r, question) >= _MIN_SHARED_WORDS), None)
            if twin:
                yield twin, question
            earlier.append(question)


def answers_agree(one: Question, other: Question) -> bool | None:
    """None where the two cannot be compared. Keys are compared by their options' text."""
    first, second = one.problem.answer, other.problem.answer
    if first is None or second is None or first.kind is AnswerKind.MARKS_TO_ALL:
        return None
    if first.letters and second.letters:
        keyed = _keyed(one.problem), _keyed(other.problem)
        if not all(keyed):
            return None
        return keyed[0] == keyed[1] or (False if keyed[0] <= other.options else None)
    ranges = _range(first.low, first.high), _range(second.low, second.high)
    if ranges[0] and ranges[1] and first.unit == second.unit:
        return ranges[0][0] <= ranges[1][1] and ranges[1][0] <= ranges[0][1]
    return tokens(first.printed.text) == tokens(second.printed.text) or None


def published(problem: Problem) -> str:
    """The answer with its option's text, which is what matters when options are shuffled."""
    letters = problem.answer.letters if problem.answer else ()
    texts = [f"({o.letter}) {o.printed.text}" for o in problem.options if o.letter in letters]
    return ", ".join(texts) or problem.key or ""


def tokens(text: str) -> tuple[str, ...]:
    text = unicodedata.normalize("NFKC", _TAG.sub(" ", _MARKUP.sub(" ", text))).replace("−", "-")
    return tuple(
        token.rstrip("0").rstrip(".")
        if "." in token
        else token.lower()
        if len(token) > 3
        else token
        for token in _TOKEN.findall(text)
    )


def _question(source: str, problem: Problem) -> Question:
    lines = (problem.shared.statement if problem.shared else ()) + problem.statement
    text = " ".join(line.text for line in lines)
    found = tokens(text)
    data = tuple(token for token in found if token[-1:].isdigit())
    words = tuple(
        t for t in found if not t[-1:].isdigit() and t.lower() not in _FILLER and t != "-"
    )
    options = frozenset(tokens(option.printed.text) for option in problem.options)
    figure = bool(problem.figures or _FIGURE.search(text.lower()))
    return Question(source, problem, words, data, options, figure)


def _shared(one: Question, other: Question) -> float:
    first, second = set(one.words), set(other.words)
    return len(first & second) / len(first | second)


def _keyed(problem: Problem) -> frozenset[tuple[str, ...]]:
    letters = problem.answer.letters if problem.answer else ()
    return frozenset(tokens(o.printed.text) for o in problem.options if o.letter in letters)


def _range(low: str | None, high: str | None) -> tuple[float, float] | None:
    """The values that the print allows: a unit in the last place either way."""
    if low is None or high is None or not re.fullmatch(r"[-+\d.]+", low + high):
        return None
    try:
        return float(low) - _last_place(low), float(high) + _last_place(high)
    except ValueError:
        return None


def _last_place(number: str) -> float:
    decimals = len(number.partition(".")[2])
    return 10.0**-decimals * (1.0 if decimals else 0.5)
