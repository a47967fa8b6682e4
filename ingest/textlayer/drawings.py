"""Sort a page's paths into rules, radical signs drawn as lines, and artwork."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import dist

from pdfminer.utils import Point

from bank.source import Box
from ingest.layout.atoms import has_centre_in
from ingest.page import Glyph
from ingest.textlayer.geometry import area, contains, grow, points_to_box
from ingest.textlayer.marks import Marks, Path

Edge = tuple[Point, Point]

# In font sizes.
_THICKEST_RULE = 0.24
_JOINT = 0.16
_STRAIGHT = 0.3  # points by which the ends of a level or upright stroke may differ
_PALE = 0.93
_MOST_RADICAL_EDGES = 16


@dataclass(frozen=True, slots=True)
class Drawings:
    rules: list[Box]
    signs: list[Glyph]
    art: list[Box]
    blots: list[Box]  # the part of the art that is small, dark and filled, as letters are
    shaded: list[Box]
    names: dict[Box, str]  # for art that has the shape of a bracket or a slash


def marks_to_drawings(marks: Marks, glyphs: Sequence[Glyph], size: float) -> Drawings:
    paths = [p for p in marks.paths if p.stroke is not None or (p.fill or 0) < _PALE]
    found = Drawings([], [], [], [], [], {})
    radicals = list(_radicals(paths, glyphs, size))
    for sign, bar in radicals:
        found.signs.append(Glyph("√", sign, sign.bottom, size))
        found.rules.append(bar)
    spent = [grow(sign, 2 * _JOINT * size) for sign, _ in radicals]
    spent += [grow(bar, _JOINT * size / 2) for _, bar in radicals]
    for path in paths:
        if spent and all(any(contains(s, Box(*p, *p)) for s in spent) for p in path.points):
            continue
        rules = _path_to_rules(path, size)
        if rules is not None:
            found.rules.extend(rules)
            if path.fill is not None and not rules:
                found.shaded.append(path.box)
            continue
        box = path.box
        found.art.append(box)
        if name := _name_of(path, size):
            found.names[box] = name
        if path.fill is not None and path.fill < 0.5 and box.width < 1.5 * size > box.height / 3:
            found.blots.append(box)
    # dvips and some printer drivers draw a rule as an image one pixel high.
    found.rules.extend(picture.box for picture in marks.pictures if is_thin(picture.box, size))
    return found


def _name_of(path: Path, size: float) -> str | None:
    box = path.box
    if box.height < max(0.8 * size, 1.2 * box.width):
        return None
    highest, lowest = (pick(path.points, key=lambda point: point[1]) for pick in (min, max))
    if not path.curved:
        return "/" if len(path.edges) <= 4 and highest[0] - lowest[0] > box.width / 2 else None
    if box.height < 2.5 * box.width or abs(highest[0] - lowest[0]) > box.width / 3:
        return None
    return "(" if highest[0] > (box.x0 + box.x1) / 2 else ")"


def is_thin(box: Box, size: float) -> bool:
    short, long = sorted((box.width, box.height))
    return short <= _THICKEST_RULE * size and long >= 2.5 * short


def _is_square(edge: Edge) -> bool:
    (x0, y0), (x1, y1) = edge
    return min(abs(x1 - x0), abs(y1 - y0)) <= _STRAIGHT


def _path_to_rules(path: Path, size: float) -> list[Box] | None:
    """The rules that a path draws, which for a shaded box are none; None if it is artwork."""
    box, pen = path.box, (path.stroke or 0.0) / 2
    square = [edge for edge in path.edges if _is_square(edge)]
    if is_thin(box, size) and (square or not path.curved):
        return [_inked(box, pen)]
    if path.curved or len(square) < len(path.edges):
        # A box with rounded corners is still mostly straight.
        straight = sum(dist(*edge) for edge in square)
        if box.width < 3 * size or straight < 1.4 * (box.width + box.height):
            return None
    if path.stroke is None:
        return []
    edges = (points_to_box(edge) for edge in square)
    return [_inked(edge, pen) for edge in edges if has_centre_in(edge, grow(box, 1))]


def _inked(line: Box, pen: float) -> Box:
    if line.width >= line.height:
        return Box(line.x0, line.top - pen, line.x1, line.bottom + pen)
    return Box(line.x0 - pen, line.top, line.x1 + pen, line.bottom)


def _radicals(
    paths: Sequence[Path], glyphs: Sequence[Glyph], size: float
) -> Iterator[tuple[Box, Box]]:
    """Sign and bar: a short stroke down, a long one up, and a level one over some text."""
    level: list[Edge] = []
    rising: list[Edge] = []
    falling: list[Edge] = []
    for path in paths:
        if path.curved or len(path.edges) > _MOST_RADICAL_EDGES:
            continue
        for left, right in (sorted(edge) for edge in path.edges):
            run, drop = right[0] - left[0], right[1] - left[1]
            if abs(drop) <= _STRAIGHT and run > 0.3 * size:
                level.append((left, right))
            elif _STRAIGHT < run < 0.8 * size and abs(drop) > max(run, 0.2 * size):
                (falling if drop > 0 else rising).append((left, right))
    joint = _JOINT * size
    found: list[Box] = []
    for foot, peak in sorted(rising, key=lambda edge: edge[1][1]):
        height = foot[1] - peak[1]
        arms = [a for a, b in falling if dist(b, foot) < 2 * joint and b[1] - a[1] < 0.8 * height]
        ends = [b[0] for a, b in level if dist(a, peak) < joint] if arms else []
        if not ends or height < 0.6 * size:
            continue
        sign = Box(min(x for x, _ in arms) - joint, peak[1], peak[0], foot[1])
        under = Box(peak[0], peak[1], max(ends), foot[1])
        is_new = not any(has_centre_in(sign, other) for other in found)
        if is_new and area(under) and any(has_centre_in(glyph.box, under) for glyph in glyphs):
            found.append(sign)
            yield sign, Box(peak[0], peak[1] - _STRAIGHT, max(ends), peak[1] + _STRAIGHT)
