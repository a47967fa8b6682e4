"""Runs set again as clean strips for a recogniser, with a record of where each cell went."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median_low
from typing import Protocol

import cv2
import numpy as np

from ingest.scan.clean import Pixels
from ingest.scan.marks import Mark, is_body
from ingest.scan.runs import Run, is_stacked
from ingest.scan.signs import is_comma
from ingest.scan.typeface import HAIRLINE

_ABOVE, _BELOW = 0.9, 0.32  # ems of the strip on each side of the baseline
_MARGIN = 0.3
_WIDEST_GAP = 0.36  # still plainly a space; the recogniser's time goes by the width
_ENLARGED = 1.4  # a script to the size of its line
_HALO = 2  # pixels
_SPREAD = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (2 * _HALO + 1, 2 * _HALO + 1))


@dataclass(frozen=True, slots=True)
class Setting:
    """How large a strip is drawn, in pixels."""

    height: int
    em_width: float
    least_pitch: float = 0.0  # between the centres of two cells that look alike
    levels_scripts: bool = False  # draw scripts full size on the line, so 10⁹ cannot be 10°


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
    spread: float = 0.0  # how far from ``x`` it may really be
    presence: float = 1.0  # how likely it is that there is a character here at all
    rivals: tuple[tuple[str, float], ...] = ()  # what else it could be, and how likely


class Recogniser(Protocol):
    settings: tuple[Setting, ...]  # the first for every run, the rest for a closer look

    def read(self, strips: Sequence[Strip]) -> list[list[Guess]]: ...


def run_to_strip(run: Run, darkness: Pixels, setting: Setting) -> Strip:
    """Only the run's own ink is drawn, so that bars and the lines around it cannot confuse."""
    scripts = _script_baselines(run) if setting.levels_scripts else {}
    patches, rises = [], []  # each patch's top, above the baseline
    for cell in run.cells:
        patch = cell_to_patch(cell, darkness)
        rise = scripts.get(cell, run.baseline_at(cell.x)) - cell.top + _HALO
        if cell in scripts:
            patch = cv2.resize(patch, None, fx=_ENLARGED, fy=_ENLARGED)
            rise *= _ENLARGED
        patches.append(patch)
        rises.append(round(rise))
    lefts = _places(run, [patch.shape[1] - 2 * _HALO for patch in patches], setting)
    rights = [left + patch.shape[1] for left, patch in zip(lefts, patches, strict=True)]
    above = max(round(_ABOVE * run.size), *rises)
    below = max(
        round(_BELOW * run.size), *(len(p) - r for p, r in zip(patches, rises, strict=True))
    )
    canvas = np.zeros((above + below, max(rights) + round(_MARGIN * run.size)), np.uint8)
    for patch, rise, left, right in zip(patches, rises, lefts, rights, strict=True):
        target = canvas[above - rise : above - rise + len(patch), left:right]
        np.maximum(target, patch, out=target)
    width = max(16, round(canvas.shape[1] * setting.em_width / run.size))
    scale = width / canvas.shape[1]
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC
    image = cv2.resize(canvas, (width, setting.height), interpolation=method)
    edges = zip(lefts, rights, strict=True)
    spans = tuple(((a + _HALO) * scale, (b - _HALO) * scale) for a, b in edges)
    return Strip(image, spans, run.size * scale)


def _script_baselines(run: Run) -> dict[Mark, float]:
    """The cells that look like scripts, each with the baseline of its own script."""

    def side(cell: Mark) -> int:
        baseline = run.baseline_at(cell.x)
        head, foot = (baseline - cell.top) / run.size, (baseline - cell.bottom) / run.size
        if foot > 0.3 or (foot > 0.22 and head > 0.66):
            return 1
        return -1 if head < 0.38 and foot < -0.05 and is_letter(cell) else 0

    def is_letter(cell: Mark) -> bool:  # not a comma or a quote
        wide = cell.width > 0.18 * run.size and is_body(cell, run.size)
        hangs = run.baseline_at(cell.x) - cell.top < 0.18 * run.size
        return (wide or cell.height > 0.35 * run.size) and not (hangs and is_comma(cell))

    sides = [side(cell) for cell in run.cells]
    for a, b in [*pairwise(range(len(sides))), *pairwise(reversed(range(len(sides))))]:
        script, piece = run.cells[a], run.cells[b]
        close = script.overlap_x(piece) > -HAIRLINE * run.size
        if sides[a] and close and script.overlap_y(piece) > 0.8 * piece.height:
            sides[b] = sides[a]  # a piece of a broken script
    baselines: dict[Mark, float] = {}
    for raised, group in groupby(zip(sides, run.cells, strict=True), lambda pair: pair[0]):
        cells = [cell for _, cell in group]
        feet = [cell.bottom for cell in cells if is_letter(cell)]
        if raised and feet:
            baselines |= dict.fromkeys(cells, float(median_low(feet)))
    return baselines


def _places(run: Run, widths: Sequence[int], setting: Setting) -> list[int]:
    """The left edge of each cell: wide gaps closed up, and stacked scripts drawn apart."""
    least_pitch = setting.least_pitch * run.size / setting.em_width
    lefts = [0]
    for (previous, cell), width in zip(pairwise(run.cells), widths, strict=False):
        gap = min(cell.left - previous.right, _WIDEST_GAP * run.size)
        if is_stacked(previous, cell, run.size) or cell.x < previous.x:
            gap = 0.15 * run.size
        elif _could_repeat(previous, cell, run):
            widest = (
                0.12 if width < 0.27 * run.size else 0.25
            )  # more would part "ll" into two words
            gap = max(gap, min(least_pitch - width, widest * run.size))
        lefts.append(lefts[-1] + width + round(gap))
    indent = round(_MARGIN * run.size) - min(lefts)
    return [left + indent for left in lefts]


def _could_repeat(a: Mark, b: Mark, run: Run) -> bool:
    """Twin digits need room between them, or the recogniser sees only one."""
    unlike = max(abs(a.width - b.width), abs(a.top - b.top), abs(a.bottom - b.bottom))
    reaches_up = run.baseline_at(a.x) - a.top > 0.6 * run.size and a.height > 0.3 * run.size
    return unlike < 0.06 * run.size and reaches_up and b.left > a.right


def cell_to_patch(cell: Mark, darkness: Pixels) -> Pixels:
    """The cell's ink with its soft edge, where the hairlines of a faint letter are."""
    mask = np.zeros((cell.height + 2 * _HALO, cell.width + 2 * _HALO), np.uint8)
    mask[_HALO:-_HALO, _HALO:-_HALO] = cell.mask
    top, left = max(0, cell.top - _HALO), max(0, cell.left - _HALO)
    patch = darkness[top : cell.bottom + _HALO, left : cell.right + _HALO]
    if patch.shape != mask.shape:  # at the edge of the page
        return mask * np.uint8(255)
    return np.asarray(patch * cv2.dilate(mask, _SPREAD))
