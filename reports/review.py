"""An audit with people's decisions laid over it. This is what every format is written from."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from bank.findings import Abstention, Audit, Finding, ProblemResult, Recomputed, Severity, Verdict
from bank.model import Problem
from bank.shelf import Shelf
from bank.source import Unread
from reports.baseline import Entry, Status, match_entries, portable_path, same_source

ID_DIGITS = 12


@dataclass(frozen=True, slots=True)
class Item:
    """A finding and what has been decided about it."""

    id: str  # the same in every run for as long as the problem's number and the line's text are
    problem: Problem
    finding: Finding
    entry: Entry  # as a baseline would hold it
    in_bank: bool = False  # dismissed in the bank itself
    refutation: Recomputed | None = None  # the formula core's answer, where it bears on this

    @property
    def status(self) -> Status:
        return self.entry.decision

    @property
    def note(self) -> str:
        return self.entry.note


@dataclass(frozen=True, slots=True)
class Reviewed:
    result: ProblemResult  # without its dismissed findings, so they do not decide its verdict
    items: tuple[Item, ...]

    @property
    def reason(self) -> str | None:
        """Why an unchecked problem is so."""
        return self.result.gap if self.result.verdict is Verdict.UNCHECKED else None

    @property
    def abstention(self) -> str | None:
        recomputed = self.result.recomputed
        return recomputed.reason if isinstance(recomputed, Abstention) else None


@dataclass(frozen=True, slots=True)
class Gate:
    """What fails a run."""

    fail_on: Severity = Severity.ERROR
    min_coverage: float = 0.0  # per cent

    def fails(self, item: Item) -> bool:
        return item.status is Status.NEW and item.finding.severity in (Severity.ERROR, self.fail_on)


@dataclass(frozen=True, slots=True)
class RulePage:
    summary: str
    page: str


@dataclass(frozen=True, slots=True)
class Totals:
    """Counted once, since a long run's problems are read back from disk."""

    sources: tuple[str, ...]
    verdicts: Counter[Verdict]
    reasons: Counter[str]
    steps: tuple[int, int]  # how many were checked, and how many there are

    @classmethod
    def of(cls, problems: Iterable[Reviewed]) -> Totals:
        sources: dict[str, None] = {}
        verdicts: Counter[Verdict] = Counter()
        reasons: Counter[str] = Counter()
        checked = steps = 0
        for problem in problems:
            result = problem.result
            sources[result.source] = None
            verdicts[result.verdict] += 1
            if problem.reason:
                reasons[problem.reason] += 1
            checked += result.steps_checked
            steps += result.steps_total
        return cls(tuple(sources), verdicts, reasons, (checked, steps))


@dataclass(frozen=True, slots=True)
class Review:
    problems: Sequence[Reviewed]
    items: Sequence[Item]  # of all the problems
    totals: Totals
    unread: tuple[Unread, ...] = ()
    readers: tuple[str, ...] = ()
    stale: tuple[Entry, ...] = ()  # baseline entries whose finding is gone
    elsewhere: tuple[Entry, ...] = ()  # baseline entries on what this run did not cover
    gate: Gate = Gate()
    rules: Mapping[str, RulePage] = field(default_factory=dict)
    version: str = ""

    @property
    def standing(self) -> Iterator[Item]:
        return (item for item in self.items if item.status is not Status.DISMISSED)

    @property
    def coverage(self) -> float:
        """The per cent of problems that have a verdict other than unchecked."""
        checked = len(self.problems) - self.totals.verdicts[Verdict.UNCHECKED]
        return 100 * checked / len(self.problems) if self.problems else 0.0

    @property
    def shortfall(self) -> str | None:
        if self.coverage >= self.gate.min_coverage:
            return None
        least = self.gate.min_coverage
        return f"coverage is {percent(self.coverage)}, below the minimum of {least:g}%"

    @property
    def exit_status(self) -> int:
        if self.shortfall or any(map(self.gate.fails, self.items)):
            return 1
        return 3 if self.unread else 0

    def baseline(self) -> list[Entry]:
        """Every present finding with its decision, and the entries that this run cannot judge."""
        return [*self.elsewhere, *(item.entry for item in self.items if not item.in_bank)]

    def with_all_known(self) -> Review:
        """With no finding new and no entry stale: what updating the baseline saves."""

        def known(item: Item) -> Item:
            decision = Status.OPEN if item.status is Status.NEW else item.status
            return replace(item, entry=replace(item.entry, decision=decision))

        problems = Shelf(replace(p, items=tuple(map(known, p.items))) for p in self.problems)
        return replace(self, problems=problems, items=Shelf(map(known, self.items)), stale=())


