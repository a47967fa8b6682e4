"""Problems that print no number. They are counted from 1."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence

from ingest.structure import cues
from ingest.structure.banners import ANSWERING, Banner, Kind
from ingest.structure.candidates import UNNUMBERED, Candidate
from ingest.structure.lettered import are_parts, lettered_barely, lettered_with_word
from ingest.structure.rows import Row
from ingest.structure.titled import (
    divided_alike,
    headed_alike,
    outdo,
    questions_after_working,
    titles_above_solutions,
)

_WORD_ALONE = re.compile(
    r"\s*(?:(?:worked|solved|sample) )?(?:problem(?: statement)?|example|question|exercise|Q)"
    r"(?:\s*[:.](?![\s.]*\d+\b[.:)]?\s*$)\s*|\s*$|(?<!Q)\s+(?-i:(?=(?:A|[A-Z][a-z]+) [a-z])))",
    re.IGNORECASE,
)
_MAX_LONE_QUESTION_ROWS = 30
_MAX_STEPS = 12
_TOP_ROWS, _STATEMENT_ROWS = 4, 8


def with_unnumbered(
    rows: Sequence[Row], numbered: list[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    """Among numbered problems, the others are labelled "unnumbered-1" and so on."""
    if any(heading.named for heading in numbered):
        return _with_unnumbered(rows, numbered, banners)
    if lettered := lettered_with_word(rows, banners):
        return lettered
    headings = _with_unnumbered(rows, numbered, banners)
    if are_parts(rows, [heading.row for heading in headings]):
        return numbered[:1] or _counted([(0, 0)])
    lettered = [] if numbered else lettered_barely(rows, banners)
    return lettered if len(lettered) >= len(headings) else headings


def _with_unnumbered(
    rows: Sequence[Row], numbered: list[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    taken = {heading.row for heading in numbered}
    marks = [
        (index, found.end())
        for index, row in enumerate(rows)
        if index not in taken and (found := _WORD_ALONE.match(row.plain)) and row.words[0].isupper()
    ]
    unnamed = not marks and not any(c.named for c in numbered)
    if unnamed and (worded := _worded(rows, numbered, banners)):
        numbered = worded + _answers_after(worded[-1].row, numbered, banners)
        taken = {heading.row for heading in numbered}
    if not numbered:
        starts = max(divided_alike(rows), titles_above_solutions(rows), key=len)
        starts = starts or questions_after_working(rows) or _starts_after_answers(rows)
        return _counted(marks or [(index, 0) for index in starts])
    if unnamed and (titled := _counted([(index, 0) for index in divided_alike(rows)])):
        taken_too = any(heading.row in taken for heading in titled)
        if not taken_too and outdo(rows, titled, numbered):
            return titled
    if unnamed and numbered[0].named:
        return numbered
    if not marks and _is_one_problem(rows, numbered):
        return _counted([(0, 0)])
    inside = marks and marks[0][0] < numbered[0].row and not any(c.named for c in numbered)
    if inside and not _heads_numbers(marks, numbered):
        return _counted(marks)  # the numbers are those of lists inside them
    others = {*_solved_apart(rows, marks, sorted(taken)), *_pages_without_heading(rows, taken)}
    extra = _counted(sorted(others), f"{UNNUMBERED}-")
    return sorted(numbered + extra, key=lambda heading: (heading.row, heading.start))


def _worded(
    rows: Sequence[Row], numbered: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    """A line like "Sheet 3" names a set, or a problem if nothing divides the sets further."""
    worded = headed_alike(rows, numbered, banners)
    fixed = {index for index, banner in banners.items() if banner.kind is not Kind.CHAPTER}
    if numbered or len(fixed) == len(banners):
        return worded
    sets = headed_alike(rows, numbered, fixed)
    dividers = (divided_alike, titles_above_solutions, questions_after_working)
    finest = max(len(worded), *(len(divide(rows)) for divide in dividers))
    return sets if len(sets) >= finest else worded


def _answers_after(
    last: int, numbered: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    """Answers at the back are numbered barely, however their questions were headed."""
    titles = [i for i, b in banners.items() if i > last and b.kind in ANSWERING]
    return [heading for heading in numbered if titles and heading.row >= min(titles)]


def _is_one_problem(rows: Sequence[Row], numbered: Sequence[Candidate]) -> bool:
    """The numbers are only the list of what one problem asks, or the steps of its solution."""
    if any(c.named for c in numbered) or len(numbered) > _MAX_STEPS or not numbered[0].row:
        return False
    before = rows[: numbered[0].row]
    solutions = [index for index, row in enumerate(rows) if cues.solution_mark(row)]
    if len(solutions) > 1 or not any(map(cues.asks, before)):
        return False
    has_data = any(re.search(r"\d ?[a-zA-Z%°]", row.plain) for row in before)
    lists = bool(re.search(r"\b(?:find|determine|calculate|compute)\W*$", before[-1].plain, re.I))
    return has_data and (lists or bool(solutions and solutions[0] < len(before)))


def _counted(starts: Sequence[tuple[int, int]], prefix: str = "") -> list[Candidate]:
    return [
        Candidate(index, 0, end, UNNUMBERED, (number,), f"{prefix}{number}")
        for number, (index, end) in enumerate(starts, 1)
    ]


def _solved_apart(
    rows: Sequence[Row], marks: Sequence[tuple[int, int]], numbered: Sequence[int]
) -> list[tuple[int, int]]:
    """The marks with a solution of their own, which come after that of the problem before."""
    if not marks:
        return []
    solutions = [index for index, row in enumerate(rows) if cues.solution_mark(row)]
    starts = sorted([*numbered, *(index for index, _ in marks), len(rows)])

    def is_solved(position: int) -> bool:
        return bisect_left(solutions, starts[position]) < bisect_left(
            solutions, starts[position + 1]
        )

    places = ((mark, bisect_left(starts, mark[0])) for mark in marks)
    return [
        mark
        for mark, at in places
        if (is_solved(at) or (rows[mark[0]].emphasised and rows[mark[0]].words == "Example"))
        and (at == 0 or is_solved(at - 1))
    ]


def _pages_without_heading(rows: Sequence[Row], headings: set[int]) -> Iterator[tuple[int, int]]:
    """In a scan with a problem to a page, one that opens with a question has lost its heading."""
    pages: dict[int, list[int]] = {}
    for index, row in enumerate(rows):
        if row.line.span.page is not None:
            pages.setdefault(row.line.span.page, []).append(index)
    at_top = sum(not headings.isdisjoint(page[:_TOP_ROWS]) for page in pages.values())
    if at_top < max(2, len(headings)):
        return
    for page in pages.values():
        opening = [rows[index] for index in page[:_STATEMENT_ROWS]]
        prose = [row for row in opening if len(re.findall("[a-z]{3,}", row.plain)) > 4]
        asks = len(prose) > 2 and any(map(cues.asks, prose))
        smudged = opening[0].line.doubt or (page[0] and rows[page[0] - 1].line.doubt)
        lost = smudged and headings.isdisjoint(page)
        if lost and asks and not any(map(cues.is_working, opening)):
            yield page[0], 0


def _heads_numbers(marks: Sequence[tuple[int, int]], numbered: Sequence[Candidate]) -> bool:
    return numbered[0].row - marks[0][0] <= 1 or len(numbered) > 4 * len(marks)


def _starts_after_answers(rows: Sequence[Row]) -> list[int]:
    """The whole text is one problem, unless it is a series of questions that each end in a key."""
    keys = [
        i for i, row in enumerate(rows) if cues.ANSWER_MARK.match(row.plain) and len(row.words) < 30
    ]
    if len(keys) > 1 and keys[-1] == len(rows) - 1 and not any(map(cues.solution_mark, rows)):
        starts = [0, *(key + 1 for key in keys[:-1])]
        if all(
            key - start >= 1 and not cues.is_working(rows[start])
            for start, key in zip(starts, keys, strict=True)
        ):
            return starts
    solved = any(cues.is_working(row) or cues.solution_mark(row) for row in rows)
    asked = any(cues.asks(row) for row in rows) and any(re.search(r"\d", row.plain) for row in rows)
    return [0] if keys or solved or (asked and len(rows) <= _MAX_LONE_QUESTION_ROWS) else []
