"""From a photograph of paper to ink alone: even light, no shading, full contrast."""

from __future__ import annotations

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from PIL import Image

Pixels = NDArray[Any]

# Pages already run in parallel, one to a core.
cv2.setNumThreads(1)

_LIGHT_MAP_SIDE = 900  # pixels along the longer side: about 75 dpi
_LIGHT_MAP_WINDOW = 7  # wider than any stroke of type at that resolution
_DARKEST_SHADE = 0.45  # as a share of the paper's brightness; anything darker is ink
_LEAST_CONTRAST = 40  # of 255; below it a page is blank, and its noise must not be stretched
_FAINTEST_INK = 80  # of 255; watermarks and show-through are lighter


def to_grey(image: Image.Image) -> Pixels:
    """Eight-bit grey, with anything transparent laid on white."""
    if image.mode.startswith(("I", "F")):
        deep = np.asarray(image, dtype=np.float32)
        return (deep * (255 / max(float(deep.max()), 1e-6))).clip(0, 255).astype(np.uint8)
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return np.asarray(image if image.mode == "L" else image.convert("L"))


def shrink(pixels: Pixels, factor: int) -> Pixels:
    """Average squares of ``factor`` pixels; whole squares only, which is much the fastest way."""
    height, width = (side // factor for side in pixels.shape)
    if factor == 1 or not height or not width:
        return pixels
    whole = pixels[: height * factor, : width * factor]
    return cv2.resize(whole, (width, height), interpolation=cv2.INTER_AREA)


def grey_to_darkness(grey: Pixels) -> Pixels:
    """0 where the paper is bare, however it is lit or tinted, and 255 for solid ink."""
    factor = max(1, round(max(grey.shape) / _LIGHT_MAP_SIDE))
    small = shrink(grey, factor)
    if np.median(small[::4, ::4]) < small.mean() < 100 and np.mean(small > 160) < 0.15:
        grey, small = 255 - grey, 255 - small  # a negative
    window = np.ones((_LIGHT_MAP_WINDOW, _LIGHT_MAP_WINDOW), np.uint8)
    light = cv2.morphologyEx(small, cv2.MORPH_CLOSE, window)
    light = np.maximum(light, np.uint8(max(1, _DARKEST_SHADE * np.percentile(light[::4, ::4], 90))))
    light = cv2.resize(light, grey.shape[::-1], interpolation=cv2.INTER_LINEAR)
    return _stretch(cv2.bitwise_not(cv2.divide(grey, light, scale=255)))


def _stretch(darkness: Pixels) -> Pixels:
    sample = np.ascontiguousarray(darkness[::3, ::3])
    paper = float(np.median(sample))
    split, _ = cv2.threshold(sample, 0, 255, cv2.THRESH_OTSU)
    inked = sample[sample > max(split, paper + _LEAST_CONTRAST)]
    ink = float(np.percentile(inked, 85)) if inked.size else 255.0
    levels = (np.arange(256) - paper) * (255 / max(ink - paper, _LEAST_CONTRAST))
    return cv2.LUT(darkness, levels.clip(0, 255).astype(np.uint8))


def sharpen(darkness: Pixels, radius: float) -> Pixels:
    """Undo some blur, so that neighbouring letters part and hairlines stand out."""
    return cv2.addWeighted(darkness, 2.0, cv2.GaussianBlur(darkness, (0, 0), radius), -1.0, 0)


def darkness_to_ink(darkness: Pixels) -> Pixels:
    """1 for ink. A stroke ends at half its own darkness, so faint bars and bold type both keep
    their shape."""
    half_peak = np.right_shift(cv2.dilate(darkness, np.ones((5, 5), np.uint8)), 1)
    return np.asarray(darkness > np.maximum(half_peak, _FAINTEST_INK)).view(np.uint8)
