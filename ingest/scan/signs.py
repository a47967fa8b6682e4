"""Signs known by their shape alone. A line recogniser misreads these when they stand apart."""

from __future__ import annotations

import cv2
import numpy as np

from ingest.scan.clean import Pixels
from ingest.scan.marks import Mark, Rect

_GRID = np.linspace(-1, 1, 15)
_ROWS, _COLUMNS = np.meshgrid(_GRID, _GRID, indexing="ij")
_ON_PLUS = np.minimum(abs(_ROWS), abs(_COLUMNS))  # distance from the strokes of a plus
_ON_CROSS = abs(abs(_ROWS) - abs(_COLUMNS))


def cross_sign(mark: Mark, em: float) -> str:
    """A plus, a multiplication sign, or nothing. A sans-serif x may pass for the second."""
    if not 0.25 * em < mark.height < 0.85 * em or not 0.85 < mark.width / mark.height < 1.18:
        return ""
    if mark.area > 0.45 * mark.width * mark.height or not mark.mask[mark.height // 2].any():
        return ""
    ink = cv2.resize(mark.mask.astype(np.float32), _ROWS.shape, interpolation=cv2.INTER_AREA)
    if ink[_ON_PLUS > 0.35].mean() < 0.02 and ink[6:9].max(axis=0).mean() > 0.7:
        return "+" if ink[:, 6:9].max(axis=1).mean() > 0.7 else ""
    if ink[_ON_CROSS > 0.5].mean() < 0.02 and ink[_ON_CROSS < 0.01].mean() > 0.7:
        return "×" if abs(ink - ink.T).mean() < 0.09 else ""
    return ""


def is_comma(mark: Mark) -> bool:
    """A solid head that tapers to a tail, however large: a typewriter's is as tall as a script."""
    rows = mark.mask.sum(axis=1)
    first, last = _edges(mark.mask)
    half = mark.height // 2
    solid = rows.all() and rows.sum() > 0.85 * (last - first).sum()
    slim = mark.width < 0.62 * mark.height
    return bool(solid and slim and half and rows[:half].sum() > 1.2 * rows[-half:].sum())


def slant(mark: Mark) -> float:
    """How far a lone stem leans to the right, over its height; serifs aside."""
    first, last = _edges(mark.mask)
    upper, lower = round(0.3 * mark.height), round(0.75 * mark.height)
    middles = (first + last) / 2
    return float(middles[upper - 1 : upper + 2].mean() - middles[lower - 2 : lower + 1].mean()) / (
        lower - upper - 1
    )


def is_pi(mark: Mark) -> bool:
    """Two legs under a flat bar that overhangs them, as the arch of an n does not."""
    _, last = _edges(mark.mask)
    bar, legs = max(2, round(0.22 * mark.height)), mark.mask[mark.height // 2]
    if np.count_nonzero(np.diff(legs, prepend=False, append=False)) != 4:
        return False
    waist = last[round(0.4 * mark.height) : round(0.6 * mark.height) + 1].max()
    spans = mark.mask[:bar].sum(axis=1).max() > 0.75 * mark.width
    return bool(spans and last[:bar].max() - waist > 0.13 * mark.width)


def _edges(mask: Pixels) -> tuple[Pixels, Pixels]:
    """The first inked column of each row, and one past the last."""
    return mask.argmax(axis=1), mask.shape[1] - mask[:, ::-1].argmax(axis=1)


def tall_bracket(mark: Mark, em: float) -> str:
    """The bracket, bar or integral sign that a mark taller than a line is, if it is one."""
    height, width = mark.height, mark.width
    if height < 1.15 * em or height > 12 * em or width > min(0.42 * height, 1.1 * em):
        return ""
    first, last = _edges(mark.mask)
    spans = last - first
    if np.median(spans) > 0.22 * em:
        return ""
    if width <= np.median(spans) + 0.07 * em:
        return "|" if height < 3.5 * em else ""
    middles = (first + last) / 2 / width
    tip = max(2, height // 25)
    top, bottom = middles[:tip].mean(), middles[-tip:].mean()
    upper, waist, lower = (middles[round(height * share)] for share in (0.27, 0.5, 0.73))
    if top - bottom > 0.45 and abs(waist - 0.5) < 0.2:
        straight = abs(upper - (top + waist) / 2) < 0.08
        return "/" if straight else "∫"
    if abs(top - bottom) > 0.25 or abs(upper - lower) > 0.2:
        return ""
    opens = waist < (top + bottom) / 2
    shoulder = middles[round(height * 0.13)]
    if abs(shoulder - waist) < 0.1 and min(spans[:tip].max(), spans[-tip:].max()) > 0.75 * width:
        return "[" if opens else "]"
    pointed = abs(upper - waist) > 0.2 and abs(middles[round(height * 0.38)] - upper) < 0.1
    if pointed:
        return "{" if opens else "}"
    if abs(waist - (top + bottom) / 2) < 0.3:
        return ""
    return "(" if opens else ")"


def split_radical(mark: Mark, em: float) -> tuple[Mark, Rect, Mark | None] | None:
    """A root's sign, its bar, and any ink that hangs from the bar; None if it is no root."""
    height, width = mark.height, mark.width
    if height < 0.6 * em or width < 0.75 * em or height > 7 * em:
        return None
    tops = mark.mask.argmax(axis=0)
    slack = 0.07 * em + 0.008 * width
    low = np.flatnonzero(tops[:-2] > slack)
    start = int(low[-1]) + 1 if low.size else 0  # where the bar begins
    if not 0.25 * em <= start <= 1.4 * em or width - start < 0.3 * em:
        return None
    sign = mark.mask[:, :start]
    feet = np.flatnonzero(sign[-2:].any(axis=0))
    if not feet.size or feet[0] < 0.08 * em or feet[-1] - feet[0] > 0.25 * em:
        return None
    if tops[: feet[0]].min() < 0.3 * height or tops[: feet[0]].min() > 0.85 * height:
        return None  # the hook starts part of the way down
    under = mark.mask[:, start + 2 :]
    thickness = float(np.median(under.sum(axis=0)))
    if thickness > 0.14 * em:
        return None
    depth = round(slack + thickness)
    stem = start + round(0.08 * em)
    radical = Mark(mark.left, mark.top, mark.left + start, mark.bottom, sign, "√")
    bar = Rect(radical.right, mark.top, mark.right, mark.top + max(1, round(thickness)))
    return radical, bar, mark.part(slice(depth, None), slice(stem, None))
