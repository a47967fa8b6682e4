"""A LaTeX source as problems where its markup names them, or else as a transcript."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

from bank.model import Problem
from bank.source import Transcript, Unread
from ingest.formats.latex import names
from ingest.formats.latex.between import problems_between
from ingest.formats.latex.exams import ExamWriter
from ingest.formats.latex.expansion import Expander
from ingest.formats.latex.files import read_rows
from ingest.formats.latex.outline import Outline
from ingest.formats.latex.tokens import Token, split_at_document
from ingest.formats.latex.tree import Block, Item, tokens_to_tree
from ingest.formats.places import place, place_questions
from ingest.formats.questions import marked_up, to_problems
from ingest.formats.unmarked import with_typed_parts


def read_latex(path: Path, source: str) -> Transcript:
    expander = Expander(path, source)
    tokens = expander.expand(read_rows(path, source))
    outline = Outline(expander.counters)
    writer = ExamWriter(outline, expander.theorems)
    writer.write(list(_content(tokens, writer, source)))
    writer.page.end_line()
    questions = list(outline.questions())
    place_questions(questions, expander.rows)
    loose = tuple(place(line, expander.rows) for line in outline.loose)
    unread = tuple(Unread(source, cause) for cause in expander.losses)
    transcript = Transcript(source, loose, unread, ("latex",))
    if not questions:
        return transcript
    marked = [with_typed_parts(problem) for problem in to_problems(questions)]
    problems = _in_order([*marked, *problems_between(loose, marked)], expander.rows)
    return marked_up(source, "latex", problems, expander.losses)


def _content(tokens: list[Token], writer: ExamWriter, source: str) -> Iterator[Item]:
    """The body, and the questions that auto-multiple-choice lets one declare before it."""
    preamble, body = split_at_document(tokens)
    yield from _questions_among(tokens_to_tree(preamble, source).items, writer)
    yield from tokens_to_tree(body, source).items


def _questions_among(items: list[Item], writer: ExamWriter) -> Iterator[Block]:
    for item in items:
        if isinstance(item, Block):
            matters = writer.role(item.name) in (*names.QUESTIONS, names.ITEM_LABELS)
            yield from [item] if matters else _questions_among(item.items, writer)


def _in_order(problems: list[Problem], files: Mapping[str | None, object]) -> list[Problem]:
    """Across included files the marked problems keep their order, and the others follow."""
    return problems if len(files) > 1 else sorted(problems, key=lambda p: p.span.line or 0)
