"""The one step back: numbers on a scan that a finding rests on are read a second time."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar, cast

from bank.findings import ProblemResult
from bank.model import Document
from bank.source import Box, Line, Reading
from ingest.reader import Reader, Wanted
from qbaudit.checking import Checker

T = TypeVar("T")

# A number is known by its place, which stays the same however its line is cut up.
Place = tuple[str, int | None, Box]
# Checking again can move a finding on to other numbers, which then need their own second look.
MOST_ROUNDS = 3


def look_again(
    document: Document, results: tuple[ProblemResult, ...], reader: Reader, checker: Checker
) -> tuple[Document, tuple[ProblemResult, ...]]:
    """The document with second readings filled in, and its results in the light of them."""
    asked: set[Place] = set()
    for _ in range(MOST_ROUNDS):
        seconds = {
            _place(source, line, reading): reading.second
            for source, lines in reader.reread(_wanted(document.source, results, asked))
            for line in lines
            for reading in line.readings
            if reading.second is not None
        }
        if not seconds:
            break
        reread = _with_seconds(document, document.source, seconds)
        results = _check_what_changed(reread, results, checker)
        document = reread
    return document, results


def _place(source: str, line: Line, reading: Reading) -> Place:
    return (line.span.file or source, line.span.page, reading.box)


def _wanted(source: str, results: Sequence[ProblemResult], asked: set[Place]) -> Wanted:
    """The unconfirmed numbers that are not yet in ``asked``, to which they are added."""
    from checkers.certainty import unconfirmed_readings

    wanted: dict[tuple[str, int], dict[Line, list[Reading]]] = {}
    for finding in (finding for result in results for finding in result.findings):
        for line, reading in unconfirmed_readings(finding):
            file, page, _ = place = _place(source, line, reading)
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
    document: Document, results: Sequence[ProblemResult], checker: Checker
) -> tuple[ProblemResult, ...]:
    known = {result.problem: result for result in results}
    batches = checker.batches(document, size=1)
    changed = [batch for batch in batches if not all(p in known for p in batch.problems)]
    for batch, checked in zip(changed, checker.check_batches(changed), strict=True):
        known.update(zip(batch.problems, checked, strict=True))
    return tuple(known[problem] for problem in document.problems)
