"""The one step back: numbers on a scan that a finding rests on are read a second time."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, TypeVar, cast

from bank.findings import Finding, ProblemResult
from bank.model import Document
from bank.source import Box, Line, Reading
from ingest.reader import Reader, Wanted
from qbaudit.checking import Checker

T = TypeVar("T")

# A number is known by its place, which stays the same however its line is cut up.
Place = tuple[str, int | None, Box]
# Checking again can move a finding on to other numbers, which then need their own second look.
MOST_ROUNDS = 3


@dataclass(frozen=True, slots=True)
class Checked:
    documents: tuple[Document, ...]  # with their second readings
    results: tuple[ProblemResult, ...]
    across: tuple[Finding, ...]  # of the rules that look across problems


def check_and_reread(documents: Sequence[Document], reader: Reader, checker: Checker) -> Checked:
    """Check; read again what the findings rest on; check again the problems that this touches."""
    documents, results = list(documents), list(checker.check(documents))
    across = checker.check_across(documents)
    asked: set[Place] = set()
    for _ in range(MOST_ROUNDS):
        findings = [f for of_one in results for result in of_one for f in result.findings]
        seconds = _second_readings(reader, _wanted([*findings, *across], asked))
        if not seconds:
            break
        files = {file for file, _, _ in seconds}
        for index, document in enumerate(documents):
            if files & _files_of(document):
                documents[index] = _with_seconds(document, document.source, seconds)
                results[index] = _check_what_changed(documents[index], results[index], checker)
        across = checker.check_across(documents)
    return Checked(tuple(documents), tuple(chain.from_iterable(results)), across)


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
    document: Document, results: Sequence[ProblemResult], checker: Checker
) -> tuple[ProblemResult, ...]:
    known = {result.problem: result for result in results}
    batches = checker.batches(document, size=1)
    changed = [batch for batch in batches if not all(p in known for p in batch.problems)]
    for batch, checked in zip(changed, checker.check_batches(changed), strict=True):
        known.update(zip(batch.problems, checked, strict=True))
    return tuple(known[problem] for problem in document.problems)
