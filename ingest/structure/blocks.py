"""The document cut at its headings and banners."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from bank.source import Span
from ingest.structure import cues
from ingest.structure.banners import Banner, Kind, find_banner, is_filler, is_section_title
from ingest.structure.candidates import Candidate, find_candidates, is_continuation
from ingest.structure.rows import Row, present
from ingest.structure.sequence import choose_headings, follows

_LONE_SOLUTION = re.compile(r"solution\s*:?", re.IGNORECASE)


@dataclass(slots=True)
class Block:
    """What stands under one heading or banner, or before the first."""

    heading: Candidate | None = None
    banner: Banner | None = None
    span: Span = field(default_factory=Span)
    rows: list[Row] = field(default_factory=list)
    label: str = ""


def rows_to_blocks(rows: list[Row]) -> list[Block]:
    candidates = list(find_candidates(rows))
    banners = _find_banners(rows, candidates)
    headings = choose_headings(rows, candidates, banners)
    banners = _between_problems(rows, banners, headings)
    cuts: dict[int, list[Candidate]] = {}
    for heading in headings:
        cuts.setdefault(heading.row, []).append(heading)
    blocks = [Block()]
    for index, row in enumerate(rows):
        if index in cuts or index in banners:
            for opened, piece in _cut_row(row, banners.get(index), cuts.get(index, ())):
                if opened:
                    _drop_filler(blocks[-1])
                    blocks.append(opened)
                blocks[-1].rows += present(piece)
        elif not is_continuation(row):
            blocks[-1].rows.append(row)
    return blocks


def _find_banners(rows: Sequence[Row], candidates: Sequence[Candidate]) -> dict[int, Banner]:
    opening = {c.row: c for c in candidates if c.start == 0 and not c.doubtful}
    banners = {}
    for index, row in enumerate(rows):
        banner = find_banner(row)
        if banner and (index not in opening or banner.kind is Kind.SHARED):
            banners[index] = banner
    lone = [index for index, row in enumerate(rows) if _LONE_SOLUTION.fullmatch(row.words)]
    for index in lone:
        below = opening.get(index + 1)
        if below is None:
            continue
        heads_a_section = below.named or (
            len(lone) == 1 and sum(c.row < index for c in opening.values()) > 2
        )
        if heads_a_section and _was_set_before(below, index, opening):
            banners[index] = Banner(Kind.SOLUTIONS)
    return banners


def _was_set_before(below: Candidate, index: int, opening: Mapping[int, Candidate]) -> bool:
    """Whether numbering goes back here, as it does when a section of solutions begins."""
    above = next((opening[row] for row in range(index, -1, -1) if row in opening), None)
    return above is not None and above.number > below.number


def _between_problems(
    rows: Sequence[Row], banners: Mapping[int, Banner], headings: Sequence[Candidate]
) -> dict[int, Banner]:
    """Without the banners that are only sub-headings of one problem, such as its "Part B"."""
    kept = {}
    position = 0
    for index in range(len(rows)):
        while position < len(headings) and headings[position].row <= index:
            position += 1
        before = headings[position - 1] if position else None
        after = headings[position] if position < len(headings) else None
        banner = banners.get(index)
        if banner is None:
            if before and before.named and before.row != index and is_section_title(rows[index]):
                kept[index] = Banner(Kind.ASIDE, rows[index].words)
        elif not _is_inside_problem(rows, index, banner, before, after):
            kept[index] = banner
    return kept


def _is_inside_problem(
    rows: Sequence[Row],
    index: int,
    banner: Banner,
    before: Candidate | None,
    after: Candidate | None,
) -> bool:
    if before is None or banner.kind is Kind.SHARED:
        return False
    if after and not follows(before.number, after.number) and after.row - index < 4:
        return False
    end = after.row if after else len(rows)
    counts_on = after is None or follows(before.number, after.number)
    if banner.kind in (Kind.SOLUTIONS, Kind.KEY):
        return counts_on and end > index + 1
    return (
        counts_on
        and banner.kind is not Kind.ASIDE
        and (any(map(cues.has_equation, rows[index + 1 : min(end, index + 8)])))
    )


def _cut_row(
    row: Row, banner: Banner | None, headings: Sequence[Candidate]
) -> Iterator[tuple[Block | None, Row | None]]:
    """Each piece of the row, with the block that it opens."""
    marks = [
        (h.start, h.end, Block(h, span=row.line.cut(h.start).span, label=h.label)) for h in headings
    ]
    if banner:
        end = banner.end
        if end is None:
            end = headings[0].start if headings else len(row.text)
        marks.append((banner.start, end, Block(banner=banner, span=row.line.span)))
    marks.sort(key=lambda mark: mark[:2])
    yield None, row.cut(0, marks[0][0])
    for position, (_, end, block) in enumerate(marks):
        stop = marks[position + 1][0] if position + 1 < len(marks) else None
        yield block, row.cut(end, stop)


def _drop_filler(block: Block) -> None:
    while block.rows and (cues.is_rule(block.rows[-1]) or _is_stray_title(block)):
        block.rows.pop()


def _is_stray_title(block: Block) -> bool:
    row = block.rows[-1]
    if len(block.rows) == 1 and block.heading:
        return False
    marked = cues.ANSWER_MARK.match(row.plain) or cues.solution_mark(row)
    return is_filler(row) and not marked and not row.words.startswith(("(", "TOTAL"))
