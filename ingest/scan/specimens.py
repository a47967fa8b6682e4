"""The page as its own type specimen: a letter should look like the others of its name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from statistics import median

import cv2
import numpy as np

from ingest.scan.align import Letter
from ingest.scan.clean import Pixels
from ingest.scan.marks import Mark
from ingest.scan.runs import Run
from ingest.scan.signs import is_comma
from ingest.scan.typeface import shape_of

_MISSHAPEN = 0.6  # the confidence in a letter that its ink does not bear out
_WIDTH_SLACK = 0.14  # ems; less than the narrowest letter
_STROKES = "1l"
_THUMBNAIL = (20, 24)  # width and height
_MOST_SPECIMENS = 40
_MOST_UNLIKE = 0.1  # squared difference over squared ink


class Specimens:
    def __init__(self, runs: Sequence[Run], readings: Sequence[Sequence[Letter]]) -> None:
        aspects: defaultdict[str, list[float]] = defaultdict(list)
        widths: defaultdict[str, list[float]] = defaultdict(list)
        strokes: defaultdict[str, list[Pixels]] = defaultdict(list)
        for run, letters in zip(runs, readings, strict=True):
            for n, letter in enumerate(letters):
                if not (letter.whole and letter.confidence > 0.95 and letter.text.isalnum()):
                    continue
                aspects[letter.text].append(letter.ink.width / letter.ink.height)
                widths[letter.text].append(letter.ink.width / run.size)
                wanted = letter.text in _STROKES and len(strokes[letter.text]) < _MOST_SPECIMENS
                if wanted and _is_vouched_for(letters, n):
                    strokes[letter.text].append(_thumbnail(letter.ink))
        self._aspects = {text: median(seen) for text, seen in aspects.items() if len(seen) >= 3}
        self._widths = {text: median(seen) for text, seen in widths.items()}
        self._strokes = {text: np.array(seen) for text, seen in strokes.items() if len(seen) >= 2}

    def review(self, letters: Sequence[Letter], run: Run) -> list[Letter]:
        """The letters, with less confidence in those too wide or narrow for what they are called,
        and each bare upright stroke named after the specimen it matches."""
        letters = [
            x
            for _, cell in groupby(letters, lambda x: x.cell)
            for x in self._count(list(cell), run.size)
        ]
        return [self._review_one(letters, n, run) for n in range(len(letters))]

    def _review_one(self, letters: Sequence[Letter], n: int, run: Run) -> Letter:
        letter = letters[n]
        if letter.text in _STROKES and not _is_vouched_for(letters, n):
            return self._name_stroke(letter, _touches_letter(letters, n))
        return letter if _ends_word(letters, n) else self._measure(letter, run)

    def _count(self, touching: list[Letter], size: float) -> list[Letter]:
        """Doubt letters that run together if their ink has room for one more."""
        if len(touching) == 1:
            return touching
        expected = sum(self._widths.get(x.text, shape_of(x.text).width) for x in touching)
        if (touching[-1].ink.right - touching[0].ink.left) / size < 1.05 * expected + 0.2:
            return touching
        return [replace(x, confidence=min(x.confidence, _MISSHAPEN)) for x in touching]

    def _measure(self, letter: Letter, run: Run) -> Letter:
        size = run.size
        ink, aspect = letter.ink, self._aspects.get(letter.text)
        if letter.text in ".,:;":
            tallest = 0.35 if letter.text in ".," else 0.75
            misshapen = ink.height > tallest * size or min(ink.width, ink.height) > 0.2 * size
            in_two = letter.text in ":;" and not ink.mask.any(axis=1).all()
            if misshapen and letter.whole and not in_two and not is_comma(ink):
                return replace(letter, confidence=0.2)  # a subscript, most likely
            misshapen = False
        elif letter.text in "rp" and 0.42 < ink.height / size < 0.55:
            # A lowered T or P has just this size.
            misshapen = ink.bottom - run.baseline_at(ink.x) > 0.1 * size
        elif letter.text == "°":
            misshapen = ink.height > 1.25 * ink.width
        elif aspect is None or letter.text in "fijlt":  # italics make these much wider
            misshapen = False
        else:
            misshapen = abs(ink.width - aspect * ink.height) > _WIDTH_SLACK * size
            # Too tall: it has swallowed a script that touches it.
            misshapen |= ink.height > (shape_of(letter.text).height + 0.2) * size
        if misshapen and letter.whole:
            return replace(letter, confidence=min(letter.confidence, _MISSHAPEN))
        return letter

    def _name_stroke(self, letter: Letter, in_word: bool) -> Letter:
        if not letter.whole or (letter.text == "1") != in_word:
            return letter
        thumbnail = _thumbnail(letter.ink)
        energy = float(np.square(thumbnail).sum())
        unlikeness = {
            text: float(np.sort(np.square(seen - thumbnail).sum(axis=1))[:2].mean()) / energy
            for text, seen in self._strokes.items()
        }
        best = min(unlikeness, key=unlikeness.__getitem__, default=letter.text)
        if best == letter.text or unlikeness[best] > _MOST_UNLIKE:
            return letter
        if unlikeness[best] > 0.8 * unlikeness.get(letter.text, _MOST_UNLIKE if in_word else 0):
            return letter
        return replace(letter, text=best, confidence=0.9)


def _ends_word(letters: Sequence[Letter], n: int) -> bool:
    """Whether it is punctuation after a word, which takes no subscript."""
    word = letters[max(0, n - 4) : n]
    spelt = len(word) == 4 and all(x.text.islower() for x in word)
    return letters[n].text in ".,:;" and spelt and not any(x.space_before for x in word[1:])


def _touches_letter(letters: Sequence[Letter], n: int) -> bool:
    """Whether a small letter of the same word stands next to it, on the same line."""
    ink = letters[n].ink
    return any(
        other.text.islower()
        and abs(other.ink.bottom - ink.bottom) < 0.12 * ink.height
        and other.ink.overlap_x(ink) > -0.3 * ink.height
        for other in (*letters[max(0, n - 1) : n], *letters[n + 1 : n + 2])
    )


def _is_vouched_for(letters: Sequence[Letter], n: int) -> bool:
    """Whether its neighbours settle it: a 1 before a digit or point, an l inside a word."""
    letter = letters[n]
    before = letters[n - 1].text if n and not letter.space_before else ""
    after = letters[n + 1].text if n + 1 < len(letters) and not letters[n + 1].space_before else ""
    if letter.text == "1":
        return after.isdigit() and after != "1" and not before.isalpha()
    return letter.text == "l" and before.isalpha() and after.islower()


def _thumbnail(ink: Mark) -> Pixels:
    """The ink at one height, about its centre of gravity, softened to forgive a pixel."""
    width, height = _THUMBNAIL
    scale = height / ink.height
    pixels = ink.mask.astype(np.float32)
    centre = float(pixels.sum(axis=0) @ np.arange(ink.width)) / ink.area
    matrix = np.array([[scale, 0, width / 2 - scale * centre], [0, scale, 0]])
    return np.asarray(
        cv2.GaussianBlur(cv2.warpAffine(pixels, matrix, _THUMBNAIL), (3, 3), 0)
    ).ravel()
