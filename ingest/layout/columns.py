"""Reading order: cut a page into stretches that are each read from top to bottom."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from bank.source import Box
from ingest.layout.atoms import bounds, gap_down
from ingest.layout.blocks import TableRow
from ingest.layout.phrases import Phrase, phrases_to_rows

Piece = Phrase | TableRow

# In font sizes.
_NARROWEST_GUTTER = 0.7
_NARROWEST_COLUMN = 9
_HEAD_GAP = 1.1

_WORD = re.compile(r"[^\W\d_]{2,}")
_OPTION = re.compile(r"\(?[A-Ea-e][.)]")
_FIRST_OPTION = re.compile(r"\(?[Aa][.)]")
_NUMBERED = re.compile(r"(?:[^\W\d_]{1,10}\.? ?)?\d+(?:[.-]\d+)?[.):]? [^\W\d_]{2}")


def pieces_to_columns(
    pieces: Sequence[Piece], rules: Sequence[Box], size: float
) -> list[list[Piece]]:
    if not pieces:
        return []
    best: list[list[Piece]] = [list(pieces)]
    most = 0
    for gutter in _gutters(pieces, size):
        stretches, parted = _cut_at(gutter, pieces, rules, size)
        if parted > most:
            best, most = stretches, parted
    if not most:
        return best
    return [column for part in best for column in pieces_to_columns(part, rules, size)]


def _gutters(pieces: Sequence[Piece], size: float) -> list[float]:
    """The few places, away from the margins, that part most text and cut through least."""
    box = bounds(pieces)
    margin = max(_NARROWEST_COLUMN * size, box.width / 4)
    half = _NARROWEST_GUTTER * size / 2
    places = {round(p.x0 - half - 1) for p in pieces if box.x0 + margin < p.x0 < box.x1 - margin}
    scored = []
    for x in places:
        left = sum(piece.x1 <= x - half for piece in pieces)
        right = sum(piece.x0 >= x + half for piece in pieces)
        if min(left, right) >= 2:
            scored.append((len(pieces) - left - right, -x))
    chosen: list[float] = []
    for _, x in sorted(scored):
        if all(abs(-x - other) > 3 * size for other in chosen):
            chosen.append(-x)
    return chosen[:3]


def _cut_at(
    x: float, pieces: Sequence[Piece], rules: Sequence[Box], size: float
) -> tuple[list[list[Piece]], int]:
    """The stretches this gutter gives, and how many pieces lie in true columns."""
    stretches: list[list[Piece]] = [[]]
    parted = 0
    across = [rule.top for rule in rules if rule.x0 < x - 4 * size and x + 4 * size < rule.x1]
    for band, is_open in _bands(x, pieces, across, size):
        head, body, foot = _trim(band, pieces, x, size) if is_open else (band, [], [])
        left = [piece for piece in body if piece.x0 < x]
        right = [piece for piece in body if piece.x0 >= x]
        if left and right and _are_columns(left, right, rules, size):
            stretches[-1] += head
            stretches += [left, right, foot]
            parted += len(body)
        else:
            stretches[-1] += band
    return [stretch for stretch in stretches if stretch], parted


def _strips(pieces: Sequence[Piece]) -> list[list[Piece]]:
    """Groups of pieces with clear space across the whole page between them."""
    strips: list[list[Piece]] = []
    bottom = float("-inf")
    for piece in sorted(pieces, key=lambda piece: piece.top):
        if piece.top >= bottom:
            strips.append([])
        strips[-1].append(piece)
        bottom = max(bottom, piece.bottom - 0.1 * (piece.bottom - piece.top))
    return strips


def _bands(
    x: float, pieces: Sequence[Piece], across: Sequence[float], size: float
) -> Iterator[tuple[list[Piece], bool]]:
    """Bands of the page from the top, each with whether the gutter stays open through it."""
    half = _NARROWEST_GUTTER * size / 2
    box = bounds(pieces)

    def crosses(piece: Piece) -> bool:
        # An equation too long for the left column pokes into the gutter without spanning it.
        overflows = (
            isinstance(piece, Phrase)
            and piece.x1 < x + (box.x1 - x) / 4
            and piece.x0 < (box.x0 + x) / 2
            and "=" in piece.text
        )
        return piece.x0 < x + half and piece.x1 > x - half and not overflows

    band: list[Piece] = []
    is_open = True
    for strip in _strips(pieces):
        clear = not any(crosses(piece) for piece in strip)
        if band and (clear != is_open or any(band[-1].top < y < strip[0].top for y in across)):
            yield band, is_open
            band = []
        band += strip
        is_open = clear
    yield band, is_open


def _trim(
    band: list[Piece], page: Sequence[Piece], x: float, size: float
) -> tuple[list[Piece], list[Piece], list[Piece]]:
    """Part a running head and foot, which have clear space all across, from the columns."""
    strips = _strips(band)
    box = bounds(page)

    def stands_apart(strip: list[Piece], neighbour: list[Piece]) -> bool:
        own = bounds(strip)
        at_edge = own.top <= box.top or own.bottom >= box.bottom
        return (
            at_edge
            and own.height < 1.5 * size
            and gap_down(own, bounds(neighbour)) > _HEAD_GAP * size
            and not any(isinstance(p, TableRow) or "=" in p.text for p in strip)
        )

    def is_head(strip: list[Piece]) -> bool:
        # Two columns may both open with a short line; a head is set out to the right margin.
        right = [piece for piece in strip if piece.x0 >= x]
        return not right or (bounds(right).x1 > box.x1 - size and bounds(right).x0 > x + 3 * size)

    head: list[Piece] = []
    foot: list[Piece] = []
    if len(strips) > 1 and stands_apart(strips[0], strips[1]) and is_head(strips[0]):
        head = strips.pop(0)
    if len(strips) > 1 and stands_apart(strips[-1], strips[-2]):
        last = strips[-1]
        if any(piece.x0 >= x for piece in last) or _is_number(last):
            foot = strips.pop()
    return head, [piece for strip in strips for piece in strip], foot


def _is_number(strip: Sequence[Piece]) -> bool:
    return all(isinstance(piece, Phrase) and piece.text.isdigit() for piece in strip)


def _rows(pieces: Sequence[Piece]) -> list[Phrase]:
    phrases = [piece for piece in pieces if isinstance(piece, Phrase)]
    return phrases_to_rows(phrases)


def _are_columns(
    left: Sequence[Piece], right: Sequence[Piece], rules: Sequence[Box], size: float
) -> bool:
    """Columns are two flows of text. Options, labels and paired equations share their rows."""
    boxes = bounds(left), bounds(right)
    if gap_down(*boxes) > 0:
        return False
    if any(
        boxes[0].x1 - size < post.x0 < boxes[1].x0
        and post.height > max(8 * size, boxes[1].height / 2)
        for post in rules
    ):
        return True
    if min(box.width for box in boxes) < _NARROWEST_COLUMN * size:
        return False
    if all(any(isinstance(piece, TableRow) for piece in side) for side in (left, right)):
        return True
    sides = _rows(left), _rows(right)
    if min(len(rows) for rows in sides) < 2 or max(len(rows) for rows in sides) < 4:
        return False
    texts = [[row.text for row in rows] for rows in sides]
    if all(any(_FIRST_OPTION.match(text) for text in side) for side in texts):
        return True
    full = [_full_lines(rows, box) for rows, box in zip(sides, boxes, strict=True)]
    balanced = min(box.width for box in boxes) > 0.6 * max(box.width for box in boxes)
    if balanced and min(full) >= 2 and sum(full) >= 6:
        return True
    if all(sum(bool(_NUMBERED.match(text)) for text in side) >= 2 for side in texts):
        return sum(full) >= 2
    lopsided = min(box.width for box in boxes) < 0.4 * max(box.width for box in boxes)
    return not lopsided and _keep_own_lines(sides[0], sides[1], size)


def _full_lines(rows: Sequence[Phrase], box: Box) -> int:
    """Lines of prose that run the width of their column."""
    return sum(
        row.x1 - row.x0 > 0.8 * box.width
        and len(_WORD.findall(row.text)) >= 4
        and not _OPTION.match(row.text)
        for row in rows
    )


def _keep_own_lines(left: Sequence[Phrase], right: Sequence[Phrase], size: float) -> bool:
    """Whether the two sides stand beside each other, yet on baselines of their own."""
    beside = [row for row in right if any(gap_down(row, other) < 0 for other in left)]
    shared = sum(
        any(abs(row.baseline - other.baseline) < 0.17 * size for other in left) for row in beside
    )
    own = len(beside) - shared
    starts_level = abs(left[0].top - right[0].top) < 3 * size
    if own >= 3 and own >= shared * 0.6:
        return True
    # Labels stand level with their equations; a column of its own has many lines that are not.
    alone = min(len(left), len(right)) - shared
    return starts_level and own >= 1 and alone >= max(2, 1.5 * shared)
