"""Bold type, told by strokes thicker than the rest of the page's."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

import numpy as np

from ingest.scan.marks import Mark
from ingest.scan.setting import SetRun

_BOLD = 1.24  # times the usual stroke
_BOLD_BESIDE_BOLD = 1.1


def find_bold(runs: Sequence[SetRun]) -> list[list[bool]]:
    """For each letter of each run, whether its word is bold."""
    strokes = [
        [
            _stroke(letter.ink) / level.size if letter.text.isalnum() and level is run.main else 0
            for letter, level in zip(run.letters, run.levels, strict=True)
        ]
        for run in runs
    ]
    usual = median([stroke for run in strokes for stroke in run if stroke] or [1.0])
    return [_bold_words(run, own, usual) for run, own in zip(runs, strokes, strict=True)]


def _bold_words(run: SetRun, strokes: Sequence[float], usual: float) -> list[bool]:
    starts = [n for n, letter in enumerate(run.letters) if letter.space_before]
    words = list(pairwise([*starts, len(strokes)]))
    measured = [[stroke / usual for stroke in strokes[start:end] if stroke] for start, end in words]
    # A few letters are too little to go by, unless a bold word stands next to them.
    bold = [len(word) > 2 and median(word) > _BOLD for word in measured]
    for a, b in [*pairwise(range(len(words))), *pairwise(reversed(range(len(words))))]:
        bold[b] |= bold[a] and median(measured[b] or [0]) > _BOLD_BESIDE_BOLD
    return [flag for flag, (start, end) in zip(bold, words, strict=True) for _ in range(start, end)]


def _stroke(ink: Mark) -> float:
    """The mean width of the ink's strokes: twice its area over its outline."""
    mask = ink.mask
    across = np.count_nonzero(mask[:, 1:] > mask[:, :-1]) + np.count_nonzero(mask[:, 0])
    down = np.count_nonzero(mask[1:] > mask[:-1]) + np.count_nonzero(mask[0])
    return float(ink.area / max(1, int(across + down)))
