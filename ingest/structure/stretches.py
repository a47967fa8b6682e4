"""A very long text divided a stretch at a time, so that it is never all in memory.

Each stretch begins a little before the seam at which the last was cut. The attempt is given up
if the two disagree on that overlap, or if anything could belong to an earlier stretch, as a key
at the back of the book does. The caller then divides the text whole.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import accumulate, groupby

from bank.model import Problem
from bank.shelf import Shelf
from bank.source import Line
from ingest.structure.assembly import section_to_problems
from ingest.structure.banners import Banner, Kind
from ingest.structure.blocks import Block, rows_to_blocks
from ingest.structure.pairing import Draft, Namer, Section, pair_blocks
from ingest.structure.rows import lines_to_rows, present

STRETCH_LINES = 20_000
CONTEXT_LINES = 1000  # read on each side of a seam


class _Apart(Enum):
    """What a section prints apart from its questions."""

    KEY = auto()
    SOLUTIONS = auto()
    UNASKED = auto()  # answers whose questions were not found


class _EntangledError(Exception):
    """The stretches cannot be read on their own."""


@dataclass(frozen=True, slots=True)
class _Found:
    """A draft, and the lines ``start`` to ``stop`` within which all of it stands."""

    start: int
    stop: int
    shape: tuple[str, int, int, bool]  # by which two readings of it are compared
    section: Section = field(compare=False)
    index: int = field(compare=False)  # among the section's drafts


@dataclass(frozen=True, slots=True)
class _Seam:
    line: int = 0
    context: int = 0  # the line from which the next stretch is read
    title: str = ""  # of the section there
    before: Sequence[_Found] = ()  # what the next stretch must find just before the seam


def problems_by_stretches(lines: Sequence[Line]) -> Sequence[Problem] | None:
    """Of a text file's lines. None if it is short, or must be divided whole."""
    if len(lines) <= STRETCH_LINES or any(line.span.line != n for n, line in enumerate(lines, 1)):
        return None
    problems: Shelf[Problem] = Shelf()
    sections = _Sections()
    try:
        for before, found in _stretches(lines):
            problems.extend(sections.problems_of(before, found))
    except _EntangledError:
        return None
    return problems


def _stretches(lines: Sequence[Line]) -> Iterator[tuple[Sequence[_Found], Sequence[_Found]]]:
    """Of each stretch, what it found before its seam, and what from there to the next."""
    seam, length = _Seam(), STRETCH_LINES
    while True:
        stop = seam.line + length
        found = _read(lines[seam.context : stop], seam.title)
        cuts = _clean_cuts(found)
        first = sum(one.start < seam.line for one in found)
        if first not in cuts or found[max(0, first - len(seam.before)) : first] != [*seam.before]:
            raise _EntangledError
        if stop >= len(lines):
            yield found[:first], found[first:]
            return
        usable = [at for at in cuts if first < at < len(found) and cuts[at] <= stop - CONTEXT_LINES]
        if usable:
            end = _last_cut(usable, found)
            seam, length = _seam_at(end, found, cuts, seam.context), STRETCH_LINES
            yield found[:first], found[first:end]
        else:
            length *= 2


def _read(lines: Sequence[Line], title: str) -> list[_Found]:
    blocks = rows_to_blocks(lines_to_rows(lines))
    under_title = [Block(banner=Banner(Kind.CHAPTER, title))] if title else []
    return [
        _locate(draft, section, index)
        for section in pair_blocks([*under_title, *blocks])
        for index, draft in enumerate(section.drafts)
    ]


def _locate(draft: Draft, section: Section, index: int) -> _Found:
    solution, shared = draft.solution or [], draft.shared[1] if draft.shared else []
    rows = [*draft.question, *solution, *shared, *present(draft.key)]
    numbers = [span.line or 0 for span in (draft.span, *(row.line.span for row in rows))]
    shape = draft.label, len(draft.question), len(solution), draft.key is None
    return _Found(min(numbers) - 1, max(numbers), shape, section, index)


def _clean_cuts(found: Sequence[_Found]) -> dict[int, int]:
    """Each count of drafts that end before all the later ones begin, with the line they end at."""
    ends = accumulate((one.stop for one in found), max, initial=0)
    starts = [*accumulate((one.start for one in reversed(found)), min)][::-1]
    return {at: end for at, end in enumerate(ends) if at == len(found) or end <= starts[at]}


def _last_cut(cuts: Sequence[int], found: Sequence[_Found]) -> int:
    """Between sections if possible, since a section's answers and numbering need all of it."""
    return max(cuts, key=lambda at: (found[at].index == 0, at))


def _seam_at(end: int, found: Sequence[_Found], cuts: dict[int, int], earliest: int) -> _Seam:
    behind = [at for at, line in cuts.items() if line <= cuts[end] - CONTEXT_LINES]
    near = [at for at in behind if cuts[end] - cuts[at] <= STRETCH_LINES // 2]
    back = _last_cut(near, found) if near else max(behind, default=0)
    # The first drafts of a stretch lack context themselves, so only the later half must agree.
    before = found[(back + end) // 2 : end]
    return _Seam(cuts[end], max(cuts[back], earliest), found[back].section.title, before)


class _Sections:
    """What is remembered of the sections of earlier stretches."""

    def __init__(self) -> None:
        self._namer = Namer()
        self._last_name = ""
        self._lacking: set[_Apart] = set()

    def problems_of(self, before: Sequence[_Found], found: Sequence[_Found]) -> Iterator[Problem]:
        lacked = frozenset(self._lacking)
        for section, members in groupby(found, lambda one: one.section):
            indices = [one.index for one in members]
            kept = slice(indices[0], indices[-1] + 1)
            apart = _printed_apart(section, section.drafts[kept])
            if apart & lacked:
                raise _EntangledError
            self._lacking |= set(_Apart) - apart
            self._name(section, kept, goes_on=bool(before) and before[-1].section is section)
            yield from section_to_problems(section)[kept]

    def _name(self, section: Section, kept: slice, goes_on: bool) -> None:
        drafts = section.drafts[kept]
        labels = section.by_label.keys() & {draft.label for draft in drafts}
        if not goes_on:
            self._last_name = self._namer.name(section, labels)
        elif not self._namer.add(self._last_name, labels):
            raise _EntangledError  # the numbers have started again, which only the whole shows
        section.title = self._last_name
        self._namer.number_strays(drafts)


def _printed_apart(section: Section, drafts: Sequence[Draft]) -> set[_Apart]:
    apart = {_Apart.KEY if is_key else _Apart.SOLUTIONS for is_key in section.has}
    answering = (d for d in drafts if d.label in section.by_label and (d.solution or d.key))
    if any(d.among_solutions for d in drafts) or any(not d.question for d in answering):
        apart.add(_Apart.UNASKED)
    return apart
