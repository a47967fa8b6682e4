"""The document cut at its headings and banners."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from bank.source import Span
from ingest.structure import cues
from ingest.structure.banners import Banner, Kind, find_banner, is_filler
from ingest.structure.breaks import between_problems, true_keys, without_sub_headings
from ingest.structure.candidates import (
    KEY,
    Candidate,
    find_candidates,
    is_continuation,
)
from ingest.structure.implied import implied_banners
from ingest.structure.keys import KeyTable, find_key_tables
from ingest.structure.margin import with_margin_keys_moved
from ingest.structure.recovery import with_lost_headings
from ingest.structure.renumbered import with_lists_counted
from ingest.structure.restyled import with_restyled_headings
from ingest.structure.rows import Row, present
from ingest.structure.sequence import choose_headings, with_initials_resolved
from ingest.structure.subquestions import lettered_apart, read_exam_paper, with_instructions_apart
from ingest.structure.tabular import with_tables_unfolded
from ingest.structure.unnumbered import with_unnumbered

_LONE_SOLUTION = re.compile(r"solution\s*:?", re.IGNORECASE)


@dataclass(slots=True)
class Block:
    """What stands under one heading or banner, or before the first."""

    heading: Candidate | None = None
    banner: Banner | None = None
    span: Span = field(default_factory=Span)
    rows: list[Row] = field(default_factory=list)
    label: str = ""


def rows_to_blocks(rows: list[Row], is_key: bool = False) -> list[Block]:
    """``is_key``: the rows are those of an answer key in a file of its own."""
    rows = [row for row in with_tables_unfolded(rows) if not is_continuation(row)]
    rows = with_instructions_apart(with_lists_counted(with_margin_keys_moved(rows)))
    banners = {index: banner for index, row in enumerate(rows) if (banner := find_banner(row))}
    candidates = with_initials_resolved(rows, list(find_candidates(rows)))
    banners = without_sub_headings(banners, candidates)
    tables = {
        table.first: table
        for table in true_keys(find_key_tables(rows, banners, is_key), candidates)
    }
    in_tables = {index for table in tables.values() for index in range(table.first, table.stop)}
    candidates = [c for c in candidates if c.row not in in_tables]
    banners = _besides_headings(rows, banners, candidates)
    banners |= {first: Banner(Kind.KEY) for first in tables}
    banners |= implied_banners(rows, candidates)
    candidates = [c for c in candidates if not (c.named and _is_title(c, banners))]
    headings, banners = _headings(rows, candidates, banners, is_key)
    cuts: dict[int, list[Candidate]] = {}
    for heading in headings:
        cuts.setdefault(heading.row, []).append(heading)
    blocks = [Block(banner=Banner(Kind.KEY) if is_key else None)]
    for index, row in enumerate(rows):
        if index in tables:
            _drop_filler(blocks[-1])
            blocks += _key_blocks(tables[index])
        elif index in in_tables or (index in banners and banners[index].kind is Kind.RUNNING_HEAD):
            continue
        elif index in cuts or index in banners:
            _add_pieces(blocks, _cut_row(row, banners.get(index), cuts.get(index, ())))
        else:
            _open_block(blocks).rows.append(row)
    return blocks


def _is_title(candidate: Candidate, banners: Mapping[int, Banner]) -> bool:
    banner = banners.get(candidate.row)
    return banner is not None and banner.kind is Kind.CHAPTER and banner.end is None


def _headings(
    rows: list[Row], candidates: Sequence[Candidate], banners: dict[int, Banner], is_key: bool
) -> tuple[list[Candidate], dict[int, Banner]]:
    headings = choose_headings(rows, candidates, banners)
    if not is_key:
        headings = with_unnumbered(rows, headings, banners)
        titles = {heading.row for heading in headings if heading.named and not heading.start}
        banners = {
            index: banner
            for index, banner in banners.items()
            if index not in titles or banner.kind is not Kind.CHAPTER or banner.end is not None
        }
    if paper := read_exam_paper(rows, headings, banners):
        return paper
    headings = with_restyled_headings(rows, headings, candidates)
    headings = lettered_apart(rows, with_lost_headings(rows, headings))
    return headings, between_problems(rows, banners, headings)


def _add_pieces(blocks: list[Block], pieces: Iterable[tuple[Block | None, Row | None]]) -> None:
    for opened, piece in pieces:
        if opened:
            _drop_filler(blocks[-1])
            blocks.append(opened)
        _open_block(blocks).rows += present(piece)


def _open_block(blocks: Sequence[Block]) -> Block:
    """A chapter's title that was read from the next column does not end this column's problem."""
    banner = blocks[-1].banner
    beside = banner is not None and banner.kind is Kind.CHAPTER and banner.end is not None
    return blocks[-2] if beside and blocks[-2].heading else blocks[-1]


def _key_blocks(table: KeyTable) -> Iterator[Block]:
    yield Block(banner=Banner(Kind.KEY))
    for entry in table.entries:
        heading = Candidate(table.first, 0, 0, KEY, entry.number, entry.label)
        yield Block(heading, None, entry.value.line.span, [entry.value], entry.label)
    yield Block()


def _besides_headings(
    rows: Sequence[Row], found: Mapping[int, Banner], candidates: Sequence[Candidate]
) -> dict[int, Banner]:
    """The banners that are not headings, and a lone "Solution" that opens a section of them."""
    opening = {c.row: c for c in candidates if c.start == 0 and not c.doubtful}
    banners = {
        index: banner
        for index, banner in found.items()
        if index not in opening or banner.kind is Kind.SHARED
    }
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


def _cut_row(
    row: Row, banner: Banner | None, headings: Sequence[Candidate]
) -> Iterator[tuple[Block | None, Row | None]]:
    """Each piece of the row, with the block that it opens."""
    marks = [
        (
            h.start,
            h.end,
            Block(h, span=(row.line.cut(h.start) if h.start else row.line).span, label=h.label),
        )
        for h in headings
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
    while block.rows and _is_stray_title(block):
        block.rows.pop()


def _is_stray_title(block: Block) -> bool:
    row = block.rows[-1]
    if len(block.rows) == 1 and block.heading:
        return False
    marked = cues.ANSWER_MARK.match(row.plain) or cues.solution_mark(row)
    return is_filler(row) and not marked and not row.words.startswith(("(", "TOTAL"))
