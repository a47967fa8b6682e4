"""Which candidates are headings: those that make the best numbered sequence.

A heading with a word ("Problem 4") stands on its own unless it reads like a reference. A bare
number is a heading only as a member of the highest-scoring chain through the document, where
each member earns by what follows it and each step costs by how far it is from counting up.
"""

from __future__ import annotations

import math
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ingest.structure import cues
from ingest.structure.banners import Banner, Kind
from ingest.structure.candidates import LONE, Candidate
from ingest.structure.rows import Row

_BASE, _ASKS, _WORKS, _MARKED = 0.5, 1.0, 0.5, 2.5
_SELF_EVIDENT = 8.0
_GAP_COST, _MAX_GAP = 0.9, 3
_JUMP_COST = 2.0
_FRESH_START_COST = 0.9
_LEAVES_LIST_COST = 1.0
_STYLE_COST = 0.8
_USUAL_SHARE = 0.7
_LOOK_AHEAD = 80  # rows after a candidate that count as its evidence
_STATEMENT_WORDS = 150
_SAME_INDENT_POINTS = 9
_OPTION = re.compile(r"(?:^|\s)\(?[Bb][.)]")
_LAST_OPTION = re.compile(r"(?:^|\s)(?:\(?[CD][.)]|\(?d\))")


@dataclass(frozen=True, slots=True)
class _Item:
    candidate: Candidate
    weight: float
    marked: bool  # followed by its own options, answer or solution
    region: int  # banners passed so far
    listed_after: int | None  # the item just before, when this one counts on from it
    may_start: bool  # False under "Solution 4", where a new count is a list


@dataclass(frozen=True, slots=True)
class _Chain:
    score: float
    item: int
    before: _Chain | None


def follows(before: tuple[int, ...], after: tuple[int, ...], reach: int = 1) -> bool:
    """Whether ``after`` is at most ``reach`` steps on, or opens the next chapter."""
    if len(before) != len(after):
        return False
    if before[:-1] == after[:-1]:
        return 0 < after[-1] - before[-1] <= reach
    return after > before and after[-1] <= reach


def choose_headings(
    rows: Sequence[Row], candidates: Sequence[Candidate], banners: Mapping[int, Banner]
) -> list[Candidate]:
    bare = [c for c in candidates if not c.named and c.family != LONE]
    rivals = sum(_opens_with_mark(rows[c.row], c) for c in bare)
    named = _choose_named(rows, [c for c in candidates if c.named], rivals)
    named = _without_exercise_titles(rows, named, bare)
    items = _weigh(rows, bare, named, banners)
    chosen = named + _without_lists(_best_chain(rows, items))
    chosen.sort(key=_place)
    return sorted(chosen + _lone_numbers(candidates, chosen), key=_place)


def _opens_with_mark(row: Row, candidate: Candidate) -> bool:
    """ "03. Ans: (a)" is a heading whatever its neighbours are."""
    marks = (cues.ANSWER_MARK, cues.SOLUTION_MARK)
    return any(mark.match(row.plain, candidate.end) for mark in marks)


def _place(candidate: Candidate) -> tuple[int, int]:
    return candidate.row, candidate.start


def _choose_named(
    rows: Sequence[Row], candidates: Sequence[Candidate], rivals: int
) -> list[Candidate]:
    families: dict[str, list[Candidate]] = defaultdict(list)
    for candidate in candidates:
        families[candidate.family].append(candidate)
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
    usual = [fits or c.number == (1,) for c, fits in zip(family, usual, strict=True)]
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


def _without_exercise_titles(
    rows: Sequence[Row], named: list[Candidate], bare: Sequence[Candidate]
) -> list[Candidate]:
    """ "Exercise 4.2" or "Quiz 3" straight above "1." is the title of a set of problems."""
    firsts = {c.row for c in bare if c.number == (1,)}
    return [
        c
        for c in named
        if not (c.family == "exercise" and c.row + 1 in firsts and not rows[c.row].cut(c.end))
    ]


