"""What is on the page besides its text: figures, and writing that the text layer lacks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bank.source import Box
from ingest.layout.atoms import (
    AXIS,
    RELATIONS,
    UNKNOWN,
    bounds,
    gap_across,
    gap_down,
    has_centre_in,
)
from ingest.page import Glyph
from ingest.textlayer.drawings import Drawings, is_thin
from ingest.textlayer.geometry import area, cluster, contains, grow, intersection
from ingest.textlayer.marks import Marks, Picture
from ingest.textlayer.pictures import shows_writing

# In font sizes.
_ART_REACH = 0.9
_PART_REACH = 0.35
_SMALLEST_FIGURE = 2.6
_LONGEST_FIGURE_RULE = 22
_MARGIN = 0.08  # of the page's height; banners and logos live there
_BACKGROUND = 0.6  # of the page's area
_FEWEST_OUTLINES = 5


@dataclass(frozen=True, slots=True)
class Regions:
    figures: list[Box]
    unread: list[Box]  # writing that only the page image can give
    strays: list[Glyph]  # small marks inside equations, as unknown glyphs


def find_regions(marks: Marks, drawings: Drawings, glyphs: Sequence[Glyph], size: float) -> Regions:
    ground = _BACKGROUND * marks.width * marks.height
    pictures = [p for p in marks.pictures if not is_thin(p.box, size) and area(p.box) < ground]
    unread = [
        picture.box
        for picture in pictures
        if _may_be_writing(picture, marks, glyphs, size) and shows_writing(picture, size)
    ]
    art = [
        box
        for box in (*drawings.art, *(picture.box for picture in pictures))
        if area(box) < ground and box not in unread and not _lies_behind_text(box, glyphs, size)
    ]
    strays = [stray for box in drawings.names for stray in _stray(box, drawings, glyphs, size)]
    art = [box for box in art if not any(stray.box == box for stray in strays)]
    parts = _loose_parts(drawings, size) if art else []
    outlined = [box for box in _outlined_text(drawings, size) if not _in_margin(box, marks)]
    unread += outlined
    art = [box for box in art if not any(contains(region, box) for region in outlined)]
    figures = []
    for box, _ in cluster(art, _ART_REACH * size):
        if stray := _stray(box, drawings, glyphs, size):
            strays += stray
        elif _is_figure_sized(whole := _with_its_parts(box, parts, glyphs, size), size):
            figures.append(whole)
    figures = [box for box, _ in cluster(figures, 0.0)]
    unread = [box for box in unread if not any(contains(grow(f, size), box) for f in figures)]
    strays = [s for s in strays if not any(contains(region, s.box) for region in unread)]
    return Regions(figures, unread, strays)


def _is_figure_sized(box: Box, size: float) -> bool:
    return (
        min(box.width, box.height) > size and max(box.width, box.height) > _SMALLEST_FIGURE * size
    )


def _in_margin(box: Box, marks: Marks) -> bool:
    return not _MARGIN < (box.top + box.bottom) / 2 / marks.height < 1 - _MARGIN


def _may_be_writing(picture: Picture, marks: Marks, glyphs: Sequence[Glyph], size: float) -> bool:
    box = picture.box
    return (
        box.width > 1.5 * size
        and box.height > 0.6 * size
        and not _in_margin(box, marks)
        and sum(has_centre_in(glyph.box, box) for glyph in glyphs) < 3
    )


def _lies_behind_text(box: Box, glyphs: Sequence[Glyph], size: float) -> bool:
    """A watermark or a tinted panel: labels are sparse, but text fills its ground."""
    if box.width < 12 * size:
        return False
    count = sum(has_centre_in(glyph.box, box) for glyph in glyphs if glyph.size > 0.9 * size)
    return count > 40 and count * size**2 / 2 > 0.1 * area(box)


def _outlined_text(drawings: Drawings, size: float) -> list[Box]:
    """Text turned into shapes: letter-sized blots close together, with their signs and bars."""
    if len(drawings.blots) < _FEWEST_OUTLINES:
        return []
    blots = set(drawings.blots)
    strokes = [rule for rule in drawings.rules if max(rule.width, rule.height) < 1.2 * size]
    others = [box for box in drawings.art if box not in blots]
    found = []
    for box, members in cluster([*drawings.blots, *strokes], _ART_REACH * size):
        count = sum(member in blots for member in members)
        is_dense = count * size**2 > 0.2 * area(box) and box.height > size / 2
        near = [other for other in others if intersection(grow(box, size / 2), other)]
        # Lettering on a logo or in a drawing is part of that.
        is_free = all(other.height < 5 * size and area(other) < area(box) / 2 for other in near)
        if is_dense and is_free and count >= max(_FEWEST_OUTLINES, 4 * len(near)):
            found.append(grow(bounds([box, *near]), 0.2 * size))
    return found


def _loose_parts(drawings: Drawings, size: float) -> list[Box]:
    """Straight pieces that may belong to a figure, unlike those of the page's frames and tables."""
    longest = _LONGEST_FIGURE_RULE * size
    frames = [grow(box, 1.0) for box in drawings.rules if max(box.width, box.height) >= longest]
    return [
        box
        for box in (*drawings.rules, *drawings.shaded)
        if max(box.width, box.height) < longest
        and not any(intersection(frame, box) for frame in frames)
    ]


def _with_its_parts(art: Box, parts: Sequence[Box], glyphs: Sequence[Glyph], size: float) -> Box:
    """Follow the beams, wires and dimension lines that lead out of a piece of art."""
    figure = art
    while True:
        reach = grow(figure, _PART_REACH * size)
        wider = bounds([figure, *(part for part in parts if intersection(reach, part))])
        if wider == figure or _lies_behind_text(wider, glyphs, size):
            return figure
        figure = wider


def _stray(box: Box, drawings: Drawings, glyphs: Sequence[Glyph], size: float) -> list[Glyph]:
    """A bracket or a symbol drawn, not typed, in the middle of an equation must not just vanish."""
    if not 0.3 * size < box.height < 5 * size or box.width > 4 * size:
        return []
    beside = [glyph for glyph in glyphs if gap_down(glyph.box, box) < 0]
    if not any(g.text in RELATIONS and gap_across(g.box, box) < 25 * size for g in beside):
        return []
    beside = [glyph for glyph in beside if glyph.size > 0.9 * size]
    gap = min((gap_across(glyph.box, box) for glyph in beside), default=size)
    # A mark set off at the end of a line is a tick or an answer sign.
    widest = 0.7 if box in drawings.names or any(glyph.box.x0 > box.x0 for glyph in beside) else 0.2
    if not -0.4 * size < gap < widest * size:
        return []
    baseline = (box.top + box.bottom) / 2 + AXIS * size
    return [Glyph(drawings.names.get(box, UNKNOWN), box, baseline, size)]


def unknown_lines(glyphs: Sequence[Glyph], size: float) -> list[Box]:
    """The lines in which so many glyphs have no name that the image will read better."""
    unknown = [glyph.box for glyph in glyphs if glyph.text == UNKNOWN]
    return [
        grow(box, 0.2 * size)
        for box, members in cluster(unknown, size)
        if len(members) >= _FEWEST_OUTLINES
    ]
