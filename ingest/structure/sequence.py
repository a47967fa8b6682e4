"""Which candidates are headings: those that make the best numbered sequence.

A heading with a word ("Problem 4") stands on its own unless it reads like a reference. A bare
number is a heading only as a member of the highest-scoring chain through the document.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ingest.structure import cues
from ingest.structure.banners import Banner
from ingest.structure.candidates import INITIAL, LETTERED, LONE, SOLUTION, Candidate, follows
from ingest.structure.chain import best_chain
from ingest.structure.options import end_of_options
from ingest.structure.rows import Row, present
from ingest.structure.weights import opens_with_mark, weigh

_MAX_GAP = 3
_USUAL_SHARE = 0.7
_ENTRY_WORDS = 14


def choose_headings(
    rows: Sequence[Row], candidates: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    candidates = _without_contents(rows, candidates)
    bare = [c for c in candidates if not c.named and c.family != LONE]
    bare = _without_inner_lists(rows, _without_steps(rows, bare, banners), banners)
    rivals = sum(opens_with_mark(rows[c.row], c) for c in bare)
    named = _choose_named(rows, _without_values(rows, candidates), rivals)
    chosen = named + best_chain(rows, weigh(rows, bare, named, banners))
    chosen.sort(key=_place)
    return sorted(chosen + _lone_numbers(candidates, chosen), key=_place)


def with_initials_resolved(rows: Sequence[Row], candidates: list[Candidate]) -> list[Candidate]:
    """ "S3." heads the solution of question 3, unless these are statements to judge or symbols."""
    asked: dict[tuple[int, ...], str] = {}
    questions = 0
    solutions: dict[Candidate, Candidate] = {}
    stops = [*(c.row for c in candidates[1:]), len(rows)]
    working = 0
    for candidate, stop in zip(candidates, stops, strict=False):
        if candidate.family != INITIAL and not candidate.label.startswith("S"):
            if candidate.named and not candidate.answers:
                asked[candidate.number] = candidate.label
                questions += 1
        elif label := asked.get(candidate.number):
            solutions[candidate] = replace(candidate, family=SOLUTION, label=label, named=True)
            body = present(rows[candidate.row].cut(candidate.end), *rows[candidate.row + 1 : stop])
            working += end_of_options(body) is None and any(map(cues.is_working, body))
    if working * 2 < len(solutions) or len(solutions) * 2 < questions:
        solutions = {}
    return [solutions.get(c, c) for c in candidates if c.family != INITIAL or c in solutions]


def _without_contents(rows: Sequence[Row], candidates: Sequence[Candidate]) -> list[Candidate]:
    """Titles on line after line, whose headings all come again, only list the problems."""
    last = {(c.family, c.number): c.row for c in candidates}
    titles = {
        c.row
        for c in candidates
        if c.named and last[c.family, c.number] > c.row and cues.is_title(rows[c.row], _ENTRY_WORDS)
    }
    middles = [row for row in titles if row - 1 in titles and row + 1 in titles]
    listed = {row + step for row in middles for step in (-1, 0, 1)}
    return [c for c in candidates if c.row not in listed]


def _without_steps(
    rows: Sequence[Row], bare: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    """A family that starts again under each "Solution", and nowhere else, numbers its steps."""
    last: dict[str, Candidate] = {}
    starts: dict[str, list[int]] = defaultdict(list)
    for candidate in bare:
        before = last.get(candidate.family)
        if before is None or not follows(before.number, candidate.number, _MAX_GAP):
            starts[candidate.family].append(candidate.row - 1)
        last[candidate.family] = candidate
    steps = {
        family
        for family, above in starts.items()
        if len(above) > 1
        and all(row >= 0 and row not in banners and cues.solution_mark(rows[row]) for row in above)
    }
    return [c for c in bare if c.family not in steps]


def _without_inner_lists(
    rows: Sequence[Row], bare: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    """Where bold numbers count up, a plain list from 1 under one of them belongs to it."""
    breaks = sorted(banners)
    groups: dict[tuple[str, int], list[Candidate]] = defaultdict(list)
    for candidate in bare:
        groups[candidate.family, bisect_right(breaks, candidate.row)].append(candidate)
    inner: set[Candidate] = set()
    for group in groups.values():
        bold = [at for at, c in enumerate(group) if rows[c.row].emphasised]
        if len(bold) < 2 or not all(
            follows(group[one].number, group[other].number) for one, other in pairwise(bold)
        ):
            continue
        lists = [group[at + 1 : stop] for at, stop in pairwise([*bold, len(group)])]
        if any(lists[:-1]):  # a list after the last alone may be a new set, or the solutions
            inner.update(c for items in lists for c in items if items[0].number == (1,))
    return [c for c in bare if c not in inner]


def _without_values(rows: Sequence[Row], candidates: Sequence[Candidate]) -> list[Candidate]:
    """The named candidates. Where solutions open with a plain "Sol.", a number after it is data."""
    named = [c for c in candidates if c.named]
    numbered = {c.row for c in named if c.answers}
    if not numbered:
        return named
    marked = sum(bool(cues.SOLUTION_MARK.match(row.plain)) for row in rows)
    if marked < 3 * len(numbered):
        return named
    own = {after for before, after in pairwise(candidates) if before.number == after.number}
    return [c for c in named if not c.answers or c in own or not rows[c.row].cut(c.end)]


def _place(candidate: Candidate) -> tuple[int, int]:
    return candidate.row, candidate.start


def _choose_named(
    rows: Sequence[Row], candidates: Sequence[Candidate], rivals: int
) -> list[Candidate]:
    families: dict[str, list[Candidate]] = defaultdict(list)
    for candidate in candidates:
        problems = families.get("problem")
        asked = families.get("question") or (problems and problems[-1].terse)
        if candidate.family == LETTERED and asked and candidate.label.startswith("A"):
            candidate = replace(candidate, family=SOLUTION, label=str(candidate.number[0]))
        families[candidate.family].append(candidate)
    if len(families.get(LETTERED, ())) < max([rivals, *map(len, families.values())]):
        families.pop(LETTERED, None)  # the names of assumptions or states, not of problems
    kept = [_fitting(_odd_ones_doubted(rows, family)) for family in families.values()]
    most = max([rivals, *map(len, kept)])
    return sorted(
        (c for family in kept if not _is_chance(family, most) for c in family), key=_place
    )


def _odd_ones_doubted(rows: Sequence[Row], family: list[Candidate]) -> list[Candidate]:
    """Where headings are bold or in capitals, a plain "Problem 3.41" out of turn is a mention."""
    usual = [
        rows[c.row].emphasised or rows[c.row].plain[c.start : c.end].strip()[:4].isupper()
        for c in family
    ]
    if sum(usual) < _USUAL_SHARE * len(family):
        return family
    usual = [
        fits or c.number == (1,) or rows[c.row].line.confidence is not None  # bold is a guess
        for c, fits in zip(family, usual, strict=True)
    ]
    for index, (before, after) in enumerate(pairwise(family)):
        if follows(before.number, after.number):
            usual[index] = usual[index + 1] = True
    return [c if fits else replace(c, doubtful=True) for c, fits in zip(family, usual, strict=True)]


def _is_chance(family: Sequence[Candidate], most: int) -> bool:
    """A stray "Q2" or "P1" is a symbol, in a document whose problems are headed otherwise."""
    counts_up = any(follows(a.number, b.number, _MAX_GAP) for a, b in pairwise(family))
    return all(c.terse for c in family) and not counts_up and most > 2 * len(family)


def _fitting(family: Sequence[Candidate]) -> list[Candidate]:
    """The sure headings of one family, and the doubtful ones that fill a place among them."""
    next_sure: list[Candidate | None] = [None] * len(family)
    for index in range(len(family) - 2, -1, -1):
        later = family[index + 1]
        next_sure[index] = next_sure[index + 1] if later.doubtful else later
    kept: list[Candidate] = []
    for index, candidate in enumerate(family):
        after = next_sure[index]
        if candidate.doubtful:
            if after and after.number == candidate.number:
                continue
            neighbour = family[index + 1] if not kept and index + 1 < len(family) else after
            leads = neighbour is not None and follows(candidate.number, neighbour.number)
            if kept and kept[-1].number == candidate.number:
                continue
            if not leads and not (kept and follows(kept[-1].number, candidate.number)):
                continue
        kept.append(candidate)
    return kept


def _lone_numbers(candidates: Sequence[Candidate], chosen: Sequence[Candidate]) -> list[Candidate]:
    """A circled "4" after the solution of 3, when question 4 was set and is not otherwise met."""
    rows = [c.row for c in chosen]
    first_seen: dict[str, int] = {}
    for heading in chosen:
        first_seen.setdefault(heading.label, heading.row)
    found: dict[int, Candidate] = {}
    previous: Candidate | None = None
    for lone in (c for c in candidates if c.family == LONE):
        at = bisect_right(rows, lone.row)
        numbers_equations = previous is not None and at > 0 and previous.row > rows[at - 1] + 1
        previous = lone
        if (
            not at
            or rows[at - 1] == lone.row
            or numbers_equations
            or first_seen.get(lone.label, lone.row) >= lone.row
        ):
            continue
        met_next = at < len(chosen) and chosen[at].number == lone.number
        if follows(chosen[at - 1].number, lone.number) and not met_next:
            found[at] = lone
    return list(found.values())
