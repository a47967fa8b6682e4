"""The three things that qbaudit does with files, for the command line and the API alike."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from bank.errors import InputError, QbauditError
from bank.source import Transcript, Unread
from ingest.formats.sheets.columns import parse_column_map
from ingest.options import (
    DEFAULT_LANG,
    DEFAULT_PAGE_TIMEOUT,
    PageSelection,
    ReadOptions,
    choose_engine,
)
from ingest.pool import Pool, Workers, usable_cores
from ingest.reader import Progress, Reader, failures
from qbaudit import __version__
from reports.review import Gate, Review, RulePage, review_audit

if TYPE_CHECKING:
    from bank.store import BankUpdate
    from checkers.settings import Settings
    from qbaudit.config import Config
    from reports.baseline import Entry


def no_progress(doing: str, done: int, total: int) -> None:
    """For callers that show none."""


@dataclass(frozen=True, slots=True)
class Choices:
    """How to read, as the user put it."""

    key: Path | None = None
    pages: str | None = None
    ocr: str | None = None
    lang: str = DEFAULT_LANG
    jobs: int | None = None
    cache: bool = True
    page_timeout: float = DEFAULT_PAGE_TIMEOUT
    progress: Progress = no_progress
    columns: Sequence[str] = ()  # "question=Stem"
    scheduler: str | None = None  # the address of a Dask cluster
    passed_over: list[Unread] = field(default_factory=list)  # filled in as folders are read

    @contextlib.contextmanager
    def open(self) -> Iterator[tuple[Workers, Reader]]:
        if self.jobs is not None and self.jobs < 1:
            raise QbauditError(f"the number of jobs must be 1 or more, not {self.jobs}")
        pages = None if self.pages is None else PageSelection.parse(self.pages)
        engine = choose_engine(self.ocr, self.lang)
        columns = parse_column_map(self.columns)
        options = ReadOptions(pages, engine, self.lang, self.cache, self.page_timeout, columns)
        with self._workers() as pool:
            yield pool, Reader(pool, options, self.progress)

    def _workers(self) -> contextlib.AbstractContextManager[Workers]:
        if self.scheduler is None:
            return Pool(self.jobs or usable_cores())
        from ingest.cluster import Cluster

        return Cluster(self.scheduler, self.jobs)


def check_files(
    paths: Sequence[Path], choices: Choices, config: Config, baseline: Sequence[Entry] = ()
) -> Review:
    from checkers.registry import all_rules
    from qbaudit.pipeline import Pipeline

    with choices.open() as (pool, reader):
        pipeline = Pipeline(pool, reader, config.settings, choices.progress)
        inputs = pipeline.load(paths, choices.key)
        choices.passed_over.extend(inputs.passed_over)
        audit = pipeline.audit(inputs, config.apply)
    return replace(
        review_audit(audit, baseline, whole=inputs.whole),
        gate=Gate(config.fail_on, config.min_coverage),
        rules={rule.name: RulePage(rule.summary, rule.page) for rule in all_rules()},
        version=__version__,
    )


def ingest_files(
    paths: Sequence[Path], bank: Path, choices: Choices, settings: Settings
) -> tuple[BankUpdate, tuple[Unread, ...]]:
    """What changed in the bank, and what could not be read."""
    from bank.store import update_bank
    from qbaudit.pipeline import Pipeline

    with choices.open() as (pool, reader):
        pipeline = Pipeline(pool, reader, settings, choices.progress)
        inputs = pipeline.load(paths, choices.key, but_not=bank)
        choices.passed_over.extend(inputs.passed_over)
        documents = pipeline.confirm(inputs.documents)
    return update_bank(bank, documents), inputs.unread


def read_file(path: Path, choices: Choices, drawings: Path | None = None) -> Transcript:
    with choices.open() as (_, reader):
        undrawn = reader.draw(path, drawings) if drawings else ()
        (transcript,) = reader.transcripts([path])
    if isinstance(transcript, InputError):
        raise transcript
    return replace(transcript, unread=failures(transcript.unread) + undrawn)


def to_markdown(transcript: Transcript) -> str:
    """One printed line to a paragraph under a comment that names the page; text as it stands."""
    pieces, page = [], None
    for line in transcript.lines:
        if line.span.page != page:
            page = line.span.page
            pieces.append(f"<!-- page {page} -->\n\n")
        pieces.append(line.text + ("\n" if page is None else "\n\n"))
    return "".join(pieces).rstrip("\n") + "\n"
