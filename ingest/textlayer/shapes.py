"""Name a glyph by its shape, against the standard fonts that every PDF renderer carries."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from numpy.typing import NDArray
from pdfminer.psparser import LIT

from ingest.textlayer.encodings import SYMBOL
from ingest.textlayer.specimen import Ink, draw_glyphs

Floats = NDArray[np.float32]

_GRID = 14
_BLUR = 0.9  # grid cells
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
_SIGNS = "0123456789()[]{}=+/<>.,:;!?%*'"
# Greek capitals that look like Latin ones, and signs too rare to be the likely reading.
_NOT_FROM_SYMBOL = (
    "ΑΒΧΕΗΙΚΜΝΟΡΤΥΖοιυςϖϒ∀∃∋ƒ♣♦♥♠ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉®©™¬∧∨◊⎯‾_↵⎮⏐⌠⌡⟨⟩#&⊥⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦⎧⎨⎩⎫⎬⎭⎪"
)
# Characters that one shape stands for.
_ALIKE = {other: group[0] for group in ("°∘◦˚º", "⋅·", "Σ∑", "Π∏", "φϕ") for other in group}
_CLOSE = 0.04
_SLANT = 0.22
_DINGBATS = {0x33: "✓", 0x34: "✓", 0x6C: "•", 0x6E: "■", 0x73: "▲", 0x75: "◆"}


@dataclass(frozen=True, slots=True)
class Match:
    text: str
    score: float  # 1 for the very same shape
    italic: bool
    height: float  # of the model, in ems


@dataclass(frozen=True, slots=True)
class _Models:
    texts: tuple[str, ...]
    italic: tuple[bool, ...]
    shapes: Floats
    measures: Floats
    by_text: dict[str, list[int]]


class Likeness:
    """How much one glyph resembles each known character."""

    def __init__(self, ink: Ink, *, sized: bool = True) -> None:
        """``sized`` is false while the font's em is unknown: then only proportions count."""
        self._models = models = _models()
        aspect, height, middle = np.abs(models.measures - _measures(ink)).T
        self._scores = models.shapes @ _shape(ink) - 0.3 * np.maximum(aspect - 0.15, 0)
        if is_dash(ink):
            self._scores[models.by_text["−"]] = 1.0
        if sized:
            self._scores -= 0.4 * np.maximum(height - 0.15, 0) + 0.9 * np.maximum(middle - 0.06, 0)

    def best(self) -> Match:
        return self._match(int(self._scores.argmax()))

    def may_be_another_digit(self) -> bool:
        """Whether a digit other than the best match comes close to it: 0 to O, 5 to s, 3 to 8."""
        best = self.best()
        rivals = [self.to(digit) for digit in "0123456789" if digit != best.text]
        return any(rival and rival.score > best.score - _CLOSE for rival in rivals)

    def to(self, text: str) -> Match | None:
        """None for a character that there is no model of."""
        places = self._models.by_text.get(_ALIKE.get(text, text))
        return self._match(max(places, key=self._scores.__getitem__)) if places else None

    def _match(self, place: int) -> Match:
        models = self._models
        height = float(np.exp(models.measures[place, 1])) - _HAIR
        return Match(models.texts[place], float(self._scores[place]), models.italic[place], height)


_HAIR = 0.08  # ems added to each dimension, so that the weight of a thin stroke matters little


def _measures(ink: Ink) -> Floats:
    width, height = np.log(ink.width + _HAIR), np.log(ink.height + _HAIR)
    return np.array([width - height, height, (ink.top + ink.bottom) / 2], dtype=np.float32)


@cache
def _resampler(length: int) -> Floats:
    """Shrinks and blurs one axis onto the grid, with a margin."""
    places = (np.arange(length) + 0.5) / length * (_GRID - 2) + 0.5
    weights = np.exp(-0.5 * ((np.arange(_GRID)[:, None] - places) / _BLUR) ** 2)
    return np.asarray(weights, dtype=np.float32)


