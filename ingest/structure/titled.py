"""Problems headed in a way that no list of words foresees: "Case 2", "Aufgabe 2", a bare title."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from itertools import pairwise

from ingest.structure import cues
from ingest.structure.candidates import Candidate, follows, number_and_label
from ingest.structure.rows import Row, present

_LEAD_AND_NUMBER = re.compile(
    r"\s*(?P<lead>[^\d=,()]{0,40}?)(?P<number>\d{1,4}(?:[.-]\d{1,3}){0,2}|\b[IVX]{1,5})"
    r"(?:\s?[.:)\]](?!\d)|\s*$|\s+[-•]+\s|\t|(?P<open>(?=\s+(?:[A-Z][a-z ]|[(\[]|a[.)]))))"
)
_NOT_PROBLEMS = re.compile(
    r"\b(?:step|stage|phase|fig|figure|table|page|equation|eqn?|chapter|section|part|unit|option|"
    r"note|method|year|state|point|process|trial|iteration|line|row|rule|law|assumption|"
    r"exercise|quiz|task|of|at|is|to|in|by|and|for)\W*[a-z]?$"
)
_MAX_LEAD_WORDS = 4
_SCENE_ROWS = 3
_MAX_TITLE_WORDS = 10
_MIN_OPEN = 3  # headings in a family whose numbers nothing parts from the text


def lead_and_number(index: int, row: Row) -> Candidate | None:
    """The family is whatever stands before the number; doubtful, if the text runs on from it."""
    found = _LEAD_AND_NUMBER.match(row.plain)
    if not found or row.words[0].islower():
        return None
    lead = found["lead"].lower().split()
    family = " ".join(lead) or ("roman" if found["number"].isalpha() else "")
    if len(lead) > _MAX_LEAD_WORDS or _NOT_PROBLEMS.search(family):
        return None
    number, label = number_and_label(found["number"])
    loose = found["open"] is not None or not family[:1].isalpha()
    return Candidate(index, 0, found.end(), family, number, label, named=True, doubtful=loose)


def headed_alike(
    rows: Sequence[Row], numbered: Sequence[Candidate], banners: Container[int]
) -> list[Candidate]:
    """Lines that open alike and count up, if they head more problems than ``numbered`` do."""
    taken = {heading.row for heading in numbered}
    families: dict[str, list[Candidate]] = defaultdict(list)
    for index, row in enumerate(rows):
        if index not in banners and (heading := lead_and_number(index, row)):
            families[heading.family].append(heading)
    fitting = [
        family
        for family in families.values()
        if taken.isdisjoint(c.row for c in family) and _heads_problems(rows, family)
    ]
    best = max(fitting, key=len, default=[])
    return best if best and outdo(rows, best, numbered) else []


def outdo(rows: Sequence[Row], headings: Sequence[Candidate], rivals: Sequence[Candidate]) -> bool:
    """Whether more questions stand straight under these than under their rivals."""
    if not rivals:
        return True
    both = sorted([*headings, *rivals], key=lambda heading: heading.row)
    inner = set(headings)
    owners = [a for a, b in pairwise(both) if b in inner and b.number == (1,) and a not in inner]
    if any(follows(one.number, other.number) for one, other in pairwise(owners)):
        return False  # they start again inside each of their rivals
    asking = {
        heading
        for heading, body in zip(both, _bodies(rows, both), strict=True)
        if any(map(cues.sets_scene, body[:_SCENE_ROWS])) and cues.opens_with_question(body)
    }
    own = len(asking & inner)
    if not asking:  # solutions alone: the outer numbers are the problems'
        return headings[0].named and headings[0].row < rivals[0].row
    return own * 2 > max(len(asking), len(headings) - 1)


def _bodies(rows: Sequence[Row], family: Sequence[Candidate]) -> Iterator[list[Row]]:
    stops = [*(heading.row for heading in family[1:]), len(rows)]
    for heading, stop in zip(family, stops, strict=True):
        yield [*present(rows[heading.row].cut(heading.end)), *rows[heading.row + 1 : stop]]


def _heads_problems(rows: Sequence[Row], family: Sequence[Candidate]) -> bool:
    steps = [follows(before.number, after.number) for before, after in pairwise(family)]
    if sum(steps) * 2 <= len(steps):
        return False
    asking = sum(map(cues.opens_with_question, _bodies(rows, family)))
    if len(family) >= _MIN_OPEN and asking * 2 > len(family):
        return True
    # "Case 1" and "Case 2" under one question are the cases of that question.
    before, after = rows[: family[0].row], rows[family[0].row :]
    if any(c.doubtful for c in family) or any(
        cues.solution_mark(r) or cues.asks(r) for r in before
    ):
        return False
    return any(map(cues.has_equation, after))


def divided_alike(rows: Sequence[Row]) -> list[int]:
    """The rows at which rules, or titles of one rank, cut the text into worked questions."""
    printed = Counter(row.words for row in rows)
    dividers: dict[str, list[int]] = defaultdict(list)
    for index, row in enumerate(rows):
        if row.after_rule:
            dividers["rule"].append(index)
        if not row.emphasised or printed[row.words] > 1 or cues.solution_mark(row):
            continue
        if cues.is_title(row, _MAX_TITLE_WORDS) or (row.after_blank and cues.sets_scene(row)):
            dividers[row.text.split()[0] if row.text.startswith("#") else "bold"].append(index)
    return max((_worked_pieces(rows, starts) for starts in dividers.values()), key=len, default=[])


def _worked_pieces(rows: Sequence[Row], starts: Sequence[int]) -> list[int]:
    pieces = {start: rows[start:stop] for start, stop in pairwise([0, *starts, len(rows)])}
    worked = sum(map(cues.is_worked_problem, pieces.values()))
    kept = [
        start
        for start, piece in pieces.items()
        if any(cues.has_equation(row) or cues.asks(row) for row in piece)
    ]
    # A question that no solution follows before the next title is answered under that title.
    opens_whole = bool(kept) and any(map(cues.has_equation, pieces[kept[0]]))
    return kept if opens_whole and worked > 1 and worked * 2 >= len(kept) else []


def questions_after_working(rows: Sequence[Row]) -> list[int]:
    """With nothing between problems: each paragraph of prose and data that follows working."""
    starts: list[int] = []
    worked = True
    for index, row in enumerate(rows):
        if cues.is_calculation(row):
            worked = True
        elif cues.solution_mark(row):
            return []
        elif row.after_blank and cues.sets_scene(row):
            if not worked and len(starts) == 1 and cues.asks(row):
                return []  # a common stem, and the first of its parts
            if worked:
                starts.append(index)
            worked = False
    pieces = _worked_pieces(rows, starts)
    return pieces if len(pieces) >= _MIN_OPEN else []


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
        asking = next((index for index in question if cues.asks(rows[index])), None)
        if asking is None and question and rows[mark].words[:4] == rows[marks[0]].words[:4]:
            asking = next((i for i in reversed(question) if cues.sets_scene(rows[i])), None)
        if asking is not None:
            titles = [i for i in question if rows[i].emphasised and not cues.asks(rows[i])]
            opening = (i for i in range(asking, question.start - 1, -1) if rows[i].after_blank)
            starts.append(titles[-1] if titles and titles[-1] < asking else next(opening, asking))
    return starts if len(starts) > 1 else []
