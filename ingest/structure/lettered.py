"""Letters and Roman numerals at the start of a line: problems of their own, or parts of one."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ingest.structure import cues
from ingest.structure.banners import ANSWERING, Banner, find_banner
from ingest.structure.candidates import SOLUTION, Candidate
from ingest.structure.rows import Row, present

_WITH_WORD = re.compile(
    r"\s*(?i:(?P<asks>problem|question|exercise|example|task)"
    r"|solution(?: (?:to|of|for))?(?: (?:problem|question|exercise|example|task))?)"
    r" \(?(?P<letter>[A-Z])(?:[.:)]+(?!\w)|\s*$|\s+-\s|\t|(?=\s+[(\[])|(?=\s\s))"
)
_BARE = re.compile(r"\s*(?P<open>\(?)(?P<letter>[A-Za-z])(?P<close>[.)])(?=\s|$)")
_PART = re.compile(
    r"\s*(?:part[ -]\(?(?P<named>[a-h]|[ivx]{1,4}|\d)\b|\(?(?P<bare>[a-h]|[ivx]{1,4})[.):])", re.I
)
_FIRST_PARTS = ("a", "i", "1")
_AMOUNT = re.compile(r"\d ?[^\W\d]")
_INSTRUCTS = re.compile(
    r"^(?:take|use|assume|time|date)\b|\b(?:problems|questions|exercises|marks|throughout)\b", re.I
)
_STEM_WORDS = 8
_OPENING_ROWS = 4


def lettered_with_word(rows: Sequence[Row], banners: Mapping[int, Banner]) -> list[Candidate]:
    """Headed "Problem A", and with them any solutions that are lettered alike."""
    worded = list(_with_word(rows))
    asked = [heading for heading in worded if not heading.answers]
    if asked and asked[0].label == "A" and (len(asked) == 1 or asked[1].label == "B"):
        return worded + _at_the_back(_bare(rows), asked, banners)
    return []


def lettered_barely(rows: Sequence[Row], banners: Mapping[int, Banner]) -> list[Candidate]:
    """Headed "A." or "(a)". Each must ask a question with data of its own, under no stem."""
    families: dict[str, list[Candidate]] = defaultdict(list)
    for heading in _bare(rows):
        families[heading.family].append(heading)
    chosen = (_whole_problems(rows, family, banners) for family in families.values())
    return max(chosen, key=len, default=[])


def are_parts(rows: Sequence[Row], starts: Sequence[int]) -> bool:
    """Whether the text would be divided only at the parts, I, II, III, that follow a stem."""
    marks = {
        index: found[found.lastindex or 0].lower()
        for index, row in enumerate(rows)
        if (found := _PART.match(row.plain))
    }
    first = next((index for index, mark in marks.items() if mark in _FIRST_PARTS), 0)
    # They come a second time under the one solution, and otherwise do not start again.
    solutions = [index for index, row in enumerate(rows) if cues.solution_mark(row)]
    end = solutions[0] if len(solutions) == 1 else len(rows)
    later = [marks.get(start) for start in starts if first < start < end]
    return (
        bool(later)
        and all(start in marks for start in starts if start > first)
        and len({marks.get(first), *later}) > len(later)
        and sum(start < first for start in starts) <= 1
        and _has_stem(rows[:first])
    )


def _has_stem(rows: Sequence[Row]) -> bool:
    """Prose with data, other than a paper's instructions."""
    return any(
        len(row.words.split()) >= _STEM_WORDS
        and _AMOUNT.search(row.plain)
        and not _INSTRUCTS.search(row.words)
        and not find_banner(row)
        for row in rows
    )


def _with_word(rows: Sequence[Row]) -> Iterator[Candidate]:
    for index, row in enumerate(rows):
        if found := _WITH_WORD.match(row.plain):
            yield _heading(index, found, (found["asks"] or SOLUTION).lower())


def _bare(rows: Sequence[Row]) -> Iterator[Candidate]:
    for index, row in enumerate(rows):
        if found := _BARE.match(row.plain):
            first = "a" if found["letter"].islower() else "A"
            yield _heading(index, found, f"{found['open']}{first}{found['close']}")


def _heading(index: int, found: re.Match[str], family: str) -> Candidate:
    number = ord(found["letter"].upper()) - ord("A") + 1
    return Candidate(index, 0, found.end(), family, (number,), found["letter"], named=True)


def _whole_problems(
    rows: Sequence[Row], family: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    asked: list[Candidate] = []
    for heading, stop in zip(family, [*(c.row for c in family[1:]), len(rows)], strict=True):
        below = rows[heading.row + 1 : min(stop, heading.row + _OPENING_ROWS)]
        opening = present(rows[heading.row].cut(heading.end), *below)
        poses = any(map(cues.sets_scene, opening)) and any(map(cues.asks, opening))
        if poses and heading.number != (len(asked) + 1,):
            return []  # they start again, as parts do, or one has been passed over
        if poses:
            asked.append(heading)
    if len(asked) < 2 or _has_stem(rows[: asked[0].row]):
        return []
    later = [heading for heading in family if heading.row > asked[-1].row]
    answers = _at_the_back(later, asked, banners)
    pieces = pairwise([*(heading.row for heading in asked), len(rows)])
    solved = all(cues.is_worked_problem(rows[start:stop]) for start, stop in pieces)
    passed_over = any(heading.number == (len(asked) + 1,) for heading in later)
    return asked + answers if (solved or answers) and not passed_over else []


def _at_the_back(
    bare: Iterable[Candidate], asked: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    """The letters again, in turn, under a title such as "Solutions"."""
    titles = [i for i, banner in banners.items() if i > asked[-1].row and banner.kind in ANSWERING]
    first = min(titles, default=math.inf)
    answers: list[Candidate] = []
    for heading in bare:
        in_turn = len(answers) < len(asked) and heading.label == asked[len(answers)].label
        if in_turn and heading.row > first:
            answers.append(replace(heading, family=SOLUTION))
    return answers