def _shape(ink: Ink) -> Floats:
    rows, columns = ink.pixels.shape
    grid = np.sqrt(_resampler(rows) @ ink.pixels.astype(np.float32) @ _resampler(columns).T).ravel()
    grid -= grid.mean()
    return np.asarray(grid / (np.linalg.norm(grid) or 1), dtype=np.float32)


def _slanted(ink: Ink) -> Ink:
    rows, columns = ink.pixels.shape
    wide = np.zeros((rows, columns + round(rows * _SLANT) + 1), dtype=np.uint8)
    for row in range(rows):
        shift = round((rows - row) * _SLANT)
        wide[row, shift : shift + columns] = ink.pixels[row]
    inked = np.flatnonzero(wide.max(axis=0) > 64)
    pixels = wide[:, inked[0] : inked[-1] + 1]
    return replace(ink, pixels=pixels, right=ink.left + ink.width * pixels.shape[1] / columns)


def _draw(font: str, characters: dict[int, str]) -> list[tuple[str, Ink]]:
    spec = {"Type": LIT("Font"), "Subtype": LIT("Type1"), "BaseFont": LIT(font)}
    inks = draw_glyphs(spec, [bytes([code]) for code in characters])
    return [(text, ink) for text, ink in zip(characters.values(), inks, strict=True) if ink]


@cache
def _models() -> _Models:
    latin = {ord(character): character for character in _LETTERS + _SIGNS}
    symbols = _draw("Symbol", {c: t for c, t in SYMBOL.items() if t not in _NOT_FROM_SYMBOL})
    dingbats = _draw("ZapfDingbats", _DINGBATS)
    upright = [*_draw("Times-Roman", latin), *_draw("Helvetica", latin), *symbols, *dingbats]
    for text, ink in dingbats:
        if text == "▲":
            upright += [
                (t, replace(ink, pixels=np.rot90(ink.pixels, k))) for t, k in (("◀", 1), ("▶", 3))
            ]
    italic = _draw("Times-Italic", {ord(letter): letter for letter in _LETTERS})
    italic += [(text, _slanted(ink)) for text, ink in symbols if text.islower()]
    texts = tuple(text for text, _ in upright + italic)
    by_text: dict[str, list[int]] = {}
    for place, text in enumerate(texts):
        by_text.setdefault(text, []).append(place)
    return _Models(
        texts,
        (False,) * len(upright) + (True,) * len(italic),
        np.array([_shape(ink) for _, ink in upright + italic]),
        np.array([_measures(ink) for _, ink in upright + italic]),
        by_text,
    )


def name_stretched(ink: Ink) -> str | None:
    """A bracket or a radical sign, which keeps its outline however tall it is drawn."""
    inked = ink.pixels > 64
    rows, columns = inked.shape
    if ink.height < 0.8 or not inked.any(axis=1).all():
        return None
    # Where the ink starts and ends on each row, as a share of the width.
    starts = inked.argmax(axis=1) / columns
    ends = 1 - inked[:, ::-1].argmax(axis=1) / columns
    arm = int(starts.argmin())
    stands_on_a_point = starts[-1] > 0.12 and ends[-1] < 0.93
    rises = starts[0] > 0.5 and ends[-1] - 0.03 < ends[rows // 2] < ends[:3].max()
    if rises and stands_on_a_point and 0.25 * rows < arm < rows - 3:
        return "√"
    if ink.height < 2.1 * ink.width or np.abs(starts - starts[::-1]).mean() > 0.07:
        return None
    if inked.mean() > 0.85:
        return "|"
    for backs, (round_, square, curly) in ((starts, "([{"), (1 - ends, ")]}")):
        middle = backs[rows // 2 - 1 : rows // 2 + 2].min()
        if backs.max() < 0.15 and inked[:2].mean() > 0.8:
            return square
        if middle < 0.12 and backs[0] > 0.5:
            shoulder = min(backs[rows // 4], backs[rows * 3 // 8])
            return curly if shoulder > 0.25 else round_
    return None


def is_dash(ink: Ink) -> bool:
    """A level stroke at the height of a minus sign: it has too little shape to be matched."""
    return ink.height < 0.14 and ink.width > 0.2 and 0.1 < ink.bottom < 0.4
