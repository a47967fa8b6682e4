"""Problems whose headings lose their word midway: "Problem 3", and then "4."."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from ingest.structure import cues
from ingest.structure.candidates import LONE, Candidate, follows
from ingest.structure.rows import Row, present


def with_restyled_headings(
    rows: Sequence[Row], headings: Sequence[Candidate], candidates: Sequence[Candidate]
) -> list[Candidate]:
    bare = [c for c in candidates if not c.named and not c.start and c.family != LONE]
    starts = [candidate.row for candidate in bare]
    found = []
    for heading, after in pairwise([*headings, None]):
        assert heading is not None
        found.append(heading)
        if heading.named and not heading.answers:
            stop = after.row if after else len(rows)
            within = bare[bisect_right(starts, heading.row) : bisect_right(starts, stop - 1)]
            unused = [c for c in within if after is None or c.number != after.number]
            found += _counting_on(rows, heading, unused, stop)
    return found


def _counting_on(
    rows: Sequence[Row], heading: Candidate, bare: Sequence[Candidate], stop: int
) -> Iterator[Candidate]:
    """Each must be the first number under a solved problem, or it may be an item of its list."""
    chain = [heading, *bare]
    in_turn = takewhile(lambda pair: follows(pair[0].number, pair[1].number), pairwise(chain))
    ends = [*(candidate.row for candidate in bare[1:]), stop]
    for (before, candidate), end in zip(in_turn, ends, strict=False):
        if not (_is_whole(rows, before, candidate.row) and _is_whole(rows, candidate, end)):
            return
        yield replace(candidate, family=heading.family, named=True)


def _is_whole(rows: Sequence[Row], heading: Candidate, stop: int) -> bool:
    """Whether it asks something, and then has a solution or an answer."""
    body = [*present(rows[heading.row].cut(heading.end)), *rows[heading.row + 1 : stop]]
    marks = (
        i for i, r in enumerate(body) if cues.solution_mark(r) or cues.ANSWER_MARK.match(r.plain)
    )
    return any(map(cues.asks, body[: next(marks, 0)]))
