"""A table with a question to a row, rewritten as the lines that a book would print."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.structure.rows import Row

_LEAD_INS = (
    (re.compile(r"(?:s\.? ?|q\.? ?)?no\.?|#|id|q", re.IGNORECASE), "Question "),
    (re.compile(r"question(?: text)?|problem|statement", re.IGNORECASE), ""),
    (re.compile(r"(?:option |choice )?\(?([a-e])\)?", re.IGNORECASE), r"(\1) "),
    (re.compile(r"(?:\w+ )?(?:answer|option)|ans\.?|key", re.IGNORECASE), "Answer: "),
    (re.compile(r"(?:\w+ )?(?:solution|working|explanation|scheme)", re.IGNORECASE), "Solution: "),
)


def with_tables_unfolded(rows: Sequence[Row]) -> Iterator[Row]:
    lead_ins: list[str | None] = []
    for row in rows:
        if "\t" in row.plain and (header := _lead_ins(row)):
            lead_ins = header
        elif lead_ins and row.plain.count("\t") + 1 == len(lead_ins):
            yield from _unfolded(row, lead_ins)
        else:
            lead_ins = []
            yield row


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
    """The lead-in stands left of the cell, so that its text keeps its columns once that is cut."""
    start = 0
    for text, lead_in in zip(row.plain.split("\t"), lead_ins, strict=True):
        cell = row.cut(start, start + len(text))
        start += len(text) + 1
        if cell is None or (lead_in is None and "=" not in cell.text):
            continue
        line, lead_in = cell.line, lead_in or ""
        shift = len(lead_in)
        readings = tuple(
            replace(r, start=r.start + shift, end=r.end + shift) for r in line.readings
        )
        column = line.span.column - shift if line.span.line is not None else 0
        span = replace(line.span, column=0 if lead_in == "Question " else column)
        yield Row(
            replace(line, text=lead_in + line.text, span=span, readings=readings),
            lead_in + cell.plain,
        )
