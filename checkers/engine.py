"""Runs the rules over problems."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from bank.findings import Excerpt, Finding, ProblemResult, Severity, Skipped
from bank.model import Document, Problem
from checkers.case import Case
from checkers.certainty import temper
from checkers.core import recompute_problem
from checkers.keys.support import find_support, gap_in_working
from checkers.outline import legible_sections
from checkers.registry import all_rules
from checkers.settings import Settings
from checkers.working.facts import Fact, Origin
from checkers.working.faults import find_faults
from checkers.working.follow import follow
from checkers.working.steps import StepKind

_DEFAULTS = Settings()
_RANK = {Severity.ERROR: 0, Severity.WARNING: 1, Severity.NOTE: 2}


def batches(document: Document, size: int) -> Iterator[tuple[Problem, ...]]:
    """Slices of about ``size`` problems that can be checked apart: linked ones stay together."""
    batch: list[Problem] = []
    for problem in document.problems:
        if len(batch) >= size and not _are_linked(batch[-1], problem):
            yield tuple(batch)
            batch = []
        batch.append(problem)
    if batch:
        yield tuple(batch)


def _are_linked(first: Problem, second: Problem) -> bool:
    return first.shared is not None and first.shared == second.shared


def check_problems(
    source: str, problems: Sequence[Problem], settings: Settings = _DEFAULTS
) -> tuple[ProblemResult, ...]:
    results = []
    carried: list[Fact] = []
    for index, problem in enumerate(problems):
        linked = carried if index and _are_linked(problems[index - 1], problem) else []
        working = follow(problem, linked, settings.tolerance)
        carried = working.facts(Origin.LINKED, Origin.STATED, Origin.DERIVED)
        recomputed = recompute_problem(problem, settings.formula_files)
        faults = tuple(find_faults(working))
        support = find_support(problem, working, recomputed)
        case = Case(source, problem, working, recomputed, settings, faults, support)
        results.append(_result(case))
    return tuple(results)


def _result(case: Case) -> ProblemResult:
    found = [finding for rule in all_rules() if rule.check for finding in rule.check(case)]
    steps = [step for step in case.working.steps if step.kind is not StepKind.SUBSTITUTION]
    skipped = tuple(
        Skipped(case.working.excerpt(step.right.start, step.right.end), step.skipped)
        for step in steps
        if step.skipped
    )
    return ProblemResult(
        case.source,
        case.problem,
        tuple(temper(finding) for finding in _one_per_cause(found)),
        len(steps) - len(skipped),
        skipped,
        case.recomputed,
        gap_in_working(case.problem, case.working, case.support),
    )


def _one_per_cause(findings: Iterable[Finding]) -> list[Finding]:
    """Of the findings on one piece of print the gravest stays, or else the most exact."""
    kept: list[Finding] = []
    for finding in sorted(findings, key=lambda f: (_RANK[f.severity], len(f.at.text))):
        if not any(_same_cause(finding, other) for other in kept):
            kept.append(finding)
    misprints = [finding.at for finding in kept if finding.severity is Severity.ERROR]
    # A conversion of a result that is itself misprinted adds nothing.
    kept = [
        finding
        for finding in kept
        if not any(_is_same(source, at) for source in finding.evidence[:1] for at in misprints)
    ]
    return sorted(kept, key=_reading_order)


def _same_cause(a: Finding, b: Finding) -> bool:
    first = [a.at, *([a.correction.target] if a.correction else [])]
    second = [b.at, *([b.correction.target] if b.correction else [])]
    return any(_overlap(x, y) for x in first for y in second)


def _is_same(a: Excerpt, b: Excerpt) -> bool:
    return a.line is b.line and (a.start, a.end) == (b.start, b.end)


def _overlap(a: Excerpt, b: Excerpt) -> bool:
    return a.line is b.line and a.start < b.end and b.start < a.end


def _reading_order(finding: Finding) -> tuple[int, float, int]:
    span = finding.at.line.span
    return span.page or 0, span.line or (span.box.top if span.box else 0), finding.at.start


def check_collection(documents: Sequence[Document]) -> Iterator[Finding]:
    """The findings of the rules that look across problems."""
    for rule in all_rules():
        if rule.check_documents:
            yield from map(temper, rule.check_documents(documents))
    for section in legible_sections(documents):
        for rule in all_rules():
            if rule.check_section:
                yield from map(temper, rule.check_section(section))
