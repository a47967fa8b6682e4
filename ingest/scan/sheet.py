"""The page made upright and level, with its type brought to one size."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from ingest.scan.clean import Pixels, darkness_to_ink, sharpen, shrink
from ingest.scan.marks import Mark, ink_to_marks, patch_boxes
from ingest.scan.tints import clear_screens
from ingest.scan.typeface import CAP_HEIGHT

_WORKING_EM = 44  # pixels: 10.5 pt type at 300 dpi
_SURVEY_SIDE = 1700  # pixels along the longer side: about 150 dpi
_MOST_PIXELS = 30_000_000
_MOST_SKEW = 15  # degrees
_FEWEST_LETTERS = 8  # to measure an angle from
_EDGE = 0.02  # of the shorter side
_SPECK = 0.055  # of an em, across; a full stop is twice that


@dataclass(frozen=True, slots=True)
class Sheet:
    darkness: Pixels
    marks: list[Mark]
    em: float  # the size of the body type, in pixels
    to_image: Pixels  # 3 × 3: a point here to the same point in the image as given


def darkness_to_sheet(darkness: Pixels) -> Sheet:
    """Level lines of type, though perhaps upside down: only reading them can settle that."""
    darkness = clear_screens(darkness)
    factor = max(1, round(max(darkness.shape) / _SURVEY_SIDE))
    letters = _letter_boxes(shrink(darkness, factor)) * factor
    turn = np.eye(3)
    if _runs_down(letters):
        height = darkness.shape[0]
        darkness = cv2.rotate(darkness, cv2.ROTATE_90_CLOCKWISE)
        turn = np.array([[0.0, 1, 0], [-1, 0, height], [0, 0, 1]])
        x, y, width, tall = letters.T
        letters = np.column_stack([height - y - tall, x, tall, width])
    em = _body_size(letters[:, 3])
    scale = 1.0 if 0.85 <= em / _WORKING_EM <= 1.3 else _WORKING_EM / em
    scale = min(scale, math.sqrt(_MOST_PIXELS / darkness.size))
    shape = darkness.shape
    darkness, to_source = _resample(darkness, _skew(letters, em), scale)
    em *= scale
    marks = ink_to_marks(darkness_to_ink(darkness), (_SPECK * em) ** 2)
    marks = _without_edges(marks, to_source, shape, em)
    heights = np.array([m.height for m in marks if 0.3 * em < m.height < 1.5 * em])
    return Sheet(darkness, marks, _body_size(heights) if heights.size else em, turn @ to_source)


def _without_edges(
    marks: list[Mark], to_source: Pixels, shape: tuple[int, ...], em: float
) -> list[Mark]:
    """Drop the shadows and black borders that a scanner leaves around the paper."""
    (a, b, c), (d, e, f), _ = to_source.tolist()
    height, width = shape
    reach = _EDGE * min(shape)

    def at_edge(x: float, y: float) -> bool:
        x, y = a * x + b * y + c, d * x + e * y + f
        return bool(min(x, y, width - x, height - y) < reach)

    def is_shadow(mark: Mark) -> bool:
        if max(mark.width, mark.height) > 15 * em:
            return at_edge(mark.left, mark.top) and at_edge(mark.right, mark.bottom)
        sliver = mark.height < 0.25 * em or mark.height > 2 * em or mark.width > 4 * mark.height
        return sliver and at_edge(mark.x, mark.y)

    # An image cut close around a few lines has type at its very edge.
    if any(0.5 * em < m.height < em and m.width < em and at_edge(m.x, m.top) for m in marks):
        return [m for m in marks if max(m.width, m.height) <= 15 * em or not is_shadow(m)]
    return [mark for mark in marks if not is_shadow(mark)]


def turned_over(sheet: Sheet) -> Sheet:
    height, width = sheet.darkness.shape
    marks = [
        Mark(width - m.right, height - m.bottom, width - m.left, height - m.top, m.mask[::-1, ::-1])
        for m in sheet.marks
    ]
    turn = np.array([[-1.0, 0, width], [0, -1, height], [0, 0, 1]])
    return Sheet(sheet.darkness[::-1, ::-1], marks, sheet.em, sheet.to_image @ turn)


def _letter_boxes(darkness: Pixels) -> Pixels:
    """Rows of (left, top, width, height) for the patches that could be letters."""
    boxes = patch_boxes((darkness > 127).view(np.uint8))
    longer, shorter = boxes[:, 2:].max(axis=1), boxes[:, 2:].min(axis=1)
    boxes = boxes[(longer >= 6) & (shorter >= 3) & (longer < 5 * shorter)]
    if not len(boxes):
        return np.asarray(boxes)
    longer = boxes[:, 2:].max(axis=1)
    return np.asarray(boxes[longer < 4 * np.median(longer)])


def _body_size(heights: Pixels) -> float:
    """Digits, capitals and letters with a stem are the tallest third of any text."""
    if not heights.size:
        return _WORKING_EM
    rough = np.percentile(heights, 75, method="nearest")
    return float(heights[abs(heights - rough) <= 0.12 * rough].mean()) / CAP_HEIGHT


def _runs_down(letters: Pixels) -> bool:
    """Whether lines run down the image: a letter's nearest neighbour is the next in its word."""
    if len(letters) < _FEWEST_LETTERS:
        return False
    centres = (letters[:, :2] + letters[:, 2:] / 2).astype(np.float32)
    sample = centres[:: max(1, len(centres) // 200)]
    dx, dy = (abs(sample[:, None, axis] - centres[None, :, axis]) for axis in (0, 1))
    distance = dx + dy
    distance[distance == 0] = np.inf
    nearest = (np.arange(len(sample)), distance.argmin(axis=1))
    return bool(np.mean(dy[nearest] > dx[nearest]) > 0.6)


def _skew(letters: Pixels, em: float) -> float:
    """The angle in radians at which the letters' feet line up best."""
    if len(letters) < _FEWEST_LETTERS:
        return 0.0
    x = letters[:, 0] + letters[:, 2] / 2
    edges = (letters[:, 1], letters[:, 1] + letters[:, 3])  # heads too, in case it is upside down

    def alignment(degrees: float, row_height: float) -> float:
        total = 0.0
        for y in edges:
            rows = (y - x * math.tan(math.radians(degrees))) / row_height
            counts = np.bincount((4 * (rows - rows.min())).astype(int))
            total += float(np.square(np.convolve(counts, [1, 2, 3, 4, 3, 2, 1])).sum())
        return total

    coarse = sorted(np.arange(-_MOST_SKEW, _MOST_SKEW + 0.1, 0.25).tolist(), key=abs)
    rough = max(coarse, key=lambda degrees: alignment(degrees, em / 5))
    fine = sorted((rough + np.arange(-0.3, 0.31, 0.02)).tolist(), key=abs)
    return math.radians(max(fine, key=lambda degrees: alignment(degrees, em / 14)))


def _resample(darkness: Pixels, skew: float, scale: float) -> tuple[Pixels, Pixels]:
    """The image levelled and scaled, and the matrix that leads back from it."""
    height, width = darkness.shape
    if scale != 1:
        size = (max(1, round(width * scale)), max(1, round(height * scale)))
        if scale > 1:  # small type has lost its edges to the scanner's blur
            darkness = sharpen(darkness, 1.0) if scale > 1.4 else darkness
        method = cv2.INTER_CUBIC if scale > 1 else cv2.INTER_AREA
        darkness = cv2.resize(darkness, size, interpolation=method)
    unscale = np.diag([width / darkness.shape[1], height / darkness.shape[0], 1])
    height, width = darkness.shape
    cos, sin = math.cos(skew), math.sin(skew)
    if abs(sin) * width < 1:
        return darkness, unscale
    # The canvas grows, so that nothing in a corner is turned off the page.
    size = (round(width * cos + height * abs(sin)), round(height * cos + width * abs(sin)))
    back = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
    back[:2, 2] = np.array([width, height]) / 2 - back[:2, :2] @ (np.array(size) / 2)
    level = cv2.warpAffine(darkness, back[:2], size, flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    return level, unscale @ back
