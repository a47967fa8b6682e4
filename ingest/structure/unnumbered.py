"""Problems that print no number. They are counted from 1."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ingest.structure import cues
from ingest.structure.candidates import Candidate
from ingest.structure.rows import Row

_FAMILY = "unnumbered"
_WORD_ALONE = re.compile(
    r"\s*(?:(?:worked|solved|sample) )?(?:problem(?: statement)?|example|question|exercise|Q)"
    r"(?:\s*[:.](?![\s.]*\d+\b[.:)]?\s*$)\s*|\s*$)",
    re.IGNORECASE,
)


def unnumbered_headings(rows: Sequence[Row], numbered: Sequence[Candidate]) -> list[Candidate]:
    """Headings to use in place of ``numbered``, or none if those stand."""
    marks = [
        (index, found.end())
        for index, row in enumerate(rows)
        if (found := _WORD_ALONE.match(row.plain)) and row.words[0].isupper()
    ]
    if numbered:
        # Numbered lists inside problems that are headed only "Example" are not the problems.
        inside = marks and marks[0][0] < numbered[0].row and not any(c.named for c in numbered)
        starts = marks if inside and not _heads_numbers(marks, numbered) else []
    else:
        starts = marks or [(index, 0) for index in _starts_after_answers(rows)]
    return [
        Candidate(index, 0, end, _FAMILY, (number,), str(number))
        for number, (index, end) in enumerate(starts, 1)
    ]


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


_MAX_LONE_QUESTION_ROWS = 30
