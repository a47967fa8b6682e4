"""From a transcript to problems: see docs/problem-structure.md."""

from __future__ import annotations

from bank.collector import collector_paused
from bank.model import Document, Problem
from bank.source import Transcript
from ingest.structure.assembly import section_to_problems
from ingest.structure.blocks import rows_to_blocks
from ingest.structure.pairing import blocks_to_sections
from ingest.structure.rows import lines_to_rows
from ingest.structure.stretches import problems_by_stretches

__all__ = ["find_problems"]


def find_problems(transcript: Transcript, key: Transcript | None = None) -> Document:
    """The problems of ``transcript``. ``key`` is an answer key printed in a file of its own."""
    with collector_paused():
        problems = None if key else problems_by_stretches(transcript.lines)
        if problems is None:
            problems = _problems_of_whole(transcript, key)
    return Document(transcript.source, problems, transcript.unread, transcript.readers)


def _problems_of_whole(transcript: Transcript, key: Transcript | None) -> tuple[Problem, ...]:
    blocks = rows_to_blocks(lines_to_rows(transcript.lines))
    if key:
        blocks += rows_to_blocks(lines_to_rows(key.lines), is_key=True)
    sections = blocks_to_sections(blocks)
    return tuple(problem for section in sections for problem in section_to_problems(section))
