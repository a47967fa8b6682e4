"""Marks strung into runs: stretches of type that read from left to right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

import numpy as np

from ingest.scan.marks import Mark, MarkIndex, Rect, bounds, is_body, is_dot, join
from ingest.scan.maths import Skeleton, is_high_exponent, term_against
from ingest.scan.typeface import AXIS, CAP_HEIGHT

_REACH = 1.9  # ems between two letters with an operator between them
_WIDEST_SPACE = 0.95  # a wider gap may be the gutter between two columns
_HALF_LINE = 0.56  # scripts stay this near the middle of their line, and other lines do not


@dataclass(frozen=True, slots=True)
class Run:
    cells: tuple[Mark, ...]  # in reading order; mostly one character each
    size: float  # a first estimate of the em, in pixels
    baseline: float  # likewise, at the run's left end
    slope: float = 0.0

    @property
    def box(self) -> Rect:
        return bounds(self.cells)

    def baseline_at(self, x: float) -> float:
        return self.baseline + self.slope * (x - self.cells[0].left)

    def part(self, start: int, end: int) -> Run:
        cells = self.cells[start:end]
        return Run(cells, self.size, self.baseline_at(cells[0].left), self.slope)


@dataclass(slots=True)
class _Chain:
    """A run while it grows."""

    marks: list[Mark]
    right: int
    middle: float
    size: float
    extras: list[Mark] = field(default_factory=list)

    def add(self, mark: Mark, em: float) -> None:
        self.marks.append(mark)
        self.right = max(self.right, mark.right)
        recent = self.marks[-7:]
        self.size = max(em, median(m.height for m in recent) / 0.8)
        # Scripts are smaller, and must not draw the line after them.
        tallest = min(max(m.height for m in recent), CAP_HEIGHT * self.size)
        self.middle = median(m.y for m in recent if m.height >= 0.85 * tallest)


def skeleton_to_runs(skeleton: Skeleton, rules: Sequence[Rect], em: float) -> list[Run]:
    indices = _root_indices(skeleton, em)
    marks = [m for m in skeleton.rest if not any(m in index for index in indices)]
    bodies = [m for m in marks if is_body(m, em) and m.sign != "="]
    hugged = _hugged_bars(skeleton.rest, skeleton.bars, em)
    walls = [*skeleton.tall, *(rule for rule in rules if rule.height > rule.width)]
    chains = _chain(bodies, hugged, walls, em)
    placed = set(bodies)
    loose = _attach([m for m in marks if m not in placed], chains, hugged, em)
    groups = [chain.marks + chain.extras for chain in chains] + indices
    groups += [[m] for m in loose if _stands_alone(m, skeleton, em)]
    return [
        cells_to_run(part, em)
        for group in groups
        for part in _split_at_gaps(_marks_to_cells(group, em), em)
    ]


def _root_indices(skeleton: Skeleton, em: float) -> list[list[Mark]]:
    """The small type in the crook of each root sign that has any."""
    index = MarkIndex(skeleton.rest)
    crooks = (
        index.touching(m.left + 0.1 * em, m.top, m.right - 0.1 * em, m.y)
        for m in skeleton.tall
        if m.sign == "√"
    )
    found = ([m for m in crook if is_body(m, em) and m.height < 0.55 * em] for crook in crooks)
    return [marks for marks in found if marks]


def _hugged_bars(marks: Sequence[Mark], bars: Sequence[Rect], em: float) -> dict[Mark, Rect]:
    """For each mark in a fraction or under a root, the narrowest bar that it lies against."""
    index = MarkIndex(marks)
    hugged: dict[Mark, Rect] = {}
    for bar in sorted(bars, key=lambda bar: -bar.width):
        over, under = (term_against(bar, index, em, above) for above in (True, False))
        if over and under:
            hugged |= dict.fromkeys([*over, *under], bar)
    return hugged


def _parted(a: Mark, b: Mark, hugged: dict[Mark, Rect]) -> bool:
    """Whether one is in a term of a fraction and the other is not in that term."""
    for inner, other in ((a, b), (b, a)):
        bar = hugged.get(inner)
        if bar and not (
            bar.left <= other.x <= bar.right and (other.y < bar.y) == (inner.y < bar.y)
        ):
            return True
    return False


def _chain(
    bodies: Sequence[Mark], hugged: dict[Mark, Rect], walls: Sequence[Rect], em: float
) -> list[_Chain]:
    chains: list[_Chain] = []
    growing: list[_Chain] = []
    for mark in sorted(bodies, key=lambda m: m.left):
        best, least = None, np.inf
        growing = [c for c in growing if mark.left - c.right < _REACH * c.size]
        y = mark.y
        for chain in growing:
            offset = abs(y - chain.middle) / chain.size
            if offset > _HALF_LINE and not (
                offset < 0.8 and is_high_exponent(mark, chain.marks[-1], em)
            ):
                continue
            gap = max(0, mark.left - chain.right) / chain.size
            if offset > 0.4 and gap > 0.45 and mark.height > 0.6 * em:
                continue  # too far off for a script, which clings to its base
            if mark.height > 1.6 * chain.size or (chain.size > 2 * em and mark.height < 0.8 * em):
                continue  # type of quite another size, or no type at all
            if offset + gap / 3 >= least or _parted(chain.marks[-1], mark, hugged):
                continue
            if gap > 0.1 and any(
                chain.right <= wall.x <= mark.left and wall.top - 0.3 * em < y < wall.bottom
                for wall in walls
            ):
                continue
            best, least = chain, offset + gap / 3
        if best is None:
            best = _Chain([], mark.right, y, em)
            chains.append(best)
            growing.append(best)
        best.add(mark, em)
    return chains


def _attach(
    small: Sequence[Mark], chains: Sequence[_Chain], hugged: dict[Mark, Rect], em: float
) -> list[Mark]:
    """Give dots, dashes and accents to the chain they stand in; return those left over."""
    owners = {mark: chain for chain in chains for mark in chain.marks}
    index = MarkIndex(list(owners))
    loose = []
    for mark in small:
        reach = _WIDEST_SPACE * em
        near = index.touching(mark.left - reach, mark.y - 0.5 * em, mark.right + reach, mark.y + em)
        costs = {host: _attachment_cost(mark, host, em) for host in near}
        hosts = [h for h in near if costs[h] < 1 and not _parted(h, mark, hugged)]
        if hosts:
            owners[min(hosts, key=costs.__getitem__)].extras.append(mark)
        else:
            loose.append(mark)
    for mark in loose[:]:  # the far end of a row of dots
        for chain in chains if is_dot(mark, em) else ():
            if any(abs(m.y - mark.y) < 2 and m.overlap_x(mark) > -0.4 * em for m in chain.extras):
                chain.extras.append(mark)
                loose.remove(mark)
                break
    return loose


def _attachment_cost(mark: Mark, host: Mark, em: float) -> float:
    """Below 1 where the mark could be in the host's line."""
    gap = max(0, -mark.overlap_x(host)) / em
    above, below = (host.top - mark.y) / em, (mark.y - host.bottom) / em
    if mark.sign:  # an operator stands level with the middle of a letter
        return gap + 2 * max(0, above + 0.1) + 5 * max(0, below + 0.1)
    return gap + max(0, above) * (2.5 if gap < 0.15 else 5) + max(0, below) * 5


