"""What stands on a page, whether a text layer or an image told us. The input of layout."""

from __future__ import annotations

from dataclasses import dataclass

from bank.source import Box


@dataclass(frozen=True, slots=True)
class Glyph:
    """One character. A radical sign is "√", its bar a Rule; a tall bracket is one glyph."""

    text: str  # real Unicode, never a font's private code; never white space
    box: Box
    baseline: float
    size: float  # the font size in points, so smaller for a superscript or subscript
    space_before: bool = False  # the reader saw a word break here; layout also measures gaps
    bold: bool = False
    italic: bool = False
    confidence: float | None = None  # 0 to 1 when read from an image


@dataclass(frozen=True, slots=True)
class Rule:
    """A straight stroke, level or upright: a fraction bar, a radical's bar, a frame."""

    box: Box


@dataclass(frozen=True, slots=True)
class PageContent:
    """Boxes are upright and level here; ``to_page`` maps them back onto the page as displayed."""

    number: int  # from 1
    width: float
    height: float
    glyphs: tuple[Glyph, ...]
    rules: tuple[Rule, ...] = ()
    figures: tuple[Box, ...] = ()
    illegible: tuple[Box, ...] = ()  # ink that is writing but could not be read
    # (a, b, c, d, e, f): x' = a x + b y + c, y' = d x + e y + f
    transform: tuple[float, float, float, float, float, float] = (1, 0, 0, 0, 1, 0)

    def to_page(self, box: Box) -> Box:
        a, b, c, d, e, f = self.transform
        corners = [(x, y) for x in (box.x0, box.x1) for y in (box.top, box.bottom)]
        xs = [a * x + b * y + c for x, y in corners]
        ys = [d * x + e * y + f for x, y in corners]
        return Box(min(xs), min(ys), max(xs), max(ys))
