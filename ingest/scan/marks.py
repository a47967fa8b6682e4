"""Connected patches of ink, and their geometry in pixels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from ingest.scan.clean import Pixels


@dataclass(frozen=True, slots=True, eq=False)
class Rect:
    """Pixels ``[top:bottom, left:right]``."""

    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def overlap_x(self, other: Rect) -> int:
        """The width they share; negative for a gap."""
        return min(self.right, other.right) - max(self.left, other.left)

    def overlap_y(self, other: Rect) -> int:
        return min(self.bottom, other.bottom) - max(self.top, other.top)

    def holds(self, other: Rect, margin: float = 0) -> bool:
        """Whether the other's centre is inside."""
        return (
            self.left - margin <= other.x <= self.right + margin
            and self.top - margin <= other.y <= self.bottom + margin
        )


@dataclass(frozen=True, slots=True, eq=False)
class Mark(Rect):
    """Ink within a rectangle: a letter, a piece of one, or several that touch."""

    mask: Pixels  # booleans, the size of the rectangle
    sign: str = ""  # the character, where the shape alone leaves no doubt

    @property
    def area(self) -> int:
        return int(np.count_nonzero(self.mask))

    def part(self, rows: slice = slice(None), columns: slice = slice(None)) -> Mark | None:
        """The ink in those rows and columns of the mask, if there is any."""
        piece = self.mask[rows, columns]
        x, y, width, height = cv2.boundingRect(piece.astype(np.uint8)) if piece.size else (0,) * 4
        if not width:
            return None
        left, top = self.left + (columns.start or 0) + x, self.top + (rows.start or 0) + y
        return Mark(left, top, left + width, top + height, piece[y : y + height, x : x + width])


def bounds(rects: Iterable[Rect]) -> Rect:
    lefts, tops, rights, bottoms = zip(
        *((r.left, r.top, r.right, r.bottom) for r in rects), strict=True
    )
    return Rect(min(lefts), min(tops), max(rights), max(bottoms))


def join(marks: Sequence[Mark], sign: str = "") -> Mark:
    if len(marks) == 1 and not sign:
        return marks[0]
    box = bounds(marks)
    mask = np.zeros((box.height, box.width), bool)
    for mark in marks:
        y, x = mark.top - box.top, mark.left - box.left
        mask[y : y + mark.height, x : x + mark.width] |= mark.mask
    return Mark(box.left, box.top, box.right, box.bottom, mask, sign)


def ink_to_marks(ink: Pixels, least_area: float, left: int = 0, top: int = 0) -> list[Mark]:
    """The connected patches of ``ink``, whose corner stands at (left, top) on the page."""
    return [m for m in _patches(ink.view(np.uint8), least_area, left, top) if m.area >= least_area]


def _patches(ink: Pixels, least_area: float, left: int, top: int) -> Iterator[Mark]:
    _, labels = cv2.connectedComponents(ink, connectivity=8)
    for outline in outlines(ink):
        x, y, width, height = cv2.boundingRect(outline)
        if width * height >= least_area:
            column, row = outline[0, 0]
            mask = labels[y : y + height, x : x + width] == labels[row, column]
            yield Mark(left + x, top + y, left + x + width, top + y + height, mask)


def outlines(ink: Pixels) -> list[Pixels]:
    """The outer edge of each patch. On sparse ink, far quicker than OpenCV's own statistics."""
    contours, tree = cv2.findContours(ink, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    parents = tree[0, :, 3].tolist() if contours else []
    return [contour for contour, parent in zip(contours, parents, strict=True) if parent < 0]


def patch_boxes(ink: Pixels) -> Pixels:
    """A row of (left, top, width, height) for each patch."""
    return np.array([cv2.boundingRect(outline) for outline in outlines(ink)], float).reshape(-1, 4)


class MarkIndex:
    """Finds the marks in a region without walking the whole page."""

    def __init__(self, marks: Sequence[Mark]) -> None:
        self._marks = marks
        edges = np.array([(m.left, m.top, m.right, m.bottom) for m in marks]).reshape(-1, 4)
        self._left, self._top, self._right, self._bottom = np.ascontiguousarray(edges.T)

    def touching(self, left: float, top: float, right: float, bottom: float) -> list[Mark]:
        hits = (self._right > left) & (self._left < right)
        hits &= (self._bottom > top) & (self._top < bottom)
        return [self._marks[i] for i in np.flatnonzero(hits).tolist()]


def is_dot(mark: Rect, em: float) -> bool:
    return max(mark.width, mark.height) <= 0.2 * em and mark.width < 2 * mark.height + 1


def is_flat(mark: Mark, em: float) -> bool:
    """A level stroke: a hyphen, a minus, half an equals sign or a bar."""
    if mark.width < 0.17 * em or mark.width < 2 * mark.height:
        return False
    return mark.height <= 0.13 * em + 0.015 * mark.width and mark.area <= 0.15 * em * mark.width


def is_body(mark: Rect, em: float) -> bool:
    """Tall enough to be a letter or digit, if only of a subscript."""
    return mark.height >= 0.27 * em or (mark.height >= 0.2 * em and mark.width >= 0.2 * em)
