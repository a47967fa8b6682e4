"""The functions that ``qbaudit`` exports. They import the pipeline only when called."""

from __future__ import annotations

import warnings
from os import PathLike
from pathlib import Path

from reports.records import Report, to_report

StrPath = str | PathLike[str]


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
    choices = Choices(_path(key), pages, ocr, lang, jobs, cache)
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
) -> str:
    """A file's transcript, as Markdown with LaTeX. Warns of each page that cannot be read."""
    from qbaudit.jobs import Choices, read_file, to_markdown
    from reports.losses import losses

    transcript = read_file(Path(path), Choices(None, pages, ocr, lang, jobs, cache))
    for loss in losses(transcript.unread):
        warnings.warn(loss, RuntimeWarning, stacklevel=2)
    return to_markdown(transcript)


def _path(path: StrPath | None) -> Path | None:
    return None if path is None else Path(path)
