"""From a run's letters to finished type: each character named, sized and seated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

import numpy as np

from ingest.scan.align import Letter
from ingest.scan.levels import Face, Level, letters_to_levels
from ingest.scan.marks import Mark
from ingest.scan.runs import Run
from ingest.scan.spelling import (
    drop_specks,
    is_stray_dot,
    settle_by_context,
    settle_by_fit,
    settle_by_shape,
    settle_by_size,
    settle_italic_l,
    settle_unread,
)
from ingest.scan.typeface import CAP_HEIGHT, UNREAD

_DOUBTFUL = 0.45  # low enough for layout to doubt the line
_ROOM_FOR_POINT = 0.19  # ems
_NO_SPACE = 0.1  # ems between the ink of two letters
_NO_SPACE_IN_WORD = 0.15
_NO_SPACE_IN_NUMBER = 0.19
_SURE_SPACE = 0.23
_SURE_SPACE_IN_NUMBER = 0.3


@dataclass(frozen=True, slots=True)
class SetRun:
    run: Run
    letters: tuple[Letter, ...]
    levels: tuple[Level, ...]  # one for each letter
    main: Level


def set_run(run: Run, letters: Sequence[Letter], face: Face) -> SetRun | None:
    """None where the run was only dirt."""
    letters = [settle_by_size(drop_specks(letter, run.size), run, face) for letter in letters]
    main, levels = letters_to_levels(letters, run, face)
    named = [x and settle_by_fit(x, main, run, face) for x in settle_unread(letters, levels, run)]
    named = [
        None if x and is_stray_dot(x, named, n, levels[n], face) else x for n, x in enumerate(named)
    ]
    kept = [letter for letter in named if letter]
    if not kept:
        return None
    if any(new is not old for new, old in zip(named, letters, strict=True)):
        main, levels = letters_to_levels(kept, run, face)
    shaped = [settle_by_shape(x, at, main, run, face) for x, at in zip(kept, levels, strict=True)]
    if any(x.text == "P" != old.text for x, old in zip(shaped, kept, strict=True)):
        main, levels = letters_to_levels(shaped, run, face)
    kept = settle_italic_l(shaped)
    levels = [main if x.text == "°" else level for x, level in zip(kept, levels, strict=True)]
    kept = settle_by_context(_space_out(kept, main), levels)
    kept = _doubt_lost_scripts(kept, levels, main)
    kept, levels = _mark_lost_points(kept, levels)
    return SetRun(run, tuple(kept), tuple(levels), main)


def _doubt_lost_scripts(
    letters: list[Letter], levels: Sequence[Level], main: Level
) -> list[Letter]:
    """A digit against a letter or bracket, on the line but not of its size, may be an exponent."""
    doubted = list(letters)
    for n, (base, digit) in enumerate(pairwise(letters)):
        if not digit.text.isdigit() or digit.space_before or levels[n + 1] is not main:
            continue
        fits = 0.8 < digit.ink.height / (CAP_HEIGHT * main.size) < 1.25
        if not fits and (base.text.isalpha() or base.text in ")]"):
            doubted[n] = replace(base, confidence=min(base.confidence, _DOUBTFUL))
    return doubted


def _mark_lost_points(
    letters: Sequence[Letter], levels: Sequence[Level]
) -> tuple[list[Letter], list[Level]]:
    """Put an unread character where a number has room for a point that has faded away."""
    pitches = {
        n: (b.ink.x - a.ink.x) / levels[n].size
        for n, (a, b) in enumerate(pairwise(letters), 1)
        if (a.text + b.text).isdigit() and not b.space_before and levels[n] is levels[n - 1]
    }
    marked, seats = list(letters), list(levels)
    for n in sorted(pitches, reverse=True):
        left, right = letters[n - 1].ink, letters[n].ink
        others = [pitch for other, pitch in pitches.items() if other != n]
        roomy = right.left - left.right > _ROOM_FOR_POINT * levels[n].size
        if roomy and pitches[n] > (median(others) if others else 0.55) + _ROOM_FOR_POINT:
            mask = np.ones((1, right.left - left.right), bool)
            gap = Mark(left.right, left.bottom - 1, right.left, left.bottom, mask)
            marked.insert(n, Letter(UNREAD, gap, letters[n].cell, 0.0))
            seats.insert(n, levels[n])
    return marked, seats


def _space_out(letters: Sequence[Letter], main: Level) -> list[Letter]:
    """Trust the recogniser's word breaks only where the gap could go either way."""
    spaced = [replace(letters[0], space_before=True)]
    edge = letters[0].ink.right
    for before, letter in pairwise(letters):
        gap = (letter.ink.left - edge) / main.size
        # A figure one, or a stop, stands in the middle of a body much wider than its ink.
        gap -= sum(0.06 for x in (before, letter) if x.text in "1.,")
        in_number = before.text in "0123456789." and letter.text in "0123456789."
        least = _NO_SPACE_IN_WORD if before.text.islower() and letter.text.islower() else _NO_SPACE
        least = _NO_SPACE_IN_NUMBER if in_number else least
        sure = _SURE_SPACE_IN_NUMBER if in_number else _SURE_SPACE
        space = gap > sure or (letter.space_before and gap > least)
        spaced.append(
            letter if space == letter.space_before else replace(letter, space_before=space)
        )
        edge = max(edge, letter.ink.right)
    return _close_up_points(spaced, main)


def _close_up_points(letters: list[Letter], main: Level) -> list[Letter]:
    """Some equation editors set a decimal point loose. A full stop clings to its left."""
    closed = list(letters)
    for n in range(1, len(letters) - 1):
        before, point, after = letters[n - 1 : n + 2]
        if point.text == "." and before.text.isdigit() and after.text.isdigit():
            left, right = point.ink.left - before.ink.right, after.ink.left - point.ink.right
            if max(left, right) < 0.45 * main.size and right < left + 0.12 * main.size:
                closed[n : n + 2] = (replace(x, space_before=False) for x in (point, after))
    return closed
