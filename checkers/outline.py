"""What the rules on a document's structure share: its sections, and how far to trust them."""

from __future__ import annotations

import re
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bank.findings import Excerpt, Finding, Severity
from bank.model import Document, Problem
from bank.shelf import Selection
from bank.source import Line
from checkers.case import rule_name

_MAX_SCRAP_SHARE = 0.03
_MIN_SCRAPS = 3
_MIN_CONFIDENCE = 0.8
_NOT_A_SCRAP = re.compile(r"\w.*\w.*\w|[=$|\\<>]|^\W*(?:or|so|if|\(?[a-z]+\))\W*$", re.IGNORECASE)
_MADE_UP_LABEL = re.compile(r"(?:text|unnumbered)-\d+")


@dataclass(frozen=True, slots=True)
class Section:
    """The problems of one chapter or exam, in printed order."""

    document: Document
    problems: Sequence[Problem]

    def finding(
        self,
        module: str,
        position: int,
        severity: Severity,
        message: str,
        cause: str | None = None,
        at: Excerpt | None = None,
    ) -> Finding:
        """On a scan the fault may be a heading that was not read, so it is only a note."""
        problem = self.problems[position]
        scanned = any(line.confidence is not None for line in lines_of(problem))
        return Finding(
            self.document.source,
            problem.label,
            rule_name(module),
            Severity.NOTE if scanned else severity,
            at or heading_of(problem),
            message,
            cause=cause,
            section=problem.section,
        )

    def is_damaged_near(self, position: int) -> bool:
        """Whether this problem, or a neighbour that may hold its text, was badly read."""
        return any(
            line.doubt or (line.confidence is not None and line.confidence < _MIN_CONFIDENCE)
            for problem in self.problems[max(0, position - 1) : position + 2]
            for line in lines_of(problem)
        )


def legible_sections(documents: Sequence[Document]) -> Iterator[Section]:
    """The sections in which what is absent was not just lost in reading."""
    for document in documents:
        if document.unread:
            continue
        by_title: dict[str, array[int]] = defaultdict(lambda: array("L"))
        for position, problem in enumerate(document.problems):
            if not _MADE_UP_LABEL.fullmatch(problem.label):
                by_title[problem.section].append(position)
        for positions in by_title.values():
            problems = Selection(document.problems, positions)
            if not _is_garbled(problems):
                yield Section(document, problems)


def lines_of(problem: Problem) -> tuple[Line, ...]:
    return problem.statement + (problem.solution or ())


def heading_of(problem: Problem) -> Excerpt:
    return Excerpt.whole(Line(problem.label, problem.span))


def has_question(problem: Problem) -> bool:
    return bool(problem.statement or problem.options)


def _is_garbled(problems: Sequence[Problem]) -> bool:
    """OCR that loses headings also leaves scraps: lines of a character or two."""
    lines = scraps = 0
    for problem in problems:
        lines += len(lines_of(problem))
        scraps += sum(not _NOT_A_SCRAP.search(line.text[:80]) for line in lines_of(problem))
    return scraps >= _MIN_SCRAPS and scraps > _MAX_SCRAP_SHARE * lines
