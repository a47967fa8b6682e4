"""Results of problems that were read from pages, cached so that a repeated audit only reports."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import dataclass

from bank.findings import Abstention, Finding, ProblemResult, Recomputed, Skipped
from bank.model import Problem
from checkers.settings import Settings
from ingest.cache import Cache, content_digest, key_digest

_CHECKERS = ("bank", "checkers", "qbaudit/remembered.py")
_LIBRARIES = ("pint", "sympy")


@dataclass(frozen=True, slots=True)
class Outcome:
    """A result as it is cached, and as a worker returns it.

    It leaves out the problem, which the receiver has, and takes its one union apart.
    """

    findings: tuple[Finding, ...]
    steps_checked: int
    skipped: tuple[Skipped, ...]
    recomputed: Recomputed | None
    abstention: str
    gap: str | None

    @classmethod
    def of(cls, result: ProblemResult) -> Outcome:
        answer = result.recomputed
        found, reason = (None, answer.reason) if isinstance(answer, Abstention) else (answer, "")
        return cls(result.findings, result.steps_checked, result.skipped, found, reason, result.gap)

    def restored(self, source: str, problem: Problem) -> ProblemResult:
        answer = self.recomputed or Abstention(self.abstention)
        return ProblemResult(
            source, problem, self.findings, self.steps_checked, self.skipped, answer, self.gap
        )


def with_problems(
    outcomes: Sequence[Outcome], source: str, problems: Sequence[Problem]
) -> tuple[ProblemResult, ...]:
    return tuple(o.restored(source, problem) for o, problem in zip(outcomes, problems, strict=True))


@dataclass(frozen=True, slots=True)
class _Entry:
    results: tuple[Outcome, ...]


class Remembered:
    def __init__(self, settings: Settings, use_cache: bool) -> None:
        self._settings = settings
        self._use_cache = use_cache

    def key(self, source: str, problems: tuple[Problem, ...]) -> str | None:
        """None for text files and banks: they are edited between runs, so would seldom match."""
        if self._use_cache and all(p.span.page and not p.span.stored for p in problems):
            return key_digest(self._context, source, problems)
        return None

    def recall(self, key: str) -> tuple[Outcome, ...] | None:
        entry = self._cache.load(_Entry, key)
        return None if entry is None else entry.results

    def keep(self, key: str, outcomes: tuple[Outcome, ...]) -> None:
        self._cache.save(_Entry(outcomes), key)

    @functools.cached_property
    def _cache(self) -> Cache:
        return Cache.open(_CHECKERS)

    @functools.cached_property
    def _context(self) -> tuple[str, ...]:
        """All else that a result depends on."""
        from importlib import metadata

        formulas = map(content_digest, self._settings.formula_files)
        return (repr(self._settings), *formulas, *map(metadata.version, _LIBRARIES))
