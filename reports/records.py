"""A review as flat records: the Python API returns them and the JSON report is their dump."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from typing import Any

from bank import findings as model
from bank.source import Span, Unread
from reports.baseline import Status
from reports.review import Item, Review, Reviewed

SCHEMA = 1


@dataclass(frozen=True, slots=True)
class Passage:
    """A stretch of print, and where it stands."""

    text: str
    page: int | None
    line: int | None


@dataclass(frozen=True, slots=True)
class Correction:
    reads: str
    should_read: str
    page: int | None
    line: int | None


@dataclass(frozen=True, slots=True)
class Finding:
    """One discrepancy. ``line`` is set for a text file, ``page`` and ``box`` for a page."""

    id: str
    source: str
    section: str
    problem: str
    rule: str
    severity: str
    message: str
    file: str  # that the place is in: the source, or its separate answer key
    page: int | None
    box: tuple[float, float, float, float] | None
    line: int | None
    column: int | None
    bank_file: str | None
    bank_line: int | None
    text: str
    printed: str | None
    expected: str | None
    cause: str | None
    correction: Correction | None
    evidence: tuple[Passage, ...]
    carried_into: tuple[Passage, ...]
    status: str
    note: str


@dataclass(frozen=True, slots=True)
class Recomputed:
    value: float | None  # None only where it is too large for a float
    unit: str
    agrees: bool | None
    convention: str
    alternatives: tuple[model.Alternative, ...]
    fitting_options: tuple[str, ...]
    derivation: tuple[str, ...]
    key_needs: str | None


@dataclass(frozen=True, slots=True)
class SkippedStep:
    text: str
    page: int | None
    line: int | None
    reason: str


@dataclass(frozen=True, slots=True)
class Problem:
    """One problem, its verdict, and how much of it was checked."""

    source: str
    section: str
    label: str
    page: int | None
    line: int | None
    verdict: str
    reason: str | None  # why it is unchecked
    options: dict[str, str]
    key: str | None
    steps_checked: int
    steps_total: int
    skipped: tuple[SkippedStep, ...]
    recomputed: Recomputed | None
    not_recomputed: str | None  # why the formula core abstained


@dataclass(frozen=True, slots=True)
class StaleEntry:
    source: str
    problem: str
    rule: str
    printed: str


@dataclass(frozen=True, slots=True)
class Summary:
    problems: int
    verdicts: dict[str, int]
    severities: dict[str, int]
    steps_checked: int
    steps_total: int
    coverage: float  # the per cent of problems that are not unchecked
    readers: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Report:
    """All that one check found. Its fields are those of ``--format json``."""

    exit_status: int
    summary: Summary
    problems: tuple[Problem, ...]
    findings: tuple[Finding, ...]
    dismissed: tuple[Finding, ...]
    unread: tuple[Unread, ...]
    stale: tuple[StaleEntry, ...]


def to_report(review: Review) -> Report:
    lists: dict[str, Any] = {name: tuple(records) for name, records in _lists(review).items()}
    return Report(exit_status=review.exit_status, summary=_summary(review), **lists)


def write_json(review: Review) -> Iterator[bytes]:
    """A record to a line, each made as it is written, so that a large report is never held whole.

    It is ASCII, so that it parses the same whatever encoding the reader assumes.
    """
    encode = json.JSONEncoder(default=_fields).encode
    head = {
        "schema": SCHEMA,
        "version": review.version,
        "exit_status": review.exit_status,
        "summary": _summary(review),
    }
    yield ("{\n" + ",\n".join(f'  "{k}": {encode(v)}' for k, v in head.items())).encode()
    for name, records in _lists(review).items():
        yield f',\n  "{name}": ['.encode()
        comma = ""
        for record in records:
            yield f"{comma}\n    {encode(record)}".encode()
            comma = ","
        yield b"\n  ]" if comma else b"]"
    yield b"\n}\n"


def _fields(record: Any) -> dict[str, object]:
    return {field.name: getattr(record, field.name) for field in fields(record)}


def _lists(review: Review) -> dict[str, Iterable[object]]:
    return {
        "problems": map(_problem, review.problems),
        "findings": map(_finding, review.standing),
        "dismissed": (_finding(i) for i in review.items if i.status is Status.DISMISSED),
        "unread": review.unread,
        "stale": (StaleEntry(e.source, e.problem, e.rule, e.printed) for e in review.stale),
    }


def _summary(review: Review) -> Summary:
    severities = Counter(item.finding.severity for item in review.standing)
    verdicts = review.totals.verdicts
    return Summary(
        len(review.problems),
        {verdict.value: verdicts[verdict] for verdict in model.Verdict},
        {severity.value: severities[severity] for severity in model.Severity},
        *review.totals.steps,
        review.coverage,
        review.readers,
    )


def _problem(reviewed: Reviewed) -> Problem:
    result, problem = reviewed.result, reviewed.result.problem
    return Problem(
        source=result.source,
        section=problem.section,
        label=problem.label,
        page=problem.span.page,
        line=problem.span.line,
        verdict=result.verdict.value,
        reason=reviewed.reason,
        options={option.letter: option.printed.text for option in problem.options},
        key=problem.key,
        steps_checked=result.steps_checked,
        steps_total=result.steps_total,
        skipped=tuple(
            SkippedStep(step.at.text, step.at.line.span.page, step.at.line.span.line, step.reason)
            for step in result.skipped
        ),
        recomputed=_recomputed(result.recomputed),
        not_recomputed=reviewed.abstention,
    )


def _recomputed(answer: model.Recomputed | model.Abstention) -> Recomputed | None:
    if isinstance(answer, model.Abstention):
        return None
    return Recomputed(
        answer.value if math.isfinite(answer.value) else None,
        answer.unit,
        answer.agrees,
        answer.convention,
        tuple(other for other in answer.alternatives if math.isfinite(other.value)),
        answer.fitting_options,
        answer.derivation,
        answer.key_needs,
    )


def _finding(item: Item) -> Finding:
    finding, span = item.finding, item.finding.at.span
    return Finding(
        id=item.id,
        source=finding.source,
        section=finding.section,
        problem=finding.problem,
        rule=finding.rule,
        severity=finding.severity.value,
        message=finding.message,
        file=span.file or finding.source,
        page=span.page,
        box=_box(span),
        line=span.line,
        column=None if span.line is None else span.column + 1,
        bank_file=span.stored.file if span.stored else None,
        bank_line=span.stored.line if span.stored else None,
        text=finding.at.line.text,
        printed=finding.printed,
        expected=finding.expected,
        cause=finding.cause,
        correction=_correction(finding.correction) if finding.correction else None,
        evidence=tuple(map(_passage, finding.evidence)),
        carried_into=tuple(map(_passage, finding.carried_into)),
        status=item.status.value,
        note=item.note,
    )


def _box(span: Span) -> tuple[float, float, float, float] | None:
    if span.box is None:
        return None
    box = span.box
    x0, top, x1, bottom = (round(float(v), 1) for v in (box.x0, box.top, box.x1, box.bottom))
    return x0, top, x1, bottom


def _correction(edit: model.Correction) -> Correction:
    span = edit.target.line.span
    return Correction(edit.target.text, edit.replacement, span.page, span.line)


def _passage(excerpt: model.Excerpt) -> Passage:
    return Passage(excerpt.text, excerpt.line.span.page, excerpt.line.span.line)
