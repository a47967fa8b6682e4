"""Type on a ground that is not paper: dark panels, and shading printed as a screen of dots."""

from __future__ import annotations

import cv2
import numpy as np

from ingest.scan.clean import Pixels, shrink
from ingest.scan.marks import outlines, patch_boxes

_MAP_SIDE = 900  # pixels along the longer side of the page: about 75 dpi
_DARK, _LIGHT = 0.66, 0.8  # shares of the paper's brightness
_SMALLEST_PANEL = 8  # pixels of the map: one line of small type
_SCREEN_TILE = 32  # pixels
_SCREEN_DOT = 6  # at most, across
_DARKEST_SCREEN = 150  # of 255
_RIPPLE = 25  # what blurring leaves of the dots
_DOTS_IN_SCREEN = 9  # to a tile; the stops and broken serifs of type are far fewer


def invert_panels(grey: Pixels) -> Pixels:
    """Make light type on a dark rectangle, such as a problem's number, dark on light."""
    factor = max(1, round(max(grey.shape) / _MAP_SIDE))
    small = shrink(grey, factor)
    paper = float(np.percentile(small[::4, ::4], 75))
    dark = (small < _DARK * paper).view(np.uint8)
    result = grey
    for contour in outlines(dark):
        x, y, width, height = cv2.boundingRect(contour)
        if min(width, height) < _SMALLEST_PANEL or width < 1.5 * _SMALLEST_PANEL:
            continue
        hull = cv2.convexHull(contour)
        _, sides, _ = cv2.minAreaRect(hull)
        if min(sides) < _SMALLEST_PANEL - 1 or cv2.contourArea(contour) < 0.8 * sides[0] * sides[1]:
            continue
        left, top = max(0, x - 1) * factor, max(0, y - 1) * factor
        window = np.s_[top : (y + height + 1) * factor, left : (x + width + 1) * factor]
        shape = np.zeros(grey[window].shape, np.uint8)
        cv2.fillConvexPoly(shape, hull * factor + factor // 2 - [left, top], 1)
        if (panel := _inverted(grey[window], shape, paper, factor)) is not None:
            result = grey.copy() if result is grey else result
            result[window] = panel
    return result


def _inverted(grey: Pixels, shape: Pixels, paper: float, factor: int) -> Pixels | None:
    """None unless what is inside the shape is one flat tint with some light type on it."""
    inside = cv2.erode(shape, np.ones((3, 3), np.uint8)).astype(bool)
    tones = grey[inside]
    tint = float(np.median(tones)) if tones.size else paper
    flat = np.mean(abs(tones - tint) < 0.12 * paper) if tones.size else 0
    if tint > _DARK * paper or flat < 0.55 or not 0.01 < np.mean(tones > _LIGHT * paper) < 0.4:
        return None
    rim = cv2.dilate(shape, np.ones((2 * factor + 1,) * 2, np.uint8)).astype(bool)
    inverted = (paper - (grey - tint) * paper / (paper - tint)).clip(0, paper)
    return np.where(inside, inverted, np.where(rim, paper, grey)).astype(np.uint8)


def clear_screens(darkness: Pixels) -> Pixels:
    """Blur each screen of dots into an even tint and take the tint away, leaving the type on it."""
    rows, columns = (-(-side // _SCREEN_TILE) for side in darkness.shape)
    boxes = patch_boxes((darkness > 127).view(np.uint8))
    dots = boxes[boxes[:, 2:].max(axis=1) <= _SCREEN_DOT].astype(int) // _SCREEN_TILE
    counts = np.bincount(dots[:, 1] * columns + dots[:, 0], minlength=rows * columns)
    tiles = (counts >= _DOTS_IN_SCREEN).reshape(rows, columns).view(np.uint8)
    if tiles.sum() < 4:
        return darkness
    around = cv2.dilate(tiles, np.ones((3, 3), np.uint8))
    height, width = darkness.shape
    screened = around.repeat(_SCREEN_TILE, 0).repeat(_SCREEN_TILE, 1)[:height, :width]
    blurred = cv2.GaussianBlur(darkness, (0, 0), 1.3)
    ground = cv2.medianBlur(cv2.GaussianBlur(darkness, (0, 0), 2.5), 41)
    tint = np.asarray(np.minimum(ground, _DARKEST_SCREEN) + _RIPPLE, np.uint8)
    # Blurring has also paled the type, which the scale makes up for.
    cleared = cv2.divide(cv2.subtract(blurred, tint), cv2.bitwise_not(tint), scale=320)
    return np.where(screened, cleared, darkness)