def _weigh(
    rows: Sequence[Row],
    bare: Sequence[Candidate],
    named: Sequence[Candidate],
    banners: Mapping[int, Banner],
) -> list[_Item]:
    breaks = sorted(row for row, banner in banners.items() if banner.kind is not Kind.SHARED)
    questions = [c.row for c in named if not c.answers]
    solutions = {c.row for c in named if c.answers}
    named_rows = [c.row for c in named]
    stops = sorted({*breaks, *questions, len(rows)})
    ends = _ends_of(bare, len(rows))
    items: list[_Item] = []
    last_of_family: dict[str, int] = {}
    for candidate, end in zip(bare, ends, strict=True):
        region = bisect_right(breaks, candidate.row)
        opened = breaks[region - 1] if region else -1
        above = bisect_right(questions, candidate.row)
        if above and questions[above - 1] > opened:
            continue  # inside a problem that has a word in its heading
        end = min(end, stops[bisect_right(stops, candidate.row)], candidate.row + _LOOK_AHEAD)
        body = [
            *filter(None, [rows[candidate.row].cut(candidate.end)]),
            *rows[candidate.row + 1 : end],
        ]
        marked = _is_marked(body) or any(row in solutions for row in range(candidate.row, end))
        kind = banners[opened].kind if region else None
        weight = _weight(candidate, body, marked, kind)
        if _opens_with_mark(rows[candidate.row], candidate):
            weight, marked = _SELF_EVIDENT, True
        before = last_of_family.get(candidate.family)
        if before is not None and not (
            items[before].region == region
            and follows(items[before].candidate.number, candidate.number)
        ):
            before = None
        last_of_family[candidate.family] = len(items)
        if len(candidate.number) > 1 and weight >= _BASE + _ASKS:
            marked = True  # lists are not numbered "5.29", so asking is proof enough
        last_named = bisect_right(named_rows, candidate.row)
        may_start = not last_named or named_rows[last_named - 1] < opened
        items.append(_Item(candidate, weight, marked, region, before, may_start))
    return items


def _ends_of(bare: Sequence[Candidate], last: int) -> list[int]:
    """For each candidate, the row of the next one in its family."""
    following: dict[str, int] = {}
    ends = []
    for candidate in reversed(bare):
        ends.append(following.get(candidate.family, last))
        following[candidate.family] = candidate.row
    return ends[::-1]


def _is_marked(body: Sequence[Row]) -> bool:
    second_option = False
    for row in body:
        if cues.ANSWER_MARK.match(row.plain) or cues.SOLUTION_MARK.match(row.plain):
            return True
        second_option = second_option or bool(_OPTION.search(row.plain))
        if second_option and _LAST_OPTION.search(row.plain):
            return True
    return False


def _weight(candidate: Candidate, body: Sequence[Row], marked: bool, under: Kind | None) -> float:
    asks = any(map(cues.asks, cues.first_words(body, _STATEMENT_WORDS)))
    works = any(map(cues.has_equation, body))
    if under is Kind.ASIDE and not marked and not (asks and _has_data(body)):
        return -_BASE
    if len(candidate.number) > 1 and body and _is_title(body[0]) and under is not Kind.SOLUTIONS:
        return _BASE + _MARKED if marked and asks else -_BASE
    weight = _BASE + _ASKS * asks + _WORKS * works + _MARKED * marked
    return weight / 2 if candidate.family in ("n", "(n)") else weight


def _has_data(body: Sequence[Row]) -> bool:
    return any(re.search(r"\d", row.plain) for row in body[:3])


def _is_title(row: Row) -> bool:
    words = row.words.split()
    return len(words) <= 6 and not cues.ends_sentence(row) and not cues.has_equation(row)


