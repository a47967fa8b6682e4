"""Banners that show only in how the numbering goes on below them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ingest.structure.banners import Banner, Kind, find_banner
from ingest.structure.candidates import Candidate
from ingest.structure.cues import asks, is_calculation, is_title, sets_scene
from ingest.structure.rows import Row, present
from ingest.structure.titled import lead_and_number

_MIN_MIRRORED = 3
_FIRST_FEW = 6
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
    """ "Drill 2" or "3.4 Levers" above a "1." names a set if questions with data follow."""
    banners = {}
    for at, first in enumerate(family):
        if first.number[-1] != 1 or not first.row or not _is_numbered_title(rows[first.row - 1]):
            continue
        opening = present(rows[first.row].cut(first.end), *rows[first.row + 1 : first.row + 2])
        stop = family[at + _FIRST_FEW].row if at + _FIRST_FEW < len(family) else len(rows)
        states = any(sets_scene(row) and not is_calculation(row) for row in opening)
        if states and any(map(asks, rows[first.row : stop])):
            title = " ".join(rows[first.row - 1].words.split())
            banners[first.row - 1] = Banner(Kind.CHAPTER, title)
    return banners


def _is_numbered_title(row: Row) -> bool:
    title = lead_and_number(0, row) if is_title(row, _TITLE_WORDS) else None
    if title is None or find_banner(row):
        return False
    return title.family[:1].isalpha() or (len(title.number) > 1 and row.cut(title.end) is not None)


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
