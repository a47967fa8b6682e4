"""Which reports a run writes, and where."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from bank.errors import InputError, QbauditError
from qbaudit.console import ProgressMeter, emit, stdout_screen
from qbaudit.saving import save

if TYPE_CHECKING:
    from reports.crops import Pages
    from reports.review import Review

FORMATS = ("text", "json", "html", "sarif", "junit", "github", "csv", "xlsx", "pdf")
BINARY_FORMATS = ("xlsx", "pdf")
FORMAT_BY_SUFFIX = {f".{name}": name for name in FORMATS} | {".htm": "html", ".xml": "junit"}
STANDARD_OUTPUT = Path("-")


@dataclass(frozen=True, slots=True)
class Output:
    format: str
    path: Path | None  # None: standard output


def plan_outputs(given: Sequence[str | Path]) -> list[Output]:
    """Pair each path with the format before it; a path with none takes it from its suffix."""
    if len(given) == 2 and isinstance(given[0], Path) and isinstance(given[1], str):
        given = [given[1], given[0]]
    outputs: list[Output] = []
    previous: str | Path | None = None
    for word in given:
        if isinstance(word, str):
            outputs.append(Output(word, None))
        else:
            by_suffix = FORMAT_BY_SUFFIX.get(word.suffix.lower(), "text")
            name = outputs.pop().format if isinstance(previous, str) else by_suffix
            outputs.append(Output(name, None if word == STANDARD_OUTPUT else word))
        previous = word
    printed = [output.format for output in outputs if output.path is None]
    if len(printed) > 1:
        raise QbauditError(
            f"only one of {' and '.join(printed)} can go to standard output; "
            "put an --output FILE right after each other --format"
        )
    return outputs or [Output("text", None)]


def refuse_bad_destinations(outputs: Sequence[Output], inputs: Sequence[Path]) -> None:
    """Before the long work, not after it."""
    from bank.store import is_bank
    from ingest.files import find_inputs

    files = (path for path in find_inputs(inputs, is_bank) if isinstance(path, Path))
    wanted = {output.path.resolve() for output in outputs if output.path}
    taken = {
        path.resolve(): "it is an input of this run"
        for path in files
        if path.resolve() in wanted and (path in inputs or not _is_earlier_report(path))
    }
    for output in outputs:
        path = output.path
        if path is None:
            if output.format in BINARY_FORMATS and sys.stdout.isatty():
                raise QbauditError(f"--format {output.format} needs --output FILE")
        elif reason := "it is a folder" if path.is_dir() else taken.get(path.resolve()):
            raise InputError(str(path), f"cannot write a report there: {reason}")
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            taken[path.resolve()] = "another report of this run goes there"


def _is_earlier_report(path: Path) -> bool:
    from ingest.formats.reading import holds_no_questions

    return holds_no_questions(path)


def write_outputs(review: Review, outputs: Sequence[Output], pages: Pages, quiet: bool) -> None:
    """Last come those that can fail: the PDF for want of pages, and a pipe by being closed."""
    for output in sorted(outputs, key=lambda o: (o.path is None, o.format == "pdf")):
        content = _render(review, output, pages, quiet)
        if output.path is None:
            emit(content)
        else:
            save(output.path, content)


def _render(review: Review, output: Output, pages: Pages, quiet: bool) -> bytes | Iterable[bytes]:
    """Each writer is imported only when it is wanted, since several load a large library."""
    match output.format:
        case "json":
            from reports.records import write_json

            return write_json(review)
        case "html":
            from reports.html import write_html

            with ProgressMeter(quiet) as progress:
                return write_html(review, pages, progress)
        case "sarif":
            from reports.sarif import write_sarif

            return write_sarif(review)
        case "junit":
            from reports.junit import write_junit

            return write_junit(review)
        case "github":
            from reports.github import write_annotations

            return write_annotations(review)
        case "csv" | "xlsx":
            from reports.sheets import write_csv, write_xlsx

            return write_csv(review) if output.format == "csv" else write_xlsx(review)
        case "pdf":
            from reports.pdf import write_pdf

            return write_pdf(review, pages)
    from reports.terminal import Screen, write_text

    return write_text(review, Screen() if output.path else stdout_screen())
