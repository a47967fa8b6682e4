"""Never blame the book for a misread: an error needs every number under it read twice, alike."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from bank.findings import Excerpt, Finding, Severity
from bank.source import Line, Reading


def _scanned_numbers(finding: Finding) -> Iterator[tuple[Line, Reading]]:
    for excerpt in _grounds(finding):
        for reading in excerpt.line.readings:
            overlaps = reading.start < excerpt.end and excerpt.start < reading.end
            if overlaps and reading.confidence is not None:
                yield excerpt.line, reading


def _grounds(finding: Finding) -> tuple[Excerpt, ...]:
    return (finding.at, *finding.evidence)


def unconfirmed_readings(finding: Finding) -> tuple[tuple[Line, Reading], ...]:
    """The numbers from an image that a finding rests on and that were read only once."""
    if finding.severity is Severity.NOTE:
        return ()
    return tuple(
        dict.fromkeys(pair for pair in _scanned_numbers(finding) if pair[1].second is None)
    )


def is_uncertain(finding: Finding) -> bool:
    """Whether it rests on a reading that is doubted or unconfirmed, and so can be no error."""
    return _doubt(finding) is not None


def temper(finding: Finding) -> Finding:
    """The finding as a warning that says why, if it rests on an uncertain reading."""
    doubt = None if finding.severity is Severity.NOTE else _doubt(finding)
    if doubt is None:
        return finding
    message = f"{finding.message} (uncertain reading: {doubt})"
    return replace(finding, severity=Severity.WARNING, message=message, correction=None)


def _doubt(finding: Finding) -> str | None:
    for excerpt in _grounds(finding):
        if excerpt.line.doubt:
            return excerpt.line.doubt
    for line, reading in _scanned_numbers(finding):
        first = line.text[reading.start : reading.end]
        if not reading.second:
            return f"a second reading could not confirm {first}"
        if _digits(reading.second) != _digits(first):
            return f"read as {first}, then as {reading.second}"
    return None


def _digits(text: str) -> str:
    return "".join(character for character in text if character.isdigit() or character == ".")
