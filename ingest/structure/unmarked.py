"""Where a statement ends and its solution begins, when nothing marks the place."""

from __future__ import annotations

import re
from collections.abc import Sequence

from bank.parts import part_opened
from ingest.structure import cues
from ingest.structure.rows import Row

_OPENING_WORDS = 80
_MAX_PARAGRAPH = 2000
_SENTENCE_END = re.compile(r"[.?]\s+(?=\S)")
_PROSE = re.compile(r"\W*[A-Z][a-z]*\b(?!\s*[=(_^])")
_LIST_ITEM = re.compile(r"\s*\(?\d[.)]\s")
_ADDS_DATA = re.compile(
    r"\s*(?:take|use|assume|neglect|ignore|given that|note|hint|the \w+ (?:is|are|has))\b", re.I
)

Split = tuple[list[Row], list[Row]]  # statement and solution


def split_unmarked(rows: list[Row], among_solutions: bool, expect_solution: bool) -> Split | None:
    """The statement ends after its question, where working begins. None: it is all statement."""
    work = _start_of_working(rows)
    if work is None and among_solutions:
        return [], rows
    reach = _opening_paragraph(rows) if among_solutions else len(rows)
    reach = reach if work is None else min(reach, work + 1)
    asking = next((index for index in range(reach) if cues.asks(rows[index])), None)
    if work is None:
        if asking is None or not expect_solution:
            return None
        end = _end_of_statement(rows, asking, len(rows))
        return (rows[:end], rows[end:]) if end < len(rows) else None
    if asking == work:
        return _split_row(rows, work)
    if asking is not None:
        end = _end_of_statement(rows, asking, work)
        return rows[:end], rows[end:]
    if among_solutions:
        return [], rows
    if _asks_after(rows, work):
        return None
    first = int(work > 1 and cues.is_title(rows[0]) and not cues.sets_scene(rows[0]))
    end = _end_of_statement(rows, first, work) if work and cues.sets_scene(rows[first]) else 0
    return rows[:end], rows[end:]


def split_after_opening(rows: list[Row]) -> Split | None:
    """For a problem that must have a statement, though nothing in it asks: its opening prose."""
    if len(rows) < 2 or cues.opens_with_given(rows[0]) or not _PROSE.match(rows[0].plain):
        return None
    work = next((i for i in range(1, len(rows)) if cues.is_calculation(rows[i])), len(rows) - 1)
    end = _end_of_statement(rows, 0, work)
    set_apart = rows[end].after_blank and rows[0].text.count("=") <= rows[0].text.count("$") // 2
    return (rows[:end], rows[end:]) if set_apart or not cues.is_calculation(rows[0]) else None


def _start_of_working(rows: Sequence[Row]) -> int | None:
    calculating = next((i for i, row in enumerate(rows) if cues.is_calculation(row)), None)
    if calculating is not None:
        return calculating
    asked = next((index + 1 for index, row in enumerate(rows) if cues.asks(row)), 0)
    claims = [
        index
        for index in range(asked, len(rows))
        if cues.is_working(rows[index]) and cues.is_equation(rows[index])
    ]
    converts = any(rows[index].text.count("=") > 1 for index in claims)
    solves = len(claims) > 1 and bool(re.match(r"\s*\w+\s*=\s*-?\d", rows[-1].plain))
    return claims[0] if converts or solves else None


def _asks_after(rows: Sequence[Row], work: int) -> bool:
    """One calculation and then the question: the calculation is among the data."""
    later = rows[work + 1 :]
    return any(map(cues.asks, later)) and not any(map(cues.is_working, later))


def _opening_paragraph(rows: Sequence[Row]) -> int:
    """How many rows a restated question could take up."""
    opening = cues.first_words(rows, _OPENING_WORDS)
    return next((i for i, row in enumerate(opening) if i and row.after_blank), len(opening))


def _split_row(rows: list[Row], index: int) -> Split:
    """Question and working share a paragraph."""
    row = rows[index]
    for stop in _SENTENCE_END.finditer(row.plain, 0, _MAX_PARAGRAPH):
        head, tail = row.cut(0, stop.end()), row.cut(stop.end())
        if head and tail and cues.asks(head) and not cues.is_calculation(head):
            return [*rows[:index], head], [tail, *rows[index + 1 :]]
    return rows[:index], rows[index:]


def _end_of_statement(rows: Sequence[Row], asking: int, work: int) -> int:
    end = asking + 1
    while end < work and _goes_on(rows[end - 1], rows[end]):
        end += 1
    return end


def _goes_on(above: Row, row: Row) -> bool:
    """Whether a row after the question is still part of the statement."""
    if cues.opens_with_given(row) or row.text.lstrip().startswith("$$"):
        return False
    wrapped = not row.after_blank and not cues.ends_sentence(above) and not cues.is_equation(row)
    numbered = bool(_LIST_ITEM.match(row.plain)) and (
        above.words.endswith(":") or bool(_LIST_ITEM.match(above.plain))
    )
    listed = (numbered or part_opened(row.line) is not None) and not cues.has_equation(row)
    adds_data = bool(_ADDS_DATA.match(row.plain)) and row.words.endswith(".")
    under_title = cues.is_title(above) and cues.sets_scene(row) and not cues.is_working(row)
    return wrapped or listed or adds_data or under_title or cues.asks(row)
