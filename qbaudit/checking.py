"""Problems to results: here for a few, in batches over the pool for many."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from bank.findings import Finding, ProblemResult
from bank.model import Document, Problem
from bank.shelf import Shelf
from bank.source import Unread
from checkers.settings import Settings
from ingest.pool import Failure, Workers
from ingest.reader import Progress
from ingest.worker import describe
from qbaudit.remembered import Outcome, Remembered, with_problems

Results = tuple[ProblemResult, ...]  # of one batch

BATCH_SIZE = 50
BATCHES_AHEAD = 4  # for each worker; fewer than pages, as they take more memory and vary less
BATCH_TIMEOUT = 600.0
# A worker takes a second or two to import SymPy and Pint, which fewer problems do not repay.
FEWEST_PROBLEMS_FOR_THE_POOL = 400
CHECK_FAILED = "the check failed: "


@dataclass(frozen=True, slots=True)
class Batch:
    source: str
    problems: tuple[Problem, ...]
    settings: Settings

    @property
    def files(self) -> tuple[Path, ...]:
        return self.settings.formula_files

    def moved(self, copies: Mapping[Path, Path]) -> Batch:
        files = tuple(copies[path] for path in self.files)
        return replace(self, settings=replace(self.settings, formula_files=files))


class Checker:
    def __init__(
        self, pool: Workers, settings: Settings, progress: Progress, use_cache: bool
    ) -> None:
        self._pool = pool
        self._settings = settings
        self._progress = progress
        self._remembered = Remembered(settings, use_cache)
        self._uses_pool = pool.is_remote  # once begun, for few problems too: its workers are warm

    def check(self, documents: Sequence[Document]) -> Iterator[Results]:
        """The results of all the problems in order, a batch at a time."""
        batches = (b for d in documents for b in _batches(d, BATCH_SIZE, self._settings))
        return self.check_batches(batches, sum(len(d.problems) for d in documents))

    def smallest_batches(self, source: str, problems: Sequence[Problem]) -> Iterator[Batch]:
        """Each problem alone, or with those that it is linked to."""
        return _batches(Document(source, problems), 1, self._settings)

    def check_batches(self, batches: Iterable[Batch], total: int) -> Iterator[Results]:
        """``total`` counts the problems. Batches are drawn only as they are needed."""
        begun: deque[tuple[Batch, str | None]] = deque()  # with the key to keep its results under

        def recall(batch: Batch) -> tuple[Outcome, ...] | None:
            key = self._remembered.key(batch.source, batch.problems)
            known = self._remembered.recall(key) if key else None
            begun.append((batch, None if known else key))
            return known

        outcomes: Iterator[tuple[Outcome, ...] | Failure]
        self._uses_pool |= total >= FEWEST_PROBLEMS_FOR_THE_POOL and self._pool.jobs > 1
        if self._uses_pool:
            outcomes = self._pool.map(_check_batch, batches, BATCH_TIMEOUT, recall, BATCHES_AHEAD)
        else:
            outcomes = (recall(batch) or _check_batch(batch) for batch in batches)
        done = 0
        for outcome in outcomes:
            batch, key = begun.popleft()
            each = _unchecked(batch, outcome.cause) if isinstance(outcome, Failure) else outcome
            results = with_problems(each, batch.source, batch.problems)
            if key and not failed_checks(results):
                self._remembered.keep(key, each)
            done += len(results)
            self._progress("Checking problems", done, total)
            yield results

    def check_across(self, documents: Sequence[Document]) -> Sequence[Finding]:
        from checkers.engine import check_collection

        return Shelf(check_collection(documents))


def failed_checks(results: Iterable[ProblemResult]) -> tuple[Unread, ...]:
    """A check that broke down is a loss to report, like a page, and no clean pass."""
    failed = (result for result in results if (result.gap or "").startswith(CHECK_FAILED))
    labels: dict[tuple[str, str | None], list[str]] = {}
    for result in failed:
        labels.setdefault((result.source, result.gap), []).append(result.problem.label)
    return tuple(
        Unread(source, f"problem {first}{f' and {len(rest)} more' if rest else ''}: {gap}")
        for (source, gap), (first, *rest) in labels.items()
    )


def _check_batch(batch: Batch) -> tuple[Outcome, ...]:
    """A fault in a rule leaves only the problem that met it unchecked, with the reason."""
    from checkers.engine import check_problems

    try:
        return tuple(map(Outcome.of, check_problems(batch.source, batch.problems, batch.settings)))
    except Exception as error:
        if os.environ.get("QBAUDIT_DEBUG"):
            raise
        smaller = list(_batches(Document(batch.source, batch.problems), 1, batch.settings))
        if len(smaller) == 1:
            return _unchecked(batch, describe(error))
        return tuple(result for part in smaller for result in _check_batch(part))


def _batches(document: Document, size: int, settings: Settings) -> Iterator[Batch]:
    from checkers.engine import batches

    return (Batch(document.source, problems, settings) for problems in batches(document, size))


def _unchecked(batch: Batch, cause: str) -> tuple[Outcome, ...]:
    reason = CHECK_FAILED + cause
    return (Outcome((), 0, (), None, reason, reason),) * len(batch.problems)
