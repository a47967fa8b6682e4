"""Draw what layout found over the page image, for debugging."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from bank.source import Box
from ingest.layout.atoms import Atom, Kind, bounds
from ingest.layout.blocks import Blank, Patch
from ingest.layout.pipeline import page_to_blocks
from ingest.layout.scripts import atoms_to_terms
from ingest.page import PageContent

if TYPE_CHECKING:
    from PIL.Image import Image

_LINE, _DOUBT, _RULE, _SCRIPT, _FIGURE = "blue", "red", "darkcyan", "darkorange", "gray"
_STACKS = {Kind.FRACTION: "green", Kind.RADICAL: "purple"}


def draw_structure(image: Image, content: PageContent) -> Image:
    """A copy of ``image``, the page as displayed, with its lines numbered in reading order."""
    from PIL import ImageDraw, ImageFont

    canvas = image.convert("RGB")
    pen = ImageDraw.Draw(canvas)
    # The longer sides correspond however the page was turned to read it.
    scale = max(canvas.size) / max(content.width, content.height)
    font = ImageFont.load_default(max(7 * scale, 8))

    def outline(box: Box, colour: str, label: str = "") -> None:
        shown = content.to_page(box)
        corners = [scale * edge for edge in (shown.x0, shown.top, shown.x1, shown.bottom)]
        pen.rectangle(corners, outline=colour, width=max(round(scale / 2), 1))
        pen.text((corners[0] - scale, corners[1]), label, colour, font, anchor="ra")

    for rule in content.rules:
        outline(rule.box, _RULE)
    for number, block in enumerate(page_to_blocks(content), start=1):
        if isinstance(block, Patch):
            outline(block.box, _FIGURE if block.kind is Blank.FIGURE else _DOUBT, str(number))
            continue
        outline(bounds(block.phrases), _DOUBT if block.doubt else _LINE, str(number))
        for phrase in block.phrases:
            for box, colour in _structure(phrase.atoms):
                outline(box, colour)
    return canvas


def _structure(atoms: Iterable[Atom]) -> Iterator[tuple[Box, str]]:
    for term in atoms_to_terms(list(atoms)):
        if term.doubt or term.base.doubt:
            yield bounds([term.base]), _DOUBT
        elif term.base.kind in _STACKS:
            yield bounds([term.base]), _STACKS[term.base.kind]
        for script in (term.upper, term.lower):
            if script:
                yield bounds(script), _SCRIPT
        for part in (*term.base.parts, term.upper, term.lower):
            yield from _structure(part)
