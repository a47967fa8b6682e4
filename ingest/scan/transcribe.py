"""Read every run quickly, then look again, larger, at the stretches that are in doubt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ingest.scan.align import Letter, guesses_to_letters
from ingest.scan.clean import Pixels
from ingest.scan.marks import is_dot
from ingest.scan.runs import Run
from ingest.scan.specimens import Specimens
from ingest.scan.strips import Recogniser, Setting, run_to_strip
from ingest.scan.typeface import UNREAD

_SURE = 0.9
_SURE_OF_LETTER = 0.75  # a slip in a word seldom changes a finding
_WORD_GAP = 0.2  # ems
_CLEAR_GAP = 0.12  # no letter is broken this wide, so two readings can be joined there
_CONTEXT = 1  # cells on each side of a doubt, then on to the end of the word


def read_runs(
    runs: Sequence[Run], darkness: Pixels, recogniser: Recogniser, setting: Setting
) -> list[list[Letter]]:
    strips = [run_to_strip(run, darkness, setting) for run in runs]
    readings = zip(recogniser.read(strips), runs, strips, strict=True)
    return [guesses_to_letters(guesses, run, strip) for guesses, run, strip in readings]


def look_again(
    runs: Sequence[Run],
    readings: Sequence[list[Letter]],
    darkness: Pixels,
    recogniser: Recogniser,
    specimens: Specimens,
) -> list[list[Letter]]:
    """The readings, with each doubtful stretch replaced where another look is surer of it."""
    result = list(readings)
    for setting in recogniser.settings[1:]:
        places = [
            (n, start, end)
            for n, run in enumerate(runs)
            for start, end in _doubtful_stretches(run, result[n])
        ]
        parts = [runs[n].part(start, end) for n, start, end in places]
        again = read_runs(parts, darkness, recogniser, setting)
        for (n, start, end), letters in zip(places, again, strict=True):
            letters = specimens.review(letters, runs[n])
            result[n] = _splice(result[n], letters, start, end, runs[n])
    return result


def _is_doubtful(letter: Letter, size: float) -> bool:
    sure = _SURE_OF_LETTER if letter.text.isascii() and letter.text.isalpha() else _SURE
    return letter.confidence < sure and not (letter.text == UNREAD and is_dot(letter.ink, size))


def _breaks(run: Run, letters: Sequence[Letter], least_gap: float) -> list[int]:
    """The cells that begin a letter and follow a gap, and both ends of the run."""
    firsts = {letter.cell for letter in letters}
    gaps = enumerate((b.left - a.right for a, b in pairwise(run.cells)), 1)
    return [
        0,
        *(n for n, gap in gaps if gap > least_gap * run.size and n in firsts),
        len(run.cells),
    ]


def _doubtful_stretches(run: Run, letters: Sequence[Letter]) -> Iterator[tuple[int, int]]:
    """Ranges of cells: whole words around each doubt."""
    breaks = _breaks(run, letters, _WORD_GAP)
    stretches: list[tuple[int, int]] = []
    for letter in letters:
        if not _is_doubtful(letter, run.size):
            continue
        start = max(n for n in breaks if n <= max(0, letter.cell - _CONTEXT))
        end = min(n for n in breaks if n >= min(len(run.cells), letter.cell + 1 + _CONTEXT))
        if stretches and start <= stretches[-1][1]:
            start = stretches.pop()[0]
        stretches.append((start, end))
    yield from stretches


def _splice(
    letters: list[Letter], again: Sequence[Letter], start: int, end: int, run: Run
) -> list[Letter]:
    """Word by word, keep the reading that accounts better for the ink."""
    size = run.size
    old = [letter for letter in letters if start <= letter.cell < end]
    new = [replace(letter, cell=letter.cell + start) for letter in again]
    common = set(_breaks(run, old, _CLEAR_GAP)) & set(_breaks(run, new, _CLEAR_GAP))
    shared = [start, *sorted(n for n in common if start < n < end), end]
    chosen: list[Letter] = []
    for first, last in pairwise(shared):
        before, after = ([x for x in part if first <= x.cell < last] for part in (old, new))
        better = after if after and _doubt(after, size) < _doubt(before, size) else before
        if better and before and after:
            spaced = before[0].space_before or (after[0].space_before and first > start)
            better = [replace(better[0], space_before=spaced), *better[1:]]
        chosen += better
    return [x for x in letters if x.cell < start] + chosen + [x for x in letters if x.cell >= end]


def _doubt(letters: Sequence[Letter], size: float) -> float:
    return sum(
        0.3 if letter.text == UNREAD and is_dot(letter.ink, size) else 1 - letter.confidence
        for letter in letters
    )
