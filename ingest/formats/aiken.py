"""Aiken: a question on one line, its lettered options, and "ANSWER: B"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from string import ascii_uppercase

from bank.decoding import decode, split_lines
from bank.model import Problem
from bank.notation.alphabet import fold
from bank.source import Line, Span
from ingest.formats.questions import MarkedUp, Question, marked_up, to_problems
from ingest.formats.quiz_items import CannotHoldError, to_item

_OPTION = re.compile(r"\s*([A-Za-z])[.)]\s+(?=\S)")
_ANSWER = re.compile(r"\s*ANSWER\s*:\s*(?=[A-Z]\s*$)", re.IGNORECASE)
_NUMBERED = re.compile(r"[\s#*]*(?:(?:Q|Question|Problem)[ .]*\d|\d+(?:\.\d+)*[.)]\s)", re.I)
_LEAST_KEYED = 0.8


def is_aiken(rows: Sequence[str], whole: bool) -> bool:
    """Strictly so. A list with numbers, wrapped lines or solutions is read as typed text."""
    questions = _parse(rows)[: None if whole else -1]  # a sample ends within a question
    return (
        sum(q.answer is not None for q in questions) >= max(1, _LEAST_KEYED * len(questions))
        and all(len(q.statement) == 1 and len(q.choices) > 1 for q in questions)
        and sum(bool(_NUMBERED.match(q.statement[0].text)) for q in questions) * 2 <= len(questions)
    )


def read_aiken(data: bytes, source: str) -> MarkedUp:
    questions = _parse(split_lines(decode(data, source).text))
    return marked_up(source, "aiken", to_problems([q for q in questions if q.choices or q.answer]))


def _parse(rows: Sequence[str]) -> list[Question]:
    questions: list[Question] = []
    for number, row in enumerate(rows, 1):
        if not row.strip():
            continue
        line, plain = Line(row.rstrip(), Span(number)), fold(row)
        current = questions[-1] if questions and questions[-1].answer is None else None
        if current and (key := _ANSWER.match(plain)):
            current.answer = line.cut(key.end())
        elif current and (option := _OPTION.match(plain)):
            current.letters = [*current.letters, option[1].upper()]
            current.choices.append(line.cut(option.end()))
        elif current and not current.choices:
            current.statement.append(line)
        else:
            questions.append(Question(span=line.span, statement=[line]))
    return questions


def check_aiken(problem: Problem) -> None:
    right = to_item(problem).right
    if sum(right) != 1 or len(right) > len(ascii_uppercase):
        raise CannotHoldError("Aiken holds only choices with one right option")


def write_aiken(problems: Sequence[Problem]) -> bytes:
    blocks = []
    for problem in problems:
        item = to_item(problem)
        rows = [" ".join(line.text for line in item.statement)]
        rows += [f"{ascii_uppercase[i]}. {o.printed.text}" for i, o in enumerate(problem.options)]
        rows.append(f"ANSWER: {ascii_uppercase[item.right.index(True)]}")
        blocks.append("".join(" ".join(row.split()) + "\n" for row in rows))
    return "\n".join(blocks).encode(errors="replace")
