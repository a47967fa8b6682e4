"""Name a tall bracket or radical sign built from pieces that have no names, by its whole shape."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ingest.layout.atoms import UNKNOWN, bounds, gap_down
from ingest.page import Glyph
from ingest.textlayer.shapes import name_stretched
from ingest.textlayer.specimen import Ink

Drawn = tuple[Glyph, Ink | None]


def assemble(drawn: Sequence[Drawn]) -> list[Glyph]:
    """The glyphs in their order, with each stack of pieces as one."""
    inks = {
        index: ink
        for index, (glyph, ink) in enumerate(drawn)
        if ink and (ink.height > 1.2 * ink.width or glyph.text == UNKNOWN)
    }
    glyphs = dict(enumerate(glyph for glyph, _ in drawn))
    stacks: list[list[int]] = []
    for index in sorted(
        inks, key=lambda index: (round(glyphs[index].box.x0, 1), glyphs[index].box.top)
    ):
        if stacks and _is_next_piece(glyphs[stacks[-1][-1]], glyphs[index]):
            stacks[-1].append(index)
        else:
            stacks.append([index])
    for first, *rest in stacks:
        if rest and (whole := _name([(glyphs[index], inks[index]) for index in (first, *rest)])):
            glyphs[first] = whole
            for index in rest:
                del glyphs[index]
    return list(glyphs.values())


def _is_next_piece(last: Glyph, glyph: Glyph) -> bool:
    return (
        last.baseline != glyph.baseline
        and abs(last.box.x0 - glyph.box.x0) < 0.02 * glyph.size
        and gap_down(last.box, glyph.box) < 0.06 * glyph.size
    )


def _name(stack: Sequence[tuple[Glyph, Ink]]) -> Glyph | None:
    first, box = stack[0][0], bounds([glyph.box for glyph, _ in stack])
    ink = _paste([(ink, (glyph.box.top - box.top) / first.size) for glyph, ink in stack])
    name = name_stretched(ink) if ink.height > 1.4 else None
    return None if name is None else replace(first, text=name, box=box, confidence=None)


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
