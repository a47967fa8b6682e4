"""Which problems an export holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bank.findings import Verdict
from bank.model import Problem
from bank.source import Unread
from ingest.formats.exporting import Loss
from qbaudit.config import Config
from qbaudit.jobs import Choices, check_files
from qbaudit.pipeline import Pipeline
from reports.baseline import Entry


@dataclass(frozen=True, slots=True)
class Chosen:
    problems: list[tuple[str, Problem]]  # each after its source
    left_out: list[Loss]
    unread: tuple[Unread, ...]


def all_problems(paths: Sequence[Path], choices: Choices, config: Config) -> Chosen:
    with choices.open() as (pool, reader):
        inputs = Pipeline(pool, reader, config.settings, choices.progress).load(paths, choices.key)
    choices.passed_over.extend(inputs.passed_over)
    problems = [(d.source, problem) for d in inputs.documents for problem in d.problems]
    return Chosen(problems, [], inputs.unread)


def problems_without_errors(
    paths: Sequence[Path], choices: Choices, config: Config, baseline: Sequence[Entry]
) -> Chosen:
    """An error is open until it is corrected or dismissed: being known does not close it."""
    review = check_files(paths, choices, config, baseline)
    chosen = Chosen([], [], review.unread)
    for result in (reviewed.result for reviewed in review.problems):
        if result.verdict is Verdict.DISCREPANCY:
            problem, cause = result.problem, "it has an open error"
            chosen.left_out.append(Loss(result.source, problem.label, cause, True, problem.section))
        else:
            chosen.problems.append((result.source, result.problem))
    return chosen
