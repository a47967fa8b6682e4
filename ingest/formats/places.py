"""Columns for lines that were unwrapped from markup, so that `fix` finds them or leaves them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from bank.source import Line, Span
from ingest.formats.questions import Question

# The rows of each file, by the name that spans give it: None for the document itself.
Files = Mapping[str | None, Sequence[str]]

_LONGEST_ROW = 20_000  # a file written on one line would be searched once for each of its lines


def place_questions(questions: Iterable[Question], files: Files) -> None:
    for question in questions:
        question.statement = [place(line, files) for line in question.statement]
        question.choices = [place(line, files) for line in question.choices]
        question.shared = tuple(place(line, files) for line in question.shared)
        if question.solution:
            question.solution = [place(line, files) for line in question.solution]
        if question.answer:
            question.answer = place(question.answer, files)
        if question.right:
            question.key_span = _off_the_letters(question.key_span or question.span, files)


def place(line: Line, files: Files) -> Line:
    """At the one place in its row where the text stands as it is; never at a mere likeness."""
    row = _row(line.span, files)
    column = row.find(line.text) if len(row) <= _LONGEST_ROW else -1
    if column < 0 or row.find(line.text, column + 1) >= 0:
        column = len(row) if line.text and row.startswith(line.text) else 0
    return (
        line
        if column == line.span.column
        else replace(line, span=replace(line.span, column=column))
    )


def _off_the_letters(span: Span, files: Files) -> Span:
    """A key that is a mark has no letter to correct, whatever letter stands at its place."""
    row = _row(span, files)
    return replace(span, column=len(row)) if row[span.column : span.column + 1].isalnum() else span


def _row(span: Span, files: Files) -> str:
    rows = files[span.file]
    return rows[span.line - 1] if span.line and span.line <= len(rows) else ""
