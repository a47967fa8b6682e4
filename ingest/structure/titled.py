"""Problems headed in a way that no list of words foresees: "Case 2", "Aufgabe 2", a bare title."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ingest.structure import cues
from ingest.structure.banners import find_banner
from ingest.structure.candidates import Candidate, follows, number_and_label
from ingest.structure.rows import Row

_WORD_AND_NUMBER = re.compile(
    r"\s*(?P<word>[^\W\d_]{3,20}(?: [^\W\d_]{3,20})?) (?P<number>\d{1,4}(?:[.-]\d{1,3})?)"
    r"(?:[.:)](?!\d)|\s*$|\s+-\s|\t)"
)
_NOT_PROBLEMS = re.compile(
    r"\b(?:step|stage|phase|fig|figure|table|page|equation|eqn|chapter|section|part|unit|option|note|"
    r"method|year|state|point|process|trial|iteration|line|row|rule|law|assumption|"
    r"exercise|quiz|task)$",
    re.IGNORECASE,
)


def word_and_number_headings(rows: Sequence[Row]) -> list[Candidate]:
    """The largest family of lines with one word and numbers that count up, each above working."""
    families: dict[str, list[Candidate]] = defaultdict(list)
    for index, row in enumerate(rows):
        found = _WORD_AND_NUMBER.match(row.plain)
        if not found or _NOT_PROBLEMS.search(found["word"]) or find_banner(row):
            continue
        if found["word"][0].isupper():
            word = found["word"].lower()
            number, label = number_and_label(found["number"])
            families[word].append(Candidate(index, 0, found.end(), word, number, label, named=True))
    fitting = (family for family in families.values() if _heads_problems(rows, family))
    return max(fitting, key=len, default=[])


def _heads_problems(rows: Sequence[Row], family: Sequence[Candidate]) -> bool:
    steps = [follows(before.number, after.number) for before, after in pairwise(family)]
    if not steps or sum(steps) * 2 <= len(steps):
        return False
    # "Case 1" and "Case 2" under one question are the cases of that question.
    if any(cues.solution_mark(row) or cues.asks(row) for row in rows[: family[0].row]):
        return False
    return any(map(cues.has_equation, rows[family[0].row :]))


def titles_above_solutions(rows: Sequence[Row]) -> list[int]:
    """With several marked solutions, the row at which each one's question begins."""
    marks = [index for index, row in enumerate(rows) if cues.solution_mark(row)]
    starts = [0]
    for before, mark in pairwise(marks):
        between = range(mark - 1, before + 1, -1)
        last_work = next((i for i in between if cues.is_calculation(rows[i])), None)
        if last_work is None and not cues.is_calculation(rows[before]):
            last_work = before + 1
        question = range((before if last_work is None else last_work) + 1, mark)
        if any(cues.asks(rows[index]) for index in question):
            titles = [i for i in question if rows[i].emphasised and not cues.asks(rows[i])]
            asking = next(index for index in question if cues.asks(rows[index]))
            opening = (i for i in range(asking, question.start - 1, -1) if rows[i].after_blank)
            starts.append(titles[-1] if titles and titles[-1] < asking else next(opening, asking))
    return starts if len(starts) > 1 else []
