"""Read a page's text layer, judge it, and patch it from the page image."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from bank.source import Box
from ingest.layout.atoms import UNKNOWN, body_size, has_centre_in
from ingest.page import Glyph, PageContent, Rule
from ingest.textlayer.drawings import marks_to_drawings
from ingest.textlayer.geometry import area
from ingest.textlayer.glyphs import count_guesses, marks_to_glyphs, turn_needed
from ingest.textlayer.marks import Marks, page_to_marks
from ingest.textlayer.regions import find_regions, unknown_lines

if TYPE_CHECKING:
    from pdfplumber.page import Page

Transform = tuple[float, float, float, float, float, float]

_SCANNED = 0.6  # the share of the page that images cover on a scan
_STAMP = 200  # glyphs; a scanner or a website adds no more than this to a page
# Shares of the glyphs. Shapes can name a few symbols; for whole words a recogniser does better.
_MOST_UNKNOWN = 0.08
_MOST_GUESSED = 0.25


@dataclass(frozen=True, slots=True)
class Layer:
    content: PageContent
    trusted: bool  # if not, read the page image instead
    bad_regions: tuple[Box, ...] = ()  # on the page as displayed; ``merge`` fills them in


def read_layer(page: Page) -> Layer:
    marks = page_to_marks(page)
    width, height = marks.width, marks.height
    if _is_scan(marks):
        return Layer(PageContent(page.page_number, width, height, ()), trusted=False)
    turn = turn_needed(marks.runs)
    if turn:
        marks = page_to_marks(page, turn)
    glyphs = marks_to_glyphs(marks)
    size = body_size(glyphs)
    drawings = marks_to_drawings(marks, glyphs, size)
    regions = find_regions(marks, drawings, glyphs, size)
    lettering = [g for g in glyphs if not any(has_centre_in(g.box, f) for f in regions.figures)]
    unread = [*regions.unread, *unknown_lines(lettering, size)]
    turned_back: dict[int, Transform] = {
        0: (1, 0, 0, 0, 1, 0),
        90: (0, 1, 0, -1, 0, height),
        180: (-1, 0, width, 0, -1, height),
        270: (0, -1, width, 1, 0, 0),
    }
    content = PageContent(
        page.page_number,
        marks.width,
        marks.height,
        (*glyphs, *drawings.signs, *regions.strays),
        tuple(Rule(box) for box in drawings.rules),
        tuple(regions.figures),
        illegible=tuple(unread),  # until ``merge`` has them read
        transform=turned_back[turn],
    )
    unknown = sum(glyph.text == UNKNOWN for glyph in glyphs)
    is_blank = not (glyphs or marks.pictures or drawings.art or _has_letters(marks))
    is_known = unknown <= max(_MOST_UNKNOWN * len(glyphs), 3)
    is_mapped = count_guesses(marks.runs) <= _MOST_GUESSED * len(glyphs)
    trusted = is_blank or (bool(glyphs) and is_known and is_mapped)
    return Layer(content, trusted, tuple(content.to_page(box) for box in unread))


def _has_letters(marks: Marks) -> bool:
    return any(run.face.claims.text(code) != " " for run in marks.runs for code in run.codes)


def _is_scan(marks: Marks) -> bool:
    """An image of the page, with no text or with text that an OCR program hid in or under it."""
    total = sum(len(run.codes) for run in marks.runs)
    shown = [run for run in marks.runs if not run.invisible]
    if sum(len(run.codes) for run in shown) < total / 2:
        return True
    pictures = [picture for picture in marks.pictures if picture.stream is not None]
    if sum(area(picture.box) for picture in pictures) < _SCANNED * marks.width * marks.height:
        return False
    largest = max(pictures, key=lambda picture: area(picture.box))
    see_through = largest.stream is not None and "SMask" in largest.stream
    on_top = [
        run
        for run in shown
        for x, y in run.origins[:1]
        if see_through
        or run.order > largest.order
        or not has_centre_in(Box(x, y, x, y), largest.box)
    ]
    return sum(len(run.codes) for run in on_top) < _STAMP


def merge(layer: Layer, from_image: PageContent) -> PageContent:
    """The layer, with what was read from the page image in place of its bad regions."""
    if not layer.trusted:
        return from_image
    own = layer.content
    back = replace(own, transform=_invert(own.transform))
    regions = [back.to_page(region) for region in layer.bad_regions]

    def moved(box: Box) -> Box:
        return back.to_page(from_image.to_page(box))

    def is_bad(box: Box) -> bool:
        return any(has_centre_in(box, region) for region in regions)

    def moved_glyph(glyph: Glyph) -> Glyph:
        foot = Box(glyph.box.x0, glyph.baseline, glyph.box.x0, glyph.baseline)
        return replace(glyph, box=moved(glyph.box), baseline=moved(foot).top)

    read = [glyph for glyph in map(moved_glyph, from_image.glyphs) if is_bad(glyph.box)]
    bars = [Rule(box) for rule in from_image.rules if is_bad(box := moved(rule.box))]
    blank = [region for region in regions if not any(has_centre_in(g.box, region) for g in read)]
    figures = [box for box in map(moved, from_image.figures) if is_bad(box)]
    unread = [region for region in blank if not any(has_centre_in(f, region) for f in figures)]
    return replace(
        own,
        glyphs=(*(glyph for glyph in own.glyphs if not is_bad(glyph.box)), *read),
        rules=(*(rule for rule in own.rules if not is_bad(rule.box)), *bars),
        figures=(*own.figures, *figures),
        illegible=(*unread, *(box for box in map(moved, from_image.illegible) if is_bad(box))),
    )


def _invert(transform: Transform) -> Transform:
    a, b, c, d, e, f = transform
    scale = a * e - b * d
    return (
        e / scale,
        -b / scale,
        (b * f - c * e) / scale,
        -d / scale,
        a / scale,
        (c * d - a * f) / scale,
    )
