"""Questions that are the same question, found by their fingerprints rather than by pairs."""

from __future__ import annotations

import re
import unicodedata
from array import array
from bisect import bisect_right
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from hashlib import blake2b
from itertools import accumulate, groupby
from operator import itemgetter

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
_NO_PRINT = 0  # of a question that says too little to be matched
_BUCKETS = 64


@dataclass(frozen=True, slots=True)
class Question:
    source: str
    problem: Problem
    words: tuple[str, ...]
    data: tuple[str, ...]
    options: frozenset[tuple[str, ...]]
    leans_on_figure: bool


Pair = tuple[Question, Question]  # the earlier first


class Catalogue:
    """The questions of all the documents. Only fingerprints are held; a match is fetched again."""

    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = documents
        self._starts = list(accumulate((len(d.problems) for d in documents), initial=0))
        self._wordings, self._data, self._numbers, self._words = (array("q") for _ in range(4))
        for document in documents:
            for problem in document.problems:
                self._add(_question(document.source, problem))

    def repeats(self) -> Iterator[Pair]:
        """Each question with the first that has its wording and data."""
        pairs = []
        for group in _alike(self._wordings):
            first_with: dict[int, int] = {}
            firsts = ((first_with.setdefault(self._data[at], at), at) for at in group)
            pairs += [(first, at) for first, at in firsts if first != at]
        return self._fetched(pairs)

    def variants(self, most: int) -> Iterator[Pair]:
        """Pairs that differ only in their numbers, of wording with up to ``most`` sets of data."""
        pairs = []
        for group in _alike(self._wordings):
            first_with = {self._data[at]: at for at in reversed(group)}
            if len(first_with) <= most:
                original, *others = sorted(first_with.values())
                pairs += [(original, other) for other in others]
        return self._fetched(pairs)

    def reworded(self) -> Iterator[Pair]:
        """Pairs with the same numbers and most but not all of the same words."""
        for group in _alike(self._numbers):
            if len({self._words[at] for at in group}) == 1:
                continue
            rivals: deque[Question] = deque(maxlen=_MAX_RIVALS)
            for question in map(self._at, group):
                if all(rival.words != question.words for rival in rivals):
                    twins = (r for r in rivals if _shared(r, question) >= _MIN_SHARED_WORDS)
                    if twin := next(twins, None):
                        yield twin, question
                    rivals.append(question)

    def _add(self, question: Question) -> None:
        words, data = question.words, question.data
        telling = len(words) >= _MIN_WORDS
        options = None if data else sorted(question.options)  # with no data, they are the question
        rewordable = telling and len(data) >= _MIN_NUMBERS_TO_REWORD
        self._wordings.append(_fingerprint(words, len(data), options) if telling else _NO_PRINT)
        self._numbers.append(_fingerprint(sorted(data)) if rewordable else _NO_PRINT)
        self._data.append(_fingerprint(data))
        self._words.append(_fingerprint(words))

    def _fetched(self, pairs: list[tuple[int, int]]) -> Iterator[Pair]:
        """In the order of the later ones, in which a long document is quickest to read."""
        return ((self._at(one), self._at(other)) for one, other in sorted(pairs, key=itemgetter(1)))

    def _at(self, position: int) -> Question:
        index = bisect_right(self._starts, position) - 1
        document = self._documents[index]
        return _question(document.source, document.problems[position - self._starts[index]])


def _fingerprint(*parts: object) -> int:
    """Of 64 bits: two of a million questions share one by chance in one run of 30 million."""
    return int.from_bytes(blake2b(ascii(parts).encode(), digest_size=8).digest(), signed=True)


def _alike(prints: Sequence[int]) -> Iterator[array[int]]:
    """The positions that share each fingerprint, where there are several.

    They are sorted a bucket at a time, since a list of Python's integers is five times an array.
    """
    buckets = [array("L") for _ in range(_BUCKETS)]
    for position, fingerprint in enumerate(prints):
        if fingerprint != _NO_PRINT:
            buckets[fingerprint % _BUCKETS].append(position)
    for bucket in buckets:
        for _, alike in groupby(sorted(bucket, key=prints.__getitem__), prints.__getitem__):
            if len(group := array("L", alike)) > 1:
                yield group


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
