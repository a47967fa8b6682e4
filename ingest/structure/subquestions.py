"""Exam papers in which (a), (b), (c) under one number are separate questions: labels 5a, 5b."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ingest.structure.banners import Banner, Kind
from ingest.structure.candidates import Candidate
from ingest.structure.rows import Row, join_rows, mask, present

_FAMILY = "sub-question"
_CHOICE = re.compile(
    r"(?:a?t? ?tempt|answer|solve)\s+(?:any|all|both|the following)\b(?! questions)", re.IGNORECASE
)
_OPENING = re.compile(
    r"\s*(?:(?:Q(?:ue\w*)?\.?\s*(?:No\.?\s*)?)?(?P<number>[\d¹²³⁴-⁹]{1,2})(?!\d|\.\d)[.):]?)?"
    r"[\s^]*"
    r"(?:\(?(?P<letter>[a-h])(?:(?:\)|\.(?=\s))|(?P<cell>\s?i{0,3}(?=\t|\s*$))"
    r"|(?=\s+(?:attempt|answer|solve) )))?",
    re.IGNORECASE,
)
_RUN_IN = re.compile(
    r"(?<!\S)(?:\d{1,2}\.? +)?(?:\(?[a-h]\) +)?"
    r"At ?tempt +(?i:any +\w+(?: *:)?(?: +\d+(?: marks)?\b)?)"
)
_CHOICE_REACH = 40
_RESTATED_WORDS, _RESTATED_SHARE = 8, 0.7
_LOOK_AHEAD = 3  # questions that may be passed over when their answers have lost their marks


@dataclass(frozen=True, slots=True)
class _Opening:
    number: int | None
    letter: str
    in_cell: bool  # the mark has a column of the table to itself
    choice: bool  # "Attempt any two"
    end: int


@dataclass(slots=True)
class _Question:
    number: int
    letter: str
    choice: bool
    words: list[str] = field(default_factory=list)


def with_instructions_apart(rows: Sequence[Row]) -> list[Row]:
    """ "4. a) Attempt any three" as one line, wherever a converter has joined or broken it."""
    apart: list[Row] = []
    for row in rows:
        if "tempt" not in row.plain:
            apart.append(row)
            continue
        opening = _opening(row)
        unnumbered = opening.choice and opening.number is None and opening.letter in ("", "a")
        if unnumbered and apart and re.fullmatch(r"\d{1,2}\.", apart[-1].words):
            line = join_rows([apart.pop(), row])
            row = Row(line, mask(line.text))
        cuts = sorted({0, *_cuts_at_instructions(row), len(row.text)})
        apart += present(*(row.cut(*ends) for ends in pairwise(cuts))) if cuts[2:] else [row]
    return apart


def _cuts_at_instructions(row: Row) -> Iterator[int]:
    for found in _RUN_IN.finditer(row.plain):
        is_labelled = not found[0].startswith("At")
        if is_labelled and len(row.plain[: found.start()].split()) > 1:
            yield found.start()
        if re.match(r" +\(?(?:a|i)\) +\w", row.plain[found.end() :]):
            yield found.end()


def read_exam_paper(
    rows: Sequence[Row], headings: Sequence[Candidate], banners: Mapping[int, Banner]
) -> tuple[list[Candidate], dict[int, Banner]] | None:
    """The sign of such a paper is "Attempt any two" where a question's own text would be."""
    openings = (_opening(row) for row in rows if _CHOICE.search(row.plain, 0, _CHOICE_REACH))
    if sum(opening.number is not None for opening in openings) < 2:
        return None
    walk = _Walk({heading.row: heading for heading in headings})
    for index, row in enumerate(rows):
        if index in banners:
            walk.pass_banner(index, banners[index])
        else:
            walk.read(index, row)
    return (walk.headings, walk.banners) if len(walk.headings) > 1 else None


def lettered_apart(rows: Sequence[Row], headings: list[Candidate]) -> list[Candidate]:
    """ "Q1(a)" then "Q1(b)", each under a heading of its own, with no common stem before them."""
    apart = list(headings)
    own: set[str] = set()
    for index, heading in enumerate(headings):
        same = [
            other.letter
            for other in headings[max(0, index - 2) : index + 3]
            if other.number == heading.number and other.family == heading.family
        ]
        label = heading.label + heading.letter
        if heading.letter and (label in own or (all(same) and len(set(same)) > 1)):
            own.add(label)
            mark = re.compile(r"\s*\(?[a-h]\)[.:]?").match(rows[heading.row].plain, heading.end)
            apart[index] = replace(heading, label=label, end=mark.end() if mark else heading.end)
    return apart


