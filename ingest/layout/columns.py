"""Reading order: cut a page into stretches that are each read from top to bottom."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from bank.source import Box
from ingest.layout.atoms import bounds, gap_down
from ingest.layout.blocks import Piece
from ingest.layout.flows import NARROWEST_COLUMN, are_columns
from ingest.layout.phrases import Phrase

# In font sizes.
_NARROWEST_GUTTER = 0.7
_HEAD_GAP = 1.1


def pieces_to_columns(
    pieces: Sequence[Piece], rules: Sequence[Box], size: float
) -> list[list[Piece]]:
    if not pieces:
        return []
    best: list[list[Piece]] = [list(pieces)]
    most = 0
    for gutter in _gutters(pieces, size):
        stretches, parted = _cut_at(gutter, pieces, rules, size)
        # A column has a margin: of two gutters, trust the one that more lines start against.
        merit = parted and parted + 3 * sum(0 < piece.x0 - gutter < size for piece in pieces)
        if merit > most:
            best, most = stretches, merit
    if not most:
        return best
    return [column for part in best for column in pieces_to_columns(part, rules, size)]


def _gutters(pieces: Sequence[Piece], size: float) -> list[float]:
    """The few places, away from the margins, that part most text and cut through least."""
    box = bounds(pieces)
    first, last = box.x0 + box.width / 4, box.x1 - min(box.width / 4, NARROWEST_COLUMN * size / 2)
    half = _NARROWEST_GUTTER * size / 2
    places = {round(p.x0 - half - 1) for p in pieces if first < p.x0 < last}
    scored = []
    for x in places:
        left = sum(piece.x1 <= x - half for piece in pieces)
        right = sum(piece.x0 >= x + half for piece in pieces)
        if left >= 2 and right:
            starts = sum(0 < piece.x0 - x < size for piece in pieces)
            scored.append((len(pieces) - left - right - starts, -x))
    chosen: list[float] = []
    for _, x in sorted(scored):
        if all(abs(-x - other) > 3 * size for other in chosen):
            chosen.append(-x)
    return chosen[:4]


def _cut_at(
    x: float, pieces: Sequence[Piece], rules: Sequence[Box], size: float
) -> tuple[list[list[Piece]], int]:
    """The stretches this gutter gives, and how many pieces lie in true columns."""
    stretches: list[list[Piece]] = [[]]
    parted = 0
    across = [rule.top for rule in rules if rule.x0 < x - 4 * size and x + 4 * size < rule.x1]
    for band, is_open in _bands(x, pieces, across, size):
        head, body, foot = _trim(band, bounds(pieces), x, size) if is_open else (band, [], [])
        left = [piece for piece in body if piece.x0 < x]
        right = [piece for piece in body if piece.x0 >= x]
        if left and right and are_columns(left, right, rules, size):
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
    band: list[Piece], page: Box, x: float, size: float
) -> tuple[list[Piece], list[Piece], list[Piece]]:
    """Part a title, a running head or a foot from the columns whose gutter it happens to miss."""
    strips = _strips(band)
    head: list[Piece] = []
    foot: list[Piece] = []
    if len(strips) > 1 and _is_head(strips[0], strips[1], page, x, size):
        head = strips.pop(0)
    if len(strips) > 1 and _is_foot(strips[-1], strips[-2], page, x, size):
        foot = strips.pop()
    return head, [piece for strip in strips for piece in strip], foot


def _is_plain_line(strip: Sequence[Piece], size: float) -> bool:
    return bounds(strip).height < 2 * size and all(
        isinstance(piece, Phrase) and "=" not in piece.text for piece in strip
    )


def _is_centred(box: Box, page: Box, size: float) -> bool:
    return abs(box.x0 + box.x1 - page.x0 - page.x1) < 3 * size


def _is_head(strip: list[Piece], below: list[Piece], page: Box, x: float, size: float) -> bool:
    if not _is_plain_line(strip, size):
        return False
    box = bounds(strip)
    if len(strip) == 1 and _is_centred(box, page, size):
        return True
    if box.top > page.top or gap_down(box, bounds(below)) < _HEAD_GAP * size:
        return False
    # Two columns may both open with a short line; a head is set out to the right margin.
    right = [piece for piece in strip if piece.x0 >= x]
    return not right or (bounds(right).x1 > page.x1 - size and bounds(right).x0 > x + 3 * size)


def _is_foot(strip: list[Piece], above: list[Piece], page: Box, x: float, size: float) -> bool:
    box = bounds(strip)
    gap = gap_down(box, bounds(above)) / size
    if box.bottom < page.bottom or gap < _HEAD_GAP or not _is_plain_line(strip, size):
        return False
    # What lies to the right comes last anyway.
    return gap > 2 * _HEAD_GAP or box.x1 > x or _is_centred(box, page, size) or _is_number(strip)


def _is_number(strip: Sequence[Piece]) -> bool:
    return all(isinstance(piece, Phrase) and piece.text.isdigit() for piece in strip)
