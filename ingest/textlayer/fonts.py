"""What each code of a font really shows: what the PDF claims, checked against the glyph's shape."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from statistics import mean
from typing import Any

from pdfminer.pdffont import PDFFont

from ingest.layout.atoms import BIG_OPERATORS, BRACKETS, OPENING, UNKNOWN
from ingest.textlayer.bitmaps import study_bitmap_font
from ingest.textlayer.claims import Claims
from ingest.textlayer.encodings import Spelling, spell_plainly
from ingest.textlayer.shapes import Likeness, is_dash, name_stretched
from ingest.textlayer.specimen import Ink

# Likeness runs from 1, for the very same shape, down to 0 and below.
_PLAUSIBLE = 0.62  # enough for a character that the PDF claims
_CONVINCING = 0.74  # enough for a character that only its shape speaks for
_CERTAIN = 0.8  # enough to overrule a claim that no careless mapping would make
_CLEARLY_BETTER = 0.17
_FEWEST_CHECKED, _HONEST = 5, 0.75  # so many letters, this share as claimed: believe the rest
_FEWEST_LIES = 3  # after which no claim of the font has the benefit of the doubt
_TALL = 1.1  # ems
_DASHES = frozenset("-–—−―⎯_")
_STRETCHY = BRACKETS | BIG_OPERATORS | frozenset("√⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦⎧⎨⎩⎫⎬⎭⎪⏐⎷⌠⎮⌡")


@dataclass(frozen=True, slots=True)
class Letter:
    text: str  # " " for a glyph with no ink
    italic: bool
    bold: bool
    ink: Ink | None = None  # where it was drawn to check it
    likeness: float | None = None  # for a character known only by its shape


class Face:
    """One font of a document. What is learnt of it on one page serves the others."""

    def __init__(self, claims: Claims) -> None:
        self.claims = claims
        self._bitmap = bitmap = study_bitmap_font(claims) if claims.is_type3 else None
        self.em = bitmap.em if bitmap else 1.0  # the size of the type at font size 1, if known
        self._bold = claims.bold or bool(bitmap and bitmap.bold)
        self._italic = claims.italic or bool(bitmap and bitmap.italic)
        self._letters: dict[int, Letter] = {}
        self._has_ink = False
        self._lies = 0  # glyphs that are plainly not what was claimed
        self._borne_out: list[bool] = []  # for each letter or digit looked at so far

    def letters(self, codes: Collection[int]) -> Mapping[int, Letter]:
        claims = {code: self._claim(code) for code in sorted(codes) if code not in self._letters}
        doubtful = [code for code, claim in claims.items() if self._needs_a_look(claim)]
        inks = dict(zip(doubtful, self.claims.draw(doubtful, self.em), strict=True))
        seen = {code: Likeness(ink) for code, ink in inks.items() if ink}
        self._has_ink |= bool(seen)
        for code, likeness in seen.items():
            if (claim := claims[code]) and likeness.to(claim.text):
                self._lies += _is_plainly_not(claim.text, likeness) and claim.text not in _STRETCHY
                if claim.text.isalnum():
                    self._borne_out.append(_agrees(claim.text, likeness))
        for code, claim in claims.items():
            ink = inks.get(code)
            if ink is not None:
                self._letters[code] = self._judge(claim, ink, seen[code])
            else:
                # A font that draws nothing at all is damaged, and its claims are all there is.
                blank = Spelling(" ") if code in inks and (self._has_ink or not claim) else None
                self._letters[code] = self._styled(blank or claim or Spelling(UNKNOWN))
        return self._letters

    def _styled(self, claim: Spelling, ink: Ink | None = None) -> Letter:
        return Letter(claim.text, claim.italic or self._italic, claim.bold or self._bold, ink)

    def _claim(self, code: int) -> Spelling | None:
        text = self._bitmap.encoding.get(code) if self._bitmap else self.claims.text(code)
        return spell_plainly(text) if text else None

    def _needs_a_look(self, claim: Spelling | None) -> bool:
        if not self.claims.is_embedded:
            return False  # the viewer supplies the font, and shows what is claimed
        return claim is None or claim.text in ("√", *BIG_OPERATORS) or not self.claims.is_text_font

    def _judge(self, claim: Spelling | None, ink: Ink, likeness: Likeness) -> Letter:
        if is_dash(ink):
            is_claimed = claim is not None and claim.text in _DASHES
            return self._styled(claim if claim and is_claimed else Spelling("−"), ink)
        stretched = name_stretched(ink)
        if claim and claim.text != " " and self._stands(claim, ink, likeness, stretched):
            match = likeness.to(claim.text)
            slanted = bool(match and match.italic and match.score > _CONVINCING)
            return self._styled(claim._replace(italic=claim.italic or slanted), ink)
        best = likeness.best()
        if stretched and (ink.height > _TALL or stretched == "√" or best.score < _CONVINCING):
            return self._styled(Spelling(stretched), ink)
        if best.score < _CONVINCING or likeness.may_be_another_digit():
            return self._styled(Spelling(UNKNOWN), ink)
        return Letter(best.text, best.italic, self._bold, ink, best.score)

    def _stands(self, claim: Spelling, ink: Ink, likeness: Likeness, stretched: str | None) -> bool:
        """Whether to believe the PDF. Typefaces differ, so the shape must be plainly another's."""
        text = claim.text
        is_liar = self._lies >= _FEWEST_LIES
        if text in _STRETCHY and not is_liar:
            return _may_be_stretched(text, ink, likeness, stretched)
        if len(self._borne_out) >= _FEWEST_CHECKED and mean(self._borne_out) >= _HONEST:
            return True
        # A mis-mapped font borrows the codes of a keyboard; it does not claim to be Greek.
        is_mostly_true = sum(self._borne_out) >= max(3, 0.6 * len(self._borne_out))
        if (text > "ÿ" or claim.italic or self.claims.is_type3 or is_mostly_true) and not is_liar:
            return not ((stretched and ink.height > _TALL) or _is_plainly_not(text, likeness))
        if stretched and (ink.height > _TALL or stretched == "√" or text in _STRETCHY):
            return stretched == text
        match, best = likeness.to(text), likeness.best()
        if match is None:
            return best.score < _CONVINCING and not (is_liar and text not in _STRETCHY)
        # An italic font's letters vary too much for a weak likeness to count against them.
        least = 0.0 if self._italic and text.isalpha() and not is_liar else _PLAUSIBLE
        return _agrees(match.text, likeness) or least < match.score <= best.score < _CONVINCING