def percent(share: float) -> str:
    """Rounded down, so that 99.9 is never shown as all."""
    return f"{int(share)}%"


def review_audit(audit: Audit, baseline: Sequence[Entry] = (), whole: bool = True) -> Review:
    """``whole`` is false when some pages were left out or could not be read."""
    matched = match_entries(list(map(Entry.of, audit.findings)), baseline) if baseline else {}
    decided = (baseline[matched[i]] if i in matched else None for i in count())
    seen: Counter[bytes] = Counter()
    problems: Shelf[Reviewed] = Shelf()
    all_items: Shelf[Item] = Shelf()
    for result in audit.results:
        items = tuple(_item(result, finding, seen, next(decided)) for finding in result.findings)
        standing = tuple(item.finding for item in items if item.status is not Status.DISMISSED)
        if len(standing) < len(items):
            result = replace(result, findings=standing)
        problems.append(Reviewed(result, items))
        all_items.extend(items)
    spent = set(matched.values())
    unmatched = [entry for index, entry in enumerate(baseline) if index not in spent]
    stale, elsewhere = _sort_unmatched(unmatched, audit, whole)
    totals = Totals.of(problems)
    return Review(problems, all_items, totals, audit.unread, audit.readers, stale, elsewhere)


def _next_id(e: Entry, seen: Counter[bytes]) -> str:
    """``seen`` counts the findings so far that say the same, and this one is added to it."""
    digest = hashlib.sha256(
        ascii((e.source, e.section, e.problem, e.rule, e.printed, e.text)).encode()
    )
    name = digest.digest()
    seen[name] += 1
    digest.update(str(seen[name]).encode())
    return digest.hexdigest()[:ID_DIGITS]


def _item(
    result: ProblemResult, finding: Finding, seen: Counter[bytes], decided: Entry | None
) -> Item:
    entry = Entry.of(finding)
    item = Item(
        _next_id(entry, seen),
        result.problem,
        finding,
        replace(entry, decision=Status.NEW),
        refutation=_refutation(result, finding),
    )
    for dismissal in result.problem.dismissed:
        if dismissal.rule == finding.rule and dismissal.printed in (None, finding.printed):
            entry = replace(entry, decision=Status.DISMISSED, note=dismissal.reason)
            return replace(item, entry=entry, in_bank=True)
    if decided is None:
        return item
    # What was accepted is the correction of that day, so `fix` can tell if it has changed since.
    correction = decided.correction if decided.decision is Status.ACCEPTED else entry.correction
    entry = replace(entry, decision=decided.decision, note=decided.note, correction=correction)
    return replace(item, entry=entry)


def _refutation(result: ProblemResult, finding: Finding) -> Recomputed | None:
    """The recomputed answer, if it refutes the published one and this finding is about that."""
    answer, published = result.recomputed, result.problem.answer
    if not isinstance(answer, Recomputed) or answer.agrees is not False:
        return None
    places = [excerpt.line.span for excerpt in (finding.at, *finding.carried_into)]
    about_it = published is not None and any(
        (place.page, place.line, place.box) == (span.page, span.line, span.box)
        for span in [published.printed.span]
        for place in places
    )
    return answer if about_it or len(result.findings) == 1 else None


def _sort_unmatched(
    entries: Sequence[Entry], audit: Audit, whole: bool
) -> tuple[tuple[Entry, ...], tuple[Entry, ...]]:
    """Into stale entries, and those whose problem this run may simply not have seen."""
    if not entries:
        return (), ()
    labels: dict[str, set[str]] = {}
    named = {entry.problem for entry in entries}
    for result in audit.results:
        labels.setdefault(result.source, set()).update(named & {result.problem.label})
    paths = {source: portable_path(source) for source in labels}

    def covered(entry: Entry) -> bool:
        return any(
            whole or entry.problem in labels[source]
            for source, path in paths.items()
            if same_source(path, entry.source)
        )

    return tuple(filter(covered, entries)), tuple(e for e in entries if not covered(e))
