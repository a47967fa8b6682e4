"""What a check concludes: findings, recomputed answers, verdicts and the whole audit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bank.model import Problem
from bank.source import Line, Span, Unread


class Severity(StrEnum):
    ERROR = "error"  # proved from the page
    WARNING = "warning"  # likely, or resting on an uncertain reading
    NOTE = "note"  # harmless drift


class Verdict(StrEnum):
    VERIFIED = "verified"
    CONSISTENT = "consistent"
    DISCREPANCY = "discrepancy"
    DOUBTFUL = "doubtful"
    UNCHECKED = "unchecked"


@dataclass(frozen=True, slots=True)
class Excerpt:
    """The stretch ``line.text[start:end]``."""

    line: Line
    start: int
    end: int

    @classmethod
    def whole(cls, line: Line) -> Excerpt:
        return cls(line, 0, len(line.text))

    @property
    def text(self) -> str:
        return self.line.text[self.start : self.end]

    @property
    def span(self) -> Span:
        """The line's place, narrowed to this stretch where its numbers have boxes."""
        piece = self.line.cut(self.start, self.end)
        if not piece.readings:
            return piece.span
        box = piece.readings[0].box
        for reading in piece.readings[1:]:
            box = box.union(reading.box)
        return replace(piece.span, box=box)


@dataclass(frozen=True, slots=True)
class Correction:
    """One edit that mends a finding: put ``replacement`` in the place of ``target``."""

    target: Excerpt
    replacement: str


@dataclass(frozen=True, slots=True)
class Finding:
    source: str
    problem: str  # its label
    rule: str
    severity: Severity
    at: Excerpt  # the suspect print
    message: str
    printed: str | None = None
    expected: str | None = None
    cause: str | None = None
    correction: Correction | None = None
    evidence: tuple[Excerpt, ...] = ()  # all other print that the claim rests on
    carried_into: tuple[Excerpt, ...] = ()  # later results that inherit the fault
    section: str = ""


@dataclass(frozen=True, slots=True)
class Alternative:
    """The recomputed value under another convention that books use."""

    value: float
    convention: str


@dataclass(frozen=True, slots=True)
class Recomputed:
    """The formula core's answer, from the statement alone, set beside the published one."""

    value: float
    unit: str
    agrees: bool | None  # None: nothing published to compare with
    convention: str = ""  # "fixed-pinned, c = 2"
    alternatives: tuple[Alternative, ...] = ()
    fitting_options: tuple[str, ...] = ()
    derivation: tuple[str, ...] = ()  # each given with its words, each formula, each value
    key_needs: str | None = None  # what would produce a refuted key: "K = 0.75"


@dataclass(frozen=True, slots=True)
class Abstention:
    """Why the formula core gives no answer."""

    reason: str


@dataclass(frozen=True, slots=True)
class Skipped:
    """A step that was not checked, and why."""

    at: Excerpt
    reason: str


@dataclass(frozen=True, slots=True)
class ProblemResult:
    source: str
    problem: Problem
    findings: tuple[Finding, ...]
    steps_checked: int
    skipped: tuple[Skipped, ...]
    recomputed: Recomputed | Abstention
    gap: str | None  # why the working does not vouch for the answer; None when it does

    @property
    def steps_total(self) -> int:
        return self.steps_checked + len(self.skipped)

    @property
    def verdict(self) -> Verdict:
        severities = {finding.severity for finding in self.findings}
        if Severity.ERROR in severities:
            return Verdict.DISCREPANCY
        if Severity.WARNING in severities:
            return Verdict.DOUBTFUL
        if isinstance(self.recomputed, Recomputed) and self.recomputed.agrees:
            return Verdict.VERIFIED
        return Verdict.UNCHECKED if self.gap else Verdict.CONSISTENT


@dataclass(frozen=True, slots=True)
class Audit:
    """Everything one run found. Every report is a view of this."""

    results: Sequence[ProblemResult]
    unread: tuple[Unread, ...] = ()
    readers: tuple[str, ...] = ()

    @property
    def findings(self) -> Iterator[Finding]:
        return (finding for result in self.results for finding in result.findings)
