"""Runs set again as clean strips for a recogniser, with a record of where each cell went."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

import cv2
import numpy as np

from ingest.scan.clean import Pixels
from ingest.scan.marks import Mark, is_body
from ingest.scan.runs import Run, is_stacked
from ingest.scan.typeface import HAIRLINE

_ABOVE, _BELOW = 0.9, 0.32  # ems of the strip on each side of the baseline
_MARGIN = 0.3
_WIDEST_GAP = 0.36  # still plainly a space; the recogniser's time goes by the width
_HALO = np.ones((3, 3), np.uint8)


@dataclass(frozen=True, slots=True)
class Setting:
    """How large a strip is drawn, in pixels."""

    height: int
    em_width: float
    least_pitch: float = 0.0  # between the centres of two cells that look alike
    levels_scripts: bool = False


@dataclass(frozen=True, slots=True)
class Strip:
    darkness: Pixels
    spans: tuple[tuple[float, float], ...]  # each cell's left and right edge
    em_width: float


@dataclass(frozen=True, slots=True)
class Guess:
    """A character that a recogniser saw in a strip."""

    text: str
    x: float
    confidence: float
    space_before: bool = False
    presence: float = 1.0  # how likely it is that there is a character here at all
    rivals: tuple[tuple[str, float], ...] = ()  # what else it could be, and how likely


class Recogniser(Protocol):
    settings: tuple[Setting, ...]  # the first for every run, the rest for a closer look

    def read(self, strips: Sequence[Strip]) -> list[list[Guess]]: ...


def run_to_strip(run: Run, darkness: Pixels, setting: Setting) -> Strip:
    """Only the run's own ink is drawn, so that bars and the lines around it cannot confuse."""
    lefts = list(_places(run, setting))
    indent = round(_MARGIN * run.size) + 1 - min(lefts)
    lefts = [left + indent for left in lefts]
    drops = _baselines(run) if setting.levels_scripts else [run.baseline_at(c.x) for c in run.cells]
    pairs = list(zip(run.cells, map(round, drops), strict=True))
    above = max(round(_ABOVE * run.size), *(drop - cell.top + 2 for cell, drop in pairs))
    below = max(round(_BELOW * run.size), *(cell.bottom - drop + 2 for cell, drop in pairs))
    rights = [left + cell.width for left, cell in zip(lefts, run.cells, strict=True)]
    canvas = np.zeros((above + below, max(rights) + round(_MARGIN * run.size) + 1), np.uint8)
    for (cell, drop), left in zip(pairs, lefts, strict=True):
        patch = cell_to_patch(cell, darkness)
        top = above - (drop - cell.top) - 1
        target = canvas[top : top + patch.shape[0], left - 1 : left - 1 + patch.shape[1]]
        np.maximum(target, patch, out=target)
    width = max(16, round(canvas.shape[1] * setting.em_width / run.size))
    scale = width / canvas.shape[1]
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC
    image = cv2.resize(canvas, (width, setting.height), interpolation=method)
    spans = tuple((a * scale, b * scale) for a, b in zip(lefts, rights, strict=True))
    return Strip(image, spans, run.size * scale)


def _baselines(run: Run) -> list[float]:
    """A baseline for each cell that brings a subscript up, so that it cannot pass for a comma."""
    baselines = []
    for cell in run.cells:
        baseline = run.baseline_at(cell.x)
        head, foot = (baseline - cell.top) / run.size, (baseline - cell.bottom) / run.size
        hangs = head < 0.37 and foot < -0.06 and is_body(cell, run.size)
        lowered = hangs and (cell.width > 0.17 * run.size or cell.height > 0.34 * run.size)
        baselines.append(baseline + min(-foot, 0.25) * run.size if lowered else baseline)
    return baselines


def _places(run: Run, setting: Setting) -> Iterator[int]:
    """The left edge of each cell: wide gaps closed up, and stacked scripts drawn apart."""
    left = 0
    least_pitch = setting.least_pitch * run.size / setting.em_width
    previous = None
    for cell in run.cells:
        if previous is not None:
            gap = min(cell.left - previous.right, _WIDEST_GAP * run.size)
            if is_stacked(previous, cell, run.size) or cell.x < previous.x:
                gap = 0.05 * run.size
            elif _could_repeat(previous, cell, run.size):
                gap = max(gap, least_pitch - (cell.width + previous.width) / 2)
            left += previous.width + round(gap)
        yield left
        previous = cell


def _could_repeat(a: Mark, b: Mark, size: float) -> bool:
    """Twin characters need room between them, or the recogniser sees only one."""
    alike = max(abs(a.width - b.width), abs(a.top - b.top), abs(a.bottom - b.bottom)) < 0.06 * size
    return (
        alike
        and b.left - a.right >= HAIRLINE * size / 2
        and a.height > 0.3 * size
        and (a.width > 0.5 * a.height or a.height > 0.58 * size)
    )


def cell_to_patch(cell: Mark, darkness: Pixels) -> Pixels:
    """The cell's ink with its soft edge, one pixel larger all round."""
    mask = np.zeros((cell.height + 2, cell.width + 2), np.uint8)
    mask[1:-1, 1:-1] = cell.mask
    patch = darkness[max(0, cell.top - 1) : cell.bottom + 1, max(0, cell.left - 1) : cell.right + 1]
    if patch.shape != mask.shape:  # at the edge of the page
        return mask * np.uint8(255)
    return np.asarray(patch * cv2.dilate(mask, _HALO))
