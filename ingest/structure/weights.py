"""How much each bare number, such as "12.", looks like the heading of a problem."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, takewhile

from ingest.structure import cues
from ingest.structure.banners import ANSWERING, Banner, Kind
from ingest.structure.candidates import Candidate, follows
from ingest.structure.rows import Row, present

_BASE = 0.5  # for counting on, with no other sign
_ASKS, _WORKS, _MARKED, _SELF_EVIDENT = 1.0, 0.5, 2.5, 8.0
_DATA = 0.6
_LOOK_AHEAD = 80  # rows after a candidate that count as its evidence
_OWN_TEXT = 2000  # characters of its own row that do
_STATEMENT_WORDS = 150
_MAX_STRIDE = 5
_OPTION_COUNT = 4
_OPEN_SENTENCE = re.compile(r"[a-z]{2,} [a-z]+ [a-z]{2,}$|\b(?:of|is|by|to|at)$")
_OPENS_EQUATION = re.compile(r"\s*\S{1,12}\s*=")
_SECOND_OPTION = re.compile(r"(?:^|\s)\(?(?:[Bb][.)]|2\))")
_LAST_OPTION = re.compile(r"(?:^|\s)(?:\(?[CD][.)]|\(?d\))|\S\s+\(?4\)\s*\S")


@dataclass(slots=True)
class Item:
    """A candidate with the evidence that stands between it and the next of its family."""

    candidate: Candidate
    region: int  # banners passed so far
    may_start: bool  # False under "Solution 4", where a new count is a list
    under_solutions: bool
    asks: bool
    works: bool
    marked: bool  # has its own options, answer or solution
    self_evident: bool  # "03. Ans: (a)"
    has_data: bool  # opens with prose that gives an amount, as even a terse question does
    unlikely: bool  # an instruction, a section's title, a number alone on its line
    previous: int | None = None  # the item of its family just before, in the same region
    is_option: bool = False
    listed: bool = False  # counts on from that one
    heads_list: bool = False  # the next one counts on from it

    @property
    def poses(self) -> bool:
        return self.asks or self.has_data

    @property
    def shows_problem(self) -> bool:
        signs = self.self_evident or self.asks or self.works or self.marked
        return signs and self.weight > _BASE

    @property
    def weight(self) -> float:
        if self.self_evident:
            return _SELF_EVIDENT
        if self.unlikely:
            return -_BASE
        weight = _BASE + _ASKS * self.asks + _WORKS * self.works + _MARKED * self.marked
        weight += _DATA * (self.has_data and not self.asks)
        usually_lists = self.candidate.family in ("n", "(n)") and not self.under_solutions
        return weight * 0.6 if usually_lists else weight


def opens_with_mark(row: Row, candidate: Candidate) -> bool:
    marks = (cues.ANSWER_MARK, cues.SOLUTION_MARK)
    return any(mark.match(row.plain, candidate.end) for mark in marks)


def weigh(
    rows: Sequence[Row],
    bare: Sequence[Candidate],
    named: Sequence[Candidate],
    banners: Mapping[int, Banner],
) -> list[Item]:
    items = list(_items(rows, bare, named, banners))
    stride = _usual_stride(bare)
    last_of_family: dict[str, int] = {}
    for index, item in enumerate(items):
        previous = last_of_family.get(item.candidate.family)
        last_of_family[item.candidate.family] = index
        if previous is not None and items[previous].region == item.region:
            item.previous = previous
            before, here = items[previous].candidate.number, item.candidate.number
            strides = here[-1] - before[-1] == stride and follows(before, here, stride)
            item.listed = strides or follows(before, here)
            items[previous].heads_list = item.listed
    for item in items:
        # "2.5 F = 300" is an equation, unless 2.4 or 2.6 stands next to it.
        row = rows[item.candidate.row]
        if len(item.candidate.number) > 1 and _OPENS_EQUATION.match(row.plain, item.candidate.end):
            item.unlikely = item.unlikely or not (item.listed or item.heads_list)
        if not item.listed and item.candidate.number[-1] != 1 and _ends_sentence_above(rows, item):
            item.unlikely = True
    _part_questions_from_steps(items)
    if not named:
        _trust_titled_problems(rows, items)
    _set_aside_numbered_options(rows, items)
    _credit_owners_of_lists(items)
    return items


def _part_questions_from_steps(items: Sequence[Item]) -> None:
    """Question 3 counts on from question 2, not from the step "2." that ends its working."""
    owners: dict[int, Item] = {}  # for each step, the question above its list
    for index, item in enumerate(items):
        if item.previous is None:
            continue
        before, owner = items[item.previous], owners.get(item.previous)
        if item.candidate.number == (1,) and before.poses and not item.asks:
            owners[index] = before
        elif owner and item.listed:
            resumes = item.poses and follows(owner.candidate.number, item.candidate.number)
            if resumes and before.works and not before.asks:
                item.listed = before.heads_list = False
            else:
                owners[index] = owner


def _usual_stride(bare: Sequence[Candidate]) -> int:
    """2 in a manual of the odd-numbered problems."""
    steps = Counter(after.number[-1] - before.number[-1] for before, after in pairwise(bare))
    stride = max(range(1, _MAX_STRIDE + 1), key=lambda step: steps[step])
    return stride if steps[stride] > 2 else 1


def _items(
    rows: Sequence[Row],
    bare: Sequence[Candidate],
    named: Sequence[Candidate],
    banners: Mapping[int, Banner],
) -> Iterator[Item]:
    breaks = [-1, *sorted(row for row, banner in banners.items() if banner.kind is not Kind.SHARED)]
    questions = [-2, *(c.row for c in named if not c.answers)]
    solutions = [-2, *(c.row for c in named if c.answers)]
    stops = sorted({*breaks, *questions, len(rows)})
    for candidate, next_of_family in zip(bare, _next_rows(bare, len(rows)), strict=True):
        at = candidate.row
        region = bisect_right(breaks, at) - 1
        opened = breaks[region]
        if questions[bisect_right(questions, at) - 1] > opened:
            continue  # inside a problem that has a word in its heading
        end = min(next_of_family, stops[bisect_right(stops, at)], at + _LOOK_AHEAD)
        own = present(
            rows[at].cut(candidate.end, min(len(rows[at].text), candidate.end + _OWN_TEXT))
        )
        body = [*own, *rows[at + 1 : end]]
        asks = any(map(cues.asks, cues.first_words(body, _STATEMENT_WORDS)))
        marked = _is_marked(body) or bisect_right(solutions, at) < bisect_right(solutions, end - 1)
        under = banners[opened].kind if region else None
        in_theory = len(questions) > 2 and at < questions[1]  # a list of formulas, most likely
        yield Item(
            candidate,
            region,
            may_start=solutions[bisect_right(solutions, at) - 1] < opened,
            under_solutions=under in ANSWERING,
            asks=asks,
            works=any(map(cues.is_calculation if in_theory else cues.has_equation, body)),
            marked=marked,
            has_data=any(map(cues.sets_scene, body[:1])),
            self_evident=opens_with_mark(rows[at], candidate),
            unlikely=not (marked and asks)
            and _is_unlikely(rows[at], candidate, body, under, asks or marked),
        )


def _trust_titled_problems(rows: Sequence[Row], items: Sequence[Item]) -> None:
    """ "2.3 Hoist" heads a problem, not a section, if most such titles have a worked question."""
    titled = [
        item
        for item in items
        if item.candidate.family == "n.n" and item.works and cues.is_title(rows[item.candidate.row])
    ]
    starts = [item.candidate.row for item in titled]
    bodies = (rows[start + 1 : stop] for start, stop in pairwise([*starts, len(rows)]))
    if sum(map(cues.is_worked_problem, bodies)) * 2 > len(titled) > 1:
        for item in titled:
            item.unlikely = False


def _is_unlikely(
    row: Row, candidate: Candidate, body: Sequence[Row], under: Kind | None, sets_task: bool
) -> bool:
    if under is Kind.ASIDE:
        paragraph = [*body[:1], *takewhile(lambda later: not later.after_blank, body[1:3])]
        return not (sets_task and any(re.search(r"\d", line.plain) for line in paragraph))
    if under is Kind.SOLUTIONS or (candidate.family in ("n.", "n)")):
        return False
    if row.cut(candidate.end) is None:
        return not sets_task and not row.emphasised and not row.words.endswith(".")
    return candidate.family == "n.n" and cues.is_title(body[0]) and not body[0].words.endswith(",")


def _ends_sentence_above(rows: Sequence[Row], item: Item) -> bool:
    """A value that wrapped to the start of a line, with little after it."""
    at = item.candidate.row
    row = rows[at]
    if not at or row.after_blank or row.emphasised or len(row.words.split()) > 3:
        return False
    return bool(_OPEN_SENTENCE.search(rows[at - 1].words[-40:])) and not item.heads_list


def _next_rows(bare: Sequence[Candidate], last: int) -> list[int]:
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
        second_option = second_option or bool(_SECOND_OPTION.search(row.plain))
        if second_option and _LAST_OPTION.search(row.plain):
            return True
    return False


def _set_aside_numbered_options(rows: Sequence[Row], items: Sequence[Item]) -> None:
    """Four short lines 1 to 4, straight under a numbered question, are its options."""
    for index in range(1, len(items) - _OPTION_COUNT + 1):
        owner, four = items[index - 1], items[index : index + _OPTION_COUNT]
        first = four[0].candidate
        if first.number != (1,) or owner.region != four[-1].region or owner.marked:
            continue
        in_turn = all(
            item.listed and item.candidate.row == first.row + n
            for n, item in enumerate(four[1:], 1)
        )
        if in_turn and all(cues.is_title(rows[item.candidate.row]) for item in four):
            owner.marked = True
            for item in four:
                item.is_option, item.marked = True, False
            for after in items[index + _OPTION_COUNT : index + _OPTION_COUNT + 1]:
                after.listed = False


def _credit_owners_of_lists(items: Sequence[Item]) -> None:
    """The options after a list of statements are those of the question that the list is in."""
    owners: dict[int, Item] = {}
    for index, item in enumerate(items):
        if item.previous is None or item.self_evident:
            continue
        before = items[item.previous]
        if item.candidate.number == (1,) and not before.marked and not item.marked:
            owners[index] = before
        elif item.listed and (owner := owners.get(item.previous)):
            if not item.marked:
                owners[index] = owner
            elif not before.asks or owner.asks:
                owner.marked, owner.asks = True, owner.asks or item.asks
                item.marked = item.asks = False
