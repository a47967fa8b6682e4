"""A table with a question to a row, rewritten as the lines that a book would print."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.structure.rows import Row, led_in

_LEAD_INS = (
    (re.compile(r"(?:s\.? ?|q\.? ?)?no\.?|#|id|q", re.IGNORECASE), "Question "),
    (re.compile(r"question(?: text)?|problem|statement", re.IGNORECASE), ""),
    (re.compile(r"(?:option |choice )?\(?([a-e])\)?", re.IGNORECASE), r"(\1) "),
    (re.compile(r"(?:\w+ )?(?:answer|option)|ans\.?|key", re.IGNORECASE), "Answer: "),
    (re.compile(r"(?:\w+ )?(?:solution|working|explanation|scheme)", re.IGNORECASE), "Solution: "),
)
# A row of the table that some quiz tools want for each question.
_JUDGED_OPTION = re.compile(
    r"\s*(?:option|choice)[^\t]{0,3}\t(?P<text>[^\t]+)\t *(?P<wrong>in)?correct\s*", re.IGNORECASE
)


def with_tables_unfolded(rows: Sequence[Row]) -> Iterator[Row]:
    lead_ins: list[str | None] = []
    for row in rows:
        if "\t" in row.plain and (header := _lead_ins(row)):
            lead_ins = header
        elif lead_ins and _fits(row, lead_ins):
            yield from _unfolded(row, lead_ins)
        else:
            lead_ins = []
            yield _as_boxed_option(row) if "\t" in row.plain else row


def _fits(row: Row, lead_ins: Sequence[str | None]) -> bool:
    """An empty cell for the solution leaves no tab at the end of a line."""
    missing = len(lead_ins) - 1 - row.plain.count("\t")
    return missing == 0 or (
        missing == 1 and lead_ins[-1] == "Solution: " and row.words[0].isdigit()
    )


def _as_boxed_option(row: Row) -> Row:
    found = _JUDGED_OPTION.fullmatch(row.plain)
    cell = row.cut(*found.span("text")) if found else None
    return led_in(cell, "[ ] " if found["wrong"] else "[x] ") if found and cell else row


def _lead_ins(header: Row) -> list[str | None]:
    """What to put before each column's text; nothing at all unless one column is the question."""
    if not re.search(r"\t *(?:question(?: text)?|problem|statement) *\t", header.plain, re.I):
        return []
    lead_ins = [_lead_in(name.strip()) for name in header.plain.split("\t")]
    answered = not {"Answer: ", "Solution: "}.isdisjoint(lead_ins)
    return lead_ins if answered and {"Question ", ""} <= set(lead_ins) else []


def _lead_in(name: str) -> str | None:
    matches = ((pattern.fullmatch(name), lead_in) for pattern, lead_in in _LEAD_INS)
    return next((found.expand(lead_in) for found, lead_in in matches if found), None)


def _unfolded(row: Row, lead_ins: Sequence[str | None]) -> Iterator[Row]:
    start = 0
    for text, lead_in in zip(row.plain.split("\t"), lead_ins, strict=False):
        cell = row.cut(start, start + len(text))
        start += len(text) + 1
        if cell is None or (lead_in is None and "=" not in cell.text):
            continue
        unfolded = led_in(cell, lead_in or "")
        if lead_in == "Question ":
            unfolded.line = replace(unfolded.line, span=replace(cell.line.span, column=0))
        yield unfolded
