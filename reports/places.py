"""Where a machine should point for a finding: in the bank if there is one, else in the source."""

from __future__ import annotations

from dataclasses import dataclass

from bank.findings import Excerpt
from bank.source import Span
from reports.baseline import portable_path


@dataclass(frozen=True, slots=True)
class Location:
    file: str
    line: int | None = None
    columns: tuple[int, int] | None = None  # from 1; the second is just past the end


def locate_span(source: str, span: Span) -> Location:
    if span.stored is not None:
        return Location(portable_path(span.stored.file), span.stored.line)
    return Location(portable_path(span.file or source), span.line)


def locate(source: str, excerpt: Excerpt) -> Location:
    span = excerpt.span
    location = locate_span(source, span)
    if span.stored is not None or span.line is None or not excerpt.text:
        return location
    first = span.column + 1
    return Location(location.file, location.line, (first, first + len(excerpt.text)))
