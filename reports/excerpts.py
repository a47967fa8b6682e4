"""Printed text made fit to show: LaTeX as plain maths, control codes as visible marks."""

from __future__ import annotations

import re
from dataclasses import dataclass

from bank.notation import plain_text

from bank.findings import Excerpt, Finding
from bank.source import Line, Span
from reports.safe import inert

# Private-use characters, put round a stretch to follow it through a conversion.
OPEN, CLOSE = "\ue000", "\ue001"


@dataclass(frozen=True, slots=True)
class Marked:
    """A readable line in three pieces, of which the middle one is meant."""

    before: str
    marked: str
    after: str

    @property
    def line(self) -> str:
        return self.before + self.marked + self.after

    def clipped(self, context: int) -> Marked:
        """With at most ``context`` characters on either side of the mark."""
        before = self.before if len(self.before) <= context else "…" + self.before[-context + 1 :]
        after = self.after if len(self.after) <= context else self.after[: context - 1] + "…"
        return Marked(before, self.marked, after)


def readable(text: str) -> str:
    return inert(plain_text(text)).strip()


def mark(excerpt: Excerpt) -> Marked:
    """The excerpt's whole line made readable. All of it is marked if the stretch gets lost."""
    text, whole = excerpt.line.text, readable(excerpt.line.text)
    traced = readable(text[: excerpt.start] + OPEN + excerpt.text + CLOSE + text[excerpt.end :])
    before, opened, rest = traced.partition(OPEN)
    marked, closed, after = rest.partition(CLOSE)
    if opened and closed and (before + marked + after).strip() == whole:
        return Marked(before, marked, after)
    # The markers changed the conversion, as inside an exponent: count occurrences instead.
    earlier = text[: excerpt.start].count(excerpt.text)
    places = [match.start() for match in re.finditer(re.escape(excerpt.text), whole)]
    if excerpt.text and len(places) == text.count(excerpt.text) > earlier:
        start = places[earlier]
        return Marked(whole[:start], excerpt.text, whole[start + len(excerpt.text) :])
    return Marked("", whole, "")


def corrected(finding: Finding) -> tuple[Marked, Marked] | None:
    """The line as it reads and as it should read, where one edit mends the finding."""
    if finding.correction is None:
        return None
    target, replacement = finding.correction.target, finding.correction.replacement
    text = target.line.text[: target.start] + replacement + target.line.text[target.end :]
    mended = Excerpt(Line(text), target.start, target.start + len(replacement))
    return mark(target), mark(mended)


def place(source: str, span: Span) -> str:
    """``notes.md:12:5`` or ``ch5.pdf, page 16``; in a bank, its file and line come first."""
    file = span.file or source
    if span.page is not None:
        printed = f"{file}, page {span.page}"
    else:
        printed = f"{file}:{span.line}:{span.column + 1}" if span.line is not None else file
    return inert(f"{span.stored.file}:{span.stored.line} ({printed})" if span.stored else printed)


def short_place(span: Span) -> str:
    if span.page is not None:
        return f"page {span.page}"
    line = span.stored.line if span.stored else span.line
    return "" if line is None else f"line {line}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
