"""Write a bank in an exchange format: a spreadsheet, Moodle XML, GIFT, Aiken or QTI."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bank.errors import InputError, QbauditError
from qbaudit.commands import options
from qbaudit.console import complain, emit
from qbaudit.saving import save

if TYPE_CHECKING:
    from ingest.formats.exporting import Loss

FORMATS = ("xlsx", "csv", "moodle", "gift", "aiken", "qti")
FORMAT_BY_SUFFIX = {f".{name}": name for name in FORMATS} | {".xml": "moodle", ".zip": "qti"}
BINARY_FORMATS = ("xlsx", "qti")
LABELS_SHOWN = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_paths(parser)
    parser.add_argument(
        "--format",
        choices=FORMATS,
        metavar="FORMAT",
        help=f"{', '.join(FORMATS)} (default: by the suffix of --output)",
    )
    parser.add_argument(
        "--output", type=Path, metavar="FILE", help="write there instead of to standard output"
    )
    parser.add_argument(
        "--skip-errors", action="store_true", help="leave out the problems that have open errors"
    )
    parser.add_argument(
        "--baseline", type=Path, metavar="FILE", help="errors dismissed there are not open"
    )
    options.add_reading(parser)


def run(arguments: argparse.Namespace) -> int:
    from ingest.formats.exporting import export_problems
    from qbaudit.config import load_config
    from qbaudit.exports import all_problems, problems_without_errors
    from reports.baseline import load_baseline
    from reports.excerpts import counted
    from reports.losses import losses

    output = None if arguments.output == Path("-") else arguments.output
    form = _format(arguments.format, output)
    if output:
        _refuse_input(output, [*arguments.paths, *filter(None, [arguments.key])])
    config = load_config(arguments.config)
    baseline = (arguments.baseline or config.baseline) if arguments.skip_errors else None
    entries = load_baseline(baseline) if baseline else ()
    with options.reading(arguments) as choices:
        if arguments.skip_errors:
            chosen = problems_without_errors(arguments.paths, choices, config, entries)
        else:
            chosen = all_problems(arguments.paths, choices, config)
    export = export_problems(chosen.problems, form)
    complain(*losses(chosen.unread), *_account([*chosen.left_out, *export.losses]))
    if not export.written:
        raise QbauditError("no problem is left to export")
    if output:
        output.parent.mkdir(parents=True, exist_ok=True)
        save(output, export.content)
    else:
        emit(export.content)
    if not arguments.quiet:
        total = len(chosen.problems) + len(chosen.left_out)
        complain(f"exported {export.written:,} of {counted(total, 'problem')}")
    return 3 if chosen.unread else 0


def _format(chosen: str | None, output: Path | None) -> str:
    suffix = output.suffix.lower() if output else ""
    form = chosen or FORMAT_BY_SUFFIX.get(suffix)
    if form is None:
        raise QbauditError(f"export needs --format: one of {', '.join(FORMATS)}")
    if form in BINARY_FORMATS and output is None and sys.stdout.isatty():
        raise QbauditError(f"--format {form} needs --output FILE")
    return "qti-xml" if form == "qti" and suffix in (".xml", ".qti") else form


def _refuse_input(output: Path, inputs: Sequence[Path]) -> None:
    from bank.store import is_bank
    from ingest.files import find_inputs

    if output.is_dir():
        raise InputError(str(output), "cannot export there: it is a folder")
    read = {path.resolve() for path in find_inputs(inputs, is_bank) if isinstance(path, Path)}
    if output.resolve() in read:
        raise InputError(str(output), "cannot export there: it is an input of this run")


def _account(losses: Sequence[Loss]) -> Iterator[str]:
    """One line for each cause in each section. Every problem that is left out is named."""
    from reports.excerpts import counted

    groups: dict[tuple[str, str, bool], list[str]] = {}
    for loss in losses:
        place = f"{loss.source} ({loss.section})" if loss.section else loss.source
        groups.setdefault((place, loss.cause, loss.whole), []).append(loss.label)
    for (place, cause, whole), labels in groups.items():
        shown = labels if whole or len(labels) <= LABELS_SHOWN else [*labels[:LABELS_SHOWN], "…"]
        which = f"{counted(len(labels), 'problem')} ({', '.join(shown)})"
        yield f"{place}: {which}{' left out' if whole else ''}: {cause}"
