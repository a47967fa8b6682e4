"""The two-dimensional skeleton of formulas: fraction bars, roots and tall brackets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ingest.scan.marks import (
    Mark,
    MarkIndex,
    Rect,
    bounds,
    ink_to_marks,
    is_body,
    is_flat,
    join,
)
from ingest.scan.mending import mend_bars, mend_letters
from ingest.scan.signs import cross_sign, split_radical, tall_bracket

_HUG = 0.68  # ems: the most that parts a bar from its numerator or denominator
_LONGEST_DASH = 1.15


@dataclass(frozen=True, slots=True)
class Skeleton:
    bars: list[Rect]  # of fractions and roots, and underlines
    tall: list[Mark]  # root signs and tall brackets, each with its ``sign``
    rest: list[Mark]  # what is left to read, in one dimension


def find_skeleton(marks: Sequence[Mark], em: float) -> Skeleton:
    bars: list[Rect] = []
    tall: list[Mark] = []
    rest: list[Mark] = []
    index = MarkIndex(marks)
    for mark in marks:
        if radical := split_radical(mark, em):
            sign, bar, hanging = radical
            tall.append(sign)
            bars.append(bar)
            if hanging:
                rest += ink_to_marks(hanging.mask, (0.1 * em) ** 2, hanging.left, hanging.top)
        else:
            rest += _free_bar(mark, index, em)
    rest = _pair_equals(mend_letters(mend_bars(rest, em), em), em)
    index = MarkIndex(rest)
    plain = []
    for mark in rest:
        if mark.sign:
            plain.append(mark)
        elif is_flat(mark, em):
            if mark.width > _LONGEST_DASH * em or _is_fraction_bar(mark, index, em):
                bars.append(mark)
            else:
                plain.append(replace(mark, sign="−"))
        elif (bracket := tall_bracket(mark, em)) and not _is_large_letter(mark, index, em):
            tall.append(replace(mark, sign=bracket))
        else:
            cross = cross_sign(mark, em)
            plain.append(replace(mark, sign=cross) if cross else mark)
    return Skeleton(bars, tall, _join_underbars(plain, em))


def _join_underbars(marks: Sequence[Mark], em: float) -> list[Mark]:
    """Make one mark of ≤, ± or ≃, whose lower stroke would pass for a minus sign."""
    index = MarkIndex(marks)
    joined: dict[Mark, Mark | None] = {}
    for bar in (mark for mark in marks if mark.sign == "−"):
        for sign in index.touching(bar.left, bar.top - 0.22 * em, bar.right, bar.top):
            if (
                sign not in joined
                and max(abs(sign.left - bar.left), abs(sign.right - bar.right)) < 0.08 * em
            ):
                joined |= {sign: join([sign, bar]), bar: None}
                break
    return [kept for mark in marks if (kept := joined.get(mark, mark))]


def _is_large_letter(mark: Mark, index: MarkIndex, em: float) -> bool:
    """An l, an I or a bracket in a heading: its neighbour is about as tall, and no bracket."""
    near = index.touching(mark.left - 0.5 * em, mark.top, mark.right + 0.5 * em, mark.bottom)
    return any(
        0.7 * mark.height < other.height < 1.2 * mark.height and other.width > 0.45 * other.height
        for other in near
    )


def _free_bar(mark: Mark, index: MarkIndex, em: float) -> list[Mark]:
    """Part a bar or underline from the type that touches it."""
    if mark.width < 0.55 * em or mark.height < 0.3 * em or is_flat(mark, em):
        return [mark]
    mask = mark.mask
    counts = mask.sum(axis=1)
    row = int(counts.argmax())
    reach = max(2, round(0.07 * em))
    first, last = max(0, row - reach), row + reach + 1
    if counts[row] < 0.6 * mark.width or mask[first:last].any(axis=0).mean() < 0.96:
        return [mark]
    rows = np.flatnonzero(counts[first:last] > 0.55 * counts[row]) + first
    top, bottom = int(rows[0]), int(rows[-1]) + 1
    bar = mark.part(slice(top, bottom))
    remainder = mask.copy()
    remainder[top:bottom] = False
    pieces = ink_to_marks(remainder, (0.1 * em) ** 2, mark.left, mark.top)
    letters = [piece for piece in pieces if piece.height > 0.1 * em]
    if bar is None or not any(piece.height > 0.25 * em for piece in letters):
        return [mark]
    # Serifs that run together also make a long row, but letters stand all along it.
    covered = (mask[:first].any(axis=0) | mask[last:].any(axis=0)).mean()
    touched = (
        mask[max(0, first - 2) : first].any(axis=0) | mask[last : last + 2].any(axis=0)
    ).mean()
    if mark.width > 1.5 * em and touched < 0.45 and (covered < 0.75 or mark.width > 3 * em):
        return [bar, *letters]
    if mark.height > 0.85 * em and mark.width > 0.8 * em and touched < 0.3:
        return [bar, *letters]
    at_edge = min(top, mark.height - bottom) <= reach
    if at_edge and touched < 0.6 and counts[row] > 0.9 * mark.width:
        term = term_against(bar, index, em, above=top <= reach)
        if term and -bar.overlap_y(bounds(term)) < 0.3 * em and _is_centred(term, bar, index, em):
            return [bar, *letters]
    return [mark]


def _pair_equals(marks: Sequence[Mark], em: float) -> list[Mark]:
    flats = sorted((m for m in marks if is_flat(m, em) and m.width < 1.3 * em), key=lambda m: m.top)
    index = MarkIndex(flats)
    paired: set[Mark] = set()
    signs = []
    for upper in flats:
        if upper in paired:
            continue
        for lower in index.touching(upper.left, upper.bottom, upper.right, upper.y + 0.32 * em):
            if lower not in paired and upper.overlap_x(lower) > 0.65 * max(
                upper.width, lower.width
            ):
                paired |= {upper, lower}
                signs.append(join([upper, lower], "="))
                break
    return [m for m in marks if m not in paired] + signs


def term_against(bar: Rect, index: MarkIndex, em: float, above: bool) -> list[Mark]:
    """The row of marks that lies against one side of a bar, scripts and all."""
    top, bottom = (bar.top - 2 * em, bar.top) if above else (bar.bottom, bar.bottom + 2 * em)
    near = [
        mark
        for mark in index.touching(bar.left, top, bar.right, bottom)
        if bar.left <= mark.x <= bar.right and (mark.y < bar.top if above else mark.y > bar.bottom)
    ]
    nearest = max((m for m in near if is_body(m, em)), key=bar.overlap_y, default=None)
    if nearest is None or -bar.overlap_y(nearest) > _HUG * em:
        return []
    row = [nearest]
    for _ in range(2):  # from a subscript to its letter, and on to an exponent
        extent = bounds([mark for mark in row if is_body(mark, em)])
        row = [mark for mark in near if extent.overlap_y(mark) > 0]
    extent = bounds(row)
    return row + [m for m in near if m not in row and is_high_exponent(m, extent, em)]


def is_high_exponent(mark: Mark, row: Rect, em: float) -> bool:
    """Equation editors raise an exponent clear of its letter."""
    beside = row.right - 0.1 * em < mark.x < row.right + 0.4 * em
    return beside and mark.height < 0.5 * em and abs(row.top - mark.bottom) < 0.15 * em


def _is_fraction_bar(bar: Mark, index: MarkIndex, em: float) -> bool:
    """A minus may have type above and below too, but not centred on it and ending with it."""
    if bar.width < 0.22 * em:
        return False
    for above in (True, False):
        term = term_against(bar, index, em, above)
        if not term or not _is_centred(term, bar, index, em):
            return False
    beside = index.touching(bar.left - 0.08 * em, bar.y, bar.right + 0.08 * em, bar.y + 1)
    return sum(is_body(m, em) and m.height < em for m in beside) < 2  # else a hyphen in a word


def _is_centred(term: Sequence[Mark], bar: Rect, index: MarkIndex, em: float) -> bool:
    box = bounds(term)
    astray = max(bar.left - box.left, box.right - bar.right, abs(box.x - bar.x))
    return astray <= 0.17 * em and not _runs_on(box, bar, index, em)


def _runs_on(term: Rect, bar: Rect, index: MarkIndex, em: float) -> bool:
    """Whether the term is part of a word in another line, or lies beyond another bar."""
    reach = 0.12 * em
    beside = index.touching(term.left - reach, term.y, term.right + reach, term.y + 1)
    if any(
        not bar.left <= m.x <= bar.right and m.overlap_y(bar) < -0.2 * em and is_body(m, em)
        for m in beside
    ):
        return True
    between = index.touching(bar.x, min(term.y, bar.y), bar.x + 1, max(term.y, bar.y))
    return any(m.width > bar.width + 0.2 * em and is_flat(m, em) for m in between)
