"""The options that several subcommands share."""

from __future__ import annotations

import argparse
import contextlib
import logging
import math
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ingest.options import DEFAULT_LANG, DEFAULT_PAGE_TIMEOUT, ENGINES
from qbaudit.console import ProgressMeter, complain

if TYPE_CHECKING:
    from qbaudit.jobs import Choices

LONGEST_TIMEOUT = 86_400


def add_paths(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="a document, a bank or a folder of them"
    )
    parser.add_argument("--key", type=Path, metavar="FILE", help="a separate answer key")
    add_config(parser)


def add_config(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--config",
        type=Path,
        metavar="FILE",
        help="settings (default: the nearest qbaudit.toml or pyproject.toml)",
    )


def add_reading(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading")
    group.add_argument("--pages", metavar="LIST", help="only these pages, such as 1-4,9,12-")
    group.add_argument("--ocr", choices=ENGINES, help=f"the OCR engine (default: {ENGINES[0]})")
    group.add_argument(
        "--lang", default=DEFAULT_LANG, help="Tesseract's language code, such as deu or eng+fra"
    )
    group.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="ROLE=HEADING",
        help="what a spreadsheet's column holds, such as question=Stem; repeat it for each",
    )
    group.add_argument("--jobs", type=int, metavar="N", help="workers (default: one for each core)")
    group.add_argument(
        "--scheduler", metavar="ADDRESS", help="use this Dask cluster, such as tcp://HOST:8786"
    )
    group.add_argument("--no-cache", action="store_true", help="neither use nor fill the cache")
    group.add_argument(
        "--page-timeout",
        type=number_between(0.001, LONGEST_TIMEOUT),
        default=DEFAULT_PAGE_TIMEOUT,
        metavar="SECONDS",
        help="give up on a page after this long (default: %(default)g)",
    )
    group.add_argument("--quiet", action="store_true", help="show no progress")


def number_between(low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            value = float(text.removesuffix("%"))
        except ValueError:
            value = math.nan
        if not low <= value <= high:
            raise argparse.ArgumentTypeError(f"{text!r} is not a number from {low:g} to {high:g}")
        return value

    return parse


@contextlib.contextmanager
def reading(arguments: argparse.Namespace) -> Iterator[Choices]:
    """The reading options, with a progress meter that lasts as long as the block."""
    from qbaudit.jobs import Choices

    if arguments.scheduler and not os.environ.get("QBAUDIT_DEBUG"):
        # It logs a traceback for each failure, which qbaudit itself then states in a line.
        logging.getLogger("distributed.client").disabled = True
    with ProgressMeter(arguments.quiet) as progress:
        choices = Choices(
            key=getattr(arguments, "key", None),
            pages=arguments.pages,
            ocr=arguments.ocr,
            lang=arguments.lang,
            jobs=arguments.jobs,
            cache=not arguments.no_cache,
            page_timeout=arguments.page_timeout,
            progress=progress,
            columns=arguments.column,
            scheduler=arguments.scheduler,
        )
        yield choices
    if not arguments.quiet:
        complain(*(f"passed over {file.source}: {file.cause}" for file in choices.passed_over))
