"""Puts a problem to the solver, with its answer and the values of its options left out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from bank.findings import Abstention
from bank.model import Binding, Problem
from checkers.core.by_hand import BindingError, solve_binding
from checkers.core.declare import Topic
from checkers.core.outcome import Question, Solution
from checkers.core.published import answer_form
from checkers.core.reading.coverage import known_words
from checkers.core.reading.words import stem
from checkers.core.solver import solve_question
from checkers.core.states import Unsolved
from checkers.core.team import topics_with

_SPLIT = re.compile(r"\b([A-Za-z]+)-\n([A-Za-z]+)")


def solve_problem(problem: Problem, formula_files: Sequence[str | Path]) -> Solution | Abstention:
    topics = topics_with(formula_files)
    if problem.binding:
        return _solve_bound(problem.binding, topics)
    lines = (*(problem.shared.statement if problem.shared else ()), *problem.statement)
    if not lines:
        return Abstention("the problem has no statement")
    text = _unwrapped([line.text.strip() for line in lines], known_words(topics))
    return _solve_stated(Question(text, *answer_form(problem.options)), topics)


_solve_stated = lru_cache(maxsize=4)(solve_question)  # the rules ask again for the same problem


def _unwrapped(lines: Sequence[str], known: frozenset[str]) -> str:
    """One paragraph, with units and words that a line break split at a hyphen put together."""

    def mend(split: re.Match[str]) -> str:
        is_one_word = len(split[2]) > 1 and stem(split[1] + split[2]) in known
        return split[1] + ("" if is_one_word else "-") + split[2]

    return _SPLIT.sub(mend, "\n".join(lines)).replace("\n", " ")


def _solve_bound(binding: Binding, topics: tuple[Topic, ...]) -> Solution | Abstention:
    try:
        return solve_binding(binding, topics)
    except (BindingError, Unsolved) as failure:
        return Abstention(f"the binding cannot be used: {failure}")