def _opening(row: Row) -> _Opening:
    found = _OPENING.match(row.plain)
    assert found  # every piece is optional
    number = int(unicodedata.normalize("NFKC", found["number"])) if found["number"] else None
    in_cell = found["cell"] is not None or (number is not None and "\t" in found[0])
    choice = bool(_CHOICE.search(row.plain, 0, _CHOICE_REACH))
    return _Opening(number, (found["letter"] or "").lower(), in_cell, choice, found.end())


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]{3,}", text.lower())


class _Walk:
    """Reads a paper and then its answers, keeping count of the number and letter it has reached."""

    def __init__(self, chosen: Mapping[int, Candidate]) -> None:
        self.headings: list[Candidate] = []
        self.banners: dict[int, Banner] = {}
        self._chosen = chosen
        self._pending: dict[int, Banner] = {}
        self._paper: list[_Question] = []
        self._asked: list[_Question] = []  # the paper that these rows answer
        self._answering = False
        self._inner_letter = ""  # how far a lettered list inside the question has come

    def pass_banner(self, index: int, banner: Banner) -> None:
        self._pending[index] = banner

    def read(self, index: int, row: Row) -> None:
        opening = _opening(row)
        if self._opens_paper(index, opening):
            self._start_paper()
            self._open_number(index, row, opening, 1)
        elif not self._paper:
            return
        elif (number := self._next_number(index, opening)) is not None:
            self._open_number(index, row, opening, number)
        elif restated := self._restated(row):
            self._open(index, opening.end, restated.number, restated.letter, opening.choice)
        elif self._is_next_letter(opening):
            end = len(row.plain) if opening.choice else opening.end
            self._open(index, end, self._paper[-1].number, opening.letter, opening.choice)
        elif opening.letter:
            self._inner_letter = opening.letter
        if not opening.choice and len(self._paper[-1].words) < _RESTATED_WORDS:
            self._paper[-1].words += _words(row.plain[opening.end :])

    def _opens_paper(self, index: int, opening: _Opening) -> bool:
        if opening.number != 1 or (self._paper and not self._pending):
            return False
        return (
            opening.choice
            or opening.letter == "a"
            or (index in self._chosen and self._chosen[index].named)
        )

    def _start_paper(self) -> None:
        answering = any(banner.kind is Kind.SOLUTIONS for banner in self._pending.values())
        self._asked = self._paper if answering and not self._answering else []
        self._paper, self._answering = [], answering
        self.banners |= self._pending

    def _next_number(self, index: int, opening: _Opening) -> int | None:
        here = self._paper[-1]
        if opening.number is not None and 0 < opening.number - here.number <= _LOOK_AHEAD:
            heading = self._chosen.get(index)
            sure = heading is not None and (heading.named or not self._answering)
            marked = opening.choice or opening.letter == "a"
            return (
                opening.number if marked or (sure and opening.number == here.number + 1) else None
            )
        if opening.choice and opening.number is None and opening.letter in ("", "a"):
            upcoming = next((q for q in self._upcoming() if q.choice), None)
            if here.words and (upcoming is None or upcoming.number > here.number):
                return here.number + 1
        return None

    def _upcoming(self) -> list[_Question]:
        here = self._paper[-1]
        later = (q for q in self._asked if (q.number, q.letter) > (here.number, here.letter))
        return [question for question, _ in zip(later, range(_LOOK_AHEAD), strict=False)]

    def _restated(self, row: Row) -> _Question | None:
        words = set(_words(row.plain[:120]))
        for question in self._upcoming():
            wanted = question.words[:_RESTATED_WORDS]
            if len(wanted) > 3 and sum(w in words for w in wanted) >= _RESTATED_SHARE * len(wanted):
                return question
        return None

    def _is_next_letter(self, opening: _Opening) -> bool:
        here = self._paper[-1]
        if not opening.letter or not here.letter or opening.number not in (None, here.number):
            return False
        if opening.letter == here.letter == "a" and not here.words:
            return True  # the letter that "Attempt any two" promised
        step = ord(opening.letter) - ord(here.letter)
        if opening.in_cell or opening.choice:
            return 0 < step <= _LOOK_AHEAD
        inner = bool(self._inner_letter) and ord(opening.letter) - ord(self._inner_letter) == 1
        return step == 1 and not (inner and self._answering)

    def _open_number(self, index: int, row: Row, opening: _Opening, number: int) -> None:
        has_stem = not opening.choice and not opening.letter and len(_words(row.plain)) > 3
        end = len(row.plain) if opening.choice else opening.end
        self._open(index, end, number, "" if has_stem else opening.letter or "a", opening.choice)

    def _open(self, index: int, end: int, number: int, letter: str, choice: bool) -> None:
        label = f"{number}{letter}"
        self.headings.append(Candidate(index, 0, end, _FAMILY, (number,), label, letter=letter))
        if not self._paper or (self._paper[-1].number, self._paper[-1].letter) != (number, letter):
            self._paper.append(_Question(number, letter, choice))
        self._inner_letter = ""
        self._pending = {}