def _best_chain(rows: Sequence[Row], items: Sequence[_Item]) -> list[_Item]:
    """Dynamic programming; each item looks up a fixed number of predecessors."""
    by_number: dict[tuple[str, tuple[int, ...]], _Chain] = {}
    by_family: dict[str, _Chain] = {}
    chains: list[_Chain | None] = []
    best: _Chain | None = None
    best_before_region: _Chain | None = None
    for index, item in enumerate(items):
        candidate = item.candidate
        if index and items[index - 1].region != item.region:
            best_before_region = best
        ways = [(_score(best_before_region) - _start_cost(item), best_before_region)]
        for gap in range(_MAX_GAP + 1):
            number = (*candidate.number[:-1], candidate.number[-1] - 1 - gap)
            if before := by_number.get((candidate.family, number)):
                cost = gap * _GAP_COST + _step_cost(rows, items[before.item], before.item, item)
                ways.append((before.score - cost, before))
        if item.listed_after is not None and (before := chains[item.listed_after]):
            ways.append((before.score - _style_cost(rows, items[before.item], item), before))
        if before := by_family.get(candidate.family):
            earlier = items[before.item].candidate
            if earlier.number == candidate.number and candidate.letter > earlier.letter:
                ways.append((before.score, before))
            elif _may_jump(item, items):
                ways.append((before.score - _JUMP_COST, before))
        score, before = max(ways, key=lambda way: way[0])
        chain = _Chain(score + item.weight, index, before)
        chains.append(chain)
        key = (candidate.family, candidate.number)
        if key not in by_number or chain.score >= by_number[key].score:
            by_number[key] = chain
        if chain.score > _score(by_family.get(candidate.family)):
            by_family[candidate.family] = chain
        if chain.score > _score(best):
            best = chain
    chosen = []
    while best:
        chosen.append(items[best.item])
        best = best.before
    return chosen[::-1]


def _may_jump(item: _Item, items: Sequence[_Item]) -> bool:
    """The last item of a list is followed by its problem's options too, but proves nothing."""
    ends_list = item.listed_after is not None and not items[item.listed_after].marked
    return item.marked and (not ends_list or item.weight >= _SELF_EVIDENT)


def _score(chain: _Chain | None) -> float:
    return chain.score if chain else 0.0


def _start_cost(item: _Item) -> float:
    if not item.may_start:
        return math.inf
    if item.candidate.number[-1] == 1 or len(item.candidate.number) > 1:
        return _FRESH_START_COST
    return _JUMP_COST if item.listed_after is None else 2 * _JUMP_COST


def _step_cost(rows: Sequence[Row], before: _Item, position: int, item: _Item) -> float:
    leaves_list = item.listed_after is not None and item.listed_after != position
    return _LEAVES_LIST_COST * leaves_list + _style_cost(rows, before, item)


def _style_cost(rows: Sequence[Row], before: _Item, item: _Item) -> float:
    first, second = rows[before.candidate.row], rows[item.candidate.row]
    differences = (first.emphasised != second.emphasised) + (_indent(first) != _indent(second))
    one, other = first.line.span, second.line.span
    if one.box and other.box and one.page == other.page:
        shift = abs(one.box.x0 - other.box.x0)
        differences += _SAME_INDENT_POINTS < shift < 8 * _SAME_INDENT_POINTS
    return _STYLE_COST * differences / 2


def _indent(row: Row) -> bool:
    return row.text.startswith(("  ", "\t"))


def _without_lists(chain: Sequence[_Item]) -> list[Candidate]:
    """Drop runs that only interrupt a sequence, and runs that show no sign of being problems."""
    runs: list[list[_Item]] = []
    for item in chain:
        last = runs[-1][-1].candidate if runs else None
        same = last is not None and last.family == item.candidate.family
        number = item.candidate.number
        if last and same and (last.number == number or follows(last.number, number, _MAX_GAP + 1)):
            runs[-1].append(item)
        else:
            runs.append([item])
    kept: list[Candidate] = []
    for index, run in enumerate(runs):
        after = runs[index + 1][0].candidate if index + 1 < len(runs) else None
        interrupts = bool(kept and after and follows(kept[-1].number, after.number))
        if interrupts and run[0].candidate.number == (1,) and not all(i.marked for i in run):
            continue
        if any(item.weight > _BASE for item in run):
            kept += [item.candidate for item in run]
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
        if not at or numbers_equations or first_seen.get(lone.label, lone.row) >= lone.row:
            continue
        met_next = at < len(chosen) and chosen[at].number == lone.number
        if follows(chosen[at - 1].number, lone.number) and not met_next:
            found[at] = lone
    return list(found.values())
