"""What is on the page besides its text: figures, and writing that the text layer lacks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bank.source import Box
from ingest.layout.atoms import RELATIONS, UNKNOWN, bounds, gap_across, gap_down, has_centre_in
from ingest.page import Glyph
from ingest.textlayer.drawings import Drawings, is_thin
from ingest.textlayer.geometry import area, cluster, contains, grow, intersection
from ingest.textlayer.marks import Marks, Picture
from ingest.textlayer.pictures import shows_writing

# In font sizes.
_ART_REACH = 0.9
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
    regions = Regions([], [], [])
    ground = _BACKGROUND * marks.width * marks.height
    art = [box for box in drawings.art if area(box) < ground]
    for picture in marks.pictures:
        if is_thin(picture.box, size) or area(picture.box) >= ground:
            continue
        if _may_be_writing(picture, marks, glyphs, size) and shows_writing(picture, size):
            regions.unread.append(picture.box)
        else:
            art.append(picture.box)
    backdrops = {
        box for box in art if box.width > 12 * size and _lies_behind_text(box, glyphs, size)
    }
    blots = set(drawings.blots)
    for box, members in cluster((box for box in art if box not in backdrops), _ART_REACH * size):
        if _is_outlined_text(box, members, blots, size) and not _in_margin(box, marks):
            regions.unread.append(grow(box, 0.2 * size))
        elif (
            min(box.width, box.height) > size
            and max(box.width, box.height) > _SMALLEST_FIGURE * size
        ):
            regions.figures.append(_with_its_rules(box, drawings.rules, size))
        else:
            regions.strays.extend(_stray(box, glyphs, size))
    regions.figures[:] = [box for box, _ in cluster(regions.figures, 0.0)]
    regions.unread[:] = [
        box
        for box in regions.unread
        if not any(contains(grow(f, size), box) for f in regions.figures)
    ]
    return regions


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
    count = sum(has_centre_in(glyph.box, box) for glyph in glyphs)
    return count > 40 and count * size**2 / 2 > 0.12 * area(box)


def _is_outlined_text(box: Box, members: Sequence[Box], blots: set[Box], size: float) -> bool:
    count = sum(member in blots for member in members)
    dense = count * size**2 > 0.25 * area(box)
    return count >= max(_FEWEST_OUTLINES, 0.9 * len(members)) and dense and box.height > size / 2


def _with_its_rules(figure: Box, rules: Sequence[Box], size: float) -> Box:
    """Axes and dimension lines belong to the figure; the frame around the problem does not."""
    short = [r for r in rules if size < max(r.width, r.height) < _LONGEST_FIGURE_RULE * size]
    limit = grow(figure, max(figure.width, figure.height) / 2)
    touching = [r for r in short if intersection(grow(figure, size / 4), r) and contains(limit, r)]
    return bounds([figure, *touching])


def _stray(box: Box, glyphs: Sequence[Glyph], size: float) -> list[Glyph]:
    """A bracket or a symbol drawn, not typed, in the middle of an equation must not just vanish."""
    if not 0.3 * size < box.height < 5 * size:
        return []
    beside = [glyph for glyph in glyphs if gap_down(glyph.box, box) < 0]
    near = [glyph for glyph in beside if -0.1 * size < gap_across(glyph.box, box) < 0.6 * size]
    covers = any(has_centre_in(glyph.box, box) for glyph in beside)
    relations = [g for g in beside if g.text in RELATIONS and gap_across(g.box, box) < 20 * size]
    if covers or not near or not relations or not any(g.box.x0 > box.x0 for g in beside):
        return []
    return [Glyph(UNKNOWN, box, relations[0].baseline, size)]


def unknown_lines(glyphs: Sequence[Glyph], size: float) -> list[Box]:
    """The lines in which so many glyphs have no name that the image will read better."""
    unknown = [glyph.box for glyph in glyphs if glyph.text == UNKNOWN]
    return [
        grow(box, 0.2 * size)
        for box, members in cluster(unknown, size)
        if len(members) >= _FEWEST_OUTLINES
    ]
