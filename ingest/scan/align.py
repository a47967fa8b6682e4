"""Tie a recogniser's characters back to the ink, and notice where the two disagree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

import numpy as np

from ingest.scan.marks import Mark, is_body, join
from ingest.scan.runs import Run, is_stacked
from ingest.scan.strips import Guess, Strip
from ingest.scan.typeface import HAIRLINE, UNREAD, shape_of

_BEAM = 5.0  # pairings this much costlier than the best so far are dropped
_MOST_PIECES = 4  # of one broken character
_MOST_TOUCHING = 14
_UNEXPLAINED = 2.5  # the cost of ink without a character, or a character without ink
_COUNTED = 0.8  # the confidence in a character that was counted rather than read
_SIGN_READINGS = {"−": "-~", "=": "=≈", "+": "+", "×": "×xX"}


@dataclass(frozen=True, slots=True)
class Letter:
    text: str
    ink: Mark
    cell: int  # the first of the run's cells that it was drawn from
    confidence: float
    space_before: bool = False
    rivals: tuple[tuple[str, float], ...] = ()
    accent: Mark | None = None  # a dot or bar above it, with its ``sign``
    whole: bool = True  # False when cut out of touching ink, so that its edges are a guess


Step = tuple[int, int, float]  # characters taken, cells taken, cost


def guesses_to_letters(guesses: Sequence[Guess], run: Run, strip: Strip) -> list[Letter]:
    letters: list[Letter] = []
    spaced = False
    for (g0, c0), (g1, c1) in pairwise(_cheapest_path(guesses, run, strip)):
        taken, cells = guesses[g0:g1], run.cells[c0:c1]
        if not cells:
            spaced |= taken[0].space_before
        elif not taken:
            ink = cells[0]
            letters.append(Letter(ink.sign or UNREAD, ink, c0, 0.95 if ink.sign else 0.0))
        elif (
            len(taken) == 1
            and len(cells) == 2
            and _are_twins(cells[0], cells[1], taken[0].text, run.size)
        ):
            # The recogniser ran a repeated character into one; the ink shows both.
            once = replace(taken[0], confidence=min(taken[0].confidence, _COUNTED))
            letters += _share_out([once], cells[0], c0, spaced, run.size)
            letters += _share_out(
                [replace(once, space_before=False)], cells[1], c0 + 1, False, run.size
            )
            spaced = False
        else:
            letters += _share_out(taken, join(cells), c0, spaced, run.size)
            spaced = False
    return letters


def _cheapest_path(guesses: Sequence[Guess], run: Run, strip: Strip) -> list[tuple[int, int]]:
    """Counts of (characters, cells) used up, from none to all, by a beam search over cells."""
    best: list[dict[int, tuple[float, tuple[int, int]]]] = [{} for _ in range(len(run.cells) + 1)]
    best[0][0] = (0.0, (0, 0))
    for c, reached in enumerate(best):
        if not reached:
            continue
        limit = min(cost for cost, _ in reached.values()) + _BEAM
        last = c == len(run.cells)
        for g in range(min(reached), len(guesses) + 1):
            if g not in reached or (reached[g][0] > limit and not last):
                continue
            for more_g, more_c, cost in _steps(guesses, g, run, c, strip):
                total = reached[g][0] + cost
                known = best[c + more_c].get(g + more_g)
                if known is None or total < known[0]:
                    best[c + more_c][g + more_g] = (total, (g, c))
    path = [(len(guesses), len(run.cells))]
    while path[-1] != (0, 0):
        g, c = path[-1]
        path.append(best[c][g][1])
    return path[::-1]


def _steps(guesses: Sequence[Guess], g: int, run: Run, c: int, strip: Strip) -> Iterator[Step]:
    em = strip.em_width
    if _is_plain_match(guesses, g, run, c, strip):
        yield 1, 1, 0.0
        return
    if g < len(guesses):
        yield 1, 0, _UNEXPLAINED * guesses[g].presence ** 2
    if c == len(run.cells):
        return
    cell = run.cells[c]
    left, right = strip.spans[c]
    slight = bool(cell.sign) or cell.height < 0.25 * run.size
    if cell.sign and g < len(guesses) and guesses[g].text in _SIGN_READINGS[cell.sign]:
        slight = abs(guesses[g].x - (left + right) / 2) > 0.8 * em  # else that is its reading
    yield 0, 1, 1.0 if slight else _UNEXPLAINED
    if g == len(guesses) or _distance(guesses[g], left, right) > em:
        return
    guess = guesses[g]
    faint = _faintness(guess)
    yield (
        1,
        1,
        faint + _misfit(guess, left, right, cell.height / run.size, em) + _clash(guess, cell),
    )
    if c + 1 < len(run.cells) and _are_twins(cell, run.cells[c + 1], guess.text, run.size):
        yield 1, 2, faint + 0.5 + 4 * _distance(guess, left, strip.spans[c + 1][1]) / em
    top, bottom, end, breaks = cell.top, cell.bottom, right, 0.0
    if not cell.sign:
        yield from _touching(guesses, g, 1, left, right, em)
    for n in range(1, min(_MOST_PIECES, len(run.cells) - c)):
        piece = run.cells[c + n]
        gap = (piece.left - max(other.right for other in run.cells[c : c + n])) / run.size
        if gap > 0.14 and guess.text not in '"∴∵%':
            break
        if is_stacked(run.cells[c + n - 1], piece, run.size):
            break
        # Only a wide capital breaks into two tall pieces with a clear gap between them.
        both_tall = min(piece.height, bottom - top) > 0.55 * run.size and not guess.text.isupper()
        breaks += 0.2 if gap < HAIRLINE else _UNEXPLAINED if both_tall else 1.0
        top, bottom = min(top, piece.top), max(bottom, piece.bottom)
        end = max(end, strip.spans[c + n][1])
        yield 1, n + 1, faint + breaks + _misfit(guess, left, end, (bottom - top) / run.size, em)
        if n == 1 and gap < HAIRLINE and not cell.sign and not piece.sign:
            yield from _touching(guesses, g, 2, left, end, em)  # both broken and run together


def _touching(
    guesses: Sequence[Guess], g: int, cells: int, left: float, right: float, em: float
) -> Iterator[Step]:
    """Steps that share one stretch of ink among several characters."""
    expected, cost = -0.03, 0.4 + 0.7 * (cells - 1)
    for n, guess in enumerate(guesses[g : g + _MOST_TOUCHING], 1):
        if guess.x - guess.spread > right + 0.5 * em:
            break
        expected += shape_of(guess.text).width + 0.03
        cost += 4 * _distance(guess, left, right) / em + _faintness(guess)
        if n > 1:
            cost += 1.2 * guess.space_before
            yield n, cells, cost + _wrong_width((right - left) / em, expected)


def _is_plain_match(guesses: Sequence[Guess], g: int, run: Run, c: int, strip: Strip) -> bool:
    """One sure character on one cell that fits it, with the next on the next: most of a page."""
    if g + 1 >= len(guesses) or c + 1 >= len(run.cells):
        return False
    guess, following, cell = guesses[g], guesses[g + 1], run.cells[c]
    (left, right), (next_left, next_right) = strip.spans[c : c + 2]
    slack = 0.1 * strip.em_width
    if min(guess.presence, following.presence) < 0.8 or _clash(guess, cell):
        return False
    if not max(next_left - slack, right + 1) < following.x < next_right + slack:
        return False
    if run.cells[c + 1].left - cell.right < HAIRLINE * run.size and not is_body(
        run.cells[c + 1], run.size
    ):
        return False
    return _misfit(guess, left, right, cell.height / run.size, strip.em_width) < 0.05


def _are_twins(a: Mark, b: Mark, text: str, size: float) -> bool:
    """Whether two cells are the same ink twice, each of the right build for ``text``."""
    if max(abs(a.width - b.width), abs(a.height - b.height)) > 0.05 * size:
        return False
    side_by_side = abs(a.top - b.top) <= 0.05 * size and b.left > a.right
    if not side_by_side and not is_stacked(a, b, size):
        return False
    shape = shape_of(text)
    if not text.isalnum() or a.height < 0.3 * size:
        return False
    if a.width / a.height < 0.7 * shape.width / shape.height and text not in "1ilI":
        return False  # the two halves of one letter
    if text in "il" and a.mask.any(axis=1).all() != b.mask.any(axis=1).all():
        return False  # only one has a dot
    rows, columns = min(a.height, b.height), min(a.width, b.width)
    common = np.count_nonzero(a.mask[:rows, :columns] & b.mask[:rows, :columns])
    return bool(common > (0.55 if text.isdigit() or text in "il" else 0.75) * max(a.area, b.area))


def _faintness(guess: Guess) -> float:
    return 2 * max(0.0, 0.55 - guess.presence)


def _distance(guess: Guess, left: float, right: float) -> float:
    outside = max(0.0, left - guess.x, guess.x - right)
    return max(outside / 5, outside - guess.spread)


def _wrong_width(width: float, expected: float) -> float:
    # A script is two thirds of the size, and bold or sans-serif type a little wider.
    return 6 * max(0.0, width - 1.2 * expected - 0.05, 0.65 * expected - width - 0.05)


def _misfit(guess: Guess, left: float, right: float, height: float, em: float) -> float:
    shape = shape_of(guess.text)
    wrong_height = max(0.0, height - 1.4 * shape.height - 0.12, 0.55 * shape.height - height)
    astray = max(0.0, _distance(guess, left, right) / em - 0.1)
    return 4 * astray + 8 * wrong_height + _wrong_width((right - left) / em, shape.width)


def _clash(guess: Guess, cell: Mark) -> float:
    return 0.7 if cell.sign and guess.text not in _SIGN_READINGS[cell.sign] else 0.0


def _share_out(
    guesses: Sequence[Guess], ink: Mark, cell: int, spaced: bool, size: float
) -> Iterator[Letter]:
    """Give each character its part of the ink, cutting where touching letters are thinnest."""
    widths = [shape_of(guess.text).width + 0.03 for guess in guesses]
    cuts = [0]
    if len(guesses) > 1:
        columns = ink.mask.sum(axis=0).tolist()
        for share in list(accumulate(widths))[:-1]:
            aim, slack = share / sum(widths) * ink.width, 0.09 * size
            near = range(max(cuts[-1] + 1, round(aim - slack)), min(ink.width, round(aim + slack)))
            cuts.append(min(near, key=lambda x: columns[x] + abs(x - aim) / 2, default=cuts[-1]))
    fits = _wrong_width(ink.width / size, sum(widths)) < 0.9 or not is_body(ink, size)
    for guess, (left, right) in zip(guesses, pairwise([*cuts, ink.width]), strict=True):
        piece = ink if len(guesses) == 1 else ink.part(columns=slice(left, right)) or ink
        confidence = min(guess.confidence, 0.5 + guess.presence / 1.5, 1.0 if fits else 0.5)
        space = guess.space_before or spaced
        yield Letter(
            guess.text, piece, cell, confidence, space, guess.rivals, whole=len(guesses) == 1
        )
        spaced = False
