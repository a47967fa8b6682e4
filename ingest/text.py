"""Markdown and plain text files, in whatever encoding they were saved."""

from __future__ import annotations

from pathlib import Path

from bank.decoding import read_decoded, split_lines
from bank.errors import InputError
from bank.source import Line, Span, Transcript
from ingest.ocr_text import mark_ocr_output


def read_text(path: Path, source: str) -> Transcript:
    """One verbatim line for each line of the file, so that spans point into it."""
    text = read_decoded(path, source).text
    if not text.strip():
        raise InputError(source, "the file is empty")
    lines = tuple(Line(row, Span(number)) for number, row in enumerate(split_lines(text), 1))
    return Transcript(source, mark_ocr_output(lines), readers=("text",))
