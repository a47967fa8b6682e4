"""Which problem a finding belongs to, when its rule looked across problems."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from bank.findings import Finding
from bank.model import Document
from bank.shelf import Selection
from bank.source import Span

_Place = tuple[int, int, float]


@dataclass(frozen=True, slots=True)
class _Candidate:
    position: int
    start: _Place


def file_findings(
    findings: Sequence[Finding], documents: Sequence[Document]
) -> dict[int, Sequence[Finding]]:
    """The findings by the position, among all the documents' problems, of the one each names."""
    # A repeated number names two problems.
    named: dict[tuple[str, str, str], list[_Candidate]] = {
        (finding.source, finding.section, finding.problem): [] for finding in findings
    }
    problems = ((d.source, problem) for d in documents for problem in d.problems)
    for position, (source, problem) in enumerate(problems if named else ()):
        if (candidates := named.get((source, problem.section, problem.label))) is not None:
            candidates.append(_Candidate(position, _place(problem.span)))
    filed = defaultdict(list)
    for index, finding in enumerate(findings):
        candidates = named[finding.source, finding.section, finding.problem]
        filed[_nearest(candidates, _place(finding.at.line.span))].append(index)
    return {position: Selection(findings, indices) for position, indices in filed.items()}


def _nearest(candidates: Sequence[_Candidate], at: _Place) -> int:
    """The position of the last one that starts at or before this place."""
    return max(candidates, key=lambda c: (c.start <= at, c.start)).position


def _place(span: Span) -> _Place:
    return span.page or 0, span.line or 0, span.box.top if span.box else 0