def _stands_alone(mark: Mark, skeleton: Skeleton, em: float) -> bool:
    """An operator or stop beside a fraction or bracket is type; elsewhere it is a speck."""
    if mark.sign == "=" or (mark.sign and mark.width > 0.4 * em):
        return True
    if mark.area < (0.08 * em) ** 2:
        return False
    return any(
        -0.5 * em < mark.overlap_x(other) <= 0 and -0.1 * em < mark.y - other.y < 0.4 * em
        for other in (*skeleton.bars, *skeleton.tall)
    )


def _marks_to_cells(marks: Sequence[Mark], em: float) -> list[Mark]:
    """Join the parts of i, ÷ and the like; put a subscript before the exponent above it."""
    cells: list[Mark] = []
    for mark in sorted(marks, key=lambda m: m.x):
        if cells and _is_one_character(cells[-1], mark, em):
            cells[-1] = join([cells[-1], mark])
        else:
            cells.append(mark)
    return _unstack(cells, em)


def _is_one_character(a: Mark, b: Mark, em: float) -> bool:
    if a.overlap_x(b) < 0.4 * min(a.width, b.width):
        return False
    small, large = sorted((a, b), key=lambda m: m.height)
    if a.overlap_y(b) > 0.5 * small.height:  # side by side, or one within the other
        tucked = small.bottom > large.bottom - 0.1 * em  # a stop or subscript under a T or P
        return a.overlap_x(b) >= small.width and not tucked
    if a.overlap_y(b) < -0.36 * em:
        return False  # further apart than the dots of a colon
    if small.sign == "−" and small.y < large.y:
        return large.top - small.bottom < 0.2 * em  # a bar on a letter, not an exponent's minus
    return not is_stacked(a, b, em)


def is_stacked(a: Mark, b: Mark, em: float) -> bool:
    return (
        a.overlap_x(b) > 0
        and a.overlap_y(b) < 0.05 * em
        and min(a.height, b.height) > 0.23 * em
        and max(a.bottom, b.bottom) - min(a.top, b.top) > 0.8 * em
    )


def _unstack(cells: list[Mark], em: float) -> list[Mark]:
    start = 0
    while start < len(cells) - 1:
        a, b = cells[start : start + 2]
        if not is_stacked(a, b, em):
            start += 1
            continue
        divide = (min(a.bottom, b.bottom) + max(a.top, b.top)) / 2
        end = start + 2
        while end < len(cells) and _is_script_of_stack(cells[end], cells[start:end], divide, em):
            end += 1
        cells[start:end] = sorted(cells[start:end], key=lambda m: (m.y < divide, m.x))
        start = end
    return cells


