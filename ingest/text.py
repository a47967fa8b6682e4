"""Markdown and plain text files, in whatever encoding they were saved."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from bank.decoding import MAX_TEXT_BYTES, decode, read_decoded, split_lines
from bank.errors import InputError
from bank.shelf import Shelf
from bank.source import Line, Span, Transcript
from ingest.ocr_text import mark_ocr_output

PIECE_BYTES = 2**20


def read_text(path: Path, source: str) -> Transcript:
    """One verbatim line for each line of the file, so that spans point into it."""
    lines = _read_lines(path, source)
    if not any(line.text.strip() for line in lines):
        raise InputError(source, "the file is empty")
    return Transcript(source, mark_ocr_output(lines), readers=("text",))


def _read_lines(path: Path, source: str) -> Sequence[Line]:
    # Whatever stops the reading in pieces is met again, and judged or named, in the whole.
    with suppress(OSError, InputError):
        if PIECE_BYTES < path.stat().st_size <= MAX_TEXT_BYTES:
            return Shelf(_numbered(_rows_in_pieces(path, source)))
    return tuple(_numbered(split_lines(read_decoded(path, source).text)))


def _rows_in_pieces(path: Path, source: str) -> Iterator[str]:
    """Only UTF-8 can be told from a piece, and cut at any line feed."""
    with path.open("rb") as file:
        while piece := b"".join(file.readlines(PIECE_BYTES)):
            decoded = decode(piece, source)
            if decoded.encoding != "utf-8" or (decoded.mark and file.tell() > len(piece)):
                raise InputError(source, "not plain UTF-8")
            yield from split_lines(decoded.text)


def _numbered(rows: Iterable[str]) -> Iterator[Line]:
    return (Line(row, Span(number)) for number, row in enumerate(rows, 1))
