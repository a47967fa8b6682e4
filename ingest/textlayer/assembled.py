"""Name a tall bracket or radical sign built from pieces that have no names, by its whole shape."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ingest.layout.atoms import bounds, gap_down
from ingest.page import Glyph
from ingest.textlayer.shapes import name_stretched
from ingest.textlayer.specimen import Ink

Drawn = tuple[Glyph, Ink | None]


def assemble(drawn: Iterable[Drawn]) -> Iterator[Glyph]:
    """``drawn`` is in the order of painting, in which the pieces follow one another."""
    stack: list[tuple[Glyph, Ink]] = []
    for glyph, ink in drawn:
        if stack and not (ink and _is_next_piece(stack[-1][0], glyph)):
            yield from _name(stack)
            stack = []
        if ink is None:
            yield glyph
        else:
            stack.append((glyph, ink))
    yield from _name(stack)


def _is_next_piece(last: Glyph, glyph: Glyph) -> bool:
    return (
        last.baseline != glyph.baseline
        and abs(last.box.x0 - glyph.box.x0) < 0.02 * glyph.size
        and gap_down(last.box, glyph.box) < 0.06 * glyph.size
    )


def _name(stack: Sequence[tuple[Glyph, Ink]]) -> list[Glyph]:
    glyphs = [glyph for glyph, _ in stack]
    if len(stack) < 2:
        return glyphs
    box, size = bounds([glyph.box for glyph in glyphs]), glyphs[0].size
    ink = _paste([(ink, (glyph.box.top - box.top) / size) for glyph, ink in stack])
    name = name_stretched(ink) if ink.height > 1.4 else None
    return glyphs if name is None else [replace(glyphs[0], text=name, box=box, confidence=None)]


def _paste(pieces: Sequence[tuple[Ink, float]]) -> Ink:
    """One shape from pieces that share an origin across, each so many ems below the top."""
    first = pieces[0][0]
    em = len(first.pixels) / first.height
    left, right = min(ink.left for ink, _ in pieces), max(ink.right for ink, _ in pieces)
    height = max(drop + ink.height for ink, drop in pieces)
    sheet = np.zeros((round(height * em) + 1, round((right - left) * em)), dtype=np.uint8)
    for ink, drop in pieces:
        row, column = round(drop * em), round((ink.left - left) * em)
        place = sheet[row : row + ink.pixels.shape[0], column : column + ink.pixels.shape[1]]
        np.maximum(place, ink.pixels[: place.shape[0], : place.shape[1]], out=place)
    return Ink(sheet[sheet.max(axis=1) > 64], left, height, right, 0.0)
