"""The one step back: numbers on a scan that a finding rests on are read a second time."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import Any, TypeVar, cast

from bank.findings import Excerpt, Finding
from bank.model import Document, Problem
from bank.shelf import Shelf
from bank.source import Box, Line, Reading
from ingest.reader import Reader, Wanted
from qbaudit.checking import Batch, Checker, Results

T = TypeVar("T")

# A number is known by its place, which stays the same however its line is cut up.
Place = tuple[str, int | None, Box]
# Checking again can move a finding on to other numbers, which then need their own second look.
MOST_ROUNDS = 3
# The pages of this many batches are read again together, which keeps every worker busy.
BATCHES_AT_ONCE = 40


def confirm_across(
    documents: Sequence[Document], reader: Reader, checker: Checker
) -> tuple[Sequence[Document], Sequence[Finding]]:
    """The findings across problems, and the documents with second readings of their numbers."""
    across = checker.check_across(documents)
    seconds = _second_readings(reader, _wanted(across, set()))
    if not seconds:
        return documents, across
    files = {file for file, _, _ in seconds}
    shelf: Shelf[Problem] = Shelf()
    documents = [
        replace(d, problems=shelf.extend(_with_seconds(p, d.source, seconds) for p in d.problems))
        if files & _files_of(d)
        else d
        for d in documents
    ]
    return documents, checker.check_across(documents)


def confirm_results(
    batches: Iterable[Results], reader: Reader, checker: Checker, for_bank: bool
) -> Iterator[Results]:
    """Read again what the findings rest on, and check again the problems that this touches.

    A bank is corrected and checked without its pages, so it gets more numbers read beforehand.
    """
    batches = iter(batches)
    while group := list(islice(batches, BATCHES_AT_ONCE)):
        asked: set[Place] = set()
        for _ in range(MOST_ROUNDS):
            findings = [f for results in group for result in results for f in result.findings]
            if for_bank:
                findings = list(map(_with_sequels, findings))
            seconds = _second_readings(reader, _wanted(findings, asked))
            if not seconds:
                break
            group = _check_what_changed(group, seconds, checker)
        yield from group


def _with_sequels(finding: Finding) -> Finding:
    """As if it also rested on the lines that inherit it, the findings that follow its fix."""
    sequels = (Excerpt.whole(later.line) for later in finding.carried_into)
    return replace(finding, evidence=(*finding.evidence, *sequels))


def _second_readings(reader: Reader, wanted: Wanted) -> dict[Place, str]:
    return {
        _place(file, line, reading): reading.second
        for file, lines in reader.reread(wanted)
        for line in lines
        for reading in line.readings
        if reading.second is not None
    }


def _files_of(document: Document) -> set[str]:
    answers = (problem.answer for problem in document.problems if problem.answer)
    return {document.source, *(answer.printed.span.file or document.source for answer in answers)}


def _place(source: str, line: Line, reading: Reading) -> Place:
    return (line.span.file or source, line.span.page, reading.box)


def _wanted(findings: Sequence[Finding], asked: set[Place]) -> Wanted:
    """The unconfirmed numbers that are not yet in ``asked``, to which they are added."""
    from checkers.certainty import unconfirmed_readings

    wanted: dict[tuple[str, int], dict[Line, list[Reading]]] = {}
    for finding in findings:
        for line, reading in unconfirmed_readings(finding):
            file, page, _ = place = _place(finding.source, line, reading)
            from_a_bank = line.span.stored is not None
            if page is not None and place not in asked and not from_a_bank:
                asked.add(place)
                wanted.setdefault((file, page), {}).setdefault(line, []).append(reading)
    return wanted


def _with_seconds(value: T, source: str, seconds: Mapping[Place, str]) -> T:
    """Any part of the model, with the second readings put into each Line within it."""
    changed: Any = value
    if isinstance(value, Line):
        readings = tuple(
            replace(reading, second=seconds.get(_place(source, value, reading), reading.second))
            for reading in value.readings
        )
        changed = replace(value, readings=readings)
    elif isinstance(value, tuple):
        changed = tuple(_with_seconds(item, source, seconds) for item in value)
    elif dataclasses.is_dataclass(value) and not isinstance(value, type):
        fields = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
        changed = replace(
            value, **{k: _with_seconds(v, source, seconds) for k, v in fields.items()}
        )
    return cast("T", changed)


def _check_what_changed(
    group: Sequence[Results], seconds: Mapping[Place, str], checker: Checker
) -> list[Results]:
    pieces = [list(_pieces(results, seconds, checker)) for results in group]
    changed = [piece for piece in chain.from_iterable(pieces) if isinstance(piece, Batch)]
    fresh = checker.check_batches(changed, sum(len(batch.problems) for batch in changed))
    return [
        tuple(chain.from_iterable(next(fresh) if isinstance(p, Batch) else p for p in of_one))
        for of_one in pieces
    ]


def _pieces(
    results: Results, seconds: Mapping[Place, str], checker: Checker
) -> Iterator[Results | Batch]:
    """In order, the results that stand, and the problems that have new readings to check."""
    if not any(result.findings for result in results):
        yield results
        return
    source, standing = results[0].source, iter(results)
    problems = [_with_seconds(result.problem, source, seconds) for result in results]
    for batch in checker.smallest_batches(source, problems):
        before = tuple(islice(standing, len(batch.problems)))
        yield before if tuple(result.problem for result in before) == batch.problems else batch
