"""Headings that OCR damaged past recognition, found again by the gap that they leave.

Two solutions run together would be checked as one, against the wrong key, so this matters more
than the lost problem itself.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from ingest.structure import cues
from ingest.structure.candidates import Candidate, follows
from ingest.structure.options import end_of_options
from ingest.structure.published import states_verdict
from ingest.structure.rows import Row

_MAX_LOST = 3
_MIN_LIKENESS = 0.72
_MAX_ROWS = 400
_CONFUSED = str.maketrans("OoDlI|!SsBZz,", "000111155822.")

_Place = tuple[int, int, int]  # row, start and end


def with_lost_headings(rows: Sequence[Row], headings: Sequence[Candidate]) -> list[Candidate]:
    mended = _misread_numbers_mended(rows, headings)
    printed = {(heading.family, heading.number) for heading in mended}
    numbers = {heading.number for heading in mended}
    found = []
    for before, after in zip(mended, [*mended[1:], None], strict=False):
        found.append(before)
        stop = after.row if after else len(rows)
        if stop - before.row > _MAX_ROWS or not before.label[-1].isdigit():
            continue
        if after and before.family == after.family:
            if follows(before.number, after.number, _MAX_LOST + 1):
                found += _lost_between(rows, before, after)
        elif _is_scanned(rows[before.row]):
            # The last of its family leaves no gap, but the other family has its number.
            wanted = _next(before)
            if wanted.number in numbers and (wanted.family, wanted.number) not in printed:
                found += _lost_between(rows, before, replace(_next(wanted), row=stop))
    return found


def _is_scanned(row: Row) -> bool:
    return row.line.confidence is not None and row.line.span.page is not None


def _misread_numbers_mended(rows: Sequence[Row], headings: Sequence[Candidate]) -> list[Candidate]:
    """On a scan, the one heading between 5.17 and 5.19 is 5.18 whatever was read."""
    mended = list(headings)
    for index in range(1, len(headings)):
        before, here = mended[index - 1], headings[index]
        in_turn = follows(before.number, here.number)
        if in_turn or before.family != here.family or not before.label[-1].isdigit():
            continue
        expected = _next(before)
        after = headings[index + 1] if index + 1 < len(headings) else None
        enclosed = after is not None and after.number == _next(expected).number
        point_lost = here.label == re.sub(r"\D", "", expected.label)
        if point_lost or (enclosed and _is_scanned(rows[here.row])):
            mended[index] = replace(here, number=expected.number, label=expected.label)
    return mended


def _next(heading: Candidate) -> Candidate:
    last = heading.number[-1] + 1
    label = re.sub(r"\d+$", lambda old: str(last).zfill(len(old[0])), heading.label)
    return replace(heading, number=(*heading.number[:-1], last), label=label, letter="")


def _lost_between(rows: Sequence[Row], before: Candidate, after: Candidate) -> list[Candidate]:
    lost: list[Candidate] = []
    if before.number[:-1] != after.number[:-1] or follows(before.number, after.number):
        return lost
    printed = rows[before.row].plain[before.start : before.end].strip()
    word = re.match(r"[^\d]*", printed)
    for _ in range(after.number[-1] - before.number[-1] - 1):
        wanted = _next(lost[-1] if lost else before)
        spelling = (word[0] if word else "") + wanted.label
        place = _run_into_line(rows, spelling, wanted.row + 1, after.row)
        if place is None and not before.named and rows[before.row].line.confidence is None:
            place = _opening_line(rows, wanted.label, wanted.row + 1, after.row)
        if place is None and before.named:
            place = _look_alike(rows, spelling, wanted.row + 1, after.row)
        if place is None and follows(wanted.number, after.number):
            place = _second_opening(rows, wanted, after.row)
            if place is None and before.answers and _is_scanned(rows[before.row]):
                place = _second_start_of_working(rows, wanted.row + 1, after.row)
        if place is None:
            break
        lost.append(replace(wanted, row=place[0], start=place[1], end=place[2]))
    return lost


def _run_into_line(rows: Sequence[Row], spelling: str, first: int, stop: int) -> _Place | None:
    """The heading as it should be spelled, but after the last words of the problem before."""
    close = r"[.):]" if spelling[0].isdigit() else r"[.):]?"
    spelt = re.escape(spelling)
    pattern = rf"(?<=\s)(?<![=+×-]\s)(?<![a-z]\s){spelt}{close}(?=\s+[A-Z])"
    if spelling[:3].isalpha() and spelling[:3].isupper():  # glued to a title in capitals
        pattern += rf"|(?<=[A-Z]){spelt}\s*$"
    found = ((index, re.search(pattern, rows[index].plain)) for index in range(first, stop))
    return next(((index, *match.span()) for index, match in found if match), None)


def _opening_line(rows: Sequence[Row], label: str, first: int, stop: int) -> _Place | None:
    """The one line that opens with the number, though not as its neighbours do."""
    pattern = re.compile(rf"\s*{re.escape(label)}[.):]?(?=\s+(?:[A-Z][a-z]{{2}}|\S{{1,12}}\s*=))")
    found = [
        (i, 0, match.end()) for i in range(first, stop) if (match := pattern.match(rows[i].plain))
    ]
    return found[0] if len(found) == 1 else None


def _look_alike(rows: Sequence[Row], spelling: str, first: int, stop: int) -> _Place | None:
    """The row that opens most like the missing heading, and where that opening ends."""
    wanted = _folded(spelling)
    best, place = _MIN_LIKENESS, None
    for index in range(first, stop):
        for word in list(re.finditer(r"\S+", rows[index].plain[:40]))[:3]:
            opening = _folded(rows[index].plain[: word.end()])
            likeness = SequenceMatcher(None, wanted, opening).ratio()
            if likeness > best and "=" not in opening:
                best, place = likeness, (index, 0, word.end())
    return place


def _folded(text: str) -> str:
    return "".join(text.translate(_CONFUSED).upper().split())


def _second_start_of_working(rows: Sequence[Row], first: int, stop: int) -> _Place | None:
    """The one unreadable line of a solution that should be two, or else its second "Given"."""
    illegible = [index for index in range(first, stop) if rows[index].words == "[illegible]"]
    working = next(
        (index for index in range(first, stop) if cues.is_calculation(rows[index])), stop
    )
    given = [index for index in range(working + 1, stop) if cues.opens_with_given(rows[index])]
    starts = illegible if len(illegible) == 1 else given
    return (starts[0], 0, 0) if len(starts) == 1 else None


def _second_opening(rows: Sequence[Row], heading: Candidate, stop: int) -> _Place | None:
    """Where a second solution gives its key, or a second question follows the first's options."""
    first = heading.row
    own = rows[first:stop]
    if not own:
        return None
    keys = [
        i for i, row in enumerate(own) if states_verdict(row) or cues.ANSWER_MARK.match(row.plain)
    ]
    opening = own[0].cut(heading.end) or (own[1] if len(own) > 1 else own[0])
    if states_verdict(opening) or cues.ANSWER_MARK.match(opening.plain):
        later = [i for i in keys if i > 1]
        return (first + later[0], 0, 0) if len(later) == 1 else None
    if len(keys) == 2 and keys[0] + 1 < keys[1] == len(own) - 1:
        return first + keys[0] + 1, 0, 0  # each question ends in its key
    end = end_of_options(own)
    if end is not None and not keys and end_of_options(own[end:]) is not None:
        return first + end, 0, 0
    return None
