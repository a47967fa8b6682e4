"""Tell handwriting from print.

The recogniser is often sure of handwriting and wrong about it, so its confidence is no guide.
What gives a pen away is that its letters keep to no common height or baseline.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from statistics import median, median_low

import numpy as np

from ingest.scan.align import Letter
from ingest.scan.clean import Pixels
from ingest.scan.levels import Face, foot_of
from ingest.scan.marks import Rect, bounds
from ingest.scan.setting import SetRun
from ingest.scan.typeface import shape_of

# How far a letter's head and foot are, together, from where type would have them, in ems.
_AS_PRINTED, _AS_WRITTEN = 0.045, 0.068
_UNRULY = "()[]{}ijt"  # these vary between typefaces
_ENOUGH_LETTERS = 5  # to judge a run by itself
_ENOUGH_WRITING = 12  # letters on a page; fewer are a problem's number, or misread print
_REACH = 5.0  # ems over which writing claims the scraps around it


def find_handwriting(runs: Sequence[SetRun], face: Face) -> list[bool]:
    """For each run, whether it is handwriting. A short run takes after the nearest long one."""
    cast = _cast_letters(runs)
    misfits = [_misfits(run, face, cast) for run in runs]
    counts = np.array([len(each) for each in misfits])
    typical = np.array([median(each or [0.0]) for each in misfits])
    written = (counts >= _ENOUGH_LETTERS) & (typical > _AS_WRITTEN)
    if counts[written].sum() < _ENOUGH_WRITING:
        return [False] * len(runs)
    printed = np.array([_is_plainly_print(*pair) for pair in zip(runs, misfits, strict=True)])
    distances = _distances([run.run.box for run in runs]) / face.em
    to_print = distances[:, printed].min(axis=1, initial=np.inf)
    to_print[(counts >= 2) & (typical > _AS_WRITTEN)] *= 3
    while True:
        to_writing = distances[:, written].min(axis=1)
        claimed = ~written & ~printed & (to_writing < np.minimum(to_print, _REACH))
        if not claimed.any():
            return list(map(bool, written))
        written |= claimed


def _is_plainly_print(run: SetRun, misfits: Sequence[float]) -> bool:
    sure = sum(letter.confidence > 0.9 for letter in run.letters) > 0.8 * len(run.letters)
    regular = sum(misfit < _AS_PRINTED for misfit in misfits) > 0.7 * len(misfits)
    if not sure or len(misfits) <= _ENOUGH_LETTERS:
        return False
    return regular or median(misfits) < _AS_PRINTED / 2


def _distances(boxes: Sequence[Rect]) -> Pixels:
    """Between each pair of boxes. Along a line counts for less than from line to line."""
    left, top, right, bottom = np.array([(b.left, b.top, b.right, b.bottom) for b in boxes]).T
    across = np.maximum(0, np.maximum(left[:, None] - right, left - right[:, None]))
    down = np.maximum(0, np.maximum(top[:, None] - bottom, top - bottom[:, None]))
    return np.asarray(np.hypot(across / 2, down))


def _cast_letters(runs: Sequence[SetRun]) -> set[int]:
    """The ids of letters that recur in just the same size, however odd their typeface."""
    by_text: defaultdict[str, list[Letter]] = defaultdict(list)
    for run in runs:
        for letter in run.letters:
            by_text[letter.text].append(letter)
    cast = set()
    for letters in by_text.values():
        sizes = np.array([(x.ink.width, x.ink.height) for x in letters[:400]])
        twins = (abs(sizes[:, None] - sizes[None, :]).max(axis=2) <= 1).sum(axis=1)
        enough = max(4, len(sizes) / 4)
        cast |= {id(x) for x, count in zip(letters, twins, strict=False) if count >= enough}
    return cast


def _misfits(run: SetRun, face: Face, cast: set[int]) -> list[float]:
    """How far each letter on the line is from the others of its build."""
    builds: defaultdict[tuple[float, float], list[tuple[float, float, bool]]] = defaultdict(list)
    for letter, level in zip(run.letters, run.levels, strict=True):
        shape = shape_of(letter.text, face.x_height)
        if shape.steady and level is run.main and letter.text not in _UNRULY:
            foot = (level.baseline - foot_of(letter.ink, run.run)) / level.size
            head = foot + letter.ink.height / level.size
            builds[shape.top, shape.bottom].append((head, foot, id(letter) in cast))
    misfits = []
    for (top, bottom), members in builds.items():
        heads, feet, _ = zip(*members, strict=True)
        if len(members) >= 3:  # enough to know this typeface's own proportions
            top, bottom = median(heads), median(feet)
        for n, (head, foot, is_cast) in enumerate(members):
            if len(members) >= 3 and n == heads.index(median_low(heads)):
                continue  # the yardstick itself
            misfit = abs(head - top) + abs(foot - bottom)
            misfits.append(min(misfit, _AS_PRINTED) if is_cast else misfit)
    return misfits


def gather_regions(written: Sequence[Rect], printed: Sequence[Rect], em: float) -> list[Rect]:
    """Join neighbouring patches of writing, but never across print."""
    regions: list[Rect] = []
    for patch in sorted(written, key=lambda rect: rect.top):
        for region in list(regions):
            if region.overlap_x(patch) > -4 * em and region.overlap_y(patch) > -2 * em:
                both = bounds([region, patch])
                if not any(min(both.overlap_x(p), both.overlap_y(p)) > 0.3 * em for p in printed):
                    regions.remove(region)
                    patch = both
        regions.append(patch)
    return regions
