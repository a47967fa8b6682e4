"""The highest-scoring chain of bare numbers through a document.

Each member earns its weight, and each step costs by how far it is from counting up in one style.
An item looks up a fixed number of predecessors, so the time is linear.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ingest.structure.candidates import Candidate, follows
from ingest.structure.rows import Row
from ingest.structure.weights import Item

_MAX_GAP = 3
_GAP_COST = 0.9  # for each number skipped
_FORWARD_COST = 1.2  # from one question to a later or equal number, as in a selection
_JUMP_COST = 2.0
_START_COST = 0.9
_LEAVES_LIST_COST = 1.0
_STYLE_COST = 0.4  # for each difference
_INDENT_POINTS = (9, 72)  # less is jitter, more is another column


@dataclass(frozen=True, slots=True)
class _Link:
    score: float
    item: int
    before: _Link | None


def best_chain(rows: Sequence[Row], items: Sequence[Item]) -> list[Candidate]:
    search = _Search(rows, items)
    for index in range(len(items)):
        search.add(index)
    chosen = []
    link = search.best
    while link:
        chosen.append(items[link.item])
        link = link.before
    return _without_lists(chosen[::-1])


def _score(link: _Link | None) -> float:
    return link.score if link else 0.0


class _Search:
    def __init__(self, rows: Sequence[Row], items: Sequence[Item]) -> None:
        self.best: _Link | None = None
        self._rows = rows
        self._items = items
        self._links: list[_Link] = []
        self._by_number: dict[tuple[str, tuple[int, ...]], _Link] = {}
        self._by_family: dict[str, _Link] = {}
        self._best_before_region: _Link | None = None

    def add(self, index: int) -> None:
        item = self._items[index]
        if index and self._items[index - 1].region != item.region:
            self._best_before_region = self.best
        score, before = max(self._ways(item), key=lambda way: way[0])
        link = _Link(score + item.weight, index, before)
        self._links.append(link)
        family, key = item.candidate.family, (item.candidate.family, item.candidate.number)
        if item.is_option:
            return
        if key not in self._by_number or self._from_afar(link) > self._from_afar(
            self._by_number[key]
        ):
            self._by_number[key] = link
        if link.score > _score(self._by_family.get(family)):
            self._by_family[family] = link
        if link.score > _score(self.best):
            self.best = link

    def _from_afar(self, link: _Link) -> float:
        """Its score to a successor that passes over the one which counts on from it directly."""
        return link.score - _LEAVES_LIST_COST * self._items[link.item].heads_list

    def _ways(self, item: Item) -> Iterator[tuple[float, _Link | None]]:
        candidate = item.candidate
        if item.previous is not None and not self._items[item.previous].is_option:
            before = self._links[item.previous]
            yield before.score - self._step_cost(self._items[item.previous], item), before
        for gap in range(_MAX_GAP + 1):
            number = (*candidate.number[:-1], candidate.number[-1] - 1 - gap)
            if earlier := self._by_number.get((candidate.family, number)):
                cost = gap * _GAP_COST + _LEAVES_LIST_COST * item.listed
                cost += self._style_cost(self._items[earlier.item], item)
                yield self._from_afar(earlier) - cost, earlier
        if earlier := self._by_family.get(candidate.family):
            yield earlier.score - self._jump_cost(self._items[earlier.item], item), earlier
        yield _score(self._best_before_region) - _start_cost(item), self._best_before_region

    def _step_cost(self, before: Item, item: Item) -> float:
        """From the item just before."""
        one, other = before.candidate, item.candidate
        if item.listed or (one.number == other.number and other.letter > one.letter):
            return self._style_cost(before, item)
        both_ask = before.asks and item.asks and other.number >= one.number
        opens_list = other.number == (1,) and item.heads_list
        if both_ask and not opens_list:
            return _FORWARD_COST + self._style_cost(before, item)
        return math.inf

    def _jump_cost(self, before: Item, item: Item) -> float:
        if item.self_evident:
            return _JUMP_COST
        if len(item.candidate.number) > 1:  # lists are not numbered "5.29"
            other_series = item.candidate.label[0].isalpha() != before.candidate.label[0].isalpha()
            forward = other_series or item.candidate.number > before.candidate.number
            return _FORWARD_COST if forward and (item.asks or item.marked) else _JUMP_COST * 2
        ends_list = (
            item.listed and item.previous is not None and not self._items[item.previous].marked
        )
        return _JUMP_COST if item.marked and not ends_list else math.inf

    def _style_cost(self, before: Item, item: Item) -> float:
        one, other = self._rows[before.candidate.row], self._rows[item.candidate.row]
        indented = [row.text.startswith(("  ", "\t")) for row in (one, other)]
        bold_is_known = one.line.confidence is None and other.line.confidence is None
        differences = int(bold_is_known and one.emphasised != other.emphasised)
        differences += indented[0] != indented[1]
        first, second = one.line.span, other.line.span
        if first.box and second.box and first.page == second.page:
            differences += _INDENT_POINTS[0] < abs(first.box.x0 - second.box.x0) < _INDENT_POINTS[1]
        return _STYLE_COST * differences


def _start_cost(item: Item) -> float:
    if not item.may_start:
        return math.inf
    if item.candidate.number[-1] == 1 or len(item.candidate.number) > 1:
        return _START_COST
    if item.listed:
        return 2 * _JUMP_COST
    return _FORWARD_COST if item.asks else _JUMP_COST


def _without_lists(chain: Sequence[Item]) -> list[Candidate]:
    """Drop runs that only interrupt a sequence, and runs that show no sign of being problems."""
    runs: list[list[Item]] = []
    for item in chain:
        if runs and _counts_on(runs[-1][-1].candidate, item.candidate):
            runs[-1].append(item)
        else:
            runs.append([item])
    kept: list[Candidate] = []
    for index, run in enumerate(runs):
        after = runs[index + 1][0].candidate if index + 1 < len(runs) else None
        interrupts = bool(kept and after and follows(kept[-1].number, after.number))
        if interrupts and run[0].candidate.number == (1,) and not all(i.marked for i in run):
            continue
        if any(item.shows_problem or item.under_solutions for item in run):
            kept += [item.candidate for item in run]
    return kept


def _counts_on(before: Candidate, after: Candidate) -> bool:
    same = before.number == after.number
    return before.family == after.family and (
        same or follows(before.number, after.number, _MAX_GAP + 1)
    )
