"""Which banners part problems, and which are a problem's sub-headings or a page's running head."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ingest.structure import cues
from ingest.structure.banners import ANSWERING, Banner, Kind, is_section_title
from ingest.structure.candidates import UNNUMBERED, Candidate, follows
from ingest.structure.keys import KeyTable
from ingest.structure.rows import Row

_LOOK_AHEAD = 8


def without_sub_headings(
    banners: Mapping[int, Banner], candidates: Sequence[Candidate]
) -> dict[int, Banner]:
    """Before numbers are weighed: a list under "Part A" of Problem 3 must not open a section."""
    named = [c for c in candidates if c.named and not c.doubtful and not c.answers]
    starts = [candidate.row for candidate in named]
    answered = {bisect_right(starts, i) for i, b in banners.items() if b.kind in ANSWERING}
    each_has_answers = len(answered) > 1 and len(answered) * 3 > 2 * len(named)
    kept = {}
    parts: set[str] = set()
    for index, banner in banners.items():
        at = bisect_right(starts, index)
        counts_on = 0 < at < len(named) and follows(named[at - 1].number, named[at].number)
        inside = starts[at] > index + 1 if counts_on else banner.title in parts
        if inside and banner.kind is Kind.DIVISION and banner.title.lower().startswith("part"):
            parts.add(banner.title)
        elif not (at and each_has_answers and banner.kind in ANSWERING):
            kept[index] = banner
    return kept


def true_keys(tables: Iterable[KeyTable], candidates: Sequence[Candidate]) -> Iterator[KeyTable]:
    """Between Problem 7 and Problem 8, a key that stops short of 7 answers only the parts of 7."""
    named = [c for c in candidates if c.named and not c.doubtful and not c.answers]
    starts = [candidate.row for candidate in named]
    for table in tables:
        at = bisect_right(starts, table.first - 1)
        counts_on = 0 < at < len(named) and follows(named[at - 1].number, named[at].number)
        if not counts_on or any(entry.number >= named[at - 1].number for entry in table.entries):
            yield table


def between_problems(
    rows: Sequence[Row], banners: Mapping[int, Banner], headings: Sequence[Candidate]
) -> dict[int, Banner]:
    starts = [heading.row for heading in headings]
    kept = _section_titles(rows, headings)
    latest: dict[Kind, str] = {}
    for index, banner in sorted(banners.items()):
        at = bisect_right(starts, index)
        before = headings[at - 1] if at else None
        after = headings[at] if at < len(headings) else None
        counts_on = before is not None and (after is None or follows(before.number, after.number))
        below = rows[index + 1 : min(after.row if after else len(rows), index + _LOOK_AHEAD)]
        repeats = banner.end is None and latest.get(banner.kind) == banner.title
        if counts_on and repeats and banner.kind in (Kind.CHAPTER, Kind.SOLUTIONS):
            kept[index] = Banner(Kind.RUNNING_HEAD)
        elif not counts_on or _is_certain(index, banners) or not _is_sub_heading(banner, below):
            kept[index] = banner
            if banner.kind is Kind.CHAPTER and not repeats:
                latest.clear()
            latest[banner.kind] = banner.title
    return kept


def _section_titles(rows: Sequence[Row], headings: Sequence[Candidate]) -> dict[int, Banner]:
    """In a textbook, the title of the next section ends the example before it."""
    if not any(heading.named or heading.family == UNNUMBERED for heading in headings):
        return {}
    taken = {heading.row for heading in headings}
    return {
        index: Banner(Kind.ASIDE, rows[index].words)
        for index in range(headings[0].row, len(rows))
        if index not in taken and is_section_title(rows[index])
    }


def _is_certain(index: int, banners: Mapping[int, Banner]) -> bool:
    banner = banners[index]
    above_key = any(index + n in banners and banners[index + n].kind is Kind.KEY for n in (1, 2))
    return above_key or banner.end is not None or banner.title.startswith("Chapter")


def _is_sub_heading(banner: Banner, below: Sequence[Row]) -> bool:
    if banner.kind in ANSWERING:
        return bool(below)
    if any(map(cues.solution_mark, below)):
        return True
    return banner.kind is not Kind.ASIDE and any(map(cues.has_equation, below))