def _is_script_of_stack(cell: Mark, stack: Sequence[Mark], divide: float, em: float) -> bool:
    clear = min(divide - cell.top, cell.bottom - divide) < 0.1 * em
    return clear and not cell.sign and cell.left - max(m.right for m in stack) < 0.15 * em


def _split_at_gaps(cells: Sequence[Mark], em: float) -> Iterator[Sequence[Mark]]:
    size = max(em, median(cell.height for cell in cells) / 0.8)
    cuts = [
        i + 1 for i, (a, b) in enumerate(pairwise(cells)) if b.left - a.right > _WIDEST_SPACE * size
    ]
    for start, end in pairwise([0, *cuts, len(cells)]):
        if not all(is_dot(cell, em) for cell in cells[start:end]) or len(cells) == 1:
            yield cells[start:end]


def cells_to_run(cells: Sequence[Mark], em: float) -> Run:
    """Guess the size and baseline well enough to show the run to the recogniser."""
    letters = [c for c in cells if is_body(c, em) and not c.sign]
    if not letters:
        return Run(tuple(cells), em, cells[0].y + AXIS * em)
    slope = _slope(letters, max(em, median(c.height for c in letters) / 0.8))
    feet = np.array([c.bottom - slope * (c.x - cells[0].left) for c in letters])
    heights = np.array([c.height for c in letters])
    # Larger letters have more say, but brackets, which overshoot the line, have little.
    weights = np.minimum(heights, max(CAP_HEIGHT * em, np.median(heights))) ** 4
    weights[0] *= 2  # a run seldom opens with a script
    slim = heights > [2.4 * c.width for c in letters]
    if not slim.all():
        weights[slim & (heights > min(0.8 * em, 1.15 * heights[~slim].max()))] /= 20
    weights[heights > 0.85 * em] /= 3  # so has a letter with a script stuck to it
    if signs := [c for c in cells if c.sign == "=" and 0.48 * em < c.width < 0.8 * em]:
        # A full-size equals sign is as good a witness to the line as any letter.
        foot = signs[0].y + AXIS * em - slope * (signs[0].x - cells[0].left)
        feet, heights = np.append(feet, foot), np.append(heights, CAP_HEIGHT * em)
        weights = np.append(weights, 2.1 * (CAP_HEIGHT * em) ** 4 if len(letters) < 4 else 0)
    level = abs(feet[:, None] - feet[None, :]) < 0.06 * em
    best = int((level @ weights).argmax())
    standing = sorted(heights[level[best]].tolist())
    size = standing[round(0.85 * (len(standing) - 1))] / CAP_HEIGHT
    if slim.all() and size < 1.7 * em:
        size = em  # only brackets and stems, as in (i)
    elif len(standing) == 1 and len(letters) > 1:
        size = min(size, max(em, float(np.median(heights)) / CAP_HEIGHT))
    if 0.86 * em < size < 1.25 * em or (size < em and standing[-1] > 0.6 * em):
        size = em
    elif size < em:  # small type, or only small letters
        size = max(size, min(0.65 * em if len(letters) > 8 else 0.8 * em, 2.2 * standing[-1]))
    run = Run(tuple(cells), size, float(np.median(feet[level[best]])), slope)
    return replace(run, cells=tuple(part for cell in cells for part in _free_subscript(cell, run)))


def _free_subscript(cell: Mark, run: Run) -> list[Mark]:
    """Part a capital from a subscript that is tucked in against it."""
    line = round(run.baseline_at(cell.x)) - cell.top  # a row of the mask
    if (
        line < 0.6 * run.size
        or cell.height - line < 0.12 * run.size
        or cell.width < 0.55 * run.size
    ):
        return [cell]
    start = int(cell.mask[line + round(0.06 * run.size) :].any(axis=0).argmax())
    shoulder = line - round(0.33 * run.size)
    if start < 0.33 * run.size or cell.mask[:shoulder, -2:].any():
        return [cell]
    rest = cell.mask.copy()
    rest[shoulder:, start:] = False
    letter, script = (
        replace(cell, mask=rest).part(),
        cell.part(slice(shoulder, None), slice(start, None)),
    )
    return [letter, script] if letter and script else [cell]


def _slope(letters: Sequence[Mark], size: float) -> float:
    """What is left of the skew in a long run, on a warped page or a pasted cutting."""
    if len(letters) < 12:
        return 0.0
    x, y = np.array([(c.x, c.bottom) for c in letters]).T
    slopes = np.array(sorted(np.arange(-0.03, 0.031, 0.001).tolist(), key=abs))
    feet = y - slopes[:, None] * x
    misfit = np.minimum(abs(feet - np.median(feet, axis=1, keepdims=True)), 0.08 * size).sum(axis=1)
    best = int(misfit.argmin())
    return float(slopes[best]) if misfit[best] < 0.8 * misfit[0] else 0.0