def _is_plainly_not(text: str, likeness: Likeness) -> bool:
    match = likeness.to(text)
    return match is not None and match.score < _PLAUSIBLE / 2 and likeness.best().score > _CERTAIN


def _may_be_stretched(text: str, ink: Ink, likeness: Likeness, stretched: str | None) -> bool:
    """Stretched glyphs match no model well, but are never small, nor the mirror of their name."""
    if text in "√⎷":
        return ink.height > 0.6
    is_whole_bracket = stretched is not None and stretched in "()[]{}"
    if text not in BRACKETS | BIG_OPERATORS:  # a piece of a tall bracket
        is_narrow = ink.height > 1.6 * ink.width
        is_middle = text in "⎨⎬"  # which is as symmetrical as a whole one
        return (is_middle or not is_whole_bracket) and (
            is_narrow or likeness.best().score < _CONVINCING
        )
    if is_whole_bracket and text in "()[]{}∫":
        return text != "∫" and (text in OPENING) == (stretched in OPENING)
    return ink.height > 0.55 and (ink.height > _TALL or not _is_plainly_not(text, likeness))


def _agrees(text: str, likeness: Likeness) -> bool:
    match = likeness.to(text)
    return match is not None and match.score > max(likeness.best().score - _CLEARLY_BETTER, 0.35)


def face_of(font: PDFFont, spec: Mapping[str, Any], flip: int) -> Face:
    """pdfminer keeps one object for each font of a document; the face is kept on that."""
    kept = vars(font)
    if "face" not in kept:
        kept["face"] = Face(Claims(font, spec, flip))
    face: Face = kept["face"]
    return face
