"""Ink that is not type: frames, table rules, underlines, filled boxes and figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from ingest.scan.clean import Pixels
from ingest.scan.marks import Mark, Rect, bounds, ink_to_marks
from ingest.scan.signs import split_radical, tall_bracket

_LEAST_LINE = 1.5  # ems; no letter holds a straight stroke this long
_THICKEST_LINE = 0.3


@dataclass(frozen=True, slots=True)
class Sorted:
    """A page's marks by kind."""

    type: list[Mark]
    rules: list[Rect]
    rulings: list[Rect]  # the bounds of each set of connected rules
    figures: list[Rect]


def sort_marks(marks: Sequence[Mark], em: float) -> Sorted:
    found = Sorted([], [], [], [])
    for mark in marks:
        if not _is_large(mark, em) or tall_bracket(mark, em) or split_radical(mark, em):
            found.type.append(mark)
        elif (ruling := _split_ruling(mark, em)) is not None:
            found.rulings.append(mark)
            found.rules.extend(ruling[0])
            found.type.extend(ruling[1])
        elif mark.height > 2.8 * em:
            found.figures.append(mark)
        else:
            found.type.append(mark)
    # The grain of a photograph would take long to read, and say nothing.
    photos = [f for f in found.figures if isinstance(f, Mark) and _is_dense(f)]
    type_ = [mark for mark in found.type if not any(photo.holds(mark) for photo in photos)]
    return Sorted(type_, found.rules, found.rulings, merge_near(found.figures, em))


def _is_dense(mark: Mark) -> bool:
    """Whether ink fills much of its middle, as in a photograph and unlike in a frame."""
    rows, columns = mark.height // 4, mark.width // 4
    return bool(mark.mask[rows : mark.height - rows, columns : mark.width - columns].mean() > 0.3)


def _is_large(mark: Mark, em: float) -> bool:
    return mark.height > 2.8 * em or (mark.height > 1.2 * em and mark.width > 2 * em)


def _split_ruling(mark: Mark, em: float) -> tuple[list[Rect], list[Mark]] | None:
    """The lines of a frame or table and the type that touches them; None for anything else."""
    ink = mark.mask.astype(np.uint8)
    level = _lines(ink, round(_LEAST_LINE * em), upright=False)
    upright = _lines(ink, round(min(_LEAST_LINE * em, 0.9 * mark.height)), upright=True)
    across = ink_to_marks(level, em, mark.left, mark.top)
    down = ink_to_marks(upright, em, mark.left, mark.top)
    if not down and mark.height <= 2.8 * em:
        return None  # a bar with type touching it, which is looked for among the type
    if any(
        line.area > _THICKEST_LINE * em * max(line.width, line.height) for line in across + down
    ):
        return None
    ruled = cv2.dilate(cv2.bitwise_or(level, upright), np.ones((3, 3), np.uint8))
    rest = ink_to_marks(mark.mask & (ruled == 0), (0.12 * em) ** 2, mark.left, mark.top)
    if any(piece.height > 1.6 * em for piece in rest) or not across + down:
        return None
    if len(across) == len(down) == 1 and rest:
        return None  # the axes of a graph, with their arrowheads and ticks
    if sum(piece.area for piece in rest) > mark.area / 2:
        return None
    letters = [piece for piece in rest if not _is_corner(piece, mark, em)]
    return [_centre_line(line) for line in across + down], letters


def _lines(ink: Pixels, length: int, upright: bool) -> Pixels:
    """The ink that lies in straight strokes, allowing for a pixel of wobble."""
    length |= 1
    along, across = ((length, 1), (1, 3)) if upright else ((1, length), (3, 1))
    wide = cv2.dilate(ink, np.ones(across, np.uint8))
    kernel = np.ones(along, np.uint8)
    cores = cv2.erode(wide, kernel, borderType=cv2.BORDER_CONSTANT, borderValue=(0,))
    return np.asarray(cv2.dilate(cores, kernel) & ink)


def _centre_line(line: Mark) -> Rect:
    """A long line that slopes a little has a thick bounding box; a rule should not."""
    half = max(1, round(line.area / max(line.width, line.height) / 2))
    if line.width > line.height:
        return Rect(line.left, round(line.y) - half, line.right, round(line.y) + half)
    return Rect(round(line.x) - half, line.top, round(line.x) + half, line.bottom)


def _is_corner(piece: Rect, frame: Rect, em: float) -> bool:
    beside = min(piece.left - frame.left, frame.right - piece.right)
    above = min(piece.top - frame.top, frame.bottom - piece.bottom)
    return max(beside, above) < 0.25 * em


def merge_near(rects: Sequence[Rect], reach: float) -> list[Rect]:
    """The bounds of each group of rectangles that lie within reach of one another."""
    merged: list[Rect] = []
    for rect in rects:
        while near := [m for m in merged if min(m.overlap_x(rect), m.overlap_y(rect)) > -reach]:
            merged = [m for m in merged if m not in near]
            rect = bounds([rect, *near])
        merged.append(rect)
    return merged
