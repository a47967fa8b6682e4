"""Sort a page's strokes into those of frames and tables, and those that may be maths."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bank.source import Box
from ingest.layout.atoms import bounds, gap_down
from ingest.page import Rule

# In font sizes.
_TOUCH = 0.17
_SHORTEST_UPRIGHT = 0.8
_TALLEST_MAGNITUDE = 2.5


@dataclass(frozen=True, slots=True)
class Grid:
    """Level and upright strokes that touch one another: a frame or a ruled table."""

    level: tuple[Box, ...]
    upright: tuple[Box, ...]

    @property
    def box(self) -> Box:
        return bounds(self.level + self.upright)


@dataclass(frozen=True, slots=True)
class Strokes:
    bars: tuple[Box, ...]  # level and free
    uprights: tuple[Box, ...]  # upright and free
    grids: tuple[Grid, ...]


def sort_rules(rules: Sequence[Rule], size: float) -> Strokes:
    boxes = [rule.box for rule in rules]
    level = _weld((box for box in boxes if box.width >= box.height), size)
    level.sort(key=lambda bar: bar.top)
    tops = [bar.top for bar in level]
    turned = _weld((_transpose(box) for box in boxes if box.width < box.height), size)
    upright = [_transpose(box) for box in turned if box.width >= _SHORTEST_UPRIGHT * size]
    slack = _TOUCH * size
    groups: list[tuple[set[int], list[Box]]] = []
    free = []
    for post in upright:
        near = range(bisect_left(tops, post.top - size), bisect_right(tops, post.bottom + slack))
        met = {
            index
            for index in near
            if level[index].x0 - slack <= post.x1 and post.x0 <= level[index].x1 + slack
            if gap_down(level[index], post) <= slack
        }
        if not met:
            free.append(post)
            continue
        posts = [post]
        for group in [group for group in groups if group[0] & met]:
            groups.remove(group)
            met |= group[0]
            posts += group[1]
        groups.append((met, posts))
    # The bars of a magnitude may stand on a fraction bar; that makes no frame.
    for met, posts in [group for group in groups if len(group[0]) == 1]:
        if all(post.height < _TALLEST_MAGNITUDE * size for post in posts):
            groups.remove((met, posts))
            free += posts
    framed = {index for met, _ in groups for index in met}
    return Strokes(
        tuple(bar for index, bar in enumerate(level) if index not in framed),
        tuple(free),
        tuple(Grid(tuple(level[i] for i in sorted(met)), tuple(posts)) for met, posts in groups),
    )


def _transpose(box: Box) -> Box:
    return Box(box.top, box.x0, box.bottom, box.x1)


def _weld(bars: Iterable[Box], size: float) -> list[Box]:
    """Join level strokes drawn end to end, as word processors draw the borders of cells."""
    welded: list[Box] = []
    reaching: list[int] = []  # those that the sweep has not yet passed
    for bar in sorted(bars, key=lambda box: box.x0):
        reaching = [index for index in reaching if bar.x0 - welded[index].x1 < 0.08 * size]
        for index in reaching:
            if (
                abs(welded[index].top - bar.top) < size
                and gap_down(welded[index], bar) < 0.02 * size
            ):
                welded[index] = welded[index].union(bar)
                break
        else:
            reaching.append(len(welded))
            welded.append(bar)
    return welded
