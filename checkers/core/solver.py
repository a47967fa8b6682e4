"""Solves a statement by the one topic that accounts for all of it, or says why it will not."""

from __future__ import annotations

import re
from collections.abc import Sequence

from bank.findings import Abstention
from checkers.core import states
from checkers.core.answers import solve_reading
from checkers.core.declare import Topic
from checkers.core.display import amount
from checkers.core.outcome import Question, Solution
from checkers.core.reading import clues, coverage, lexicon
from checkers.core.reading.asides import unread_aside
from checkers.core.reading.neutral import QUALIFIERS
from checkers.core.reading.readings import (
    NoReading,
    Progress,
    Reading,
    readings,
    unused_words,
)
from checkers.core.reading.scenery import FEATURES
from checkers.core.reading.spelling import respell
from checkers.core.reading.statement import Statement, read_statement
from checkers.core.reading.tokens import tokenize
from checkers.core.reading.wording import statement_text
from checkers.core.reading.words import stems
from checkers.core.states import Unsolved

MAX_CHARACTERS = 2500  # several times the longest statement that one topic can account for
_RIVAL = 0.25  # a reading this close to the best is as good, and must give the same answer
_TELLING = 2  # amounts, below which the data cannot identify a topic
_NO_FORMULA = "no formula in the library fits the statement"
_PLAIN_WORD = re.compile(r"(?<![\\\w{])[A-Za-z]{5,}")
_MOST_STRANGE = 3  # words unknown to every topic, past which the subject is not in the library
_TECHNICAL = stems("= stress strain modulus torque heat power pressure temperature frequency")
_AGREE = 0.005


def solve_question(question: Question, topics: tuple[Topic, ...]) -> Solution | Abstention:
    if len(question.text) > MAX_CHARACTERS:
        return Abstention("the statement is too long to be one calculation")
    known = coverage.known_words(topics)
    if len(stems(" ".join(_PLAIN_WORD.findall(question.text))) - known) > _MOST_STRANGE:
        return Abstention(_NO_FORMULA)
    tokens = respell(tokenize(statement_text(question.text)), known, lexicon.all_symbols(topics))
    statement = read_statement(tokens, question.symbols)
    if not statement.asks:
        return Abstention("the statement does not ask for a quantity")
    free = coverage.free_words(statement)
    cued = [topic for topic in topics if _is_cued(statement, topic)]
    solutions, failures = _attempt(statement, cued, free, question)
    reached = {failure.progress for failure in failures}
    # A topic that was stopped only by a word has understood the statement best: no other may try.
    if not solutions and not reached & {Progress.WORDS, Progress.TORN}:
        others = [topic for topic in _evident(statement, topics, free) if topic not in cued]
        solutions, _ = _attempt(statement, others, free, question)
    if solutions and Progress.TORN not in reached:
        return _unanimous(solutions)
    if statement.mentions_figure:
        return Abstention("data may be in a figure")
    furthest = max(failures, key=lambda failure: failure.progress, default=None)
    return Abstention(furthest.reason if furthest else _NO_FORMULA)


def _is_cued(statement: Statement, topic: Topic) -> bool:
    return not statement.stems.isdisjoint(lexicon.vocabulary(topic.cues)) and bool(
        lexicon.mentions(statement.tokens, statement.stems, topic.cues)
    )


def _evident(statement: Statement, topics: Sequence[Topic], free: frozenset[int]) -> list[Topic]:
    """The topics that need no cue and know every word, if the statement is an engineer's at all."""
    telling = {statement.tokens[index].stem for index in coverage.telling_words(statement, free)}
    is_technical = telling - QUALIFIERS - FEATURES or statement.stems & _TECHNICAL
    if not is_technical or len(statement.givens) < _TELLING or statement.mentions_figure:
        return []
    return [topic for topic in topics if topic.evident and telling <= coverage.words_of(topic)]


def _attempt(
    statement: Statement, topics: Sequence[Topic], free: frozenset[int], question: Question
) -> tuple[list[Solution], list[NoReading]]:
    solutions, failures = [], []
    for topic in topics:
        try:
            solutions.append(_solve_as(statement, topic, free, question))
        except NoReading as failure:
            failures.append(failure)
    return solutions, failures


def _unanimous(solutions: Sequence[Solution]) -> Solution | Abstention:
    first = solutions[0]
    for other in solutions[1:]:
        pairs = zip(first.variants[0].values, other.variants[0].values, strict=True)
        if not all(states.is_same(a, b, _AGREE) for a, b in pairs):
            values = (amount(s.variants[0].values[0], s.sought[0].variable) for s in (first, other))
            return Abstention("two readings give different answers: " + " and ".join(values))
    return first


def _solve_as(
    statement: Statement, topic: Topic, free: frozenset[int], question: Question
) -> Solution:
    foreign = coverage.foreign_words(statement, free, topic)
    if foreign:
        raise NoReading(unused_words(statement, foreign), 1 / len(foreign))
    try:
        return _solve_by_readings(statement, topic, free, question)
    except NoReading as failure:
        if len(statement.factors) != 1 or statement.factors[0].value >= 1:
            raise
        try:
            return _solve_by_readings(statement.with_factors_as_amounts(), topic, free, question)
        except NoReading:
            raise failure from None


def _solve_by_readings(
    statement: Statement, topic: Topic, free: frozenset[int], question: Question
) -> Solution:
    """The best reading that leads to an answer, if every reading as good gives the same one."""
    solved: list[tuple[Reading, Solution]] = []
    reasons = []
    for reading in readings(statement, topic, free, question.units):
        if _is_guesswork(reading):
            reasons.append(f"too few of the amounts are named, as read for {topic.name}")
            continue

        if solved and reading.comparing > solved[0][0].comparing:
            break
        is_rival = not solved or reading.score >= solved[0][0].score - _RIVAL
        if not is_rival and not solved[0][1].spare:
            break
        try:
            solution = solve_reading(reading)
        except Unsolved as failure:
            reasons.append(str(failure))
            continue
        # A less apt reading is a rival too if it finds a use for data that the best leaves over.
        if is_rival or solution.spare < solved[0][1].spare:
            solved.append((reading, solution))
    if not solved:
        raise NoReading(reasons[0], Progress.SOLVING)
    if aside := unread_aside(solved[0][0]):
        reason = f'a sentence that may change the model went unused: "{aside}"'
        raise NoReading(reason, Progress.WORDS)
    verdict = _unanimous([solution for _, solution in solved])
    if isinstance(verdict, Abstention):
        raise NoReading(verdict.reason, Progress.TORN)
    return verdict


def _is_guesswork(reading: Reading) -> bool:
    """A cued topic may guess at one amount that has no name; any other may guess at none."""
    guesses = sum(not d.role.named and d.role.score <= clues.FAR for d in reading.data)
    is_cued = _is_cued(reading.statement, reading.topic)
    is_unnamed = any(role.score <= clues.FAR for role in reading.asked)
    if reading.comparing and not reading.comparisons.changes and (is_unnamed or not is_cued):
        return True  # two like amounts are thin evidence of two states
    return guesses + is_unnamed > is_cued
