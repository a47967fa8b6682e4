"""What a rule is given: one problem, with its working followed and its answer recomputed."""

from __future__ import annotations

from dataclasses import dataclass

from bank.findings import Abstention, Correction, Excerpt, Finding, Recomputed, Severity
from bank.model import Problem
from checkers.keys.support import Support
from checkers.settings import Settings
from checkers.working.faults import Fault, FaultKind
from checkers.working.steps import Working


def rule_name(module: str) -> str:
    """The rule in ``checkers/rules/key_mismatch.py`` is "key-mismatch"."""
    return module.rpartition(".")[2].replace("_", "-")


@dataclass(frozen=True, slots=True)
class Case:
    source: str
    problem: Problem
    working: Working
    recomputed: Recomputed | Abstention
    settings: Settings
    faults: tuple[Fault, ...]
    support: Support

    def faults_of(self, kind: FaultKind) -> list[Fault]:
        return [fault for fault in self.faults if fault.kind is kind]

    def finding(
        self,
        module: str,
        severity: Severity,
        at: Excerpt,
        message: str,
        *,
        printed: str | None = None,
        expected: str | None = None,
        cause: str | None = None,
        correction: Correction | None = None,
        evidence: tuple[Excerpt, ...] = (),
        carried_into: tuple[Excerpt, ...] = (),
    ) -> Finding:
        """A finding on this problem by the rule whose ``__name__`` is ``module``."""
        return Finding(
            self.source,
            self.problem.label,
            rule_name(module),
            severity,
            at,
            message,
            printed,
            expected,
            cause,
            correction,
            evidence,
            carried_into,
            self.problem.section,
        )
