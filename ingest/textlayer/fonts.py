"""What each code of a font really shows: what the PDF claims, checked against the glyph's shape."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from statistics import StatisticsError, correlation, median
from typing import Any, Generic, TypeVar

from pdfminer.fontmetrics import FONT_METRICS
from pdfminer.pdffont import PDFFont, PDFType3Font, PDFUnicodeNotDefined
from pdfminer.pdftypes import list_value, resolve1, stream_value
from pdfminer.psparser import PSLiteral, literal_name

from ingest.layout.atoms import BIG_OPERATORS, BRACKETS, UNKNOWN
from ingest.textlayer import encodings
from ingest.textlayer.encodings import Spelling, name_to_text, spell_plainly
from ingest.textlayer.shapes import Likeness, name_stretched
from ingest.textlayer.specimen import Ink, draw_glyphs

_BOLD_NAME = re.compile(r"(?i)bold|black|heavy|demi|-medi(?!um)|^(?:cm|sf|ec)\w*b[xi]?(?:ti)?\d")
_ITALIC_NAME = re.compile(r"(?i:ital|oblique)|-(?:Bold)?It\b|(?:MI|TI|SL)\d")
_ITALIC_FLAG, _BOLD_FLAG = 1 << 6, 1 << 18
_BUILT_IN_NAME = re.compile(rb"dup (\d+) ?/(\S+) put")
_FONT_FILES = ("FontFile", "FontFile2", "FontFile3")
_TEX_ENCODINGS = (
    encodings.TEX_TEXT,
    encodings.TEX_CORK,
    encodings.TEX_ITALIC,
    encodings.TEX_SYMBOLS,
    encodings.TEX_EXTENSION,
)

# Likeness runs from 1, for the very same shape, down to 0 and below.
_PLAUSIBLE = 0.62  # enough for a character that the PDF claims
_CONVINCING = 0.74  # enough for a character that only its shape speaks for
_CLEARLY_BETTER = 0.17
_FEWEST_LETTERS = 8  # whose widths can show that a font is an ordinary text font
# Characters that one shape stands for: a claim of any is borne out by a likeness to the first.
_ALIKE = {other: group[0] for group in ("−-–—", "°∘◦˚º", "⋅·", "Σ∑", "Π∏", "∗*") for other in group}
_STRETCHY = BRACKETS | BIG_OPERATORS | frozenset("√⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦⎧⎨⎩⎫⎬⎭⎪⏐⎷⌠⎮⌡")

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Letter:
    text: str  # " " for a glyph with no ink
    italic: bool
    bold: bool
    ink: Ink | None = None  # where it was drawn to check it
    confidence: float | None = None  # for a digit known only by its shape


class _Memo(dict[int, T], Generic[T]):
    def __init__(self, compute: Callable[[int], T]) -> None:
        self._compute = compute

    def __missing__(self, code: int) -> T:
        self[code] = self._compute(code)
        return self[code]


class Face:
    """One font of a document. What is learnt of it on one page serves the others."""

    def __init__(self, font: PDFFont, spec: Mapping[str, Any]) -> None:
        self._font, self._spec = font, spec
        self.name = re.sub(r"^[A-Z]{6}\+", "", str(font.fontname))
        self.is_drawn = literal_name(resolve1(spec.get("Subtype", ""))) == "Type3"
        matrix = font.matrix if isinstance(font, PDFType3Font) else (1, 0, 0, 1, 0, 0)
        self.flip = -1 if matrix[3] < 0 and self._is_unscaled else 1
        self.advances = _Memo(font.char_width)
        self._letters: dict[int, Letter] = {}
        self._bold = bool(_BOLD_NAME.search(self.name) or font.flags & _BOLD_FLAG)
        self._italic = bool(
            _ITALIC_NAME.search(self.name) or font.italic_angle or font.flags & _ITALIC_FLAG
        )

    @property
    def em(self) -> float | None:
        """The height of the type at font size 1; None where nothing in the font tells."""
        return self._bitmap_reading[1] if self._is_unscaled else 1.0

    def letters(self, codes: Collection[int]) -> Mapping[int, Letter]:
        new = sorted(code for code in codes if code not in self._letters)
        claims = {code: self._claim(code) for code in new}
        doubtful = [code for code in new if self._needs_a_look(claims[code])]
        inks = dict(zip(doubtful, self._draw(doubtful, self.em), strict=True))
        for code, claim in claims.items():
            if code in inks:
                self._letters[code] = self._judge(claim, inks[code])
            else:
                self._letters[code] = self._styled(claim or Spelling(UNKNOWN))
        return self._letters

    def _styled(self, claim: Spelling, ink: Ink | None = None) -> Letter:
        return Letter(claim.text, claim.italic or self._italic, claim.bold or self._bold, ink)

    def _needs_a_look(self, claim: Spelling | None) -> bool:
        if not self.is_drawn and not any(key in self._font.descriptor for key in _FONT_FILES):
            return False  # the viewer supplies the font, and shows what is claimed
        return claim is None or claim.text in ("√", *BIG_OPERATORS) or not self._is_text_font

    def _draw(self, codes: list[int], em: float | None) -> list[Ink | None]:
        if not codes:
            return []
        spec = dict(self._spec)
        if self._font.is_multibyte():
            spec["Encoding"] = PSLiteral("Identity-H")  # pdfminer has turned codes into CIDs
        length = 2 if self._font.is_multibyte() else 1
        strings = [code.to_bytes(length) for code in codes]
        return draw_glyphs(spec, strings, em or self.rough_em, self.flip)

    def _judge(self, claim: Spelling | None, ink: Ink | None) -> Letter:
        if ink is None:
            return self._styled(Spelling(" "))
        stretched = name_stretched(ink)
        if (
            claim
            and claim.text in _STRETCHY
            and (stretched or ink.height > 0.55 or claim.text > "⌀")
        ):
            return self._styled(claim, ink)
        if stretched and (ink.height > 1.1 or stretched == "√"):
            return self._styled(Spelling(stretched), ink)
        likeness = Likeness(ink)
        best = likeness.best()
        if claim and claim.text != " ":
            claimed = likeness.to(claim.text) or likeness.to(_ALIKE.get(claim.text, ""))
            if claimed is None and not (claim.text < "Ā" and best.score > _CONVINCING):
                return self._styled(claim, ink)
            score = claimed.score if claimed else 0.0
            if score > best.score - _CLEARLY_BETTER or (
                score > _PLAUSIBLE and (self._is_vouched_for(claim) or best.score < _CONVINCING)
            ):
                slanted = bool(claimed and claimed.italic and claimed.score > _CONVINCING)
                return self._styled(claim._replace(italic=claim.italic or slanted), ink)
        if best.score < _CONVINCING:
            return self._styled(Spelling(stretched or UNKNOWN), ink)
        confidence = best.score if best.text.isdigit() else None
        return Letter(best.text, best.italic, self._bold, ink, confidence)

    def _is_vouched_for(self, claim: Spelling) -> bool:
        """A mis-mapped font borrows the codes of a keyboard; it does not claim to be Greek."""
        return claim.text > "ÿ" or claim.italic or self._is_unscaled

    def _claim(self, code: int) -> Spelling | None:
        if self._is_unscaled and not self._has_unicode(code):
            text = self._bitmap_reading[0].get(code)
        elif code in self._names and not self._has_unicode(code):
            text = name_to_text(self._names[code])
        elif self._is_symbol and not self._has_unicode(code):
            text = encodings.SYMBOL.get(code, " ")
        else:
            text = self._unicode(code)
        return spell_plainly(text) if text else None

    def _unicode(self, code: int) -> str | None:
        try:
            return self._font.to_unichr(code)
        except PDFUnicodeNotDefined:
            return None

    def _has_unicode(self, code: int) -> bool:
        mapped = getattr(getattr(self._font, "unicode_map", None), "cid2unichr", {})
        return code in mapped and spell_plainly(mapped[code]) is not None

    @cached_property
    def _is_symbol(self) -> bool:
        return bool(re.match(r"Symbol(MT)?\b", self.name)) and not self._font.is_multibyte()

    @cached_property
    def _names(self) -> dict[int, str]:
        """Glyph names, from the PDF's changes to the encoding or else from the font program."""
        names: dict[int, str] = {}
        encoding = resolve1(self._spec.get("Encoding"))
        if encoding is None and "FontFile" in self._font.descriptor:
            program = stream_value(self._font.descriptor["FontFile"]).get_data()
            header = program.partition(b"eexec")[0]
            names = {int(c): name.decode("latin-1") for c, name in _BUILT_IN_NAME.findall(header)}
        code = 0
        for entry in (
            list_value(encoding.get("Differences", [])) if isinstance(encoding, dict) else ()
        ):
            if isinstance(entry, int):
                code = entry
            elif isinstance(entry, PSLiteral):
                names[code] = literal_name(entry)
                code += 1
        return names

    @cached_property
    def _codes(self) -> list[int]:
        """The codes that the font has glyphs for, as far as the PDF lists them."""
        if self.is_drawn:
            return sorted(self._names)
        mapped = getattr(getattr(self._font, "unicode_map", None), "cid2unichr", None)
        return [code for code in mapped or range(0x21, 0x7F) if self.advances[code] > 0]

    @cached_property
    def _is_text_font(self) -> bool:
        """Whether the letters it claims are wide and narrow as letters are, in any typeface."""
        if self.is_drawn:
            return False
        usual = FONT_METRICS["Times-Roman"][1]
        texts = {code: self._unicode(code) or "" for code in self._codes}
        if any(text > "\U0001d400" for text in texts.values()):
            return False  # a maths font: its brackets come in many sizes
        pairs = [
            (self.advances[code], usual[text])
            for code, text in texts.items()
            if len(text) == 1 and text.isascii() and text.isalpha()
        ]
        with suppress(StatisticsError):
            if len(pairs) >= _FEWEST_LETTERS:
                return correlation([a for a, _ in pairs], [b for _, b in pairs]) > 0.85
        return False

    @cached_property
    def rough_em(self) -> float:
        font = self._font
        if not isinstance(font, PDFType3Font):
            return 1.0
        widths = [self.advances[code] for code in self._codes if self.advances[code] > 0]
        height = abs((font.bbox[3] - font.bbox[1]) * font.matrix[3])
        return abs(median(widths)) / 0.55 if widths else height or 1.0

    @cached_property
    def _is_unscaled(self) -> bool:
        """dvips sets bitmap fonts in pixels: the font size says nothing of the type's."""
        return self.is_drawn and not 0.3 < self.rough_em < 3

    @cached_property
    def _bitmap_reading(self) -> tuple[Mapping[int, str], float | None]:
        """The encoding that best explains the font's shapes, and the em that goes with it."""
        inks = zip(self._codes, self._draw(self._codes, self.rough_em), strict=True)
        seen = [(code, ink, Likeness(ink, sized=False)) for code, ink in inks if ink]

        def fit(encoding: Mapping[int, str]) -> float:
            total = 0.0
            for code, ink, likeness in seen:
                text = encoding.get(code, "")
                match = likeness.to(_ALIKE.get(text, text))
                if encoding is encodings.TEX_EXTENSION and text and ink.top < 0.2 * ink.height:
                    total += 1.0  # its glyphs hang below their origin
                elif text:
                    total += match.score if match else _PLAUSIBLE / 2
            return total

        encoding = max(_TEX_ENCODINGS, key=fit)
        ratios = [
            ink.height / match.height if match.height > 0.3 else ink.width / 0.62
            for code, ink, likeness in seen
            if (match := likeness.to(encoding.get(code, ""))) and match.text not in _STRETCHY
            and (match.height > 0.3 or match.text in "−=")
        ]  # fmt: skip
        if encoding is encodings.TEX_EXTENSION or not ratios:
            return encoding, None
        return encoding, median(ratios) * self.rough_em


def face_of(font: PDFFont, spec: Mapping[str, Any]) -> Face:
    """pdfminer keeps one object for each font of a document; the face is kept on that."""
    kept = vars(font)
    if "face" not in kept:
        kept["face"] = Face(font, spec)
    face: Face = kept["face"]
    return face
