"""Put together what a light scan has broken: thin bars, and the hairlines of small letters."""

from __future__ import annotations

from collections.abc import Sequence

import cv2
import numpy as np

from ingest.scan.marks import Mark, MarkIndex, is_body, is_dot, is_flat, join

_WIDEST_BREAK_IN_BAR = 0.09  # ems
_WIDEST_BREAK_IN_LETTER = 0.05


def mend_bars(marks: Sequence[Mark], em: float) -> list[Mark]:
    """Join the pieces of each level stroke."""
    thin = [m for m in marks if m.height <= 0.12 * em or is_flat(m, em)]
    strokes: list[list[Mark]] = []
    growing: list[list[Mark]] = []
    for piece in sorted(thin, key=lambda m: m.left):
        growing = [s for s in growing if piece.left - s[-1].right <= _WIDEST_BREAK_IN_BAR * em]
        stroke = next((s for s in growing if _continues(s, piece, em)), None)
        if stroke is None:
            stroke = []
            strokes.append(stroke)
            growing.append(stroke)
        stroke.append(piece)
    used = set(thin)
    return [m for m in marks if m not in used] + [join(stroke) for stroke in strokes]


def _continues(stroke: Sequence[Mark], piece: Mark, em: float) -> bool:
    last = stroke[-1]
    if piece.left < last.right - 1 or abs(piece.y - last.y) > 0.04 * em:
        return False
    if min(piece.width, last.width) > 0.4 * em and piece.left - last.right > 0.05 * em:
        return False  # a minus sign before a fraction
    return len(stroke) > 1 or is_flat(piece, em) or is_flat(last, em)


def mend_letters(marks: Sequence[Mark], em: float) -> list[Mark]:
    """Join each crumb to the mark that it all but touches. A round dot may be a point: it stays."""
    index = MarkIndex(marks)
    reach = max(2, round(_WIDEST_BREAK_IN_LETTER * em))
    groups = {mark: [mark] for mark in marks}
    for crumb in marks:
        if is_body(crumb, em) or crumb.width > 0.4 * em:
            continue
        box = (crumb.left - reach, crumb.top - reach, crumb.right + reach, crumb.bottom + reach)
        for other in index.touching(box[0] - 1, box[1] - 1, box[2] + 1, box[3] + 1):
            if groups[other] is groups[crumb] or (is_flat(other, em) and other.width > 0.3 * em):
                continue
            if is_body(other, em) and (is_dot(crumb, em) or is_flat(crumb, em) or other.width > em):
                continue
            if _is_point(crumb, em) or _is_point(other, em):
                continue
            if _nearly_touch(crumb, other, reach):
                merged = groups[crumb] + groups[other]
                groups |= dict.fromkeys(merged, merged)
                break
    return [join(group) for mark, group in groups.items() if group[0] is mark]


def _is_point(mark: Mark, em: float) -> bool:
    round_ = abs(mark.width - mark.height) <= 1 and mark.area > 0.65 * mark.width * mark.height
    return round_ and is_dot(mark, em) and mark.width >= 0.085 * em


def _nearly_touch(a: Mark, b: Mark, reach: int) -> bool:
    both = join([a, b])
    thickened = cv2.dilate(both.mask.astype(np.uint8), np.ones((reach + 1, reach + 1), np.uint8))
    return bool(cv2.connectedComponents(thickened)[0] == 2)
