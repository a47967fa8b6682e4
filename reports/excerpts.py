"""Printed text made fit to show: LaTeX as plain maths, control codes as visible marks."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from bank.findings import Correction, Excerpt
from bank.model import Problem
from bank.notation import plain_text
from bank.source import Line, Span
from reports.safe import inert

_NEXT_DIGIT = str.maketrans("0123456789⁰¹²³⁴⁵⁶⁷⁸⁹", "1234567890¹²³⁴⁵⁶⁷⁸⁹⁰")


@dataclass(frozen=True, slots=True)
class Marked:
    """A readable line in three pieces, of which the middle one is meant."""

    before: str
    marked: str
    after: str

    @property
    def line(self) -> str:
        return self.before + self.marked + self.after

    def after_caption(self, caption: str) -> Marked:
        return Marked(caption + self.before, self.marked, self.after)

    def clipped(self, context: int) -> Marked:
        """With at most ``context`` characters on either side of the mark."""
        before = self.before if len(self.before) <= context else "…" + self.before[-context + 1 :]
        after = self.after if len(self.after) <= context else self.after[: context - 1] + "…"
        return Marked(before, self.marked, after)


def readable(text: str) -> str:
    return inert(plain_text(text)).strip()


def mark(excerpt: Excerpt) -> Marked:
    """The excerpt's whole line made readable. All of it is marked if the stretch gets lost."""
    whole = readable(excerpt.line.text)
    start, end = _follow(excerpt, whole) or (0, len(whole))
    return Marked(whole[:start], whole[start:end], whole[end:])


def _follow(excerpt: Excerpt, whole: str) -> tuple[int, int] | None:
    """Where the excerpt stands in its readable line.

    Making a line readable moves its characters but keeps its digits, so the excerpt's digits are
    at the places that change when they are swapped for others.
    """
    text, alone = excerpt.line.text, readable(excerpt.text)
    swapped = text[: excerpt.start] + excerpt.text.translate(_NEXT_DIGIT) + text[excerpt.end :]
    other = readable(swapped)
    same_shape = len(other) == len(whole)
    changed = [i for i, char in enumerate(whole) if char != other[i]] if same_shape else []
    places = [match.span() for match in re.finditer(re.escape(alone), whole)] if alone else []
    if changed:
        around = (place for place in places if place[0] <= changed[0] and changed[-1] < place[1])
        return next(around, (changed[0], changed[-1] + 1))
    if len(places) == 1:
        return places[0]
    earlier = text[: excerpt.start].count(excerpt.text)
    return places[earlier] if len(places) == text.count(excerpt.text) > earlier else None


def one_per_line(excerpts: Iterable[Excerpt]) -> list[Excerpt]:
    """For quoting whole lines: of several excerpts of one line, the last."""
    return list({excerpt.line: excerpt for excerpt in excerpts}.values())


def caption(line: Line, problem: Problem) -> str:
    """What to put before an answer or an option, whose line holds its value alone."""
    if problem.answer and line == problem.answer.printed:
        return "Answer: "
    return next((f"({inert(o.letter)}) " for o in problem.options if o.printed == line), "")


def mended(edit: Correction) -> Excerpt:
    """The replacement, in the line as it should read."""
    old = edit.target
    text = old.line.text[: old.start] + edit.replacement + old.line.text[old.end :]
    return Excerpt(Line(text), old.start, old.start + len(edit.replacement))


def place(source: str, span: Span) -> str:
    """``notes.md:12:5`` or ``ch5.pdf, page 16``; in a bank, its file and line come first."""
    file = span.file or source
    if span.page is not None:
        printed = f"{file}, page {span.page}"
    else:
        printed = f"{file}:{span.line}:{span.column + 1}" if span.line is not None else file
    if span.stored is None or (span.stored.file == file and span.page is None):
        return inert(printed)
    return inert(f"{span.stored.file}:{span.stored.line} ({printed})")


def short_place(span: Span) -> str:
    if span.page is not None:
        return f"page {span.page}"
    line = span.stored.line if span.stored else span.line
    return "" if line is None else f"line {line}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
