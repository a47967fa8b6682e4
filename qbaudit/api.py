"""The functions that ``qbaudit`` exports. They import the pipeline only when called."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from bank.errors import QbauditError
from bank.findings import Abstention, Alternative, Recomputed
from checkers.core import tools
from reports.records import Report, to_report

StrPath = str | PathLike[str]


@dataclass(frozen=True, slots=True)
class Solution:
    """An answer of the formula core."""

    value: float
    unit: str
    convention: str  # where books differ, the one used
    alternatives: tuple[Alternative, ...]  # the value under each other convention
    derivation: tuple[str, ...]


def check(
    *paths: StrPath,
    key: StrPath | None = None,
    pages: str | None = None,
    ocr: str | None = None,
    lang: str = "eng",
    jobs: int | None = None,
    cache: bool = True,
    baseline: StrPath | None = None,
    config: StrPath | None = None,
    columns: Mapping[str, str] | None = None,
    scheduler: str | None = None,
) -> Report:
    """Check documents, banks or folders of either, as ``qbaudit check`` does.

    A file or page that cannot be read is listed in ``Report.unread``. Raises QbauditError when
    no input is usable or an argument is wrong.
    """
    from qbaudit.config import load_config
    from qbaudit.jobs import Choices, check_files
    from reports.baseline import load_baseline

    settings = load_config(_path(config))
    known = _path(baseline) or settings.baseline
    mapped = [f"{role}={heading}" for role, heading in (columns or {}).items()]
    choices = Choices(
        _path(key), pages, ocr, lang, jobs, cache, columns=mapped, scheduler=scheduler
    )
    entries = load_baseline(known) if known else ()
    return to_report(check_files([Path(path) for path in paths], choices, settings, entries))


def read(
    path: StrPath,
    *,
    pages: str | None = None,
    ocr: str | None = None,
    lang: str = "eng",
    jobs: int | None = None,
    cache: bool = True,
    scheduler: str | None = None,
) -> str:
    """A file's transcript, as Markdown with LaTeX. Warns of each page that cannot be read."""
    from qbaudit.jobs import Choices, read_file, to_markdown
    from reports.losses import losses

    choices = Choices(None, pages, ocr, lang, jobs, cache, scheduler=scheduler)
    transcript = read_file(Path(path), choices)
    for loss in losses(transcript.unread):
        warnings.warn(loss, RuntimeWarning, stacklevel=2)
    return to_markdown(transcript)


def solve(statement: str, *, config: StrPath | None = None) -> Solution:
    """The answer to a problem in words. Raises QbauditError, with the reason, if there is none."""
    return _solution(tools.solve_statement(statement, _formula_files(config)))


def solve_for(
    name: str,
    inputs: Mapping[str, str | float],
    *,
    topic: str = "",
    cases: Sequence[str] = (),
    unit: str = "",
    config: StrPath | None = None,
) -> Solution:
    """One variable from the amounts of others, such as ``{"d": "20 mm"}``. Raises as ``solve``."""
    amounts = {variable: str(amount) for variable, amount in inputs.items()}
    cases = [cases] if isinstance(cases, str) else cases
    return _solution(tools.solve_inputs(name, amounts, topic, cases, unit, _formula_files(config)))


def formulas(word: str = "", *, config: StrPath | None = None) -> tuple[tools.FormulaEntry, ...]:
    """Every formula of the core and of the configuration, or those that mention ``word``."""
    return tools.find_formulas(word, _formula_files(config))


def _formula_files(config: StrPath | None) -> tuple[Path, ...]:
    from qbaudit.config import load_config

    return load_config(_path(config)).settings.formula_files


def _solution(answer: Recomputed | Abstention) -> Solution:
    if isinstance(answer, Abstention):
        raise QbauditError(f"not solved: {answer.reason}")
    return Solution(
        answer.value, answer.unit, answer.convention, answer.alternatives, answer.derivation
    )


def _path(path: StrPath | None) -> Path | None:
    return None if path is None else Path(path)
