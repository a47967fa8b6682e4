"""Problems as rows of cells, with headings that read back."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bank.answers import parse_answer
from bank.model import Problem
from bank.source import Line
from ingest.formats.markup import NOT_IN_XML
from ingest.formats.quiz_items import CannotHoldError

LONGEST_CELL = 32_767  # Excel's own limit


def check_row(problem: Problem) -> None:
    if not (problem.statement or problem.solution or problem.answer):
        raise CannotHoldError("it has no statement, key or solution")
    if any(len(cell) >= LONGEST_CELL for cell in _cells(problem).values()):
        raise CannotHoldError(f"a cell may hold at most {LONGEST_CELL:,} characters")


def to_table(problems: Sequence[Problem]) -> list[list[str]]:
    rows = [_cells(problem) for problem in problems]
    letters = {option.letter for problem in problems for option in problem.options}
    options = [f"Option {x}" for x in sorted(letters, key=lambda x: (x.isdigit(), len(x), x))]
    passage = ["Passage"] if any(problem.shared for problem in problems) else []
    headings = ["Section", "Label", *passage, "Question", *options, "Answer", "Solution"]
    return [headings, *([row.get(heading, "") for heading in headings] for row in rows)]


def _cells(problem: Problem) -> dict[str, str]:
    cells = {
        "Section": problem.section,
        "Label": problem.label,
        "Passage": _text(problem.shared.statement if problem.shared else ()),
        "Question": _text(problem.statement),
        **{f"Option {option.letter}": option.printed.text for option in problem.options},
        "Answer": _key(problem),
        "Solution": _text(problem.solution or ()),
    }
    return {heading: NOT_IN_XML.sub("\ufffd", text) for heading, text in cells.items()}


def _text(lines: Iterable[Line]) -> str:
    return "\n".join(line.text.strip() for line in lines)


def _key(problem: Problem) -> str:
    answer = problem.answer
    if answer is None:
        return ""
    # A bare "2" could be the text of an option as well as its number.
    key = ", ".join(f"({x})" if x.isdigit() else x for x in answer.letters)
    reads_back = parse_answer(Line(key), [o.letter for o in problem.options]).letters
    return key if key and reads_back == answer.letters else answer.printed.text
