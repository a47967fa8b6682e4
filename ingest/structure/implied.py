"""Banners that show only in how the numbering goes on below them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ingest.structure.banners import Banner, Kind, find_banner
from ingest.structure.candidates import Candidate, follows
from ingest.structure.cues import asks, is_calculation, is_title, is_worked_problem
from ingest.structure.rows import Row
from ingest.structure.titled import lead_and_number

_MIN_MIRRORED = 3
_TITLE_REACH = 2
_TITLE_WORDS = 10


def implied_banners(rows: Sequence[Row], candidates: Sequence[Candidate]) -> dict[int, Banner]:
    families: dict[str, list[Candidate]] = defaultdict(list)
    for candidate in candidates:
        if not candidate.named:
            families[candidate.family].append(candidate)
    banners = _exercise_titles(rows, candidates)
    if not any(candidate.named for candidate in candidates):
        for family in families.values():
            banners |= _set_titles(rows, family)
            banners |= _untitled_solutions(rows, family)
    return banners


def _exercise_titles(rows: Sequence[Row], candidates: Sequence[Candidate]) -> dict[int, Banner]:
    """A line "Exercise 4.2" or "Quiz 3" straight above "1." is the title of a set of problems."""
    firsts = {
        c.row for c in candidates if c.number == (1,) and c.family != "exercise" and not c.answers
    }
    return {
        c.row: Banner(Kind.CHAPTER, " ".join(rows[c.row].words.rstrip(".:").split()))
        for c in candidates
        if c.family == "exercise"
        and c.row + 1 in firsts
        and not c.start
        and not rows[c.row].cut(c.end)
    }


def _set_titles(rows: Sequence[Row], family: Sequence[Candidate]) -> dict[int, Banner]:
    """ "Drill 2" is the title of a set if the numbers under it head whole problems."""
    banners = {}
    for first, second in pairwise(family):
        if first.number[-1] != 1 or not follows(first.number, second.number):
            continue
        for index in range(max(0, first.row - _TITLE_REACH), first.row):
            row = rows[index]
            title = lead_and_number(index, row) if is_title(row, _TITLE_WORDS) else None
            titled = title and title.family[:1].isalpha() and not find_banner(row)
            if titled and is_worked_problem(rows[first.row : second.row]):
                banners[index] = Banner(Kind.CHAPTER, " ".join(row.words.split()))
    return banners


def _untitled_solutions(rows: Sequence[Row], family: Sequence[Candidate]) -> dict[int, Banner]:
    """Questions 1 to n with no working, and then 1 to n again with working."""
    count = family[-1].number[-1]
    numbers = [candidate.number[-1] for candidate in family[-2 * count :]]
    if count < _MIN_MIRRORED or len(family) < 2 * count or numbers != [*range(1, count + 1)] * 2:
        return {}
    first, second = family[-2 * count].row, family[-count].row
    asked = any(map(asks, rows[first:second])) and not any(map(is_calculation, rows[first:second]))
    if asked and any(map(is_calculation, rows[second:])):
        return {second: Banner(Kind.SOLUTIONS, end=0)}
    return {}
