"""Problems in the text between a document's marked ones."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bank.model import Problem
from bank.source import Line, Transcript
from ingest.formats.questions import Question, to_problem
from ingest.formats.unmarked import with_typed_parts
from ingest.structure import find_problems
from ingest.structure.cues import is_calculation
from ingest.structure.rows import lines_to_rows

_HEADING = re.compile(r"(#{1,6}) (.*)")
_EXAMPLE = re.compile(
    r"(?:worked )?(?:example|problem|exercise|question)(?: (\d+(?:[.-]\d+)*))?(?:$|\s*[:.–—-]\s*)",
    re.IGNORECASE,
)
_SOLUTION = re.compile(r"(?:solution|answer)\b", re.IGNORECASE)


def problems_between(lines: Sequence[Line], marked: Sequence[Problem]) -> Iterator[Problem]:
    """Examples under a heading, then any other problem or working. A plain list is neither."""
    questions, rest = _under_headings(lines)
    found = [
        with_typed_parts(to_problem(question, question.name or f"unnumbered-{position}"))
        for position, question in enumerate(questions, 1)
    ]
    others = find_problems(Transcript("", tuple(rest))).problems
    worked = list(filter(_is_worked, others))
    if len(worked) * 2 <= len(others):  # the numbers are those of lists, not of problems
        worked = [replace(p, label=f"text-{position}") for position, p in enumerate(worked, 1)]
    found += worked
    taken = {(problem.section, problem.label) for problem in marked}
    for problem in found:
        clashes = (problem.section, problem.label) in taken
        yield replace(problem, section=f"{problem.section} (text)".strip()) if clashes else problem


def _is_worked(problem: Problem) -> bool:
    rows = lines_to_rows(problem.solution or ())
    return bool(problem.answer or problem.options) or any(map(is_calculation, rows))


def _under_headings(lines: Sequence[Line]) -> tuple[list[Question], list[Line]]:
    """An example runs to the next heading of its rank that does not say "Solution"."""
    questions: list[Question] = []
    rest: list[Line] = []
    target, rank, chapter = rest, 0, ""
    for line in lines:
        heading = _HEADING.fullmatch(line.text)
        if heading and (example := _EXAMPLE.match(heading[2])):
            questions.append(Question(example[1] or "", line.span, chapter))
            target, rank = questions[-1].statement, len(heading[1])
            target.append(replace(line, text=heading[2][example.end() :]))
        elif heading and target is not rest and _SOLUTION.match(heading[2]):
            target = questions[-1].solution = questions[-1].solution or []
        else:
            if heading and len(heading[1]) <= rank:
                target = rest
            chapter = heading[2] if heading and heading[1] == "#" else chapter
            target.append(line)
    return questions, rest
