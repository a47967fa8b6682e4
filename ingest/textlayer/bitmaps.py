"""Type 3 fonts from dvips have no name, style or size: work these out from their glyphs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import median

from ingest.textlayer import encodings
from ingest.textlayer.claims import Claims
from ingest.textlayer.encodings import spell_plainly
from ingest.textlayer.shapes import Likeness
from ingest.textlayer.specimen import Ink

_TEX_ENCODINGS = (
    encodings.TEX_TEXT,
    encodings.TEX_CORK,
    encodings.TEX_ITALIC,
    encodings.TEX_SYMBOLS,
    encodings.TEX_EXTENSION,
)
_UNCHECKED = 0.3  # the credit for a character that there is no model of
_SIGN_ADVANCE = 0.78  # ems, for TeX's operators and relations
_BOLD_STEM = 0.105  # ems


@dataclass(frozen=True, slots=True)
class BitmapFont:
    encoding: Mapping[int, str]
    em: float | None  # the size of the type at font size 1; None if no glyph tells
    italic: bool
    bold: bool


Seen = Sequence[tuple[int, Ink, Likeness]]


def study_bitmap_font(claims: Claims) -> BitmapFont:
    inks = zip(claims.codes, claims.draw(claims.codes), strict=True)
    seen = [(code, ink, Likeness(ink, sized=False)) for code, ink in inks if ink]
    spellings = {code: spell_plainly(claims.text(code) or "") for code in claims.codes}
    claimed = {code: spelling.text for code, spelling in spellings.items() if spelling}
    encoding = max((claimed, *_TEX_ENCODINGS), key=lambda encoding: _fit(encoding, seen))
    matches = [
        (ink, match)
        for code, ink, likeness in seen
        if (match := likeness.to(encoding.get(code, ""))) and match.text.isalnum()
    ]
    signs = [claims.advances[c] for c, _, _ in seen if encoding.get(c, "?") in "−×=+±≤≥≈"]
    em: float | None = None
    if not claims.is_unscaled:
        em = 1.0
    elif matches:
        em = median(ink.height / match.height for ink, match in matches) * claims.rough_em
    elif signs:
        em = median(signs) / _SIGN_ADVANCE
    italic = (
        encoding is encodings.TEX_ITALIC or sum(m.italic for _, m in matches) > len(matches) / 2
    )
    stems = [ink.stem * claims.rough_em / em for ink, _ in matches if em]
    return BitmapFont(encoding, em, italic, bool(stems) and median(stems) > _BOLD_STEM)


def _fit(encoding: Mapping[int, str], seen: Seen) -> float:
    total = 0.0
    for code, ink, likeness in seen:
        text = encoding.get(code, "")
        if encoding is encodings.TEX_EXTENSION:
            total += bool(text) and ink.top < 0.2 * ink.height  # its glyphs hang from their origin
        elif text:
            match = likeness.to(text)
            total += match.score if match else _UNCHECKED
    return total
